//! Which attacks a creature makes in one move, and what each needs in order to work.

use crate::prelude::*;

/// What has come of each of a creature's attacks so far in this move.
pub(super) type Round = [Blow; 6];

/// How an attacker comes across to a victim that it means to charm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charm {
    Seductive,
    Engaging,
}

impl Charm {
    pub(super) fn adverb(self) -> &'static str {
        match self {
            Self::Seductive => "seductively",
            Self::Engaging => "engagingly",
        }
    }
}

impl AttackKind {
    /// What keeps an attack from touching its victim's flesh. `None` if nothing can.
    #[doc(alias = "attk_protection")]
    pub(super) fn covering(self) -> Option<WornMask> {
        match self {
            Self::Claw | Self::Touch | Self::Weapon => Some(WornMask::GLOVES),
            Self::Kick => Some(WornMask::BOOTS),
            Self::Butt => Some(WornMask::HELMET),
            Self::Hug => Some(WornMask::CLOAK | WornMask::GLOVES),
            Self::Bite | Self::Sting | Self::Engulf | Self::Tentacle => None,
            _ => Some(WornMask::empty()),
        }
    }

    /// Whether it is a plain blow with a part of the body.
    pub(super) fn is_bodily(self) -> bool {
        use AttackKind::{Bite, Butt, Claw, Kick, Sting, Tentacle, Touch};
        matches!(self, Claw | Kick | Bite | Sting | Touch | Butt | Tentacle)
    }
}

impl Species {
    /// One of three words, by whether it swallows, enfolds or merely surrounds its prey.
    pub(super) fn by_engulfing(self, [digests, enfolds, other]: [&str; 3]) -> &str {
        match () {
            () if self.digests() => digests,
            () if self.enfolds() => enfolds,
            () => other,
        }
    }

    pub(super) fn is_dividing_pudding(self) -> bool {
        matches!(self, Self::BlackPudding | Self::BrownPudding)
    }

    pub(super) fn passive_attack(self) -> Option<Attack> {
        self.attack_of(AttackKind::Passive)
    }
}

impl State {
    /// A creature's attack of that number, as circumstances change it.
    #[doc(alias = "getmattk")]
    pub(super) fn attack_in_round(
        &self,
        attacker: Actor,
        victim: Actor,
        number: usize,
        round: &Round,
    ) -> Attack {
        use DamageKind as D;
        let species = self.species_of(attacker);
        let attacks = &self.species_data(species).attacks;
        let usual = attacks[number];
        let Attack { kind, damage, dice, sides } = usual;
        let tired = attacker.monster().is_some_and(|it| self[it].cooldown != 0);
        if number > 0
            && !round[number - 1].is_empty()
            && matches!(damage, D::Disease | D::Pestilence | D::Famine)
            && damage == attacks[number - 1].damage
        {
            Attack { damage: D::Stun, ..usual }
        } else if damage == D::DrainEnergy && victim.is_hero() {
            self.scaled_to_energy(usual)
        } else if tired
            && (matches!(kind, AttackKind::Engulf | AttackKind::Hug)
                || matches!(damage, D::Stick | D::Polymorph))
        {
            match damage {
                D::Acid | D::Shock | D::Cold | D::Fire => {
                    Attack::new(AttackKind::Touch, damage, 1, 6)
                }
                _ if sides == 0 => Attack::new(AttackKind::Touch, D::Physical, 0, 0),
                _ => Attack::new(AttackKind::Claw, D::Physical, 1, 6),
            }
        } else if number == 0
            && kind == AttackKind::Weapon
            && damage != D::Physical
            && (attacks[1].kind, attacks[1].damage) != (AttackKind::Weapon, D::Physical)
            && attacker.monster().is_some_and(|it| self.relies_on_weapon(it))
        {
            Attack { damage: D::Physical, ..usual }
        } else if (number, kind, damage) == (0, AttackKind::Touch, D::Cold)
            && match victim {
                Actor::Hero => self.cold_resistant(),
                Actor::Monster(it) => self.resists_cold(it),
            }
            && self.species_of(victim) != Species::Shade
        {
            Attack::new(kind, D::Physical, (dice + 1) / 2, if sides == 10 { 6 } else { sides })
        } else if self.is_in_own_element(species) {
            Attack { dice: dice * 2, ..usual }
        } else {
            usual
        }
    }

    fn scaled_to_energy(&self, mut attack: Attack) -> Attack {
        let (level, energy, max) = (self.hero.level.max(6), self.hero.energy, self.hero.max_energy);
        if energy <= 5 * level && attack.dice > 1 {
            attack.dice -= 1;
            attack.sides -= 3 * i32::from(max <= 2 * level && attack.sides > 3);
        } else if energy > 12 * level {
            attack.dice += 1;
            attack.sides += 3 * i32::from(max > 20 * level);
        }
        attack
    }

    /// Whether a monster's weapon is deadlier than its own touch.
    fn relies_on_weapon(&self, monster: MonsterId) -> bool {
        self[monster].cancelled
            || self[monster].weapon.is_some_and(|weapon| {
                self[weapon].petrifies()
                    || self[weapon].is(Artifact::Stormbringer)
                    || self[weapon].is(Artifact::VorpalBlade)
            })
    }

    pub(super) fn has_had_enough_brain(&self, attack: Attack) -> bool {
        self.fray.sated
            && (attack.kind, attack.damage) == (AttackKind::Tentacle, DamageKind::EatBrain)
    }

    #[doc(alias = "mtrapped_in_pit")]
    pub(super) fn cannot_kick_from_pit(&self, attacker: Actor, attack: Attack) -> bool {
        let trapped =
            attacker.monster().map_or(self.trapped_in(Trapped::Pit), |it| self[it].trapped);
        attack.kind == AttackKind::Kick
            && trapped
            && self.pit_at(self.position_of(attacker)).is_some()
    }

    /// Whether an attack brings a monster's bare skin against its victim.
    pub(super) fn touches_bare(&self, monster: MonsterId, kind: AttackKind, armed: bool) -> bool {
        let worn = self[monster].worn | if armed { WornMask::GLOVES } else { WornMask::empty() };
        kind.covering().is_none_or(|covering| !worn.contains(covering))
    }

    #[doc(alias = "could_seduce")]
    pub(crate) fn charm_of(
        &self,
        seducer: Actor,
        victim: Actor,
        damage: DamageKind,
    ) -> Option<Charm> {
        let species = self.species_of(seducer);
        let sex =
            |actor: Actor| actor.monster().map_or(self.apparent_sex(), |it| self[it].gender());
        let unseen = seducer.monster().map_or(self.invisible(), |it| self[it].invisible)
            && !victim
                .monster()
                .map_or(self.sees_invisible(), |it| self.data_of(it).sees_invisible());
        let nymph = species.class == MonsterClass::Nymph;
        let tries = match damage {
            DamageKind::Seduce => !unseen,
            other => matches!(other, DamageKind::Amorous | DamageKind::StealItem),
        };
        if !tries || !nymph && species != Species::AmorousDemon {
            return None;
        }
        match (sex(seducer), sex(victim)) {
            (Sex::Male, Sex::Female) | (Sex::Female, Sex::Male) => Some(Charm::Seductive),
            _ => nymph.then_some(Charm::Engaging),
        }
    }

    #[doc(alias = "engulf_target")]
    pub(super) fn can_engulf(&self, engulfer: Actor, prey: Actor) -> bool {
        let (big, small) = (self.species_of(engulfer), self.species_of(prey));
        let is_free = |actor: Actor, other: Species| {
            let pos = self.position_of(actor);
            let phases =
                actor.monster().map_or(self.phasing(), |it| self[it].species.passes_walls());
            let walled = self.terrain(pos).is_obstructed()
                || self.closed_door(pos)
                || self.terrain(pos) == Terrain::IronBars && !other.is_whirly();
            (phases || !walled) && !actor.monster().is_some_and(|it| self[it].trapped)
        };
        small.size < BodySize::Huge
            && (big.size >= small.size || big.is_whirly())
            && is_free(prey, big)
            && is_free(engulfer, small)
    }

    /// What is said to have been poisoned.
    #[doc(alias = "mpoisons_subj")]
    pub(super) fn poison_carrier(&self, attacker: Actor, attack: Attack) -> &'static str {
        match attack.kind {
            AttackKind::Weapon
                if self.weapon_of(attacker).is_some_and(|it| self[it].is_poisoned()) =>
            {
                "weapon"
            }
            AttackKind::Weapon => "attack",
            AttackKind::Touch => "contact",
            AttackKind::Gaze => "gaze",
            AttackKind::Bite => "bite",
            _ => "sting",
        }
    }
}

impl Game<'_> {
    pub(super) fn roll_attack(&mut self, attack: Attack) -> i32 {
        self.d(attack.dice, attack.sides)
    }

    /// A passive attack without dice of its own has one more than its owner has levels.
    pub(super) fn roll_passive(&mut self, attack: Attack, level: i32) -> i32 {
        match (attack.dice, attack.sides) {
            (0, 0) => 0,
            (0, sides) => self.d(level + 1, sides),
            _ => self.roll_attack(attack),
        }
    }

    #[doc(alias = "ranged_attk_available")]
    pub(crate) fn may_have_ranged_attack(&mut self, monster: MonsterId) -> bool {
        self.data_of(monster).attacks.into_iter().any(|attack| {
            attack.kind.works_at_range() && {
                let damage = self.breath_damage(attack.damage);
                !self[monster].witnessed.intersects(Witnessed::of_damage(damage))
            }
        })
    }

    /// Whether there is nothing to take hold of.
    #[doc(alias = "failed_grab")]
    pub(super) fn grab_fails(&mut self, attacker: Actor, victim: Actor, attack: Attack) -> bool {
        let verb = match attack.damage {
            DamageKind::Digest => "gulp",
            DamageKind::Stick => "adhere",
            DamageKind::Wrap => "grab",
            _ if attack.kind == AttackKind::Hug => "grab",
            _ => return false,
        };
        if !self.species_of(victim).is_unsolid() && !self.fray.on_tail {
            return false;
        }
        if attacker.is_hero() || victim.monster().is_none_or(|it| self.watches(it)) {
            let whose = self.whose_cap(attacker);
            let outcome = match victim {
                Actor::Monster(worm) if self.fray.on_tail => {
                    format!("fails to hold {} tail", possessive(self.name_or_someone(worm)))
                }
                _ => format!("passes right through {}", self.name(victim)),
            };
            say!(self, "{whose} {verb} attempt {outcome}!");
        }
        true
    }
}
