//! The special attacks of one monster on another.

use super::Strike;
use crate::prelude::*;

impl Game<'_> {
    /// The outcome of a blow that should have killed, letting the killer grow by it.
    pub(in crate::combat) fn credit_kill(&mut self, killer: MonsterId, victim: MonsterId) -> Blow {
        if !self[victim].is_dead() {
            Blow::MISS
        } else if self.grow_up(killer, Some(victim)) {
            Blow::DEFENDER_DIED
        } else {
            Blow::DEFENDER_DIED | Blow::ATTACKER_DIED
        }
    }

    /// The hero senses that a pet has died out of sight.
    pub(in crate::combat) fn sense_loss(&mut self, monster: MonsterId, feeling: &str) {
        if self[monster].is_dead() && self[monster].is_tame() && !self.fray.watched {
            say!(self, "You have a {feeling} feeling for a moment, then it passes.");
        }
    }

    #[doc(alias = "mhitm_adtyping")]
    pub(in crate::combat) fn afflict_monster(
        &mut self,
        attacker: MonsterId,
        victim: MonsterId,
        strike: &mut Strike,
    ) {
        use DamageKind as D;
        let (species, cancelled) = (self[victim].species, self[attacker].cancelled);
        let negated =
            |game: &mut Self, feedback| game.is_negated(attacker.into(), victim.into(), feedback);
        match strike.attack.damage {
            D::Stun
            | D::Stone
            | D::Rust
            | D::Corrode
            | D::Decay
            | D::StealItem
            | D::Seduce
            | D::Amorous
                if cancelled => {}
            D::Physical | D::Lycanthropy | D::Heal => self.pummel(attacker, victim, strike),
            D::Legs if !cancelled => self.pummel(attacker, victim, strike),
            D::Stun => {
                self.report_if(
                    self.can_see_monster(victim),
                    victim,
                    &format!("{} for a moment.", self.staggers(victim)),
                );
                self[victim].stunned = true;
                self.pummel(attacker, victim, strike);
            }
            D::Fire | D::Cold | D::Shock => {
                self.element_hits_monster(attacker.into(), victim, strike)
            }
            D::Acid if !cancelled => self.acid_hits_monster(victim, strike),
            D::Stone => self.stone_by_blow(attacker, victim, strike),
            D::StealItem | D::Seduce | D::Amorous => self.filch(attacker, victim, strike),
            D::Teleport => self.teleport_by_blow(attacker, victim, strike),
            D::Curse => self.cancel_by_blow(attacker, victim, strike),
            D::DrainLife | D::Death => self.drain_by_blow(attacker, victim, strike),
            D::Rust | D::Corrode | D::Decay => {
                let (erosion, fatal) = strike.attack.damage.erosion_of(species);
                if fatal {
                    self.report_if(
                        self.watches_closely(victim),
                        victim,
                        self.falls_to_pieces(victim),
                    );
                    self.monster_killed(victim, None, strike.attack.damage);
                    return strike.settle(self.credit_kill(attacker, victim));
                }
                self.erode_armor(victim.into(), erosion);
                self[victim].rouse();
                strike.damage = 0;
            }
            D::Poison | D::PoisonDexterity | D::PoisonConstitution => {
                if !negated(self, Feedback::Quiet) && self.one_in(8) {
                    self.poison_by_blow(attacker, victim, strike);
                }
            }
            D::EatBrain => self.suck_brain(attacker, victim, strike),
            D::Stick if !negated(self, Feedback::Quiet) => {}
            D::Wrap => {
                strike.damage *= i32::from(!cancelled);
                if strike.damage == 0
                    && (self.can_see_monster(attacker) || self.can_see_monster(victim))
                {
                    let who = capitalize(self.name_or_someone(attacker));
                    say!(self, "{who} brushes against {}.", self.name_or_someone(victim));
                }
            }
            D::Paralyze => {
                if !self[victim].paralyzed && self.one_in(3) && !negated(self, Feedback::Spoken) {
                    if self.watches(victim) {
                        say!(
                            self,
                            "{} is frozen by {}.",
                            self.name_cap(victim),
                            self.name(attacker)
                        );
                    }
                    let turns = self.rnd(10);
                    self.paralyze(victim, turns);
                }
            }
            // The second try finds the victim already still, so C never tells of it.
            D::Sleep => _ = !self[victim].asleep && self.lull(victim) && self.lull(victim),
            D::Slime
                if !negated(self, Feedback::Quiet)
                    && self.one_in(4)
                    && !species.is_slimeproof() =>
            {
                self.slime_by_blow(attacker, victim, strike);
            }
            D::Slow => {
                let slowed = self.slow_by_touch(attacker.into(), victim);
                self.report_if(slowed && self.watches(victim), victim, "slows down.");
            }
            D::Confuse if !cancelled && !self[victim].confused && self[attacker].cooldown == 0 => {
                self.befuddle(victim)
            }
            D::Polymorph
                if !negated(self, Feedback::Quiet)
                    && self[attacker].cooldown == 0
                    && strike.damage < self[victim].hp =>
            {
                self.polymorph_by_touch(attacker.into(), victim.into(), strike);
            }
            D::Disease | D::Pestilence if !self.resists_disease(victim) => {}
            D::Famine
                if species.is_carnivorous()
                    || species.is_herbivorous()
                    || species.is_metallivorous() => {}
            D::Slime | D::Confuse | D::Polymorph | D::Disenchant => {}
            D::Digest => self.digest_monster(attacker, victim, strike),
            other => {
                strike.damage = 0;
                match other {
                    D::StealGold if !cancelled => self.filch_gold(attacker, victim, strike),
                    D::Blind => self.blind_by_blow(attacker, victim, strike.attack),
                    D::Hallucinate if !cancelled && species.has_eyes() && !self[victim].blind => {
                        self.befuddle(victim)
                    }
                    D::DrainEnergy if !negated(self, Feedback::Quiet) && self.one_in(4) => {
                        self.drain_monster_energy(
                            victim,
                            self.watches(victim) && strike.attack.kind != AttackKind::Engulf,
                        );
                    }
                    _ => {}
                }
            }
        }
    }

    fn befuddle(&mut self, victim: MonsterId) {
        let looks = if self[victim].confused { "looks more confused." } else { "looks confused." };
        self.report_if(self.watches_closely(victim), victim, looks);
        self[victim].confused = true;
        self[victim].rouse();
    }

    #[doc(alias = "mhitm_ad_phys")]
    fn pummel(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        let (kind, species) = (strike.attack.kind, self[victim].species);
        let weapon =
            self[attacker].weapon.filter(|_| matches!(kind, AttackKind::Weapon | AttackKind::Claw));
        let seen = self.can_see_monster(attacker) && self.can_see_monster(victim);
        if self.passes_through_shade(attacker.into(), victim, weapon, false, seen)
            || kind == AttackKind::Kick && species.is_thick_skinned()
        {
            strike.damage = 0;
            return;
        }
        let Some(weapon) = weapon else {
            // A purple worm saves a shrieker for swallowing.
            if (self[attacker].species, species) == (Species::PurpleWorm, Species::Shrieker)
                && self[victim].hp > 1
            {
                strike.damage = strike.damage.min(self[victim].hp - 1);
            }
            return;
        };
        if self[weapon].petrifies() {
            self.stone_by_blow(attacker, victim, strike);
            if strike.settled {
                return;
            }
        }
        self.roll_monster_weapon(attacker, weapon, victim.into(), strike);
        if self[weapon].artifact.is_some() {
            if !self.artifact_strikes(
                attacker.into(),
                victim.into(),
                weapon,
                strike.roll,
                &mut strike.damage,
            ) {
                if self.fray.watched {
                    say_at!(
                        self,
                        attacker,
                        "{} hits {}.",
                        self.name_cap(attacker),
                        self.name_or_itself(victim, attacker)
                    );
                }
                strike.outcome |= Blow::HIT;
            }
            if self[victim].is_dead() {
                return strike.settle(self.credit_kill(attacker, victim));
            }
        }
        if strike.damage != 0 {
            self.spoil_weapon(self[victim].species, weapon);
        }
        if (self[weapon].is_poisoned() || self[weapon].is_always_poisoned()) && self.one_in(4) {
            self.poison_by_blow(attacker, victim, strike);
        }
    }

    fn acid_hits_monster(&mut self, victim: MonsterId, strike: &mut Strike) {
        let harmless = self.resists_acid(victim) || self.is_defended(victim, DamageKind::Acid);
        if self.watches_closely(victim) {
            let ending = if harmless { ", but it seems harmless." } else { "!" };
            if !harmless {
                self.locate(victim);
            }
            say!(
                self,
                "{} is covered in {}{ending}",
                self.name_cap(victim),
                self.perceived_liquid("acid")
            );
            if !harmless {
                say!(self, "It burns {}!", self.name(victim));
            }
        }
        strike.damage *= i32::from(!harmless);
        self.corrode_gear(victim);
    }

    #[doc(alias = "do_stone_mon")]
    fn stone_by_blow(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        let species = self[victim].species;
        if !self.staves_off_stoning(victim, false) {
            if self.becomes_stone_golem(species) {
                strike.damage = 0;
                return self.harden_golem(victim);
            }
            if self.resists_stoning(victim) {
                strike.damage = i32::from(strike.attack.damage != DamageKind::Stone);
                return;
            }
            self.report_if(self.watches_closely(victim), victim, "turns to stone!");
            self.turn_to_statue(victim);
        }
        self.sense_loss(victim, "peculiarly sad");
        strike.settle(self.credit_kill(attacker, victim));
    }

    #[doc(alias = "mhitm_really_poison")]
    fn poison_by_blow(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        if self.watches(attacker) {
            say!(
                self,
                "{} {} was poisoned!",
                self.whose_cap(attacker),
                self.poison_carrier(attacker.into(), strike.attack)
            );
        }
        if !self.resists_poison(victim) {
            strike.damage += self.rn1(10, 6);
            if strike.damage >= self[victim].hp && self.watches(victim) {
                self.say("The poison was deadly...");
            }
        } else if self.watches(victim) && self.can_spot(attacker) {
            say!(self, "The poison doesn't seem to affect {}.", self.name(victim));
        }
    }

    pub(in crate::combat) fn blind_by_blow(
        &mut self,
        attacker: MonsterId,
        victim: MonsterId,
        attack: Attack,
    ) {
        if !self.can_blind(Some(attacker.into()), victim.into(), attack.kind, None) {
            return;
        }
        if !self[victim].blind && self.watches(victim) {
            let whom = self.name_cap(victim);
            if self[victim].species == Species::Archon && self.can_see_monster(victim) {
                say!(self, "{whom} is blinded by {} radiance.", self.whose(attacker));
            } else {
                say!(self, "{whom} is blinded.");
            }
        }
        let turns = self.roll_attack(attack);
        self[victim].blind_for(turns);
        self[victim].rouse();
    }

    fn drain_by_blow(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        if strike.attack.damage == DamageKind::Death {
            if self[victim].species.is_undead() && strike.damage > 1 {
                strike.damage = self.rnd(strike.damage / 2);
            }
        } else if self.is_drained_by(attacker.into(), victim) {
            strike.damage = self.d(2, 6);
        } else {
            return;
        }
        self.report_if(self.watches(victim), victim, "becomes weaker!");
        let it = &mut self[victim];
        it.lose_vigor(strike.damage);
        if it.level == 0 {
            strike.damage = it.hp;
        } else {
            it.level -= 1;
        }
    }

    fn teleport_by_blow(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        if self[attacker].cancelled
            || strike.damage >= self[victim].hp
            || self.teleport_is_prevented(victim)
        {
            return;
        }
        if self.is_negated(attacker.into(), victim.into(), Feedback::Spoken) {
            return self.report_if(self.fray.watched, victim, "is not affected.");
        }
        let name = self.watches(victim).then(|| self.name_cap(victim));
        self[victim].rouse();
        self.relocate(victim, Announce::Never);
        if let Some(name) = name
            && !self.can_spot(victim)
            && self.hero.steed != Some(victim)
        {
            say!(self, "{name} suddenly disappears!");
        }
        self.spare_teleported(victim, strike);
    }

    fn cancel_by_blow(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        let species = self[victim].species;
        if self[attacker].species == Species::Gremlin && !self.is_night()
            || self[attacker].cancelled
            || !self.one_in(10)
        {
            return;
        }
        self[victim].cancelled = true;
        self[victim].rouse();
        if species.is_were() && species.class != MonsterClass::Human {
            self.maybe_transform_were(victim);
        }
        if species == Species::ClayGolem {
            if self.watches_closely(victim) {
                say!(self, "Some writing vanishes from {} head!", self.whose(victim));
                say_at!(self, victim, "{} is destroyed!", self.name_cap(victim));
            }
            self.monster_dies(victim);
            self.sense_loss(victim, "strangely sad");
            strike.settle(self.credit_kill(attacker, victim));
        } else if !self.deaf() && !self.fray.watched {
            self.hear("laughter.");
        } else {
            self.report_if(!self.deaf() && self.can_see_monster(attacker), attacker, "chuckles.");
        }
    }

    fn slime_by_blow(&mut self, attacker: MonsterId, victim: MonsterId, strike: &mut Strike) {
        if !self.staves_off_sliming(victim, false) && !self[victim].is_dead() {
            self.change_shape(
                victim,
                Some(Species::GreenSlime),
                Reshaping::TOLD.only_if(self.watches_closely(victim)),
            );
            self[victim].rouse();
            strike.outcome = Blow::HIT;
        }
        strike.outcome.set(Blow::ATTACKER_DIED, self[attacker].is_dead());
        strike.outcome.set(Blow::DEFENDER_DIED, self[victim].is_dead());
        strike.damage = 0;
    }

    fn make_getaway(&mut self, thief: MonsterId, name: &str, strike: &mut Strike) {
        if !self.teleport_is_prevented(thief) {
            let was_seen = self.watches(thief);
            strike.outcome = Blow::ATTACKER_DONE;
            self.relocate(thief, Announce::Never);
            if was_seen && !self.can_spot(thief) {
                say!(self, "{name} suddenly disappears!");
            }
        }
    }

    fn filch_gold(&mut self, thief: MonsterId, victim: MonsterId, strike: &mut Strike) {
        let Some(gold) = self.carried_by(victim, ObjectKind::GoldPiece) else { return };
        self.extract(gold);
        self.add_to_monster(thief, gold);
        self[victim].rouse();
        let who = self.name_cap(thief);
        if self.watches_closely(victim) {
            say!(self, "{who} steals some gold from {}.", self.name(victim));
        }
        self.make_getaway(thief, &who, strike);
    }

    fn filch(&mut self, thief: MonsterId, victim: MonsterId, strike: &mut Strike) {
        strike.damage = 0;
        let choosy = self[thief].is_tame();
        let loot = self[victim].inventory.iter().copied().find(|&it| !choosy || !self[it].cursed);
        let Some(loot) = loot else { return };
        let whom = self.describe_monster(victim, Article::The, None, Naming::empty());
        if self.hero.steed == Some(victim) && self[loot].worn.contains(WornMask::SADDLE) {
            self.dismount(Dismount::Polymorphed);
        }
        self.extract_from_monster(victim, loot, Removal::empty());
        let what = self.fray.watched.then(|| self.full_name(loot));
        self.add_to_monster(thief, loot);
        let who = self.name_cap(thief);
        if let Some(what) = what
            && self.can_see_monster(victim)
        {
            say!(self, "{who} steals {what} from {whom}!");
        }
        self.reconsider_weapon(victim, false);
        self[victim].rouse();
        self.monster_touches_wielded_corpse(victim, None, false);
        if self[victim].is_dead() {
            strike.settle(self.credit_kill(thief, victim));
        } else if self[thief].species.class == MonsterClass::Nymph {
            self.make_getaway(thief, &who, strike);
        }
    }
}
