//! Potions that break on someone, and their vapors.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "potionhit")]
    pub(crate) fn potion_hits(&mut self, victim: Actor, potion: ObjectId, how: Splash) {
        let bottle = self.bottle_name();
        let pos = match victim {
            Actor::Hero => self.hero.pos,
            Actor::Monster(monster) => self[monster].pos,
        };
        let distance = self.hero_distance(pos);
        let saddle = match victim {
            Actor::Monster(monster) => self.bottle_breaks_on(monster, potion, bottle),
            Actor::Hero => {
                say!(
                    self,
                    "The {bottle} crashes on your {} and breaks into shards.",
                    self.body_part(BodyPart::Head)
                );
                // C's macro for halving damage draws only in the branch that it takes.
                let damage = self.rnd(2);
                self.lose_hp(
                    self.soften(damage),
                    Killer::an(if how == Splash::Flung {
                        "propelled potion"
                    } else {
                        "thrown potion"
                    }),
                );
                None
            }
        };
        if self[potion].kind != ObjectKind::PotionOfOil && saddle.is_none() && self.can_see(pos) {
            say!(self, "{}.", self.the_object_does(potion, "evaporate"));
        }
        match (victim, saddle) {
            (Actor::Hero, _) => self.potion_wets_hero(potion),
            (Actor::Monster(monster), Some(saddle)) => self.splash_saddle(monster, saddle, potion),
            (Actor::Monster(monster), None) => {
                let by_hero = matches!(how, Splash::Bashed | Splash::ThrownByHero);
                let offends = self.splash_monster(monster, potion, by_hero) && by_hero;
                if offends && !self[monster].is_dead() {
                    self.wake_up(monster, true);
                }
                self[monster].asleep = false;
            }
        }
        if (distance == 0
            || (distance < 3 && self.one_in((1 + self.attribute(Attribute::Dexterity)) / 2)))
            && self.takes_in_vapors()
        {
            self.breathe_vapors(potion);
        } else if self[potion].seen && self.can_see(pos) {
            self.offer_to_call(potion);
        }
        if self[potion].unpaid
            && let Some(shop) = self.shop_of_hero()
        {
            match self.keeper_of(shop) {
                None => self[potion].unpaid = false,
                Some(keeper) if self.turn.monsters_moving => self.take_off_bill(potion, keeper),
                Some(keeper) => {
                    _ = self.stolen_value(
                        potion,
                        self.hero.pos,
                        Redress::AMICABLE.only_if(self[keeper].peaceful),
                    )
                }
            }
        }
        self.free_object(potion);
    }

    fn steed_possessive(&mut self, monster: MonsterId) -> String {
        possessive(self.describe_monster(
            monster,
            Article::The,
            None,
            Naming::NO_IT | Naming::NO_SADDLE,
        ))
    }

    /// Returns the saddle, if that is what it hits.
    fn bottle_breaks_on(
        &mut self,
        monster: MonsterId,
        potion: ObjectId,
        bottle: &str,
    ) -> Option<ObjectId> {
        let Object { kind, blessed, cursed, .. } = self[potion];
        let saddle = self.worn_by(monster, WornMask::SADDLE).filter(|_| {
            self.one_in(10)
                || (kind == ObjectKind::PotionOfWater
                    && ((self.rnl(10) > 7 && cursed)
                        || (self.rnl(10) < 4 && blessed)
                        || self.one_in(3)))
        });
        if self.can_see(self[monster].pos) {
            let name = self.name(monster);
            let target = if saddle.is_some() {
                self.steed_possessive(monster) + " saddle"
            } else if self[monster].species.has_head() {
                possessive(name) + if self.fray.on_tail { " body" } else { " head" }
            } else {
                name
            };
            say!(self, "The {bottle} crashes on {target} and breaks into shards.");
        } else {
            self.say("Crash!");
        }
        if !self.one_in(5) && self[monster].hp > 1 && saddle.is_none() {
            self[monster].hp -= 1;
        }
        saddle
    }

    fn potion_wets_hero(&mut self, potion: ObjectId) {
        match self[potion].kind {
            ObjectKind::PotionOfOil if self[potion].lit => self.explode_oil(potion, self.hero.pos),
            ObjectKind::PotionOfPolymorph => {
                self.feel(if self.hallucinating() {
                    "a little normal."
                } else {
                    "a little strange."
                });
                if !self.unchanging() && !self.magic_resistant() {
                    self.polymorph_self(Polymorph::Ordinary);
                }
            }
            ObjectKind::PotionOfAcid if !self.acid_resistant() => self.burn_by_acid(potion, ""),
            _ => {}
        }
    }

    fn splash_saddle(&mut self, steed: MonsterId, saddle: ObjectId, potion: ObjectId) {
        let seen = !self.blind() && self.can_see_monster(steed) && self.can_see(self[steed].pos);
        let owner = capitalize(self.steed_possessive(steed));
        let affected = self[potion].kind == ObjectKind::PotionOfWater && {
            let glows = format!("{owner} {}", self.counted_object_does(saddle, "glow"));
            self.anoint(saddle, potion, seen.then_some(&glows))
        };
        if seen && !affected {
            say!(self, "{owner} {} wet.", self.counted_object_does(saddle, "get"));
        }
    }

    fn say_of_seen(&mut self, monster: MonsterId, predicate: &str) {
        if self.can_see_monster(monster) {
            say!(self, "{} {predicate}", self.name_cap(monster));
        }
    }

    /// Returns whether the monster has cause to resent it.
    fn splash_monster(&mut self, monster: MonsterId, potion: ObjectId, by_hero: bool) -> bool {
        let (kind, species, pos) = (self[potion].kind, self[monster].species, self[monster].pos);
        let pestilence = species == Species::Pestilence;
        match kind {
            ObjectKind::PotionOfSickness
                if !pestilence
                    && (species.deals(DamageKind::Disease)
                        || species.deals(DamageKind::Pestilence)
                        || self.resists_poison(monster)) =>
            {
                self.say_of_seen(monster, "looks unharmed.")
            }
            ObjectKind::PotionOfSickness if !pestilence => self.sicken_monster(monster),
            ObjectKind::PotionOfHealing
            | ObjectKind::PotionOfExtraHealing
            | ObjectKind::PotionOfFullHealing
                if pestilence =>
            {
                self.sicken_monster(monster)
            }
            ObjectKind::PotionOfSickness
            | ObjectKind::PotionOfHealing
            | ObjectKind::PotionOfExtraHealing
            | ObjectKind::PotionOfFullHealing
            | ObjectKind::PotionOfRestoreAbility
            | ObjectKind::PotionOfGainAbility => {
                if self[monster].hp < self[monster].max_hp {
                    let most = self[monster].max_hp;
                    self.heal_monster(monster, most, 0);
                    self.say_of_seen(monster, "looks sound and hale again.");
                }
                if self[potion].clears_sight() {
                    self.restore_sight(monster, self.can_see_monster(monster));
                }
                return false;
            }
            ObjectKind::PotionOfConfusion | ObjectKind::PotionOfBooze => {
                if !self.resist(monster, ObjectClass::Potion, 0, false) {
                    self[monster].confused = true;
                }
            }
            ObjectKind::PotionOfInvisibility => {
                let was_spotted = self.can_spot(monster);
                self.make_monster_invisible(monster);
                if was_spotted && !self.can_spot(monster) && self.can_see(pos) {
                    self.map_invisible(pos);
                }
                return false;
            }
            ObjectKind::PotionOfSleeping => {
                let turns = self.rnd(12);
                if self.put_to_sleep(monster, turns, Some(ObjectClass::Potion)) {
                    say!(self, "{} falls asleep.", self.name_cap(monster));
                    self.relax_grip(monster);
                }
            }
            ObjectKind::PotionOfParalysis if !self[monster].paralyzed => {
                let turns = self.rnd(25);
                self.paralyze(monster, turns);
            }
            ObjectKind::PotionOfSpeed => {
                self.adjust_speed(monster, SpeedChange::Haste, Some(potion));
                return false;
            }
            ObjectKind::PotionOfBlindness
                if species.has_eyes() && !self[monster].is_blind_for_good() =>
            {
                let turns = 64
                    + self.rn2(32)
                    + self.rn2(32)
                        * i32::from(!self.resist(monster, ObjectClass::Potion, 0, false));
                (self[monster].blind, self[monster].blind_turns) =
                    (true, (self[monster].blind_turns + turns).min(127));
            }
            ObjectKind::PotionOfWater => return self.wet_monster(monster, self[potion].blessing()),
            ObjectKind::PotionOfOil if self[potion].lit => self.explode_oil(potion, pos),
            ObjectKind::PotionOfAcid
                if !self.resists_acid(monster)
                    && !self.resist(monster, ObjectClass::Potion, 0, false) =>
            {
                self.cry_in_pain(monster);
                let damage = self.roll_acid_damage(potion);
                self[monster].hp -= damage;
                if self[monster].is_dead() {
                    if by_hero {
                        self.hero_kills(monster)
                    } else {
                        self.monster_killed(monster, Some(""), DamageKind::Acid)
                    }
                }
            }
            ObjectKind::PotionOfPolymorph => _ = self.zap_monster(monster, potion),
            _ => {}
        }
        true
    }

    fn sicken_monster(&mut self, monster: MonsterId) {
        if self[monster].hp > 2 {
            self[monster].hp /= 2;
            self.say_of_seen(monster, "looks rather ill.");
        }
    }

    fn cry_in_pain(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        say!(
            self,
            "{} {} in pain!",
            self.name_cap(monster),
            if species.is_silent() { "writhes" } else { "shrieks" }
        );
        if !species.is_silent() {
            self.wake_near(self[monster].pos, species.level * 10);
        }
    }

    /// Returns whether the monster has cause to resent it.
    fn wet_monster(&mut self, monster: MonsterId, blessing: i32) -> bool {
        let species = self[monster].species;
        let unholy =
            self.hates_blessings(monster) || species.is_were() || self[monster].is_vampshifter();
        let damage = if unholy && blessing > 0 {
            self.cry_in_pain(monster);
            self.d(2, 6)
        } else if unholy && blessing < 0 {
            self.say_of_seen(monster, "looks healthier.");
            let amount = self.d(2, 6);
            self.heal_monster(monster, amount, 0);
            if species.is_were() && species.is_human() && !self.protected_from_shape_changers() {
                self.transform_were(monster);
            }
            return false;
        } else if species == Species::Gremlin {
            self.split_creature(monster.into(), None);
            return false;
        } else if species == Species::IronGolem {
            self.say_of_seen(monster, "rusts.");
            self.d(1, 6)
        } else {
            return true;
        };
        self[monster].hp -= damage;
        if self[monster].is_dead() {
            self.hero_kills(monster);
        } else if species.is_were() && !species.is_human() {
            self.transform_were(monster);
        }
        true
    }

    #[doc(alias = "potionbreathe")]
    pub(crate) fn breathe_vapors(&mut self, potion: ObjectId) {
        let was_in_use = std::mem::replace(&mut self[potion].in_use, true);
        let recognized = if self.half_gas_damage() {
            self.say("Some vapor passes harmlessly around you.");
            false
        } else {
            self.inhale(potion)
        };
        self[potion].in_use = was_in_use;
        if self[potion].seen && recognized {
            self.learn_kind(self[potion].kind);
        } else if self[potion].seen {
            self.offer_to_call(potion);
        }
    }

    /// Returns whether the effect gives the potion away.
    fn inhale(&mut self, potion: ObjectId) -> bool {
        let Object { kind, blessed, cursed, .. } = self[potion];
        match kind {
            ObjectKind::PotionOfRestoreAbility | ObjectKind::PotionOfGainAbility if !cursed => {
                self.mend_attributes(blessed, 1)
            }
            ObjectKind::PotionOfRestoreAbility | ObjectKind::PotionOfGainAbility
                if !self.hero.form.is_breathless() =>
            {
                self.say("Ulch!  That potion smells terrible!")
            }
            ObjectKind::PotionOfRestoreAbility | ObjectKind::PotionOfGainAbility
                if self.hero.form.has_eyes() =>
            {
                say!(self, "Your {} {}!", self.own_eyes(), agree(&self.own_eyes(), "sting"))
            }
            ObjectKind::PotionOfHealing => self.inhale_healing(potion, 1),
            ObjectKind::PotionOfExtraHealing => self.inhale_healing(potion, 2),
            ObjectKind::PotionOfFullHealing => self.inhale_healing(potion, 3),
            ObjectKind::PotionOfSickness if self.role() != Role::Healer => {
                let hp =
                    if self.polymorphed() { &mut self.hero.form_hp } else { &mut self.hero.hp };
                *hp = (*hp - 5).max(1);
                self.status_changed();
                self.abuse(Attribute::Constitution);
            }
            ObjectKind::PotionOfHallucination => self.say("You have a momentary vision."),
            ObjectKind::PotionOfConfusion | ObjectKind::PotionOfBooze => {
                if !self.confused() {
                    self.feel("somewhat dizzy.");
                }
                let turns = self.rnd(5);
                self.add_confusion(turns, Feedback::Quiet);
            }
            ObjectKind::PotionOfInvisibility if !self.blind() && !self.invisible() => {
                say!(
                    self,
                    "For an instant you {}!",
                    if self.sees_invisible() {
                        "could see right through yourself"
                    } else {
                        "couldn't see yourself"
                    }
                );
                return true;
            }
            ObjectKind::PotionOfParalysis | ObjectKind::PotionOfSleeping => {
                self.inhale_stupor(kind == ObjectKind::PotionOfSleeping);
                return true;
            }
            ObjectKind::PotionOfSpeed => {
                if !self.fast() {
                    self.say("Your knees seem more flexible now.");
                }
                let turns = self.rnd(5);
                self[Property::Fast].extend(turns);
                self.exercise(Attribute::Dexterity);
            }
            ObjectKind::PotionOfBlindness => {
                let noticed = !self.blind() && !self.unaware();
                if noticed {
                    self.say("It suddenly gets dark.");
                }
                let turns = self[Property::Blinded].timeout + self.rnd(5);
                self.set_blindness(turns, Feedback::Quiet);
                if !self.blind() && !self.unaware() {
                    self.say("Your vision quickly clears.");
                }
                return noticed;
            }
            ObjectKind::PotionOfWater if self.hero.form == Species::Gremlin => {
                _ = self.split_creature(Actor::Hero, None)
            }
            ObjectKind::PotionOfWater
                if blessed && self.hero.lycanthropy == Some(self.hero.form) =>
            {
                self.leave_were_form(false)
            }
            ObjectKind::PotionOfWater
                if cursed && self.hero.lycanthropy.is_some() && !self.polymorphed() =>
            {
                self.change_into_were()
            }
            ObjectKind::PotionOfAcid | ObjectKind::PotionOfPolymorph => {
                self.abuse(Attribute::Constitution)
            }
            _ => {}
        }
        false
    }

    fn inhale_healing(&mut self, potion: ObjectId, amount: i32) {
        if self.polymorphed() && self.hero.form_hp < self.hero.form_max_hp {
            self.hero.form_hp = self.hero.form_max_hp.min(self.hero.form_hp + amount);
            self.status_changed();
        }
        if self.hero.hp < self.hero.max_hp {
            self.hero.hp = self.hero.max_hp.min(self.hero.hp + amount);
            self.status_changed();
        }
        if self[potion].clears_sight() {
            self.set_blindness(
                0,
                if self.hero.creamed == 0 { Feedback::Spoken } else { Feedback::Quiet },
            );
            self.set_deafness(0, Feedback::Spoken);
        }
        self.exercise(Attribute::Constitution);
    }

    fn inhale_stupor(&mut self, sleep: bool) {
        if sleep && (self.free_action() || self.sleep_resistant()) {
            self.say("You yawn.");
            return self.show_resistance(Witnessed::SLEEP, true);
        } else if self.free_action() {
            return self.say("You stiffen momentarily.");
        }
        if sleep {
            self.feel("rather tired.");
        } else {
            self.say("Something seems to be holding you.");
        }
        let turns = self.rnd(5);
        self.immobilize(
            turns,
            if sleep { "sleeping off a magical draught" } else { "frozen by a potion" },
            Some("You can move again."),
        );
        self.abuse(Attribute::Dexterity);
    }
}

impl Object {
    /// Whether a splash or a whiff of it cures blindness.
    fn clears_sight(&self) -> bool {
        match self.kind {
            ObjectKind::PotionOfHealing => self.blessed,
            ObjectKind::PotionOfExtraHealing => !self.cursed,
            kind => kind == ObjectKind::PotionOfFullHealing,
        }
    }
}
