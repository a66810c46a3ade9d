//! The damage of a blow or missile of the hero's that has hit.

use crate::prelude::*;

/// How an object of the hero's reaches a monster.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delivery {
    Melee,
    Thrown,
    Kicked,
    /// A polearm or grappling hook, from a distance.
    Applied,
    /// The iron ball, pulled into a monster.
    Dragged,
}

/// Which of two blows in one move this is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hand {
    /// There is only one.
    Either,
    First,
    Second,
    Further,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joust {
    Clean,
    Shattering,
}

/// A hit as it is being worked out.
#[doc(alias = "_hitmon_data")]
pub(super) struct Wounding {
    pub victim: MonsterId,
    pub delivery: Delivery,
    pub damage: i32,
    /// The hit has had its own message.
    pub told: bool,
    /// Strength and rings add to the damage.
    pub forceful: bool,
    /// Silver has seared the victim.
    pub seared: bool,
    /// It wrings some water from a towel.
    pub wrings: bool,
    /// The hit has run its course by some special effect.
    pub over: bool,
    roll: i32,
    hand: Hand,
    pub hand_to_hand: bool,
    /// Skill adds to the damage, and the flag says whether the blow also trains it.
    skill: Option<bool>,
    dazzled: bool,
    poisoned: bool,
    joust: Option<Joust>,
}

/// "!" for a hard hit, "." for a light one.
#[doc(alias = "exclam")]
pub(crate) fn force_mark(damage: i32) -> &'static str {
    match damage {
        ..0 => "?",
        0..=4 => ".",
        _ => "!",
    }
}

impl Game<'_> {
    /// Returns whether the monster is still alive.
    #[doc(alias = "hmon")]
    pub(crate) fn hit_with(
        &mut self,
        monster: MonsterId,
        object: ObjectId,
        delivery: Delivery,
        roll: i32,
    ) -> bool {
        self.wound_monster(monster, Some(object), delivery, roll, Hand::Either)
    }

    pub(super) fn wound_monster(
        &mut self,
        victim: MonsterId,
        object: Option<ObjectId>,
        delivery: Delivery,
        roll: i32,
        hand: Hand,
    ) -> bool {
        let it = &self[victim];
        let outrage = it.peaceful && (it.is_priest || it.is_shopkeeper || it.species.is_watch());
        let by_pole = delivery == Delivery::Applied
            && self.objects.worn.weapon.is_some_and(|it| self[it].is_polearm());
        let hit = Wounding {
            victim,
            delivery,
            roll,
            hand,
            damage: 0,
            told: false,
            forceful: true,
            seared: false,
            wrings: false,
            over: false,
            hand_to_hand: delivery == Delivery::Melee || by_pole,
            skill: None,
            dazzled: false,
            poisoned: false,
            joust: None,
        };
        let alive = self.work_out_hit(hit, object);
        if self[victim].is_priest && self.one_in(2) {
            self.smite_for_priest(victim);
        }
        if outrage {
            self.anger_watch(self.deaf());
        }
        alive
    }

    pub(crate) fn is_wielded_launcher_for(&self, ammo: ObjectId) -> bool {
        self.objects
            .worn
            .weapon
            .is_some_and(|launcher| self[ammo].kind.is_ammo_for(self[launcher].kind))
    }

    pub(super) fn is_in_hand(&self, object: ObjectId) -> bool {
        [self.objects.worn.weapon, self.second_weapon()].contains(&Some(object))
    }

    #[doc(alias = "hmon_hitmon")]
    fn work_out_hit(&mut self, mut hit: Wounding, object: Option<ObjectId>) -> bool {
        let (victim, melee) = (hit.victim, hit.delivery == Delivery::Melee);
        let unarmed = self
            .objects
            .worn
            .weapon
            .or(self.objects.worn.suit)
            .or(self.objects.worn.shield)
            .is_none();
        let name = match object {
            Some(object) => self.strike_with(&mut hit, object),
            None => self.punch(&mut hit),
        };
        if hit.over {
            return !self[victim].is_dead();
        }
        if hit.damage > 0 {
            self.add_damage_bonuses(&mut hit, object);
        }
        let poison = object.filter(|_| hit.poisoned).map(|it| self.apply_poison(&mut hit, it));
        if hit.damage < 1 {
            let shade = self[victim].species == Species::Shade;
            hit.damage = i32::from(hit.forceful && !shade);
            if !hit.told && !matches!(hit.delivery, Delivery::Thrown | Delivery::Kicked) {
                hit.told = self.passes_through_shade(Actor::Hero, victim, object, false, true);
            }
        }
        let solid = hit.damage > 1 && melee && !self.polymorphed() && hit.joust.is_none();
        let may_knock_back = solid && !self.hero.two_weapons && self.objects.worn.weapon.is_some();
        if let Some((joust, lance)) = hit.joust.zip(object) {
            self.deliver_joust(&mut hit, lance, joust);
        } else if solid && unarmed && object.is_none() {
            self.maybe_stagger(&mut hit);
        }
        let already_dead = self[victim].is_dead();
        if !already_dead {
            if let Some(weapon) =
                object.filter(|&it| self.is_in_hand(it) && self[it].kind.is_weapon_or_weapon_tool())
                && matches!(hit.delivery, Delivery::Melee | Delivery::Applied)
                && hit.joust.is_none()
                && hit.damage > 0
            {
                self.note_weapon_hit(weapon);
            }
            let it = &mut self[victim];
            it.hp = (it.hp - hit.damage).min(it.max_hp);
        }
        let (mut slain, gone) = (self[victim].is_dead(), self[victim].pos.x == 0);
        self.hurt_pets_feelings(&hit);
        if let Some(weapon) = object.filter(|_| !gone) {
            self.maybe_divide_pudding(&mut hit, weapon);
        }
        self.narrate_wound(&hit, object, &name);
        let wiped = object.filter(|&it| {
            hit.poisoned && !self[it].is_poisoned() && !self[it].is_always_poisoned()
        });
        let wiped = wiped.map(|it| self.specific_name(it));
        if poison == Some(Poisoning::Resisted) {
            say!(self, "The poison doesn't seem to affect {}.", self.name(victim));
        }
        if poison == Some(Poisoning::Deadly) {
            self.say("The poison was deadly...");
            if !already_dead {
                self.kill_by_hero(victim, Kill::NO_MESSAGE);
            }
            slain = true;
        } else if slain && !already_dead {
            self.objects.corpses_stay_dead = self.is_troll_baned(victim, object);
            self.hero_kills(victim);
            self.objects.corpses_stay_dead = false;
        } else if !slain && hit.hand_to_hand && self.hero.confusing_touch != 0 {
            self.confuse_by_touch(victim);
        }
        if let Some(name) = wiped {
            say!(self, "Your {name} {} no longer poisoned.", agree(&name, "are"));
        }
        let mut outcome = Blow::HIT;
        if !slain && !gone {
            self.wake_up(victim, true);
            if may_knock_back {
                self.knock_back(
                    Actor::Hero,
                    victim.into(),
                    self.hero.form.attacks[0],
                    &mut outcome,
                    true,
                );
            }
        }
        !slain && !outcome.defender_died()
    }

    /// Returns the name of what may have done the searing.
    #[doc(alias = "hmon_hitmon_barehands")]
    fn punch(&mut self, hit: &mut Wounding) -> String {
        if self[hit.victim].species != Species::Shade {
            hit.damage = self.rnd(if self.knows_martial_arts() { 4 } else { 2 });
            hit.skill = Some(hit.damage > 1);
        }
        let rings = match hit.hand {
            Hand::Either => WornMask::RINGS,
            Hand::First => WornMask::RIGHT_RING,
            Hand::Second => WornMask::LEFT_RING,
            Hand::Further => WornMask::empty(),
        };
        let (bonus, searing) = self.apparel_damage(hit.victim, WornMask::GLOVES | rings);
        hit.damage += bonus;
        hit.seared = !searing.is_empty();
        "ring".to_owned()
    }

    /// Returns the object's name, taken while it is still whole.
    #[doc(alias = "hmon_hitmon_do_hit")]
    fn strike_with(&mut self, hit: &mut Wounding, object: ObjectId) -> String {
        let (victim, kind) = (hit.victim, self[object].kind);
        let species = self[victim].species;
        if matches!(hit.delivery, Delivery::Thrown | Delivery::Kicked)
            && self.is_stone_missile(object)
            && species.passes_rocks()
        {
            let name = self.volley_name(object);
            self.say_hit(&name, victim, " but does no harm.");
            self.wake_up(victim, true);
            hit.over = true;
            return name;
        }
        let name = if self[object].glows() && self[object].lit {
            self.artifact_name(object)
        } else {
            self.specific_name(object)
        };
        let melee = hit.delivery == Delivery::Melee;
        let unwieldy = self[object].is_polearm()
            && self.hero.steed.is_none()
            && !self[object].is(Artifact::Snickersnee);
        let misused = kind.is_launcher()
            || melee && (kind.is_missile() || unwieldy)
            || kind.is_ammo()
                && (hit.delivery != Delivery::Thrown || !self.is_wielded_launcher_for(object));
        match kind.class() {
            ObjectClass::Potion => self.smash_potion_on(hit, object),
            class if class != ObjectClass::Gem && !kind.is_weapon_or_weapon_tool() => {
                if species != Species::Shade || self.might_touch_shade(object) {
                    self.strike_with_oddment(hit, object);
                }
            }
            _ if misused => self.strike_with_misused_weapon(hit, object),
            _ => self.strike_with_weapon(hit, object),
        }
        name
    }

    #[doc(alias = "hmon_hitmon_weapon_melee")]
    fn strike_with_weapon(&mut self, hit: &mut Wounding, weapon: ObjectId) {
        let (victim, kind) = (hit.victim, self[weapon].kind);
        hit.damage = self.weapon_damage(weapon, victim.into());
        let mut trains = hit.damage > 1;
        let held = self.hero.stuck_to == Some(victim);
        if !trains
            || held
            || self.hero.two_weapons
            || hit.hand_to_hand && self[weapon].is(Artifact::Cleaver)
        {
        } else if self[victim].fleeing
            && self.role() == Role::Rogue
            && !self.polymorphed()
            && hit.hand_to_hand
        {
            say!(self, "You strike {} from behind!", self.name(victim));
            hit.damage += self.rnd(self.hero.level);
            hit.told = true;
        } else if hit.roll == 2 {
            hit.told = self.shatters_weapon_of(victim, weapon);
        }
        if self.artifact_strikes(Actor::Hero, victim.into(), weapon, hit.roll, &mut hit.damage) {
            hit.over = self[victim].is_dead() || hit.damage == 0;
            hit.told = true;
            if hit.over {
                return;
            }
        }
        hit.seared = self.silver_hurts(weapon, victim);
        hit.dazzled =
            self[weapon].glows() && self[weapon].lit && self[victim].species.hates_light();
        let melee = hit.delivery == Delivery::Melee;
        if self.hero.steed.is_some()
            && melee
            && hit.damage > 0
            && kind.data().skill == Skill::Lance
            && !held
        {
            hit.joust = self.try_joust(victim, weapon);
            trains |= hit.joust.is_some();
        }
        if hit.delivery == Delivery::Thrown && (kind.is_ammo() || kind.is_missile()) {
            if self.is_wielded_launcher_for(weapon) {
                let with = |bow| self.is_kind(self.objects.worn.weapon, bow);
                let native = self.role() == Role::Samurai
                    && kind == ObjectKind::Ya
                    && with(ObjectKind::Yumi)
                    || self.race() == Race::Elf
                        && kind == ObjectKind::ElvenArrow
                        && with(ObjectKind::ElvenBow);
                hit.damage += i32::from(native);
                trains = hit.damage > 0;
            }
            hit.poisoned = self[weapon].is_poisoned() && self[weapon].is_poisonable();
        }
        hit.poisoned |= self[weapon].is_always_poisoned() && hit.roll <= 5;
        hit.skill = Some(trains);
    }

    #[doc(alias = "hmon_hitmon_dmg_recalc")]
    fn add_damage_bonuses(&mut self, hit: &mut Wounding, object: Option<ObjectId>) {
        let wielded = self.objects.worn.weapon;
        let launched = object.is_some_and(|it| self.is_wielded_launcher_for(it));
        let melee = hit.delivery == Delivery::Melee;
        if hit.forceful {
            let strength = self.strength_damage();
            let might = match strength.abs() {
                _ if launched && hit.delivery == Delivery::Thrown => 0,
                might if hit.hand != Hand::Either => (3 * might + 2) / 4,
                might if melee && wielded.is_some_and(|it| self[it].kind.is_two_handed()) => {
                    (3 * might + 1) / 2
                }
                might => might,
            };
            hit.damage += self.hero.damage_bonus + might * strength.signum();
        }
        if let Some(trains) = hit.skill {
            let weapon = if launched { wielded } else { object };
            hit.damage += self.skill_damage(weapon);
            if trains {
                self.use_skill(
                    if melee { self.wielded_skill() } else { self.weapon_skill(weapon) },
                    1,
                );
            }
        }
        hit.damage = hit.damage.max(1);
    }

    #[doc(alias = "hmon_hitmon_poison")]
    fn apply_poison(&mut self, hit: &mut Wounding, weapon: ObjectId) -> Poisoning {
        if self.role() == Role::Samurai {
            self.say("You dishonorably use a poisoned weapon!");
            self.adjust_alignment(-self.hero.alignment.value());
        } else if self.hero.alignment == Alignment::Lawful && self.hero.alignment_record > -10 {
            self.feel("like an evil coward for using a poisoned weapon.");
            self.adjust_alignment(-1);
        }
        if !self[weapon].is_always_poisoned() && self.one_in((10 - self[weapon].weight / 10).max(2))
        {
            self[weapon].trapped = false;
        }
        if self.resists_poison(hit.victim) {
            Poisoning::Resisted
        } else if self.one_in(10) {
            Poisoning::Deadly
        } else {
            hit.damage += self.rnd(6);
            Poisoning::Harmful
        }
    }

    pub(super) fn force_mark_for(&self, hit: &Wounding) -> &'static str {
        if self.can_see_monster(hit.victim) { force_mark(hit.damage) } else { "." }
    }

    #[doc(alias = "first_weapon_hit")]
    pub(super) fn note_weapon_hit(&mut self, weapon: ObjectId) {
        if self.hero.conduct.weapon_hits > 1 {
            return;
        }
        let it = &self[weapon];
        let cursed = if it.cursed && it.blessing_known { "cursed " } else { "" };
        let name = match it.name.clone() {
            Some(name) if self.goes_by_own_name(weapon) => name,
            _ if it.artifact.is_some() && it.seen => {
                format!("{} named {}", self.simple_name(weapon), self.artifact_name(weapon))
            }
            _ => self.simple_name(weapon),
        };
        self.chronicle(
            Deed::CONDUCT,
            &format!("hit with a wielded weapon ({cursed}{name}) for the first time"),
        );
    }

    #[doc(alias = "hmon_hitmon_pet")]
    fn hurt_pets_feelings(&mut self, &Wounding { victim, damage, .. }: &Wounding) {
        if self[victim].is_tame() && damage > 0 {
            self.abuse_pet(victim);
            if self[victim].is_tame() && !self[victim].is_dead() {
                let turns = 10 * self.rnd(damage);
                self.make_flee(victim, turns, Fright::empty());
            }
        }
    }

    #[doc(
        alias = "hmon_hitmon_msg_hit",
        alias = "hmon_hitmon_msg_silver",
        alias = "hmon_hitmon_msg_lightobj"
    )]
    fn narrate_wound(&mut self, hit: &Wounding, object: Option<ObjectId>, name: &str) {
        let victim = hit.victim;
        let missile = object.filter(|_| hit.delivery != Delivery::Melee);
        let of_volley = missile
            .zip(self.objects.volley)
            .is_some_and(|(it, volley)| volley.shots > 1 && volley.kind == self[it].kind);
        if hit.told || self[victim].is_dead() && !of_volley {
        } else if let Some(missile) = missile {
            let missile = self.volley_name(missile);
            self.say_hit(&missile, victim, force_mark(hit.damage));
        } else if self.options.verbose {
            let verb = match object.map(|it| &self[it]) {
                Some(it) if it.kind.is_shield() || it.kind == ObjectKind::HeavyIronBall => "bash",
                Some(it) if it.data().skill == Skill::Whip || it.is_wet_towel() => "lash",
                _ if self.role() == Role::Barbarian => "smite",
                _ => "hit",
            };
            say!(self, "You {verb} {}{}", self.name(victim), self.force_mark_for(hit));
        } else {
            self.say("You hit it.");
        }
        if let Some(towel) = object.filter(|_| hit.wrings) {
            self.dry_towel(towel, -1, true);
        }
        if hit.seared {
            let silver = if name.to_lowercase().contains("silver") { "" } else { "silver " };
            self.tell_of_searing(victim, &format!("Your {silver}{name} {}", agree(name, "sear")));
        }
        if hit.dazzled {
            self.tell_of_searing(
                victim,
                &format!("{} radiance penetrates deep into", possessive(name)),
            );
        }
    }

    fn tell_of_searing(&mut self, victim: MonsterId, opening: &str) {
        let whom = self.name(victim);
        let flesh = self.flesh_of(victim, whom);
        if self.can_spot(victim) {
            say!(self, "{opening} {flesh}!");
        } else {
            say!(self, "{} is seared!", capitalize(flesh));
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Poisoning {
    Resisted,
    Harmful,
    Deadly,
}
