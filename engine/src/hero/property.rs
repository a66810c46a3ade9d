//! The resistances, afflictions and abilities that the hero can have.

use std::ops::{Index, IndexMut};

use crate::prelude::*;

indexed_enum! {
    /// A property of the hero. C numbers these from 1.
    pub(crate) enum Property {
        FireResistance, ColdResistance, SleepResistance, DisintegrationResistance,
        ShockResistance, PoisonResistance, AcidResistance, StoneResistance, DrainResistance,
        SicknessResistance, Invulnerable, Antimagic, Stunned, Confusion, Blinded, Deaf, Sick,
        Stoned, Strangled, Vomiting, Glib, Slimed, Hallucination, HallucinationResistance,
        Fumbling, WoundedLegs, Sleepy, Hunger, SeeInvisible, Telepathy, Warning, WarnOfMonster,
        WarnOfUndead, Searching, Clairvoyant, Infravision, DetectMonsters, BlindnessResistance,
        Adorned, Invisibility, Displaced, Stealth, AggravateMonster, Conflict, Jumping, Teleport,
        TeleportControl, Levitation, Flying, WaterWalking, Swimming, MagicalBreathing,
        PassesWalls, SlowDigestion, HalfSpellDamage, HalfPhysicalDamage, Regeneration,
        EnergyRegeneration, Protection, ProtectionFromShapeChangers, Polymorph, PolymorphControl,
        Unchanging, Fast, Reflecting, FreeAction, FixedAbilities, Lifesaved,
    }
}

flags! {
    /// The lasting sources of a property within the hero.
    pub(crate) struct Intrinsic: u8 {
        #[doc(alias = "FROMEXPER")]
        const EXPERIENCE = 1;
        #[doc(alias = "FROMRACE")]
        const RACE = 2;
        /// From a meal, a prayer or the like.
        #[doc(alias = "FROMOUTSIDE")]
        const OUTSIDE = 4;
        #[doc(alias = "FROMFORM")]
        const FORM = 8;
        /// Each property gives this its own meaning.
        #[doc(alias = "I_SPECIAL")]
        const SPECIAL = 16;

        #[doc(alias = "INTRINSIC")]
        const PERMANENT = 7;
    }
}

/// Where one property comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct PropertyState {
    pub intrinsic: Intrinsic,
    /// Turns left: C's `HFoo & TIMEOUT`.
    pub timeout: i32,
    #[doc(alias = "EFoo")]
    pub extrinsic: WornMask,
    #[doc(alias = "BFoo")]
    pub blocked: WornMask,
}

impl PropertyState {
    pub(crate) const MAX_TIMEOUT: i32 = 0x00ff_ffff;

    /// Whether it comes from within, for good or for a time: C's `HFoo != 0`.
    pub(crate) fn is_intrinsic(&self) -> bool {
        self.timeout != 0 || !self.intrinsic.is_empty()
    }

    /// C's `HFoo & INTRINSIC`.
    pub(crate) fn is_permanent(&self) -> bool {
        self.intrinsic.intersects(Intrinsic::PERMANENT)
    }

    pub(crate) fn is_extrinsic(&self) -> bool {
        !self.extrinsic.is_empty()
    }

    pub(crate) fn is_blocked(&self) -> bool {
        !self.blocked.is_empty()
    }

    /// Whether it has any source, blocked or not.
    pub(crate) fn has_source(&self) -> bool {
        self.is_intrinsic() || self.is_extrinsic()
    }

    /// C's `HFoo = 0`.
    pub(crate) fn clear_intrinsic(&mut self) {
        self.intrinsic = Intrinsic::empty();
        self.timeout = 0;
    }

    #[doc(alias = "set_itimeout")]
    pub(crate) fn set_timeout(&mut self, turns: i32) {
        self.timeout = turns.clamp(0, Self::MAX_TIMEOUT);
    }

    #[doc(alias = "incr_itimeout")]
    pub(crate) fn extend(&mut self, turns: i32) {
        self.set_timeout(self.timeout.saturating_add(turns));
    }
}

impl Index<Property> for State {
    type Output = PropertyState;

    fn index(&self, property: Property) -> &PropertyState {
        &self.hero.properties[property]
    }
}

impl IndexMut<Property> for State {
    fn index_mut(&mut self, property: Property) -> &mut PropertyState {
        &mut self.hero.properties[property]
    }
}

impl State {
    /// Whether a property has a source and is not blocked.
    pub(crate) fn has(&self, property: Property) -> bool {
        self[property].has_source() && !self[property].is_blocked()
    }

    #[doc(alias = "Fire_resistance")]
    pub(crate) fn fire_resistant(&self) -> bool {
        self.has(Property::FireResistance)
    }

    #[doc(alias = "Cold_resistance")]
    pub(crate) fn cold_resistant(&self) -> bool {
        self.has(Property::ColdResistance)
    }

    #[doc(alias = "Sleep_resistance")]
    pub(crate) fn sleep_resistant(&self) -> bool {
        self.has(Property::SleepResistance)
    }

    #[doc(alias = "Disint_resistance")]
    pub(crate) fn disintegration_resistant(&self) -> bool {
        self.has(Property::DisintegrationResistance)
    }

    #[doc(alias = "Shock_resistance")]
    pub(crate) fn shock_resistant(&self) -> bool {
        self.has(Property::ShockResistance)
    }

    #[doc(alias = "Poison_resistance")]
    pub(crate) fn poison_resistant(&self) -> bool {
        self.has(Property::PoisonResistance)
    }

    #[doc(alias = "Acid_resistance")]
    pub(crate) fn acid_resistant(&self) -> bool {
        self.has(Property::AcidResistance)
    }

    #[doc(alias = "Stone_resistance")]
    pub(crate) fn stone_resistant(&self) -> bool {
        self.has(Property::StoneResistance)
    }

    #[doc(alias = "Drain_resistance")]
    pub(crate) fn drain_resistant(&self) -> bool {
        self.has(Property::DrainResistance)
    }

    #[doc(alias = "Halluc_resistance")]
    pub(crate) fn hallucination_resistant(&self) -> bool {
        self.has(Property::HallucinationResistance)
    }

    #[doc(alias = "Antimagic")]
    pub(crate) fn magic_resistant(&self) -> bool {
        self.has(Property::Antimagic)
    }

    #[doc(alias = "Blind")]
    pub(crate) fn blind(&self) -> bool {
        self.has(Property::Blinded)
    }

    #[doc(alias = "Fumbling")]
    pub(crate) fn fumbling(&self) -> bool {
        self.has(Property::Fumbling)
    }

    #[doc(alias = "Wounded_legs")]
    pub(crate) fn wounded_legs(&self) -> bool {
        self.has(Property::WoundedLegs)
    }

    #[doc(alias = "Sleepy")]
    pub(crate) fn sleepy(&self) -> bool {
        self.has(Property::Sleepy)
    }

    #[doc(alias = "Hunger")]
    pub(crate) fn voracious(&self) -> bool {
        self.has(Property::Hunger)
    }

    #[doc(alias = "See_invisible")]
    pub(crate) fn sees_invisible(&self) -> bool {
        self.has(Property::SeeInvisible)
    }

    #[doc(alias = "Blind_telepat")]
    pub(crate) fn telepathic(&self) -> bool {
        self.has(Property::Telepathy)
    }

    #[doc(alias = "Warning")]
    pub(crate) fn warned(&self) -> bool {
        self.has(Property::Warning)
    }

    #[doc(alias = "Warn_of_mon")]
    pub(crate) fn warned_of_monsters(&self) -> bool {
        self.has(Property::WarnOfMonster)
    }

    #[doc(alias = "Searching")]
    pub(crate) fn auto_searching(&self) -> bool {
        self.has(Property::Searching)
    }

    #[doc(alias = "Clairvoyant")]
    pub(crate) fn clairvoyant(&self) -> bool {
        self.has(Property::Clairvoyant)
    }

    #[doc(alias = "Infravision")]
    pub(crate) fn has_infravision(&self) -> bool {
        self.has(Property::Infravision)
    }

    #[doc(alias = "Detect_monsters")]
    pub(crate) fn detecting_monsters(&self) -> bool {
        self.has(Property::DetectMonsters)
    }

    #[doc(alias = "Invis")]
    pub(crate) fn invisible(&self) -> bool {
        self.has(Property::Invisibility)
    }

    #[doc(alias = "Displaced")]
    pub(crate) fn displaced(&self) -> bool {
        self.has(Property::Displaced)
    }

    #[doc(alias = "Stealth")]
    pub(crate) fn stealthy(&self) -> bool {
        self.has(Property::Stealth)
    }

    #[doc(alias = "Aggravate_monster")]
    pub(crate) fn aggravating(&self) -> bool {
        self.has(Property::AggravateMonster)
    }

    #[doc(alias = "Conflict")]
    pub(crate) fn causing_conflict(&self) -> bool {
        self.has(Property::Conflict)
    }

    #[doc(alias = "Jumping")]
    pub(crate) fn can_jump(&self) -> bool {
        self.has(Property::Jumping)
    }

    #[doc(alias = "Teleportation")]
    pub(crate) fn teleportitis(&self) -> bool {
        self.has(Property::Teleport)
    }

    #[doc(alias = "Teleport_control")]
    pub(crate) fn teleport_control(&self) -> bool {
        self.has(Property::TeleportControl)
    }

    #[doc(alias = "Levitation")]
    pub(crate) fn levitating(&self) -> bool {
        self.has(Property::Levitation)
    }

    #[doc(alias = "Passes_walls")]
    pub(crate) fn phasing(&self) -> bool {
        self.has(Property::PassesWalls)
    }

    #[doc(alias = "Slow_digestion")]
    pub(crate) fn slow_digestion(&self) -> bool {
        self.has(Property::SlowDigestion)
    }

    #[doc(alias = "Half_spell_damage")]
    pub(crate) fn half_spell_damage(&self) -> bool {
        self.has(Property::HalfSpellDamage)
    }

    #[doc(alias = "Half_physical_damage")]
    pub(crate) fn half_physical_damage(&self) -> bool {
        self.has(Property::HalfPhysicalDamage)
    }

    #[doc(alias = "Regeneration")]
    pub(crate) fn regenerating(&self) -> bool {
        self.has(Property::Regeneration)
    }

    #[doc(alias = "Energy_regeneration")]
    pub(crate) fn regenerating_energy(&self) -> bool {
        self.has(Property::EnergyRegeneration)
    }

    #[doc(alias = "Protection")]
    pub(crate) fn protected(&self) -> bool {
        self.has(Property::Protection)
    }

    #[doc(alias = "Protection_from_shape_changers")]
    pub(crate) fn protected_from_shape_changers(&self) -> bool {
        self.has(Property::ProtectionFromShapeChangers)
    }

    #[doc(alias = "Polymorph")]
    pub(crate) fn polymorphitis(&self) -> bool {
        self.has(Property::Polymorph)
    }

    #[doc(alias = "Polymorph_control")]
    pub(crate) fn polymorph_control(&self) -> bool {
        self.has(Property::PolymorphControl)
    }

    #[doc(alias = "Unchanging")]
    pub(crate) fn unchanging(&self) -> bool {
        self.has(Property::Unchanging)
    }

    #[doc(alias = "Fast")]
    pub(crate) fn fast(&self) -> bool {
        self.has(Property::Fast)
    }

    #[doc(alias = "Reflecting")]
    pub(crate) fn reflecting(&self) -> bool {
        self.has(Property::Reflecting)
    }

    #[doc(alias = "Stunned")]
    pub(crate) fn stunned(&self) -> bool {
        self[Property::Stunned].is_intrinsic()
    }

    #[doc(alias = "Confusion")]
    pub(crate) fn confused(&self) -> bool {
        self[Property::Confusion].is_intrinsic()
    }

    #[doc(alias = "Sick")]
    pub(crate) fn sick(&self) -> bool {
        self[Property::Sick].is_intrinsic()
    }

    #[doc(alias = "Stoned")]
    pub(crate) fn turning_to_stone(&self) -> bool {
        self[Property::Stoned].is_intrinsic()
    }

    #[doc(alias = "Strangled")]
    pub(crate) fn strangled(&self) -> bool {
        self[Property::Strangled].is_intrinsic()
    }

    #[doc(alias = "Vomiting")]
    pub(crate) fn vomiting(&self) -> bool {
        self[Property::Vomiting].is_intrinsic()
    }

    #[doc(alias = "Glib")]
    pub(crate) fn slippery_fingers(&self) -> bool {
        self[Property::Glib].is_intrinsic()
    }

    #[doc(alias = "Slimed")]
    pub(crate) fn turning_to_slime(&self) -> bool {
        self[Property::Slimed].is_intrinsic()
    }

    #[doc(alias = "Blindfolded")]
    pub(crate) fn blindfolded(&self) -> bool {
        self[Property::Blinded].is_extrinsic()
    }

    #[doc(alias = "Unblind_telepat")]
    pub(crate) fn telepathic_with_sight(&self) -> bool {
        self[Property::Telepathy].is_extrinsic()
    }

    #[doc(alias = "Free_action")]
    pub(crate) fn free_action(&self) -> bool {
        self[Property::FreeAction].is_extrinsic()
    }

    #[doc(alias = "Fixed_abil")]
    pub(crate) fn fixed_abilities(&self) -> bool {
        self[Property::FixedAbilities].is_extrinsic()
    }

    #[doc(alias = "Lifesaved")]
    pub(crate) fn life_saved(&self) -> bool {
        self[Property::Lifesaved].is_extrinsic()
    }

    /// Blind even without a blindfold.
    #[doc(alias = "Blinded")]
    pub(crate) fn blinded(&self) -> bool {
        self[Property::Blinded].is_intrinsic() && !self[Property::Blinded].is_blocked()
    }

    #[doc(alias = "Blindfolded_only")]
    pub(crate) fn only_blindfolded(&self) -> bool {
        self.blindfolded() && !self.blinded()
    }

    #[doc(alias = "PermaBlind")]
    pub(crate) fn permanently_blind(&self) -> bool {
        self[Property::Blinded].intrinsic.contains(Intrinsic::OUTSIDE)
    }

    #[doc(alias = "Hallucination")]
    pub(crate) fn hallucinating(&self) -> bool {
        self[Property::Hallucination].is_intrinsic() && !self.hallucination_resistant()
    }

    #[doc(alias = "Deaf")]
    pub(crate) fn deaf(&self) -> bool {
        self.has(Property::Deaf) || self.options.born_deaf
    }

    #[doc(alias = "Sick_resistance")]
    pub(crate) fn sickness_resistant(&self) -> bool {
        self.has(Property::SicknessResistance) || self.is_defended(Actor::Hero, DamageKind::Disease)
    }

    #[doc(alias = "Invisible")]
    pub(crate) fn invisible_to_self(&self) -> bool {
        self.invisible() && !self.sees_invisible()
    }

    #[doc(alias = "Lev_at_will")]
    pub(crate) fn levitating_at_will(&self) -> bool {
        let PropertyState { intrinsic, extrinsic, .. } = self[Property::Levitation];
        (intrinsic.contains(Intrinsic::SPECIAL) || extrinsic.contains(WornMask::INVOKED_ARTIFACT))
            && Intrinsic::SPECIAL.contains(intrinsic)
            && WornMask::INVOKED_ARTIFACT.contains(extrinsic)
    }

    #[doc(alias = "Flying")]
    pub(crate) fn flying(&self) -> bool {
        let flight = self[Property::Flying];
        (flight.has_source() || self.steed_species().is_some_and(|steed| steed.flies()))
            && !flight.is_blocked()
    }

    #[doc(alias = "Wwalking")]
    pub(crate) fn water_walking(&self) -> bool {
        self.has(Property::WaterWalking) && !self.on_level(Landmark::Water)
    }

    #[doc(alias = "Swimming")]
    pub(crate) fn can_swim(&self) -> bool {
        self.has(Property::Swimming) || self.steed_species().is_some_and(|steed| steed.swims())
    }

    #[doc(alias = "Amphibious")]
    pub(crate) fn amphibious(&self) -> bool {
        self.has(Property::MagicalBreathing) || self.hero.form.is_amphibious()
    }

    #[doc(alias = "Breathless")]
    pub(crate) fn breathless(&self) -> bool {
        self.has(Property::MagicalBreathing) || self.hero.form.is_breathless()
    }

    #[doc(alias = "Underwater")]
    pub(crate) fn underwater(&self) -> bool {
        self.hero.underwater
    }

    #[doc(alias = "Punished")]
    pub(crate) fn punished(&self) -> bool {
        self.objects.worn.ball.is_some()
    }

    #[doc(alias = "Very_fast")]
    pub(crate) fn very_fast(&self) -> bool {
        let speed = self[Property::Fast];
        speed.timeout != 0
            || !Intrinsic::PERMANENT.contains(speed.intrinsic)
            || speed.is_extrinsic()
    }

    #[doc(alias = "Unaware")]
    pub(crate) fn unaware(&self) -> bool {
        self.turn.multi < 0 && (self.unconscious() || self.hero.hunger == HungerState::Fainted)
    }

    pub(crate) fn unconscious(&self) -> bool {
        let wakes = |message: &String| {
            ["You awake", "You regain con", "You are consci"]
                .iter()
                .any(|start| message.starts_with(start))
        };
        self.turn.multi < 0
            && (self.hero.asleep_since != 0 || self.turn.wake_message.as_deref().is_some_and(wakes))
    }

    #[doc(alias = "Hate_silver")]
    pub(crate) fn hero_hates_silver(&self) -> bool {
        self.hero.lycanthropy.is_some() || self.hero.form.hates_silver()
    }

    #[doc(alias = "Half_gas_damage")]
    pub(crate) fn half_gas_damage(&self) -> bool {
        self.objects.worn.eyewear.is_some_and(|cloth| self[cloth].is_wet_towel())
    }

    #[doc(alias = "Maybe_Half_Phys")]
    pub(crate) fn soften(&self, damage: i32) -> i32 {
        if self.half_physical_damage() { (damage + 1) / 2 } else { damage }
    }

    fn steed_species(&self) -> Option<Species> {
        self.hero.steed.map(|steed| self[steed].species)
    }
}
