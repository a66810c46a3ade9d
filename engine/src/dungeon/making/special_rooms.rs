//! Choosing a level's special room, and filling zoos, courts, temples and the like.

use crate::prelude::*;

/// The special rooms after shops, in the order tried: the depth to be passed, and the odds.
const CHANCES: [(RoomKind, i32, i32); 10] = [
    (RoomKind::Court, 4, 6),
    (RoomKind::LeprechaunHall, 5, 8),
    (RoomKind::Zoo, 6, 7),
    (RoomKind::Temple, 8, 5),
    (RoomKind::Beehive, 9, 5),
    (RoomKind::Morgue, 11, 6),
    (RoomKind::Anthole, 12, 8),
    (RoomKind::Barracks, 14, 4),
    (RoomKind::Swamp, 15, 6),
    (RoomKind::CockatriceNest, 16, 8),
];

impl Game<'_> {
    #[doc(alias = "do_mkroom")]
    pub(super) fn make_special_room(&mut self, room_for_shop: bool) {
        let depth = self.depth();
        if depth > 1
            && self.here() < self.landmark(Landmark::Medusa)
            && room_for_shop
            && self.rn2(depth) < 3
        {
            return self.choose_shop();
        }
        let chosen = CHANCES.into_iter().find(|&(kind, above, odds)| {
            depth > above && self.one_in(odds) && self.can_be_peopled(kind)
        });
        match chosen {
            Some((RoomKind::Temple, ..)) => self.make_temple(),
            Some((RoomKind::Swamp, ..)) => self.make_swamp(),
            Some((kind, ..)) => {
                if let Some(room) = self.pick_unused_room(true) {
                    (self[room].kind, self[room].fill) = (kind, Fill::Stock);
                }
            }
            None => {}
        }
    }

    fn can_be_peopled(&self, kind: RoomKind) -> bool {
        match kind {
            RoomKind::LeprechaunHall => !self.is_gone(Species::Leprechaun),
            RoomKind::Beehive => !self.is_gone(Species::KillerBee),
            RoomKind::Anthole => self.anthole_species().is_some(),
            RoomKind::Barracks => !self.is_gone(Species::Soldier),
            RoomKind::CockatriceNest => !self.is_gone(Species::Cockatrice),
            _ => true,
        }
    }

    /// An ordinary room, by preference one with a single door.
    #[doc(alias = "pick_room")]
    fn pick_unused_room(&mut self, may_have_down_stairs: bool) -> Option<RoomId> {
        let mut rooms: Vec<RoomId> = self.outer_rooms().collect();
        rooms.rotate_left(self.random_outer_room().index());
        rooms.into_iter().find(|&room| {
            self[room].kind == RoomKind::Ordinary
                && !self.room_has_stairs(room, Vertical::Up)
                && (!self.room_has_stairs(room, Vertical::Down)
                    || may_have_down_stairs && self.one_in(3))
                && (self[room].doors.len() == 1 || self.one_in(5) || self.debug_mode())
        })
    }

    #[doc(alias = "mktemple")]
    fn make_temple(&mut self) {
        let Some(room) = self.pick_unused_room(false) else { return };
        self[room].kind = RoomKind::Temple;
        let Area { low, high } = self[room].area;
        let mut middle = |low: i32, high: i32| {
            (low + high) / 2 + if (high - low) % 2 == 1 { self.rn2(2) } else { 0 }
        };
        let pos = Pos::new(middle(low.x, high.x), middle(low.y, high.y));
        self[pos].terrain = Terrain::Altar;
        let alignment = self.induced_alignment(80);
        self[pos].set_altar(Altar::plain(alignment));
        self.consecrate(room, pos, false);
    }

    /// Gives an altar its priest.
    pub(crate) fn consecrate(&mut self, temple: RoomId, pos: Pos, sanctum: bool) {
        self.make_priest(temple, pos, sanctum);
        let altar = Altar { shrine: true, sanctum, ..self[pos].altar() };
        self[pos].set_altar(altar);
        self.level.flags.has_temple = true;
    }

    #[doc(alias = "mkswamp")]
    fn make_swamp(&mut self) {
        let mut has_fish = false;
        for _ in 0..5 {
            let room = self.random_outer_room();
            if self[room].kind != RoomKind::Ordinary || self.room_has_any_stairs(room) {
                continue;
            }
            self[room].kind = RoomKind::Swamp;
            for pos in self[room].area.by_column() {
                let is_bare = self[pos].terrain.is_room()
                    && self[pos].room == RoomMark::Room(room)
                    && !self.has_objects_at(pos)
                    && self.monster_at(pos).is_none()
                    && self.trap_at(pos).is_none()
                    && !self.is_near_door(pos);
                if is_bare && (pos.x + pos.y) % 2 == 1 {
                    self.erase_engraving(pos);
                    self[pos].terrain = Terrain::Pool;
                    if !has_fish || self.one_in(4) {
                        let fish = if self.one_in(5) {
                            self.pick(&[Species::ElectricEel, Species::Piranha])
                        } else {
                            Species::GiantEel
                        };
                        self.make_monster(Some(fish), Some(pos), Making::empty());
                        has_fish = true;
                    }
                } else if is_bare && self.one_in(4) {
                    let fungus = self.random_of_class(MonsterClass::Fungus);
                    self.make_monster(fungus, Some(pos), Making::empty());
                }
            }
            self.level.flags.has_swamp = true;
        }
    }

    pub(crate) fn fill_special_rooms(&mut self) {
        self.outer_rooms().for_each(|room| self.fill_special_room(room));
    }

    pub(super) fn fill_special_room(&mut self, room: RoomId) {
        use RoomKind::*;
        for inner in self[room].subrooms.clone() {
            self.fill_special_room(inner);
        }
        let kind = self[room].kind;
        match (self[room].fill, kind) {
            (Fill::Nothing, _) => return,
            (Fill::FlagsOnly, _) | (_, Ordinary | Themed | Swamp | Delphi | Temple) => {}
            (_, Vault) => {
                for pos in self[room].area.by_column() {
                    let amount = self.rn1(self.depth().abs() * 100, 51);
                    self.make_gold(amount, pos);
                }
            }
            _ if kind.is_shop() => {
                self.stock_shop(room);
                self.level.flags.has_shop = true;
            }
            _ => self.fill_zoo(room),
        }
        let flags = &mut self.level.flags;
        match kind {
            Vault => flags.has_vault = true,
            Zoo => flags.has_zoo = true,
            Court => flags.has_court = true,
            Morgue => flags.has_morgue = true,
            Beehive => flags.has_beehive = true,
            Barracks => flags.has_barracks = true,
            Temple => flags.has_temple = true,
            Swamp => flags.has_swamp = true,
            _ => {}
        }
    }

    fn fill_zoo(&mut self, room: RoomId) {
        let Room { kind, area, irregular, .. } = self[room];
        let door = self[room].doors.first().copied();
        let seat = match kind {
            RoomKind::Court => Some(self.enthrone_ruler(room)),
            RoomKind::Beehive => {
                let middle = area.low.offset(area.width() / 2, area.height() / 2);
                Some(if irregular && !self.is_floor_of(room, middle) {
                    self.likely_clear_spot(room)
                } else {
                    middle
                })
            }
            _ => None,
        };
        let mut gold_left = 500 * self.level_difficulty();
        for pos in area.by_column() {
            let is_floor = if irregular {
                self.is_floor_of(room, pos)
            } else {
                self[pos].terrain.is_open_space()
            };
            if !is_floor
                || door.is_some_and(|door| self.is_inside_door(room, door, pos))
                || kind == RoomKind::Court && self[pos].terrain == Terrain::Throne
            {
                continue;
            }
            let species = self.zoo_species(kind, seat == Some(pos));
            if let Some(monster) =
                self.make_monster(species, Some(pos), Making::ASLEEP | Making::ALONE)
            {
                self[monster].asleep = true;
                if kind == RoomKind::Court && self[monster].peaceful {
                    self.set_attitude(monster, false);
                }
            }
            if matches!(kind, RoomKind::Zoo | RoomKind::LeprechaunHall) {
                let share = door
                    .map(|door| pos.distance_squared(door).pow(2))
                    .filter(|&share| share < gold_left);
                let share = share.unwrap_or(5 * self.level_difficulty());
                gold_left -= share;
                let amount = self.rn1(share, 10);
                self.make_gold(amount, pos);
            } else {
                self.litter_zoo(kind, pos);
            }
        }
        if let (RoomKind::Court, Some(throne)) = (kind, seat) {
            self[throne].terrain = Terrain::Throne;
            self.leave_royal_coffer(room);
        }
    }

    /// Makes a monster peaceful or hostile from the start.
    pub(crate) fn set_attitude(&mut self, monster: MonsterId, peaceful: bool) {
        self[monster].peaceful = peaceful;
        self.set_kill_merit(monster);
    }

    #[doc(alias = "mk_zoo_thronemon")]
    fn enthrone_ruler(&mut self, room: RoomId) -> Pos {
        let drawn = self[room]
            .area
            .by_column()
            .find(|&pos| self.level.flags.is_maze && self[pos].terrain == Terrain::Throne);
        let throne = drawn.unwrap_or_else(|| {
            let mut pos = self.likely_clear_spot(room);
            for _ in 1..100 {
                if self.is_built_on(pos) {
                    pos = self.likely_clear_spot(room);
                }
            }
            pos
        });
        let species = match self.rnd(self.level_difficulty()) {
            10.. => Species::OgreTyrant,
            6.. => Species::ElvenMonarch,
            3.. => Species::DwarfRuler,
            _ => Species::GnomeRuler,
        };
        if let Some(ruler) = self.make_monster(Some(species), Some(throne), Making::empty()) {
            self[ruler].asleep = true;
            self.set_attitude(ruler, false);
            self.issue(ruler, ObjectKind::Mace);
        }
        throne
    }

    fn leave_royal_coffer(&mut self, room: RoomId) {
        let pos = self.likely_clear_spot(room);
        let gold = self.make_object(ObjectKind::GoldPiece, Roll::Random);
        let amount = self.rn1(50 * self.level_difficulty(), 10);
        self.set_quantity(gold, amount);
        let chest = self.make_object_at(ObjectKind::Chest, pos, Roll::Random);
        self.add_to_container(chest, gold);
        self.reweigh(chest);
        // This marks it as the chest that tribute paid at the throne goes into.
        self[chest].enchantment = 2;
    }

    fn litter_zoo(&mut self, kind: RoomKind, pos: Pos) {
        match kind {
            RoomKind::Morgue => {
                if self.one_in(5) {
                    self.make_adventurer_remains(ObjectKind::Corpse, pos);
                }
                if self.one_in(10) {
                    self.make_box_at(pos);
                }
                if self.one_in(5) {
                    self.make_grave(pos, None);
                }
            }
            RoomKind::Beehive if self.one_in(3) => {
                _ = self.make_object_at(ObjectKind::LumpOfRoyalJelly, pos, Roll::Random)
            }
            RoomKind::Barracks if self.one_in(20) => self.make_box_at(pos),
            RoomKind::Anthole if self.one_in(3) => {
                _ = self.make_random_object_at(Some(ObjectClass::Food), pos, Roll::Random)
            }
            RoomKind::CockatriceNest if self.one_in(3) => {
                let statue = self.make_adventurer_remains(ObjectKind::Statue, pos);
                for _ in 0..self.rn2(5) {
                    let belonging = self.make_random_object(None, Roll::Random);
                    self.add_to_container(statue, belonging);
                }
                self.reweigh(statue);
            }
            _ => {}
        }
    }

    fn zoo_species(&mut self, kind: RoomKind, at_seat: bool) -> Option<Species> {
        match kind {
            RoomKind::Court => self.courtier_species(),
            RoomKind::Barracks => self.soldier_species(),
            RoomKind::Morgue => self.morgue_species(),
            RoomKind::Beehive => Some(if at_seat { Species::QueenBee } else { Species::KillerBee }),
            RoomKind::LeprechaunHall => Some(Species::Leprechaun),
            RoomKind::CockatriceNest => Some(Species::Cockatrice),
            RoomKind::Anthole => self.anthole_species(),
            _ => None,
        }
    }

    #[doc(alias = "courtmon")]
    pub(crate) fn courtier_species(&mut self) -> Option<Species> {
        let class = match self.rn2(60) + self.rn2(3 * self.level_difficulty()) {
            101.. => MonsterClass::Dragon,
            96.. => MonsterClass::Giant,
            86.. => MonsterClass::Troll,
            76.. => MonsterClass::Centaur,
            61.. => MonsterClass::Orc,
            46.. => return Some(Species::Bugbear),
            31.. => return Some(Species::Hobgoblin),
            16.. => MonsterClass::Gnome,
            _ => MonsterClass::Kobold,
        };
        self.random_of_class(class)
    }

    #[doc(alias = "squadmon")]
    fn soldier_species(&mut self) -> Option<Species> {
        const RANKS: [Species; 4] =
            [Species::Soldier, Species::Sergeant, Species::Lieutenant, Species::Captain];
        let rank = match self.rnd(80 + self.level_difficulty()) {
            ..80 => RANKS[0],
            80..95 => RANKS[1],
            95..99 => RANKS[2],
            99 => RANKS[3],
            _ => self.pick(&RANKS),
        };
        (!self.is_gone(rank)).then_some(rank)
    }

    #[doc(alias = "morguemon")]
    fn morgue_species(&mut self) -> Option<Species> {
        let (roll, strength) = (self.rn2(100), self.rn2(self.level_difficulty()));
        if strength > 10 && roll < 10 {
            if self.in_hell() || self.in_endgame() {
                return self.random_of_class(MonsterClass::Demon);
            } else if let Some(demon) = self.lesser_demon(Alignment::Unaligned) {
                return Some(demon);
            }
        }
        match roll {
            86.. if strength > 8 => self.random_of_class(MonsterClass::Vampire),
            ..20 => Some(Species::Ghost),
            20..40 => Some(Species::Wraith),
            _ => self.random_of_class(MonsterClass::Zombie),
        }
    }

    #[doc(alias = "antholemon")]
    fn anthole_species(&self) -> Option<Species> {
        let mut ants = [Species::SoldierAnt, Species::FireAnt, Species::GiantAnt];
        ants.rotate_left(
            (self.birthday() + i64::from(self.level_difficulty())).rem_euclid(3) as usize
        );
        ants.into_iter().find(|&ant| !self.is_gone(ant))
    }

    /// Raises a swarm of undead, from any corpses at hand if `reviving`.
    #[doc(alias = "mkundead")]
    pub(crate) fn raise_undead(&mut self, centre: Pos, reviving: bool, making: Making) {
        for _ in 0..(self.level_difficulty() + 1) / 10 + self.rnd(5) {
            if let Some(species) = self.morgue_species()
                && let Some(pos) = self.spot_near(centre, species)
            {
                let corpse = self.kind_at(ObjectKind::Corpse, pos).filter(|_| reviving);
                if corpse.and_then(|corpse| self.revive(corpse, false)).is_none() {
                    self.make_monster(Some(species), Some(pos), making);
                }
            }
        }
        self.level.flags.graveyard = true;
    }
}
