//! Keeping the hero out of traps, water and gas that they know of.

use super::Probe;
use crate::prelude::*;

impl State {
    fn known_water_walking_boots(&self) -> Option<&Object> {
        let boots = self.objects.worn.boots.map(|boots| &self[boots]);
        boots.filter(|it| {
            it.kind == ObjectKind::WaterWalkingBoots
                && self.kind_known(it.kind)
                && self.hero.steed.is_none()
        })
    }

    #[doc(alias = "Known_wwalking")]
    fn knows_water_is_safe(&self) -> bool {
        self.known_water_walking_boots().is_some()
    }

    #[doc(alias = "Known_lwalking")]
    fn knows_lava_is_safe(&self) -> bool {
        self.fire_resistant()
            && self.known_water_walking_boots().is_some_and(|it| it.erodeproof && it.proof_known)
    }

    fn is_liquid_wall(&self, pos: Pos) -> bool {
        matches!(self[pos].terrain, Terrain::Water | Terrain::LavaWall)
    }

    fn is_seen_liquid(&self, pos: Pos) -> bool {
        self.level.memory[pos].seen_from != 0 && self.is_pool_or_lava(pos)
    }

    fn known_trap_at(&self, pos: Pos) -> Option<Trap> {
        self.seen_trap_at(pos).filter(|trap| trap.kind != TrapKind::VibratingSquare)
    }

    /// Whether a journey should go round a square.
    pub(super) fn is_known_hazard(&self, pos: Pos) -> bool {
        let walkable = || match self.is_pool(pos) {
            true => self.knows_water_is_safe(),
            false => self.knows_lava_is_safe() && self.is_lava(self.hero.pos),
        };
        self.known_trap_at(pos).is_some()
            || self.is_seen_liquid(pos)
                && (self.is_liquid_wall(pos) || !self.hero_airborne() && !walkable())
    }

    /// What the hero would be in on a square.
    #[doc(alias = "u_simple_floortyp")]
    fn medium_at(&self, pos: Pos) -> Terrain {
        match self[pos].terrain {
            terrain if self.is_liquid_wall(pos) => terrain,
            _ if self.hero_airborne() || !self.is_grounded(self.hero.form) => Terrain::Floor,
            _ if self.is_pool(pos) => Terrain::Pool,
            _ if self.is_lava(pos) => Terrain::Lava,
            _ => Terrain::Floor,
        }
    }
}

impl Game<'_> {
    #[doc(alias = "swim_move_danger")]
    pub(super) fn shies_from_liquid(&mut self, pos: Pos) -> bool {
        let (here, wall) = (self.hero.pos, self.is_liquid_wall(pos));
        let dangerous = self.is_seen_liquid(pos)
            && !(self.underwater() && self.is_pool(pos))
            && self.medium_at(pos) != self.medium_at(here)
            && !self.stunned()
            && !self.confused()
            && (wall
                || self.is_pool(pos) && !self.knows_water_is_safe()
                || self.is_lava(pos) && !self.knows_lava_is_safe() && !self.is_lava(here));
        if dangerous && self.command.no_pickup {
            self.command.tips_given |= Tips::SWIM;
        } else if dangerous && (wall || self.paranoid(Paranoia::SWIM)) {
            say!(
                self,
                "You avoid {} into the {}.",
                gerund(self.hero_locomotion("step")),
                self.water_body_name(pos)
            );
            self.give_tip(Tips::SWIM);
            return true;
        }
        false
    }

    #[doc(alias = "avoid_moving_on_trap")]
    pub(super) fn avoids_trap(&mut self, pos: Pos, aloud: bool) -> bool {
        let Some(trap) = self.known_trap_at(pos) else { return false };
        if aloud && self.options.mention_walls {
            say_at!(self, pos, "You stop in front of {}.", an(self.trap_name(trap.kind)));
        }
        true
    }

    #[doc(alias = "avoid_moving_on_liquid")]
    pub(super) fn avoids_liquid(&mut self, pos: Pos, aloud: bool) -> bool {
        let airborne = self.hero_airborne();
        let unremarkable = self[pos].terrain == self[self.hero.pos].terrain
            || self.command.pace < Pace::Rush && (!self.is_lava(pos) || airborne)
            || self.command.travelling;
        let safe = airborne
            || self.knows_lava_is_safe()
            || self.is_pool(pos) && self.knows_water_is_safe();
        if unremarkable && safe && !self.is_liquid_wall(pos) || !self.is_seen_liquid(pos) {
            return false;
        }
        if aloud && self.options.mention_walls {
            let liquid = if self.is_pool(pos) { "water" } else { "lava" };
            say_at!(self, pos, "You stop at the edge of the {}.", self.perceived_liquid(liquid));
        }
        true
    }

    #[doc(alias = "avoid_running_into_trap_or_liquid")]
    pub(super) fn stops_short_of_hazard(&mut self, pos: Pos) -> bool {
        let wary = self.command.pace >= Pace::Rush;
        if !self.running()
            || !(self.avoids_trap(pos, wary) || self.blind() && self.avoids_liquid(pos, wary))
        {
            return false;
        }
        self.interrupt();
        self.turn.took_time &= !wary;
        wary
    }

    /// Asks before a step into gas or onto a trap, and says whether the player thought better.
    #[doc(alias = "avoid_trap_andor_region")]
    pub(super) fn declines_hazard(&mut self, pos: Pos) -> bool {
        if self.stunned() || self.confused() || self.command.no_pickup && !self.running() {
            return false;
        }
        let (here, step) = (self.hero.pos, self.hero.direction);
        let poisonous = |pos| self.cloud_at(pos).map(|cloud| cloud.damage > 0);
        let (cloud, worse) = (poisonous(pos), poisonous(pos) > poisonous(here));
        if worse
            && !self.blind()
            && !self.hallucinating()
            && self.test_step(here, step, Probe::Test)
        {
            let gas = if cloud == Some(true) { "poison gas" } else { "vapor" };
            if self.balks_at(&format!("{} into that {gas} cloud?", self.hero_locomotion("Step"))) {
                return true;
            }
        }
        let Some(trap) = self.seen_trap_at(pos) else { return false };
        if !self.test_step(here, step, Probe::Test)
            || !self.hallucinating() && self.is_clearly_immune_to(trap.kind)
        {
            return false;
        }
        use TrapKind::*;
        let kind = if self.hallucinating() {
            TrapKind::ALL[self.rnd(TrapKind::COUNT as i32) as usize - 1]
        } else {
            trap.kind
        };
        let hollow = matches!(
            kind,
            BearTrap | Pit | SpikedPit | Hole | Teleport | LevelTeleport | MagicPortal | Web
        );
        let (verb, preposition) =
            (self.hero_locomotion("step"), if hollow { "into" } else { "onto" });
        self.balks_at(&format!("Really {verb} {preposition} that {}?", kind.name()))
    }

    fn balks_at(&mut self, question: &str) -> bool {
        let sure = self.confirm(self.paranoid(Paranoia::CONFIRM), question);
        if !sure {
            self.balk();
        }
        !sure
    }
}
