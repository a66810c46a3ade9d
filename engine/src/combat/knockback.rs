//! Blows that send a much smaller victim flying.

use crate::prelude::*;

impl State {
    #[doc(alias = "m_is_steadfast")]
    pub(crate) fn is_steadfast(&self, actor: Actor) -> bool {
        let aloft = actor.monster().map_or(self.flying() || self.levitating(), |it| {
            self.data_of(it).flies() || self[it].species.floats()
        });
        let weighted = |actor: Actor| self.carried_by(actor, ObjectKind::Loadstone).is_some();
        !aloft
            && !self.on_level(Landmark::Air)
            && (!self.on_level(Landmark::Water) || self.is_pool(self.hero.pos))
            && (self.weapon_of(actor).is_some_and(|it| self[it].is(Artifact::Giantslayer))
                || weighted(actor)
                || self.hero.steed.map(Actor::from) == Some(actor) && weighted(Actor::Hero))
    }

    fn has_died(&self, actor: Actor) -> bool {
        actor.monster().is_some_and(|it| self[it].is_dead())
    }
}

impl Game<'_> {
    #[doc(alias = "mhitm_knockback")]
    pub(super) fn knock_back(
        &mut self,
        attacker: Actor,
        mut victim: Actor,
        attack: Attack,
        outcome: &mut Blow,
        armed: bool,
    ) -> bool {
        use AttackKind::{Butt, Claw, Engulf, Hug, Kick, Weapon};
        let distance = if self.one_in(3) { 2 } else { 1 };
        let weapon = self.weapon_of(attacker).filter(|_| armed);
        let odds = if weapon.is_some_and(|it| self[it].is(Artifact::Ogresmasher)) { 2 } else { 6 };
        let species = self.species_of(attacker);
        if !self.one_in(odds)
            || attack.damage != DamageKind::Physical
            || !matches!(attack.kind, Claw | Kick | Butt | Weapon)
            || species.has_attack(Engulf)
            || species.has_attack(Hug)
            || species.sticks()
        {
            return false;
        }
        let pos = self.position_of(victim);
        let away = (pos - self.position_of(attacker)).signum();
        let has_room = if victim.is_hero() {
            self.test_step(pos, away, Probe::Test)
        } else {
            // C measures the hero's blow from the corner of the map, so it is always diagonal.
            let slanting = attacker.is_hero() || away.is_diagonal();
            (pos + away).on_map()
                && !(self.terrain(pos).is_door() && slanting && !self.is_open_doorway(pos))
        };
        if !has_room {
            return false;
        }
        let steed = self.hero.steed.filter(|_| victim.is_hero());
        let strapped_to = steed
            .filter(|&it| self.worn_by(it, WornMask::SADDLE).is_some_and(|it| self[it].cursed));
        victim = strapped_to.map_or(victim, Actor::from);
        let with_hero = attacker.is_hero() || victim.is_hero();
        if self.has_died(attacker)
            || self.has_died(victim)
            || species.size as i32 <= self.species_of(victim).size as i32 + 1
            || weapon.is_some_and(|it| self.is_flimsy(it) || !self[it].kind.is_blunt())
            || species.is_unsolid()
            || with_hero && !outcome.hit()
        {
            return false;
        }
        if self.is_steadfast(victim) {
            self.tell_of_standing_firm(victim);
            return false;
        }
        let unhorsed = steed.is_some() && strapped_to.is_none();
        let whither = match () {
            () if unhorsed => "out of your saddle",
            () if self.has_room_to_fly(victim, pos + away) => "backward",
            () => "back",
        };
        self.tell_of_knockback(attacker, victim, strapped_to.is_some(), whither);
        if with_hero && let Some(holder) = self.hero.stuck_to {
            self.release_grip(holder);
        }
        if let Actor::Monster(monster) = victim {
            self.hurtle_monster(monster, away, distance);
            *outcome |= Blow::hit_if(!attacker.is_hero());
            if self[monster].is_dead() {
                if strapped_to.is_none() {
                    *outcome |= Blow::DEFENDER_DIED;
                }
            } else if self.one_in(4) {
                self[monster].stunned = true;
                if self.hero.steed == Some(monster)
                    && let Actor::Monster(attacker) = attacker
                {
                    self.locate_hero(attacker);
                }
            }
        } else {
            if unhorsed {
                self.hero.direction = away;
                self.dismount(Dismount::Knocked);
            } else {
                self.hurtle(away, distance, false);
            }
            if let Actor::Monster(attacker) = attacker {
                self.locate_hero(attacker);
            }
            if !self.stunned() && self.one_in(4) {
                self.set_stun(distance + 1, Feedback::Spoken);
            }
        }
        if self.has_died(attacker) {
            *outcome |= Blow::ATTACKER_DIED;
        }
        true
    }

    fn has_room_to_fly(&mut self, victim: Actor, to: Pos) -> bool {
        match victim {
            Actor::Monster(monster) => self.will_hurtle(monster, to),
            Actor::Hero => {
                to.on_map()
                    && self.hero.form.size < BodySize::Huge
                    && self.suits(to, self.hero.form, Siting::IGNORE_WATER | Siting::IGNORE_LAVA)
            }
        }
    }

    fn tell_of_standing_firm(&mut self, victim: Actor) {
        match (victim.monster().filter(|&it| self.hero.steed != Some(it)), self.hero.steed) {
            (Some(it), _) => self.say_of_if(self.can_see_monster(it), it, "doesn't budge."),
            (None, Some(steed)) => say!(self, "You and {} don't budge.", self.your_monster(steed)),
            (None, None) => self.say("You don't budge."),
        }
    }

    fn tell_of_knockback(
        &mut self,
        attacker: Actor,
        victim: Actor,
        with_rider: bool,
        whither: &str,
    ) {
        if let Actor::Monster(it) = victim
            && !self.can_see_monster(it)
        {
            if attacker.is_hero() {
                let whom = self.name_or_someone(it);
                self.feel(&format!("{whom} be knocked {whither}!"));
            }
            return;
        }
        let who = self.name_cap(attacker);
        let whom = match victim {
            Actor::Hero => "you".to_owned(),
            Actor::Monster(it) if with_rider => format!("you and {}", self.your_monster(it)),
            Actor::Monster(it) => self.your_monster(it),
        };
        let mighty = self.pick(&["powerful", "forceful"]);
        let blow = self.pick(&["strike", "blow"]);
        say!(self, "{who} {} {whom} {whither} with a {mighty} {blow}!", agree(&who, "knock"));
    }
}
