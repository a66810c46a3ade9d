//! The names of things to wish for and to create.

use std::sync::LazyLock;

use nhrewind_engine::{object_name, species_name};

use super::dice::Dice;

/// A class of object, as a player thinks of it.
pub(super) struct Class {
    /// The first object of the class, in the game's order.
    first: &'static str,
    /// How many wishes in a hundred go to it.
    share: usize,
    /// What may stand before a name.
    qualities: &'static str,
    /// The commands that suit it, the likelier ones more than once.
    pub uses: &'static str,
}

const fn class(
    first: &'static str,
    share: usize,
    qualities: &'static str,
    uses: &'static str,
) -> Class {
    Class { first, share, qualities, uses }
}

const CLASSES: [Class; 14] = [
    class("arrow", 11, "+3|-2|+7|5|12|poisoned|rusty|rustproof|greased", "w w w t t Q a"),
    class("elven leather helm", 11, "+3|-2|+5|very burnt|corroded|fixed|greased", "W"),
    class("ring of adornment", 8, "+3|-2|+1", "P"),
    class("amulet of ESP", 5, "greased", "P"),
    class("large box", 16, "lit|locked|trapped|empty|wet|greased|+2", "a a a a a P w"),
    class("tripe ration", 9, "2|partly eaten|rotten", "e e e e t"),
    class("potion of gain ability", 13, "2|3|diluted", "q q q t #dip"),
    class("scroll of enchant armor", 12, "2", "r"),
    class("spellbook of dig", 4, "greased", "r"),
    class("wand of light", 9, "empty", "z z z z z E a"),
    class("gold piece", 0, "500", "t d a"),
    class("dilithium crystal", 1, "3", "t t a #rub"),
    class("boulder", 1, "heavy", "t d w"),
    class("splash of blinding venom", 0, "2", "t"),
];

const ARTIFACTS: &str = "Excalibur|Stormbringer|Mjollnir|Cleaver|Grimtooth|Orcrist|Sting|\
    Magicbane|Frost Brand|Fire Brand|Dragonbane|Demonbane|Werebane|Grayswandir|Giantslayer|\
    Ogresmasher|Trollsbane|Vorpal Blade|Snickersnee|Sunsword|Orb of Detection|Heart of Ahriman|\
    Sceptre of Might|Staff of Aesculapius|Magic Mirror of Merlin|Eyes of the Overworld|\
    Mitre of Holiness|Longbow of Diana|Master Key of Thievery|Tsurugi of Muramasa|\
    Platinum Yendorian Express Card|Orb of Fate|Eye of the Aethiopica";

static ARTIFACT: Class = class("", 0, "+4|-1", "w w w #invoke #invoke a");

/// The names of each class's objects.
static OBJECTS: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| {
    let mut classes: Vec<Vec<&str>> = Vec::new();
    for name in (0..).map_while(object_name) {
        if CLASSES.get(classes.len()).is_some_and(|next| next.first == name) {
            classes.push(Vec::new());
        }
        // The spare labels of scrolls and wands name no object.
        if let Some(class) = classes.last_mut().filter(|_| !name.ends_with(" of ")) {
            class.push(name);
        }
    }
    classes
});

static SPECIES: LazyLock<Vec<&str>> = LazyLock::new(|| (0..).map_while(species_name).collect());

pub(super) fn monster(dice: &mut Dice) -> &'static str {
    dice.pick(&SPECIES).copied().unwrap_or_default()
}

/// Something to write with a magic marker.
pub(super) fn writing(dice: &mut Dice) -> &'static str {
    let names = OBJECTS.iter().flatten();
    let titles = names
        .filter_map(|name| name.strip_prefix("scroll of ").or(name.strip_prefix("spellbook of ")));
    dice.pick(&titles.collect::<Vec<_>>()).copied().unwrap_or_default()
}

/// A wish for any object, and the class that it is of.
pub(super) fn wish(dice: &mut Dice) -> (String, &'static Class) {
    let mut roll = dice.below(100);
    let by_share = CLASSES
        .iter()
        .position(|class| roll.checked_sub(class.share).map(|rest| roll = rest).is_none());
    let number = by_share.filter(|_| dice.percent(97)).unwrap_or_else(|| dice.below(CLASSES.len()));
    let (name, class) = if dice.percent(4) {
        (dice.choice(ARTIFACTS), &ARTIFACT)
    } else if number == 5 && dice.percent(40) {
        (dice.word("corpse corpse corpse tin egg"), &CLASSES[number])
    } else {
        (dice.pick(&OBJECTS[number]).copied().unwrap_or_default(), &CLASSES[number])
    };
    let name = match name {
        "corpse" | "egg" if dice.percent(90) => format!("{} {name}", monster(dice)),
        "tin" if dice.percent(70) => format!("tin of {} meat", monster(dice)),
        "statue" | "figurine" => format!("{name} of a {}", monster(dice)),
        _ => name.to_owned(),
    };
    let blessing = dice.choice("||blessed|cursed|blessed|cursed|uncursed");
    let quality = if dice.percent(25) { dice.choice(class.qualities) } else { "" };
    let is_count = quality.starts_with(|c: char| c.is_ascii_digit());
    let mut words = if is_count { vec![quality, blessing] } else { vec![blessing, quality] };
    words.push(&name);
    words.retain(|word| !word.is_empty());
    (words.join(" "), class)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_class_is_found_and_the_shares_add_up() {
        assert_eq!(OBJECTS.len(), CLASSES.len());
        assert_eq!(CLASSES.iter().map(|class| class.share).sum::<usize>(), 100);
    }
}
