//! Questions that can be asked alike of the hero and of a monster.

use crate::prelude::*;

impl Witnessed {
    #[doc(alias = "cvt_adtyp_to_mseenres")]
    pub(crate) fn of_damage(damage: DamageKind) -> Self {
        match damage {
            DamageKind::MagicMissile => Self::MAGIC,
            DamageKind::Fire => Self::FIRE,
            DamageKind::Cold => Self::COLD,
            DamageKind::Sleep => Self::SLEEP,
            DamageKind::Disintegrate => Self::DISINTEGRATION,
            DamageKind::Shock => Self::SHOCK,
            DamageKind::Poison => Self::POISON,
            DamageKind::Acid => Self::ACID,
            _ => Self::empty(),
        }
    }

    #[doc(alias = "cvt_prop_to_mseenres")]
    pub(crate) fn of_property(property: Property) -> Self {
        match property {
            Property::Antimagic => Self::MAGIC,
            Property::Reflecting => Self::REFLECTION,
            _ if property <= Property::AcidResistance => {
                Self::from_bits_retain(2 << property.index())
            }
            _ => Self::empty(),
        }
    }
}

impl Resistances {
    #[doc(alias = "res_to_mr")]
    pub(crate) fn of_property(property: Property) -> Self {
        if property <= Property::StoneResistance {
            Self::from_bits_retain(1 << property.index())
        } else {
            Self::empty()
        }
    }
}

impl State {
    pub(crate) fn resists_fire(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(actor.into(), Property::FireResistance, DamageKind::Fire)
    }

    pub(crate) fn resists_cold(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(actor.into(), Property::ColdResistance, DamageKind::Cold)
    }

    pub(crate) fn resists_sleep(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(actor.into(), Property::SleepResistance, DamageKind::Sleep)
    }

    #[doc(alias = "resists_disint")]
    pub(crate) fn resists_disintegration(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(
            actor.into(),
            Property::DisintegrationResistance,
            DamageKind::Disintegrate,
        )
    }

    #[doc(alias = "resists_elec")]
    pub(crate) fn resists_shock(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(actor.into(), Property::ShockResistance, DamageKind::Shock)
    }

    pub(crate) fn resists_poison(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(actor.into(), Property::PoisonResistance, DamageKind::Poison)
    }

    pub(crate) fn resists_acid(&self, actor: impl Into<Actor>) -> bool {
        self.resists_element(actor.into(), Property::AcidResistance, DamageKind::Acid)
    }

    #[doc(alias = "resists_ston")]
    pub(crate) fn resists_stoning(&self, actor: impl Into<Actor>) -> bool {
        // C asks artifacts about a damage type that none defends against.
        self.resists_element(actor.into(), Property::StoneResistance, DamageKind::Curse)
    }

    #[doc(alias = "monsndx")]
    pub(crate) fn species_of(&self, actor: impl Into<Actor>) -> Species {
        actor.into().monster().map_or(self.hero.form, |monster| self[monster].species)
    }

    /// The species, which for a hero in natural form is that of the race and not of the role.
    #[doc(alias = "raceptr")]
    pub(crate) fn race_of(&self, actor: impl Into<Actor>) -> Species {
        match actor.into() {
            Actor::Hero if !self.polymorphed() => self.race().data().species,
            actor => self.species_of(actor),
        }
    }

    pub(crate) fn position_of(&self, actor: impl Into<Actor>) -> Pos {
        actor.into().monster().map_or(self.hero.pos, |monster| self[monster].pos)
    }

    pub(crate) fn inventory_of(&self, actor: impl Into<Actor>) -> List<ObjectId> {
        match actor.into() {
            Actor::Hero => self.objects.inventory.clone(),
            Actor::Monster(monster) => self[monster].inventory.clone(),
        }
    }

    pub(crate) fn weapon_of(&self, actor: impl Into<Actor>) -> Option<ObjectId> {
        actor.into().monster().map_or(self.objects.worn.weapon, |monster| self[monster].weapon)
    }

    pub(crate) fn is_cancelled(&self, actor: impl Into<Actor>) -> bool {
        actor.into().monster().is_some_and(|monster| self[monster].cancelled)
    }

    #[doc(alias = "is_vampshifter")]
    pub(crate) fn is_shifting_vampire(&self, actor: impl Into<Actor>) -> bool {
        match actor.into() {
            Actor::Hero => self.hero.shapeshifter.is_some_and(|species| species.is_vampire()),
            Actor::Monster(monster) => self[monster].is_vampshifter(),
        }
    }

    #[doc(alias = "which_armor")]
    pub(crate) fn worn_by(&self, actor: impl Into<Actor>, slot: WornMask) -> Option<ObjectId> {
        match actor.into() {
            Actor::Hero => self.objects.worn.in_slot(slot),
            Actor::Monster(monster) => self[monster]
                .inventory
                .iter()
                .copied()
                .find(|&item| self[item].worn.intersects(slot)),
        }
    }

    /// The first object of a kind that someone carries, outside containers.
    #[doc(alias = "m_carrying")]
    pub(crate) fn carried_by(&self, actor: impl Into<Actor>, kind: ObjectKind) -> Option<ObjectId> {
        self.inventory_of(actor).into_iter().find(|&item| self[item].kind == kind)
    }

    fn weapon_defends(&self, actor: Actor, damage: DamageKind) -> bool {
        self.weapon_of(actor)
            .is_some_and(|weapon| self[weapon].artifact.is_some() && self[weapon].defends(damage))
    }

    /// Whether a wielded artifact or dragon hide protects against a kind of damage.
    #[doc(alias = "defended")]
    pub(crate) fn is_defended(&self, actor: impl Into<Actor>, damage: DamageKind) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        let hide = if (Species::GrayDragon..=Species::YellowDragon).contains(&species) {
            let shade = species.index() - Species::GrayDragon.index();
            Some(ObjectKind::ALL[ObjectKind::GrayDragonScales.index() + shade])
        } else {
            self.worn_by(actor, WornMask::SUIT).map(|suit| self[suit].kind)
        };
        self.weapon_defends(actor, damage)
            || hide.is_some_and(|kind| Object::blank(kind).defends(damage))
    }

    fn gear_protects(&self, actor: Actor, property: Property, damage: DamageKind) -> bool {
        let mut slots = WornMask::ARMOR | WornMask::ACCESSORY;
        let wields_weapon = self.objects.worn.weapon.is_some_and(|weapon| {
            self[weapon].class() == ObjectClass::Weapon || self[weapon].kind.is_weapon_tool()
        });
        slots.set(WornMask::WEAPON, !actor.is_hero() || wields_weapon);
        slots.set(WornMask::ALTERNATE, actor.is_hero() && self.hero.two_weapons);
        let smock_helps = matches!(property, Property::PoisonResistance | Property::AcidResistance);
        self.weapon_defends(actor, damage)
            || self.inventory_of(actor).into_iter().any(|id| {
                let item = &self[id];
                item.worn.intersects(slots) && item.data().property == Some(property)
                    || smock_helps
                        && item.kind == ObjectKind::AlchemySmock
                        && item.worn.contains(WornMask::CLOAK)
                    || item.artifact.is_some() && item.defends_when_carried(damage)
            })
    }

    fn resists_element(&self, actor: Actor, property: Property, damage: DamageKind) -> bool {
        let innate = match actor {
            Actor::Hero => self[property].has_source(),
            Actor::Monster(monster) => {
                let it = &self[monster];
                (it.species.resists | it.intrinsics | it.extrinsics)
                    .intersects(Resistances::of_property(property))
            }
        };
        innate || self.gear_protects(actor, property, damage)
    }

    #[doc(alias = "resists_drli")]
    pub(crate) fn resists_drain(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        species.is_undead()
            || species.is_demon()
            || species.is_were()
            || actor.is_hero() && self.hero.lycanthropy.is_some()
            || species == Species::Death
            || self.is_shifting_vampire(actor)
            || self.is_defended(actor, DamageKind::DrainLife)
    }

    #[doc(alias = "resists_magm")]
    pub(crate) fn resists_magic(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        species.deals(DamageKind::MagicMissile)
            || species == Species::BabyGrayDragon
            || species.deals(DamageKind::RandomBreath)
            || self.gear_protects(actor, Property::Antimagic, DamageKind::MagicMissile)
    }

    /// Whether a flash of light does nothing.
    #[doc(alias = "resists_blnd")]
    pub(crate) fn resists_flash(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        let unseeing = match actor {
            Actor::Hero => self.blind() || self.unaware(),
            Actor::Monster(monster) => {
                let it = &self[monster];
                it.blind_turns != 0 || it.blind || !species.has_eyes() || it.asleep
            }
        };
        unseeing
            || species.find_attack(AttackKind::Explode, DamageKind::Blind).is_some()
            || species.find_attack(AttackKind::Gaze, DamageKind::Blind).is_some()
            || self.artifact_shields_eyes(actor)
    }

    #[doc(alias = "resists_blnd_by_arti")]
    pub(crate) fn artifact_shields_eyes(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        self.weapon_defends(actor, DamageKind::Blind)
            || self.inventory_of(actor).into_iter().any(|item| {
                self[item].artifact.is_some() && self[item].defends_when_carried(DamageKind::Blind)
            })
    }

    /// Whether an attack, perhaps with a missile of some kind, can reach the eyes.
    #[doc(alias = "can_blnd")]
    pub(crate) fn can_blind(
        &self,
        attacker: Option<Actor>,
        victim: Actor,
        delivery: AttackKind,
        missile: Option<ObjectKind>,
    ) -> bool {
        use AttackKind::*;
        let is_raven = |actor| self.species_of(actor) == Species::Raven;
        if !self.species_of(victim).has_eyes()
            || victim.monster().is_some_and(|monster| self[monster].is_blind_for_good())
            || attacker.is_some_and(is_raven) && is_raven(victim)
        {
            return false;
        }
        let cancelled = attacker.is_some_and(|attacker| self.is_cancelled(attacker));
        let from_inside = attacker == Some(Actor::Hero) && self.hero.swallowed;
        let hero = victim.is_hero();
        let eyewear = hero && self.objects.worn.eyewear.is_some();
        let creamed = hero && self.hero.creamed != 0;
        let visor = self
            .worn_by(victim, WornMask::HELMET)
            .is_some_and(|helmet| self.appearance(self[helmet].kind) == Some("visored helmet"));
        match delivery {
            Explode | DeathBlast | Gaze | Magic | Breath => {
                !cancelled && !self.resists_flash(victim)
            }
            Weapon | Spit | Passive => match missile {
                Some(ObjectKind::CreamPie) => !(hero && self.blindfolded() || from_inside),
                Some(ObjectKind::BlindingVenom) => !(eyewear || creamed || from_inside || visor),
                Some(ObjectKind::PotionOfBlindness) => true,
                _ => false,
            },
            Engulf => match victim {
                Actor::Hero => !(self.blindfolded() || self.unaware() || creamed),
                Actor::Monster(monster) => !self[monster].asleep,
            },
            Claw => !(eyewear || from_inside || visor),
            Touch | Sting => !cancelled,
            _ => true,
        }
    }

    #[doc(alias = "mon_hates_silver")]
    pub(crate) fn hates_silver(&self, actor: impl Into<Actor> + Copy) -> bool {
        self.is_shifting_vampire(actor) || self.species_of(actor).hates_silver()
    }

    #[doc(alias = "mon_hates_blessings")]
    pub(crate) fn hates_blessings(&self, actor: impl Into<Actor> + Copy) -> bool {
        self.is_shifting_vampire(actor) || self.species_of(actor).hates_blessings()
    }

    /// Whether petrification would only turn it into a stone golem.
    #[doc(alias = "poly_when_stoned")]
    pub(crate) fn becomes_stone_golem(&self, species: Species) -> bool {
        species.is_golem()
            && species != Species::StoneGolem
            && !self.is_genocided(Species::StoneGolem)
    }

    pub(crate) fn can_blow(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        let voiceless = species.is_silent() || species.sound == Sound::Buzz;
        let lungless = species.is_breathless()
            || species.is_tiny()
            || !species.has_head()
            || species.class == MonsterClass::Eel;
        !(voiceless && lungless || actor.is_hero() && self.strangled())
    }

    pub(crate) fn can_chant(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        !(actor.is_hero() && self.strangled())
            && species.has_head()
            && !matches!(species.sound, Sound::Silent | Sound::Buzz | Sound::Burble)
    }

    pub(crate) fn can_be_strangled(&self, actor: impl Into<Actor>) -> bool {
        let actor = actor.into();
        let species = self.species_of(actor);
        let airless = if actor.is_hero() {
            self.breathless()
        } else {
            species.is_breathless()
                || self.is_kind(
                    self.worn_by(actor, WornMask::AMULET),
                    ObjectKind::AmuletOfMagicalBreathing,
                )
        };
        species.has_head() && !(species.is_mindless() && airless)
    }

    /// Whether a species is neither flying, floating nor clinging to a ceiling.
    #[doc(alias = "grounded")]
    pub(crate) fn is_grounded(&self, species: Species) -> bool {
        let clinging = species.clings() && self.has_ceiling();
        !(self.species_data(species).flies() || species.floats() || clinging)
    }
}

impl Game<'_> {
    /// Lets the monsters that can see the hero learn of a resistance, or that it is gone.
    #[doc(alias = "monstseesu", alias = "monstunseesu")]
    pub(crate) fn show_resistance(&mut self, resistance: Witnessed, present: bool) {
        if resistance.is_empty() || self.hero.swallowed {
            return;
        }
        for monster in self.all_monsters() {
            if !self[monster].is_dead() && self.monster_sees_hero(monster) {
                self[monster].witnessed.set(resistance, present);
            }
        }
    }

    /// Picks a breath for a monster that has any.
    #[doc(alias = "get_atkdam_type")]
    pub(crate) fn breath_damage(&mut self, damage: DamageKind) -> DamageKind {
        if damage == DamageKind::RandomBreath { self.pick(&DamageKind::ALL[1..=8]) } else { damage }
    }

    #[doc(alias = "resist_conflict")]
    pub(crate) fn resists_conflict(&mut self, monster: MonsterId) -> bool {
        let sway = self.attribute(Attribute::Charisma) - self[monster].level + self.hero.level;
        self.rnd(20) > sway.min(19)
    }
}
