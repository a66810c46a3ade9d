//! Bringing a monster into being.

mod choosing;
mod disguises;
mod growth;
mod kit;
mod summoning;
mod temper;
mod weapons;

use crate::prelude::*;

flags! {
    /// Departures from the usual way of making a monster.
    #[doc(alias = "mmflags")]
    pub(crate) struct Making: u32 {
        #[doc(alias = "NO_MINVENT")]
        const EMPTY_HANDED = 1 << 0;
        const NOT_WAITING = 1 << 1;
        #[doc(alias = "MM_NOCOUNTBIRTH")]
        const UNCOUNTED = 1 << 2;
        const IGNORE_WATER = 1 << 3;
        const ADJACENT_OK = 1 << 4;
        const ANGRY = 1 << 5;
        const NAMELESS = 1 << 6;
        /// The caller will make it a priest or a minion: C's `MM_EPRI` and `MM_EMIN`.
        const ORDAINED = 1 << 7;
        const ASLEEP = 1 << 8;
        const ALONE = 1 << 9;
        const NO_TAIL = 1 << 10;
        const MALE = 1 << 11;
        const FEMALE = 1 << 12;
        const SILENT = 1 << 13;
        const NO_EXCLAIM = 1 << 14;
        const INVISIBLE = 1 << 15;
    }
}

impl Making {
    fn siting(self) -> Siting {
        if self.contains(Self::IGNORE_WATER) { Siting::IGNORE_WATER } else { Siting::empty() }
    }
}

impl Species {
    /// How many can be born before it dies out.
    #[doc(alias = "mbirth_limit")]
    pub(crate) fn birth_limit(self) -> i32 {
        match self {
            Self::Nazgul => 9,
            Self::Erinys => 3,
            _ => 120,
        }
    }

    pub(crate) fn is_rare_by_law(self) -> bool {
        matches!(self, Self::Nazgul | Self::Erinys)
    }
}

impl State {
    /// Counts a birth, and says whether the species could still have one.
    #[doc(alias = "propagate")]
    pub(crate) fn count_birth(&mut self, species: Species, tally: bool) -> bool {
        let allowed = self.vitals(species).born < species.birth_limit() && !self.is_gone(species);
        let vitals = &mut self.monsters.vitals[species];
        if tally && vitals.born < 255 {
            vitals.born += 1;
        }
        vitals.extinct |= species.is_unique() && species != Species::HighCleric
            || vitals.born >= species.birth_limit()
                && !species.generation.contains(Generation::NEVER_RANDOM);
        allowed
    }

    /// Whether the hero can tell that a monster is a monster.
    pub(crate) fn notices_as_monster(&self, monster: MonsterId) -> bool {
        self.can_see_monster(monster) && !self[monster].poses_as_thing() || self.senses(monster)
    }
}

impl Game<'_> {
    /// Makes a monster. With no species or no square, chance decides.
    #[doc(alias = "makemon")]
    pub(crate) fn make_monster(
        &mut self,
        species: impl Into<Option<Species>>,
        at: impl Into<Option<Pos>>,
        how: Making,
    ) -> Option<MonsterId> {
        let (species, at) = (species.into(), at.into().filter(|&pos| pos != Pos::NOWHERE));
        self.span("makemon", |game| game.spawn(species, at, how))
    }

    fn spawn(
        &mut self,
        wanted: Option<Species>,
        at: Option<Pos>,
        how: Making,
    ) -> Option<MonsterId> {
        if self.options.debug_mongen || wanted.is_none() && !self.level.flags.random_monsters {
            return None;
        }
        let by_hero = at == Some(self.hero.pos);
        let siting = how.siting() | Siting::AVOID_SCARY | Siting::GENERATING;
        let pos = self.birthplace(wanted, at, how, siting)?;
        let species = match wanted {
            Some(species) if self.is_genocided(species) => return None,
            Some(species) => species,
            None => self.species_suiting(pos, siting)?,
        };
        self.count_birth(species, !how.contains(Making::UNCOUNTED));
        let monster = self.newborn(species, pos, how);
        self.take_up_habits(monster);
        let equip = self.take_first_shape(monster, how);
        if !self.dungeon.making_level && by_hero {
            self.redraw(self[monster].pos);
            self.locate_hero(monster);
        } else if self.dungeon.making_level
            && (species.is_lesser_demon()
                || matches!(species, Species::Wumpus | Species::LongWorm | Species::GiantEel))
            && !self.hero.has.amulet
            && !self.one_in(5)
        {
            self[monster].asleep = true;
        }
        self.apply_birthrights(monster, species, how);
        self.set_kill_merit(monster);
        if wanted.is_none() && !how.contains(Making::ALONE) {
            if species.generation.contains(Generation::SMALL_GROUP) && !self.one_in(2) {
                self.make_group(monster, 3, how);
            } else if species.generation.contains(Generation::LARGE_GROUP) {
                let most = if self.one_in(3) { 3 } else { 10 };
                self.make_group(monster, most, how);
            }
        }
        if equip {
            self.equip_newborn(monster, species);
        } else {
            self.discard_inventory(monster, true);
        }
        if !how.contains(Making::NOT_WAITING) {
            let data = *self.species_data(species);
            let strategy = &mut self[monster].strategy;
            strategy.set(Strategy::WAIT_FOR_HERO, data.has(Traits::WAITS));
            strategy.set(Strategy::WAIT_UNTIL_CLOSE, data.has(Traits::CLOSE));
            strategy.set(
                Strategy::ANNOUNCED,
                data.has(Traits::WAITS | Traits::CLOSE | Traits::COVETOUS),
            );
        }
        if equip {
            self.deliver_loot(monster, false);
        }
        if !self.dungeon.making_level {
            self.announce_newborn(monster, pos, how);
        }
        self.emit(Event::monster("makemon", species.index(), self[monster].pos));
        Some(monster)
    }

    fn birthplace(
        &mut self,
        species: Option<Species>,
        at: Option<Pos>,
        how: Making,
        siting: Siting,
    ) -> Option<Pos> {
        let pos = match at {
            None => self.random_birthplace(species, siting)?,
            Some(pos) if self.hero_at(pos) && !self.dungeon.making_level => self
                .search_near(pos, species, siting)
                .or_else(|| self.search_near(pos, species, siting - Siting::AVOID_SCARY))?,
            Some(pos) => Some(pos).filter(|pos| pos.on_map())?,
        };
        match self.monster_at(pos) {
            None => Some(pos),
            Some(_) if how.contains(Making::ADJACENT_OK) => self.search_near(pos, species, siting),
            Some(_) => None,
        }
    }

    /// A square out of the hero's sight if there is one, or else the stairs, or else any.
    #[doc(alias = "makemon_rnd_goodpos")]
    fn random_birthplace(&mut self, species: Option<Species>, mut siting: Siting) -> Option<Pos> {
        let occupant = species.map_or(Occupant::Object, Occupant::Species);
        let mut origin = Pos::NOWHERE;
        for _ in 0..50 {
            origin = Pos::new(self.rn1(Pos::COLUMNS - 3, 2), self.rn2(Pos::ROWS));
            if (self.dungeon.making_level || !self.can_see(origin))
                && self.suits(origin, occupant, siting)
            {
                return Some(origin);
            }
        }
        let wrapped = |step: Pos| {
            Pos::new(
                (step.x + origin.x) % (Pos::COLUMNS - 1) + 1,
                (step.y + origin.y) % (Pos::ROWS - 1) + 1,
            )
        };
        let far_corner = Pos::new(Pos::COLUMNS - 1, Pos::ROWS - 1);
        let sweep = || Pos::by_column(Pos::NOWHERE, far_corner).map(wrapped);
        if !self.dungeon.making_level && !self.blind() {
            siting -= Siting::AVOID_SCARY;
            if let Some(pos) =
                sweep().find(|&pos| !self.can_see(pos) && self.suits(pos, occupant, siting))
            {
                return Some(pos);
            }
            if species.is_none_or(|species| species.speed != 0) {
                let mut stairs = self.level.stairs.clone().into_iter();
                let stairs =
                    stairs.find(|stairs| stairs.to.branch == self.here().branch && self.one_in(2));
                let pos = stairs.map_or(wrapped(far_corner), |stairs| stairs.pos);
                if self.suits(pos, occupant, siting) {
                    return Some(pos);
                }
            }
        }
        sweep().find(|&pos| self.suits(pos, occupant, siting))
    }

    fn species_suiting(&mut self, pos: Pos, siting: Siting) -> Option<Species> {
        let mut tries = 0;
        loop {
            let species = self.random_species()?;
            tries += 1;
            let spoils_puzzle = tries == 1 && species.throws_rocks() && self.in_sokoban();
            if tries > 50 || !spoils_puzzle && self.suits(pos, species, siting) {
                return Some(species);
            }
        }
    }

    fn newborn(&mut self, species: Species, pos: Pos, how: Making) -> MonsterId {
        let ident = self.next_serial_number();
        let asleep = how.contains(Making::ASLEEP);
        let monster =
            self.monsters.store.insert(Monster { ident, species, asleep, ..Monster::default() });
        self.level.monsters.all.push_front(monster);
        let (role, sound) = (self.role().data(), self.species_data(species).sound);
        if species == role.leader {
            self.monsters.quest.leader = Some(ident);
        }
        self.roll_monster_hp(monster, species);
        let either = !species.is_male() && !species.is_neuter();
        self[monster].female = if species.is_female() || either && how.contains(Making::FEMALE) {
            true
        } else if species.is_male() || either && how.contains(Making::MALE) {
            false
        } else if species == role.leader {
            self.monsters.quest.leader_sex == Some(Sex::Female)
        } else if species == role.nemesis {
            self.monsters.quest.nemesis_sex == Some(Sex::Female)
        } else {
            either && !self.one_in(2)
        };
        if self.in_sokoban() && !species.is_mindless() {
            self[monster].learn_trap(TrapKind::Pit);
            self[monster].learn_trap(TrapKind::Hole);
        }
        if self.on_level(Landmark::Castle) && !species.is_mindless() {
            self[monster].learn_trap(TrapKind::TrapDoor);
        }
        if matches!(sound, Sound::Leader | Sound::Nemesis) {
            self[monster].learn_all_traps();
        }
        self.place_monster(monster, pos);
        self[monster].peaceful = !how.contains(Making::ANGRY) && self.starts_peaceful(species);
        if how.contains(Making::INVISIBLE) {
            self.make_monster_invisible(monster);
        }
        monster
    }

    /// The habits of its class: hiding, sleeping, glowing.
    fn take_up_habits(&mut self, monster: MonsterId) {
        let Monster { species, pos, .. } = self[monster];
        let making_level = self.dungeon.making_level;
        match species.class {
            MonsterClass::Mimic => self.choose_disguise(monster),
            MonsterClass::Spider | MonsterClass::Snake if making_level => {
                if pos.y != 0 {
                    self.make_random_object_at(None, pos, Roll::MaybeArtifact);
                }
                self.hide_under(monster.into());
            }
            MonsterClass::Eel if making_level => _ = self.hide_under(monster.into()),
            MonsterClass::Leprechaun => self[monster].asleep = true,
            MonsterClass::Jabberwock | MonsterClass::Nymph => {
                self[monster].asleep |= !self.one_in(5) && !self.hero.has.amulet;
            }
            MonsterClass::Orc if self.race() == Race::Elf => self[monster].peaceful = false,
            _ if species.is_invisible() => {
                self[monster].always_invisible = true;
                self[monster].invisible = true;
            }
            _ if species.is_unicorn() && self.shares_alignment(species) => {
                self[monster].peaceful = true
            }
            _ if species.is_bat() && self.in_hell() => {
                self.adjust_speed(monster, SpeedChange::BornFast, None)
            }
            _ => {}
        }
        if species.emits_light() {
            self.add_light(monster, pos, 1);
        }
    }

    /// Lets a shape changer change, or gives a notable its token. Says whether gear is still due.
    fn take_first_shape(&mut self, monster: MonsterId, how: Making) -> bool {
        let species = self[monster].species;
        let shifts = species.is_shapeshifter() && !self.protected_from_shape_changers();
        if shifts {
            self[monster].shapeshifter = Some(species);
        }
        let token = match species {
            Species::VladTheImpaler => Some(ObjectKind::CandelabrumOfInvocation),
            _ if shifts && self.change_shape(monster, None, Reshaping::empty()) => return false,
            Species::WizardOfYendor => {
                self[monster].is_wizard = true;
                self.monsters.wizards += 1;
                (self.monsters.wizards == 1 && self.on_level(Landmark::Earth))
                    .then_some(ObjectKind::SpellbookOfDig)
            }
            Species::Ghost if !how.contains(Making::NAMELESS) => {
                let name = self.random_ghost_name();
                self[monster].christen(&name);
                None
            }
            Species::Croesus => Some(ObjectKind::TwoHandedSword),
            Species::Pestilence => Some(ObjectKind::PotionOfSickness),
            _ => (self.species_data(species).sound == Sound::Nemesis)
                .then_some(ObjectKind::BellOfOpening),
        };
        let equip = !how.contains(Making::EMPTY_HANDED);
        if let Some(token) = token.filter(|_| equip) {
            self.issue(monster, token);
        }
        equip
    }

    fn apply_birthrights(&mut self, monster: MonsterId, species: Species, how: Making) {
        if species.is_demon_prince() && species.sound == Sound::Bribe {
            let provoked = self.wields(Artifact::Excalibur) || self.wields(Artifact::Demonbane);
            let it = &mut self[monster];
            (it.peaceful, it.invisible, it.always_invisible) = (!provoked, true, true);
        }
        if species == Species::Raven
            && self.is_kind(self.objects.worn.weapon, ObjectKind::BecDeCorbin)
        {
            self[monster].peaceful = true;
        }
        if species == Species::LongWorm && self.has_room_for_worm() {
            let length = if how.contains(Making::NO_TAIL) { 0 } else { self.rn2(5) };
            self.attach_tail(monster, length);
            self.scatter_tail(monster, self[monster].pos);
        }
        if !how.contains(Making::ORDAINED)
            && (matches!(species, Species::AlignedCleric | Species::HighCleric)
                || species == Species::Angel && self.one_in(3))
        {
            let alignment = Alignment::from_value(self.rn2(3) - 1);
            let renegade = how.contains(Making::ANGRY) || self.one_in(3);
            self[monster].is_minion = true;
            self[monster].allegiance = Some(Minion { alignment, renegade });
            self[monster].peaceful = (alignment == self.hero.alignment) != renegade;
        }
    }

    #[doc(alias = "m_initgrp")]
    fn make_group(&mut self, leader: MonsterId, most: i32, how: Making) {
        let Monster { species, mut pos, .. } = self[leader];
        let leniency = match self.hero.level {
            ..3 => 4,
            3..5 => 2,
            _ => 1,
        };
        for _ in 0..(self.rnd(most) / leniency).max(1) {
            if self.starts_peaceful(species) {
                continue;
            }
            let Some(spot) = self.spot_near_with(pos, species, how.siting()) else { continue };
            pos = spot;
            if let Some(member) = self.make_monster(species, pos, how | Making::ALONE) {
                self.set_peaceful(member, false);
            }
        }
    }

    fn equip_newborn(&mut self, monster: MonsterId, species: Species) {
        if !self.on_level(Landmark::Rogue) {
            if species.is_armed() {
                self.issue_weapons(monster);
            }
            self.issue_kit(monster);
        }
        self.dress_monster(monster, true);
        if self.one_in(100)
            && species.is_domestic()
            && self.can_be_saddled(monster)
            && self.worn_by(monster, WornMask::SADDLE).is_none()
        {
            self.put_saddle_on(monster, None);
        }
    }

    fn announce_newborn(&mut self, monster: MonsterId, pos: Pos, how: Making) {
        self.redraw(self[monster].pos);
        let revealed = self.notices_as_monster(monster);
        if !how.contains(Making::SILENT) && (revealed || self.can_see_monster(monster)) {
            let posing = matches!(self[monster].disguise, Some(Disguise::Monster(_)));
            let what = if revealed {
                self.a_monster_cap(monster)
            } else {
                capitalize(self.describe_cover(monster.into(), Cover::ARTICLE | Cover::ALIAS))
            };
            let (suddenly, stop) = if posing || !how.contains(Making::NO_EXCLAIM) {
                (" suddenly", '!')
            } else {
                ("", '.')
            };
            let place = match self.hero_distance(pos) {
                ..=2 => " next to you",
                3..=64 => " close by",
                _ => "",
            };
            self.locate(pos);
            self.say_once(&format!("{what}{suddenly} {}{place}{stop}", agree(&what, "appear")));
        }
        self.interrupt_for_threat(monster, None);
    }

    /// Undoes the making of a monster.
    #[doc(alias = "unmakemon")]
    pub(crate) fn unmake_monster(&mut self, monster: MonsterId, how: Making) {
        let species = self[monster].species;
        let vitals = &mut self.monsters.vitals[species];
        if !how.contains(Making::UNCOUNTED) && (1..255).contains(&vitals.born) {
            vitals.born -= 1;
        }
        vitals.extinct &= !species.is_unique();
        self[monster].hp = 0;
        self.discard_inventory(monster, true);
        self.dismiss_monster(monster);
    }
}
