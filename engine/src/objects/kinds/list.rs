//! The kinds of object, in C's numbering.

indexed_enum! {
    /// A kind of object. The generic kinds stand for an object seen too far off to tell; the spare
    /// scrolls and wands only add appearances to the shuffle.
    #[doc(alias = "otyp")]
    pub(crate) enum ObjectKind {
        StrangeObject, GenericIllegal, GenericWeapon, GenericArmor, GenericRing, GenericAmulet,
        GenericTool, GenericFood, GenericPotion, GenericScroll, GenericSpellbook, GenericWand,
        GenericCoin, GenericGem, GenericRock, GenericBall, GenericChain, GenericVenom,

        Arrow, ElvenArrow, OrcishArrow, SilverArrow, Ya, CrossbowBolt, Dart, Shuriken, Boomerang,
        Spear, ElvenSpear, OrcishSpear, DwarvishSpear, SilverSpear, Javelin, Trident, Dagger,
        ElvenDagger, OrcishDagger, SilverDagger, Athame, Scalpel, Knife, Stiletto, WormTooth,
        Crysknife, Axe, BattleAxe, ShortSword, ElvenShortSword, OrcishShortSword,
        DwarvishShortSword, Scimitar, SilverSaber, Broadsword, ElvenBroadsword, LongSword,
        TwoHandedSword, Katana, Tsurugi, Runesword, Partisan, Ranseur, Spetum, Glaive, Halberd,
        Bardiche, Voulge, Fauchard, Guisarme, BillGuisarme, LucernHammer, BecDeCorbin,
        DwarvishMattock, Lance, Mace, SilverMace, MorningStar, WarHammer, Club, RubberHose,
        Quarterstaff, Aklys, Flail, Bullwhip, Bow, ElvenBow, OrcishBow, Yumi, Sling, Crossbow,

        ElvenLeatherHelm, OrcishHelm, DwarvishIronHelm, Fedora, Cornuthaum, DunceCap, DentedPot,
        HelmOfBrilliance, Helmet, HelmOfCaution, HelmOfOppositeAlignment, HelmOfTelepathy,
        GrayDragonScaleMail, GoldDragonScaleMail, SilverDragonScaleMail, RedDragonScaleMail,
        WhiteDragonScaleMail, OrangeDragonScaleMail, BlackDragonScaleMail, BlueDragonScaleMail,
        GreenDragonScaleMail, YellowDragonScaleMail, GrayDragonScales, GoldDragonScales,
        SilverDragonScales, RedDragonScales, WhiteDragonScales, OrangeDragonScales,
        BlackDragonScales, BlueDragonScales, GreenDragonScales, YellowDragonScales, PlateMail,
        CrystalPlateMail, BronzePlateMail, SplintMail, BandedMail, DwarvishMithrilCoat,
        ElvenMithrilCoat, ChainMail, OrcishChainMail, ScaleMail, StuddedLeatherArmor, RingMail,
        OrcishRingMail, LeatherArmor, LeatherJacket, HawaiianShirt, TShirt, MummyWrapping,
        ElvenCloak, OrcishCloak, DwarvishCloak, OilskinCloak, Robe, AlchemySmock, LeatherCloak,
        CloakOfProtection, CloakOfInvisibility, CloakOfMagicResistance, CloakOfDisplacement,
        SmallShield, ElvenShield, UrukHaiShield, OrcishShield, LargeShield, DwarvishRoundshield,
        ShieldOfReflection, LeatherGloves, GauntletsOfFumbling, GauntletsOfPower,
        GauntletsOfDexterity, LowBoots, IronShoes, HighBoots, SpeedBoots, WaterWalkingBoots,
        JumpingBoots, ElvenBoots, KickingBoots, FumbleBoots, LevitationBoots,

        RingOfAdornment, RingOfGainStrength, RingOfGainConstitution, RingOfIncreaseAccuracy,
        RingOfIncreaseDamage, RingOfProtection, RingOfRegeneration, RingOfSearching, RingOfStealth,
        RingOfSustainAbility, RingOfLevitation, RingOfHunger, RingOfAggravateMonster,
        RingOfConflict, RingOfWarning, RingOfPoisonResistance, RingOfFireResistance,
        RingOfColdResistance, RingOfShockResistance, RingOfFreeAction, RingOfSlowDigestion,
        RingOfTeleportation, RingOfTeleportControl, RingOfPolymorph, RingOfPolymorphControl,
        RingOfInvisibility, RingOfSeeInvisible, RingOfProtectionFromShapeChangers,

        AmuletOfEsp, AmuletOfLifeSaving, AmuletOfStrangulation, AmuletOfRestfulSleep,
        AmuletVersusPoison, AmuletOfChange, AmuletOfUnchanging, AmuletOfReflection,
        AmuletOfMagicalBreathing, AmuletOfGuarding, AmuletOfFlying, FakeAmuletOfYendor,
        AmuletOfYendor,

        LargeBox, Chest, IceBox, Sack, OilskinSack, BagOfHolding, BagOfTricks, SkeletonKey,
        LockPick, CreditCard, TallowCandle, WaxCandle, BrassLantern, OilLamp, MagicLamp,
        ExpensiveCamera, Mirror, CrystalBall, Lenses, Blindfold, Towel, Saddle, Leash, Stethoscope,
        TinningKit, TinOpener, CanOfGrease, Figurine, MagicMarker, LandMine, BearTrap, TinWhistle,
        MagicWhistle, WoodenFlute, MagicFlute, TooledHorn, FrostHorn, FireHorn, HornOfPlenty,
        WoodenHarp, MagicHarp, Bell, Bugle, LeatherDrum, DrumOfEarthquake, PickAxe, GrapplingHook,
        UnicornHorn, CandelabrumOfInvocation, BellOfOpening,

        TripeRation, Corpse, Egg, Meatball, MeatStick, EnormousMeatball, MeatRing, GlobOfGrayOoze,
        GlobOfBrownPudding, GlobOfGreenSlime, GlobOfBlackPudding, KelpFrond, EucalyptusLeaf, Apple,
        Orange, Pear, Melon, Banana, Carrot, SprigOfWolfsbane, CloveOfGarlic, SlimeMold,
        LumpOfRoyalJelly, CreamPie, CandyBar, FortuneCookie, Pancake, LembasWafer, CramRation,
        FoodRation, KRation, CRation, Tin,

        PotionOfGainAbility, PotionOfRestoreAbility, PotionOfConfusion, PotionOfBlindness,
        PotionOfParalysis, PotionOfSpeed, PotionOfLevitation, PotionOfHallucination,
        PotionOfInvisibility, PotionOfSeeInvisible, PotionOfHealing, PotionOfExtraHealing,
        PotionOfGainLevel, PotionOfEnlightenment, PotionOfMonsterDetection, PotionOfObjectDetection,
        PotionOfGainEnergy, PotionOfSleeping, PotionOfFullHealing, PotionOfPolymorph, PotionOfBooze,
        PotionOfSickness, PotionOfFruitJuice, PotionOfAcid, PotionOfOil, PotionOfWater,

        ScrollOfEnchantArmor, ScrollOfDestroyArmor, ScrollOfConfuseMonster, ScrollOfScareMonster,
        ScrollOfRemoveCurse, ScrollOfEnchantWeapon, ScrollOfCreateMonster, ScrollOfTaming,
        ScrollOfGenocide, ScrollOfLight, ScrollOfTeleportation, ScrollOfGoldDetection,
        ScrollOfFoodDetection, ScrollOfIdentify, ScrollOfMagicMapping, ScrollOfAmnesia,
        ScrollOfFire, ScrollOfEarth, ScrollOfPunishment, ScrollOfCharging, ScrollOfStinkingCloud,
        SpareScroll1, SpareScroll2, SpareScroll3, SpareScroll4, SpareScroll5, SpareScroll6,
        SpareScroll7, SpareScroll8, SpareScroll9, SpareScroll10, SpareScroll11, SpareScroll12,
        SpareScroll13, SpareScroll14, SpareScroll15, SpareScroll16, SpareScroll17, SpareScroll18,
        SpareScroll19, SpareScroll20, ScrollOfMail, ScrollOfBlankPaper,

        SpellbookOfDig, SpellbookOfMagicMissile, SpellbookOfFireball, SpellbookOfConeOfCold,
        SpellbookOfSleep, SpellbookOfFingerOfDeath, SpellbookOfLight, SpellbookOfDetectMonsters,
        SpellbookOfHealing, SpellbookOfKnock, SpellbookOfForceBolt, SpellbookOfConfuseMonster,
        SpellbookOfCureBlindness, SpellbookOfDrainLife, SpellbookOfSlowMonster,
        SpellbookOfWizardLock, SpellbookOfCreateMonster, SpellbookOfDetectFood,
        SpellbookOfCauseFear, SpellbookOfClairvoyance, SpellbookOfCureSickness,
        SpellbookOfCharmMonster, SpellbookOfHasteSelf, SpellbookOfDetectUnseen,
        SpellbookOfLevitation, SpellbookOfExtraHealing, SpellbookOfRestoreAbility,
        SpellbookOfInvisibility, SpellbookOfDetectTreasure, SpellbookOfRemoveCurse,
        SpellbookOfMagicMapping, SpellbookOfIdentify, SpellbookOfTurnUndead, SpellbookOfPolymorph,
        SpellbookOfTeleportAway, SpellbookOfCreateFamiliar, SpellbookOfCancellation,
        SpellbookOfProtection, SpellbookOfJumping, SpellbookOfStoneToFlesh,
        SpellbookOfChainLightning, SpellbookOfBlankPaper, Novel, BookOfTheDead,

        WandOfLight, WandOfSecretDoorDetection, WandOfEnlightenment, WandOfCreateMonster,
        WandOfWishing, WandOfNothing, WandOfStriking, WandOfMakeInvisible, WandOfSlowMonster,
        WandOfSpeedMonster, WandOfUndeadTurning, WandOfPolymorph, WandOfCancellation,
        WandOfTeleportation, WandOfOpening, WandOfLocking, WandOfProbing, WandOfDigging,
        WandOfMagicMissile, WandOfFire, WandOfCold, WandOfSleep, WandOfDeath, WandOfLightning,
        SpareWand1, SpareWand2, SpareWand3,

        GoldPiece,

        DilithiumCrystal, Diamond, Ruby, Jacinth, Sapphire, BlackOpal, Emerald, Turquoise, Citrine,
        Aquamarine, Amber, Topaz, Jet, Opal, Chrysoberyl, Garnet, Amethyst, Jasper, Fluorite,
        Obsidian, Agate, Jade, WorthlessWhiteGlass, WorthlessBlueGlass, WorthlessRedGlass,
        WorthlessYellowbrownGlass, WorthlessOrangeGlass, WorthlessYellowGlass, WorthlessBlackGlass,
        WorthlessGreenGlass, WorthlessVioletGlass, Luckstone, Loadstone, Touchstone, Flint, Rock,

        Boulder, Statue,

        HeavyIronBall,

        IronChain,

        BlindingVenom, AcidVenom,
    }
}
