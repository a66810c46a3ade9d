//! Whether a trap goes off under the hero or a monster, and who need not fear it.

use crate::prelude::*;

/// What has become of a monster that met a trap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrapOutcome {
    #[doc(alias = "Trap_Effect_Finished")]
    Free,
    #[doc(alias = "Trap_Caught_Mon")]
    Caught,
    #[doc(alias = "Trap_Killed_Mon")]
    Killed,
    #[doc(alias = "Trap_Moved_Mon")]
    Moved,
}

const HALLUCINATED: [&str; 51] = [
    "bottomless pit",
    "polymorphism trap",
    "devil teleporter",
    "falling boulder trap",
    "anti-anti-magic field",
    "weeping gas trap",
    "queasy board",
    "electrified web",
    "owlbear trap",
    "sand mine",
    "vacillating triangle",
    "death trap",
    "disintegration trap",
    "ice trap",
    "monochrome trap",
    "axeblade trap",
    "pool of boiling oil",
    "pool of quicksand",
    "field of caltrops",
    "buzzsaw trap",
    "spiked floor",
    "revolving wall",
    "uneven floor",
    "finger trap",
    "jack-in-a-box",
    "yellow snow",
    "booby trap",
    "rat trap",
    "poisoned nail",
    "snare",
    "whirlpool",
    "trip wire",
    "roach motel (tm)",
    "negative space",
    "tensor field",
    "singularity",
    "imperial fleet",
    "black hole",
    "thermal detonator",
    "event horizon",
    "entoptic phenomenon",
    "sweet-smelling gas vent",
    "phone booth",
    "exploding runes",
    "never-ending elevator",
    "slime pit",
    "warp zone",
    "illusory floor",
    "pile of poo",
    "honey trap",
    "tourist trap",
];

impl TrapKind {
    #[doc(alias = "floor_trigger")]
    fn is_underfoot(self) -> bool {
        self.index() <= Self::TrapDoor.index()
    }
}

impl Trap {
    /// "your" for the hero's own work, and otherwise "a".
    pub(crate) fn a_or_your(self) -> &'static str {
        if self.made_by_hero { "your" } else { "a" }
    }

    pub(crate) fn the_or_your(self) -> &'static str {
        if self.made_by_hero { "your" } else { "the" }
    }
}

impl Trigger {
    pub(super) fn forces_hero(self) -> bool {
        self.intersects(Self::FORCED | Self::FAILED_UNTRAP)
    }
}

impl Species {
    /// Whether jaws and strands close on nothing solid.
    pub(super) fn is_too_fluid_to_hold(self) -> bool {
        self.is_amorphous() || self.is_whirly() || self.is_unsolid()
    }

    pub(super) fn is_safe_from_bear_traps(self) -> bool {
        self.size <= BodySize::Small || self.is_too_fluid_to_hold()
    }

    pub(super) fn passes_webs(self) -> bool {
        self.is_too_fluid_to_hold() || self.is_flaming() || self == Species::GelatinousCube
    }

    #[doc(alias = "m_easy_escape_pit")]
    pub(super) fn leaves_pits_easily(self) -> bool {
        self == Species::PitFiend || self.size >= BodySize::Huge
    }
}

impl State {
    #[doc(alias = "check_in_air")]
    fn passes_over_floor(&self, actor: Actor, trigger: Trigger) -> bool {
        let (floats, flies) = match actor {
            Actor::Hero => (self.levitating(), self.flying()),
            Actor::Monster(it) => (self[it].species.floats(), self.data_of(it).flies()),
        };
        trigger.contains(Trigger::HURTLING)
            || floats
            || flies && !trigger.intersects(Trigger::PLUNGE | Trigger::SITTING)
    }

    #[doc(alias = "m_harmless_trap")]
    pub(crate) fn is_harmless_trap(&self, monster: MonsterId, kind: TrapKind) -> bool {
        let (species, sokoban) = (self[monster].species, self.level.flags.sokoban_rules);
        if !sokoban
            && kind.is_underfoot()
            && self.passes_over_floor(monster.into(), Trigger::empty())
        {
            return true;
        }
        match kind {
            TrapKind::BearTrap => species.is_safe_from_bear_traps(),
            TrapKind::SleepingGas => {
                self.resists_sleep(monster) || self.is_defended(monster, DamageKind::Sleep)
            }
            TrapKind::Rust => species != Species::IronGolem,
            TrapKind::Fire => {
                self.resists_fire(monster) || self.is_defended(monster, DamageKind::Fire)
            }
            TrapKind::Web => species.is_too_fluid_to_hold() || species.spins_webs(),
            TrapKind::AntiMagic => {
                self.resists_magic(monster) || self.is_defended(monster, DamageKind::MagicMissile)
            }
            TrapKind::Statue | TrapKind::Magic | TrapKind::VibratingSquare => true,
            _ => kind.is_pit_or_hole() && species.clings() && !sokoban,
        }
    }

    /// Whether the player can tell that a kind of trap will do the hero no harm.
    #[doc(alias = "immune_to_trap")]
    pub(crate) fn is_clearly_immune_to(&self, kind: TrapKind) -> bool {
        use TrapKind::*;
        let form = self.hero.form;
        let aloft = form.floats()
            || form.flies()
            || form.clings() && self.has_ceiling()
            || self.levitating()
            || self.flying();
        let is_rusting = |&object: &ObjectId| {
            let worn = &self.objects.worn;
            self.is_rustprone(object)
                && !self[object].worn.is_empty()
                && worn.quiver != Some(object)
                && (worn.alternate != Some(object) || self.hero.two_weapons)
        };
        match kind {
            BearTrap => form.is_safe_from_bear_traps() || aloft,
            SqueakyBoard | LandMine | RollingBoulder => aloft,
            Hole | TrapDoor | Pit | SpikedPit => aloft && !self.level.flags.sokoban_rules,
            SleepingGas => form.is_breathless(),
            Teleport | LevelTeleport => self.in_endgame(),
            Web => form.spins_webs() || form.passes_webs(),
            Rust => form != Species::IronGolem && !self.inventory().iter().any(is_rusting),
            VibratingSquare => true,
            _ => false,
        }
    }

    /// Whether two neighbouring pits open into each other.
    #[doc(alias = "conjoined_pits")]
    pub(crate) fn pits_are_joined(&self, one: Pos, other: Pos) -> bool {
        let opens = |from: Pos, to: Pos| {
            self.pit_at(from)
                .zip((to - from).signum().compass_index())
                .is_some_and(|(pit, point)| pit.conjoined & 1 << point != 0)
        };
        opens(one, other) && opens(other, one)
    }

    /// Whether the hero has just walked along the bottom from one pit into this one.
    pub(super) fn came_through_joined_pit(&self, pos: Pos) -> bool {
        self.trapped_in(Trapped::Pit) && self.pits_are_joined(pos, self.hero.previous_pos)
    }

    #[doc(alias = "adj_nonconjoined_pit")]
    pub(super) fn came_from_next_pit(&self, pos: Pos) -> bool {
        self.trapped_in(Trapped::Pit)
            && self.pit_at(self.hero.previous_pos).is_some()
            && self.pit_at(pos).is_some()
            && self.hero.direction.compass_index().is_some()
    }

    #[doc(alias = "uteetering_at_seen_pit")]
    pub(crate) fn at_edge_of_pit(&self) -> bool {
        self.pit_at(self.hero.pos).is_some_and(|pit| pit.seen) && !self.trapped_in(Trapped::Pit)
    }

    #[doc(alias = "uescaped_shaft")]
    pub(crate) fn at_edge_of_shaft(&self) -> bool {
        self.seen_trap_at(self.hero.pos).is_some_and(|trap| trap.kind.is_hole())
    }

    pub(crate) fn is_aloft(&self) -> bool {
        self.levitating() || self.flying()
    }

    pub(crate) fn at_edge_of_drop(&self) -> bool {
        self.at_edge_of_pit() || self.at_edge_of_shaft()
    }

    pub(super) fn outcome_for(&self, monster: MonsterId) -> TrapOutcome {
        match (self[monster].is_dead(), self[monster].trapped) {
            (true, _) => TrapOutcome::Killed,
            (_, true) => TrapOutcome::Caught,
            _ => TrapOutcome::Free,
        }
    }
}

impl Game<'_> {
    /// The name of a kind of trap as the hero takes it to be.
    #[doc(alias = "trapname")]
    pub(crate) fn trap_name(&mut self, kind: TrapKind) -> String {
        if !self.hallucinating() {
            return kind.name().into();
        }
        let real = TrapKind::COUNT as i32 + 1;
        let drawn = self.display_rn2(real + HALLUCINATED.len() as i32 + 1);
        if drawn < real {
            return TrapKind::from_number(drawn).unwrap_or(kind).name().into();
        } else if let Some(&name) = HALLUCINATED.get((drawn - real) as usize) {
            return name.into();
        }
        let role = self.hero.role;
        let female = if self.polymorphed() { self.hero.natural_female } else { self.hero.female };
        let title =
            if self.one_in(3) { role.rank(self.hero.level, female) } else { role.name(female) };
        format!("{title} trap").to_lowercase()
    }

    #[doc(alias = "seetrap")]
    pub(crate) fn see_trap(&mut self, pos: Pos) {
        if self.trap_at(pos).is_some_and(|trap| !trap.seen) {
            self.update_trap(pos, |trap| trap.seen = true);
            self.redraw(pos);
        }
    }

    /// Makes a trap known even to a blind hero.
    #[doc(alias = "feeltrap")]
    pub(crate) fn feel_trap(&mut self, pos: Pos) {
        self.update_trap(pos, |trap| trap.seen = true);
        if let Some(trap) = self.trap_at(pos) {
            self.map_trap(trap, Note::Show);
            self.redraw(pos);
        }
    }

    /// Deletes a trap and redraws its square.
    pub(crate) fn remove_trap(&mut self, pos: Pos) {
        self.delete_trap(pos);
        self.redraw(pos);
    }

    /// Deletes a trap that is part of the floor, and frees whoever is in it.
    #[doc(alias = "delfloortrap")]
    pub(crate) fn delete_floor_trap(&mut self, pos: Pos) -> bool {
        use TrapKind::*;
        let in_floor = |kind: TrapKind| {
            kind.is_pit_or_hole()
                || matches!(
                    kind,
                    SqueakyBoard
                        | BearTrap
                        | LandMine
                        | Fire
                        | Teleport
                        | LevelTeleport
                        | Web
                        | Magic
                        | AntiMagic
                )
        };
        if !self.trap_kind_at(pos).is_some_and(in_floor) {
            return false;
        }
        if !self.hero_at(pos) {
            self.free_monster_at(pos);
        } else if !self.trapped_in(Trapped::BuriedBall) {
            self.release_from_trap(true);
        }
        self.delete_trap(pos);
        true
    }

    pub(crate) fn free_monster_at(&mut self, pos: Pos) {
        if let Some(monster) = self.monster_at(pos) {
            self[monster].trapped = false;
        }
    }

    /// Sets off the trap on a square, if there is one, against the hero.
    #[doc(alias = "dotrap")]
    pub(crate) fn spring_trap(&mut self, pos: Pos, mut trigger: Trigger) {
        let Some(trap) = self.trap_at(pos) else { return };
        self.interrupt();
        if trap.fixed_destination().is_some() {
            trigger |= Trigger::FORCED;
        }
        if self.level.flags.sokoban_rules && trap.kind.is_pit_or_hole() {
            say!(
                self,
                "Air currents pull you down into {} {}!",
                trap.a_or_your(),
                trap.kind.name()
            );
        } else if !trigger.forces_hero() && self.hero_avoids_trap(trap, trigger) {
            return;
        }
        if let Some(steed) = self.hero.steed {
            self[steed].learn_trap(trap.kind);
        }
        self.let_monsters_see_trap(trap);
        self.trap_strikes_hero(trap, trigger);
    }

    fn hero_avoids_trap(&mut self, trap: Trap, trigger: Trigger) -> bool {
        let kind = trap.kind;
        let article =
            if kind == TrapKind::Arrow && !trap.made_by_hero { "an" } else { trap.a_or_your() };
        if kind.is_underfoot() && self.passes_over_floor(Actor::Hero, trigger) {
            if trap.seen {
                say!(
                    self,
                    "You {} over {article} {}.",
                    self.hero_locomotion("step"),
                    self.trap_name(kind)
                );
            }
            return true;
        }
        let escapes = trap.seen
            && !self.fumbling()
            && !kind.is_indestructible()
            && kind != TrapKind::AntiMagic
            && !trigger.intersects(Trigger::BUNGLED | Trigger::PLUNGE)
            && !self.came_through_joined_pit(trap.pos)
            && !self.came_from_next_pit(trap.pos)
            && (self.one_in(5) || kind.is_pit() && self.hero.form.clings());
        if escapes {
            say!(self, "You escape {article} {}.", self.trap_name(kind));
        }
        escapes
    }

    /// Lets a monster set off the trap that it stands on, or struggle with the one it is in.
    #[doc(alias = "mintrap")]
    pub(crate) fn monster_meets_trap(&mut self, monster: MonsterId) -> TrapOutcome {
        self.monster_springs_trap(monster, Trigger::empty())
    }

    #[doc(alias = "mintrap")]
    pub(crate) fn monster_springs_trap(
        &mut self,
        monster: MonsterId,
        mut trigger: Trigger,
    ) -> TrapOutcome {
        let Some(trap) = self.trap_at(self[monster].pos) else {
            self[monster].trapped = false;
            return TrapOutcome::Free;
        };
        if self[monster].trapped {
            self.monster_struggles_in_trap(monster, trap);
            return self.outcome_for(monster);
        }
        if trap.fixed_destination().is_some() {
            trigger |= Trigger::FORCED;
        }
        if self.monster_avoids_trap(monster, trap, trigger) {
            return TrapOutcome::Free;
        }
        self[monster].learn_trap(trap.kind);
        self.let_monsters_see_trap(trap);
        if trap.made_by_hero && self.rnl(5) != 0 {
            self.anger(monster, false);
        }
        let outcome = self.trap_strikes_monster(monster, trap, trigger);
        if self.outcome_for(monster) == TrapOutcome::Caught {
            let was_spotted = self.can_spot(monster);
            self.maybe_unhide_at(self[monster].pos);
            if !was_spotted && self.can_see_monster(monster) {
                say_at!(self, monster, "{} appears.", self.a_monster_cap(monster));
            }
        }
        outcome
    }

    fn monster_avoids_trap(&mut self, monster: MonsterId, trap: Trap, trigger: Trigger) -> bool {
        let kind = trap.kind;
        let pulled_in =
            self.level.flags.sokoban_rules && kind.is_pit_or_hole() && !trap.made_by_hero;
        if self.hero.steed == Some(monster) || pulled_in || trigger.contains(Trigger::FORCED) {
            return false;
        }
        let is_known = self[monster].knows_trap(kind)
            || kind == TrapKind::Hole && !self[monster].species.is_mindless();
        kind.is_underfoot() && self.passes_over_floor(monster.into(), trigger)
            || is_known && !self.one_in(4) && !trigger.contains(Trigger::BUNGLED)
    }

    fn monster_struggles_in_trap(&mut self, monster: MonsterId, trap: Trap) {
        let Trap { pos, kind, .. } = trap;
        let (seen, species) = (self.can_see_monster(monster), self[monster].species);
        let grips = matches!(kind, TrapKind::BearTrap | TrapKind::Web);
        if seen && self.can_see(pos) && (kind.is_pit() || grips || kind == TrapKind::Hole) {
            self.see_trap(pos);
        }
        if self.one_in(40) || kind.is_pit() && species.leaves_pits_easily() {
            if kind.is_pit() && self.kind_at(ObjectKind::Boulder, pos).is_some() {
                if self.one_in(2) {
                    self[monster].trapped = false;
                    self.report_if(seen, monster, "pulls free...");
                    self.fill_pit(pos);
                }
                return;
            }
            if seen && kind.is_pit() {
                say_at!(
                    self,
                    monster,
                    "{} climbs {}out of the pit.",
                    self.name_cap(monster),
                    if species.leaves_pits_easily() { "easily " } else { "" }
                );
            } else if seen && grips {
                say_at!(
                    self,
                    monster,
                    "{} pulls free of the {}.",
                    self.name_cap(monster),
                    self.trap_name(kind)
                );
            }
            self[monster].trapped = false;
        } else if species.is_metallivorous() && kind == TrapKind::BearTrap {
            self.report_if(seen, monster, "eats a bear trap!");
            self.delete_trap(pos);
            self[monster].eating_turns = 5;
            self[monster].trapped = false;
        } else if species.is_metallivorous() && kind == TrapKind::SpikedPit {
            self.report_if(seen, monster, "munches on some spikes!");
            self.update_trap(pos, |trap| trap.kind = TrapKind::Pit);
            self[monster].eating_turns = 5;
        }
    }

    /// Punishes a breach of Sokoban's rules.
    pub(crate) fn sokoban_guilt(&mut self) {
        if self.level.flags.sokoban_rules {
            self.hero.conduct.sokoban_cheats += 1;
            self.change_luck(-1);
        }
    }
}
