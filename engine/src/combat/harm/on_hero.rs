//! The special attacks of monsters on the hero.

use super::Strike;
use crate::combat::theft::Theft;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "hitmsg")]
    pub(in crate::combat) fn tell_of_hit(&mut self, monster: MonsterId, strike: &Strike) {
        let (who, attack) = (self.name_cap(monster), strike.attack);
        self.locate(monster);
        let Monster { cancelled, cooldown, species, .. } = self[monster];
        let charm = self.charm_of(monster.into(), Actor::Hero, attack.damage);
        if let Some(charm) = charm.filter(|_| !cancelled && cooldown == 0) {
            let verb = match () {
                () if !self.blind() => "smiles at",
                () if !self.deaf() => "talks to",
                () => "touches",
            };
            say!(self, "{who} {verb} you {}.", charm.adverb());
        } else {
            let deed = match attack.kind {
                AttackKind::Bite => who + " bites",
                AttackKind::Kick => who + " kicks",
                AttackKind::Sting => who + " stings",
                AttackKind::Butt => who + " butts",
                AttackKind::Touch => who + " touches you",
                AttackKind::Tentacle => possessive(who) + " tentacles suck your brain",
                AttackKind::Explode | AttackKind::DeathBlast => who + " explodes",
                _ => who + " hits",
            };
            let repeats = self.fray.last_hit.is_some_and(|(last, form, slot)| {
                (last, form) == (monster, species)
                    && strike.slot == Some(slot + 1)
                    && species.attacks[slot].kind == attack.kind
            });
            let feeble = attack.kind == AttackKind::Kick && self.hero.form.is_thick_skinned();
            say!(
                self,
                "{deed}{}{}",
                if repeats { " again" } else { "" },
                if feeble { '.' } else { '!' }
            );
        }
        self.fray.last_hit = strike.slot.map(|slot| (monster, species, slot));
    }

    fn hero_negates(&mut self, attacker: MonsterId, feedback: Feedback) -> bool {
        self.is_negated(attacker.into(), Actor::Hero, feedback)
    }

    #[doc(alias = "mhitm_adtyping")]
    pub(in crate::combat) fn afflict_hero(&mut self, attacker: MonsterId, strike: &mut Strike) {
        use DamageKind as D;
        match strike.attack.damage {
            D::Physical => self.bludgeon_hero(attacker, strike),
            D::Legs => self.prick_leg(attacker, strike),
            D::Heal => self.nurse_hero(attacker, strike),
            D::Wrap => self.wrap_hero(attacker, strike),
            D::StealItem | D::Seduce => self.try_to_rob_hero(attacker, strike),
            D::Death => self.touch_with_death(attacker, strike),
            D::Amorous => {
                let charm = self.charm_of(attacker.into(), Actor::Hero, D::Amorous);
                if charm == Some(Charm::Seductive)
                    && !self[attacker].cancelled
                    && self.seduce_hero(attacker)
                {
                    strike.settle(Blow::ATTACKER_DONE);
                }
            }
            D::Pestilence => {
                say_at!(
                    self,
                    attacker,
                    "{} reaches out, and you feel fever and chills.",
                    self.name_cap(attacker)
                );
                self.infect_hero(self[attacker].species);
            }
            D::Famine => {
                say_at!(
                    self,
                    attacker,
                    "{} reaches out, and your body shrivels.",
                    self.name_cap(attacker)
                );
                self.abuse(Attribute::Constitution);
                if self.hero.hunger != HungerState::Fainted {
                    let wasting = self.rn1(40, 40);
                    self.use_nutrition(wasting);
                }
            }
            D::Blind => {
                if self.can_blind(Some(attacker.into()), Actor::Hero, strike.attack.kind, None) {
                    self.say_of_if(!self.blind(), attacker, "blinds you!");
                    self.dazzle(self[Property::Blinded].timeout + strike.damage);
                }
                strike.damage = 0;
            }
            D::DrainEnergy
            | D::Poison
            | D::PoisonDexterity
            | D::PoisonConstitution
            | D::Stick
            | D::Slime
            | D::Disenchant
            | D::Slow
            | D::Polymorph => {
                let negated = self.hero_negates(attacker, Feedback::Quiet);
                if strike.attack.damage != D::Slow || !self.is_defended(Actor::Hero, D::Slow) {
                    self.tell_of_hit(attacker, strike);
                    self.work_negatable_harm(attacker, strike, negated);
                }
            }
            D::MagicMissile
            | D::Disintegrate
            | D::Digest
            | D::Hallucinate
            | D::ClericSpell
            | D::WizardSpell
            | D::RandomBreath => strike.damage = 0,
            _ => {
                self.tell_of_hit(attacker, strike);
                self.work_harm(attacker, strike);
            }
        }
    }

    /// Blinds the hero for so many turns in all, unless something keeps the eyes clear.
    pub(crate) fn dazzle(&mut self, turns: i32) {
        self.set_blindness(turns, Feedback::Quiet);
        if !self.blind() {
            self.say("Your vision quickly clears.");
        }
    }

    fn work_negatable_harm(&mut self, attacker: MonsterId, strike: &mut Strike, negated: bool) {
        use DamageKind as D;
        let Monster { species, cancelled, cooldown, .. } = self[attacker];
        match strike.attack.damage {
            D::DrainEnergy => {
                let drained = std::mem::take(&mut strike.damage);
                if !negated && self.one_in(4) {
                    self.drain_energy(drained, false);
                }
            }
            D::Polymorph if self.soften(strike.damage) < self.current_hp() => {
                if !negated && cooldown == 0 {
                    self.polymorph_by_touch(attacker.into(), Actor::Hero, strike);
                } else if cancelled {
                    self.say("You aren't transformed.");
                }
            }
            D::Slime if negated && !cancelled => self.say("You escape harm."),
            _ if negated => {}
            D::Slime => self.slime_hero(attacker, strike),
            D::Poison if self.one_in(8) => {
                self.envenom(attacker, strike.attack, Attribute::Strength, 30)
            }
            D::PoisonDexterity if self.one_in(8) => {
                self.envenom(attacker, strike.attack, Attribute::Dexterity, 30)
            }
            D::PoisonConstitution if self.one_in(8) => {
                self.envenom(attacker, strike.attack, Attribute::Constitution, 30)
            }
            D::Stick if self.hero.stuck_to.is_none() && !self.hero.form.sticks() => {
                self.set_stuck(Some(attacker));
                if species == Species::BarbedDevil {
                    self.say("The barbs stick to you!");
                }
            }
            D::Disenchant => {
                let Equipment { right_ring, left_ring, amulet, eyewear, .. } = *self.objects.worn;
                let gear = self
                    .random_armor(Actor::Hero)
                    .or_else(|| self.pick(&[None, right_ring, left_ring, amulet, eyewear]));
                if let Some(gear) = gear
                    && self.drain_item(gear, false)
                {
                    say!(self, "{} less effective.", self.your_object_does_cap(gear, "seem"));
                }
            }
            D::Slow if self[Property::Fast].is_intrinsic() && self.one_in(4) => self.slow_hero(),
            _ => {}
        }
    }

    fn work_harm(&mut self, attacker: MonsterId, strike: &mut Strike) {
        use DamageKind as D;
        let Monster { species, cancelled, cooldown, .. } = self[attacker];
        let can_move = self.turn.multi >= 0;
        let gets_through = |game: &mut Self| !game.hero_negates(attacker, Feedback::Spoken);
        match strike.attack.damage {
            D::Fire | D::Cold | D::Shock => self.element_hits_hero(attacker, strike),
            D::Acid if !cancelled && self.one_in(3) => {
                let acid = self.perceived_liquid("acid");
                if self.hero_withstands(D::Acid) {
                    say!(self, "You're covered in {acid}, but it seems harmless.");
                    strike.damage = 0;
                } else {
                    say!(self, "You're covered in {acid}!  It burns!");
                    self.abuse(Attribute::Strength);
                }
            }
            D::Acid => strike.damage = 0,
            kind @ (D::Rust | D::Corrode | D::Decay) if !cancelled => {
                match kind.erosion_of(self.hero.form) {
                    (erosion, false) => self.erode_armor(Actor::Hero, erosion),
                    (_, true) => {
                        self.say(if kind == D::Rust { "You rust!" } else { "You rot!" });
                        self.rehumanize();
                    }
                }
            }
            D::DrainLife if self.one_in(3) && !self.drain_resistant() && gets_through(self) => {
                self.lose_level(Some("life drainage"));
            }
            D::StealGold if species.class != self.hero.form.class && !cancelled => {
                self.steal_gold(attacker)
            }
            D::StealAmulet if self.one_in(20) => self.steal_relic(attacker),
            D::Teleport => self.teleport_hero_by_touch(attacker, strike),
            D::Curse
                if (self.is_night() || species != Species::Gremlin)
                    && !cancelled
                    && self.one_in(10) =>
            {
                self.sap_hero(attacker);
            }
            D::EatBrain => self.suck_heros_brain(attacker, strike),
            D::Paralyze if can_move && self.one_in(3) && gets_through(self) => {
                if self.free_action() {
                    return self.say("You momentarily stiffen.");
                }
                self.tell_of_fate("frozen", attacker);
                let turns = self.rnd(10);
                self.transfix_hero(attacker, turns, "paralyzed", false);
                self.abuse(Attribute::Dexterity);
            }
            D::Sleep if can_move && self.one_in(5) && gets_through(self) => {
                self.show_resistance(Witnessed::SLEEP, self.sleep_resistant());
                if !self.sleep_resistant() {
                    let turns = self.rnd(10);
                    self.fall_asleep(turns, true);
                    self.tell_of_fate("put to sleep", attacker);
                }
            }
            D::Confuse => {
                let turns = std::mem::take(&mut strike.damage);
                if !cancelled && self.one_in(4) && cooldown == 0 {
                    self[attacker].cooldown = turns + self.rn2(6);
                    self.say(if self.confused() {
                        "You are getting even more confused."
                    } else {
                        "You are getting confused."
                    });
                    self.add_confusion(turns, Feedback::Quiet);
                }
            }
            D::Stun if !cancelled && self.one_in(4) => {
                self.add_stun(strike.damage, Feedback::Spoken);
                strike.damage /= 2;
            }
            D::Stone if self.one_in(3) => self.hiss_at_hero(attacker, strike),
            D::Lycanthropy
                if self.one_in(4)
                    && self.hero.lycanthropy.is_none()
                    && !self.protected_from_shape_changers()
                    && !self.weapon_defends(D::Lycanthropy)
                    && gets_through(self) =>
            {
                self.say_urgently("You feel feverish.");
                self.abuse(Attribute::Constitution);
                self.set_lycanthropy(Some(species));
                self.retouch_equipment(2);
            }
            D::Disease if !self.infect_hero(species) => strike.damage = 0,
            _ => {}
        }
    }

    pub(super) fn weapon_defends(&self, damage: DamageKind) -> bool {
        self.objects.worn.weapon.is_some_and(|it| self[it].defends(damage))
    }

    fn tell_of_fate(&mut self, fate: &str, culprit: MonsterId) {
        let by = if self.blind() { String::new() } else { format!(" by {}", self.name(culprit)) };
        say!(self, "You are {fate}{by}!");
    }

    pub(super) fn envenom(
        &mut self,
        attacker: MonsterId,
        attack: Attack,
        attribute: Attribute,
        fatal_odds: i32,
    ) {
        let source = format!(
            "{} {}",
            self.whose_cap(attacker),
            self.poison_carrier(attacker.into(), attack)
        );
        self.poison_hero(&source, attribute, self[attacker].species_name(), fatal_odds, false);
    }

    #[doc(alias = "diseasemu")]
    pub(in crate::combat) fn infect_hero(&mut self, carrier: Species) -> bool {
        if self.sickness_resistant() {
            self.feel("a slight illness.");
            return false;
        }
        let turns = match self[Property::Sick].timeout {
            0 => self.rn1(self.attribute(Attribute::Constitution), 20),
            left => left / 3 + 1,
        };
        self.make_sick(turns, carrier.name(), Sickness::ILLNESS, Feedback::Spoken);
        true
    }

    fn teleport_hero_by_touch(&mut self, attacker: MonsterId, strike: &mut Strike) {
        if self.hero_negates(attacker, Feedback::Quiet) {
            return self.say("You are not affected.");
        }
        if self.options.verbose {
            let controlled = self.teleport_control() && !self.stunned() && !self.unconscious();
            say!(
                self,
                "Your position suddenly seems {}uncertain!",
                if controlled { "" } else { "very " }
            );
        }
        self.teleport_hero();
        let (hp, halved) = (self.current_hp(), self.half_physical_damage());
        if hp <= if halved { (strike.damage - 1) / 2 } else { strike.damage } {
            strike.damage = ((hp - 1) * if halved { 2 } else { 1 }).max(1);
            *self.current_hp_mut() += i32::from(hp == 1);
        }
    }

    #[doc(alias = "mhitm_ad_sedu")]
    fn try_to_rob_hero(&mut self, thief: MonsterId, strike: &mut Strike) {
        let Monster { species, cancelled, .. } = self[thief];
        if species.is_animal() {
            self.tell_of_hit(thief, strike);
            if cancelled {
                return;
            }
        } else if self.hero.form.deals(DamageKind::Seduce)
            || self.hero.form.deals(DamageKind::Amorous)
        {
            let shop_talk = match () {
                () if self.deaf() => "says something but you can't hear it",
                () if self[thief].inventory.is_empty() => {
                    "makes some remarks about how difficult theft is lately"
                }
                () => "brags about the goods some dungeon explorer provided",
            };
            say_at!(self, thief, "{} {shop_talk}.", self.name_cap(thief));
            self.vanish_if_able(thief);
            return strike.settle(Blow::ATTACKER_DONE);
        } else if cancelled {
            if !self.blind() {
                let (charm, unmoved) = if self.hero.female {
                    ("charm", "unaffected")
                } else {
                    ("seduce", "uninterested")
                };
                say!(
                    self,
                    "{} tries to {charm} you, but you seem {unmoved}.",
                    self.name_cap_with(thief, "plain")
                );
            }
            if !self.one_in(3) {
                self.vanish_if_able(thief);
                strike.settle(Blow::ATTACKER_DONE);
            }
            return;
        }
        match self.steal_from_hero(thief) {
            Theft::Lingering => {}
            Theft::Petrified => strike.settle(Blow::ATTACKER_DIED),
            Theft::Over(loot) => {
                if !species.is_animal() {
                    self.vanish_if_able(thief);
                } else if let Some(loot) = loot {
                    let escape =
                        format!("tries to {} away with {loot}.", species.locomotion("run"));
                    self.report_if(self.can_see_monster(thief), thief, &escape);
                }
                self.make_flee(thief, 0, Fright::empty());
                strike.settle(Blow::ATTACKER_DONE);
            }
        }
    }
}
