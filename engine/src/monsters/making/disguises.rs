//! What a mimic chooses to look like.

use crate::prelude::*;

#[derive(Clone, Copy)]
enum Guise {
    Furniture,
    Goods(ObjectClass),
    Strange,
}

const GUISES: [Guise; 17] = {
    use {Guise::*, ObjectClass::*};
    [
        Furniture,
        Furniture,
        Goods(Ring),
        Goods(Wand),
        Goods(Weapon),
        Goods(Food),
        Goods(Coin),
        Goods(Scroll),
        Goods(Potion),
        Goods(Armor),
        Goods(Amulet),
        Goods(Tool),
        Goods(Rock),
        Goods(Gem),
        Goods(Spellbook),
        Strange,
        Strange,
    ]
};

impl Game<'_> {
    #[doc(alias = "set_mimic_sym")]
    pub(crate) fn choose_disguise(&mut self, mimic: MonsterId) {
        if self.protected_from_shape_changers() {
            return;
        }
        let pos = self[mimic].pos;
        let disguise = self.disguise_for(pos);
        self[mimic].disguise = Some(disguise);
        self[mimic].disguise_seen = false;
        self[mimic].disguise_detail = self.detail_for(disguise);
        if self.blocks_light(pos) {
            self.block_light(pos);
        }
    }

    fn disguise_for(&mut self, pos: Pos) -> Disguise {
        use Terrain::*;
        let terrain = self.terrain(pos);
        if let Some(object) = self.top_object(pos) {
            return Disguise::Object(self[object].kind);
        }
        if terrain.is_any_door() || terrain.is_wall() || terrain == SecretCorridor {
            let horizontal = matches!(
                self.terrain(pos.offset(-1, 0)),
                HorizontalWall
                    | TopLeftCorner
                    | TRightWall
                    | BottomLeftCorner
                    | TDownWall
                    | CrossWall
                    | TUpWall
            );
            return Disguise::Furniture(match (horizontal, self.on_level(Landmark::Rogue)) {
                (true, true) => MapSymbol::HorizontalWall,
                (true, false) => MapSymbol::HorizontalClosedDoor,
                (false, true) => MapSymbol::VerticalWall,
                (false, false) => MapSymbol::VerticalClosedDoor,
            });
        }
        let tidy = self.in_mines() && self.in_town(self.hero.pos) || self.in_sokoban();
        if self.level.flags.is_maze && !tidy && !self.one_in(2) {
            return Disguise::Object(ObjectKind::Statue);
        }
        let guise = match self[pos].room.id().map(|room| self[room].kind) {
            None if self.trap_at(pos).is_none() => return Disguise::Object(ObjectKind::Boulder),
            Some(RoomKind::Zoo | RoomKind::Vault) => Guise::Goods(ObjectClass::Coin),
            Some(RoomKind::Delphi) => {
                return self.pick(&[
                    Disguise::Furniture(MapSymbol::Fountain),
                    Disguise::Object(ObjectKind::Statue),
                ]);
            }
            Some(RoomKind::Temple) => return Disguise::Furniture(MapSymbol::Altar),
            Some(shop) if shop.is_shop() && self.rn2(10) >= self.depth() => Guise::Strange,
            Some(shop) if shop.is_shop() => match self.random_ware(shop) {
                Ok(kind) => return Disguise::Object(kind),
                Err(_) if shop == RoomKind::HealthFoodShop => {
                    return Disguise::Object(
                        self.pick(&[ObjectKind::SlimeMold, ObjectKind::LumpOfRoyalJelly]),
                    );
                }
                Err(Some(class)) => Guise::Goods(class),
                Err(None) => self.pick(&GUISES[2..]),
            },
            _ => self.pick(&GUISES),
        };
        match guise {
            Guise::Furniture => {
                use MapSymbol as S;
                Disguise::Furniture(self.pick(&[
                    S::UpStairs,
                    S::UpStairs,
                    S::DownStairs,
                    S::DownStairs,
                    S::Altar,
                    S::Grave,
                    S::Throne,
                    S::Sink,
                ]))
            }
            Guise::Strange => Disguise::Object(ObjectKind::StrangeObject),
            Guise::Goods(ObjectClass::Coin) => Disguise::Object(ObjectKind::GoldPiece),
            Guise::Goods(class) => {
                let model = self.make_random_object(Some(class), Roll::Random);
                self.free_object(model);
                Disguise::Object(self[model].kind)
            }
        }
    }

    fn detail_for(&mut self, disguise: Disguise) -> Option<DisguiseDetail> {
        use ObjectKind::*;
        match disguise {
            Disguise::Object(kind @ (Statue | Figurine | Corpse | Egg | Tin)) => {
                let species = self.random_species_for_object(0, 0);
                let bodiless = self.never_leaves_corpse(species);
                Some(DisguiseDetail::Species(match kind {
                    Corpse if bodiless => {
                        self.pick(Species::range(Species::Archeologist, Species::Wizard))
                    }
                    // C takes any answer but the first species for a yes.
                    Egg if self.egg_species(species) == Some(Species::GiantAnt) => return None,
                    Tin if bodiless => return None,
                    _ => species,
                }))
            }
            Disguise::Object(SlimeMold) => {
                self.objects.fruits.made = true;
                Some(DisguiseDetail::Fruit(self.objects.fruits.current))
            }
            Disguise::Furniture(MapSymbol::Altar) => {
                let alignment = Alignment::from_value(self.rn2(3) - 1);
                Some(DisguiseDetail::Altar(if self.in_hell() && !self.one_in(3) {
                    Alignment::Unaligned
                } else {
                    alignment
                }))
            }
            _ => None,
        }
    }
}
