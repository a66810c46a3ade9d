//! Questions about a species that depend on which one it is.

use Species::*;

use crate::prelude::*;

impl Species {
    #[doc(alias = "immune_poisongas")]
    pub(crate) fn immune_to_gas(self) -> bool {
        matches!(self, Hezrou | Vrock)
    }

    pub(crate) fn has_horns(self) -> bool {
        self.horn_count() > 0
    }

    pub(crate) fn is_whirly(self) -> bool {
        self.class == MonsterClass::Vortex || self == AirElemental
    }

    #[doc(alias = "flaming")]
    pub(crate) fn is_flaming(self) -> bool {
        matches!(self, FireVortex | FlamingSphere | FireElemental | Salamander)
    }

    pub(crate) fn likes_fire(self) -> bool {
        self.is_flaming()
    }

    #[doc(alias = "slimeproof")]
    pub(crate) fn is_slimeproof(self) -> bool {
        self == GreenSlime || self.is_flaming() || self.is_noncorporeal()
    }

    #[doc(alias = "telepathic")]
    pub(crate) fn is_telepathic(self) -> bool {
        self == FloatingEye || self.is_mind_flayer()
    }

    pub(crate) fn is_bat(self) -> bool {
        matches!(self, Bat | GiantBat | VampireBat)
    }

    #[doc(alias = "cantweararm")]
    pub(crate) fn cannot_wear_armor(self) -> bool {
        self.bursts_armor() || self.slips_armor()
    }

    #[doc(alias = "webmaker")]
    pub(crate) fn spins_webs(self) -> bool {
        matches!(self, CaveSpider | GiantSpider)
    }

    #[doc(alias = "is_longworm")]
    pub(crate) fn is_long_worm(self) -> bool {
        matches!(self, BabyLongWorm | LongWorm | LongWormTail)
    }

    #[doc(alias = "is_mplayer")]
    pub(crate) fn is_adventurer(self) -> bool {
        (Archeologist..=Wizard).contains(&self)
    }

    pub(crate) fn is_watch(self) -> bool {
        matches!(self, Watchman | WatchCaptain)
    }

    pub(crate) fn is_rider(self) -> bool {
        matches!(self, Death | Famine | Pestilence)
    }

    pub(crate) fn is_placeholder(self) -> bool {
        matches!(self, Orc | Giant | Elf | Human)
    }

    #[doc(alias = "is_reviver")]
    pub(crate) fn revives(self) -> bool {
        self.is_rider() || self.class == MonsterClass::Troll
    }

    pub(crate) fn emits_light(self) -> bool {
        self.class == MonsterClass::Light
            || matches!(
                self,
                FlamingSphere
                    | ShockingSphere
                    | BabyGoldDragon
                    | FireVortex
                    | FireElemental
                    | GoldDragon
            )
    }

    pub(crate) fn likes_lava(self) -> bool {
        matches!(self, FireElemental | Salamander)
    }

    #[doc(alias = "pm_invisible")]
    pub(crate) fn is_invisible(self) -> bool {
        matches!(self, Stalker | BlackLight)
    }

    pub(crate) fn touch_petrifies(self) -> bool {
        matches!(self, Cockatrice | Chickatrice)
    }

    pub(crate) fn flesh_petrifies(self) -> bool {
        self.touch_petrifies() || self == Medusa
    }

    pub(crate) fn is_mind_flayer(self) -> bool {
        matches!(self, MindFlayer | MasterMindFlayer)
    }

    pub(crate) fn hates_light(self) -> bool {
        self == Gremlin
    }

    #[doc(alias = "nonliving")]
    pub(crate) fn is_nonliving(self) -> bool {
        self.is_undead() || self == Manes || self.is_construct()
    }

    #[doc(alias = "completelyburns")]
    pub(crate) fn burns_away(self) -> bool {
        matches!(self, PaperGolem | StrawGolem)
    }

    #[doc(alias = "completelyrots")]
    pub(crate) fn rots_away(self) -> bool {
        matches!(self, WoodGolem | LeatherGolem)
    }

    #[doc(alias = "completelyrusts")]
    pub(crate) fn rusts_away(self) -> bool {
        self == IronGolem
    }

    #[doc(alias = "vegan")]
    pub(crate) fn is_vegan(self) -> bool {
        matches!(
            self.class,
            MonsterClass::Blob
                | MonsterClass::Jelly
                | MonsterClass::Fungus
                | MonsterClass::Vortex
                | MonsterClass::Light
                | MonsterClass::Elemental
                | MonsterClass::Golem
                | MonsterClass::Ghost
        ) && !matches!(self, Stalker | FleshGolem | LeatherGolem)
    }

    #[doc(alias = "vegetarian")]
    pub(crate) fn is_vegetarian(self) -> bool {
        self.is_vegan() || self.class == MonsterClass::Pudding && self != BlackPudding
    }

    #[doc(alias = "corpse_eater")]
    pub(crate) fn eats_corpses(self) -> bool {
        matches!(self, PurpleWorm | BabyPurpleWorm | Ghoul | Piranha)
    }

    pub(crate) fn hates_silver(self) -> bool {
        self.is_were()
            || self.is_vampire()
            || self.is_demon()
            || self == Shade
            || self.class == MonsterClass::Imp && self != Tengu
    }

    pub(crate) fn passes_bars(self) -> bool {
        self.passes_walls()
            || self.is_amorphous()
            || self.is_unsolid()
            || self.is_whirly()
            || self.is_tiny()
            || self.deals(DamageKind::Rust)
            || self.deals(DamageKind::Corrode)
            || self.is_metallivorous()
            || self.is_slithy() && !self.is_big()
    }

    #[doc(alias = "sliparm")]
    pub(crate) fn slips_armor(self) -> bool {
        self.is_whirly() || self.size <= BodySize::Small || self.is_noncorporeal()
    }

    #[doc(alias = "breakarm")]
    pub(crate) fn bursts_armor(self) -> bool {
        !self.slips_armor()
            && (self.is_big() || !self.is_humanoid() || matches!(self, Marilith | WingedGargoyle))
    }

    #[doc(alias = "cantvomit")]
    pub(crate) fn cannot_vomit(self) -> bool {
        self.class == MonsterClass::Rodent && !matches!(self, RockMole | Woodchuck)
            || matches!(self, Warhorse | Horse | Pony)
    }

    #[doc(alias = "eyecount")]
    pub(crate) fn eye_count(self) -> i32 {
        match self {
            _ if !self.has_eyes() => 0,
            Cyclops | FloatingEye => 1,
            _ => 2,
        }
    }

    #[doc(alias = "num_horns")]
    pub(crate) fn horn_count(self) -> i32 {
        match self {
            HornedDevil | Minotaur | Asmodeus | Balrog => 2,
            WhiteUnicorn | GrayUnicorn | BlackUnicorn | KiRin => 1,
            _ => 0,
        }
    }

    /// The verb for this species' way of moving, capitalised if `usual` is.
    pub(crate) fn locomotion(self, usual: &'static str) -> &'static str {
        self.gait().map_or(usual, |verbs| verbs[usize::from(usual.starts_with(char::is_uppercase))])
    }

    /// The verb for this species' way of staggering, capitalised if `usual` is.
    pub(crate) fn stagger(self, usual: &'static str) -> &'static str {
        self.gait()
            .map_or(usual, |verbs| verbs[2 + usize::from(usual.starts_with(char::is_uppercase))])
    }

    fn gait(self) -> Option<[&'static str; 4]> {
        Some(match self {
            _ if self.floats() => ["float", "Float", "wobble", "Wobble"],
            _ if self.flies() && self.size <= BodySize::Small => {
                ["fly", "Fly", "flutter", "Flutter"]
            }
            _ if self.flies() => ["fly", "Fly", "stagger", "Stagger"],
            _ if self.is_slithy() => ["slither", "Slither", "falter", "Falter"],
            _ if self.is_amorphous() => ["ooze", "Ooze", "tremble", "Tremble"],
            _ if self.speed == 0 => ["wiggle", "Wiggle", "pulsate", "Pulsate"],
            _ if self.is_limbless() => ["crawl", "Crawl", "falter", "Falter"],
            _ => return None,
        })
    }

    /// What fire does to this species.
    #[doc(alias = "on_fire")]
    pub(crate) fn burning_phrase(self, delivery: AttackKind) -> &'static str {
        match self {
            _ if self.is_flaming() => "already on fire",
            WaterElemental | FogCloud | SteamVortex => "boiling",
            IceVortex | GlassGolem => "melting",
            StoneGolem | ClayGolem | GoldGolem | AirElemental | EarthElemental | DustVortex
            | EnergyVortex => "heating up",
            _ if delivery == AttackKind::Hug => "being roasted",
            _ => "on fire",
        }
    }

    /// What a summoned monster appears in: a "cloud" of "smoke", say.
    #[doc(alias = "msummon_environ")]
    pub(crate) fn summoning_cloud(self) -> (&'static str, &'static str) {
        match self {
            _ if matches!(self.class, MonsterClass::Angel | MonsterClass::Light) => {
                ("flash", "light")
            }
            WaterDemon | AirElemental | WaterElemental | FogCloud | IceVortex | FreezingSphere => {
                ("cloud", "vapor")
            }
            SteamVortex => ("cloud", "steam"),
            EnergyVortex | ShockingSphere => ("shower", "sparks"),
            EarthElemental | DustVortex => ("cloud", "dust"),
            FireElemental | FireVortex | FlamingSphere => ("ball", "flame"),
            _ => ("cloud", "smoke"),
        }
    }
}
