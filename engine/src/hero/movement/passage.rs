//! Whether the terrain lets the hero take a step.

use crate::prelude::*;

/// Why a step is being considered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Probe {
    /// It is being taken, with messages, and doors and boulders are dealt with.
    #[doc(alias = "DO_MOVE")]
    Move,
    #[doc(alias = "TEST_MOVE")]
    Test,
    /// As part of a journey, on which doors will be opened.
    #[doc(alias = "TEST_TRAV")]
    Travel,
    /// To learn whether only a known trap or liquid stands in the way.
    #[doc(alias = "TEST_TRAP")]
    Hazard,
}

/// Why someone cannot slip diagonally between two obstacles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Squeeze {
    TooLarge,
    TooLaden,
    Sokoban,
}

impl State {
    #[doc(alias = "bad_rock")]
    pub(crate) fn is_impassable_for(&self, species: Species, pos: Pos) -> bool {
        self.level.flags.sokoban_rules && self.boulder_at(pos)
            || self[pos].terrain.is_obstructed()
                && !(species.tunnels() && !species.needs_pick() && self.may_dig(pos))
                && !(species.passes_walls() && self.may_pass_wall(pos))
    }

    /// Whether a diagonal step leads between two obstacles.
    pub(crate) fn is_tight_for(&self, species: Species, from: Pos, to: Pos) -> bool {
        from.is_diagonal_to(to)
            && self.is_impassable_for(species, Pos::new(from.x, to.y))
            && self.is_impassable_for(species, Pos::new(to.x, from.y))
    }

    #[doc(alias = "cant_squeeze_thru")]
    pub(crate) fn squeeze_problem(&self, actor: Actor) -> Option<Squeeze> {
        let species = self.species_of(actor);
        if if actor.is_hero() { self.phasing() } else { species.passes_walls() } {
            return None;
        }
        let pliant = species.is_amorphous()
            || species.is_whirly()
            || species.is_noncorporeal()
            || species.is_slithy()
            || actor.monster().is_some_and(|it| self[it].is_vampshifter() && self.can_fog(it));
        let load = actor.monster().map_or_else(|| self.carried_weight(), |it| self.load_of(it));
        if species.is_big() && !pliant {
            Some(Squeeze::TooLarge)
        } else if load > 600 {
            Some(Squeeze::TooLaden)
        } else {
            (actor.is_hero() && self.level.flags.sokoban_rules).then_some(Squeeze::Sokoban)
        }
    }

    #[doc(alias = "doorless_door")]
    pub(crate) fn is_open_doorway(&self, pos: Pos) -> bool {
        self[pos].terrain.is_door()
            && !self[pos].has_intact_door()
            && !self.on_level(Landmark::Rogue)
    }

    pub(super) fn eats_rock(&self) -> bool {
        self.hero.form.tunnels() && !self.hero.form.needs_pick()
    }

    pub(super) fn hero_oozes(&self) -> bool {
        self.hero.form.is_amorphous() && self.can_ooze(Actor::Hero)
    }
}

impl Game<'_> {
    #[doc(alias = "test_move")]
    pub(crate) fn test_step(&mut self, from: Pos, step: Direction, probe: Probe) -> bool {
        self.command.door_opened = false;
        let to = from + step;
        if !to.on_map() || !self.may_enter(to, step, probe) || !self.fits_between(from, to, probe) {
            return false;
        }
        if self.command.pace == Pace::Travel
            && probe != Probe::Move
            && !self.hero_at(to)
            && self.is_known_hazard(to)
        {
            return probe == Probe::Hazard;
        }
        if probe == Probe::Hazard {
            return false;
        }
        if step.is_diagonal()
            && !self.phasing()
            && self[from].terrain.is_door()
            && (!self.is_open_doorway(from)
                || self.shop_at(to).is_some() && self.shopkeeper_blocks_entry(to))
        {
            self.mention(probe, "You can't move diagonally out of an intact doorway.");
            return false;
        }
        let ignores_boulders = self.phasing() && !self.level.flags.sokoban_rules;
        !self.boulder_at(to) || ignores_boulders || self.gets_past_boulder(from, to, probe)
    }

    fn tell(&mut self, probe: Probe, message: &str) {
        if probe == Probe::Move {
            self.say(message);
        }
    }

    fn mention(&mut self, probe: Probe, message: &str) {
        if self.options.mention_walls {
            self.tell(probe, message);
        }
    }

    fn grope(&mut self, probe: Probe, pos: Pos) {
        if probe == Probe::Move && self.blind() {
            self.feel_square(pos);
        }
    }

    fn may_enter(&mut self, to: Pos, step: Direction, probe: Probe) -> bool {
        let terrain = self[to].terrain;
        if terrain.is_obstructed() || terrain == Terrain::IronBars {
            self.grope(probe, to);
            return self.phasing() && self.may_pass_wall(to) || self.gets_through_rock(to, probe);
        }
        if self.closed_door(to) {
            self.grope(probe, to);
            if self.phasing() {
                return true;
            } else if self.hero_oozes() {
                self.tell(probe, "You ooze under the door.");
                return true;
            } else if self.underwater() {
                self.tell(probe, "There is an obstacle there.");
                return false;
            } else if self.eats_rock() {
                return probe != Probe::Move || !self.still_chewing(to);
            } else if probe == Probe::Move {
                self.walk_into_door(to, step);
            }
            if matches!(probe, Probe::Move | Probe::Test) {
                return false;
            }
        }
        if terrain.is_door() && step.is_diagonal() && !self.phasing() && self.doorway_is_narrow(to)
        {
            self.grope(probe, to);
            if self.underwater() || self.options.mention_walls {
                self.tell(probe, "You can't move diagonally into an intact doorway.");
            }
            return false;
        }
        true
    }

    fn doorway_is_narrow(&mut self, door: Pos) -> bool {
        !self.is_open_doorway(door)
            || self.shop_at(door).is_some() && self.shopkeeper_blocks_door(door)
    }

    fn gets_through_rock(&mut self, to: Pos, probe: Probe) -> bool {
        let form = self.hero.form;
        if self.underwater() {
            self.tell(probe, "There is an obstacle there.");
            return false;
        }
        if self[to].terrain == Terrain::IronBars {
            let gnaws = form.deals(DamageKind::Rust)
                || form.deals(DamageKind::Corrode)
                || form.is_metallivorous();
            if probe == Probe::Move && gnaws && self.still_chewing(to) {
                return false;
            }
            let passes = self.phasing() || form.passes_bars();
            if !passes {
                self.mention(probe, "You cannot pass through the bars.");
            }
            return passes;
        }
        if self.eats_rock() {
            return probe != Probe::Move || !self.still_chewing(to);
        }
        if probe != Probe::Move {
            return false;
        }
        let digs = self.options.autodig && !self.running() && !self.command.no_pickup;
        if let Some(pick) = self.objects.worn.weapon.filter(|&it| digs && self[it].kind.is_pick()) {
            self.dig_ahead(pick);
        } else if self[to].terrain == Terrain::DrawbridgeWall {
            self.say("That drawbridge is up!");
        } else if self.phasing() && self.in_sokoban() {
            self.say("The Sokoban walls resist your ability.");
        } else if self.options.mention_walls {
            self.locate(to);
            match self.terrain_glyph(to).symbol() {
                Some(MapSymbol::Stone) | None => self.say("It's solid stone."),
                Some(symbol) => say!(self, "It's {}.", an(symbol.meaning())),
            }
        }
        false
    }

    fn walk_into_door(&mut self, door: Pos, step: Direction) {
        if self.hero.form.is_amorphous() {
            self.say("You try to ooze under the door, but can't squeeze your possessions through.");
        }
        let clumsy = self.stunned() || self.fumbling();
        if self.options.autoopen && !self.running() && !self.confused() && !clumsy {
            let origin = self.hero.pos;
            let will_kick = self.open_command(Some(door)) == CommandResult::Free
                && self.peek_queued() == Some(Queued::Command(Command::Kick));
            self.command.door_opened = will_kick || !self.closed_door(door);
            self.turn.took_time = self.hero.pos != origin;
        } else if step.is_diagonal() {
        } else if clumsy || self.blind() || self.attribute(Attribute::Dexterity) < 10 {
            if let Some(steed) = self.hero.steed {
                say!(self, "You can't lead {} through that closed door.", self.your_monster(steed));
            } else {
                self.say("Ouch!  You bump into a door.");
                self.abuse(Attribute::Dexterity);
            }
            (self.command.door_opened, self.turn.took_time) = (true, true);
            self.interrupt();
        } else {
            self.say("That door is closed.");
        }
    }

    fn fits_between(&mut self, from: Pos, to: Pos, probe: Probe) -> bool {
        if self.is_tight_for(self.hero.form, from, to) {
            let Some(problem) = self.squeeze_problem(Actor::Hero) else { return true };
            let message = match problem {
                Squeeze::Sokoban => "You cannot pass that way.",
                Squeeze::TooLaden => "You are carrying too much to get through.",
                Squeeze::TooLarge => "Your body is too large to fit through.",
            };
            self.tell(probe, message);
            return false;
        }
        let crosses = from.is_diagonal_to(to) && self.crosses_worm(from, to);
        if let Some(worm) =
            self.monster_at(Pos::new(from.x, to.y)).filter(|_| crosses && probe == Probe::Move)
        {
            say!(self, "{} is in your way.", capitalize(self.your_monster(worm)));
        }
        !crosses
    }

    fn gets_past_boulder(&mut self, from: Pos, to: Pos, probe: Probe) -> bool {
        let sokoban = self.level.flags.sokoban_rules;
        if probe != Probe::Travel
            && self.command.pace >= Pace::Rush
            && !(self.blind() || self.hallucinating() || self.could_share_with_boulder(to))
        {
            if probe == Probe::Move && self.options.mention_walls {
                say_at!(self, to, "A boulder blocks your path.");
            }
            return false;
        }
        match probe {
            Probe::Move if self.eats_rock() && !sokoban => !self.still_chewing(to),
            Probe::Move => self.push_boulders(),
            Probe::Travel => {
                let carries = |kind| self.carrying(kind).is_some();
                let can_break = self.eats_rock()
                    || carries(ObjectKind::PickAxe)
                    || carries(ObjectKind::DwarvishMattock)
                    || carries(ObjectKind::WandOfDigging)
                        && !self.kind_known(ObjectKind::WandOfDigging);
                !sokoban
                    && (!self.boulder_at(from) || self.could_share_with_boulder(from) || can_break)
            }
            _ => true,
        }
    }

    /// Whether the hero could get onto a neighbouring square, as when crawling out of water.
    #[doc(alias = "crawl_destination")]
    pub(crate) fn can_crawl_to(&mut self, pos: Pos) -> bool {
        let here = self.hero.pos;
        self.suits(pos, Occupant::Hero, Siting::empty())
            && (!here.is_diagonal_to(pos)
                || !self.hero_moves_straight_only()
                    && (self.phasing()
                        || !(self[pos].terrain.is_door() && self.doorway_is_narrow(pos)
                            || self.is_tight_for(self.hero.form, here, pos)
                                && self.squeeze_problem(Actor::Hero).is_some())))
    }
}
