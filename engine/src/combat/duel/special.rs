//! Gazing at, engulfing and exploding at another monster.

use super::Duel;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "gazemm")]
    pub(super) fn gaze_at_monster(&mut self, duel: &Duel, attack: Attack) -> Blow {
        let Duel { attacker: gazer, defender, .. } = *duel;
        let radiant = self[gazer].species == Species::Archon && attack.damage == DamageKind::Blind;
        if self[defender].species.class == MonsterClass::Mimic && self[defender].disguise.is_some()
        {
            self.reveal_mimic(defender);
        }
        self[defender].hidden = false;
        if self.fray.watched {
            let gazes = if radiant && self[gazer].blind {
                self.name_cap_with(gazer, "blinded") + " gazes toward"
            } else {
                self.name_cap(gazer) + " gazes at"
            };
            let whom =
                if self.can_spot(defender) { self.name(defender) } else { "something".to_owned() };
            say!(self, "{gazes} {whom}...");
        }
        let hidden_from = |game: &Self, it: MonsterId, viewer: MonsterId| {
            game[it].invisible && !game.data_of(viewer).sees_invisible()
        };
        if self[gazer].cancelled
            || self[defender].blind
            || self[defender].asleep
            || hidden_from(self, gazer, defender)
            || if radiant { self.resists_flash(defender) } else { self[gazer].blind }
        {
            if self.watches(defender) {
                self.say("but nothing happens.");
            }
            return Blow::MISS;
        }
        let reflects = |game: &mut Self, it| {
            game.monster_reflects(
                it,
                game.can_see_monster(it).then_some("The gaze is reflected away by"),
                '.',
            )
        };
        if self[gazer].species == Species::Medusa && reflects(self, defender) {
            let seen = self.can_see_monster(gazer);
            if reflects(self, gazer) {
            } else if hidden_from(self, defender, gazer) {
                self.overlook_reflection(gazer, seen);
            } else {
                self.report_if(seen, gazer, "is turned to stone!");
                self.turn_to_statue(gazer);
            }
            return if self[gazer].is_dead() { Blow::ATTACKER_DIED } else { Blow::MISS };
        }
        if radiant {
            self.blind_by_blow(gazer, defender, attack);
            self[defender].stunned |= !self.one_in(2);
        }
        self.damage_monster(duel, attack, 0)
    }

    pub(in crate::combat) fn overlook_reflection(&mut self, gazer: MonsterId, seen: bool) {
        if seen {
            say!(
                self,
                "{} doesn't seem to notice that {} gaze was reflected.",
                self.name_cap(gazer),
                self.his(gazer)
            );
        }
    }

    /// Puts out the lights of something that is being engulfed, unless by fire.
    pub(in crate::combat) fn smother_lights(&mut self, engulfer: Species, prey: Actor) {
        if !engulfer.is_flaming() {
            for object in self.inventory_of(prey) {
                self.snuff(object);
            }
        }
    }

    /// A vampire that is engulfed in another shape takes its own.
    pub(in crate::combat) fn reverts_to_vampire(&mut self, prey: MonsterId) -> bool {
        self[prey].is_vampshifter()
            && self.change_shape(prey, self[prey].shapeshifter, Reshaping::empty())
    }

    #[doc(alias = "gulpmm")]
    pub(super) fn engulf_monster(&mut self, duel: &Duel, attack: Attack) -> Blow {
        let Duel { attacker, defender: prey, .. } = *duel;
        let (species, from, to) = (self[attacker].species, self[attacker].pos, self[prey].pos);
        if !self.can_engulf(attacker.into(), prey.into()) {
            return Blow::MISS;
        }
        if self.fray.watched {
            let engulfs = species.by_engulfing(["swallows", "encloses", "engulfs"]);
            say!(self, "{} {engulfs} {}.", self.name_cap(attacker), self.name(prey));
        }
        self.smother_lights(species, prey.into());
        if self.reverts_to_vampire(prey) {
            let expels = if self.can_spot(prey) { "expels it." } else { "expels something." };
            self.say_of_if(self.fray.watched, attacker, expels);
            if self.watches(prey) {
                say!(self, "It turns into {}.", self.new_shape_name(prey));
            }
            return Blow::HIT;
        }
        self.remove_monster(to);
        self.remove_monster(from);
        self.place_monster(attacker, to);
        self.redraw(from);
        self.redraw(to);
        self.monsters.dying.swallower = Some(attacker.into());
        let result = self.damage_monster(duel, attack, 0);
        self.monsters.dying.swallower = None;
        match (result.attacker_died(), result.defender_died()) {
            (true, true) => {}
            (false, true) if self.settle_after_meal(attacker, from, to) => {
                return result | Blow::ATTACKER_DIED;
            }
            (false, true) => {}
            (true, false) => {
                self.place_monster(prey, to);
                self.redraw(to);
            }
            (false, false) => {
                let freed = self[attacker].species.by_engulfing([
                    "is regurgitated!",
                    "is released!",
                    "is expelled!",
                ]);
                self.say_of_if(self.can_see(to), prey, freed);
                self.remove_monster(to);
                self.place_monster(attacker, from);
                self.place_monster(prey, to);
                self.redraw(from);
                self.redraw(to);
            }
        }
        result
    }

    /// Leaves an engulfer where its prey stood if it can stay there. Returns whether that kills it.
    fn settle_after_meal(&mut self, engulfer: MonsterId, from: Pos, mut at: Pos) -> bool {
        if !self.suits(at, engulfer, Siting::IGNORE_WATER) {
            if self.monster_at(at) == Some(engulfer) {
                self.remove_monster(at);
                self.redraw(at);
            }
            at = from;
        }
        if self.monster_at(at) != Some(engulfer) {
            self.place_monster(engulfer, at);
            self.redraw(at);
        }
        self.monster_meets_liquid(engulfer)
            || self.trap_at(at).is_some()
                && self.monster_meets_trap(engulfer) == TrapOutcome::Killed
    }

    #[doc(alias = "explmm")]
    pub(super) fn explode_at_monster(&mut self, duel: &Duel, attack: Attack) -> Blow {
        let attacker = duel.attacker;
        if self.can_see(self[attacker].pos) {
            say_at!(self, attacker, "{} explodes!", self.name_cap(attacker));
        } else {
            self.overhear_fight(attacker, attack);
        }
        let result =
            if matches!(attack.damage, DamageKind::Fire | DamageKind::Cold | DamageKind::Shock) {
                self.monster_explodes(attacker, attack);
                Blow::ATTACKER_DIED
                    | if self[duel.defender].is_dead() { Blow::DEFENDER_DIED } else { Blow::MISS }
            } else {
                self.damage_monster(duel, attack, 0)
            };
        if !result.attacker_died() {
            let leashed = self[attacker].leashed;
            self.perish(attacker);
            if !self[attacker].is_dead() {
                return result;
            }
            if leashed {
                self.say("Your leash falls slack.");
            }
        }
        if self[attacker].is_tame() {
            self.say("You have a melancholy feeling for a moment, then it passes.");
        }
        result | Blow::ATTACKER_DIED
    }
}
