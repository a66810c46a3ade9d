//! What a square of the map is made of.

indexed_enum! {
    /// The order matters: the groups below are ranges of it.
    #[derive(Default)]
    pub(crate) enum Terrain {
        #[default] Stone,
        VerticalWall, HorizontalWall, TopLeftCorner, TopRightCorner, BottomLeftCorner,
        BottomRightCorner, CrossWall, TUpWall, TDownWall, TLeftWall, TRightWall, DrawbridgeWall,
        Tree, SecretDoor, SecretCorridor, Pool, Moat, Water, DrawbridgeUp, Lava, LavaWall, IronBars,
        Door, Corridor, Floor, Stairs, Ladder, Fountain, Throne, Sink, Grave, Altar, Ice,
        DrawbridgeDown, Air, Cloud,
    }
}

impl Terrain {
    #[doc(alias = "IS_WALL")]
    pub(crate) fn is_wall(self) -> bool {
        self != Self::Stone && self.is_stone_or_wall()
    }

    #[doc(alias = "IS_STWALL")]
    pub(crate) fn is_stone_or_wall(self) -> bool {
        self <= Self::DrawbridgeWall
    }

    /// Rock, walls, trees and secret passages. Its opposite is C's `ZAP_POS`.
    #[doc(alias = "IS_OBSTRUCTED")]
    pub(crate) fn is_obstructed(self) -> bool {
        self < Self::Pool
    }

    #[doc(alias = "ZAP_POS")]
    pub(crate) fn passes_rays(self) -> bool {
        !self.is_obstructed()
    }

    #[doc(alias = "IS_DOOR")]
    pub(crate) fn is_door(self) -> bool {
        self == Self::Door
    }

    /// A door, found or not.
    pub(crate) fn is_any_door(self) -> bool {
        matches!(self, Self::Door | Self::SecretDoor)
    }

    /// Whether a door can hang from it.
    #[doc(alias = "IS_DOORJOIN")]
    pub(crate) fn holds_door(self) -> bool {
        self.is_obstructed() || self == Self::IronBars
    }

    #[doc(alias = "ACCESSIBLE")]
    pub(crate) fn is_accessible(self) -> bool {
        self >= Self::Door
    }

    /// Floor, furniture, ice, air: anything open but a doorway or a corridor.
    #[doc(alias = "IS_ROOM")]
    pub(crate) fn is_room(self) -> bool {
        self >= Self::Floor
    }

    /// Anything open but a doorway.
    #[doc(alias = "SPACE_POS")]
    pub(crate) fn is_open_space(self) -> bool {
        self > Self::Door
    }

    /// A raised drawbridge counts, whatever lies under it.
    #[doc(alias = "IS_POOL")]
    pub(crate) fn is_pool(self) -> bool {
        (Self::Pool..=Self::DrawbridgeUp).contains(&self)
    }

    #[doc(alias = "IS_LAVA")]
    pub(crate) fn is_lava(self) -> bool {
        matches!(self, Self::Lava | Self::LavaWall)
    }

    #[doc(alias = "IS_DRAWBRIDGE")]
    pub(crate) fn is_drawbridge(self) -> bool {
        matches!(self, Self::DrawbridgeUp | Self::DrawbridgeDown)
    }

    #[doc(alias = "IS_FURNITURE")]
    pub(crate) fn is_furniture(self) -> bool {
        (Self::Stairs..=Self::Altar).contains(&self)
    }

    pub(crate) fn is_stairs_or_ladder(self) -> bool {
        matches!(self, Self::Stairs | Self::Ladder)
    }

    #[doc(alias = "IS_AIR")]
    pub(crate) fn is_air(self) -> bool {
        matches!(self, Self::Air | Self::Cloud)
    }

    #[doc(alias = "IS_SOFT")]
    pub(crate) fn is_soft(self) -> bool {
        self.is_air() || self.is_pool()
    }

    #[doc(alias = "spot_shows_engravings")]
    pub(crate) fn shows_engravings(self) -> bool {
        matches!(self, Self::Corridor | Self::Ice | Self::Floor)
    }
}
