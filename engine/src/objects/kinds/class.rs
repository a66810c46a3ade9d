//! The classes of object.

use super::ObjectKind;
use crate::prelude::Indexed;

indexed_enum! {
    /// A class of object. C numbers these from 1.
    #[doc(alias = "oclass")]
    pub(crate) enum ObjectClass {
        Illegal, Weapon, Armor, Ring, Amulet, Tool, Food, Potion, Scroll, Spellbook, Wand, Coin,
        Gem, Rock, Ball, Chain, Venom,
    }
}

impl ObjectClass {
    /// Symbol, menu heading, plural name, farlook explanation and first kind.
    fn facts(self) -> (char, &'static str, &'static str, &'static str, ObjectKind) {
        use ObjectKind::*;
        match self {
            Self::Illegal => (']', "Illegal objects", "illegal objects", "strange object", Arrow),
            Self::Weapon => (')', "Weapons", "weapons", "weapon", Arrow),
            Self::Armor => ('[', "Armor", "armor", "suit or piece of armor", ElvenLeatherHelm),
            Self::Ring => ('=', "Rings", "rings", "ring", RingOfAdornment),
            Self::Amulet => ('"', "Amulets", "amulets", "amulet", AmuletOfEsp),
            Self::Tool => ('(', "Tools", "tools", "useful item (pick-axe, key, lamp...)", LargeBox),
            Self::Food => ('%', "Comestibles", "food", "piece of food", TripeRation),
            Self::Potion => ('!', "Potions", "potions", "potion", PotionOfGainAbility),
            Self::Scroll => ('?', "Scrolls", "scrolls", "scroll", ScrollOfEnchantArmor),
            Self::Spellbook => ('+', "Spellbooks", "spellbooks", "spellbook", SpellbookOfDig),
            Self::Wand => ('/', "Wands", "wands", "wand", WandOfLight),
            Self::Coin => ('$', "Coins", "coins", "pile of coins", GoldPiece),
            Self::Gem => ('*', "Gems/Stones", "rocks", "gem or rock", DilithiumCrystal),
            Self::Rock => ('`', "Boulders/Statues", "large stones", "boulder or statue", Boulder),
            Self::Ball => ('0', "Iron balls", "iron balls", "iron ball", HeavyIronBall),
            Self::Chain => ('_', "Chains", "chains", "iron chain", IronChain),
            Self::Venom => ('.', "Venoms", "venoms", "splash of venom", BlindingVenom),
        }
    }

    #[doc(alias = "def_oc_syms")]
    pub(crate) fn symbol(self) -> char {
        self.facts().0
    }

    #[doc(alias = "def_char_to_objclass")]
    pub(crate) fn from_symbol(symbol: char) -> Option<Self> {
        Self::ALL.iter().copied().find(|class| class.symbol() == symbol)
    }

    #[doc(alias = "let_to_name")]
    pub(crate) fn heading(self) -> &'static str {
        self.facts().1
    }

    pub(crate) fn plural_name(self) -> &'static str {
        self.facts().2
    }

    pub(crate) fn explanation(self) -> &'static str {
        self.facts().3
    }

    /// The kind that stands for any object of this class.
    pub(crate) fn generic_kind(self) -> ObjectKind {
        ObjectKind::ALL[self.index() + 1]
    }

    /// The real kinds of this class, in order.
    #[doc(alias = "bases")]
    pub(crate) fn kinds(self) -> &'static [ObjectKind] {
        let next = Self::from_index(self.index() + 1);
        let end = next.map_or(ObjectKind::COUNT, |class| class.facts().4.index());
        &ObjectKind::ALL[self.facts().4.index()..end]
    }
}
