//! The hero in other bodies.

mod anatomy;
mod choosing;
mod fitting;
mod gazing;
mod hiding;
mod powers;
mod spinning;
mod turning;

use crate::prelude::*;
const FORM_RESISTANCES: [(Property, Resistances); 8] = [
    (Property::FireResistance, Resistances::FIRE),
    (Property::ColdResistance, Resistances::COLD),
    (Property::SleepResistance, Resistances::SLEEP),
    (Property::DisintegrationResistance, Resistances::DISINTEGRATION),
    (Property::ShockResistance, Resistances::SHOCK),
    (Property::PoisonResistance, Resistances::POISON),
    (Property::AcidResistance, Resistances::ACID),
    (Property::StoneResistance, Resistances::STONE),
];

impl ObjectKind {
    /// The dragon whose hide this armor is.
    #[doc(alias = "armor_to_dragon")]
    pub(crate) fn dragon(self) -> Option<Species> {
        let first = if self.is_dragon_scales() {
            Self::GrayDragonScales
        } else {
            Self::GrayDragonScaleMail
        };
        self.is_dragon_armor()
            .then(|| Species::ALL[Species::GrayDragon.index() + self.index() - first.index()])
    }
}

impl State {
    #[doc(alias = "poly_gender")]
    pub(crate) fn apparent_sex(&self) -> Sex {
        let form = self.hero.form;
        if form.is_neuter() || !form.is_humanoid() {
            Sex::Neutral
        } else {
            Sex::of(self.hero.female)
        }
    }

    /// Whether the hero has no natural form left to return to.
    #[doc(alias = "ugenocided")]
    pub(crate) fn own_kind_is_genocided(&self) -> bool {
        self.is_genocided(self.role().data().species)
            || self.is_genocided(self.race().data().species)
    }

    #[doc(alias = "udeadinside")]
    pub(crate) fn dead_inside(&self) -> &'static str {
        match self.hero.form {
            form if !form.is_nonliving() => "dead",
            form if form.is_construct() => "empty",
            _ => "condemned",
        }
    }

    fn name_of_form(&self, form: Species) -> &'static str {
        form.name_for(Sex::of(self.hero.female))
    }

    fn hero_is_vampiric(&self) -> bool {
        self.hero.form.is_vampire() || self.is_shifting_vampire(Actor::Hero)
    }

    fn hero_holds_monster(&self) -> bool {
        self.hero.form.sticks() && self.hero.stuck_to.is_some() && !self.hero.swallowed
    }
}

impl Game<'_> {
    /// Changes the body, and scales unspent movement down if the new one is slower.
    fn set_form(&mut self, form: Species) {
        let old = std::mem::replace(&mut self.hero.form, form);
        if form.speed < old.speed {
            self.hero.movement = self.hero.movement * form.speed / old.speed;
        }
        self.apply_form_traits();
    }

    /// Gives the hero the properties of the present form and no other's.
    #[doc(alias = "set_uasmon")]
    pub(crate) fn apply_form_traits(&mut self) {
        let form = self.hero.form;
        let shifted = self.hero.shapeshifter.is_some_and(|base| {
            base.is_vampire()
                && (matches!(form, Species::VampireBat | Species::FogCloud)
                    || form == Species::Wolf && base != Species::Vampire)
        });
        if self.protected_from_shape_changers() {
            self.hero.shapeshifter = None;
        } else if form.is_vampire() {
            self.hero.shapeshifter = Some(form);
        } else if !shifted {
            self.hero.shapeshifter = None;
        }
        for (property, resistance) in FORM_RESISTANCES {
            self[property].intrinsic.set(Intrinsic::FORM, form.resists.contains(resistance));
        }
        // What the weapon protects against is no part of the body.
        let weapon = self.objects.worn.weapon.take();
        let undrainable = self.resists_drain(Actor::Hero);
        self.objects.worn.weapon = weapon;
        let eyes = if self.polymorphed() { form } else { self.race().data().species };
        let dazzles = |kind| form.find_attack(kind, DamageKind::Blind).is_some();
        for (property, has) in [
            (Property::DrainResistance, undrainable),
            (
                Property::Antimagic,
                form.deals(DamageKind::MagicMissile)
                    || form == Species::BabyGrayDragon
                    || form.deals(DamageKind::RandomBreath),
            ),
            (
                Property::SicknessResistance,
                form.class == MonsterClass::Fungus || form == Species::Ghoul,
            ),
            (Property::Stunned, form == Species::Stalker || form.is_bat()),
            (Property::HallucinationResistance, form.deals(DamageKind::Hallucinate)),
            (Property::SeeInvisible, form.sees_invisible()),
            (Property::Telepathy, form.is_telepathic()),
            (Property::Infravision, eyes.has_infravision()),
            (Property::Invisibility, form.is_invisible()),
            (Property::Teleport, form.teleports()),
            (Property::TeleportControl, form.controls_teleport()),
            (Property::Levitation, form.floats()),
            (Property::Flying, form.flies() && !form.floats()),
            (Property::Swimming, form.swims()),
            (Property::PassesWalls, form.passes_walls()),
            (Property::Regeneration, form.regenerates()),
            (Property::Reflecting, form == Species::SilverDragon),
            (Property::Blinded, !form.has_eyes()),
            (
                Property::BlindnessResistance,
                dazzles(AttackKind::Explode) || dazzles(AttackKind::Gaze),
            ),
        ] {
            self[property].intrinsic.set(Intrinsic::FORM, has);
        }
        self.settle_levitation_and_flight();
        let hunts_people = matches!(form, Species::Vampire | Species::VampireLeader);
        let prey = matches!(form, Species::PurpleWorm | Species::BabyPurpleWorm)
            .then_some(Species::Shrieker);
        self.sight.warned_by_form =
            if hunts_people { Traits::HUMAN | Traits::ELF } else { Traits::empty() };
        self.sight.warned_of_species = prey;
        self[Property::WarnOfMonster]
            .intrinsic
            .set(Intrinsic::RACE, hunts_people || prey.is_some());
        self.reassess_status();
        self.turn.were_changed = false;
    }

    /// Levitation overrides flight, and being stuck in the floor overrides both.
    #[doc(alias = "float_vs_flight")]
    pub(crate) fn settle_levitation_and_flight(&mut self) {
        let stuck = self.hero_trapped() && !self.trapped_in(Trapped::Pit);
        let (floats, flies) =
            (self[Property::Levitation].has_source(), self[Property::Flying].has_source());
        self[Property::Flying].blocked.set(WornMask::SPECIAL, floats || flies && stuck);
        self[Property::Levitation].blocked.set(WornMask::SPECIAL, floats && stuck);
        self.settle_stealth_in_saddle();
        self.status_changed();
    }

    #[doc(alias = "steed_vs_stealth")]
    pub(crate) fn settle_stealth_in_saddle(&mut self) {
        let clatters = self.hero.steed.is_some() && !self.flying() && !self.levitating();
        self[Property::Stealth].blocked.set(WornMask::OUTSIDE, clatters);
    }

    pub(crate) fn change_sex(&mut self) {
        let (form, polymorphed) = (self.hero.form, self.polymorphed());
        if !polymorphed || !(form.is_male() || form.is_female() || form.is_neuter()) {
            self.hero.female ^= true;
        }
        if polymorphed {
            self.hero.natural_female ^= true;
            if form == Species::AmorousDemon {
                self.hero.female ^= true;
                self.apply_form_traits();
            }
        }
    }

    /// Notes in the chronicle that the natural form has changed sex.
    #[doc(alias = "livelog_newform")]
    pub(crate) fn chronicle_new_sex(&mut self, verb: &str, old: Sex) {
        let new = self.apparent_sex();
        if self.polymorphed() || new == old {
            return;
        }
        let (role, level) = (self.role(), self.hero.level);
        let (was, is) = (old != Sex::Male, new != Sex::Male);
        let rank = role.rank(level, is);
        let what = if role.name(is) != role.name(was) {
            role.name(is).to_owned()
        } else if rank != role.rank(level, was) {
            rank.to_owned()
        } else {
            format!("{} {rank}", if self.hero.female { "female" } else { "male" })
        };
        self.chronicle(Deed::MINOR, &format!("{verb} into {}", an(what)));
    }

    pub(crate) fn count_change_of_form(&mut self, entry: &str) {
        self.hero.conduct.polyselfs += 1;
        if self.hero.conduct.polyselfs == 1 {
            self.chronicle(Deed::CONDUCT, entry);
        }
    }

    #[doc(alias = "uunstick")]
    pub(crate) fn release_held_monster(&mut self) {
        let Some(held) = self.hero.stuck_to else { return };
        self.set_stuck(None);
        say!(self, "{} is no longer in your clutches.", self.name_cap(held));
    }

    /// Flesh golems thrive on lightning and iron ones on fire.
    #[doc(alias = "ugolemeffects")]
    pub(crate) fn heal_golem_form(&mut self, element: DamageKind, damage: i32) {
        let healing = match (self.hero.form, element) {
            (Species::FleshGolem, DamageKind::Shock) => (damage + 5) / 6,
            (Species::IronGolem, DamageKind::Fire) => damage,
            _ => 0,
        };
        if healing != 0 && self.hero.form_hp < self.hero.form_max_hp {
            self.hero.form_hp = self.hero.form_max_hp.min(self.hero.form_hp + healing);
            self.status_changed();
            self.say("Strangely, you feel better than before.");
            self.exercise(Attribute::Strength);
        }
    }
}
