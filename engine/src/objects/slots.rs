//! The places on a body where an object can be worn or held.

use crate::prelude::*;

flags! {
    /// The ways in which an object is worn or held, and so the sources of an extrinsic property.
    #[doc(alias = "owornmask")]
    pub(crate) struct WornMask: u32 {
        const SUIT = 0x1;
        const CLOAK = 0x2;
        const HELMET = 0x4;
        const SHIELD = 0x8;
        const GLOVES = 0x10;
        const BOOTS = 0x20;
        const SHIRT = 0x40;
        const WEAPON = 0x100;
        const QUIVER = 0x200;
        const ALTERNATE = 0x400;
        /// Comes from carrying an artifact: C's `W_ART`.
        const CARRIED_ARTIFACT = 0x1000;
        /// Comes from invoking an artifact: C's `W_ARTI`.
        const INVOKED_ARTIFACT = 0x2000;
        const AMULET = 0x1_0000;
        const LEFT_RING = 0x2_0000;
        const RIGHT_RING = 0x4_0000;
        /// A blindfold, towel or lenses: C's `W_TOOL`.
        const EYEWEAR = 0x8_0000;
        const SADDLE = 0x10_0000;
        const BALL = 0x20_0000;
        const CHAIN = 0x40_0000;
        /// C's `FROMOUTSIDE`, which blocks levitation and flight inside rock.
        const OUTSIDE = 0x400_0000;
        /// C's `I_SPECIAL`, which each property gives its own meaning.
        const SPECIAL = 0x2000_0000;

        const ARMOR = 0x7f;
        const WEAPONS = 0x700;
        const RINGS = 0x6_0000;
        const ACCESSORY = 0xf_0000;
    }
}

/// What the hero wears and holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Equipment {
    #[doc(alias = "uarm")]
    pub suit: Option<ObjectId>,
    #[doc(alias = "uarmc")]
    pub cloak: Option<ObjectId>,
    #[doc(alias = "uarmh")]
    pub helmet: Option<ObjectId>,
    #[doc(alias = "uarms")]
    pub shield: Option<ObjectId>,
    #[doc(alias = "uarmg")]
    pub gloves: Option<ObjectId>,
    #[doc(alias = "uarmf")]
    pub boots: Option<ObjectId>,
    #[doc(alias = "uarmu")]
    pub shirt: Option<ObjectId>,
    #[doc(alias = "uleft")]
    pub left_ring: Option<ObjectId>,
    #[doc(alias = "uright")]
    pub right_ring: Option<ObjectId>,
    #[doc(alias = "uwep")]
    pub weapon: Option<ObjectId>,
    #[doc(alias = "uswapwep")]
    pub alternate: Option<ObjectId>,
    #[doc(alias = "uquiver")]
    pub quiver: Option<ObjectId>,
    #[doc(alias = "uamul")]
    pub amulet: Option<ObjectId>,
    #[doc(alias = "ublindf")]
    pub eyewear: Option<ObjectId>,
    #[doc(alias = "uball")]
    pub ball: Option<ObjectId>,
    #[doc(alias = "uchain")]
    pub chain: Option<ObjectId>,
    /// Dragon armor that has merged with the hero's dragon form.
    #[doc(alias = "uskin")]
    pub skin: Option<ObjectId>,
}

impl Equipment {
    /// The slots, in the order in which C fills and empties them.
    pub(super) const SLOTS: [WornMask; 16] = [
        WornMask::SUIT,
        WornMask::CLOAK,
        WornMask::HELMET,
        WornMask::SHIELD,
        WornMask::GLOVES,
        WornMask::BOOTS,
        WornMask::SHIRT,
        WornMask::LEFT_RING,
        WornMask::RIGHT_RING,
        WornMask::WEAPON,
        WornMask::ALTERNATE,
        WornMask::QUIVER,
        WornMask::AMULET,
        WornMask::EYEWEAR,
        WornMask::BALL,
        WornMask::CHAIN,
    ];

    /// What is in the first of these slots.
    #[doc(alias = "wearmask_to_obj")]
    pub(crate) fn in_slot(mut self, slots: WornMask) -> Option<ObjectId> {
        Self::SLOTS.into_iter().find(|&slot| slots.contains(slot)).and_then(|slot| *self.slot(slot))
    }

    pub(super) fn slot(&mut self, slot: WornMask) -> &mut Option<ObjectId> {
        match slot {
            WornMask::SUIT => &mut self.suit,
            WornMask::CLOAK => &mut self.cloak,
            WornMask::HELMET => &mut self.helmet,
            WornMask::SHIELD => &mut self.shield,
            WornMask::GLOVES => &mut self.gloves,
            WornMask::BOOTS => &mut self.boots,
            WornMask::SHIRT => &mut self.shirt,
            WornMask::LEFT_RING => &mut self.left_ring,
            WornMask::RIGHT_RING => &mut self.right_ring,
            WornMask::WEAPON => &mut self.weapon,
            WornMask::ALTERNATE => &mut self.alternate,
            WornMask::QUIVER => &mut self.quiver,
            WornMask::AMULET => &mut self.amulet,
            WornMask::EYEWEAR => &mut self.eyewear,
            WornMask::BALL => &mut self.ball,
            WornMask::CHAIN => &mut self.chain,
            _ => unreachable!("{slot:?} is not one slot"),
        }
    }

    /// The worn armor, from suit to shirt.
    pub(crate) fn armor(self) -> impl Iterator<Item = ObjectId> {
        [self.suit, self.cloak, self.shield, self.helmet, self.gloves, self.boots, self.shirt]
            .into_iter()
            .flatten()
    }
}

impl ArmorSlot {
    #[doc(alias = "armcat_to_wornmask")]
    pub(crate) fn mask(self) -> WornMask {
        match self {
            Self::Suit => WornMask::SUIT,
            Self::Shield => WornMask::SHIELD,
            Self::Helmet => WornMask::HELMET,
            Self::Gloves => WornMask::GLOVES,
            Self::Boots => WornMask::BOOTS,
            Self::Cloak => WornMask::CLOAK,
            Self::Shirt => WornMask::SHIRT,
        }
    }
}
