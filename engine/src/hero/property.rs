//! The resistances, afflictions and abilities that the hero can have.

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
