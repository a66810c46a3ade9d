//! Coming off a steed, by choice or otherwise.

use crate::prelude::*;

/// What a rider would rather not land on. Each excludes less than the one before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Avoiding {
    TrapsAndBoulders,
    Boulders,
    Nothing,
}

impl Game<'_> {
    #[doc(alias = "landing_spot")]
    fn find_landing(&mut self, reason: Dismount) -> Option<Pos> {
        let mut steps = Vec::new();
        if let Some(way) =
            self.hero.direction.compass_index().filter(|_| reason == Dismount::Knocked)
        {
            let turns = if self.one_in(2) { [0, 1, 7] } else { [0, 7, 1] };
            steps.extend(turns.map(|turn| Direction::COMPASS[(way + turn) % 8]));
        }
        let favored = steps.clone();
        steps.extend(Direction::COMPASS.into_iter().filter(|step| !favored.contains(step)));
        let care = match reason {
            Dismount::ByChoice if !(self.stunned() || self.confused() || self.fumbling()) => {
                Avoiding::TrapsAndBoulders
            }
            Dismount::ByChoice | Dismount::Knocked => Avoiding::Boulders,
            _ => Avoiding::Nothing,
        };
        let (mut viable, mut best) = (0, None);
        for avoiding in [Avoiding::TrapsAndBoulders, Avoiding::Boulders, Avoiding::Nothing]
            .into_iter()
            .filter(|&it| it >= care)
        {
            for &step in &steps {
                let pos = self.hero.pos + step;
                if !pos.on_map()
                    || !self.accessible(pos)
                    || self.monster_at(pos).is_some()
                    || !self.test_step(self.hero.pos, step, Probe::Test)
                {
                    continue;
                }
                viable += 1;
                let distance = self.hero_distance(pos);
                let better = best.map(|best| self.hero_distance(best)).is_none_or(|least| {
                    favored.is_empty() && distance < least
                        || distance == least && self.one_in(viable)
                });
                if better && self.suits_landing(pos, avoiding) {
                    best = Some(pos);
                    if favored.contains(&step) {
                        break;
                    }
                }
            }
            if best.is_some() {
                break;
            }
        }
        best
    }

    fn suits_landing(&self, pos: Pos, avoiding: Avoiding) -> bool {
        let trap =
            self.seen_trap_at(pos).is_some_and(|trap| trap.kind != TrapKind::VibratingSquare);
        let boulder =
            self.kind_at(ObjectKind::Boulder, pos).is_some() && !self.hero.form.throws_rocks();
        !(trap && avoiding == Avoiding::TrapsAndBoulders
            || boulder && avoiding != Avoiding::Nothing)
    }

    #[doc(alias = "dismount_steed")]
    pub(crate) fn dismount(&mut self, reason: Dismount) {
        let mut landing = self.find_landing(reason);
        let Some(steed) = self.hero.steed.take() else { return };
        let (airborne, verb) = (self.flying() || self.levitating(), self.hero_locomotion("fall"));
        self.hero.steed = Some(steed);
        let was_trapped = self.hero_trapped();
        let falls = matches!(reason, Dismount::Thrown | Dismount::Knocked | Dismount::Fell);
        match reason {
            Dismount::ByChoice if !self.agrees_to_dismount(steed, landing) => return,
            Dismount::Polymorphed => say!(self, "You can no longer ride {}.", self.name(steed)),
            _ if falls => say!(
                self,
                "You {} off of {}!",
                if reason == Dismount::Thrown { "are thrown" } else { verb },
                self.name(steed)
            ),
            _ => {}
        }
        if falls || reason == Dismount::Polymorphed {
            landing = landing.or_else(|| self.spot_near(self.hero.pos, self.hero.form));
        }
        if falls && !airborne {
            let damage = self.rn1(10, 10);
            self.lose_hp(self.soften(damage), Killer::an("riding accident"));
            let turns = self[Property::WoundedLegs].timeout + self.rn1(5, 5);
            self.wound_legs(WornMask::RINGS, turns);
        } else if self.wounded_legs() {
            // While the hero rode, the wounded legs were the steed's.
            self.mend_legs(Feedback::Quiet);
        }
        self.hero.gallop = 0;
        self.set_steed(None);
        self[steed].trapped |=
            matches!(self.hero.trap_kind, Some(Trapped::BearTrap | Trapped::Pit | Trapped::Web))
                && self.hero_trapped();
        if !self[steed].is_dead() {
            self.part_from_steed(steed, reason, landing, was_trapped);
        }
        if !matches!(reason, Dismount::Engulfed | Dismount::Bones) {
            self.while_dismounting(|game| _ = game.float_down(false, WornMask::SADDLE));
            self.status_changed();
            self.announce_burden();
            self.sight.vision_stale = true;
        } else {
            self.status_changed();
        }
    }

    fn agrees_to_dismount(&mut self, steed: MonsterId, landing: Option<Pos>) -> bool {
        if let Some(saddle) = self.worn_by(steed, WornMask::SADDLE).filter(|&it| self[it].cursed) {
            say!(
                self,
                "You can't.  The saddle {} cursed.",
                if self[saddle].blessing_known { "is" } else { "seems to be" }
            );
            self[saddle].blessing_known = true;
            return false;
        }
        if landing.is_none() {
            self.say("You can't.  There isn't anywhere for you to stand.");
        } else if self[steed].name.is_some() {
            say!(self, "You dismount {}.", self.name(steed));
        } else {
            say!(
                self,
                "You've been through the dungeon on {} with no name.",
                an(self[steed].species_name())
            );
            if self.hallucinating() {
                self.say("It felt good to get out of the rain.");
            }
        }
        landing.is_some()
    }

    fn while_dismounting(&mut self, action: impl FnOnce(&mut Self)) {
        self.hero.settling.dismounting = true;
        action(self);
        self.hero.settling.dismounting = false;
    }

    /// Puts the steed on the map, then moves whichever of the two can be moved.
    fn part_from_steed(
        &mut self,
        steed: MonsterId,
        reason: Dismount,
        landing: Option<Pos>,
        was_trapped: bool,
    ) {
        let (here, species) = (self.hero.pos, self[steed].species);
        let aside = self.monster_at(here).and_then(|_| {
            [species, Species::Bat, Species::Ghost]
                .into_iter()
                .find_map(|like| self.spot_near(here, like))
        });
        self.place_monster(steed, aside.unwrap_or(here));
        if let Some(landing) =
            landing.filter(|_| self.hero.stuck_to.is_none() && reason != Dismount::Bones)
        {
            if self.is_grounded(species) {
                self.strand_steed(steed);
            }
            if self[steed].is_dead() {
                return;
            }
            self.while_dismounting(|game| {
                game.transfer_hero(landing, Transfer::DRAG);
                if game.kind_at(ObjectKind::Boulder, landing).is_some() {
                    game.sokoban_guilt();
                }
            });
            if was_trapped {
                self.monster_meets_trap(steed);
            }
        } else if let Some(pos) = self.spot_near(here, species) {
            self.relocate_to(steed, pos);
        } else {
            match reason {
                Dismount::Bones => _ = self.relocate(steed, Announce::Never),
                Dismount::ByChoice => {
                    self.hero_kills(steed);
                    self.adjust_alignment(-1);
                }
                _ => self.monster_killed(steed, Some(""), DamageKind::Physical),
            }
        }
    }

    /// A steed that the hero's levitation held up drops into what is below.
    fn strand_steed(&mut self, steed: MonsterId) {
        let (here, species) = (self.hero.pos, self[steed].species);
        let perishes = if self.is_pool(here) {
            if !self.underwater() {
                say!(self, "{} falls into the {}!", self.name_cap(steed), self.surface_here());
            }
            !species.cannot_drown()
        } else if self.is_lava(here) {
            say!(
                self,
                "{} is pulled into the {}!",
                self.name_cap(steed),
                self.perceived_liquid("lava")
            );
            !species.likes_lava()
        } else {
            false
        };
        if perishes {
            self.hero_kills(steed);
            self.adjust_alignment(-1);
        }
    }
}
