//! The squares that a monster could step to.

use crate::prelude::*;

flags! {
    /// What a monster is willing or able to step into; or what a square would take.
    #[doc(alias = "ALLOW_U")]
    pub(crate) struct Leave: u32 {
        const DISPLACE = 0x1000;
        const TRAPS = 0x2_0000;
        const HERO = 0x4_0000;
        const MONSTERS = 0x8_0000;
        const PETS = 0x10_0000;
        /// Keeps out of line with the hero; or, of a square, is in line.
        #[doc(alias = "NOTONL")]
        const OFF_LINE = 0x20_0000;
        const OPEN_DOORS = 0x40_0000;
        const UNLOCK_DOORS = 0x80_0000;
        const SMASH_DOORS = 0x100_0000;
        const BOULDERS = 0x200_0000;
        const WALLS = 0x400_0000;
        const DIG = 0x800_0000;
        const BARS = 0x1000_0000;
        const SANCTUARY = 0x2000_0000;
        const SCARY = 0x4000_0000;
        const NO_GARLIC = 0x8000_0000;
    }
}

/// A square that a monster could step to, and what is there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Opening {
    pub pos: Pos,
    pub takes: Leave,
}

/// How a monster gets about.
#[derive(Clone, Copy)]
struct Gait {
    leave: Leave,
    needs_water: bool,
    crosses_water: bool,
    crosses_lava: bool,
    cuts_rock: bool,
    cuts_trees: bool,
    shuns_gas: bool,
}

impl State {
    #[doc(alias = "m_can_break_boulder")]
    pub(crate) fn can_break_boulder(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        let is_leader = self.data_of(monster).sound == Sound::Leader;
        it.species.is_rider() || it.cooldown == 0 && (it.is_shopkeeper || it.is_priest || is_leader)
    }
}

impl Species {
    /// Whether those that it kills rise as zombies.
    pub(crate) fn makes_zombies(self) -> bool {
        matches!(self.class, MonsterClass::Zombie | MonsterClass::Lich)
            && !matches!(self, Self::Ghoul | Self::Skeleton)
    }
}

impl State {
    /// Whether poison gas does nothing at all to someone.
    #[doc(alias = "m_poisongas_ok")]
    pub(crate) fn is_immune_to_gas(&self, actor: Actor) -> bool {
        let species = self.species_of(actor);
        let breathes = |damage| species.find_attack(AttackKind::Breath, damage).is_some();
        species.is_nonliving()
            || self.is_shifting_vampire(actor)
            || species.is_breathless()
            || species.immune_to_gas()
            || (species.class == MonsterClass::Eel || self.on_level(Landmark::Water))
                && self.is_pool(self.position_of(actor))
            || breathes(DamageKind::Poison)
            || breathes(DamageKind::RandomBreath)
            || actor.is_hero() && (self.hero.invulnerable || self.breathless() || self.underwater())
    }

    fn is_poison_cloud(&self, pos: Pos) -> bool {
        self.cloud_at(pos).is_some_and(|cloud| cloud.damage != 0)
    }

    /// Whether it digs, as far as its species and the level go.
    pub(super) fn is_tunneller(&self, monster: MonsterId) -> bool {
        self[monster].species.tunnels() && !self.on_level(Landmark::Rogue)
    }

    /// Whether it is too near a fight to have a pick in hand.
    pub(super) fn prefers_weapon_to_pick(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        it.species.needs_pick()
            && (!it.peaceful || self.causing_conflict())
            && it.target_distance() <= 8
    }

    pub(super) fn can_unlock_doors(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        !it.species.cannot_wield() && self.has_unlocking_tool(monster, true)
            || it.is_wizard
            || it.species.is_rider()
    }

    /// Whether two monsters fight on sight.
    #[doc(alias = "mm_aggression")]
    fn has_grudge(&self, attacker: MonsterId, defender: MonsterId) -> bool {
        let (one, other) = (&self[attacker], &self[defender]);
        let zombifies = |one: &Monster, other: &Monster| {
            !one.cancelled && one.species.makes_zombies() && other.species.zombie_form().is_some()
        };
        let with_hero =
            |it: &Monster| self.in_wizard_tower(it.pos) == self.in_wizard_tower(self.hero.pos);
        !(one.is_tame() && other.is_tame())
            && (matches!(one.species, Species::PurpleWorm | Species::BabyPurpleWorm)
                && other.species == Species::Shrieker
                || (zombifies(one, other) || zombifies(other, one))
                    && with_hero(one)
                    && with_hero(other)
                    && !self.on_level(Landmark::Castle)
                    && !one.species.is_unique()
                    && !other.species.is_unique())
    }

    #[doc(alias = "mm_displacement")]
    fn can_barge_past(&self, mover: MonsterId, obstacle: MonsterId) -> bool {
        let (one, other) = (&self[mover], &self[obstacle]);
        one.species.displaces()
            && (!other.species.displaces() || one.level > other.level)
            && !(other.species == Species::GridBug && one.pos.is_diagonal_to(other.pos))
            && !other.trapped
            && other.tail_length() == 0
            && (one.species.is_rider() || one.species.size >= other.species.size)
    }

    fn gait_of(&self, monster: MonsterId, mut leave: Leave) -> Gait {
        let it = &self[monster];
        let (species, airborne) = (it.species, self.is_in_air(monster));
        let eel = species.class == MonsterClass::Eel;
        let has_tool = |small, large| {
            self.carried_by(monster, small).is_some()
                || self.carried_by(monster, large).is_some()
                    && self.worn_by(monster, WornMask::SHIELD).is_none()
        };
        let (cuts_rock, cuts_trees) = match it
            .weapon
            .filter(|&weapon| self[weapon].cursed && it.weapon_need == WeaponNeed::Nothing)
        {
            _ if !leave.contains(Leave::DIG) => (false, false),
            _ if !species.needs_pick() => (true, true),
            Some(welded) => (self[welded].kind.is_pick(), self[welded].kind.is_axe()),
            None => (
                has_tool(ObjectKind::PickAxe, ObjectKind::DwarvishMattock),
                has_tool(ObjectKind::Axe, ObjectKind::BattleAxe),
            ),
        };
        if it.confused {
            leave = (leave | Leave::HERO | Leave::MONSTERS | Leave::PETS | Leave::TRAPS)
                - Leave::OFF_LINE;
        }
        if it.blind {
            leave |= Leave::SCARY;
        }
        Gait {
            leave,
            needs_water: eel,
            crosses_water: airborne && !self.on_level(Landmark::Water) || species.swims() && !eel,
            crosses_lava: (airborne || species.likes_lava()) && species != Species::FloatingEye,
            cuts_rock,
            cuts_trees,
            shuns_gas: !self.is_poison_cloud(it.pos) && !self.is_immune_to_gas(monster.into()),
        }
    }

    fn terrain_admits(&self, monster: MonsterId, gait: Gait, to: Pos) -> bool {
        let it = &self[monster];
        let (species, from, cell, leave) = (it.species, it.pos, self[to], gait.leave);
        let owned = |pos| {
            self.room_of_kind_at(pos, RoomKind::Temple).is_some() || self.shop_at(pos).is_some()
        };
        let passable = match cell.terrain {
            terrain if terrain.is_obstructed() => {
                let digs = if terrain == Terrain::Tree
                    || terrain == Terrain::Stone && self.level.flags.arboreal
                {
                    gait.cuts_trees
                } else {
                    gait.cuts_rock
                };
                let respectful =
                    gait.cuts_rock && !species.is_mindless() && (it.peaceful || it.is_tame());
                (leave.contains(Leave::WALLS) && self.may_pass_wall(to) || digs && self.may_dig(to))
                    && !(respectful && owned(to) && !owned(from))
            }
            Terrain::Water => species.swims(),
            Terrain::LavaWall => leave.contains(Leave::WALLS),
            Terrain::IronBars => {
                leave.contains(Leave::BARS)
                    && !(cell.is_undiggable()
                        && (species.deals(DamageKind::Rust) || species.deals(DamageKind::Corrode)))
            }
            Terrain::Door => {
                let barred = cell.door().contains(DoorState::CLOSED)
                    && !leave.contains(Leave::OPEN_DOORS)
                    || cell.door().contains(DoorState::LOCKED)
                        && !leave.contains(Leave::UNLOCK_DOORS);
                !barred
                    || (species.is_amorphous() || self.can_fog(monster))
                        && self.engulfer() != Some(monster)
                    || leave.intersects(Leave::WALLS | Leave::SMASH_DOORS)
                    || gait.cuts_rock
                    || gait.cuts_trees
            }
            _ => true,
        };
        let framed = |pos: Pos| {
            self[pos].has_intact_door()
                || self.terrain(pos).is_door() && self.on_level(Landmark::Rogue)
        };
        let cut_off = from.is_diagonal_to(to)
            && (species == Species::GridBug
                || framed(from)
                || framed(to)
                || self.crosses_worm(from, to)
                    && self.monster_at(to).is_none()
                    && !self.hero_at(to));
        passable
            && !cut_off
            && !(gait.shuns_gas && self.is_poison_cloud(to))
            && (gait.crosses_water || self.is_pool(to) == gait.needs_water)
            && (gait.crosses_lava || !self.is_lava(to))
    }

    /// What it would take to step to a square, if the monster has leave for all of it.
    fn price_of_step(&mut self, monster: MonsterId, leave: Leave, to: Pos) -> Option<Leave> {
        let Monster { species, pos: from, target, .. } = self[monster];
        let sighted = self.has_eyes_for_hero(monster);
        let mut takes = Leave::empty();
        let mut require = |need: Leave, allowed: bool| {
            takes |= need;
            allowed.then_some(())
        };
        let feared = if self.displaced() && sighted && target == to { self.hero.pos } else { to };
        if self.is_scary(feared, monster) {
            require(Leave::SCARY, leave.contains(Leave::SCARY))?;
        }
        if self.hero_at(to) || to == target {
            if self.hero_at(to) && target != to {
                self[monster].target = to;
            }
            require(Leave::HERO, leave.contains(Leave::HERO))?;
        } else {
            if let Some(other) = self.monster_at(to) {
                let grudge = self.has_grudge(monster, other);
                if !grudge && !leave.contains(Leave::MONSTERS) {
                    require(Leave::DISPLACE, self.can_barge_past(monster, other))?;
                } else {
                    require(
                        Leave::MONSTERS,
                        grudge || leave.contains(Leave::PETS) || !self[other].is_tame(),
                    )?;
                }
            }
            let in_temple = |pos| self.room_of_kind_at(pos, RoomKind::Temple).is_some();
            if self.level.flags.has_temple
                && in_temple(to)
                && !in_temple(from)
                && self.is_heros_sanctuary(to)
            {
                require(Leave::SANCTUARY, leave.contains(Leave::SANCTUARY))?;
            }
        }
        if self.kind_at(ObjectKind::CloveOfGarlic, to).is_some() {
            require(Leave::NO_GARLIC, !leave.contains(Leave::NO_GARLIC))?;
        }
        if self.boulder_at(to) {
            require(Leave::BOULDERS, leave.contains(Leave::BOULDERS))?;
        }
        if sighted && to.in_line_with(self[monster].target) {
            require(Leave::OFF_LINE, !leave.contains(Leave::OFF_LINE))?;
        }
        let tight = from.is_diagonal_to(to)
            && [Pos::new(from.x, to.y), Pos::new(to.x, from.y)]
                .into_iter()
                .all(|side| self.is_impassable_for(species, side));
        if tight && self.squeeze_problem(monster.into()).is_some() {
            return None;
        }
        if let Some(trap) = self.trap_at(to) {
            if trap.fixed_destination().is_some() && self.level.monsters.hero_tracks.contains(&to) {
                require(Leave::TRAPS, true)?;
            } else if !self.is_harmless_trap(monster, trap.kind) {
                require(
                    Leave::TRAPS,
                    leave.contains(Leave::TRAPS) || !self[monster].knows_trap(trap.kind),
                )?;
            }
        }
        Some(takes)
    }

    fn list_openings(&mut self, monster: MonsterId, gait: Gait) -> Vec<Opening> {
        let from = self[monster].pos;
        from.around(1)
            .filter_map(|pos| {
                (pos != from && self.terrain_admits(monster, gait, pos)).then_some(())?;
                Some(Opening { pos, takes: self.price_of_step(monster, gait.leave, pos)? })
            })
            .collect()
    }
}

impl Game<'_> {
    #[doc(alias = "mon_allowflags")]
    pub(crate) fn leave_of(&mut self, monster: MonsterId) -> Leave {
        let provoked = self.yields_to_conflict(monster);
        let it = &self[monster];
        let (species, friendly) = (it.species, it.peaceful || it.is_tame());
        let slips_through = self.hero.stuck_to != Some(monster)
            || self.hero.form.is_unsolid()
            || self.hero.form.is_tiny();
        [
            (Leave::MONSTERS | Leave::TRAPS, it.is_tame()),
            (Leave::HERO, !friendly || provoked),
            (
                Leave::SANCTUARY,
                friendly || it.is_priest || species.is_minion() || species.is_rider(),
            ),
            (
                Leave::SCARY,
                friendly
                    || it.is_priest
                    || it.is_shopkeeper
                    || species.is_human()
                    || species == Species::Minotaur,
            ),
            (Leave::WALLS | Leave::BOULDERS, species.passes_walls()),
            (Leave::BOULDERS, species.throws_rocks() || self.can_break_boulder(monster)),
            (Leave::DIG, self.is_tunneller(monster) && !self.prefers_weapon_to_pick(monster)),
            (Leave::SMASH_DOORS, species.is_giant()),
            (Leave::OPEN_DOORS, !species.cannot_wield()),
            (Leave::UNLOCK_DOORS, self.can_unlock_doors(monster)),
            (Leave::BARS, species.passes_bars() && slips_through),
            (Leave::OFF_LINE, species.is_unicorn() && !self.is_barred_from_teleport(monster)),
            (
                Leave::NO_GARLIC,
                species.is_undead() && !species.is_noncorporeal() || it.is_vampshifter(),
            ),
        ]
        .into_iter()
        .filter_map(|(leave, granted)| granted.then_some(leave))
        .collect()
    }

    #[doc(alias = "mfndpos")]
    pub(crate) fn openings_for(&mut self, monster: MonsterId, leave: Leave) -> Vec<Opening> {
        let search = |game: &mut Self| {
            let gait = game.gait_of(monster, leave);
            let openings = game.list_openings(monster, gait);
            let stranded =
                openings.is_empty() && gait.needs_water && !game.is_pool(game[monster].pos);
            if stranded {
                game.list_openings(monster, Gait { needs_water: false, ..gait })
            } else {
                openings
            }
        };
        self.span_with("mfndpos", search, |openings| Some(openings.len() as i32))
    }

    /// Whether swapping places with another monster would land it somewhere bad.
    #[doc(alias = "undesirable_disp")]
    pub(crate) fn is_poor_swap(&mut self, monster: MonsterId, to: Pos) -> bool {
        let trap = self.trap_at(to);
        let hazard = if self[monster].is_tame() && !self[monster].is_minion {
            trap.is_some_and(|trap| trap.seen && !self.one_in(40)) || self.has_cursed_object_at(to)
        } else {
            trap.is_some_and(|trap| !self.one_in(40) && self[monster].knows_trap(trap.kind))
        };
        hazard || !self.accessible(to) && !(self.is_pool(to) && self.is_pool(self[monster].pos))
    }

    /// Whether barging past another monster is the shortest way to a goal.
    #[doc(alias = "should_displace")]
    pub(crate) fn barging_pays(
        &mut self,
        monster: MonsterId,
        openings: &[Opening],
        goal: Pos,
    ) -> bool {
        let (mut barging, mut walking) = (i32::MAX, i32::MAX);
        for opening in openings {
            let barges =
                opening.takes.contains(Leave::DISPLACE) && !self.is_poor_swap(monster, opening.pos);
            let best = if barges { &mut barging } else { &mut walking };
            *best = opening.pos.distance_squared(goal).min(*best);
        }
        barging < walking
    }

    /// Whether a friendly monster keeps off the square that the hero has just kicked.
    #[doc(alias = "m_avoid_kicked_loc")]
    pub(crate) fn avoids_kick(&self, monster: MonsterId, pos: Pos) -> bool {
        self.command.kicked == Some(pos)
            && self.is_considerate(monster)
            && !self[monster].blind
            && self.next_to_hero(pos)
    }

    pub(crate) fn is_considerate(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        (it.peaceful || it.is_tame()) && !it.confused && !it.stunned && !self.causing_conflict()
    }
}
