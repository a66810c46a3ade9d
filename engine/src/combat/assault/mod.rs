//! A monster attacking the hero.

mod engulfing;
mod gazes;
mod passives;
mod seduction;
mod unmasking;

use super::harm::Strike;
use super::repertoire::Round;
use crate::prelude::*;

/// A monster's attacks on the hero within one move.
struct Assault {
    attacker: MonsterId,
    to_hit: i32,
    /// The latest roll to hit.
    roll: i32,
    /// The attacker believes the hero to be out of reach.
    from_afar: bool,
    /// The hero is where the attacker believes.
    on_target: bool,
    /// The attacker has struck thin air, and will try nothing more but spells.
    baffled: bool,
    round: Round,
}

impl Game<'_> {
    /// Returns whether the monster died.
    #[doc(alias = "mattacku")]
    pub(crate) fn attack_hero(&mut self, monster: MonsterId) -> bool {
        self.span_with("mattacku", |game| game.assault_hero(monster), |&died| Some(died.into()))
    }

    #[doc(alias = "calc_mattacku_vars")]
    fn take_bearings(&mut self, assault: &mut Assault) {
        let it = &self[assault.attacker];
        assault.from_afar = !it.can_reach(it.target);
        assault.on_target = self.hero_at(it.target);
        self.face_hero();
    }

    fn assault_hero(&mut self, attacker: MonsterId) -> bool {
        let mut assault = Assault {
            attacker,
            to_hit: 0,
            roll: 0,
            from_afar: false,
            on_target: false,
            baffled: false,
            round: Round::default(),
        };
        self.take_bearings(&mut assault);
        let (Monster { species, pos, .. }, seen) =
            (&self[attacker], self.can_see_monster(attacker));
        let (species, pos) = (*species, *pos);
        if self.next_to_hero(pos) {
            self.interrupt();
        }
        if self[attacker].is_dead() {
            return true;
        }
        if self.underwater() && !species.swims() || self.hero.steed == Some(attacker) {
            return false;
        }
        if self.hero.swallowed {
            if self.engulfer() != Some(attacker) {
                return false;
            }
            self[attacker].target = self.hero.pos;
            if self.hero.invulnerable {
                return false;
            }
            (assault.from_afar, assault.on_target) = (false, true);
        } else if let Some(steed) = self.hero.steed
            && self.one_in(if species.is_orc() { 2 } else { 4 })
            && self.next_to_hero(pos)
        {
            return self.attack_steed(attacker, steed);
        } else if !assault.from_afar && assault.on_target && self.blunders_into_hero(attacker, seen)
        {
            return false;
        }
        assault.to_hit = self.odds_against_hero(attacker);
        if species.class == MonsterClass::Eel && self[attacker].invisible && self.can_see(pos) {
            self[attacker].invisible = false;
            self.redraw(pos);
        }
        let Monster { shapeshifter, cancelled, fleeing, .. } = self[attacker];
        if shapeshifter.is_none() && !cancelled && !assault.from_afar {
            self.call_for_help(attacker, seen);
            if self[attacker].fleeing && !fleeing {
                return false;
            }
        }
        if self.hero.invulnerable {
            self.hold_back(&assault, seen);
            return false;
        }
        self.tries_offensive_item(attacker).unwrap_or_else(|| self.make_attacks(assault))
    }

    fn attack_steed(&mut self, attacker: MonsterId, steed: MonsterId) -> bool {
        let result = self.fight_round(attacker, steed);
        result.attacker_died()
            || !result.defender_died()
                && self.hero.steed.is_some()
                && self.next_to_hero(self[attacker].pos)
                && self.monster_attacks(steed, attacker).defender_died()
    }

    /// The hero's armor class, of which a negative one counts only by a random part.
    #[doc(alias = "AC_VALUE")]
    pub(crate) fn roll_armor_class(&mut self) -> i32 {
        self.hero.armor_class.max(0) + self.absorb_by_armor(0)
    }

    fn odds_against_hero(&mut self, attacker: MonsterId) -> i32 {
        let armor = self.roll_armor_class();
        let it = &self[attacker];
        let groping =
            it.blind || self.invisible() && !self.species_data(it.species).sees_invisible();
        (armor + 10 + it.level + 4 * i32::from(self.turn.multi < 0)
            - 2 * i32::from(groping)
            - 2 * i32::from(it.trapped))
        .max(1)
    }

    fn hold_back(&mut self, assault: &Assault, seen: bool) {
        let attacker = assault.attacker;
        if self.hero.stuck_to == Some(attacker) {
            say_at!(self, attacker, "{} loosens its grip slightly.", self.name_cap(attacker));
        } else if assault.from_afar {
        } else if seen || self.senses(attacker) {
            say!(self, "{} starts to attack you, but pulls back.", self.name_cap(attacker));
        } else {
            self.feel("something move nearby.");
        }
    }

    fn make_attacks(&mut self, mut assault: Assault) -> bool {
        let (attacker, began_on_target) = (assault.attacker, assault.on_target);
        self.fray.sated = false;
        for number in 0..assault.round.len() {
            if self[attacker].is_dead() {
                return true;
            }
            if number > 0 {
                self.take_bearings(&mut assault);
                if began_on_target && !assault.on_target {
                    continue;
                }
            }
            let attack = self.attack_in_round(attacker.into(), Actor::Hero, number, &assault.round);
            if self.hero.swallowed && attack.kind != AttackKind::Engulf
                || assault.baffled && attack.kind != AttackKind::Magic
                || self.has_had_enough_brain(attack)
                || self.cannot_kick_from_pit(attacker.into(), attack)
            {
                continue;
            }
            let result = self.make_attack(&mut assault, attack, number);
            assault.round[number] = result;
            if self.status_is_stale() {
                self.update_status();
            }
            if result == Blow::HIT
                && (1..self.moves()).contains(&self.hero.asleep_since)
                && self.one_in(10)
            {
                self.turn.multi = -1;
                self.set_wake_message(Some("The combat suddenly awakens you."));
            }
            if result.intersects(Blow::ATTACKER_DIED | Blow::ATTACKER_DONE) {
                return result.attacker_died();
            }
        }
        false
    }

    fn make_attack(&mut self, assault: &mut Assault, attack: Attack, number: usize) -> Blow {
        let Assault { attacker, from_afar, on_target, .. } = *assault;
        let Monster { species, weapon, confused, .. } = self[attacker];
        let slot = (self.data_of(attacker).attacks[number] == attack).then_some(number);
        let strike = Strike { slot, ..Strike::new(attack, 0) };
        let grab_fails = |game: &mut Self| game.grab_fails(attacker.into(), Actor::Hero, attack);
        let wary = weapon.is_some()
            && !confused
            && !self.causing_conflict()
            && self.hero.form.touch_petrifies();
        match attack.kind {
            AttackKind::Hug => {
                let clinched = !from_afar
                    && number >= 2
                    && !assault.round[number - 2..number].contains(&Blow::MISS);
                if (clinched || self.hero.stuck_to == Some(attacker)) && !grab_fails(self) {
                    return self.hit_hero(attacker, strike);
                }
            }
            AttackKind::Gaze if species != Species::Medusa => {
                return self.gaze_at_hero(attacker, attack);
            }
            AttackKind::Breath | AttackKind::Spit if from_afar => {
                return Blow::hit_if(self.spew_at(attacker, Actor::Hero, attack));
            }
            AttackKind::Weapon if from_afar && !self.on_level(Landmark::Rogue) => {
                self.shoot_at_hero(attacker)
            }
            AttackKind::Magic if from_afar => return self.cast_ray_at_hero(attacker, attack),
            AttackKind::Magic => {
                return self.cast_at_hero(
                    attacker,
                    attack,
                    if on_target { Aiming::True } else { Aiming::Mistaken },
                );
            }
            _ if from_afar => {}
            AttackKind::Explode => return self.explode_at_hero(attacker, &strike, on_target),
            AttackKind::Engulf if !on_target => self.gulp_air(attacker),
            AttackKind::Engulf => {
                if self.hero.swallowed
                    || self[attacker].cooldown == 0 && self.rolls_a_hit(assault, number, 0)
                {
                    self.flush_screen();
                    return self.engulf_hero(attacker, attack);
                }
                self.miss_hero(attacker, attack, assault.to_hit == assault.roll);
            }
            AttackKind::Weapon if self.pauses_to_wield(attacker, WeaponNeed::Melee) => {}
            kind if kind != AttackKind::Weapon && (!kind.is_bodily() || wary) => {}
            _ if !on_target => {
                self.miss_wildly(attacker, attack);
                assault.baffled = true;
            }
            kind => {
                let mut bonus = 0;
                if kind == AttackKind::Weapon
                    && let Some(weapon) = self[attacker].weapon
                {
                    bonus = self.weapon_to_hit(weapon, Actor::Hero);
                    self.show_swing(attacker, weapon, Actor::Hero);
                }
                if !self.rolls_a_hit(assault, number, bonus) {
                    self.miss_hero(attacker, attack, assault.to_hit + bonus == assault.roll);
                } else if !grab_fails(self)
                    && (kind != AttackKind::Kick || !self.hero.form.is_thick_skinned())
                {
                    return self.hit_hero(attacker, Strike { roll: assault.roll, ..strike });
                }
            }
        }
        Blow::MISS
    }

    fn rolls_a_hit(&mut self, assault: &mut Assault, number: usize, bonus: i32) -> bool {
        assault.roll = self.rnd(20 + number as i32);
        assault.to_hit + bonus > assault.roll
    }

    #[doc(alias = "missmu")]
    fn miss_hero(&mut self, attacker: MonsterId, attack: Attack, narrowly: bool) {
        self.fray.last_hit = None;
        self.mark_if_unspotted(attacker);
        let misses = match self.charm_of(attacker.into(), Actor::Hero, attack.damage) {
            Some(_) if !self[attacker].cancelled => "pretends to be friendly.",
            _ if narrowly && self.options.verbose => "just misses!",
            _ => "misses!",
        };
        say_at!(self, attacker, "{} {misses}", self.name_cap(attacker));
        self.stop_occupation();
    }

    pub(super) fn emptiness_aimed_at(&self, attacker: MonsterId) -> &'static str {
        if self.is_water_wall(self[attacker].target) { "empty water" } else { "thin air" }
    }

    #[doc(alias = "wildmiss")]
    fn miss_wildly(&mut self, attacker: MonsterId, attack: Attack) {
        let Monster { species, blind, pos, .. } = self[attacker];
        let groping = blind || self.invisible() && !self.species_data(species).sees_invisible();
        if !self.options.verbose
            || !self.can_see(pos)
            || !(groping || self.displaced() || self.underwater())
        {
            return;
        }
        let charm = self
            .charm_of(attacker.into(), Actor::Hero, attack.damage)
            .filter(|_| attack.damage != DamageKind::StealItem);
        let who = self.name_cap(attacker);
        let image = if self.invisible() { "invisible displaced image" } else { "displaced image" };
        let swings = match attack.kind {
            AttackKind::Bite => "snaps",
            AttackKind::Kick => "kicks",
            AttackKind::Sting | AttackKind::Butt => "lunges",
            _ if species.is_limbless() => "lunges",
            _ => "swings",
        };
        self.locate(attacker);
        match charm {
            Some(_) if groping => say!(self, "{who} tries to touch you and misses!"),
            None if groping => match self.rn2(3) {
                0 => say!(self, "{who} {swings} wildly and misses!"),
                1 => say!(self, "{who} attacks a spot beside you."),
                _ => say!(self, "{who} strikes at {}!", self.emptiness_aimed_at(attacker)),
            },
            Some(charm) if self.displaced() => {
                say!(self, "{who} smiles {} at your {image}...", charm.adverb())
            }
            None if self.displaced() => say!(self, "{who} strikes at your {image} and misses you!"),
            Some(_) => say!(self, "{who} reaches towards your distorted image."),
            None => say!(self, "{who} is fooled by water reflections and misses!"),
        }
    }

    #[doc(alias = "summonmu")]
    fn call_for_help(&mut self, monster: MonsterId, seen: bool) {
        let species = self[monster].species;
        if species.is_demon()
            && !matches!(species, Species::Balrog | Species::AmorousDemon)
            && self.one_in(if self.in_hell() { 10 } else { 16 })
        {
            self.summon_kin(Some(monster));
        }
        if !species.is_were() {
            return;
        }
        let changes = if species.is_human() {
            !self.protected_from_shape_changers()
                && self.one_in(if self.is_night() { 3 } else { 5 })
        } else {
            self.protected_from_shape_changers() || self.one_in(30)
        };
        if changes {
            self.transform_were(monster);
        }
        if !self.one_in(10) {
            return;
        }
        self.report_if(seen, monster, "summons help!");
        let (came, in_sight) = self.summon_were_kin(self[monster].species, false);
        if !seen && !self.deaf() {
            say!(self, "Something {}!", plural(self.growl_sound(monster)));
        }
        let (animal, whence) =
            (species.were_animal(), if self.deaf() { " from nowhere" } else { "" });
        match (came, in_sight) {
            (0, _) if seen => self.say("But none comes."),
            (1.., 0) => self.feel("hemmed in."),
            (1.., 1) if !seen => say!(self, "{} appears{whence}!", an_cap(animal)),
            (1.., _) if !seen => say!(self, "{} appear{whence}!", capitalize(plural(animal))),
            _ => {}
        }
    }

    fn spring_from_cover(&mut self, monster: MonsterId) {
        let pos = self[monster].pos;
        self[monster].hidden = false;
        if self.senses_by_telepathy(monster) || self.detecting_monsters() {
            return;
        }
        if let Some(cover) = self.top_object(pos) {
            let cover = match () {
                () if self.blind() && !self[cover].seen => "something".to_owned(),
                () if self.is_pool(pos) && !self.underwater() => "the water".to_owned(),
                () => self.full_name(cover),
            };
            let who = self.a_monster_cap(monster);
            say!(
                self,
                "{} was hidden under {cover}!",
                if who == "It" { "Something" } else { &who }
            );
        }
        self.redraw(pos);
    }

    #[doc(alias = "hitmu")]
    fn hit_hero(&mut self, attacker: MonsterId, mut strike: Strike) -> Blow {
        let (species, form, attack) = (self[attacker].species, self.hero.form, strike.attack);
        self.mark_if_unspotted(attacker);
        if self[attacker].hidden && (species.hides_under() || species.class == MonsterClass::Eel) {
            self.spring_from_cover(attacker);
        }
        strike.damage = self.roll_attack(attack);
        if (species.is_undead() || self[attacker].is_vampshifter()) && self.is_midnight() {
            strike.damage += self.roll_attack(attack);
        }
        let weapon = self[attacker].weapon.filter(|_| attack.kind == AttackKind::Weapon);
        self.afflict_hero(attacker, &mut strike);
        let armed = self[attacker].weapon.is_some();
        self.knock_back(attacker.into(), Actor::Hero, attack, &mut strike.outcome, armed);
        if strike.settled {
            return strike.outcome;
        }
        let mut result = Blow::HIT;
        if self.current_hp() < 1 {
            self.damage_hero(attacker, 1);
        } else if strike.damage != 0 {
            let mut damage = self.absorb_by_armor(strike.damage).max(1);
            let mitred = self.role() == Role::Priest
                && self.objects.worn.helmet.is_some_and(|it| self.is_quest_artifact(it));
            if self.half_physical_damage() || mitred && self.hates_blessings(attacker) {
                damage = (damage + 1) / 2;
            }
            if strike.withers {
                self.wither_hero(damage);
            }
            self.damage_hero(attacker, damage);
            result = self.retaliate_as(form, attacker, attack.kind, weapon);
        }
        self.stop_occupation();
        result
    }

    fn wither_hero(&mut self, damage: i32) {
        let (roll, level, max_hp) = (self.rn2(damage / 2 + 1), self.hero.level, self.hero.max_hp);
        let loss = match () {
            () if self.polymorphed() || max_hp > 25 * level => damage,
            () if max_hp > 10 * level => roll + damage / 2,
            () if max_hp > 5 * level => roll + damage / 4,
            () => roll,
        };
        let (floor, max_hp) = if self.polymorphed() {
            (self.hero.form.level.min(level), &mut self.hero.form_max_hp)
        } else {
            (self.least_max_hp(1), &mut self.hero.max_hp)
        };
        *max_hp = (*max_hp - loss).max(floor.min(*max_hp));
    }

    #[doc(alias = "mdamageu")]
    pub(crate) fn damage_hero(&mut self, attacker: MonsterId, damage: i32) {
        self.status_changed();
        let damage =
            if self.polymorphed() { damage.max(0) } else { self.saving_grace(damage.max(0)) };
        *self.current_hp_mut() -= damage;
        self.show_damage(damage);
        *self.current_hp_mut() = self.current_hp().min(self.current_max_hp());
        match self.current_hp() {
            1.. => {}
            _ if self.polymorphed() => self.rehumanize(),
            _ => self.die_at_hands_of(attacker, Death::Died),
        }
    }
}
