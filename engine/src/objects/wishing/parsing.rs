//! Working out which kind of object a wish names.

use super::matching::{CLASS_WORDS, FAMILIES, other_spelling};
use super::qualities::{Marks, leading_number, strip_any};
use super::{Meaning, Wish};

use crate::prelude::*;

/// The end of one stage of the search.
enum Stage {
    Settled(Meaning),
    /// The class is known, and the name is to be looked up in it.
    Narrowed,
}

fn found(kind: ObjectKind) -> Option<Stage> {
    Some(Stage::Settled(Meaning::Kind(kind)))
}

/// The member of a run of kinds that goes with a member of a run of species.
pub(super) fn parallel_kind(
    species: Option<Species>,
    (first, last): (Species, Species),
    base: ObjectKind,
) -> Option<ObjectKind> {
    species
        .filter(|it| (first..=last).contains(it))
        .map(|it| ObjectKind::ALL[base as usize + it as usize - first as usize])
}

pub(super) const DRAGONS: (Species, Species) = (Species::GrayDragon, Species::YellowDragon);

impl Wish {
    /// Cuts the text at some words and returns what followed them.
    fn cut(&mut self, words: &str) -> Option<String> {
        let at = self.text.find_any_case(words)?;
        Some(self.text.split_off(at)[words.len()..].to_owned())
    }

    fn is(&self, words: &str) -> bool {
        self.text.eq_ignore_ascii_case(words)
    }

    pub(super) fn ends_with(&self, words: &str) -> bool {
        self.text.ends_with_any_case(words)
    }

    fn starts_with_any(&self, starts: &[&str]) -> bool {
        strip_any(&self.text, starts).is_some()
    }

    fn family(&self) -> Option<(ObjectKind, ObjectKind)> {
        FAMILIES.iter().find(|family| self.is(family.0)).map(|family| (family.1, family.2))
    }

    /// Returns the length of the species' name, if the text starts with one.
    fn take_species(&mut self, text: &str) -> Option<usize> {
        let named = Species::at_start_of(text)?;
        self.species = Some(named.species);
        if named.sex.is_some_and(|sex| sex != Sex::Neutral) {
            self.qualities.sex = named.sex;
        }
        Some(named.length)
    }

    fn take_labels(&mut self) -> Option<Stage> {
        self.named = self.cut(" named ");
        self.called = self.cut(" called ");
        if let Some((first, _)) = self.family().filter(|_| self.called.is_some()) {
            self.class = Some(first.data().class);
            return Some(Stage::Narrowed);
        }
        self.appearance = self.cut(" labeled ").or_else(|| self.cut(" labelled "));
        if self.cut(" of spinach").is_some() {
            self.qualities.marks = (self.qualities.marks - Marks::EMPTY) | Marks::SPINACH;
        }
        if format!(" {}", self.text).contains_any_case(" Amulet of Yendor") {
            let fake = self.qualities.marks.contains(Marks::FAKE)
                || self.starts_with_any(&["cheap ", "plastic ", "imitation "]);
            return found(if fake {
                ObjectKind::FakeAmuletOfYendor
            } else {
                ObjectKind::AmuletOfYendor
            });
        }
        if let Some(group) = ["pair of ", "pairs of ", "set of ", "sets of "]
            .into_iter()
            .find(|group| self.text.starts_with_any_case(group))
        {
            self.advance(group.len());
            if group == "pair of " || (group == "pairs of " && self.qualities.count > 1) {
                self.qualities.count = self.qualities.count.saturating_mul(2);
            }
        }
        None
    }

    /// Takes the monster out of "tin of newt meat", "statue of a newt" and "newt corpse".
    fn take_creature(&mut self) -> Option<Stage> {
        let text = self.text.clone();
        if !["wand ", "spellbook ", "gauntlets ", "gloves ", "finger "]
            .iter()
            .any(|word| text.contains_any_case(word))
        {
            if let Some(filling) = text.find_any_case("tin of ").map(|at| &text[at + 7..]) {
                let prepared = TinVariety::ALL.iter().find_map(|&variety| {
                    Some((
                        variety,
                        filling.strip_prefix_any_case(variety.adjective())?.strip_prefix(' ')?,
                    ))
                });
                self.qualities.variety = prepared.map(|it| it.0);
                self.take_species(prepared.map_or(filling, |it| it.1));
                return found(ObjectKind::Tin);
            } else if let Some(at) = text.find_any_case(" of ")
                && self.take_species(&text[at + 4..]).is_some()
            {
                self.text.truncate(at);
            }
        }
        let misleading = self.starts_with_any(&[
            "samurai sword",
            "wizard lock",
            "death wand",
            "master key",
            "ninja-to",
            "magenta",
        ]);
        if !misleading
            && self.species.is_none()
            && text.len() > 2
            && let Some(length) = self.take_species(&text)
        {
            let rest = text.get(length..).unwrap_or_default();
            if rest.is_empty() && self.appearance.is_none() && self.called.is_none() {
                self.species = None;
            } else {
                self.advance(
                    text.len()
                        - strip_any(rest, &[" ", "s ", "' ", "es ", "'s "]).unwrap_or(rest).len(),
                );
            }
        }
        None
    }

    fn normalize(&mut self) -> Option<Stage> {
        let one = singular(&self.text);
        if !self.text.is_empty() && !self.is("tricks") && !self.is("clothes") && one != self.text {
            self.text = one;
            self.qualities.count += i32::from(self.qualities.count == 1);
        }
        if let Some(kind) = other_spelling(&self.text, None) {
            return found(kind);
        }
        if self.text.starts_with_any_case("grey spell") {
            self.text.replace_range(2..3, "a");
        }
        if let Some(at) = self.text.find_any_case("armour") {
            self.text.remove(at + 4);
        }
        None
    }

    /// The names that the general search would get wrong.
    fn special_name(&mut self, debug_mode: bool) -> Option<Stage> {
        let blank = self.qualities.marks.contains(Marks::BLANK);
        if let Some(scales) = parallel_kind(self.species, DRAGONS, ObjectKind::GrayDragonScales)
            .filter(|_| self.is("scales"))
        {
            self.species = None;
            found(scales)
        } else if self.ends_with("holy water") {
            self.qualities.blessing = Some(if self.ends_with("unholy water") { -1 } else { 1 });
            found(ObjectKind::PotionOfWater)
        } else if let Some(rest) = self.text.strip_prefix_any_case("paperback") {
            if rest.is_empty() || rest.starts_with_any_case(" book") {
                found(ObjectKind::Novel)
            } else {
                Some(Stage::Settled(Meaning::Nonsense))
            }
        } else if blank && self.ends_with("scroll") {
            found(ObjectKind::ScrollOfBlankPaper)
        } else if blank && self.ends_with("spellbook") {
            found(ObjectKind::SpellbookOfBlankPaper)
        } else if self.ends_with("orange") && self.species.is_none() {
            found(ObjectKind::Orange)
        } else if self.ends_with("gold piece")
            || self.ends_with("zorkmid")
            || self.is("gold")
            || self.is("money")
            || self.is("coin")
            || self.text.starts_with('$')
        {
            Some(Stage::Settled(Meaning::Gold))
        } else {
            self.class =
                Some(ObjectClass::from_symbol(self.text.parse().ok()?).filter(|&class| {
                    class > ObjectClass::Illegal && (class != ObjectClass::Venom || debug_mode)
                })?);
            Some(Stage::Settled(Meaning::Anything))
        }
    }
}

impl Game<'_> {
    pub(super) fn understand(&mut self, wish: &mut Wish, original: &str) -> Meaning {
        self.take_qualities(wish);
        wish.qualities.count = wish.qualities.count.max(1);
        wish.take_charges();
        let mut stage = wish
            .take_labels()
            .or_else(|| self.recognize_glob(wish))
            .or_else(|| wish.take_creature())
            .or_else(|| wish.normalize())
            .or_else(|| wish.special_name(self.debug_mode()))
            .or_else(|| self.recognize_class(wish))
            .or_else(|| self.recognize_laid_trap(wish));
        loop {
            if let Stage::Settled(meaning) = stage.unwrap_or_else(|| self.recognize_family(wish)) {
                return meaning;
            } else if let Some(kind) = self.look_up_wish(wish) {
                return Meaning::Kind(kind);
            } else if wish.class != Some(ObjectClass::Armor) || wish.text.contains_any_case("mail")
            {
                break;
            }
            // "Plate armor" is plate mail.
            wish.text += " mail";
            stage = None;
        }
        if let Some(kind) = self.look_up_by_title(wish, original) {
            Meaning::Kind(kind)
        } else if wish.class.is_some() {
            Meaning::Anything
        } else if self.debug_mode() && self.wish_for_terrain(wish) {
            Meaning::Terrain
        } else if let Some((_, skill)) = [("polearm", Skill::Polearms), ("hammer", Skill::Hammer)]
            .into_iter()
            .find(|it| wish.text.starts_with_any_case(it.0))
        {
            Meaning::Kind(
                self.pick(
                    &ObjectClass::Weapon
                        .kinds()
                        .iter()
                        .copied()
                        .filter(|kind| kind.data().skill == skill)
                        .collect::<Vec<_>>(),
                ),
            )
        } else {
            Meaning::Nonsense
        }
    }

    fn recognize_glob(&mut self, wish: &mut Wish) -> Option<Stage> {
        let text = wish.text.to_ascii_lowercase();
        let after_of =
            text.split_once("glob of ").or(text.split_once("globs of ")).map(|halves| halves.1);
        if after_of.is_none() && !matches!(text.rsplit(' ').next(), Some("glob" | "globs")) {
            return None;
        }
        let species = Species::from_name(after_of.unwrap_or(&text)).unwrap_or_else(|| {
            Species::ALL[self.rn1(
                Species::BlackPudding as i32 - Species::GrayOoze as i32,
                Species::GrayOoze as i32,
            ) as usize]
        });
        if text.contains("globs") {
            wish.qualities.count = wish.qualities.count.max(2);
        }
        wish.text = format!("glob of {}", species.name_for(Sex::Neutral));
        (wish.class, wish.actual, wish.appearance) =
            (Some(ObjectClass::Food), Some(wish.text.clone()), None);
        Some(Stage::Narrowed)
    }

    fn recognize_class(&mut self, wish: &mut Wish) -> Option<Stage> {
        if wish.starts_with_any(&[
            "enchant ",
            "destroy ",
            "detect food",
            "food detection",
            "ring mail",
            "studded leather armor",
            "leather armor",
            "tooled horn",
            "food ration",
            "meat ring",
        ]) {
            return None;
        }
        let (word, class) = CLASS_WORDS
            .into_iter()
            .find(|(word, _)| wish.text.starts_with_any_case(word) || wish.ends_with(word))?;
        wish.class = Some(class);
        if wish.text.starts_with_any_case(word) && class == ObjectClass::Amulet {
            wish.actual = Some(wish.text.clone());
        } else if wish.text.starts_with_any_case(word) {
            wish.advance(word.len());
            wish.actual = wish.text.strip_prefix_any_case(" of ").map(String::from);
        } else {
            let before = wish.text[..wish.text.len() - word.len()].trim_end().to_owned();
            if class != ObjectClass::Amulet {
                wish.text = before;
            } else if wish.text.starts_with_any_case("versus poison ") {
                return found(ObjectKind::AmuletVersusPoison);
            } else if let Some(kind) = self.kind_described(&before, Some(class), 0) {
                return found(kind);
            }
            (wish.actual, wish.appearance) = (Some(wish.text.clone()), Some(wish.text.clone()));
        }
        Some(Stage::Narrowed)
    }

    /// In debug mode a bear trap or a land mine may be the object or the trap.
    fn recognize_laid_trap(&mut self, wish: &mut Wish) -> Option<Stage> {
        let (kind, trap, rest) = [
            (ObjectKind::BearTrap, "bear trap", "beartrap"),
            (ObjectKind::LandMine, "land mine", "landmine"),
        ]
        .into_iter()
        .find_map(|(kind, spaced, joined)| {
            Some((
                kind,
                spaced,
                strip_any(&wish.text, &[spaced, joined]).filter(|_| self.debug_mode())?,
            ))
        })?;
        if wish.qualities.trapped == Some(false) || rest.eq_ignore_ascii_case(" object") {
            return found(kind);
        }
        (wish.qualities.trapped.is_some() || !rest.is_empty()).then(|| {
            wish.text = trap.into();
            self.wish_for_terrain(wish);
            Stage::Settled(Meaning::Terrain)
        })
    }

    #[doc(alias = "readobjnam_postparse2")]
    fn recognize_family(&mut self, wish: &mut Wish) -> Stage {
        if let Some((first, last)) = wish.family() {
            return Stage::Settled(Meaning::Kind(self.random_kind(first, last)));
        } else if let Some(gem) =
            wish.text.strip_suffix_any_case(" stone").or(wish.text.strip_suffix_any_case(" gem"))
        {
            wish.text = gem.to_owned();
            (wish.class, wish.appearance) = (Some(ObjectClass::Gem), None);
        } else if (wish.ends_with(" glass") || wish.is("glass")) && !wish.is("looking glass") {
            if wish.qualities.marks.contains(Marks::BROKEN) || wish.text.contains_any_case("broken")
            {
                return Stage::Settled(Meaning::Nonsense);
            }
            let color = [&["worthless "][..], &["piece of "], &["colored ", "coloured "]]
                .into_iter()
                .fold(wish.text.as_str(), |text, words| strip_any(text, words).unwrap_or(text));
            if color.eq_ignore_ascii_case("glass") {
                let glass: Vec<_> = ObjectClass::Gem
                    .kinds()
                    .iter()
                    .copied()
                    .filter(|&kind| self.kind_material(kind) == Material::Glass)
                    .collect();
                return Stage::Settled(Meaning::Kind(self.pick(&glass)));
            }
            wish.text = format!("worthless piece of {color}");
        }
        wish.actual = Some(wish.text.clone());
        wish.appearance.get_or_insert(wish.text.clone());
        Stage::Narrowed
    }

    #[doc(alias = "readobjnam_postparse3")]
    fn look_up_wish(&mut self, wish: &Wish) -> Option<ObjectKind> {
        let is_actual = |name: &str| {
            wish.actual.as_ref().is_some_and(|actual| actual.eq_ignore_ascii_case(name))
        };
        // "Ruby" and "tin" are also the looks of a ring, a potion and a wand.
        let exact = ObjectClass::Gem
            .kinds()
            .iter()
            .filter(|&&kind| self.kind_material(kind) == Material::Gemstone)
            .chain(&[ObjectKind::Tin])
            .find(|kind| wish.class.is_none() && is_actual(kind.name()));
        let whole = Some(format!("{}{}", wish.lead, wish.text));
        exact
            .copied()
            .or_else(|| {
                [&wish.actual, &wish.appearance, &wish.called, &whole]
                    .into_iter()
                    .flatten()
                    .find_map(|said| self.kind_described(said, wish.class, 1))
            })
            .or_else(|| {
                ObjectKind::ALL
                    .iter()
                    .copied()
                    .find(|kind| kind.japanese_name().is_some_and(is_actual))
            })
    }

    /// Spinach, fruits and artifacts.
    fn look_up_by_title(&mut self, wish: &mut Wish, original: &str) -> Option<ObjectKind> {
        if wish.is("spinach") {
            wish.qualities.marks = (wish.qualities.marks - Marks::EMPTY) | Marks::SPINACH;
            return Some(ObjectKind::Tin);
        } else if self.recognize_fruit(wish, original) {
            return Some(ObjectKind::SlimeMold);
        } else if wish.class.is_some() {
            return other_spelling(&wish.text, wish.class);
        }
        let artifact = Artifact::from_name(wish.actual.as_ref()?, true)?;
        wish.named = Some(artifact.name().into());
        Some(artifact.data().kind)
    }

    /// A fruit's name may itself start like a quality, so only a few qualities are taken off.
    fn recognize_fruit(&self, wish: &mut Wish, mut text: &str) -> bool {
        let (mut count, mut blessing, mut eaten) = (0, None, false);
        loop {
            if let Some(rest) = strip_any(text, &["an ", "a "]) {
                (count, text) = (1, rest);
            } else if count == 0 && text.starts_with(|c: char| c.is_ascii_digit()) {
                (count, text) = (leading_number(text).0, leading_number(text).1.trim_start());
            } else if let Some(found) = [("cursed ", -1), ("uncursed ", 0), ("blessed ", 1)]
                .into_iter()
                .find_map(|(word, sign)| Some((Some(sign), text.strip_prefix_any_case(word)?)))
            {
                (blessing, text) = found;
            } else if let Some(rest) = strip_any(text, &["partly eaten ", "partially eaten "]) {
                (eaten, text) = (true, rest);
            } else {
                break;
            }
        }
        let mut fruits = self.objects.fruits.names.iter().enumerate().rev();
        let Some((index, implied)) = fruits.find_map(|(index, name)| {
            Some((
                index,
                [name.clone(), singular(name), plural(name)]
                    .iter()
                    .position(|form| form == text)?,
            ))
        }) else {
            return false;
        };
        (wish.fruit, wish.qualities.blessing, wish.qualities.count) =
            (Some(index as i32 + 1), blessing, if count == 0 { implied as i32 } else { count });
        wish.qualities.marks.set(Marks::PARTLY_EATEN, eaten);
        true
    }
}
