//! What ordinary rooms and the rock around them are given.

use crate::prelude::*;

/// Thousandths of the squares of solid rock that hold treasure.
struct Riches {
    gold: i32,
    gems: i32,
}

impl Game<'_> {
    pub(super) fn fill_ordinary_rooms(&mut self) {
        let is_plain = |room: &Room| matches!(room.kind, RoomKind::Ordinary | RoomKind::Themed);
        let fillable: Vec<RoomId> = self
            .outer_rooms()
            .filter(|&room| is_plain(&self[room]) && self[room].fill == Fill::Stock)
            .collect();
        let favoured = (!fillable.is_empty()).then(|| self.pick(&fillable));
        for room in self.outer_rooms() {
            self.fill_ordinary_room(room, favoured == Some(room));
        }
    }

    fn spot_one_time_in(&mut self, odds: i32, room: RoomId) -> Option<Pos> {
        if self.one_in(odds) { self.random_clear_spot(room).ok() } else { None }
    }

    fn fill_ordinary_room(&mut self, room: RoomId, gets_supplies: bool) {
        if !matches!(self[room].kind, RoomKind::Ordinary | RoomKind::Themed) {
            return;
        }
        for inner in self[room].subrooms.clone() {
            self.fill_ordinary_room(inner, false);
        }
        if self[room].fill != Fill::Stock {
            return;
        }
        if (self.hero.has.amulet || self.one_in(3))
            && let Ok(pos) = self.random_clear_spot(room)
            && let Some(monster) = self.make_monster(None, Some(pos), Making::ALONE)
            && self[monster].species == Species::GiantSpider
            && !self.is_built_on(pos)
        {
            self.make_trap(pos, TrapKind::Web);
        }
        let trap_odds = (8 - self.level_difficulty() / 6).max(2);
        while self.one_in(trap_odds) {
            self.lay_trap(TrapPlan::ANY, TrapSite::Room(room));
        }
        if let Some(pos) = self.spot_one_time_in(3, room) {
            self.make_gold(0, pos);
        }
        if !self.on_level(Landmark::Rogue) {
            self.furnish_room(room);
            self.leave_chests(room, gets_supplies);
            self.maybe_scrawl_graffiti(room);
        }
        if let Some(pos) = self.spot_one_time_in(3, room) {
            self.make_random_object_at(None, pos, Roll::MaybeArtifact);
            while self.one_in(5) {
                if let Ok(pos) = self.random_clear_spot(room) {
                    self.make_random_object_at(None, pos, Roll::MaybeArtifact);
                }
            }
        }
    }

    #[doc(alias = "find_okay_roompos")]
    fn spot_for_furniture(&mut self, room: RoomId) -> Option<Pos> {
        for _ in 0..200 {
            let pos = self.random_clear_spot(room).ok()?;
            if !self.is_beside_door(pos) {
                return Some(pos);
            }
        }
        None
    }

    #[doc(alias = "mkfount", alias = "mksink", alias = "mkaltar")]
    fn furnish_room(&mut self, room: RoomId) {
        // Each fountain and sink is counted by the change of terrain and then once more.
        if self.one_in(10)
            && let Some(pos) = self.spot_for_furniture(room)
        {
            self.set_terrain(pos, Terrain::Fountain);
            if self.one_in(7) {
                self[pos].horizontal = true;
            }
            self.level.flags.fountains += 1;
        }
        if self.one_in(60)
            && let Some(pos) = self.spot_for_furniture(room)
        {
            self.set_terrain(pos, Terrain::Sink);
            self.level.flags.sinks += 1;
        }
        if self.one_in(60)
            && self[room].kind == RoomKind::Ordinary
            && let Some(pos) = self.spot_for_furniture(room)
        {
            self.set_terrain(pos, Terrain::Altar);
            let alignment = Alignment::from_value(self.rn2(3) - 1);
            self[pos].set_altar(Altar::plain(alignment));
        }
        if self.one_in((80 - self.depth() * 2).max(2)) {
            self.dig_grave_in(room);
        }
        if let Some(pos) = self.spot_one_time_in(20, room) {
            self.make_remains(Remains { roll: Roll::Random, ..Remains::statue(None) }, pos);
        }
    }

    fn bury_new_object(&mut self, object: ObjectId, pos: Pos) {
        self[object].pos = pos;
        self.add_to_buried(object);
    }

    #[doc(alias = "mkgrave")]
    fn dig_grave_in(&mut self, room: RoomId) {
        let has_bell = self.one_in(10);
        if self[room].kind != RoomKind::Ordinary {
            return;
        }
        let Some(pos) = self.spot_for_furniture(room) else { return };
        self.make_grave(pos, has_bell.then_some("Saved by the bell!"));
        if self.one_in(3) {
            let gold = self.make_object(ObjectKind::GoldPiece, Roll::Random);
            let amount = self.rnd(20) + self.level_difficulty() * self.rnd(5);
            self.set_quantity(gold, amount);
            self.bury_new_object(gold, pos);
        }
        for _ in 0..self.rn2(5) {
            let object = self.make_random_object(None, Roll::MaybeArtifact);
            self.curse(object);
            self.bury_new_object(object, pos);
        }
        if has_bell {
            self.make_object_at(ObjectKind::Bell, pos, Roll::Random);
        }
    }

    pub(super) fn make_box_at(&mut self, pos: Pos) {
        let kind = if self.one_in(3) { ObjectKind::Chest } else { ObjectKind::LargeBox };
        self.make_object_at(kind, pos, Roll::Random);
    }

    fn leave_chests(&mut self, room: RoomId, gets_supplies: bool) {
        if gets_supplies && let Ok(pos) = self.random_clear_spot(room) {
            if self.at_entrance_to(Branch::Mines) {
                let food = if self.rn2(5) < 3 {
                    ObjectKind::FoodRation
                } else {
                    self.pick(&[ObjectKind::LembasWafer, ObjectKind::CramRation])
                };
                self.make_object_at(food, pos, Roll::Random);
            } else if self.here() < self.landmark(Landmark::Oracle) && !self.one_in(3) {
                return self.leave_supply_chest(pos);
            }
        }
        if let Some(pos) = self.spot_one_time_in(self.level.rooms.len() as i32 * 5 / 2, room) {
            self.make_box_at(pos);
        }
    }

    /// A cache that an earlier adventurer left for those who come after.
    fn leave_supply_chest(&mut self, pos: Pos) {
        use ObjectKind::*;
        #[rustfmt::skip]
        const SUPPLIES: [ObjectKind; 9] = [
            PotionOfExtraHealing, PotionOfSpeed, PotionOfGainEnergy, ScrollOfEnchantWeapon, ScrollOfEnchantArmor,
            ScrollOfConfuseMonster, ScrollOfScareMonster, WandOfDigging, SpellbookOfHealing,
        ];
        let kind = if self.one_in(3) { LargeBox } else { Chest };
        let chest = self.make_object_at(kind, pos, Roll::Plain);
        self[chest].locked = !self.one_in(6);
        loop {
            let kind = if self.one_in(2) { self.pick(&SUPPLIES) } else { PotionOfHealing };
            let supply = self.make_object(kind, Roll::Random);
            if kind == PotionOfHealing && !self.one_in(2) {
                self.set_quantity(supply, 2);
            }
            let cursed = self[supply].cursed;
            self.add_to_container(chest, supply);
            if !cursed && !self.one_in(5) {
                break;
            }
        }
        if !self.one_in(3) {
            let extra = self.make_extra_supply();
            self.add_to_container(chest, extra);
        }
        self.reweigh(chest);
    }

    fn make_extra_supply(&mut self) -> ObjectId {
        use ObjectClass::*;
        let class = self.pick(&[
            Food, Weapon, Armor, Gem, Scroll, Potion, Ring, Spellbook, Spellbook, Spellbook,
        ]);
        if class != Spellbook {
            return self.make_random_object(Some(class), Roll::Random);
        }
        let mut easiest = self.make_random_spellbook();
        for _ in 0..if self.depth() > 2 { 2 } else { 3 } {
            let mut other = self.make_random_spellbook();
            if self[other].data().spell_level < self[easiest].data().spell_level {
                std::mem::swap(&mut other, &mut easiest);
            }
            self.deallocate(other);
        }
        easiest
    }

    fn maybe_scrawl_graffiti(&mut self, room: RoomId) {
        if !self.one_in(27 + 3 * self.depth().abs()) {
            return;
        }
        let (text, pristine) = self.random_graffiti();
        loop {
            let pos = self.likely_clear_spot(room);
            if self[pos].terrain == Terrain::Floor {
                self.engrave_at(pos, &text, EngravingKind::Marker).pristine = pristine;
                return;
            } else if !self.one_in(40) {
                return;
            }
        }
    }

    /// Puts kelp in the water, and gold and gems in the rock.
    pub(super) fn mineralize(&mut self) {
        const SEAM: Area = Area::new(2, 1, Pos::COLUMNS - 3, Pos::ROWS - 2);
        if self.in_endgame() {
            return;
        }
        for pos in SEAM.by_column() {
            let has_kelp = match self[pos].terrain {
                Terrain::Pool | Terrain::Water => self.one_in(10),
                Terrain::Moat => self.one_in(30),
                _ => false,
            };
            if has_kelp {
                self.make_object_at(ObjectKind::KelpFrond, pos, Roll::Random);
            }
        }
        let Some(riches) = self.riches_of_rock() else { return };
        for pos in SEAM.by_column() {
            if !self[pos].is_undiggable()
                && pos.around(1).all(|near| self[near].terrain == Terrain::Stone)
            {
                self.seed_rock(pos, &riches);
            }
        }
    }

    fn riches_of_rock(&self) -> Option<Riches> {
        let designed = !matches!(
            self.landmark_at(self.here()),
            None | Some(Landmark::Oracle | Landmark::MinesEnd)
        );
        if designed || self.in_hell() || self.level.flags.arboreal {
            return None;
        }
        let gold = 20 + self.depth() / 3;
        Some(match self.here().branch {
            Branch::Mines => Riches { gold: gold * 2, gems: gold / 4 * 3 },
            Branch::Quest => Riches { gold: gold / 4, gems: gold / 4 / 6 },
            _ => Riches { gold, gems: gold / 4 },
        })
    }

    fn seed_rock(&mut self, pos: Pos, riches: &Riches) {
        let embed = |game: &mut Self, object| {
            if game.one_in(3) {
                game.bury_new_object(object, pos)
            } else {
                game.place_object(object, pos)
            }
        };
        if self.rn2(1000) < riches.gold {
            let gold = self.make_object(ObjectKind::GoldPiece, Roll::Plain);
            let amount = 1 + self.rnd(riches.gold * 3);
            self.set_quantity(gold, amount);
            embed(self, gold);
        }
        if self.rn2(1000) < riches.gems {
            for _ in 0..self.rnd(2 + self.here().number / 3) {
                let gem = self.make_random_object(Some(ObjectClass::Gem), Roll::Random);
                if self[gem].kind == ObjectKind::Rock {
                    self.deallocate(gem)
                } else {
                    embed(self, gem)
                }
            }
        }
    }
}
