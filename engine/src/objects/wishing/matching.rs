//! The many spellings under which a kind of object is recognized.

use ObjectKind::*;

use crate::prelude::*;

/// Words that stand for any kind in a range.
#[rustfmt::skip]
pub(super) const FAMILIES: [(&str, ObjectKind, ObjectKind); 19] = [
    ("bag", Sack, BagOfTricks), ("lamp", OilLamp, MagicLamp), ("candle", TallowCandle, WaxCandle),
    ("horn", TooledHorn, HornOfPlenty), ("shield", SmallShield, ShieldOfReflection),
    ("hat", Fedora, DunceCap), ("helm", ElvenLeatherHelm, HelmOfTelepathy),
    ("gloves", LeatherGloves, GauntletsOfDexterity), ("gauntlets", LeatherGloves, GauntletsOfDexterity),
    ("boots", LowBoots, LevitationBoots), ("shoes", LowBoots, IronShoes),
    ("cloak", MummyWrapping, CloakOfDisplacement), ("shirt", HawaiianShirt, TShirt),
    ("dragon scales", GrayDragonScales, YellowDragonScales),
    ("dragon scale mail", GrayDragonScaleMail, YellowDragonScaleMail), ("sword", ShortSword, Katana),
    ("venom", BlindingVenom, AcidVenom), ("gray stone", Luckstone, Flint), ("grey stone", Luckstone, Flint),
];

#[rustfmt::skip]
const SPELLINGS: [(&str, ObjectKind); 46] = [
    ("pickax", PickAxe), ("whip", Bullwhip), ("saber", SilverSaber), ("silver sabre", SilverSaber),
    ("smooth shield", ShieldOfReflection), ("grey dragon scale mail", GrayDragonScaleMail),
    ("grey dragon scales", GrayDragonScales), ("iron ball", HeavyIronBall), ("lantern", BrassLantern),
    ("mattock", DwarvishMattock), ("amulet of poison resistance", AmuletVersusPoison),
    ("amulet of protection", AmuletOfGuarding), ("amulet of telepathy", AmuletOfEsp),
    ("helm of esp", HelmOfTelepathy), ("gauntlets of ogre power", GauntletsOfPower),
    ("gauntlets of giant strength", GauntletsOfPower), ("elven chain mail", ElvenMithrilCoat),
    ("silver shield", ShieldOfReflection), ("potion of sleep", PotionOfSleeping),
    ("scroll of recharging", ScrollOfCharging), ("recharging", ScrollOfCharging), ("stone", Rock),
    ("camera", ExpensiveCamera), ("tee shirt", TShirt), ("can", Tin), ("can opener", TinOpener),
    ("kelp", KelpFrond), ("eucalyptus", EucalyptusLeaf), ("lembas", LembasWafer), ("tripe", TripeRation),
    ("cookie", FortuneCookie), ("pie", CreamPie), ("huge meatball", EnormousMeatball),
    ("huge chunk of meat", EnormousMeatball), ("marker", MagicMarker), ("hook", GrapplingHook),
    ("grappling iron", GrapplingHook), ("grapnel", GrapplingHook), ("grapple", GrapplingHook),
    ("protection from shape shifters", RingOfProtectionFromShapeChangers),
    ("accuracy", RingOfIncreaseAccuracy), ("box", LargeBox), ("luck stone", Luckstone),
    ("load stone", Loadstone), ("touch stone", Touchstone), ("flintstone", Flint),
];

#[rustfmt::skip]
pub(super) const CLASS_WORDS: [(&str, ObjectClass); 13] = [
    ("wand", ObjectClass::Wand), ("ring", ObjectClass::Ring), ("potion", ObjectClass::Potion),
    ("scroll", ObjectClass::Scroll), ("gem", ObjectClass::Gem), ("amulet", ObjectClass::Amulet),
    ("spellbook", ObjectClass::Spellbook), ("spell book", ObjectClass::Spellbook),
    ("weapon", ObjectClass::Weapon), ("armor", ObjectClass::Armor), ("tool", ObjectClass::Tool),
    ("food", ObjectClass::Food), ("comestible", ObjectClass::Food),
];

fn around_of(text: &str) -> Option<(&str, &str)> {
    text.find_any_case(" of ").map(|at| (&text[..at], &text[at + 4..]))
}

/// Whether the player's words mean a name. `either_order` lets "boots of speed" mean "speed boots".
#[doc(alias = "wishymatch")]
fn means(said: &str, name: &str, either_order: bool) -> bool {
    let same = |one: &str, other: &str| fuzzy_match(one, other, " -");
    let inverted = || match (around_of(said), around_of(name)) {
        (Some((head, tail)), None) => same(&format!("{tail} {head}"), name),
        (None, Some((head, tail))) => same(said, &format!("{tail} {head}")),
        _ => false,
    };
    if same(said, name) || (either_order && inverted()) {
        true
    } else if let Some(rest) = name.strip_prefix("dwarvish ") {
        said.strip_prefix_any_case("dwarven ").is_some_and(|said| same(said, rest))
    } else if let Some(rest) = name.strip_prefix("elven ") {
        super::qualities::strip_any(said, &["elvish ", "elfin "])
            .is_some_and(|said| same(said, rest))
    } else if let Some((loose, exact)) = [("helmet", "helm"), ("gloves", "gauntlets")]
        .into_iter()
        .find(|(loose, exact)| name.contains(exact) && said.contains(loose))
    {
        means(&said.replacen(loose, exact, 1), name, true)
    } else if let Some(rest) = name.strip_prefix("detect ") {
        said.strip_suffix_any_case(" detection").is_some_and(|what| {
            same(if what.eq_ignore_ascii_case("monster") { "monsters" } else { what }, rest)
        })
    } else if name.contains(" detection") {
        said.strip_prefix_any_case("detect ")
            .is_some_and(|what| same(&(singular(what) + " detection"), name))
    } else if let Some(start) = said.strip_suffix_any_case("abilities") {
        same(&format!("{start}ability"), name)
    } else {
        name == "aluminum" && said.eq_ignore_ascii_case("aluminium")
    }
}

pub(super) fn other_spelling(said: &str, class: Option<ObjectClass>) -> Option<ObjectKind> {
    SPELLINGS
        .iter()
        .find(|(spelling, kind)| {
            class.is_none_or(|class| kind.data().class == class) && means(said, spelling, true)
        })
        .map(|found| found.1)
}

impl State {
    fn answers_to(&self, kind: ObjectKind, said: &str) -> bool {
        let as_tail = |name: &str| {
            around_of(said).is_none()
                && around_of(name).is_some_and(|(_, tail)| means(said, tail, false))
        };
        let name = kind.name();
        !name.is_empty()
            && (means(said, name, true)
                || (kind != BellOfOpening && !name.starts_with("glob of") && as_tail(name))
                || self
                    .appearance(kind)
                    .is_some_and(|look| means(said, look, false) || as_tail(look))
                || self
                    .catalog(kind)
                    .called
                    .as_deref()
                    .is_some_and(|called| means(said, called, false)))
    }
}

impl Game<'_> {
    /// One of the kinds that answer to some words, by frequency, with `bonus` added to each.
    #[doc(alias = "rnd_otyp_by_namedesc")]
    pub(super) fn kind_described(
        &mut self,
        said: &str,
        class: Option<ObjectClass>,
        bonus: i32,
    ) -> Option<ObjectKind> {
        let kinds = class.map_or(&ObjectKind::ALL[Arrow as usize..], ObjectClass::kinds);
        let candidates: Vec<_> = kinds
            .iter()
            .filter(|&&kind| !said.is_empty() && self.answers_to(kind, said))
            .map(|&kind| (kind, self.frequency(kind) + bonus))
            .collect();
        let total: i32 = candidates.iter().map(|candidate| candidate.1).sum();
        let mut left = (total > 0).then(|| self.rn2(total))?;
        candidates.into_iter().find_map(|(kind, weight)| {
            left -= weight;
            (left < 0).then_some(kind)
        })
    }
}
