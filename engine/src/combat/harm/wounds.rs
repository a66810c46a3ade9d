//! Blows, grips and pricks that act on the hero's body.

use super::Strike;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "mhitm_ad_phys")]
    pub(super) fn bludgeon_hero(&mut self, attacker: MonsterId, strike: &mut Strike) {
        let holds = self.hero.stuck_to == Some(attacker);
        match (strike.attack.kind, self[attacker].weapon) {
            (AttackKind::Hug, _) if !self.hero.form.sticks() => {
                if self.hero.stuck_to.is_none() && !self.one_in(2) {
                    if self.slips_free(attacker.into(), Actor::Hero, strike.attack) {
                        strike.damage = 0;
                    } else {
                        self.set_stuck(Some(attacker));
                        say_at!(self, attacker, "{} grabs you!", self.name_cap(attacker));
                        strike.outcome |= Blow::HIT;
                    }
                } else if holds {
                    self.abuse(Attribute::Strength);
                    let rope = self[attacker].species == Species::RopeGolem;
                    self.say(if rope { "You are being choked." } else { "You are being crushed." });
                }
            }
            (AttackKind::Weapon, Some(weapon)) => self.weapon_hits_hero(attacker, weapon, strike),
            (AttackKind::Touch, _) if strike.damage == 0 && holds => {}
            _ => {
                self.tell_of_hit(attacker, strike);
                strike.outcome |= Blow::HIT;
            }
        }
    }

    fn weapon_hits_hero(&mut self, attacker: MonsterId, weapon: ObjectId, strike: &mut Strike) {
        let poisoned = self[weapon].is_poisoned() || self[weapon].is_always_poisoned();
        let roll = strike.roll;
        if let Some(flesh) = self[weapon].corpse_of().filter(|it| it.touch_petrifies()) {
            strike.damage = 1;
            say_at!(
                self,
                attacker,
                "{} hits you with the {} corpse.",
                self.name_cap(attacker),
                flesh.name()
            );
            if self.starts_stoning_hero(attacker) {
                return strike.settle(Blow::HIT);
            }
        }
        self.roll_monster_weapon(attacker, weapon, Actor::Hero, strike);
        if !self.artifact_strikes(attacker.into(), Actor::Hero, weapon, roll, &mut strike.damage) {
            self.tell_of_hit(attacker, strike);
            strike.outcome |= Blow::HIT;
        }
        if strike.damage == 0 {
            return;
        }
        self.sear_hero_if_silver(weapon);
        let cut = self.absorb_by_armor(strike.damage).max(1);
        let cut = self.soften(cut);
        if self.hero.form_hp - cut > 1
            && self.divides_puddings(weapon)
            && self.hero.form.is_dividing_pudding()
        {
            if cut > 1 {
                self.abuse(Attribute::Strength);
            }
            self.hero.form_hp -= cut;
            self.status_changed();
            strike.damage = 0;
            if self.clone_hero().is_some() {
                say!(self, "You divide as {} hits you!", self.name(attacker));
            }
        }
        self.spoil_weapon(self.hero.form, weapon);
        if poisoned && roll <= 5 {
            self.envenom(attacker, strike.attack, Attribute::Strength, 10);
        }
    }

    pub(in crate::combat) fn sear_hero_if_silver(&mut self, object: ObjectId) {
        if self.is_silver(object) && self.hero_hates_silver() {
            self.say("The silver sears your flesh!");
            self.abuse(Attribute::Constitution);
        }
    }

    /// What is left of some damage once a negative armor class has taken its share.
    pub(in crate::combat) fn absorb_by_armor(&mut self, damage: i32) -> i32 {
        match self.hero.armor_class {
            0.. => damage,
            class => damage - self.rnd(-class),
        }
    }

    pub(super) fn prick_leg(&mut self, attacker: MonsterId, strike: &mut Strike) {
        let (side, which) =
            self.pick(&[(WornMask::LEFT_RING, "left"), (WornMask::RIGHT_RING, "right")]);
        let (who, leg) = (self.name_cap(attacker), self.body_part(BodyPart::Leg));
        let damage = std::mem::take(&mut strike.damage);
        if (self.hero.steed.is_some() || self.levitating() || self.flying())
            && !self.data_of(attacker).flies()
        {
            return say!(self, "{who} tries to reach your {which} {leg}!");
        }
        if self[attacker].cancelled {
            return say_at!(
                self,
                attacker,
                "{} nuzzles against your {which} {leg}!",
                self.name_cap(attacker)
            );
        }
        match self.objects.worn.boots.map(|it| self[it].kind) {
            None => say!(self, "{who} pricks your {which} {leg}!"),
            Some(kind)
                if !self.one_in(2)
                    && matches!(kind, ObjectKind::LowBoots | ObjectKind::IronShoes) =>
            {
                say!(self, "{who} pricks the exposed part of your {which} {leg}!");
            }
            Some(_) if self.one_in(5) => say!(self, "{who} pricks through your {which} boot!"),
            Some(_) => return say!(self, "{who} scratches your {which} boot!"),
        }
        strike.damage = damage;
        let turns = self.rnd(60 - self.attribute(Attribute::Dexterity));
        self.wound_legs(side, turns);
        self.abuse(Attribute::Strength);
        self.abuse(Attribute::Dexterity);
    }

    pub(super) fn nurse_hero(&mut self, nurse: MonsterId, strike: &mut Strike) {
        let armed =
            self.objects.worn.weapon.is_some_and(|it| self[it].kind.is_weapon_or_weapon_tool());
        let unready = armed || self.wears_armor();
        if self[nurse].cancelled
            || self.hero.form.touch_petrifies()
            || unready && self.role() != Role::Healer
        {
            return self.tell_of_hit(nurse, strike);
        }
        strike.damage = 0;
        if unready {
            if !self.deaf() && self.moves() % 5 == 0 {
                self.verbalize("Doc, I can't help you unless you cooperate.");
            }
            return;
        }
        say_at!(self, nurse, "{} hits!  (I hope you don't mind.)", self.name_cap(nurse));
        let (healing, level) = (self.rnd(7), self.hero.level);
        let strengthens = self.one_in(7);
        if strengthens && self.polymorphed() {
            self.hero.form_max_hp += 1;
        } else if strengthens && self.hero.max_hp < 5 * level + self.d(2 * level, 10) {
            self.hero.max_hp += 1;
            self.hero.peak_hp = self.hero.peak_hp.max(self.hero.max_hp);
        }
        let spent = strengthens && self.one_in(13);
        *self.current_hp_mut() = (self.current_hp() + healing).min(self.current_max_hp());
        for attribute in [Attribute::Strength, Attribute::Constitution] {
            if self.one_in(3) {
                self.exercise(attribute);
            }
        }
        if self.sick() {
            self.cure_sickness(Sickness::all(), Feedback::Quiet);
        }
        self.status_changed();
        if spent {
            self.dismiss_monster(nurse);
            strike.settle(Blow::DEFENDER_DIED);
        } else if self.one_in(33) {
            self.vanish_if_able(nurse);
            let turns = self.d(3, 6);
            self.make_flee(nurse, turns, Fright::UNLESS_FLEEING);
            strike.settle(Blow::HIT | Blow::DEFENDER_DIED);
        }
    }

    pub(super) fn wrap_hero(&mut self, attacker: MonsterId, strike: &mut Strike) {
        let Monster { species, cancelled, pos, .. } = self[attacker];
        let holds = self.hero.stuck_to == Some(attacker);
        if cancelled && !holds || self.hero.form.sticks() {
            strike.damage = 0;
        } else if self.hero.stuck_to.is_none() && self.one_in(10) {
            if self.slips_free(attacker.into(), Actor::Hero, strike.attack) {
                strike.damage = 0;
                return;
            }
            self.set_stuck(Some(attacker));
            let who = capitalize(self.name_or_someone(attacker));
            self.say_urgently(&format!(
                "{who} {} itself around you!",
                if species.coils() { "coils" } else { "swings" }
            ));
        } else if !holds {
            strike.damage = 0;
            let what = if species.coils() {
                "you".to_owned()
            } else {
                format!("your {}", self.body_part(BodyPart::Leg))
            };
            self.report_if(self.options.verbose, attacker, &format!("brushes against {what}."));
        } else if self.is_pool(pos) && !self.can_swim() && !self.amphibious() && !self.breathless()
        {
            let moat = self.terrain(pos) != Terrain::Pool
                && !self.is_water_wall(pos)
                && !self.on_level(Landmark::Medusa)
                && !self.on_level(Landmark::Water);
            let who = self.name_cap(attacker);
            self.say_urgently(&format!("{who} drowns you..."));
            let water = if moat { "moat" } else { "pool of water" };
            self.die_by(
                Killer::an(format!("{water} by {}", an(self[attacker].species_name()))),
                Death::Drowning,
            );
        } else if strike.attack.kind == AttackKind::Hug {
            self.say("You are being crushed.");
        }
    }
}
