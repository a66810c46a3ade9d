//! The special attacks of a polymorphed hero.

use super::Strike;
use crate::prelude::*;

impl Game<'_> {
    /// Deals the damage of one of the hero's natural attacks. `bonus` is for silver and blessings.
    #[doc(alias = "damageum")]
    pub(crate) fn land_natural_attack(
        &mut self,
        victim: MonsterId,
        attack: Attack,
        bonus: i32,
    ) -> Blow {
        let mut strike = Strike::new(attack, self.roll_attack(attack));
        let form = self.hero.form;
        if form.is_demon()
            && self.one_in(13)
            && self.objects.worn.weapon.is_none()
            && !matches!(form, Species::AmorousDemon | Species::Balrog)
        {
            self.summon_demon_pet();
            return Blow::MISS;
        }
        self.afflict_by_hero(victim, &mut strike, bonus);
        if strike.settled {
            return strike.outcome;
        }
        self[victim].rouse();
        if !self.wound(victim, strike.damage) {
            return Blow::HIT;
        }
        let by_hand = matches!(attack.kind, AttackKind::Weapon | AttackKind::Claw);
        self.objects.corpses_stay_dead =
            by_hand && self.is_troll_baned(victim, self.objects.worn.weapon);
        let mut how = Kill::NO_MESSAGE;
        if self[victim].is_tame() && !self.can_see(self[victim].pos) {
            self.feel("embarrassed for a moment.");
        } else if self.options.verbose {
            how = Kill::empty();
        } else {
            self.say("You destroy it!");
        }
        // Without damage, it was killed by a side effect.
        if strike.damage != 0 {
            self.kill_by_hero(victim, how);
        }
        self.objects.corpses_stay_dead = false;
        Blow::DEFENDER_DIED
    }

    #[doc(alias = "troll_baned")]
    pub(in crate::combat) fn is_troll_baned(
        &self,
        victim: MonsterId,
        weapon: Option<ObjectId>,
    ) -> bool {
        self[victim].species.class == MonsterClass::Troll
            && weapon.is_some_and(|it| self[it].is(Artifact::Trollsbane))
    }

    #[doc(alias = "demonpet")]
    fn summon_demon_pet(&mut self) {
        self.say("Some hell-p has arrived!");
        let other = if self.one_in(6) { self.lesser_demon(self.hero.alignment) } else { None };
        if let Some(demon) =
            self.make_monster(other.unwrap_or(self.hero.form), self.hero.pos, Making::empty())
        {
            self.tame(demon, None, false);
        }
        self.exercise(Attribute::Wisdom);
    }

    fn hero_is_negated(&mut self, victim: MonsterId, feedback: Feedback) -> bool {
        self.is_negated(Actor::Hero, victim.into(), feedback)
    }

    #[doc(alias = "mhitm_adtyping")]
    fn afflict_by_hero(&mut self, victim: MonsterId, strike: &mut Strike, bonus: i32) {
        use DamageKind as D;
        let (species, sighted) = (self[victim].species, !self.blind());
        match strike.attack.damage {
            D::Physical | D::Legs | D::Lycanthropy | D::Heal => self.batter(victim, strike, bonus),
            D::Stun => {
                self.say_of_if(
                    sighted,
                    victim,
                    &format!("{} for a moment.", self.staggers(victim)),
                );
                self[victim].stunned = true;
                self.batter(victim, strike, bonus);
            }
            D::Fire | D::Cold | D::Shock => self.element_hits_monster(Actor::Hero, victim, strike),
            D::Acid if !self.resists_acid(victim) && !self.is_defended(victim, D::Acid) => {}
            D::Disease | D::Pestilence if !self.resists_disease(victim) => {}
            D::Famine
                if species.is_carnivorous()
                    || species.is_herbivorous()
                    || species.is_metallivorous() => {}
            D::Disenchant => {}
            D::Teleport => self.hero_teleports_victim(victim, strike),
            D::DrainLife => self.hero_drains_life(victim, strike),
            D::Poison | D::PoisonDexterity | D::PoisonConstitution => {
                self.hero_poisons(victim, strike)
            }
            D::EatBrain => self.hero_sucks_brain(victim, strike),
            D::Wrap => self.hero_wraps(victim, strike),
            D::Slime => self.hero_slimes(victim, strike),
            D::Stick => {
                if !self.hero_is_negated(victim, Feedback::Quiet)
                    && !species.sticks()
                    && self.next_to_hero(self[victim].pos)
                {
                    self.set_stuck(Some(victim));
                    if self.hero.form == Species::BarbedDevil {
                        say!(self, "Your barbs stick to {}!", self.your_monster(victim));
                    }
                }
            }
            D::Paralyze => {
                if self.one_in(3)
                    && strike.damage < self[victim].hp
                    && !self.hero_is_negated(victim, Feedback::Spoken)
                {
                    self.say_of_if(sighted, victim, "is frozen by you!");
                    let turns = self.rnd(10);
                    self.paralyze(victim, turns);
                }
            }
            D::Sleep => {
                if !self[victim].asleep
                    && !self.hero_is_negated(victim, Feedback::Quiet)
                    && self.lull(victim)
                {
                    self.say_of_if(sighted, victim, "is put to sleep by you!");
                    self.relax_grip(victim);
                }
            }
            D::Slow => {
                let slowed = self.slow_by_touch(Actor::Hero, victim);
                self.say_of_if(slowed && self.can_see_monster(victim), victim, "slows down.");
            }
            D::Confuse => {
                self.say_of_if(
                    !self[victim].confused && self.can_see_monster(victim),
                    victim,
                    "looks confused.",
                );
                self[victim].confused = true;
            }
            D::Polymorph => {
                let negated = self.hero_is_negated(victim, Feedback::Quiet);
                if self.objects.worn.weapon.is_none() && strike.damage < self[victim].hp {
                    self.say_of_if(negated, victim, "is not transformed.");
                    if !negated {
                        self.polymorph_by_touch(Actor::Hero, victim.into(), strike);
                    }
                }
            }
            _ => {
                let strength = std::mem::take(&mut strike.damage);
                self.afflict_bloodlessly(victim, strike.attack, strength);
            }
        }
    }

    pub(super) fn lull(&mut self, victim: MonsterId) -> bool {
        let turns = self.rnd(10);
        self.put_to_sleep(victim, turns, None)
    }

    /// The attacks that take no hit points.
    fn afflict_bloodlessly(&mut self, victim: MonsterId, attack: Attack, strength: i32) {
        use DamageKind as D;
        let (species, sighted) = (self[victim].species, !self.blind());
        match attack.damage {
            D::Stone => self.petrify_unless_cured(victim, true),
            D::StealItem | D::Seduce | D::Amorous => self.rob_monster(victim, attack),
            D::StealGold => self.rob_monster_of_gold(victim),
            D::Blind if self.can_blind(Some(Actor::Hero), victim.into(), attack.kind, None) => {
                self.say_of_if(sighted && !self[victim].blind, victim, "is blinded.");
                self[victim].blind_for(strength);
            }
            D::Curse if self.is_night() && self.one_in(10) && !self[victim].cancelled => {
                if species == Species::ClayGolem {
                    if sighted {
                        say!(self, "Some writing vanishes from {} head!", self.whose(victim));
                    }
                    self.kill_by_hero(victim, Kill::NO_MESSAGE);
                } else {
                    self[victim].cancelled = true;
                    self.say("You chuckle.");
                }
            }
            D::Rust | D::Corrode | D::Decay => {
                let (erosion, fatal) = attack.damage.erosion_of(species);
                if fatal {
                    self.say_of_if(true, victim, self.falls_to_pieces(victim));
                    self.kill_by_hero(victim, Kill::NO_MESSAGE);
                }
                self.erode_armor(victim.into(), erosion);
            }
            D::DrainEnergy if !self.hero_is_negated(victim, Feedback::Quiet) && self.one_in(4) => {
                self.drain_monster_energy(victim, true);
            }
            _ => {}
        }
    }

    #[doc(alias = "mhitm_ad_phys")]
    fn batter(&mut self, victim: MonsterId, strike: &mut Strike, bonus: i32) {
        use AttackKind::{Claw, Hug, Kick, Touch, Weapon};
        let (species, rings) = (self[victim].species, self.hero.damage_bonus);
        let damage = bonus + if species == Species::Shade { 0 } else { strike.damage };
        strike.damage = match strike.attack.kind {
            Weapon => 0,
            kind @ (Kick | Claw | Touch | Hug) => {
                let damage = match kind {
                    _ if !species.is_thick_skinned() => damage,
                    Kick => 0,
                    _ => (damage + 1) / 2,
                };
                if rings > 0 || damage > 0 { (damage + rings).max(1) } else { damage }
            }
            _ => damage,
        };
    }

    fn hero_teleports_victim(&mut self, victim: MonsterId, strike: &mut Strike) {
        strike.damage = strike.damage.max(1);
        if self.hero_is_negated(victim, Feedback::Spoken) {
            return say!(self, "{} is not affected.", self.name_cap(victim));
        }
        let in_view = |game: &Self| game.can_see_monster(victim) || game.engulfer() == Some(victim);
        let (was_seen, name) = (in_view(self), self.name_cap(victim));
        if self.teleport_monster_away(victim, false) && was_seen && !in_view(self) {
            say!(self, "{name} suddenly disappears!");
        }
        self.spare_teleported(victim, strike);
    }

    fn hero_drains_life(&mut self, victim: MonsterId, strike: &mut Strike) {
        if !self.is_drained_by(Actor::Hero, victim) {
            return;
        }
        let drained = self.d(2, 6);
        say!(self, "{} becomes weaker!", self.name_cap(victim));
        self[victim].lose_vigor(drained);
        if self.wound(victim, drained) || self[victim].level == 0 {
            let dies = if self[victim].species.is_nonliving() { "expires" } else { "dies" };
            say!(self, "{} {dies}!", self.name_cap(victim));
            self.kill_by_hero(victim, Kill::NO_MESSAGE);
        } else {
            self[victim].level -= 1;
        }
        strike.damage = 0;
    }

    fn hero_poisons(&mut self, victim: MonsterId, strike: &mut Strike) {
        if self.hero_is_negated(victim, Feedback::Quiet) || !self.one_in(8) {
            return;
        }
        say!(self, "Your {} was poisoned!", self.poison_carrier(Actor::Hero, strike.attack));
        if self.resists_poison(victim) {
            say!(self, "The poison doesn't seem to affect {}.", self.name(victim));
        } else if self.one_in(10) {
            self.say("Your poison was deadly...");
            strike.damage = self[victim].hp;
        } else {
            strike.damage += self.rn1(10, 6);
        }
    }

    fn hero_sucks_brain(&mut self, victim: MonsterId, strike: &mut Strike) {
        let species = self[victim].species;
        if self.fray.on_tail || !species.has_head() {
            say!(self, "{} doesn't seem harmed.", self.name_cap(victim));
            self.fray.sated = true;
            strike.damage = 0;
            if species == Species::GreenSlime && !self.unchanging() && !self.turning_to_slime() {
                self.say("You suck in some slime and don't feel very well.");
                self.set_sliming(10, None);
            }
        } else if self.slips_free(Actor::Hero, victim.into(), strike.attack) {
        } else if let Some(helmet) = self.worn_by(victim, WornMask::HELMET)
            && !self.one_in(8)
        {
            let (whose, helmet) = (self.whose_cap(victim), self.armor_noun(helmet));
            say!(self, "{whose} {helmet} blocks your attack to {} head.", self.his(victim));
        } else {
            self.minding_life_saver(victim, |game| {
                strike.damage += game.eat_brain_of(victim).unwrap_or(0)
            });
        }
    }

    fn hero_wraps(&mut self, victim: MonsterId, strike: &mut Strike) {
        let (species, coils) = (self[victim].species, self.hero.form.coils());
        let damage = std::mem::take(&mut strike.damage);
        if species.sticks() {
            return;
        }
        // C has this backwards: only a blow at a worm's tail can take hold.
        let can_hold = self.fray.on_tail;
        if can_hold && self.hero.stuck_to.is_none() && self.one_in(10) {
            if !self.slips_free(Actor::Hero, victim.into(), strike.attack) {
                say!(
                    self,
                    "You {} yourself around {}!",
                    if coils { "coil" } else { "swing" },
                    self.name(victim)
                );
                self.set_stuck(Some(victim));
                strike.damage = damage;
            }
        } else if can_hold && self.hero.stuck_to == Some(victim) {
            strike.damage = damage;
            if self.is_pool(self.hero.pos) && !self.species_data(species).cannot_drown() {
                say!(self, "You drown {}...", self.name(victim));
                strike.damage = self[victim].hp;
            } else {
                self.say_of_if(strike.attack.kind == AttackKind::Hug, victim, "is being crushed.");
            }
        } else if self.options.verbose {
            let what = match (can_hold, coils) {
                (true, true) => self.name(victim),
                (true, false) => {
                    format!("{} {}", self.whose(victim), species.body_part(BodyPart::Leg))
                }
                (false, _) => format!("{} tail", self.whose(victim)),
            };
            say!(self, "You brush against {what}.");
        }
    }

    fn hero_slimes(&mut self, victim: MonsterId, strike: &mut Strike) {
        if self.hero_is_negated(victim, Feedback::Quiet)
            || !self.one_in(4)
            || self[victim].species.is_slimeproof()
        {
            return;
        }
        if !self.staves_off_sliming(victim, true) && !self[victim].is_dead() {
            say!(self, "You turn {} into slime.", self.name(victim));
            self.change_shape(victim, Some(Species::GreenSlime), Reshaping::empty());
        }
        if self[victim].is_dead() {
            strike.settle(Blow::DEFENDER_DIED);
        }
        strike.damage = 0;
    }

    fn rob_monster_of_gold(&mut self, victim: MonsterId) {
        if let Some(gold) = self.carried_by(victim, ObjectKind::GoldPiece) {
            self.extract(gold);
            if self.stack_to_join(gold).is_some() || !self.pack_is_full() {
                self.add_to_inventory(gold);
                self.say("Your purse feels heavier.");
            } else {
                say!(
                    self,
                    "You grab {}'s gold, but find no room in your knapsack.",
                    self.name(victim)
                );
                self.drop_free_object(gold);
            }
        }
        self.exercise(Attribute::Dexterity);
    }

    /// Takes one thing from a monster, or all but its gold if it can be charmed out of its suit.
    #[doc(alias = "steal_it")]
    fn rob_monster(&mut self, victim: MonsterId, attack: Attack) {
        let loot =
            |game: &Self| game[victim].inventory.iter().copied().find(|&it| !game[it].is_gold());
        let charmed = self.charm_of(Actor::Hero, victim.into(), attack.damage).is_some()
            && !self[victim].paralyzed;
        let suit = self.worn_by(victim, WornMask::SUIT).filter(|_| charmed);
        let gold = self.carried_by(victim, ObjectKind::GoldPiece);
        if let Some(suit) = suit {
            self[victim].inventory.remove_item(&suit);
            self[victim].inventory.push(suit);
            let (whom, he, his) = (self.name(victim), self.he(victim), self.his(victim));
            if self[victim].gender() == Sex::of(self.hero.natural_female)
                && self.hero.form.class == MonsterClass::Nymph
            {
                let most = if gold.is_some() { "most of " } else { "" };
                say!(
                    self,
                    "You charm {whom}.  {} gladly hands over {most}{his} possessions.",
                    capitalize(he)
                );
            } else {
                say!(self, "You seduce {whom} and {he} starts to take off {his} clothes.");
            }
        }
        while let Some(object) = loot(self) {
            if let Some(gold) = gold {
                self.extract(gold);
                self.give_to_monster(victim, gold);
            }
            if !self.polymorphed() {
                break;
            }
            let worn = self[object].worn;
            if self[object].artifact.is_some() && !self.blind() {
                self.find_artifact(object);
            }
            self.extract_from_monster(victim, object, Removal::empty());
            if suit == Some(object) {
                say!(
                    self,
                    "{} finishes taking off {} suit.",
                    self.name_cap(victim),
                    self.his(victim)
                );
            }
            let dropped = format!("You snatched but dropped {}.", self.full_name(object));
            let held = self.hold_object(object, Some(&dropped), Some("You steal: "));
            let Some(held) = held.filter(|&it| self[it].is_carried()) else { continue };
            if self.deadly_to_touch(held) {
                return self.petrify_hero(&self.corpse_name(held, "stolen", CorpseStyle::AN));
            }
            if worn.contains(WornMask::WEAPON) {
                self.reconsider_weapon(victim, false);
            } else if worn.contains(WornMask::GLOVES) {
                self.monster_touches_wielded_corpse(victim, None, true);
            }
            if suit.is_none() || self[victim].is_dead() {
                break;
            }
        }
    }
}

impl Species {
    pub(super) fn coils(self) -> bool {
        self.is_slithy() && matches!(self.class, MonsterClass::Snake | MonsterClass::Naga)
    }
}
