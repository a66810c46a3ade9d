//! The attacks of a polymorphed hero.

use super::wounding::Hand;
use crate::combat::repertoire::Round;
use crate::prelude::*;

/// The hero's attacks on a monster within one move.
#[derive(Default)]
struct Onslaught {
    round: Round,
    /// The code of chivalry has been checked.
    begun: bool,
    weapon_used: bool,
    /// The weapon of the current attack.
    weapon: Option<ObjectId>,
    /// The next blow with a weapon is with the alternate one.
    alternating: bool,
    /// The next claw is the left one.
    left_next: bool,
    weapon_swings: usize,
    has_several_hands: bool,
    has_several_weapon_attacks: bool,
}

impl Game<'_> {
    #[doc(alias = "hmonas")]
    pub(super) fn attack_as_monster(&mut self, victim: MonsterId) {
        use AttackKind::{Claw, Touch, Weapon};
        self.fray.watched = self.can_see_monster(victim) || self.next_to_hero(self[victim].pos);
        self.fray.sated = false;
        let form = self.hero.form;
        let several = |kinds: &[AttackKind]| {
            form.attacks.iter().filter(|it| kinds.contains(&it.kind)).count() > 1
        };
        let mut onslaught = Onslaught {
            has_several_hands: several(&[Weapon, Claw, Touch]),
            has_several_weapon_attacks: several(&[Weapon]),
            ..Onslaught::default()
        };
        for number in 0..onslaught.round.len() {
            if number > 0 && self.monster_at(self.fray.struck) != Some(victim) {
                continue;
            }
            let attack = self.attack_in_round(Actor::Hero, victim.into(), number, &onslaught.round);
            onslaught.weapon = None;
            let Some(mut result) = self.use_natural_attack(&mut onslaught, victim, attack, number)
            else {
                continue;
            };
            let escaped = result == Blow::ATTACKER_DONE;
            if !escaped {
                self.passive_defense(
                    victim,
                    Contact {
                        kind: attack.kind,
                        weapon: onslaught.weapon,
                        hit: result != Blow::MISS,
                        alive: !result.defender_died(),
                        weapon_destroyed: false,
                    },
                );
                if self.knock_back(
                    Actor::Hero,
                    victim.into(),
                    attack,
                    &mut result,
                    onslaught.weapon_used,
                ) {
                    break;
                }
            }
            onslaught.round[number] = result;
            if onslaught
                .weapon
                .is_some_and(|it| self.objects.worn.alternate == Some(it) && self[it].cursed)
            {
                self.drop_alternate_weapon();
                break;
            }
            if escaped || self[victim].is_dead() || !self.polymorphed() || self.turn.multi < 0 {
                break;
            }
        }
        self.fray.watched = false;
    }

    fn begin_onslaught(&mut self, onslaught: &mut Onslaught, victim: MonsterId) {
        if !std::mem::replace(&mut onslaught.begun, true) {
            self.check_chivalry(victim);
        }
    }

    /// `None` if the attack is not made. `ATTACKER_DONE` if the victim was sent out of reach.
    fn use_natural_attack(
        &mut self,
        onslaught: &mut Onslaught,
        victim: MonsterId,
        attack: Attack,
        number: usize,
    ) -> Option<Blow> {
        let form = self.hero.form;
        let weapon_ready = self.objects.worn.weapon.is_some() && !onslaught.weapon_used;
        let with_weapon = match attack.kind {
            AttackKind::Weapon => true,
            AttackKind::Claw => {
                weapon_ready && (!form.cannot_wield() || form.class == MonsterClass::Lich)
            }
            AttackKind::Touch => weapon_ready && form.class == MonsterClass::Lich,
            AttackKind::Magic => {
                !onslaught.weapon_used
                    && matches!(
                        form.class,
                        MonsterClass::Kobold | MonsterClass::Orc | MonsterClass::Gnome
                    )
            }
            _ => false,
        };
        match attack.kind {
            _ if self.has_had_enough_brain(attack)
                || self.cannot_kick_from_pit(Actor::Hero, attack) =>
            {
                None
            }
            _ if with_weapon => self.swing_as_monster(onslaught, victim, attack, number),
            kind if kind.is_bodily() => Some(self.strike_with_body(onslaught, victim, attack)),
            AttackKind::Hug => self.hug_monster(
                victim,
                attack,
                number >= 2 && !onslaught.round[number - 2..number].contains(&Blow::MISS),
            ),
            AttackKind::Explode => {
                self.wake_up(victim, true);
                self.say("You explode!");
                self.explode_at(Some(victim), attack);
                let result = if self[victim].is_dead() { Blow::DEFENDER_DIED } else { Blow::HIT };
                self.hero.form_hp = -1;
                self.rehumanize();
                Some(result)
            }
            AttackKind::Engulf => {
                self.begin_onslaught(onslaught, victim);
                Some(self.try_to_engulf(victim, attack, number))
            }
            AttackKind::Breath | AttackKind::Spit | AttackKind::Gaze => Some(Blow::MISS),
            _ => None,
        }
    }

    fn can_alternate_weapons(&self) -> bool {
        let one_handed = |it: ObjectId| {
            self[it].kind.is_weapon_or_weapon_tool() && !self[it].kind.is_two_handed()
        };
        let worn = &self.objects.worn;
        worn.shield.is_none()
            && worn.weapon.is_some_and(one_handed)
            && worn.alternate.is_some_and(|it| {
                let kind = self[it].kind;
                one_handed(it)
                    && self[it].artifact.is_none()
                    && !(kind.is_launcher()
                        || kind.is_ammo()
                        || kind.is_missile()
                        || self.is_silver(it) && self.hero_hates_silver())
            })
    }

    fn swing_as_monster(
        &mut self,
        onslaught: &mut Onslaught,
        victim: MonsterId,
        attack: Attack,
        number: usize,
    ) -> Option<Blow> {
        onslaught.left_next ^= true;
        let both_hands = self.objects.worn.weapon.is_some_and(|it| self[it].kind.is_two_handed());
        if std::mem::replace(&mut onslaught.weapon_used, true)
            && onslaught.round[number - 1] != Blow::MISS
            && both_hands
        {
            return None;
        }
        let slot = if onslaught.alternating && self.objects.worn.alternate.is_some() {
            WornMask::ALTERNATE
        } else {
            WornMask::WEAPON
        };
        onslaught.alternating ^= self.can_alternate_weapons();
        let weapon = self.objects.worn.in_slot(slot);
        self.begin_onslaught(onslaught, victim);
        let (mut swing, _) = self.roll_swing(victim, attack, AttackKind::Weapon, weapon);
        onslaught.weapon_swings += usize::from(onslaught.has_several_weapon_attacks);
        swing.hand = [Hand::Either, Hand::First, Hand::Second]
            .get(onslaught.weapon_swings)
            .copied()
            .unwrap_or(Hand::Further);
        let alive = self.follow_through(victim, &mut swing);
        onslaught.weapon =
            self.objects.worn.in_slot(if weapon.is_some() { slot } else { WornMask::GLOVES });
        Some(if !alive {
            Blow::DEFENDER_DIED
        } else if self.monster_at(self.hero.pos + self.hero.direction) != Some(victim) {
            Blow::ATTACKER_DONE
        } else if swing.hit
            && !matches!(attack.damage, DamageKind::WizardSpell | DamageKind::Physical)
        {
            self.land_natural_attack(victim, attack, 0)
        } else {
            Blow::hit_if(swing.hit)
        })
    }

    fn strike_with_body(
        &mut self,
        onslaught: &mut Onslaught,
        victim: MonsterId,
        attack: Attack,
    ) -> Blow {
        self.begin_onslaught(onslaught, victim);
        let (swing, _) = self.roll_swing(victim, attack, attack.kind, None);
        if !swing.hit {
            self.miss_monster(victim, attack, swing.hampered);
            return Blow::MISS;
        }
        if let Some(charm) = self
            .charm_of(Actor::Hero, victim.into(), attack.damage)
            .filter(|_| !self.hero.swallowed)
        {
            let verb = if !self[victim].blind && self[victim].species.has_eyes() {
                "smile at"
            } else {
                "talk to"
            };
            say!(self, "You {verb} {} {}.", self.name(victim), charm.adverb());
            return self.land_natural_attack(victim, attack, 0);
        }
        self.wake_up(victim, true);
        let rings = match (onslaught.has_several_hands, onslaught.left_next) {
            (false, _) => WornMask::RINGS,
            (true, true) => WornMask::LEFT_RING,
            (true, false) => WornMask::RIGHT_RING,
        };
        let (noun, verb, slots) = match attack.kind {
            AttackKind::Claw => ("attack", "You hit", WornMask::GLOVES | rings),
            AttackKind::Touch => ("touch", "You touch", WornMask::GLOVES | rings),
            AttackKind::Kick => ("kick", "You kick", WornMask::BOOTS),
            AttackKind::Butt => ("head butt", "You head butt", WornMask::HELMET),
            AttackKind::Tentacle => ("tentacles", "Your tentacles suck", WornMask::empty()),
            AttackKind::Bite => ("bite", "You bite", WornMask::empty()),
            _ => ("sting", "You sting", WornMask::empty()),
        };
        onslaught.left_next ^= slots.contains(WornMask::GLOVES);
        let (bonus, searing) = self.apparel_damage(victim, slots);
        if self[victim].species == Species::Shade && bonus == 0 {
            say!(
                self,
                "Your {noun} {} harmlessly through {}.",
                agree(noun, "pass"),
                self.name(victim)
            );
            return Blow::MISS;
        }
        if self.grab_fails(Actor::Hero, victim.into(), attack) {
            return Blow::MISS;
        }
        say!(self, "{verb} {}.", self.name(victim));
        self.tell_of_searing_rings(victim, searing);
        self.land_natural_attack(victim, attack, bonus)
    }

    fn hug_monster(
        &mut self,
        victim: MonsterId,
        mut attack: Attack,
        clinched: bool,
    ) -> Option<Blow> {
        let (species, throttles) = (self[victim].species, self.hero.form == Species::RopeGolem);
        let hands_full = throttles && self.objects.worn.weapon.is_some();
        if species.sticks()
            || self.hero.swallowed
            || self.fray.on_tail
            || hands_full
            || throttles && !species.has_head()
        {
            if hands_full
                && !self.hero.swallowed
                && self.hero.stuck_to.is_some_and(|it| !self[it].species.sticks())
            {
                self.release_held_monster();
            }
            return None;
        }
        let mut unconcerned = throttles && !self.can_be_strangled(victim);
        self.wake_up(victim, true);
        let slots = if throttles {
            WornMask::GLOVES | WornMask::RINGS
        } else {
            WornMask::CLOAK | WornMask::SUIT | WornMask::SHIRT
        };
        let (bonus, searing) = self.apparel_damage(victim, slots);
        if unconcerned {
            (attack.dice, attack.sides) = (1, 1);
            unconcerned = bonus == 0
                && !species.is_mindless()
                && self[victim].hp > 1 + self.hero.damage_bonus.max(1);
        }
        let hug = if throttles { "grasp" } else { "hug" };
        if species == Species::Shade && bonus == 0 {
            say!(self, "Your {hug} passes harmlessly through {}.", self.name(victim));
            return Some(Blow::MISS);
        } else if species == Species::Shade {
            say!(self, "You {hug} {}{}", self.name(victim), force_mark(bonus));
        } else if self.grab_fails(Actor::Hero, victim.into(), attack) {
            return Some(Blow::MISS);
        } else if self.hero.stuck_to == Some(victim) {
            let aside = if unconcerned { " but doesn't seem concerned" } else { "" };
            say!(
                self,
                "{} is being {}{aside}.",
                self.name_cap(victim),
                if throttles { "throttled" } else { "crushed" }
            );
        } else if clinched {
            if self.hero.stuck_to.is_some() {
                self.release_held_monster();
            }
            say!(self, "You grab {}!", self.name(victim));
            self.set_stuck(Some(victim));
        } else {
            return Some(Blow::MISS);
        }
        self.tell_of_searing_rings(victim, searing);
        Some(self.land_natural_attack(victim, attack, bonus))
    }

    /// The hero blows up, at a monster or at nothing.
    #[doc(alias = "explum")]
    pub(crate) fn explode_at(&mut self, victim: Option<MonsterId>, attack: Attack) {
        let damage = self.roll_attack(attack);
        match (attack.damage, victim) {
            (DamageKind::Blind, Some(victim)) if !self.resists_flash(victim) => {
                say!(self, "{} is blinded by your flash of light!", self.name_cap(victim));
                self[victim].blind_for(damage);
            }
            (DamageKind::Hallucinate, Some(victim))
                if self[victim].species.has_eyes() && !self[victim].blind =>
            {
                say!(self, "{} is affected by your flash of light!", self.name_cap(victim));
                self[victim].confused = true;
            }
            (element @ (DamageKind::Fire | DamageKind::Cold | DamageKind::Shock), _) => {
                self.explode(
                    self.hero.pos,
                    Explosion { element, damage, charge: Charge::Hero, by_hero: true },
                );
                if victim.is_some_and(|it| self[it].is_dead()) {
                    return;
                }
            }
            _ => {}
        }
        self.wake_near(self.hero.pos, 49);
    }
}
