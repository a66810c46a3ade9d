//! The touch that changes its victim's shape.

use super::Strike;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "mon_poly")]
    pub(super) fn polymorph_by_touch(
        &mut self,
        attacker: Actor,
        victim: Actor,
        strike: &mut Strike,
    ) {
        let before = self.species_of(victim);
        let changed = match victim {
            Actor::Hero => self.touch_reshapes_hero(),
            Actor::Monster(monster) => {
                self.touch_reshapes_monster(attacker, monster, strike.damage)
            }
        };
        if changed {
            strike.damage = 0;
        }
        if let Actor::Monster(attacker) = attacker
            && self.species_of(victim) != before
        {
            self[attacker].cooldown += self.rnd(2);
        }
        let died = victim.monster().is_some_and(|it| self[it].is_dead());
        strike.settle(if died { Blow::HIT | Blow::DEFENDER_DIED } else { Blow::HIT });
    }

    fn touch_reshapes_hero(&mut self) -> bool {
        if self.magic_resistant() {
            self.show_shield(self.hero.pos);
            return false;
        }
        match self.hero.lycanthropy {
            _ if self.unchanging() => return false,
            None => {
                self.say("You are subjected to a freakish metamorphosis.");
                self.polymorph_self(Polymorph::Ordinary);
            }
            Some(beast) if beast != self.hero.form => {
                self.feel("an unnatural urge coming on.");
                self.change_into_were();
            }
            Some(_) => {
                self.feel("a natural urge coming on.");
                self.leave_were_form(false);
            }
        }
        true
    }

    fn touch_reshapes_monster(&mut self, attacker: Actor, victim: MonsterId, damage: i32) -> bool {
        let (before, watched) = (self.name_cap(victim), self.fray.watched);
        if self.resists_magic(victim) {
            if watched {
                self.show_monster_resists(victim);
            }
            return false;
        }
        if self.resist(victim, ObjectClass::Wand, 0, true) {
            return false;
        }
        let Monster { shapeshifter, cancelled, species, max_hp, .. } = self[victim];
        if self.one_in(25)
            && shapeshifter.is_none()
            && (cancelled || species.as_shapeshifter().is_some())
        {
            if watched {
                say!(self, "{before} shudders!");
            }
            match (self.wound(victim, damage + (max_hp + 1) / 2), attacker) {
                (false, _) => {}
                (true, Actor::Hero) => self.kill_by_hero(victim, Kill::NO_CORPSE),
                (true, _) => self.monster_killed(victim, Some(""), DamageKind::RandomBreath),
            }
            return true;
        }
        if !self.change_shape(victim, None, Reshaping::empty()) {
            if watched && self.options.verbose {
                self.say("Nothing happens.");
            }
            return false;
        }
        let (was_seen, freakish) = (before != "It", " undergoes a freakish metamorphosis");
        if self.watches(victim) {
            let aside = if self.options.verbose || !was_seen {
                format!("{freakish} and")
            } else {
                String::new()
            };
            say!(self, "{before}{aside} turns into {}.", self.new_shape_name(victim));
        } else if watched && (was_seen || attacker.is_hero()) {
            say!(self, "{before}{freakish}{}.", if was_seen { " and disappears" } else { "" });
        }
        match attacker {
            _ if !self.species_of(attacker).teleports() => {}
            Actor::Hero => self.teleport_hero(),
            Actor::Monster(it) => self.vanish_if_able(it),
        }
        true
    }

    pub(in crate::combat) fn new_shape_name(&mut self, monster: MonsterId) -> String {
        self.describe_monster(
            monster,
            Article::A,
            None,
            Naming::NO_NAME | Naming::NO_IT | Naming::NO_INVISIBLE,
        )
    }

    /// Teleports a monster away in plain view, where the level allows it.
    pub(crate) fn vanish_if_able(&mut self, monster: MonsterId) {
        if !self.teleport_is_prevented(monster) {
            self.relocate(monster, Announce::Always);
        }
    }
}
