//! What keeps the hero from going where they mean to.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "carrying_too_much")]
    pub(super) fn is_too_laden_to_move(&mut self) -> bool {
        let burden = self.encumbrance();
        if self[Property::Levitation].blocked.contains(WornMask::SPECIAL) {
            // C lifts the block to weigh the hero, and then works it out again.
            self.settle_levitation_and_flight();
        }
        let faint = if self.polymorphed() { 5 } else { 10 };
        let exhausted = self.current_hp() < faint && self.current_hp() != self.current_max_hp();
        if self.on_level(Landmark::Air) {
            return false;
        } else if burden == Encumbrance::Overloaded {
            self.say("You collapse under your load.");
        } else if burden > Encumbrance::Burdened && exhausted {
            self.say("You don't have enough stamina to move.");
            self.abuse(Attribute::Constitution);
        } else {
            return false;
        }
        self.interrupt();
        true
    }

    #[doc(alias = "air_turbulence")]
    pub(super) fn tumbles_in_air(&mut self) -> bool {
        if !self.on_level(Landmark::Air) || self.one_in(4) || self.hero_airborne() {
            return false;
        }
        match self.rn2(3) {
            0 => {
                self.say("You tumble in place.");
                self.abuse(Attribute::Dexterity);
            }
            1 => self.say("You can't control your movements very well."),
            _ => {
                self.say("It's hard to walk in thin air.");
                self.exercise(Attribute::Dexterity);
            }
        }
        true
    }

    #[doc(alias = "slippery_ice_fumbling")]
    pub(super) fn slip_on_ice(&mut self) {
        let skater = self.hero.steed.map_or(Actor::Hero, Actor::from);
        let species = self.species_of(skater);
        let slippery = self.is_ice(self.hero.pos)
            && !self.hero_airborne()
            && !self.objects.worn.boots.is_some_and(|boots| self.looks(boots, "snow boots"))
            && !self.resists_cold(skater)
            && !(species.floats() || species.clings() || species.is_whirly());
        let odds = if self.cold_resistant() { 3 } else { 2 };
        if !slippery {
            self[Property::Fumbling].intrinsic -= Intrinsic::OUTSIDE;
        } else if self.one_in(odds) {
            self[Property::Fumbling].intrinsic |= Intrinsic::OUTSIDE;
            self[Property::Fumbling].timeout = 1;
        }
    }

    /// Sends a confused hero some other way, and says whether there is none.
    #[doc(alias = "impaired_movement")]
    pub(super) fn staggers_in_vain(&mut self) -> bool {
        if !self.is_impaired_this_time() {
            return false;
        }
        for _ in 0..=50 {
            self.confuse_direction();
            let pos = self.square_ahead();
            if pos.on_map() && !self.is_impassable_for(self.hero.form, pos) {
                return false;
            }
        }
        self.interrupt();
        true
    }

    #[doc(alias = "water_turbulence")]
    pub(super) fn flounders_in_water(&mut self) -> bool {
        if !self.underwater() {
            return false;
        }
        self.water_friction();
        if self.hero.direction != Direction::NONE {
            let pos = self.square_ahead();
            let limit = if self.can_swim() { Encumbrance::Stressed } else { Encumbrance::Burdened };
            let climbing = pos.on_map() && !self.is_pool(pos) && !self.on_level(Landmark::Water);
            if !climbing || self.encumbrance() <= limit {
                return false;
            }
            self.say("You are carrying too much to climb out of the water.");
        }
        self.interrupt();
        true
    }

    #[doc(alias = "escape_from_sticky_mon")]
    pub(super) fn is_held_back(&mut self, target: Pos) -> bool {
        let Some(holder) = self.hero.stuck_to.filter(|&it| self[it].pos != target) else {
            return false;
        };
        if !self.next_to_hero(self[holder].pos) {
            self.set_stuck(None);
        } else if self.hero.form.sticks() {
            self.set_stuck(None);
            say!(self, "You release {}.", self.your_monster(holder));
        } else {
            let odds = if self[holder].paralyzed { 8 } else { 40 };
            let roll = self.rn2(odds);
            if roll == 3 && self[holder].paralyzed {
                (self[holder].paralyzed_turns, self[holder].asleep) = (1, false);
            }
            if roll >= 3
                && (self.causing_conflict() || self[holder].confused || !self[holder].is_tame())
            {
                say!(self, "You cannot escape from {}!", self.your_monster(holder));
                self.interrupt();
                return true;
            }
            self.set_stuck(None);
            say!(self, "You pull free from {}.", self.your_monster(holder));
        }
        false
    }

    /// Says so if the hero's form cannot move at all.
    #[doc(alias = "u_rooted")]
    pub(crate) fn is_rooted(&mut self) -> bool {
        let rooted = self.hero.form.speed == 0;
        if rooted {
            let afloat = self.levitating() || self.on_floorless_level();
            say!(self, "You are rooted {}.", if afloat { "in place" } else { "to the ground" });
            self.interrupt();
        }
        rooted
    }

    /// Says whether the hero may move in spite of the trap.
    #[doc(alias = "trapmove")]
    pub(super) fn struggle_in_trap(&mut self, target: Pos) -> bool {
        let steed = self.hero.steed.map(|steed| self.your_monster(steed));
        let subject = steed
            .as_ref()
            .map_or("You are".to_owned(), |steed| format!("{} is", capitalize(steed)));
        let complain = |game: &mut Self, subject: &str, plight: &str| {
            if game.options.verbose {
                game.say_once(&format!("{subject} {plight}."));
            }
        };
        let by_whom = |own: &str, ridden: &str| match &steed {
            Some(steed) => format!("{} {ridden}.", capitalize(steed)),
            None => format!("You {own}."),
        };
        let wriggle = by_whom("finally wriggle free", "finally lurches free");
        let trap = self.hero.trap_kind;
        match trap {
            Some(Trapped::BearTrap) => {
                complain(self, &subject, "caught in a bear trap");
                if (self.hero.direction.is_diagonal() || self.one_in(5)) && self.loosen_trap() {
                    self.say(&wriggle);
                }
            }
            Some(Trapped::Pit) => self.climb_out_of_pit(),
            Some(Trapped::Web) if self.wields(Artifact::Sting) => {
                self.hero.trap_time = 0;
                self.say("Sting cuts through the web!");
            }
            Some(Trapped::Web) if self.loosen_trap() => {
                self.say(&by_whom("disentangle yourself", "breaks out of the web"));
            }
            Some(Trapped::Web) => complain(self, &subject, "stuck to the web"),
            Some(Trapped::Lava) => {
                complain(self, &subject, "stuck in the lava");
                // The low byte counts the pulls left, and the rest the turns until the hero sinks.
                if !self.is_lava(target) && (self.loosen_trap() || self.hero.trap_time & 0xff == 0)
                {
                    self.hero.trap_time = 0;
                    let act = steed
                        .as_ref()
                        .map_or("pull yourself".to_owned(), |steed| format!("lead {steed}"));
                    say!(self, "You {act} to the edge of the {}.", self.perceived_liquid("lava"));
                }
                self.hero.moved = true;
            }
            Some(Trapped::InFloor) if self.loosen_trap() => self.say(&wriggle),
            Some(Trapped::InFloor) => {
                let plight = format!("stuck in the {}", self.surface(self.hero.pos));
                complain(self, &subject, &plight);
            }
            Some(Trapped::BuriedBall) => {
                if self
                    .buried_ball_near(self.hero.pos)
                    .is_some_and(|ball| self[ball].pos.is_next_to(target))
                {
                    complain(self, "You move", "within the chain's reach");
                    return true;
                } else if self.loosen_trap() {
                    self.say(&by_whom(
                        "finally wrench the ball free",
                        "finally wrenches the ball free",
                    ));
                    self.unearth_ball_as_punishment();
                } else {
                    let both =
                        steed.as_ref().map_or(subject, |steed| format!("You and {steed} are"));
                    complain(self, &both, "chained to the buried ball");
                }
            }
            None => {}
        }
        false
    }

    /// Says whether the hero has come free.
    fn loosen_trap(&mut self) -> bool {
        self.hero.trap_time -= 1;
        self.hero.trap_time == 0
    }
}
