//! Every species, in the order that numbers them.
//!
//! An entry gives the name (and any male and female names), class and colour; then level, speed,
//! armour class, magic resistance, alignment and difficulty; then weight, nutrition, sound and size.

use super::*;

species! {
    GiantAnt "giant ant" Ant Brown (2, 18, 3, 0, 0, 4) (10, 10, Silent, Tiny)
        attacks[Bite Physical 1 d 4] made[3 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL OVIPAROUS CARNIVORE HOSTILE]
    KillerBee "killer bee" Ant Yellow (1, 18, -1, 0, 0, 6) (1, 5, Buzz, Tiny)
        attacks[Sting Poison 1 d 3] made[2 LARGE_GROUP GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[FLY NO_HANDS ANIMAL POISONOUS FEMALE HOSTILE]
    SoldierAnt "soldier ant" Ant Blue (3, 18, 3, 0, 0, 7) (20, 5, Silent, Tiny)
        attacks[Bite Physical 2 d 4, Sting Poison 3 d 4] made[2 SMALL_GROUP GENOCIDABLE]
        resists[POISON] conveys[POISON] traits[NO_HANDS ANIMAL OVIPAROUS POISONOUS CARNIVORE
        HOSTILE]
    FireAnt "fire ant" Ant Red (3, 18, 3, 10, 0, 6) (30, 10, Silent, Tiny)
        attacks[Bite Physical 2 d 4, Bite Fire 2 d 4] made[1 SMALL_GROUP GENOCIDABLE] resists[FIRE]
        conveys[FIRE] traits[NO_HANDS ANIMAL OVIPAROUS CARNIVORE HOSTILE INFRAVISIBLE]
    GiantBeetle "giant beetle" Ant Black (5, 6, 4, 0, 0, 6) (200, 50, Silent, Large)
        attacks[Bite Physical 3 d 6] made[3 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[NO_HANDS ANIMAL POISONOUS CARNIVORE HOSTILE]
    QueenBee "queen bee" Ant Magenta (9, 24, -4, 0, 0, 12) (1, 5, Buzz, Tiny)
        attacks[Sting Poison 1 d 8] made[0 NEVER_RANDOM GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[FLY NO_HANDS ANIMAL OVIPAROUS POISONOUS PRINCE FEMALE HOSTILE]
    AcidBlob "acid blob" Blob Green (1, 3, 8, 0, 0, 2) (30, 10, Silent, Tiny)
        attacks[Passive Acid 1 d 8] made[2 GENOCIDABLE] resists[SLEEP POISON ACID STONE]
        conveys[ACID STONE] traits[AMORPHOUS BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS
        ACIDIC NEUTER WANDER]
    QuiveringBlob "quivering blob" Blob White (5, 1, 8, 0, 0, 6) (200, 100, Silent, Small)
        attacks[Touch Physical 1 d 8] made[2 GENOCIDABLE] resists[SLEEP POISON] conveys[POISON]
        traits[NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE WANDER]
    GelatinousCube "gelatinous cube" Blob Cyan (6, 6, 8, 0, 0, 8) (600, 150, Silent, Large)
        attacks[Touch Paralyze 2 d 4, Passive Paralyze 1 d 4] made[2 GENOCIDABLE] resists[FIRE COLD
        SLEEP SHOCK POISON ACID STONE] conveys[FIRE COLD SLEEP SHOCK] traits[NO_EYES NO_HANDS
        NO_LEGS NO_HEAD MINDLESS ACIDIC CARNIVORE HERBIVORE NEUTER HOSTILE WANDER]
    Chickatrice "chickatrice" Cockatrice Brown (4, 4, 8, 30, 0, 7) (10, 10, Hiss, Tiny)
        attacks[Bite Physical 1 d 2, Touch Stone 0 d 0, Passive Stone 0 d 0] made[1 SMALL_GROUP
        GENOCIDABLE] resists[POISON STONE] conveys[POISON STONE] traits[NO_HANDS ANIMAL CARNIVORE
        HERBIVORE HOSTILE INFRAVISIBLE]
    Cockatrice "cockatrice" Cockatrice Yellow (5, 6, 6, 30, 0, 8) (30, 30, Hiss, Small)
        attacks[Bite Physical 1 d 3, Touch Stone 0 d 0, Passive Stone 0 d 0] made[5 GENOCIDABLE]
        resists[POISON STONE] conveys[POISON STONE] traits[NO_HANDS ANIMAL OVIPAROUS CARNIVORE
        HERBIVORE HOSTILE INFRAVISIBLE]
    Pyrolisk "pyrolisk" Cockatrice Red (6, 6, 6, 30, 0, 8) (30, 30, Hiss, Small)
        attacks[Gaze Fire 2 d 6, Bite Physical 1 d 6] made[1 GENOCIDABLE] resists[FIRE POISON]
        conveys[FIRE POISON] traits[NO_HANDS ANIMAL OVIPAROUS CARNIVORE HERBIVORE HOSTILE
        INFRAVISIBLE]
    Jackal "jackal" Dog Brown (0, 12, 7, 0, 0, 1) (300, 250, Bark, Small)
        attacks[Bite Physical 1 d 2] made[3 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    Fox "fox" Dog Red (0, 15, 7, 0, 0, 1) (300, 250, Bark, Small)
        attacks[Bite Physical 1 d 3] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE HOSTILE INFRAVISIBLE]
    Coyote "coyote" Dog Brown (1, 12, 7, 0, 0, 2) (300, 250, Bark, Small)
        attacks[Bite Physical 1 d 4] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    Werejackal "werejackal" Dog Brown (2, 12, 7, 10, -7, 4) (300, 250, Bark, Small)
        attacks[Bite Lycanthropy 1 d 4] made[0 NEVER_RANDOM NO_CORPSE] resists[POISON] conveys[]
        traits[NO_HANDS REGENERATE POISONOUS CARNIVORE NO_POLY WERE HOSTILE INFRAVISIBLE]
    LittleDog "little dog" Dog White (2, 18, 6, 0, 0, 3) (150, 150, Bark, Small)
        attacks[Bite Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE DOMESTIC INFRAVISIBLE]
    Dingo "dingo" Dog Yellow (4, 16, 5, 0, 0, 5) (400, 200, Bark, Medium)
        attacks[Bite Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE HOSTILE INFRAVISIBLE]
    Dog "dog" Dog White (4, 16, 5, 0, 0, 5) (400, 200, Bark, Medium)
        attacks[Bite Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE DOMESTIC INFRAVISIBLE]
    LargeDog "large dog" Dog White (6, 15, 4, 0, 0, 7) (800, 250, Bark, Medium)
        attacks[Bite Physical 2 d 4] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE DOMESTIC STRONG INFRAVISIBLE]
    Wolf "wolf" Dog Gray (5, 12, 4, 0, 0, 6) (500, 250, Bark, Medium)
        attacks[Bite Physical 2 d 4] made[2 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    Werewolf "werewolf" Dog Gray (5, 12, 4, 20, -7, 7) (500, 250, Bark, Medium)
        attacks[Bite Lycanthropy 2 d 6] made[0 NEVER_RANDOM NO_CORPSE] resists[POISON] conveys[]
        traits[NO_HANDS REGENERATE POISONOUS CARNIVORE NO_POLY WERE HOSTILE INFRAVISIBLE]
    WinterWolfCub "winter wolf cub" Dog Cyan (5, 12, 4, 0, 0, 7) (250, 200, Bark, Small)
        attacks[Bite Physical 1 d 8, Breath Cold 1 d 6] made[2 NO_HELL SMALL_GROUP GENOCIDABLE]
        resists[COLD] conveys[COLD] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE]
    Warg "warg" Dog Black (7, 12, 4, 0, -5, 8) (850, 350, Bark, Medium)
        attacks[Bite Physical 2 d 6] made[2 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    WinterWolf "winter wolf" Dog Cyan (7, 12, 4, 20, -5, 9) (700, 300, Bark, Large)
        attacks[Bite Physical 2 d 6, Breath Cold 2 d 6] made[1 NO_HELL GENOCIDABLE] resists[COLD]
        conveys[COLD] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE STRONG]
    HellHoundPup "hell hound pup" Dog Red (7, 12, 4, 20, 0, 9) (200, 200, Bark, Small)
        attacks[Bite Physical 2 d 6, Breath Fire 2 d 6] made[1 HELL SMALL_GROUP GENOCIDABLE]
        resists[FIRE] conveys[FIRE] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    HellHound "hell hound" Dog Red (12, 14, 2, 20, -5, 14) (600, 300, Bark, Medium)
        attacks[Bite Physical 3 d 6, Breath Fire 3 d 6] made[1 HELL GENOCIDABLE] resists[FIRE]
        conveys[FIRE] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE STRONG INFRAVISIBLE]
    GasSpore "gas spore" Eye Gray (1, 3, 10, 0, 0, 2) (10, 10, Silent, Small)
        attacks[DeathBlast Physical 4 d 6] made[1 GENOCIDABLE NO_CORPSE] resists[] conveys[]
        traits[FLY BREATHLESS NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE]
    FloatingEye "floating eye" Eye Blue (2, 1, 9, 10, 0, 3) (10, 10, Silent, Small)
        attacks[Passive Paralyze 0 d 70] made[5 GENOCIDABLE] resists[] conveys[] traits[FLY
        AMPHIBIOUS NO_TAKE NO_HANDS NO_LEGS NO_HEAD NEUTER HOSTILE INFRAVISIBLE]
    FreezingSphere "freezing sphere" Eye White (6, 13, 4, 0, 0, 9) (10, 10, Silent, Small)
        attacks[Explode Cold 4 d 6] made[2 NO_HELL GENOCIDABLE NO_CORPSE] resists[COLD]
        conveys[COLD] traits[FLY BREATHLESS NO_TAKE NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE
        INFRAVISIBLE]
    FlamingSphere "flaming sphere" Eye Red (6, 13, 4, 0, 0, 9) (10, 10, Silent, Small)
        attacks[Explode Fire 4 d 6] made[2 GENOCIDABLE NO_CORPSE] resists[FIRE] conveys[FIRE]
        traits[FLY BREATHLESS NO_TAKE NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE INFRAVISIBLE]
    ShockingSphere "shocking sphere" Eye BrightBlue (6, 13, 4, 0, 0, 10) (10, 10, Silent, Small)
        attacks[Explode Shock 4 d 6] made[2 GENOCIDABLE NO_CORPSE] resists[SHOCK] conveys[SHOCK]
        traits[FLY BREATHLESS NO_TAKE NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE INFRAVISIBLE]
    Kitten "kitten" Feline White (2, 18, 6, 0, 0, 3) (150, 150, Mew, Small)
        attacks[Bite Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE DOMESTIC WANDER INFRAVISION INFRAVISIBLE]
    Housecat "housecat" Feline White (4, 16, 5, 0, 0, 5) (200, 200, Mew, Small)
        attacks[Bite Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE DOMESTIC INFRAVISION INFRAVISIBLE]
    Jaguar "jaguar" Feline Brown (4, 15, 6, 0, 0, 6) (600, 300, Growl, Large)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Bite Physical 1 d 8] made[2 GENOCIDABLE]
        resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISION INFRAVISIBLE]
    Lynx "lynx" Feline Cyan (5, 15, 6, 0, 0, 7) (600, 300, Growl, Small)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Bite Physical 1 d 10] made[1 GENOCIDABLE]
        resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISION INFRAVISIBLE]
    Panther "panther" Feline Black (5, 15, 6, 0, 0, 7) (600, 300, Growl, Large)
        attacks[Claw Physical 1 d 6, Claw Physical 1 d 6, Bite Physical 1 d 10] made[1 GENOCIDABLE]
        resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISION INFRAVISIBLE]
    LargeCat "large cat" Feline White (6, 15, 4, 0, 0, 7) (250, 250, Mew, Small)
        attacks[Bite Physical 2 d 4] made[1 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE DOMESTIC STRONG INFRAVISION INFRAVISIBLE]
    Tiger "tiger" Feline Yellow (6, 12, 6, 0, 0, 8) (600, 300, Growl, Large)
        attacks[Claw Physical 2 d 4, Claw Physical 2 d 4, Bite Physical 1 d 10] made[2 GENOCIDABLE]
        resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISION INFRAVISIBLE]
    DisplacerBeast "displacer beast" Feline Blue (12, 12, -10, 0, -3, 14) (750, 400, Growl, Large)
        attacks[Claw Physical 4 d 4, Claw Physical 4 d 4, Bite Physical 2 d 10] made[1 GENOCIDABLE]
        resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HOSTILE NASTY INFRAVISION INFRAVISIBLE
        DISPLACES]
    Gremlin "gremlin" Gremlin Green (5, 12, 2, 25, -9, 8) (100, 20, Laugh, Small)
        attacks[Claw Physical 1 d 6, Claw Physical 1 d 6, Bite Physical 1 d 4, Claw Curse 0 d 0]
        made[2 GENOCIDABLE] resists[POISON] conveys[POISON] traits[SWIM HUMANOID POISONOUS STALK
        INFRAVISIBLE]
    Gargoyle "gargoyle" Gremlin Brown (6, 10, -4, 0, -9, 8) (1000, 200, Grunt, Medium)
        attacks[Claw Physical 2 d 6, Claw Physical 2 d 6, Bite Physical 2 d 4] made[2 GENOCIDABLE]
        resists[STONE] conveys[STONE] traits[BREATHLESS HUMANOID THICK_HIDE HOSTILE STRONG]
    WingedGargoyle "winged gargoyle" Gremlin Magenta (9, 15, -2, 0, -12, 11) (1200, 300, Grunt, Medium)
        attacks[Claw Physical 3 d 6, Claw Physical 3 d 6, Bite Physical 3 d 4] made[1 GENOCIDABLE]
        resists[STONE] conveys[STONE] traits[FLY BREATHLESS HUMANOID THICK_HIDE OVIPAROUS LORD
        HOSTILE STRONG MAGIC]
    Hobbit "hobbit" Humanoid Green (1, 9, 10, 0, 6, 2) (500, 200, Humanoid, Small)
        attacks[Weapon Physical 1 d 6] made[2 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE COLLECT INFRAVISION INFRAVISIBLE]
    Dwarf "dwarf" Humanoid Red (2, 6, 10, 10, 4, 4) (900, 300, Humanoid, Medium)
        attacks[Weapon Physical 1 d 8] made[3 GENOCIDABLE] resists[] conveys[] traits[TUNNEL
        NEED_PICK HUMANOID CARNIVORE HERBIVORE DWARF STRONG GREEDY JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    Bugbear "bugbear" Humanoid Brown (3, 9, 5, 0, -6, 5) (1250, 250, Growl, Large)
        attacks[Weapon Physical 2 d 4] made[1 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE STRONG COLLECT INFRAVISION INFRAVISIBLE]
    DwarfLeader "dwarf leader" ("dwarf lord", "dwarf lady") Humanoid Blue (4, 6, 10, 10, 5, 6) (900, 300, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4, Weapon Physical 2 d 4] made[2 GENOCIDABLE] resists[]
        conveys[] traits[TUNNEL NEED_PICK HUMANOID CARNIVORE HERBIVORE DWARF LORD STRONG GREEDY
        JEWELS COLLECT INFRAVISION INFRAVISIBLE]
    DwarfRuler "dwarf ruler" ("dwarf king", "dwarf queen") Humanoid Magenta (6, 6, 10, 20, 6, 8) (900, 300, Humanoid, Medium)
        attacks[Weapon Physical 2 d 6, Weapon Physical 2 d 6] made[1 GENOCIDABLE] resists[]
        conveys[] traits[TUNNEL NEED_PICK HUMANOID CARNIVORE HERBIVORE DWARF PRINCE STRONG GREEDY
        JEWELS COLLECT INFRAVISION INFRAVISIBLE]
    MindFlayer "mind flayer" Humanoid BrightMagenta (9, 12, 5, 90, -8, 13) (1450, 400, Hiss, Medium)
        attacks[Weapon Physical 1 d 4, Tentacle EatBrain 2 d 1, Tentacle EatBrain 2 d 1,
        Tentacle EatBrain 2 d 1] made[1 GENOCIDABLE] resists[] conveys[] traits[FLY HUMANOID
        SEE_INVISIBLE CARNIVORE HERBIVORE HOSTILE NASTY GREEDY JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    MasterMindFlayer "master mind flayer" Humanoid BrightMagenta (13, 12, 0, 90, -8, 19) (1450, 400, Hiss, Medium)
        attacks[Weapon Physical 1 d 8, Tentacle EatBrain 2 d 1, Tentacle EatBrain 2 d 1,
        Tentacle EatBrain 2 d 1, Tentacle EatBrain 2 d 1, Tentacle EatBrain 2 d 1] made[1
        GENOCIDABLE] resists[] conveys[] traits[FLY HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE
        HOSTILE NASTY GREEDY JEWELS COLLECT INFRAVISION INFRAVISIBLE]
    Manes "manes" Imp Red (1, 3, 7, 0, -7, 3) (100, 100, Silent, Small)
        attacks[Claw Physical 1 d 3, Claw Physical 1 d 3, Bite Physical 1 d 4] made[1 LARGE_GROUP
        GENOCIDABLE NO_CORPSE] resists[SLEEP POISON] conveys[] traits[POISONOUS HOSTILE STALK
        INFRAVISION INFRAVISIBLE]
    Homunculus "homunculus" Imp Green (2, 12, 6, 10, -7, 3) (60, 100, Silent, Tiny)
        attacks[Bite Sleep 1 d 3] made[2 GENOCIDABLE] resists[SLEEP POISON] conveys[SLEEP POISON]
        traits[FLY POISONOUS STALK INFRAVISION INFRAVISIBLE]
    Imp "imp" Imp Red (3, 12, 2, 20, -7, 4) (20, 10, Cuss, Tiny)
        attacks[Claw Physical 1 d 4] made[1 GENOCIDABLE] resists[] conveys[] traits[REGENERATE
        WANDER STALK INFRAVISION INFRAVISIBLE]
    Lemure "lemure" Imp Brown (3, 3, 7, 0, -7, 5) (150, 100, Silent, Medium)
        attacks[Claw Physical 1 d 3] made[1 HELL LARGE_GROUP GENOCIDABLE NO_CORPSE] resists[SLEEP
        POISON] conveys[SLEEP] traits[REGENERATE POISONOUS NEUTER HOSTILE WANDER STALK INFRAVISION
        INFRAVISIBLE]
    Quasit "quasit" Imp Blue (3, 15, 2, 20, -7, 7) (200, 200, Silent, Small)
        attacks[Claw PoisonDexterity 1 d 2, Claw PoisonDexterity 1 d 2, Bite Physical 1 d 4] made[2
        GENOCIDABLE] resists[POISON] conveys[POISON] traits[REGENERATE STALK INFRAVISION
        INFRAVISIBLE]
    Tengu "tengu" Imp Cyan (6, 13, 5, 30, 7, 7) (300, 200, Squawk, Small)
        attacks[Bite Physical 1 d 7] made[3 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[TELEPORT TELEPORT_CONTROL STALK INFRAVISION INFRAVISIBLE]
    BlueJelly "blue jelly" Jelly Blue (4, 0, 8, 10, 0, 5) (50, 20, Silent, Medium)
        attacks[Passive Cold 0 d 6] made[2 GENOCIDABLE] resists[COLD POISON] conveys[COLD POISON]
        traits[AMORPHOUS BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER
        HOSTILE]
    SpottedJelly "spotted jelly" Jelly Green (5, 0, 8, 10, 0, 6) (50, 20, Silent, Medium)
        attacks[Passive Acid 0 d 6] made[1 GENOCIDABLE] resists[ACID STONE] conveys[ACID STONE]
        traits[AMORPHOUS BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS ACIDIC NEUTER
        HOSTILE]
    OchreJelly "ochre jelly" Jelly Brown (6, 3, 8, 20, 0, 8) (50, 20, Silent, Medium)
        attacks[Engulf Acid 3 d 6, Passive Acid 3 d 6] made[2 GENOCIDABLE] resists[ACID STONE]
        conveys[ACID STONE] traits[AMORPHOUS BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD
        MINDLESS ACIDIC NEUTER HOSTILE]
    Kobold "kobold" Kobold Brown (0, 6, 10, 0, -2, 1) (400, 100, Orc, Small)
        attacks[Weapon Physical 1 d 4] made[1 GENOCIDABLE] resists[POISON] conveys[] traits[HUMANOID
        POISONOUS CARNIVORE HERBIVORE HOSTILE COLLECT INFRAVISION INFRAVISIBLE]
    LargeKobold "large kobold" Kobold Red (1, 6, 10, 0, -3, 2) (450, 150, Orc, Small)
        attacks[Weapon Physical 1 d 6] made[1 GENOCIDABLE] resists[POISON] conveys[] traits[HUMANOID
        POISONOUS CARNIVORE HERBIVORE HOSTILE COLLECT INFRAVISION INFRAVISIBLE]
    KoboldLeader "kobold leader" ("kobold lord", "kobold lady") Kobold Magenta (2, 6, 10, 0, -4, 3) (500, 200, Orc, Small)
        attacks[Weapon Physical 2 d 4] made[1 GENOCIDABLE] resists[POISON] conveys[] traits[HUMANOID
        POISONOUS CARNIVORE HERBIVORE LORD HOSTILE COLLECT INFRAVISION INFRAVISIBLE]
    KoboldShaman "kobold shaman" Kobold BrightBlue (2, 6, 6, 10, -4, 4) (450, 150, Orc, Small)
        attacks[Magic WizardSpell 0 d 0] made[1 GENOCIDABLE] resists[POISON] conveys[]
        traits[HUMANOID POISONOUS CARNIVORE HERBIVORE HOSTILE MAGIC INFRAVISION INFRAVISIBLE]
    Leprechaun "leprechaun" Leprechaun Green (5, 15, 8, 20, 0, 4) (60, 30, Laugh, Tiny)
        attacks[Claw StealGold 1 d 2] made[4 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        TELEPORT HOSTILE GREEDY INFRAVISIBLE]
    SmallMimic "small mimic" Mimic Brown (7, 3, 7, 0, 0, 8) (300, 200, Silent, Medium)
        attacks[Claw Physical 3 d 4] made[2 GENOCIDABLE] resists[ACID] conveys[] traits[AMORPHOUS
        HIDE BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD ANIMAL THICK_HIDE CARNIVORE HOSTILE]
    LargeMimic "large mimic" Mimic Red (8, 3, 7, 10, 0, 9) (600, 400, Silent, Large)
        attacks[Claw Stick 3 d 4] made[1 GENOCIDABLE] resists[ACID] conveys[] traits[AMORPHOUS CLING
        HIDE BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD ANIMAL THICK_HIDE CARNIVORE HOSTILE STRONG]
    GiantMimic "giant mimic" Mimic Magenta (9, 3, 7, 20, 0, 11) (800, 500, Silent, Large)
        attacks[Claw Stick 3 d 6, Claw Stick 3 d 6] made[1 GENOCIDABLE] resists[ACID] conveys[]
        traits[AMORPHOUS CLING HIDE BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD ANIMAL THICK_HIDE
        CARNIVORE HOSTILE STRONG]
    WoodNymph "wood nymph" Nymph Green (3, 12, 9, 20, 0, 5) (600, 300, Seduce, Medium)
        attacks[Claw StealItem 0 d 0, Claw Seduce 0 d 0] made[2 GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID TELEPORT FEMALE HOSTILE COLLECT INFRAVISIBLE]
    WaterNymph "water nymph" Nymph Blue (3, 12, 9, 20, 0, 5) (600, 300, Seduce, Medium)
        attacks[Claw StealItem 0 d 0, Claw Seduce 0 d 0] made[2 GENOCIDABLE] resists[] conveys[]
        traits[SWIM HUMANOID TELEPORT FEMALE HOSTILE COLLECT INFRAVISIBLE]
    MountainNymph "mountain nymph" Nymph Brown (3, 12, 9, 20, 0, 5) (600, 300, Seduce, Medium)
        attacks[Claw StealItem 0 d 0, Claw Seduce 0 d 0] made[2 GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID TELEPORT FEMALE HOSTILE COLLECT INFRAVISIBLE]
    Goblin "goblin" Orc Gray (0, 6, 10, 0, -3, 1) (400, 100, Orc, Small)
        attacks[Weapon Physical 1 d 4] made[2 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE ORC COLLECT INFRAVISION INFRAVISIBLE]
    Hobgoblin "hobgoblin" Orc Brown (1, 9, 10, 0, -4, 3) (1000, 200, Orc, Medium)
        attacks[Weapon Physical 1 d 6] made[2 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE ORC STRONG COLLECT INFRAVISION INFRAVISIBLE]
    Orc "orc" Orc Red (1, 9, 10, 0, -3, 3) (850, 150, Orc, Medium)
        attacks[Weapon Physical 1 d 8] made[0 NEVER_RANDOM LARGE_GROUP GENOCIDABLE] resists[POISON]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY ORC STRONG GREEDY JEWELS COLLECT
        INFRAVISION INFRAVISIBLE]
    HillOrc "hill orc" Orc Yellow (2, 9, 10, 0, -4, 4) (1000, 200, Orc, Medium)
        attacks[Weapon Physical 1 d 6] made[2 LARGE_GROUP GENOCIDABLE] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE ORC STRONG GREEDY JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    MordorOrc "Mordor orc" Orc Blue (3, 5, 10, 0, -5, 5) (1200, 200, Orc, Medium)
        attacks[Weapon Physical 1 d 6] made[1 LARGE_GROUP GENOCIDABLE] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE ORC STRONG GREEDY JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    UrukHai "Uruk-hai" Orc Black (3, 7, 10, 0, -4, 5) (1300, 300, Orc, Medium)
        attacks[Weapon Physical 1 d 8] made[1 LARGE_GROUP GENOCIDABLE] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE ORC STRONG GREEDY JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    OrcShaman "orc shaman" Orc BrightBlue (3, 9, 5, 10, -5, 5) (1000, 300, Orc, Medium)
        attacks[Magic WizardSpell 0 d 0] made[1 GENOCIDABLE] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE ORC GREEDY JEWELS MAGIC INFRAVISION INFRAVISIBLE]
    OrcCaptain "orc-captain" Orc Magenta (5, 5, 10, 0, -5, 7) (1350, 350, Orc, Medium)
        attacks[Weapon Physical 2 d 4, Weapon Physical 2 d 4] made[1 GENOCIDABLE] resists[POISON]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE ORC STRONG GREEDY JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    RockPiercer "rock piercer" Piercer Gray (3, 1, 3, 0, 0, 4) (200, 200, Silent, Small)
        attacks[Bite Physical 2 d 6] made[4 GENOCIDABLE] resists[] conveys[] traits[CLING HIDE
        NO_TAKE NO_EYES NO_HANDS NO_LEGS ANIMAL CARNIVORE HOSTILE]
    IronPiercer "iron piercer" Piercer Cyan (5, 1, 0, 0, 0, 6) (400, 300, Silent, Medium)
        attacks[Bite Physical 3 d 6] made[2 GENOCIDABLE] resists[] conveys[] traits[CLING HIDE
        NO_TAKE NO_EYES NO_HANDS NO_LEGS ANIMAL CARNIVORE HOSTILE]
    GlassPiercer "glass piercer" Piercer White (7, 1, 0, 0, 0, 9) (400, 300, Silent, Medium)
        attacks[Bite Physical 4 d 6] made[1 GENOCIDABLE] resists[ACID] conveys[] traits[CLING HIDE
        NO_TAKE NO_EYES NO_HANDS NO_LEGS ANIMAL CARNIVORE HOSTILE]
    Rothe "rothe" Quadruped Brown (2, 9, 7, 0, 0, 4) (400, 100, Moo, Large)
        attacks[Claw Physical 1 d 3, Bite Physical 1 d 3, Bite Physical 1 d 8] made[4 SMALL_GROUP
        GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HERBIVORE HOSTILE
        INFRAVISIBLE]
    Mumak "mumak" Quadruped Gray (5, 9, 0, 0, -2, 7) (2500, 500, Trumpet, Large)
        attacks[Butt Physical 4 d 12, Bite Physical 2 d 6] made[1 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL THICK_HIDE HERBIVORE HOSTILE STRONG INFRAVISIBLE]
    Leocrotta "leocrotta" Quadruped Red (6, 18, 4, 10, 0, 8) (1200, 500, Imitate, Large)
        attacks[Claw Physical 2 d 6, Bite Physical 2 d 6, Claw Physical 2 d 6] made[2 GENOCIDABLE]
        resists[] conveys[] traits[NO_HANDS ANIMAL CARNIVORE HERBIVORE HOSTILE STRONG INFRAVISIBLE]
    Wumpus "wumpus" Quadruped Cyan (8, 3, 2, 10, 0, 9) (2500, 500, Burble, Large)
        attacks[Bite Physical 3 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[CLING NO_HANDS
        ANIMAL CARNIVORE HERBIVORE HOSTILE STRONG INFRAVISIBLE]
    Titanothere "titanothere" Quadruped Gray (12, 12, 6, 0, 0, 13) (2650, 650, Bellow, Large)
        attacks[Claw Physical 2 d 8] made[2 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        THICK_HIDE HERBIVORE HOSTILE STRONG INFRAVISIBLE]
    Baluchitherium "baluchitherium" Quadruped Gray (14, 12, 5, 0, 0, 15) (3800, 800, Bellow, Large)
        attacks[Claw Physical 5 d 4, Claw Physical 5 d 4] made[2 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL THICK_HIDE HERBIVORE HOSTILE STRONG INFRAVISIBLE]
    Mastodon "mastodon" Quadruped Black (20, 12, 5, 0, 0, 22) (3800, 800, Trumpet, Large)
        attacks[Butt Physical 4 d 8, Butt Physical 4 d 8] made[1 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL THICK_HIDE HERBIVORE HOSTILE STRONG INFRAVISIBLE]
    SewerRat "sewer rat" Rodent Brown (0, 12, 7, 0, 0, 1) (20, 12, Squeak, Tiny)
        attacks[Bite Physical 1 d 3] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    GiantRat "giant rat" Rodent Brown (1, 10, 7, 0, 0, 2) (30, 30, Squeak, Tiny)
        attacks[Bite Physical 1 d 3] made[2 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    RabidRat "rabid rat" Rodent Brown (2, 12, 6, 0, 0, 4) (30, 5, Squeak, Tiny)
        attacks[Bite PoisonConstitution 2 d 4] made[1 GENOCIDABLE] resists[POISON] conveys[]
        traits[NO_HANDS ANIMAL POISONOUS CARNIVORE HOSTILE INFRAVISIBLE]
    Wererat "wererat" Rodent Brown (2, 12, 6, 10, -7, 4) (40, 30, Squeak, Tiny)
        attacks[Bite Lycanthropy 1 d 4] made[0 NEVER_RANDOM NO_CORPSE] resists[POISON] conveys[]
        traits[NO_HANDS REGENERATE POISONOUS CARNIVORE NO_POLY WERE HOSTILE INFRAVISIBLE]
    RockMole "rock mole" Rodent Gray (3, 3, 0, 20, 0, 4) (30, 30, Silent, Small)
        attacks[Bite Physical 1 d 6] made[2 GENOCIDABLE] resists[] conveys[] traits[TUNNEL NO_HANDS
        ANIMAL METALLIVORE HOSTILE GREEDY JEWELS COLLECT INFRAVISIBLE]
    Woodchuck "woodchuck" Rodent Brown (3, 3, 0, 20, 0, 4) (30, 30, Silent, Small)
        attacks[Bite Physical 1 d 6] made[0 NEVER_RANDOM GENOCIDABLE] resists[] conveys[]
        traits[SWIM TUNNEL NO_HANDS ANIMAL HERBIVORE HOSTILE WANDER INFRAVISIBLE]
    CaveSpider "cave spider" Spider Gray (1, 12, 3, 0, 0, 3) (50, 50, Silent, Tiny)
        attacks[Bite Physical 1 d 2] made[2 SMALL_GROUP GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[CONCEAL NO_HANDS ANIMAL OVIPAROUS CARNIVORE HOSTILE]
    Centipede "centipede" Spider Yellow (2, 4, 3, 0, 0, 4) (50, 50, Silent, Tiny)
        attacks[Bite Poison 1 d 3] made[1 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[CONCEAL NO_HANDS ANIMAL OVIPAROUS CARNIVORE HOSTILE]
    GiantSpider "giant spider" Spider Magenta (5, 15, 4, 0, 0, 7) (200, 100, Silent, Large)
        attacks[Bite Poison 2 d 4] made[1 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[NO_HANDS ANIMAL OVIPAROUS POISONOUS CARNIVORE HOSTILE STRONG]
    Scorpion "scorpion" Spider Red (5, 15, 3, 0, 0, 8) (50, 100, Silent, Small)
        attacks[Claw Physical 1 d 2, Claw Physical 1 d 2, Sting Poison 1 d 4] made[2 GENOCIDABLE]
        resists[POISON] conveys[POISON] traits[CONCEAL NO_HANDS ANIMAL OVIPAROUS POISONOUS CARNIVORE
        HOSTILE]
    LurkerAbove "lurker above" Trapper Gray (10, 3, 3, 0, 0, 12) (800, 350, Silent, Huge)
        attacks[Engulf Wrap 1 d 6, Engulf Physical 2 d 6] made[2 GENOCIDABLE] resists[] conveys[]
        traits[FLY HIDE NO_EYES NO_HANDS NO_LEGS NO_HEAD ANIMAL CARNIVORE HOSTILE STALK STRONG]
    Trapper "trapper" Trapper Green (12, 3, 3, 0, 0, 14) (800, 350, Silent, Huge)
        attacks[Engulf Wrap 1 d 8, Engulf Physical 2 d 8] made[2 GENOCIDABLE] resists[] conveys[]
        traits[HIDE NO_EYES NO_HANDS NO_LEGS NO_HEAD ANIMAL CARNIVORE HOSTILE STALK STRONG]
    Pony "pony" Unicorn Brown (3, 16, 6, 0, 0, 4) (1300, 250, Neigh, Medium)
        attacks[Kick Physical 1 d 6, Bite Physical 1 d 2] made[2 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL HERBIVORE DOMESTIC WANDER STRONG INFRAVISIBLE]
    WhiteUnicorn "white unicorn" Unicorn White (4, 24, 2, 70, 7, 6) (1300, 300, Neigh, Large)
        attacks[Butt Physical 1 d 12, Kick Physical 1 d 6] made[2 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[NO_HANDS HERBIVORE WANDER STRONG JEWELS INFRAVISIBLE]
    GrayUnicorn "gray unicorn" Unicorn Gray (4, 24, 2, 70, 0, 6) (1300, 300, Neigh, Large)
        attacks[Butt Physical 1 d 12, Kick Physical 1 d 6] made[1 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[NO_HANDS HERBIVORE WANDER STRONG JEWELS INFRAVISIBLE]
    BlackUnicorn "black unicorn" Unicorn Black (4, 24, 2, 70, -7, 6) (1300, 300, Neigh, Large)
        attacks[Butt Physical 1 d 12, Kick Physical 1 d 6] made[1 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[NO_HANDS HERBIVORE WANDER STRONG JEWELS INFRAVISIBLE]
    Horse "horse" Unicorn Brown (5, 20, 5, 0, 0, 7) (1500, 300, Neigh, Large)
        attacks[Kick Physical 1 d 8, Bite Physical 1 d 3] made[2 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL HERBIVORE DOMESTIC WANDER STRONG INFRAVISIBLE]
    Warhorse "warhorse" Unicorn Brown (7, 24, 4, 0, 0, 9) (1800, 350, Neigh, Large)
        attacks[Kick Physical 1 d 10, Bite Physical 1 d 4] made[2 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS ANIMAL HERBIVORE DOMESTIC WANDER STRONG INFRAVISIBLE]
    FogCloud "fog cloud" Vortex Gray (3, 1, 0, 0, 0, 4) (0, 0, Silent, Huge)
        attacks[Engulf Physical 1 d 6] made[2 GENOCIDABLE NO_CORPSE] resists[SLEEP POISON STONE]
        conveys[] traits[FLY AMORPHOUS BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID
        NEUTER HOSTILE]
    DustVortex "dust vortex" Vortex Brown (4, 20, 2, 30, 0, 6) (0, 0, Silent, Huge)
        attacks[Engulf Blind 2 d 8] made[2 GENOCIDABLE NO_CORPSE] resists[SLEEP POISON STONE]
        conveys[] traits[FLY BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE]
    IceVortex "ice vortex" Vortex Cyan (5, 20, 2, 30, 0, 7) (0, 0, Silent, Huge)
        attacks[Engulf Cold 1 d 6] made[1 NO_HELL GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON
        STONE] conveys[] traits[FLY BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER
        HOSTILE INFRAVISIBLE]
    EnergyVortex "energy vortex" Vortex BrightBlue (6, 20, 2, 30, 0, 9) (0, 0, Silent, Huge)
        attacks[Engulf Shock 1 d 6, Engulf DrainEnergy 2 d 6, Passive Shock 0 d 4] made[1
        GENOCIDABLE NO_CORPSE] resists[SLEEP DISINTEGRATION SHOCK POISON STONE] conveys[] traits[FLY
        BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID NEUTER HOSTILE]
    SteamVortex "steam vortex" Vortex Blue (7, 22, 2, 30, 0, 9) (0, 0, Silent, Huge)
        attacks[Engulf Fire 1 d 8] made[2 HELL GENOCIDABLE NO_CORPSE] resists[FIRE SLEEP POISON
        STONE] conveys[] traits[FLY BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID
        NEUTER HOSTILE INFRAVISIBLE]
    FireVortex "fire vortex" Vortex Yellow (8, 22, 2, 30, 0, 10) (0, 0, Silent, Huge)
        attacks[Engulf Fire 1 d 10, Passive Fire 0 d 4] made[1 HELL GENOCIDABLE NO_CORPSE]
        resists[FIRE SLEEP POISON STONE] conveys[] traits[FLY BREATHLESS NO_EYES NO_HANDS NO_LEGS
        NO_HEAD MINDLESS UNSOLID NEUTER HOSTILE INFRAVISIBLE]
    BabyLongWorm "baby long worm" Worm Brown (5, 3, 5, 0, 0, 6) (600, 250, Silent, Large)
        attacks[Bite Physical 1 d 4] made[0 GENOCIDABLE] resists[] conveys[] traits[NO_TAKE NO_HANDS
        NO_LEGS ANIMAL SLITHY CARNIVORE HOSTILE]
    BabyPurpleWorm "baby purple worm" Worm Magenta (8, 3, 5, 0, 0, 9) (600, 250, Silent, Large)
        attacks[Bite Physical 1 d 6] made[0 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS NO_LEGS
        ANIMAL SLITHY CARNIVORE HOSTILE]
    LongWorm "long worm" Worm Brown (9, 3, 5, 10, 0, 10) (1500, 500, Silent, Gigantic)
        attacks[Bite Physical 2 d 4] made[2 GENOCIDABLE] resists[] conveys[] traits[NO_TAKE NO_HANDS
        NO_LEGS ANIMAL SLITHY OVIPAROUS CARNIVORE HOSTILE NASTY STRONG]
    PurpleWorm "purple worm" Worm Magenta (15, 9, 6, 20, 0, 17) (2700, 700, Silent, Gigantic)
        attacks[Bite Physical 2 d 8, Engulf Digest 1 d 10] made[2 GENOCIDABLE] resists[] conveys[]
        traits[NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS CARNIVORE HOSTILE NASTY STRONG]
    GridBug "grid bug" Xan Magenta (0, 12, 9, 0, 0, 1) (15, 10, Buzz, Tiny)
        attacks[Bite Shock 1 d 1] made[3 SMALL_GROUP GENOCIDABLE NO_CORPSE] resists[SHOCK POISON]
        conveys[] traits[NO_HANDS ANIMAL HOSTILE INFRAVISIBLE]
    Xan "xan" Xan Red (7, 18, -4, 0, 0, 9) (300, 300, Buzz, Tiny)
        attacks[Sting Legs 1 d 4] made[3 GENOCIDABLE] resists[POISON] conveys[POISON] traits[FLY
        NO_HANDS ANIMAL POISONOUS HOSTILE INFRAVISIBLE]
    YellowLight "yellow light" Light Yellow (3, 15, 0, 0, 0, 5) (0, 0, Silent, Small)
        attacks[Explode Blind 10 d 20] made[4 GENOCIDABLE NO_CORPSE] resists[FIRE COLD SLEEP
        DISINTEGRATION SHOCK POISON ACID STONE] conveys[] traits[FLY AMORPHOUS BREATHLESS NO_TAKE
        NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID NEUTER HOSTILE INFRAVISIBLE]
    BlackLight "black light" Light Black (5, 15, 0, 0, 0, 7) (0, 0, Silent, Small)
        attacks[Explode Hallucinate 10 d 12] made[2 GENOCIDABLE NO_CORPSE] resists[FIRE COLD SLEEP
        DISINTEGRATION SHOCK POISON ACID STONE] conveys[] traits[FLY AMORPHOUS BREATHLESS NO_TAKE
        NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID SEE_INVISIBLE NEUTER HOSTILE]
    Zruty "zruty" Zruty Brown (9, 8, 3, 0, 0, 11) (1200, 600, Silent, Large)
        attacks[Claw Physical 3 d 4, Claw Physical 3 d 4, Bite Physical 3 d 6] made[2 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID ANIMAL CARNIVORE HOSTILE STRONG INFRAVISIBLE]
    Couatl "couatl" Angel Green (8, 10, 5, 30, 7, 11) (900, 400, Hiss, Large)
        attacks[Bite Poison 2 d 4, Bite Physical 1 d 3, Hug Wrap 2 d 4] made[1 NO_HELL SMALL_GROUP
        NO_CORPSE] resists[POISON] conveys[] traits[FLY NO_HANDS SLITHY POISONOUS MINION STALK NASTY
        STRONG INFRAVISION INFRAVISIBLE]
    Aleax "Aleax" Angel Yellow (10, 8, 0, 30, 7, 12) (1450, 400, Imitate, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6, Kick Physical 1 d 4] made[1 NO_HELL
        NO_CORPSE] resists[COLD SLEEP SHOCK POISON] conveys[] traits[HUMANOID SEE_INVISIBLE MINION
        STALK NASTY COLLECT INFRAVISION INFRAVISIBLE]
    Angel "Angel" Angel White (14, 10, -4, 55, 12, 19) (1450, 400, Cuss, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6, Claw Physical 1 d 4,
        Magic MagicMissile 2 d 6] made[1 NO_HELL NO_CORPSE] resists[COLD SLEEP SHOCK POISON]
        conveys[] traits[FLY HUMANOID SEE_INVISIBLE NO_POLY MINION STALK NASTY STRONG COLLECT
        INFRAVISION INFRAVISIBLE]
    KiRin "ki-rin" Angel Yellow (16, 18, -5, 90, 15, 21) (1450, 400, Spell, Large)
        attacks[Kick Physical 2 d 4, Kick Physical 2 d 4, Butt Physical 3 d 6,
        Magic WizardSpell 2 d 6] made[1 NO_HELL NO_CORPSE] resists[POISON] conveys[] traits[FLY
        NO_HANDS SEE_INVISIBLE NO_POLY LORD MINION STALK NASTY STRONG INFRAVISION INFRAVISIBLE]
    Archon "Archon" Angel Magenta (19, 16, -6, 80, 15, 26) (1450, 400, Cuss, Large)
        attacks[Weapon Physical 2 d 4, Weapon Physical 2 d 4, Gaze Blind 2 d 6, Claw Physical 1 d 8,
        Magic WizardSpell 4 d 6] made[1 NO_HELL NO_CORPSE] resists[FIRE COLD SLEEP SHOCK POISON]
        conveys[] traits[FLY HUMANOID REGENERATE SEE_INVISIBLE NO_POLY LORD MINION STALK NASTY
        STRONG COLLECT MAGIC INFRAVISION INFRAVISIBLE]
    Bat "bat" Bat Brown (0, 22, 8, 0, 0, 2) (20, 20, Squeak, Tiny)
        attacks[Bite Physical 1 d 4] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[] traits[FLY
        NO_HANDS ANIMAL CARNIVORE WANDER INFRAVISIBLE]
    GiantBat "giant bat" Bat Red (2, 22, 7, 0, 0, 3) (30, 30, Squeak, Small)
        attacks[Bite Physical 1 d 6] made[2 GENOCIDABLE] resists[] conveys[] traits[FLY NO_HANDS
        ANIMAL CARNIVORE HOSTILE WANDER INFRAVISIBLE]
    Raven "raven" Bat Black (4, 20, 6, 0, 0, 6) (40, 20, Squawk, Small)
        attacks[Bite Physical 1 d 6, Claw Blind 1 d 6] made[2 GENOCIDABLE] resists[] conveys[]
        traits[FLY NO_HANDS ANIMAL OVIPAROUS CARNIVORE HOSTILE WANDER INFRAVISIBLE]
    VampireBat "vampire bat" Bat Black (5, 20, 6, 0, 0, 7) (30, 20, Squeak, Small)
        attacks[Bite Physical 1 d 6, Bite Poison 0 d 0] made[2 GENOCIDABLE] resists[SLEEP POISON]
        conveys[] traits[FLY NO_HANDS ANIMAL REGENERATE POISONOUS CARNIVORE HERBIVORE HOSTILE
        INFRAVISIBLE]
    PlainsCentaur "plains centaur" Centaur Brown (4, 18, 4, 0, 0, 6) (2500, 500, Humanoid, Large)
        attacks[Weapon Physical 1 d 6, Kick Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE STRONG GREEDY COLLECT INFRAVISIBLE]
    ForestCentaur "forest centaur" Centaur Green (5, 18, 3, 10, -1, 8) (2550, 600, Humanoid, Large)
        attacks[Weapon Physical 1 d 8, Kick Physical 1 d 6] made[1 GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE STRONG GREEDY COLLECT INFRAVISIBLE]
    MountainCentaur "mountain centaur" Centaur Cyan (6, 20, 2, 10, -3, 9) (2550, 500, Humanoid, Large)
        attacks[Weapon Physical 1 d 10, Kick Physical 1 d 6, Kick Physical 1 d 6] made[1
        GENOCIDABLE] resists[] conveys[] traits[HUMANOID CARNIVORE HERBIVORE STRONG GREEDY COLLECT
        INFRAVISIBLE]
    BabyGrayDragon "baby gray dragon" Dragon Gray (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[] conveys[] traits[FLY NO_HANDS
        THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyGoldDragon "baby gold dragon" Dragon Yellow (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[] conveys[] traits[FLY NO_HANDS
        THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS INFRAVISIBLE]
    BabySilverDragon "baby silver dragon" Dragon BrightCyan (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[] conveys[] traits[FLY NO_HANDS
        THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyRedDragon "baby red dragon" Dragon Red (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[FIRE] conveys[] traits[FLY NO_HANDS
        THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS INFRAVISIBLE]
    BabyWhiteDragon "baby white dragon" Dragon White (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[COLD] conveys[] traits[FLY NO_HANDS
        THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyOrangeDragon "baby orange dragon" Dragon Orange (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[SLEEP] conveys[] traits[FLY
        NO_HANDS THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyBlackDragon "baby black dragon" Dragon Black (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[DISINTEGRATION] conveys[]
        traits[FLY NO_HANDS THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyBlueDragon "baby blue dragon" Dragon Blue (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[SHOCK] conveys[] traits[FLY
        NO_HANDS THICK_HIDE CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyGreenDragon "baby green dragon" Dragon Green (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[POISON] conveys[] traits[FLY
        NO_HANDS THICK_HIDE POISONOUS CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    BabyYellowDragon "baby yellow dragon" Dragon Yellow (12, 9, 2, 10, 0, 13) (1500, 500, Roar, Huge)
        attacks[Bite Physical 2 d 6] made[0 GENOCIDABLE] resists[ACID STONE] conveys[] traits[FLY
        NO_HANDS THICK_HIDE ACIDIC CARNIVORE HOSTILE STRONG GREEDY JEWELS]
    GrayDragon "gray dragon" Dragon Gray (15, 9, -1, 20, 4, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath MagicMissile 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4,
        Claw Physical 1 d 4] made[1 GENOCIDABLE] resists[] conveys[] traits[FLY NO_HANDS THICK_HIDE
        OVIPAROUS SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    GoldDragon "gold dragon" Dragon Yellow (15, 9, -1, 20, 4, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Fire 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[FIRE] conveys[] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC INFRAVISIBLE]
    SilverDragon "silver dragon" Dragon BrightCyan (15, 9, -1, 20, 4, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Cold 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[COLD] conveys[] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    RedDragon "red dragon" Dragon Red (15, 9, -1, 20, -4, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Fire 6 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[FIRE] conveys[FIRE] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC INFRAVISION INFRAVISIBLE]
    WhiteDragon "white dragon" Dragon White (15, 9, -1, 20, -5, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Cold 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[COLD] conveys[COLD] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    OrangeDragon "orange dragon" Dragon Orange (15, 9, -1, 20, 5, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Sleep 4 d 25, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[SLEEP] conveys[SLEEP] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    BlackDragon "black dragon" Dragon Black (15, 9, -1, 20, -6, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Disintegrate 1 d 255, Bite Physical 3 d 8, Claw Physical 1 d 4,
        Claw Physical 1 d 4] made[1 GENOCIDABLE] resists[DISINTEGRATION] conveys[DISINTEGRATION]
        traits[FLY NO_HANDS THICK_HIDE OVIPAROUS SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY
        JEWELS MAGIC]
    BlueDragon "blue dragon" Dragon Blue (15, 9, -1, 20, -7, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Shock 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[SHOCK] conveys[SHOCK] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    GreenDragon "green dragon" Dragon Green (15, 9, -1, 20, 6, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Poison 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[POISON] conveys[POISON] traits[FLY NO_HANDS THICK_HIDE OVIPAROUS
        SEE_INVISIBLE POISONOUS CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    YellowDragon "yellow dragon" Dragon Yellow (15, 9, -1, 20, 7, 20) (4500, 1500, Roar, Gigantic)
        attacks[Breath Acid 4 d 6, Bite Physical 3 d 8, Claw Physical 1 d 4, Claw Physical 1 d 4]
        made[1 GENOCIDABLE] resists[ACID STONE] conveys[ACID STONE] traits[FLY NO_HANDS THICK_HIDE
        OVIPAROUS SEE_INVISIBLE ACIDIC CARNIVORE HOSTILE NASTY STRONG GREEDY JEWELS MAGIC]
    Stalker "stalker" Elemental White (8, 12, 3, 0, 0, 9) (900, 400, Silent, Large)
        attacks[Claw Physical 4 d 4] made[3 GENOCIDABLE] resists[] conveys[] traits[FLY ANIMAL
        SEE_INVISIBLE HOSTILE WANDER STALK STRONG INFRAVISION]
    AirElemental "air elemental" Elemental Cyan (8, 36, 2, 30, 0, 10) (0, 0, Silent, Huge)
        attacks[Engulf Physical 1 d 10] made[1 NO_CORPSE] resists[POISON STONE] conveys[] traits[FLY
        BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID NEUTER STRONG]
    FireElemental "fire elemental" Elemental Yellow (8, 12, 2, 30, 0, 10) (0, 0, Silent, Huge)
        attacks[Claw Fire 3 d 6, Passive Fire 0 d 4] made[1 NO_CORPSE] resists[FIRE POISON STONE]
        conveys[] traits[FLY BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID
        NEUTER STRONG INFRAVISIBLE]
    EarthElemental "earth elemental" Elemental Brown (8, 6, 2, 30, 0, 10) (2500, 0, Silent, Huge)
        attacks[Claw Physical 4 d 6] made[1 NO_CORPSE] resists[FIRE COLD POISON STONE] conveys[]
        traits[WALL_WALK BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS THICK_HIDE NEUTER
        STRONG]
    WaterElemental "water elemental" Elemental Blue (8, 5, 2, 30, 0, 10) (2500, 0, Silent, Huge)
        attacks[Claw Physical 5 d 6] made[1 NO_CORPSE] resists[POISON STONE] conveys[] traits[SWIM
        AMPHIBIOUS BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS UNSOLID NEUTER STRONG]
    Lichen "lichen" Fungus BrightGreen (0, 1, 9, 0, 0, 1) (20, 200, Silent, Small)
        attacks[Touch Stick 0 d 0] made[4 GENOCIDABLE] resists[] conveys[] traits[BREATHLESS NO_TAKE
        NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE]
    BrownMold "brown mold" Fungus Brown (1, 0, 9, 0, 0, 2) (50, 30, Silent, Small)
        attacks[Passive Cold 0 d 6] made[1 GENOCIDABLE] resists[COLD POISON] conveys[COLD POISON]
        traits[BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE]
    YellowMold "yellow mold" Fungus Yellow (1, 0, 9, 0, 0, 2) (50, 30, Silent, Small)
        attacks[Passive Stun 0 d 4] made[2 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS POISONOUS NEUTER
        HOSTILE]
    GreenMold "green mold" Fungus Green (1, 0, 9, 0, 0, 2) (50, 30, Silent, Small)
        attacks[Passive Acid 0 d 4] made[1 GENOCIDABLE] resists[ACID STONE] conveys[ACID STONE]
        traits[BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS ACIDIC NEUTER HOSTILE]
    RedMold "red mold" Fungus Red (1, 0, 9, 0, 0, 2) (50, 30, Silent, Small)
        attacks[Passive Fire 0 d 4] made[1 GENOCIDABLE] resists[FIRE POISON] conveys[FIRE POISON]
        traits[BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE
        INFRAVISIBLE]
    Shrieker "shrieker" Fungus Magenta (3, 1, 7, 0, 0, 2) (100, 100, Shriek, Small)
        attacks[] made[1 GENOCIDABLE] resists[POISON] conveys[POISON] traits[BREATHLESS NO_TAKE
        NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER HOSTILE]
    VioletFungus "violet fungus" Fungus Magenta (3, 1, 7, 0, 0, 5) (100, 100, Silent, Small)
        attacks[Touch Physical 1 d 4, Touch Stick 0 d 0] made[2 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[BREATHLESS NO_TAKE NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS NEUTER
        HOSTILE]
    Gnome "gnome" Gnome Brown (1, 6, 10, 4, 0, 3) (650, 100, Orc, Small)
        attacks[Weapon Physical 1 d 6] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE GNOME COLLECT INFRAVISION INFRAVISIBLE]
    GnomeLeader "gnome leader" ("gnome lord", "gnome lady") Gnome Blue (3, 8, 10, 4, 0, 4) (700, 120, Orc, Small)
        attacks[Weapon Physical 1 d 8] made[2 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE GNOME LORD COLLECT INFRAVISION INFRAVISIBLE]
    GnomishWizard "gnomish wizard" Gnome BrightBlue (3, 10, 4, 10, 0, 5) (700, 120, Orc, Small)
        attacks[Magic WizardSpell 0 d 0] made[1 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE GNOME MAGIC INFRAVISION INFRAVISIBLE]
    GnomeRuler "gnome ruler" ("gnome king", "gnome queen") Gnome Magenta (5, 10, 10, 20, 0, 6) (750, 150, Orc, Small)
        attacks[Weapon Physical 2 d 6] made[1 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE GNOME PRINCE COLLECT INFRAVISION INFRAVISIBLE]
    Giant "giant" Giant Red (6, 6, 0, 0, 2, 8) (2250, 750, Boast, Huge)
        attacks[Weapon Physical 2 d 10] made[1 NEVER_RANDOM GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE GIANT NASTY STRONG THROW_ROCKS JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    StoneGiant "stone giant" Giant Gray (6, 6, 0, 0, 2, 8) (2250, 750, Boast, Huge)
        attacks[Weapon Physical 2 d 10] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE GIANT NASTY STRONG THROW_ROCKS JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    HillGiant "hill giant" Giant Cyan (8, 10, 6, 0, -2, 10) (2200, 700, Boast, Huge)
        attacks[Weapon Physical 2 d 8] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE GIANT NASTY STRONG THROW_ROCKS JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    FireGiant "fire giant" Giant Yellow (9, 12, 4, 5, 2, 11) (2250, 750, Boast, Huge)
        attacks[Weapon Physical 2 d 10] made[1 SMALL_GROUP GENOCIDABLE] resists[FIRE] conveys[FIRE]
        traits[HUMANOID CARNIVORE GIANT NASTY STRONG THROW_ROCKS JEWELS COLLECT INFRAVISION
        INFRAVISIBLE]
    FrostGiant "frost giant" Giant White (10, 12, 3, 10, -3, 13) (2250, 750, Boast, Huge)
        attacks[Weapon Physical 2 d 12] made[1 NO_HELL SMALL_GROUP GENOCIDABLE] resists[COLD]
        conveys[COLD] traits[HUMANOID CARNIVORE GIANT NASTY STRONG THROW_ROCKS JEWELS COLLECT
        INFRAVISION INFRAVISIBLE]
    Ettin "ettin" Giant Brown (10, 12, 3, 0, 0, 13) (1700, 500, Grunt, Huge)
        attacks[Weapon Physical 2 d 8, Weapon Physical 3 d 6] made[1 GENOCIDABLE] resists[]
        conveys[] traits[HUMANOID ANIMAL CARNIVORE HOSTILE NASTY STRONG COLLECT INFRAVISION
        INFRAVISIBLE]
    StormGiant "storm giant" Giant Blue (16, 12, 3, 10, -3, 19) (2250, 750, Boast, Huge)
        attacks[Weapon Physical 2 d 12] made[1 SMALL_GROUP GENOCIDABLE] resists[SHOCK]
        conveys[SHOCK] traits[HUMANOID CARNIVORE GIANT NASTY STRONG THROW_ROCKS JEWELS COLLECT
        INFRAVISION INFRAVISIBLE]
    Titan "titan" Giant Magenta (16, 18, -3, 70, 9, 20) (2300, 900, Spell, Huge)
        attacks[Weapon Physical 2 d 8, Magic WizardSpell 0 d 0] made[1] resists[] conveys[]
        traits[FLY HUMANOID CARNIVORE HERBIVORE NASTY STRONG THROW_ROCKS COLLECT MAGIC INFRAVISION
        INFRAVISIBLE]
    Minotaur "minotaur" Giant Brown (15, 15, 6, 0, 0, 17) (1500, 700, Moo, Large)
        attacks[Claw Physical 3 d 10, Claw Physical 3 d 10, Butt Physical 2 d 8] made[0 NEVER_RANDOM
        GENOCIDABLE] resists[] conveys[] traits[HUMANOID ANIMAL CARNIVORE HOSTILE NASTY STRONG
        INFRAVISION INFRAVISIBLE]
    Jabberwock "jabberwock" Jabberwock Orange (15, 12, -2, 50, 0, 18) (1300, 600, Burble, Large)
        attacks[Bite Physical 2 d 10, Bite Physical 2 d 10, Claw Physical 2 d 10,
        Claw Physical 2 d 10] made[1 GENOCIDABLE] resists[] conveys[] traits[FLY ANIMAL CARNIVORE
        HOSTILE NASTY STRONG COLLECT INFRAVISIBLE]
    KeystoneKop "Keystone Kop" Kop Blue (1, 6, 10, 10, 9, 3) (1450, 200, Arrest, Medium)
        attacks[Weapon Physical 1 d 4] made[0 NEVER_RANDOM LARGE_GROUP GENOCIDABLE] resists[]
        conveys[] traits[HUMANOID HUMAN MALE HOSTILE WANDER COLLECT INFRAVISIBLE]
    KopSergeant "Kop Sergeant" Kop Blue (2, 8, 10, 10, 10, 4) (1450, 200, Arrest, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM SMALL_GROUP GENOCIDABLE] resists[]
        conveys[] traits[HUMANOID HUMAN MALE HOSTILE WANDER STRONG COLLECT INFRAVISIBLE]
    KopLieutenant "Kop Lieutenant" Kop Cyan (3, 10, 10, 20, 11, 5) (1450, 200, Arrest, Medium)
        attacks[Weapon Physical 1 d 8] made[0 NEVER_RANDOM GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID HUMAN MALE HOSTILE WANDER STRONG COLLECT INFRAVISIBLE]
    KopKaptain "Kop Kaptain" Kop Magenta (4, 12, 10, 20, 12, 6) (1450, 200, Arrest, Medium)
        attacks[Weapon Physical 2 d 6] made[0 NEVER_RANDOM GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID HUMAN MALE HOSTILE WANDER STRONG COLLECT INFRAVISIBLE]
    Lich "lich" Lich Brown (11, 6, 0, 30, -9, 14) (1200, 100, Mumble, Medium)
        attacks[Touch Cold 1 d 10, Magic WizardSpell 0 d 0] made[1 GENOCIDABLE NO_CORPSE]
        resists[COLD SLEEP POISON] conveys[COLD] traits[BREATHLESS HUMANOID REGENERATE POISONOUS
        UNDEAD HOSTILE MAGIC INFRAVISION]
    Demilich "demilich" Lich Red (14, 9, -2, 60, -12, 18) (1200, 100, Mumble, Medium)
        attacks[Touch Cold 3 d 4, Magic WizardSpell 0 d 0] made[1 GENOCIDABLE NO_CORPSE]
        resists[COLD SLEEP POISON] conveys[COLD] traits[BREATHLESS HUMANOID REGENERATE POISONOUS
        UNDEAD HOSTILE MAGIC INFRAVISION]
    MasterLich "master lich" Lich Magenta (17, 9, -4, 90, -15, 21) (1200, 100, Mumble, Medium)
        attacks[Touch Cold 3 d 6, Magic WizardSpell 0 d 0] made[1 HELL GENOCIDABLE NO_CORPSE]
        resists[FIRE COLD SLEEP POISON] conveys[FIRE COLD] traits[BREATHLESS HUMANOID REGENERATE
        POISONOUS UNDEAD HOSTILE MAGIC WANTS_BOOK INFRAVISION]
    ArchLich "arch-lich" Lich Magenta (25, 9, -6, 90, -15, 29) (1200, 100, Mumble, Medium)
        attacks[Touch Cold 5 d 6, Magic WizardSpell 0 d 0] made[1 HELL GENOCIDABLE NO_CORPSE]
        resists[FIRE COLD SLEEP SHOCK POISON] conveys[FIRE COLD] traits[BREATHLESS HUMANOID
        REGENERATE POISONOUS UNDEAD HOSTILE MAGIC WANTS_BOOK INFRAVISION]
    KoboldMummy "kobold mummy" Mummy Brown (3, 8, 6, 20, -2, 4) (400, 50, Silent, Small)
        attacks[Claw Physical 1 d 4] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD HOSTILE INFRAVISION]
    GnomeMummy "gnome mummy" Mummy Red (4, 10, 6, 20, -3, 5) (650, 50, Silent, Small)
        attacks[Claw Physical 1 d 6] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD GNOME HOSTILE INFRAVISION]
    OrcMummy "orc mummy" Mummy Gray (5, 10, 5, 20, -4, 6) (850, 75, Silent, Medium)
        attacks[Claw Physical 1 d 6] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD ORC HOSTILE STRONG GREEDY
        JEWELS INFRAVISION]
    DwarfMummy "dwarf mummy" Mummy Red (5, 10, 5, 20, -4, 6) (900, 150, Silent, Medium)
        attacks[Claw Physical 1 d 6] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD DWARF HOSTILE GREEDY JEWELS
        INFRAVISION]
    ElfMummy "elf mummy" Mummy Green (6, 12, 4, 30, -5, 7) (800, 175, Silent, Medium)
        attacks[Claw Physical 2 d 4] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD ELF HOSTILE INFRAVISION]
    HumanMummy "human mummy" Mummy Gray (6, 12, 4, 30, -5, 7) (1450, 200, Silent, Medium)
        attacks[Claw Physical 2 d 4, Claw Physical 2 d 4] made[1 GENOCIDABLE NO_CORPSE] resists[COLD
        SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD HOSTILE
        INFRAVISION]
    EttinMummy "ettin mummy" Mummy Blue (7, 12, 4, 30, -6, 8) (1700, 250, Silent, Huge)
        attacks[Claw Physical 2 d 6, Claw Physical 2 d 6] made[1 GENOCIDABLE NO_CORPSE] resists[COLD
        SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD HOSTILE STRONG
        INFRAVISION]
    GiantMummy "giant mummy" Mummy Cyan (8, 14, 3, 30, -7, 10) (2050, 375, Silent, Huge)
        attacks[Claw Physical 3 d 4, Claw Physical 3 d 4] made[1 GENOCIDABLE NO_CORPSE] resists[COLD
        SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD GIANT HOSTILE
        STRONG JEWELS INFRAVISION]
    RedNagaHatchling "red naga hatchling" Naga Red (3, 10, 6, 0, 0, 4) (500, 100, Mumble, Large)
        attacks[Bite Physical 1 d 4] made[0 GENOCIDABLE] resists[FIRE POISON] conveys[POISON]
        traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE CARNIVORE HERBIVORE STRONG INFRAVISIBLE]
    BlackNagaHatchling "black naga hatchling" Naga Black (3, 10, 6, 0, 0, 4) (500, 100, Mumble, Large)
        attacks[Bite Physical 1 d 4] made[0 GENOCIDABLE] resists[POISON ACID STONE] conveys[POISON]
        traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE ACIDIC CARNIVORE STRONG]
    GoldenNagaHatchling "golden naga hatchling" Naga Yellow (3, 10, 6, 0, 0, 4) (500, 100, Mumble, Large)
        attacks[Bite Physical 1 d 4] made[0 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE CARNIVORE HERBIVORE STRONG]
    GuardianNagaHatchling "guardian naga hatchling" Naga Green (3, 10, 6, 0, 0, 4) (500, 100, Mumble, Large)
        attacks[Bite Physical 1 d 4] made[0 GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE CARNIVORE HERBIVORE STRONG]
    RedNaga "red naga" Naga Red (6, 12, 4, 0, -4, 8) (2600, 400, Mumble, Huge)
        attacks[Bite Physical 2 d 4, Breath Fire 2 d 6] made[1 GENOCIDABLE] resists[FIRE POISON]
        conveys[FIRE POISON] traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE OVIPAROUS CARNIVORE
        HERBIVORE STRONG INFRAVISIBLE]
    BlackNaga "black naga" Naga Black (8, 14, 2, 10, 4, 10) (2600, 400, Mumble, Huge)
        attacks[Bite Physical 2 d 6, Spit Acid 0 d 0] made[1 GENOCIDABLE] resists[POISON ACID STONE]
        conveys[POISON ACID STONE] traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE OVIPAROUS
        ACIDIC CARNIVORE STRONG]
    GoldenNaga "golden naga" Naga Yellow (10, 14, 2, 70, 5, 13) (2600, 400, Mumble, Huge)
        attacks[Bite Physical 2 d 6, Magic WizardSpell 4 d 6] made[1 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[NO_TAKE NO_HANDS NO_LEGS SLITHY THICK_HIDE OVIPAROUS CARNIVORE
        HERBIVORE STRONG]
    GuardianNaga "guardian naga" Naga Green (12, 16, 0, 50, 7, 17) (2600, 400, Mumble, Huge)
        attacks[Spit Poison 1 d 6, Bite Paralyze 1 d 6, Touch Physical 0 d 0, Hug Wrap 2 d 4] made[1
        GENOCIDABLE] resists[POISON] conveys[POISON] traits[NO_TAKE NO_HANDS NO_LEGS SLITHY
        THICK_HIDE OVIPAROUS POISONOUS CARNIVORE HERBIVORE STRONG]
    Ogre "ogre" Ogre Brown (5, 10, 5, 0, -3, 7) (1600, 500, Grunt, Large)
        attacks[Weapon Physical 2 d 5] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE STRONG GREEDY JEWELS COLLECT INFRAVISION INFRAVISIBLE]
    OgreLeader "ogre leader" ("ogre lord", "ogre lady") Ogre Red (7, 12, 3, 30, -5, 9) (1700, 700, Grunt, Large)
        attacks[Weapon Physical 2 d 6] made[2 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE LORD STRONG GREEDY JEWELS COLLECT INFRAVISION INFRAVISIBLE]
    OgreTyrant "ogre tyrant" ("ogre king", "ogre queen") Ogre Magenta (9, 14, 4, 60, -7, 11) (1700, 750, Grunt, Large)
        attacks[Weapon Physical 3 d 5] made[2 GENOCIDABLE] resists[] conveys[] traits[HUMANOID
        CARNIVORE PRINCE STRONG GREEDY JEWELS COLLECT INFRAVISION INFRAVISIBLE]
    GrayOoze "gray ooze" Pudding Gray (3, 1, 8, 0, 0, 4) (500, 250, Silent, Medium)
        attacks[Bite Rust 2 d 8] made[2 GENOCIDABLE NO_CORPSE] resists[FIRE COLD POISON ACID STONE]
        conveys[FIRE COLD POISON] traits[AMORPHOUS BREATHLESS NO_EYES NO_HANDS NO_LEGS NO_HEAD
        MINDLESS ACIDIC CARNIVORE HERBIVORE NEUTER HOSTILE]
    BrownPudding "brown pudding" Pudding Brown (5, 3, 8, 0, 0, 6) (500, 250, Silent, Medium)
        attacks[Bite Decay 0 d 0] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SHOCK POISON ACID
        STONE] conveys[COLD SHOCK POISON] traits[AMORPHOUS BREATHLESS NO_EYES NO_HANDS NO_LEGS
        NO_HEAD MINDLESS ACIDIC CARNIVORE HERBIVORE NEUTER HOSTILE]
    GreenSlime "green slime" Pudding Green (6, 6, 6, 0, 0, 8) (400, 150, Silent, Large)
        attacks[Touch Slime 1 d 4, Passive Slime 0 d 0] made[1 HELL GENOCIDABLE NO_CORPSE]
        resists[COLD SHOCK POISON ACID STONE] conveys[ACID STONE] traits[AMORPHOUS BREATHLESS
        NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS ACIDIC POISONOUS CARNIVORE HERBIVORE NEUTER
        HOSTILE]
    BlackPudding "black pudding" Pudding Black (10, 6, 6, 0, 0, 12) (900, 250, Silent, Large)
        attacks[Bite Corrode 3 d 8, Passive Corrode 0 d 0] made[1 GENOCIDABLE NO_CORPSE]
        resists[COLD SHOCK POISON ACID STONE] conveys[COLD SHOCK POISON] traits[AMORPHOUS BREATHLESS
        NO_EYES NO_HANDS NO_LEGS NO_HEAD MINDLESS ACIDIC CARNIVORE HERBIVORE NEUTER HOSTILE]
    QuantumMechanic "quantum mechanic" QuantumMechanic Cyan (7, 12, 3, 10, 0, 9) (1450, 20, Humanoid, Medium)
        attacks[Claw Teleport 1 d 4] made[3 GENOCIDABLE] resists[POISON] conveys[] traits[HUMANOID
        TELEPORT POISONOUS CARNIVORE HERBIVORE HOSTILE INFRAVISIBLE]
    GeneticEngineer "genetic engineer" QuantumMechanic Green (12, 12, 3, 10, 0, 14) (1450, 20, Humanoid, Medium)
        attacks[Claw Polymorph 1 d 4] made[1 GENOCIDABLE] resists[POISON] conveys[] traits[HUMANOID
        TELEPORT POISONOUS CARNIVORE HERBIVORE HOSTILE NASTY INFRAVISIBLE]
    RustMonster "rust monster" RustMonster Brown (5, 18, 2, 0, 0, 8) (1000, 250, Silent, Medium)
        attacks[Touch Rust 0 d 0, Touch Rust 0 d 0, Passive Rust 0 d 0] made[2 GENOCIDABLE]
        resists[] conveys[] traits[SWIM NO_HANDS ANIMAL METALLIVORE HOSTILE INFRAVISIBLE]
    Disenchanter "disenchanter" RustMonster Blue (12, 12, -10, 0, -3, 14) (750, 200, Growl, Large)
        attacks[Claw Disenchant 4 d 4, Passive Disenchant 0 d 0] made[2 HELL GENOCIDABLE] resists[]
        conveys[] traits[ANIMAL CARNIVORE HOSTILE INFRAVISIBLE]
    GarterSnake "garter snake" Snake Green (1, 8, 8, 0, 0, 3) (50, 60, Hiss, Tiny)
        attacks[Bite Physical 1 d 2] made[1 LARGE_GROUP GENOCIDABLE] resists[] conveys[] traits[SWIM
        CONCEAL NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS CARNIVORE]
    Snake "snake" Snake Brown (4, 15, 3, 0, 0, 6) (100, 80, Hiss, Small)
        attacks[Bite Poison 1 d 6] made[2 GENOCIDABLE] resists[POISON] conveys[POISON] traits[SWIM
        CONCEAL NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS POISONOUS CARNIVORE HOSTILE]
    WaterMoccasin "water moccasin" Snake Red (4, 15, 3, 0, 0, 7) (150, 80, Hiss, Small)
        attacks[Bite Poison 1 d 6] made[0 NEVER_RANDOM LARGE_GROUP GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[SWIM CONCEAL NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS
        POISONOUS CARNIVORE HOSTILE]
    Python "python" Snake Magenta (6, 3, 5, 0, 0, 8) (250, 100, Hiss, Large)
        attacks[Bite Physical 1 d 4, Touch Physical 0 d 0, Hug Wrap 1 d 4, Hug Physical 2 d 4]
        made[1 GENOCIDABLE] resists[] conveys[] traits[SWIM NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY
        OVIPAROUS CARNIVORE HOSTILE STRONG INFRAVISION]
    PitViper "pit viper" Snake Blue (6, 15, 2, 0, 0, 9) (100, 60, Hiss, Medium)
        attacks[Bite Poison 1 d 4, Bite Poison 1 d 4] made[1 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[SWIM CONCEAL NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS
        POISONOUS CARNIVORE HOSTILE INFRAVISION]
    Cobra "cobra" Snake Blue (6, 18, 2, 0, 0, 10) (250, 100, Hiss, Medium)
        attacks[Bite Poison 2 d 4, Spit Blind 0 d 0] made[1 GENOCIDABLE] resists[POISON]
        conveys[POISON] traits[SWIM CONCEAL NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS
        POISONOUS CARNIVORE HOSTILE]
    Troll "troll" Troll Brown (7, 12, 4, 0, -3, 9) (800, 350, Grunt, Large)
        attacks[Weapon Physical 4 d 2, Claw Physical 4 d 2, Bite Physical 2 d 6] made[2 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID REGENERATE CARNIVORE HOSTILE STALK STRONG INFRAVISION
        INFRAVISIBLE]
    IceTroll "ice troll" Troll White (9, 10, 2, 20, -3, 12) (1000, 300, Grunt, Large)
        attacks[Weapon Physical 2 d 6, Claw Cold 2 d 6, Bite Physical 2 d 6] made[1 NO_HELL
        GENOCIDABLE] resists[COLD] conveys[COLD] traits[HUMANOID REGENERATE CARNIVORE HOSTILE STALK
        STRONG INFRAVISION INFRAVISIBLE]
    RockTroll "rock troll" Troll Cyan (9, 12, 0, 0, -3, 12) (1200, 300, Grunt, Large)
        attacks[Weapon Physical 3 d 6, Claw Physical 2 d 8, Bite Physical 2 d 6] made[1 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID REGENERATE CARNIVORE HOSTILE STALK STRONG COLLECT
        INFRAVISION INFRAVISIBLE]
    WaterTroll "water troll" Troll Blue (11, 14, 4, 40, -3, 13) (1200, 350, Grunt, Large)
        attacks[Weapon Physical 2 d 8, Claw Physical 2 d 8, Bite Physical 2 d 6] made[0 NEVER_RANDOM
        GENOCIDABLE] resists[] conveys[] traits[SWIM HUMANOID REGENERATE CARNIVORE HOSTILE STALK
        STRONG INFRAVISION INFRAVISIBLE]
    OlogHai "Olog-hai" Troll Magenta (13, 12, -4, 0, -7, 16) (1500, 400, Grunt, Large)
        attacks[Weapon Physical 3 d 6, Claw Physical 2 d 8, Bite Physical 2 d 6] made[1 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID REGENERATE CARNIVORE HOSTILE STALK STRONG COLLECT
        INFRAVISION INFRAVISIBLE]
    UmberHulk "umber hulk" UmberHulk Brown (9, 6, 2, 25, 0, 12) (1200, 500, Silent, Large)
        attacks[Claw Physical 3 d 4, Claw Physical 3 d 4, Bite Physical 2 d 5, Gaze Confuse 0 d 0]
        made[2 GENOCIDABLE] resists[] conveys[] traits[TUNNEL CARNIVORE STRONG INFRAVISIBLE]
    Vampire "vampire" Vampire Red (10, 12, 1, 25, -8, 12) (1450, 400, Vampire, Medium)
        attacks[Claw Physical 1 d 6, Bite DrainLife 1 d 6] made[1 GENOCIDABLE NO_CORPSE]
        resists[SLEEP POISON] conveys[] traits[FLY BREATHLESS HUMANOID REGENERATE POISONOUS UNDEAD
        SHAPESHIFTER HOSTILE STALK NASTY STRONG INFRAVISIBLE]
    VampireLeader "vampire leader" ("vampire lord", "vampire lady") Vampire Blue (12, 14, 0, 50, -9, 14) (1450, 400, Vampire, Medium)
        attacks[Claw Physical 1 d 8, Bite DrainLife 1 d 8] made[1 GENOCIDABLE NO_CORPSE]
        resists[SLEEP POISON] conveys[] traits[FLY BREATHLESS HUMANOID REGENERATE POISONOUS UNDEAD
        LORD SHAPESHIFTER HOSTILE STALK NASTY STRONG INFRAVISIBLE]
    VladTheImpaler "Vlad the Impaler" Vampire Magenta (28, 26, -6, 80, -10, 32) (1450, 400, Vampire, Medium)
        attacks[Weapon Physical 2 d 10, Bite DrainLife 1 d 12] made[0 UNIQUE NEVER_RANDOM NO_CORPSE]
        resists[SLEEP POISON] conveys[] traits[FLY BREATHLESS HUMANOID REGENERATE POISONOUS NO_POLY
        UNDEAD PRINCE SHAPESHIFTER MALE PROPER_NAME HOSTILE STALK NASTY STRONG WANTS_CANDELABRUM
        WAITS INFRAVISIBLE]
    BarrowWight "barrow wight" Wraith Gray (3, 12, 5, 5, -3, 8) (1200, 0, Spell, Medium)
        attacks[Weapon DrainLife 0 d 0, Magic WizardSpell 0 d 0, Claw Physical 1 d 4,
        Touch Cold 1 d 4] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON] conveys[]
        traits[BREATHLESS HUMANOID UNDEAD HOSTILE STALK COLLECT]
    Wraith "wraith" Wraith Black (6, 12, 4, 15, -6, 8) (0, 0, Silent, Medium)
        attacks[Touch DrainLife 1 d 6] made[2 GENOCIDABLE] resists[COLD SLEEP POISON STONE]
        conveys[] traits[FLY BREATHLESS HUMANOID UNSOLID UNDEAD HOSTILE STALK]
    Nazgul "Nazgul" Wraith Magenta (13, 12, 0, 25, -17, 17) (1450, 0, Spell, Medium)
        attacks[Weapon DrainLife 1 d 4, Breath Sleep 2 d 25] made[1 GENOCIDABLE NO_CORPSE]
        resists[COLD SLEEP POISON] conveys[] traits[BREATHLESS HUMANOID SEE_INVISIBLE NO_POLY UNDEAD
        MALE HOSTILE STALK STRONG COLLECT]
    Xorn "xorn" Xorn Brown (8, 9, -2, 20, 0, 11) (1200, 700, Roar, Medium)
        attacks[Claw Physical 1 d 3, Claw Physical 1 d 3, Claw Physical 1 d 3, Bite Physical 4 d 6]
        made[1 GENOCIDABLE] resists[FIRE COLD STONE] conveys[STONE] traits[WALL_WALK BREATHLESS
        THICK_HIDE METALLIVORE HOSTILE STRONG]
    Monkey "monkey" Yeti Gray (2, 12, 6, 0, 0, 4) (100, 50, Growl, Small)
        attacks[Claw StealItem 0 d 0, Bite Physical 1 d 3] made[1 GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID ANIMAL CARNIVORE HERBIVORE INFRAVISIBLE]
    Ape "ape" Yeti Brown (4, 12, 6, 0, 0, 6) (1100, 500, Growl, Large)
        attacks[Claw Physical 1 d 3, Claw Physical 1 d 3, Bite Physical 1 d 6] made[2 SMALL_GROUP
        GENOCIDABLE] resists[] conveys[] traits[HUMANOID ANIMAL CARNIVORE HERBIVORE STRONG
        INFRAVISIBLE]
    Owlbear "owlbear" Yeti Brown (5, 12, 5, 0, 0, 7) (1700, 700, Roar, Large)
        attacks[Claw Physical 1 d 6, Claw Physical 1 d 6, Hug Physical 2 d 8] made[3 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID ANIMAL CARNIVORE HOSTILE NASTY STRONG INFRAVISIBLE]
    Yeti "yeti" Yeti White (5, 15, 6, 0, 0, 7) (1600, 700, Growl, Large)
        attacks[Claw Physical 1 d 6, Claw Physical 1 d 6, Bite Physical 1 d 4] made[2 GENOCIDABLE]
        resists[COLD] conveys[COLD] traits[HUMANOID ANIMAL CARNIVORE HOSTILE STRONG INFRAVISIBLE]
    CarnivorousApe "carnivorous ape" Yeti Black (6, 12, 6, 0, 0, 8) (1250, 550, Growl, Large)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Hug Physical 1 d 8] made[1 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID ANIMAL CARNIVORE HOSTILE STRONG INFRAVISIBLE]
    Sasquatch "sasquatch" Yeti Gray (7, 15, 6, 0, 2, 9) (1550, 750, Growl, Large)
        attacks[Claw Physical 1 d 6, Claw Physical 1 d 6, Kick Physical 1 d 8] made[1 GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID ANIMAL SEE_INVISIBLE CARNIVORE HERBIVORE STRONG
        INFRAVISIBLE]
    KoboldZombie "kobold zombie" Zombie Brown (0, 6, 10, 0, -2, 1) (400, 50, Groan, Small)
        attacks[Claw Physical 1 d 4] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD HOSTILE STALK INFRAVISION]
    GnomeZombie "gnome zombie" Zombie Brown (1, 6, 10, 0, -2, 2) (650, 50, Groan, Small)
        attacks[Claw Physical 1 d 5] made[1 GENOCIDABLE NO_CORPSE] resists[COLD SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD GNOME HOSTILE STALK
        INFRAVISION]
    OrcZombie "orc zombie" Zombie Gray (2, 6, 9, 0, -3, 3) (850, 75, Groan, Medium)
        attacks[Claw Physical 1 d 6] made[1 SMALL_GROUP GENOCIDABLE NO_CORPSE] resists[COLD SLEEP
        POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD ORC HOSTILE STALK
        INFRAVISION]
    DwarfZombie "dwarf zombie" Zombie Red (2, 6, 9, 0, -3, 3) (900, 150, Groan, Medium)
        attacks[Claw Physical 1 d 6] made[1 SMALL_GROUP GENOCIDABLE NO_CORPSE] resists[COLD SLEEP
        POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS UNDEAD DWARF HOSTILE STALK
        INFRAVISION]
    ElfZombie "elf zombie" Zombie Green (3, 6, 9, 0, -3, 4) (800, 175, Groan, Medium)
        attacks[Claw Physical 1 d 7] made[1 SMALL_GROUP GENOCIDABLE NO_CORPSE] resists[COLD SLEEP
        POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID UNDEAD ELF HOSTILE STALK INFRAVISION]
    HumanZombie "human zombie" Zombie White (4, 6, 8, 0, -3, 5) (1450, 200, Groan, Medium)
        attacks[Claw Physical 1 d 8] made[1 SMALL_GROUP GENOCIDABLE NO_CORPSE] resists[COLD SLEEP
        POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID UNDEAD HOSTILE STALK INFRAVISION]
    EttinZombie "ettin zombie" Zombie Blue (6, 8, 6, 0, -4, 7) (1700, 250, Groan, Huge)
        attacks[Claw Physical 1 d 10, Claw Physical 1 d 10] made[1 GENOCIDABLE NO_CORPSE]
        resists[COLD SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID UNDEAD HOSTILE
        STALK STRONG INFRAVISION]
    Ghoul "ghoul" Zombie Black (3, 6, 10, 0, -2, 5) (400, 50, Silent, Small)
        attacks[Claw Paralyze 1 d 2, Claw Physical 1 d 3] made[1 GENOCIDABLE NO_CORPSE] resists[COLD
        SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID POISONOUS CARNIVORE HERBIVORE
        UNDEAD HOSTILE WANDER INFRAVISION]
    GiantZombie "giant zombie" Zombie Cyan (8, 8, 6, 0, -4, 9) (2050, 375, Groan, Huge)
        attacks[Claw Physical 2 d 8, Claw Physical 2 d 8] made[1 GENOCIDABLE NO_CORPSE] resists[COLD
        SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID UNDEAD GIANT HOSTILE STALK
        STRONG INFRAVISION]
    Skeleton "skeleton" Zombie White (12, 8, 4, 0, 0, 14) (300, 5, Bones, Medium)
        attacks[Weapon Physical 2 d 6, Touch Slow 1 d 6] made[0 NEVER_RANDOM NO_CORPSE] resists[COLD
        SLEEP POISON STONE] conveys[] traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE UNDEAD HOSTILE
        WANDER NASTY STRONG COLLECT INFRAVISION]
    StrawGolem "straw golem" Golem Yellow (3, 12, 10, 0, 0, 4) (400, 0, Silent, Large)
        attacks[Claw Physical 1 d 2, Claw Physical 1 d 2] made[1 NO_CORPSE] resists[COLD SLEEP
        POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID NEUTER HOSTILE]
    PaperGolem "paper golem" Golem White (3, 12, 10, 0, 0, 4) (400, 0, Silent, Large)
        attacks[Claw Physical 1 d 3] made[1 NO_CORPSE] resists[COLD SLEEP POISON] conveys[]
        traits[BREATHLESS MINDLESS HUMANOID NEUTER HOSTILE]
    RopeGolem "rope golem" Golem Brown (4, 9, 8, 0, 0, 6) (450, 0, Silent, Large)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Hug Physical 6 d 1] made[1 NO_CORPSE]
        resists[SLEEP POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID NEUTER HOSTILE]
    GoldGolem "gold golem" Golem Yellow (5, 9, 6, 0, 0, 6) (450, 0, Silent, Large)
        attacks[Claw Physical 2 d 3, Claw Physical 2 d 3] made[1 NO_CORPSE] resists[SLEEP POISON
        ACID] conveys[] traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE NEUTER HOSTILE]
    LeatherGolem "leather golem" Golem Brown (6, 6, 6, 0, 0, 7) (800, 0, Silent, Large)
        attacks[Claw Physical 1 d 6, Claw Physical 1 d 6] made[1 NO_CORPSE] resists[SLEEP POISON]
        conveys[] traits[BREATHLESS MINDLESS HUMANOID NEUTER HOSTILE]
    WoodGolem "wood golem" Golem Brown (7, 3, 4, 0, 0, 8) (900, 0, Silent, Large)
        attacks[Claw Physical 3 d 4] made[1 NO_CORPSE] resists[COLD SLEEP POISON] conveys[]
        traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE NEUTER HOSTILE]
    FleshGolem "flesh golem" Golem Red (9, 8, 9, 30, 0, 10) (1400, 600, Silent, Large)
        attacks[Claw Physical 2 d 8, Claw Physical 2 d 8] made[1] resists[FIRE COLD SLEEP SHOCK
        POISON] conveys[FIRE COLD SLEEP SHOCK POISON] traits[BREATHLESS MINDLESS HUMANOID HOSTILE
        STRONG]
    ClayGolem "clay golem" Golem Brown (11, 7, 7, 40, 0, 12) (1550, 0, Silent, Large)
        attacks[Claw Physical 3 d 10] made[1 NO_CORPSE] resists[SLEEP POISON] conveys[]
        traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE HOSTILE STRONG]
    StoneGolem "stone golem" Golem Gray (14, 6, 5, 50, 0, 15) (1900, 0, Silent, Large)
        attacks[Claw Physical 3 d 8] made[1 NO_CORPSE] resists[SLEEP POISON STONE] conveys[]
        traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE HOSTILE STRONG]
    GlassGolem "glass golem" Golem Cyan (16, 6, 1, 50, 0, 18) (1800, 0, Silent, Large)
        attacks[Claw Physical 2 d 8, Claw Physical 2 d 8] made[1 NO_CORPSE] resists[SLEEP POISON
        ACID] conveys[] traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE HOSTILE STRONG]
    IronGolem "iron golem" Golem Cyan (18, 6, 3, 60, 0, 22) (2000, 0, Silent, Large)
        attacks[Weapon Physical 4 d 10, Breath Poison 4 d 6] made[1 NO_CORPSE] resists[FIRE COLD
        SLEEP SHOCK POISON] conveys[] traits[BREATHLESS MINDLESS HUMANOID THICK_HIDE POISONOUS
        HOSTILE STRONG COLLECT]
    Human "human" Human White (0, 12, 10, 0, 0, 2) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    HumanWererat "wererat" Human Brown (2, 12, 10, 10, -7, 3) (1450, 400, Were, Medium)
        attacks[Weapon Physical 2 d 4] made[1] resists[POISON] conveys[] traits[HUMANOID REGENERATE
        POISONOUS CARNIVORE HERBIVORE NO_POLY WERE HUMAN HOSTILE COLLECT INFRAVISIBLE]
    HumanWerejackal "werejackal" Human Red (2, 12, 10, 10, -7, 3) (1450, 400, Were, Medium)
        attacks[Weapon Physical 2 d 4] made[1] resists[POISON] conveys[] traits[HUMANOID REGENERATE
        POISONOUS CARNIVORE HERBIVORE NO_POLY WERE HUMAN HOSTILE COLLECT INFRAVISIBLE]
    HumanWerewolf "werewolf" Human Orange (5, 12, 10, 20, -7, 6) (1450, 400, Were, Medium)
        attacks[Weapon Physical 2 d 4] made[1] resists[POISON] conveys[] traits[HUMANOID REGENERATE
        POISONOUS CARNIVORE HERBIVORE NO_POLY WERE HUMAN HOSTILE COLLECT INFRAVISIBLE]
    Elf "elf" Human White (0, 12, 10, 2, -3, 1) (800, 350, Humanoid, Medium)
        attacks[Weapon Physical 1 d 8] made[0 NEVER_RANDOM] resists[SLEEP] conveys[SLEEP]
        traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE NO_POLY ELF COLLECT INFRAVISION
        INFRAVISIBLE]
    WoodlandElf "Woodland-elf" Human Green (4, 12, 10, 10, -5, 6) (800, 350, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4] made[2 SMALL_GROUP GENOCIDABLE] resists[SLEEP] conveys[SLEEP]
        traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE ELF COLLECT INFRAVISION INFRAVISIBLE]
    GreenElf "Green-elf" Human BrightGreen (5, 12, 10, 10, -6, 7) (800, 350, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4] made[2 SMALL_GROUP GENOCIDABLE] resists[SLEEP] conveys[SLEEP]
        traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE ELF COLLECT INFRAVISION INFRAVISIBLE]
    GreyElf "Grey-elf" Human Gray (6, 12, 10, 10, -7, 8) (800, 350, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4] made[2 SMALL_GROUP GENOCIDABLE] resists[SLEEP] conveys[SLEEP]
        traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE ELF COLLECT INFRAVISION INFRAVISIBLE]
    ElfNoble "elf-noble" ("elf-lord", "elf-lady") Human BrightBlue (8, 12, 10, 20, -9, 11) (800, 350, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4, Weapon Physical 2 d 4] made[2 SMALL_GROUP GENOCIDABLE]
        resists[SLEEP] conveys[SLEEP] traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE ELF LORD
        STRONG COLLECT INFRAVISION INFRAVISIBLE]
    ElvenMonarch "elven monarch" ("Elvenking", "Elvenqueen") Human Magenta (9, 12, 10, 25, -10, 11) (800, 350, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4, Weapon Physical 2 d 4] made[1 GENOCIDABLE] resists[SLEEP]
        conveys[SLEEP] traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE ELF PRINCE STRONG COLLECT
        INFRAVISION INFRAVISIBLE]
    Doppelganger "doppelganger" Human White (9, 12, 5, 20, 0, 11) (1450, 400, Imitate, Medium)
        attacks[Weapon Physical 1 d 12] made[1 GENOCIDABLE] resists[SLEEP] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN SHAPESHIFTER HOSTILE STRONG COLLECT INFRAVISIBLE]
    Shopkeeper "shopkeeper" Human White (12, 16, 0, 50, 0, 15) (1450, 400, Sell, Medium)
        attacks[Weapon Physical 4 d 4, Weapon Physical 4 d 4] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT MAGIC
        INFRAVISIBLE]
    Guard "guard" Human Blue (12, 12, 10, 40, 10, 14) (1450, 400, Guard, Medium)
        attacks[Weapon Physical 4 d 10] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY PEACEFUL STRONG COLLECT INFRAVISIBLE]
    Prisoner "prisoner" Human White (12, 12, 10, 0, 0, 14) (1450, 400, Djinni, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT CLOSE INFRAVISIBLE]
    Oracle "Oracle" Human BrightBlue (12, 0, 0, 50, 0, 13) (1450, 400, Oracle, Medium)
        attacks[Passive MagicMissile 0 d 4] made[0 UNIQUE NEVER_RANDOM] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN FEMALE PEACEFUL INFRAVISIBLE]
    AlignedCleric "aligned cleric" ("priest", "priestess") Human White (12, 12, 10, 50, 0, 15) (1450, 400, Priest, Medium)
        attacks[Weapon Physical 4 d 10, Kick Physical 1 d 4, Magic ClericSpell 0 d 0] made[0
        NEVER_RANDOM] resists[SHOCK] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN
        LORD PEACEFUL COLLECT INFRAVISIBLE]
    HighCleric "high cleric" ("high priest", "high priestess") Human White (25, 15, 7, 70, 0, 30) (1450, 400, Priest, Medium)
        attacks[Weapon Physical 4 d 10, Kick Physical 2 d 8, Magic ClericSpell 2 d 8,
        Magic ClericSpell 2 d 8] made[0 UNIQUE NEVER_RANDOM] resists[FIRE SLEEP SHOCK POISON]
        conveys[] traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE NO_POLY HUMAN PRINCE MINION
        NASTY COLLECT MAGIC INFRAVISIBLE]
    Soldier "soldier" Human Gray (6, 10, 10, 0, -2, 8) (1450, 400, Soldier, Medium)
        attacks[Weapon Physical 1 d 8] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY HOSTILE STALK STRONG COLLECT
        INFRAVISIBLE]
    Sergeant "sergeant" Human Red (8, 10, 10, 5, -3, 10) (1450, 400, Soldier, Medium)
        attacks[Weapon Physical 2 d 6] made[1 SMALL_GROUP GENOCIDABLE] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY HOSTILE STALK STRONG COLLECT
        INFRAVISIBLE]
    Nurse "nurse" Human White (11, 6, 0, 0, 0, 13) (1450, 400, Nurse, Medium)
        attacks[Claw Heal 2 d 6] made[3 GENOCIDABLE] resists[POISON] conveys[POISON] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN HOSTILE INFRAVISIBLE]
    Lieutenant "lieutenant" Human Green (10, 10, 10, 15, -4, 12) (1450, 400, Soldier, Medium)
        attacks[Weapon Physical 3 d 4, Weapon Physical 3 d 4] made[1 GENOCIDABLE] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY HOSTILE STALK STRONG
        COLLECT INFRAVISIBLE]
    Captain "captain" Human Blue (12, 10, 10, 15, -5, 14) (1450, 400, Soldier, Medium)
        attacks[Weapon Physical 4 d 4, Weapon Physical 4 d 4] made[1 GENOCIDABLE] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY HOSTILE STALK STRONG
        COLLECT INFRAVISIBLE]
    Watchman "watchman" Human Gray (6, 10, 10, 0, -2, 8) (1450, 400, Soldier, Medium)
        attacks[Weapon Physical 1 d 8] made[1 NEVER_RANDOM SMALL_GROUP GENOCIDABLE] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY PEACEFUL STALK STRONG
        COLLECT INFRAVISIBLE]
    WatchCaptain "watch captain" Human Green (10, 10, 10, 15, -4, 12) (1450, 400, Soldier, Medium)
        attacks[Weapon Physical 3 d 4, Weapon Physical 3 d 4] made[1 NEVER_RANDOM GENOCIDABLE]
        resists[] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MERCENARY PEACEFUL
        STALK STRONG COLLECT INFRAVISIBLE]
    Medusa "Medusa" Human BrightGreen (20, 12, 2, 50, -15, 25) (1450, 400, Hiss, Large)
        attacks[Weapon Physical 2 d 4, Claw Physical 1 d 8, Gaze Stone 0 d 0, Bite Poison 1 d 6]
        made[0 UNIQUE NEVER_RANDOM] resists[POISON STONE] conveys[POISON STONE] traits[FLY SWIM
        AMPHIBIOUS HUMANOID POISONOUS CARNIVORE HERBIVORE NO_POLY FEMALE PROPER_NAME HOSTILE STRONG
        WAITS INFRAVISIBLE]
    WizardOfYendor "Wizard of Yendor" Human BrightMagenta (30, 12, -8, 100, -128, 34) (1450, 400, Cuss, Medium)
        attacks[Claw StealAmulet 2 d 12, Magic WizardSpell 0 d 0] made[0 UNIQUE NEVER_RANDOM]
        resists[FIRE POISON] conveys[FIRE POISON] traits[FLY BREATHLESS HUMANOID REGENERATE
        SEE_INVISIBLE TELEPORT TELEPORT_CONTROL CARNIVORE HERBIVORE NO_POLY HUMAN PRINCE MALE
        HOSTILE NASTY STRONG MAGIC WANTS_AMULET WANTS_BELL WANTS_BOOK WANTS_CANDELABRUM
        WANTS_ARTIFACT WAITS INFRAVISIBLE]
    Croesus "Croesus" Human Magenta (20, 15, 0, 40, 15, 22) (1450, 400, Guard, Medium)
        attacks[Weapon Physical 4 d 10] made[0 UNIQUE NEVER_RANDOM] resists[] conveys[]
        traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE NO_POLY HUMAN PRINCE MALE PROPER_NAME
        HOSTILE STALK NASTY STRONG GREEDY JEWELS COLLECT MAGIC INFRAVISIBLE]
    Ghost "ghost" Ghost Gray (10, 3, -5, 50, -5, 12) (1450, 0, Silent, Medium)
        attacks[Touch Physical 1 d 1] made[0 NEVER_RANDOM NO_CORPSE] resists[COLD SLEEP
        DISINTEGRATION POISON STONE] conveys[] traits[FLY WALL_WALK BREATHLESS HUMANOID UNSOLID
        NO_POLY UNDEAD HOSTILE STALK INFRAVISION]
    Shade "shade" Ghost Black (12, 10, 10, 0, 0, 14) (1450, 0, Wail, Medium)
        attacks[Touch Paralyze 2 d 6, Touch Slow 1 d 6] made[0 NEVER_RANDOM NO_CORPSE] resists[COLD
        SLEEP DISINTEGRATION POISON STONE] conveys[] traits[FLY WALL_WALK BREATHLESS HUMANOID
        UNSOLID SEE_INVISIBLE NO_POLY UNDEAD HOSTILE WANDER STALK NASTY INFRAVISION]
    WaterDemon "water demon" Demon Blue (8, 12, -4, 30, -7, 11) (1450, 400, Djinni, Medium)
        attacks[Weapon Physical 1 d 3, Claw Physical 1 d 3, Bite Physical 1 d 3] made[0 NEVER_RANDOM
        NO_CORPSE] resists[FIRE POISON] conveys[] traits[SWIM HUMANOID POISONOUS NO_POLY DEMON
        HOSTILE STALK NASTY COLLECT INFRAVISION INFRAVISIBLE]
    AmorousDemon "amorous demon" ("incubus", "succubus") Demon Gray (6, 12, 0, 70, -9, 8) (1450, 400, Seduce, Medium)
        attacks[Bite Amorous 0 d 0, Claw Physical 1 d 3, Claw Physical 1 d 3] made[1 NO_CORPSE]
        resists[FIRE POISON] conveys[] traits[FLY HUMANOID POISONOUS DEMON HOSTILE STALK NASTY
        INFRAVISION INFRAVISIBLE]
    HornedDevil "horned devil" Demon Brown (6, 9, -5, 50, 11, 9) (1450, 400, Silent, Medium)
        attacks[Weapon Physical 1 d 4, Claw Physical 1 d 4, Bite Physical 2 d 3,
        Sting Physical 1 d 3] made[2 HELL NO_CORPSE] resists[FIRE POISON] conveys[]
        traits[THICK_HIDE POISONOUS DEMON HOSTILE STALK NASTY INFRAVISION INFRAVISIBLE]
    Erinys "erinys" Demon Red (7, 12, 2, 30, 10, 10) (1450, 400, Silent, Medium)
        attacks[Weapon Poison 2 d 4] made[2 HELL SMALL_GROUP NO_CORPSE] resists[FIRE POISON]
        conveys[] traits[HUMANOID POISONOUS NO_POLY DEMON FEMALE STALK NASTY STRONG COLLECT
        INFRAVISION INFRAVISIBLE]
    BarbedDevil "barbed devil" Demon Red (8, 12, 0, 35, 8, 11) (1450, 400, Silent, Medium)
        attacks[Claw Physical 2 d 4, Claw Stick 2 d 4, Sting Physical 3 d 4] made[2 HELL SMALL_GROUP
        NO_CORPSE] resists[FIRE POISON] conveys[] traits[THICK_HIDE POISONOUS DEMON HOSTILE STALK
        NASTY INFRAVISION INFRAVISIBLE]
    Marilith "marilith" Demon Red (7, 12, -6, 80, -12, 11) (1450, 400, Cuss, Large)
        attacks[Weapon Physical 2 d 4, Weapon Physical 2 d 4, Claw Physical 2 d 4,
        Claw Physical 2 d 4, Claw Physical 2 d 4, Claw Physical 2 d 4] made[1 HELL NO_CORPSE]
        resists[FIRE POISON] conveys[] traits[HUMANOID SLITHY SEE_INVISIBLE POISONOUS DEMON FEMALE
        HOSTILE STALK NASTY COLLECT INFRAVISION INFRAVISIBLE]
    Vrock "vrock" Demon Green (8, 12, 0, 50, -9, 11) (1450, 400, Silent, Large)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Claw Physical 1 d 8, Claw Physical 1 d 8,
        Bite Physical 1 d 6] made[2 HELL SMALL_GROUP NO_CORPSE] resists[FIRE POISON] conveys[]
        traits[POISONOUS DEMON HOSTILE STALK NASTY INFRAVISION INFRAVISIBLE]
    Hezrou "hezrou" Demon Green (9, 6, -2, 55, -10, 12) (1450, 400, Silent, Large)
        attacks[Claw Physical 1 d 3, Claw Physical 1 d 3, Bite Physical 4 d 4] made[2 HELL
        SMALL_GROUP NO_CORPSE] resists[FIRE POISON] conveys[] traits[HUMANOID POISONOUS DEMON
        HOSTILE STALK NASTY INFRAVISION INFRAVISIBLE]
    BoneDevil "bone devil" Demon Gray (9, 15, -1, 40, -9, 13) (1450, 400, Silent, Large)
        attacks[Weapon Physical 3 d 4, Sting Poison 2 d 4] made[2 HELL SMALL_GROUP NO_CORPSE]
        resists[FIRE POISON] conveys[] traits[POISONOUS DEMON HOSTILE STALK NASTY COLLECT
        INFRAVISION INFRAVISIBLE]
    IceDevil "ice devil" Demon White (11, 6, -4, 55, -12, 15) (1450, 400, Silent, Large)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Bite Physical 2 d 4, Sting Cold 3 d 4,
        Touch Slow 1 d 1] made[2 HELL NO_CORPSE] resists[FIRE COLD POISON] conveys[]
        traits[SEE_INVISIBLE POISONOUS DEMON HOSTILE STALK NASTY INFRAVISION INFRAVISIBLE]
    Nalfeshnee "nalfeshnee" Demon Red (11, 9, -1, 65, -11, 15) (1450, 400, Spell, Large)
        attacks[Claw Physical 1 d 4, Claw Physical 1 d 4, Bite Physical 2 d 4,
        Magic WizardSpell 0 d 0] made[1 HELL NO_CORPSE] resists[FIRE POISON] conveys[]
        traits[HUMANOID POISONOUS DEMON HOSTILE STALK NASTY INFRAVISION INFRAVISIBLE]
    PitFiend "pit fiend" Demon Red (13, 6, -3, 65, -13, 16) (1450, 400, Growl, Large)
        attacks[Weapon Physical 4 d 2, Weapon Physical 4 d 2, Hug Physical 2 d 4] made[2 HELL
        NO_CORPSE] resists[FIRE POISON] conveys[] traits[SEE_INVISIBLE POISONOUS DEMON HOSTILE STALK
        NASTY COLLECT INFRAVISION INFRAVISIBLE]
    Sandestin "sandestin" Demon Gray (13, 12, 4, 60, -5, 15) (1500, 400, Cuss, Medium)
        attacks[Weapon Physical 2 d 6, Weapon Physical 2 d 6] made[1 HELL NO_CORPSE] resists[STONE]
        conveys[] traits[HUMANOID NO_POLY SHAPESHIFTER STALK STRONG COLLECT INFRAVISION
        INFRAVISIBLE]
    Balrog "balrog" Demon Red (16, 5, -2, 75, -14, 20) (1450, 400, Silent, Large)
        attacks[Weapon Physical 8 d 4, Weapon Physical 4 d 6] made[1 HELL NO_CORPSE] resists[FIRE
        POISON] conveys[] traits[FLY SEE_INVISIBLE POISONOUS DEMON HOSTILE STALK NASTY STRONG
        COLLECT INFRAVISION INFRAVISIBLE]
    Juiblex "Juiblex" Demon BrightGreen (50, 3, -7, 65, -15, 26) (1500, 0, Gurgle, Large)
        attacks[Engulf Disease 4 d 10, Spit Acid 3 d 6] made[0 UNIQUE HELL NEVER_RANDOM NO_CORPSE]
        resists[FIRE POISON ACID STONE] conveys[] traits[FLY AMORPHOUS AMPHIBIOUS NO_HEAD
        SEE_INVISIBLE ACIDIC POISONOUS NO_POLY DEMON LORD MALE PROPER_NAME HOSTILE STALK NASTY
        WANTS_AMULET WAITS INFRAVISION]
    Yeenoghu "Yeenoghu" Demon Magenta (56, 18, -5, 80, -15, 31) (900, 500, Orc, Large)
        attacks[Weapon Physical 3 d 6, Weapon Confuse 2 d 8, Claw Paralyze 1 d 6,
        Magic MagicMissile 2 d 6] made[0 UNIQUE HELL NEVER_RANDOM NO_CORPSE] resists[FIRE POISON]
        conveys[] traits[FLY SEE_INVISIBLE POISONOUS NO_POLY DEMON LORD MALE PROPER_NAME HOSTILE
        STALK NASTY COLLECT WANTS_AMULET INFRAVISION INFRAVISIBLE]
    Orcus "Orcus" Demon Magenta (66, 9, -6, 85, -20, 36) (1500, 500, Orc, Huge)
        attacks[Weapon Physical 3 d 6, Claw Physical 3 d 4, Claw Physical 3 d 4,
        Magic WizardSpell 8 d 6, Sting Poison 2 d 4] made[0 UNIQUE HELL NEVER_RANDOM NO_CORPSE]
        resists[FIRE POISON] conveys[] traits[FLY SEE_INVISIBLE POISONOUS NO_POLY DEMON PRINCE MALE
        PROPER_NAME HOSTILE STALK NASTY COLLECT WANTS_AMULET WANTS_BOOK WAITS INFRAVISION
        INFRAVISIBLE]
    Geryon "Geryon" Demon Magenta (72, 3, -3, 75, 15, 36) (1500, 500, Bribe, Huge)
        attacks[Claw Physical 3 d 6, Claw Physical 3 d 6, Sting Poison 2 d 4] made[0 UNIQUE HELL
        NEVER_RANDOM NO_CORPSE] resists[FIRE POISON] conveys[] traits[FLY SLITHY SEE_INVISIBLE
        POISONOUS NO_POLY DEMON PRINCE MALE PROPER_NAME HOSTILE STALK NASTY WANTS_AMULET INFRAVISION
        INFRAVISIBLE]
    Dispater "Dispater" Demon Magenta (78, 15, -2, 80, 15, 40) (1500, 500, Bribe, Medium)
        attacks[Weapon Physical 4 d 6, Magic WizardSpell 6 d 6] made[0 UNIQUE HELL NEVER_RANDOM
        NO_CORPSE] resists[FIRE POISON] conveys[] traits[FLY HUMANOID SEE_INVISIBLE POISONOUS
        NO_POLY DEMON PRINCE MALE PROPER_NAME HOSTILE STALK NASTY COLLECT WANTS_AMULET INFRAVISION
        INFRAVISIBLE]
    Baalzebub "Baalzebub" Demon Magenta (89, 9, -5, 85, 20, 45) (1500, 500, Bribe, Large)
        attacks[Bite Poison 2 d 6, Gaze Stun 2 d 6] made[0 UNIQUE HELL NEVER_RANDOM NO_CORPSE]
        resists[FIRE POISON] conveys[] traits[FLY SEE_INVISIBLE POISONOUS NO_POLY DEMON PRINCE MALE
        PROPER_NAME HOSTILE STALK NASTY WANTS_AMULET WAITS INFRAVISION INFRAVISIBLE]
    Asmodeus "Asmodeus" Demon Magenta (105, 12, -7, 90, 20, 53) (1500, 500, Bribe, Huge)
        attacks[Claw Physical 4 d 4, Magic Cold 6 d 6] made[0 UNIQUE HELL NEVER_RANDOM NO_CORPSE]
        resists[FIRE COLD POISON] conveys[] traits[FLY HUMANOID SEE_INVISIBLE POISONOUS NO_POLY
        DEMON PRINCE MALE PROPER_NAME HOSTILE STALK NASTY STRONG WANTS_AMULET WAITS INFRAVISION
        INFRAVISIBLE]
    Demogorgon "Demogorgon" Demon Magenta (106, 15, -8, 95, -20, 57) (1500, 500, Growl, Huge)
        attacks[Magic WizardSpell 8 d 6, Sting DrainLife 1 d 4, Claw Disease 1 d 6,
        Claw Disease 1 d 6] made[0 UNIQUE HELL NEVER_RANDOM NO_CORPSE] resists[FIRE POISON]
        conveys[] traits[FLY NO_HANDS SEE_INVISIBLE POISONOUS NO_POLY DEMON PRINCE MALE PROPER_NAME
        HOSTILE STALK NASTY WANTS_AMULET INFRAVISION INFRAVISIBLE]
    Death "Death" Demon BrightMagenta (30, 12, -5, 100, 0, 34) (1450, 1, Rider, Medium)
        attacks[Touch Death 8 d 8, Touch Death 8 d 8] made[0 UNIQUE NEVER_RANDOM] resists[FIRE COLD
        SLEEP SHOCK POISON STONE] conveys[] traits[FLY HUMANOID REGENERATE SEE_INVISIBLE
        TELEPORT_CONTROL NO_POLY PROPER_NAME HOSTILE STALK NASTY STRONG INFRAVISION INFRAVISIBLE
        DISPLACES]
    Pestilence "Pestilence" Demon BrightMagenta (30, 12, -5, 100, 0, 34) (1450, 1, Rider, Medium)
        attacks[Touch Pestilence 8 d 8, Touch Pestilence 8 d 8] made[0 UNIQUE NEVER_RANDOM]
        resists[FIRE COLD SLEEP SHOCK POISON STONE] conveys[] traits[FLY HUMANOID REGENERATE
        SEE_INVISIBLE TELEPORT_CONTROL NO_POLY PROPER_NAME HOSTILE STALK NASTY STRONG INFRAVISION
        INFRAVISIBLE DISPLACES]
    Famine "Famine" Demon BrightMagenta (30, 12, -5, 100, 0, 34) (1450, 1, Rider, Medium)
        attacks[Touch Famine 8 d 8, Touch Famine 8 d 8] made[0 UNIQUE NEVER_RANDOM] resists[FIRE
        COLD SLEEP SHOCK POISON STONE] conveys[] traits[FLY HUMANOID REGENERATE SEE_INVISIBLE
        TELEPORT_CONTROL NO_POLY PROPER_NAME HOSTILE STALK NASTY STRONG INFRAVISION INFRAVISIBLE
        DISPLACES]
    MailDaemon "mail daemon" Demon BrightBlue (56, 24, 10, 127, 0, 26) (600, 300, Silent, Medium)
        attacks[] made[0 NEVER_RANDOM NO_CORPSE] resists[FIRE COLD SLEEP SHOCK POISON STONE]
        conveys[] traits[FLY SWIM BREATHLESS HUMANOID SEE_INVISIBLE POISONOUS NO_POLY PEACEFUL STALK
        INFRAVISION INFRAVISIBLE]
    Djinni "djinni" Demon Yellow (7, 12, 4, 30, 0, 8) (1500, 400, Djinni, Medium)
        attacks[Weapon Physical 2 d 8] made[0 NEVER_RANDOM NO_CORPSE] resists[POISON STONE]
        conveys[] traits[FLY HUMANOID POISONOUS NO_POLY STALK COLLECT INFRAVISIBLE]
    Jellyfish "jellyfish" Eel Blue (3, 3, 6, 0, 0, 5) (80, 20, Silent, Small)
        attacks[Sting Poison 3 d 3] made[0 NEVER_RANDOM GENOCIDABLE] resists[POISON] conveys[POISON]
        traits[SWIM AMPHIBIOUS NO_TAKE NO_HANDS NO_LEGS NO_HEAD POISONOUS HOSTILE]
    Piranha "piranha" Eel Red (5, 18, 4, 0, 0, 7) (60, 30, Silent, Small)
        attacks[Bite Physical 2 d 6, Bite Physical 2 d 6] made[0 NEVER_RANDOM SMALL_GROUP
        GENOCIDABLE] resists[] conveys[] traits[SWIM AMPHIBIOUS NO_TAKE NO_HANDS NO_LEGS ANIMAL
        OVIPAROUS CARNIVORE HOSTILE]
    Shark "shark" Eel Gray (7, 12, 2, 0, 0, 9) (500, 350, Silent, Large)
        attacks[Bite Physical 5 d 6] made[0 NEVER_RANDOM GENOCIDABLE] resists[] conveys[]
        traits[SWIM AMPHIBIOUS NO_TAKE NO_HANDS NO_LEGS ANIMAL THICK_HIDE OVIPAROUS CARNIVORE
        HOSTILE]
    GiantEel "giant eel" Eel Cyan (5, 9, -1, 0, 0, 7) (200, 250, Silent, Huge)
        attacks[Bite Physical 3 d 6, Touch Wrap 0 d 0] made[0 NEVER_RANDOM GENOCIDABLE] resists[]
        conveys[] traits[SWIM AMPHIBIOUS NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS CARNIVORE
        HOSTILE INFRAVISIBLE]
    ElectricEel "electric eel" Eel BrightBlue (7, 10, -3, 0, 0, 10) (200, 250, Silent, Huge)
        attacks[Bite Shock 4 d 6, Touch Wrap 0 d 0] made[0 NEVER_RANDOM GENOCIDABLE] resists[SHOCK]
        conveys[SHOCK] traits[SWIM AMPHIBIOUS NO_TAKE NO_HANDS NO_LEGS ANIMAL SLITHY OVIPAROUS
        CARNIVORE HOSTILE INFRAVISIBLE]
    Kraken "kraken" Eel Red (20, 3, 6, 0, -3, 22) (1800, 1000, Silent, Huge)
        attacks[Claw Physical 2 d 4, Claw Physical 2 d 4, Hug Wrap 2 d 6, Bite Physical 5 d 4]
        made[0 NEVER_RANDOM GENOCIDABLE] resists[] conveys[] traits[SWIM AMPHIBIOUS NO_HANDS ANIMAL
        CARNIVORE NO_POLY HOSTILE STRONG INFRAVISIBLE]
    Newt "newt" Lizard Yellow (0, 6, 8, 0, 0, 1) (10, 20, Silent, Tiny)
        attacks[Bite Physical 1 d 2] made[5 GENOCIDABLE] resists[] conveys[] traits[SWIM AMPHIBIOUS
        NO_HANDS ANIMAL CARNIVORE HOSTILE]
    Gecko "gecko" Lizard Green (1, 6, 8, 0, 0, 2) (10, 20, Squeak, Tiny)
        attacks[Bite Physical 1 d 3] made[5 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE HOSTILE]
    Iguana "iguana" Lizard Brown (2, 6, 7, 0, 0, 3) (30, 30, Silent, Tiny)
        attacks[Bite Physical 1 d 4] made[5 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE HOSTILE]
    BabyCrocodile "baby crocodile" Lizard Brown (3, 6, 7, 0, 0, 4) (200, 200, Chirp, Medium)
        attacks[Bite Physical 1 d 4] made[0 GENOCIDABLE] resists[] conveys[] traits[SWIM AMPHIBIOUS
        NO_HANDS ANIMAL CARNIVORE HOSTILE]
    Lizard "lizard" Lizard Green (5, 6, 6, 10, 0, 6) (10, 40, Silent, Tiny)
        attacks[Bite Physical 1 d 6] made[5 GENOCIDABLE] resists[STONE] conveys[STONE]
        traits[NO_HANDS ANIMAL CARNIVORE HOSTILE]
    Chameleon "chameleon" Lizard Brown (6, 5, 6, 10, 0, 7) (100, 100, Silent, Tiny)
        attacks[Bite Physical 4 d 2] made[2 GENOCIDABLE] resists[] conveys[] traits[NO_HANDS ANIMAL
        CARNIVORE NO_POLY SHAPESHIFTER HOSTILE]
    Crocodile "crocodile" Lizard Brown (6, 9, 5, 0, 0, 7) (1450, 400, Bellow, Large)
        attacks[Bite Physical 4 d 2, Claw Physical 1 d 12] made[1 GENOCIDABLE] resists[] conveys[]
        traits[SWIM AMPHIBIOUS NO_HANDS ANIMAL THICK_HIDE OVIPAROUS CARNIVORE HOSTILE STRONG]
    Salamander "salamander" Lizard Orange (8, 12, -1, 0, -9, 12) (1500, 400, Mumble, Medium)
        attacks[Weapon Physical 2 d 8, Touch Fire 1 d 6, Hug Physical 2 d 6, Hug Fire 3 d 6] made[1
        HELL] resists[FIRE SLEEP] conveys[FIRE] traits[HUMANOID SLITHY THICK_HIDE POISONOUS HOSTILE
        STALK COLLECT MAGIC INFRAVISIBLE]
    LongWormTail "long worm tail" WormTail Brown (0, 0, 0, 0, 0, 1) (0, 0, Silent, Tiny)
        attacks[] made[0 UNIQUE NEVER_RANDOM NO_CORPSE] resists[] conveys[] traits[NO_POLY]
    Archeologist "archeologist" Human White (10, 12, 10, 1, 3, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[TUNNEL NEED_PICK HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT
        INFRAVISIBLE]
    Barbarian "barbarian" Human White (10, 12, 10, 1, 0, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[POISON]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    CaveDweller "cave dweller" ("caveman", "cavewoman") Human White (10, 12, 10, 0, 1, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 2 d 4] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Healer "healer" Human White (10, 12, 10, 1, 0, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Knight "knight" Human White (10, 12, 10, 1, 3, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Monk "monk" Human White (10, 12, 10, 2, 0, 11) (1450, 400, Humanoid, Medium)
        attacks[Claw Physical 1 d 8, Kick Physical 1 d 8] made[0 NEVER_RANDOM] resists[] conveys[]
        traits[HUMANOID HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Cleric "cleric" ("priest", "priestess") Human White (10, 12, 10, 2, 0, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Ranger "ranger" Human White (10, 12, 10, 2, -3, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 4] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Rogue "rogue" Human White (10, 12, 10, 1, -3, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG GREEDY JEWELS COLLECT
        INFRAVISIBLE]
    Samurai "samurai" Human White (10, 12, 10, 1, 3, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 8, Weapon Physical 1 d 8] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Tourist "tourist" Human White (10, 12, 10, 1, 0, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT INFRAVISIBLE]
    Valkyrie "valkyrie" Human White (10, 12, 10, 1, 1, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 8, Weapon Physical 1 d 8] made[0 NEVER_RANDOM] resists[COLD]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN FEMALE STRONG COLLECT
        INFRAVISIBLE]
    Wizard "wizard" Human White (10, 12, 10, 3, 0, 12) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN STRONG COLLECT MAGIC INFRAVISIBLE]
    LordCarnarvon "Lord Carnarvon" Human Magenta (20, 15, 0, 90, 20, 24) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Magic WizardSpell 4 d 8] made[0 UNIQUE NEVER_RANDOM]
        resists[] conveys[] traits[TUNNEL NEED_PICK HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE
        PROPER_NAME PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    Pelias "Pelias" Human Magenta (20, 15, 0, 90, 0, 24) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Weapon Physical 4 d 10] made[0 UNIQUE NEVER_RANDOM]
        resists[POISON] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME
        PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    ShamanKarnov "Shaman Karnov" Human Magenta (20, 15, 0, 90, 20, 24) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Magic ClericSpell 2 d 8] made[0 UNIQUE NEVER_RANDOM]
        resists[] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME
        PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    Hippocrates "Hippocrates" Human Magenta (20, 15, 0, 90, 0, 26) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 1 d 6, Magic ClericSpell 3 d 8, Magic ClericSpell 3 d 8] made[0
        UNIQUE NEVER_RANDOM] resists[POISON] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY
        HUMAN MALE PROPER_NAME PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    KingArthur "King Arthur" Human Magenta (20, 15, 0, 90, 20, 24) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Weapon Physical 4 d 10] made[0 UNIQUE NEVER_RANDOM]
        resists[] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME
        PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    GrandMaster "Grand Master" Human Black (25, 15, 0, 90, 0, 30) (1450, 400, Leader, Medium)
        attacks[Claw Physical 4 d 10, Kick Physical 2 d 8, Magic ClericSpell 2 d 8,
        Magic ClericSpell 2 d 8] made[0 UNIQUE NEVER_RANDOM] resists[FIRE SLEEP SHOCK POISON]
        conveys[] traits[HUMANOID SEE_INVISIBLE HERBIVORE NO_POLY HUMAN MALE PEACEFUL NASTY STRONG
        MAGIC CLOSE INFRAVISIBLE]
    ArchPriest "Arch Priest" Human White (25, 15, 7, 90, 0, 30) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Kick Physical 2 d 8, Magic ClericSpell 2 d 8,
        Magic ClericSpell 2 d 8] made[0 UNIQUE NEVER_RANDOM] resists[FIRE SLEEP SHOCK POISON]
        conveys[] traits[HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE NO_POLY HUMAN MALE PEACEFUL
        STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    Orion "Orion" Human Magenta (20, 15, 0, 90, 0, 24) (2200, 700, Leader, Huge)
        attacks[Weapon Physical 4 d 10, Magic WizardSpell 4 d 8] made[0 UNIQUE NEVER_RANDOM]
        resists[] conveys[] traits[SWIM AMPHIBIOUS HUMANOID SEE_INVISIBLE CARNIVORE HERBIVORE
        NO_POLY HUMAN MALE PROPER_NAME PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISION INFRAVISIBLE]
    MasterOfThieves "Master of Thieves" Human Magenta (20, 15, 0, 90, -20, 24) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Weapon Physical 2 d 6, Claw StealAmulet 2 d 4] made[0 UNIQUE
        NEVER_RANDOM] resists[STONE] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN
        MALE PEACEFUL STRONG GREEDY JEWELS COLLECT MAGIC CLOSE INFRAVISIBLE]
    LordSato "Lord Sato" Human Magenta (20, 15, 0, 90, 20, 24) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Weapon Physical 4 d 10] made[0 UNIQUE NEVER_RANDOM]
        resists[] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME
        PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    Twoflower "Twoflower" Human White (20, 15, 10, 90, 0, 22) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10] made[0 UNIQUE NEVER_RANDOM] resists[] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME PEACEFUL STRONG COLLECT
        MAGIC CLOSE INFRAVISIBLE]
    Norn "Norn" Human Magenta (20, 15, 0, 90, 0, 24) (1800, 550, Leader, Huge)
        attacks[Weapon Physical 4 d 10, Weapon Physical 4 d 10] made[0 UNIQUE NEVER_RANDOM]
        resists[COLD] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN FEMALE PEACEFUL
        STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    NeferetTheGreen "Neferet the Green" Human Green (20, 15, 0, 90, 0, 25) (1450, 400, Leader, Medium)
        attacks[Weapon Physical 4 d 10, Magic WizardSpell 2 d 8, Magic WizardSpell 2 d 8] made[0
        UNIQUE NEVER_RANDOM] resists[] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN
        FEMALE PROPER_NAME PEACEFUL STRONG COLLECT MAGIC CLOSE INFRAVISIBLE]
    MinionOfHuhetotl "Minion of Huhetotl" Demon Orange (16, 12, -2, 75, -14, 23) (1450, 400, Nemesis, Large)
        attacks[Weapon Physical 8 d 4, Weapon Physical 4 d 6, Magic WizardSpell 0 d 0,
        Claw StealAmulet 2 d 6] made[0 UNIQUE NEVER_RANDOM NO_CORPSE] resists[FIRE POISON STONE]
        conveys[] traits[FLY SEE_INVISIBLE POISONOUS NO_POLY DEMON HOSTILE STALK NASTY STRONG
        COLLECT WANTS_ARTIFACT WAITS INFRAVISION INFRAVISIBLE]
    ThothAmon "Thoth Amon" Human Magenta (16, 12, 0, 10, -14, 22) (1450, 400, Nemesis, Medium)
        attacks[Weapon Physical 1 d 6, Magic WizardSpell 0 d 0, Magic WizardSpell 0 d 0,
        Claw StealAmulet 1 d 4] made[0 UNIQUE NEVER_RANDOM NO_CORPSE] resists[POISON STONE]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME HOSTILE STALK
        NASTY STRONG COLLECT MAGIC WANTS_ARTIFACT WAITS INFRAVISIBLE]
    ChromaticDragon "Chromatic Dragon" Dragon Magenta (16, 12, 0, 30, -14, 23) (4500, 1700, Nemesis, Gigantic)
        attacks[Breath RandomBreath 6 d 6, Magic WizardSpell 0 d 0, Claw StealAmulet 2 d 8,
        Bite Physical 4 d 8, Bite Physical 4 d 8, Sting Physical 1 d 6] made[0 UNIQUE NEVER_RANDOM]
        resists[FIRE COLD SLEEP DISINTEGRATION SHOCK POISON ACID STONE] conveys[FIRE COLD SLEEP
        DISINTEGRATION SHOCK POISON ACID STONE] traits[NO_HANDS THICK_HIDE SEE_INVISIBLE POISONOUS
        CARNIVORE NO_POLY FEMALE HOSTILE STALK NASTY STRONG GREEDY JEWELS MAGIC WANTS_ARTIFACT WAITS
        INFRAVISION INFRAVISIBLE]
    Cyclops "Cyclops" Giant Gray (18, 12, 0, 0, -15, 23) (1900, 700, Nemesis, Huge)
        attacks[Weapon Physical 4 d 8, Weapon Physical 4 d 8, Claw StealAmulet 2 d 6] made[0 UNIQUE
        NEVER_RANDOM] resists[STONE] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY GIANT
        MALE HOSTILE STALK NASTY STRONG THROW_ROCKS JEWELS COLLECT WANTS_ARTIFACT WAITS INFRAVISION
        INFRAVISIBLE]
    Ixoth "Ixoth" Dragon Red (15, 12, -1, 20, -14, 22) (4500, 1600, Nemesis, Gigantic)
        attacks[Breath Fire 8 d 6, Bite Physical 4 d 8, Magic WizardSpell 0 d 0,
        Claw Physical 2 d 4, Claw StealAmulet 2 d 4] made[0 UNIQUE NEVER_RANDOM] resists[FIRE STONE]
        conveys[FIRE] traits[FLY NO_HANDS THICK_HIDE SEE_INVISIBLE CARNIVORE NO_POLY MALE
        PROPER_NAME HOSTILE STALK NASTY STRONG GREEDY JEWELS MAGIC WANTS_ARTIFACT WAITS
        INFRAVISIBLE]
    MasterKaen "Master Kaen" Human Magenta (25, 12, -10, 10, -20, 31) (1450, 400, Nemesis, Medium)
        attacks[Claw Physical 16 d 2, Claw Physical 16 d 2, Magic ClericSpell 0 d 0,
        Claw StealAmulet 1 d 4] made[0 UNIQUE NEVER_RANDOM] resists[POISON STONE] conveys[POISON]
        traits[HUMANOID SEE_INVISIBLE HERBIVORE NO_POLY HUMAN MALE PROPER_NAME HOSTILE STALK NASTY
        STRONG COLLECT MAGIC WANTS_ARTIFACT WAITS INFRAVISIBLE]
    Nalzok "Nalzok" Demon Orange (16, 12, -2, 85, -127, 23) (1450, 400, Nemesis, Large)
        attacks[Weapon Physical 8 d 4, Weapon Physical 4 d 6, Magic WizardSpell 0 d 0,
        Claw StealAmulet 2 d 6] made[0 UNIQUE NEVER_RANDOM NO_CORPSE] resists[FIRE POISON STONE]
        conveys[] traits[FLY SEE_INVISIBLE POISONOUS NO_POLY DEMON MALE PROPER_NAME HOSTILE STALK
        NASTY STRONG COLLECT WANTS_ARTIFACT WAITS INFRAVISION INFRAVISIBLE]
    Scorpius "Scorpius" Spider Magenta (15, 12, 10, 0, -15, 17) (750, 350, Nemesis, Medium)
        attacks[Claw Physical 2 d 6, Claw StealAmulet 2 d 6, Sting Disease 1 d 4] made[0 UNIQUE
        NEVER_RANDOM] resists[POISON STONE] conveys[POISON] traits[NO_HANDS ANIMAL OVIPAROUS
        POISONOUS CARNIVORE NO_POLY MALE PROPER_NAME HOSTILE STALK NASTY STRONG COLLECT MAGIC
        WANTS_ARTIFACT WAITS]
    MasterAssassin "Master Assassin" Human Magenta (15, 12, 0, 30, 18, 20) (1450, 400, Nemesis, Medium)
        attacks[Weapon Poison 2 d 6, Weapon Physical 2 d 8, Claw StealAmulet 2 d 6] made[0 UNIQUE
        NEVER_RANDOM] resists[STONE] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN
        MALE HOSTILE STALK NASTY STRONG COLLECT MAGIC WANTS_ARTIFACT WAITS INFRAVISIBLE]
    AshikagaTakauji "Ashikaga Takauji" Human Magenta (15, 12, 0, 40, -13, 19) (1450, 400, Nemesis, Medium)
        attacks[Weapon Physical 2 d 6, Weapon Physical 2 d 6, Claw StealAmulet 2 d 6] made[0 UNIQUE
        NEVER_RANDOM NO_CORPSE] resists[STONE] conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY
        HUMAN MALE PROPER_NAME HOSTILE STALK NASTY STRONG COLLECT MAGIC WANTS_ARTIFACT WAITS
        INFRAVISIBLE]
    LordSurtur "Lord Surtur" Giant Magenta (15, 12, 2, 50, 12, 19) (2250, 850, Nemesis, Huge)
        attacks[Weapon Physical 2 d 10, Weapon Physical 2 d 10, Claw StealAmulet 2 d 6] made[0
        UNIQUE NEVER_RANDOM] resists[FIRE STONE] conveys[FIRE] traits[HUMANOID CARNIVORE HERBIVORE
        NO_POLY GIANT MALE PROPER_NAME HOSTILE STALK NASTY STRONG THROW_ROCKS JEWELS COLLECT
        WANTS_ARTIFACT WAITS INFRAVISION INFRAVISIBLE]
    DarkOne "Dark One" Human Black (15, 12, 0, 80, -10, 20) (1450, 400, Nemesis, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6, Claw StealAmulet 1 d 4,
        Magic WizardSpell 0 d 0] made[0 UNIQUE NEVER_RANDOM NO_CORPSE] resists[STONE] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN HOSTILE STALK NASTY STRONG COLLECT MAGIC
        WANTS_ARTIFACT WAITS INFRAVISIBLE]
    Student "student" Human White (5, 12, 10, 10, 3, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[] conveys[] traits[TUNNEL
        NEED_PICK HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT INFRAVISIBLE]
    Chieftain "chieftain" Human White (5, 12, 10, 10, 0, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT INFRAVISIBLE]
    Neanderthal "neanderthal" Human White (5, 12, 10, 10, 1, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 2 d 4] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT INFRAVISIBLE]
    Attendant "attendant" Human White (5, 12, 10, 10, 0, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[POISON] conveys[]
        traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT INFRAVISIBLE]
    Page "page" Human White (5, 12, 10, 10, 3, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT
        INFRAVISIBLE]
    Abbot "abbot" Human White (5, 12, 10, 20, 0, 8) (1450, 400, Guardian, Medium)
        attacks[Claw Physical 8 d 2, Kick Stun 3 d 2, Magic ClericSpell 0 d 0] made[0 NEVER_RANDOM]
        resists[] conveys[] traits[HUMANOID HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT
        INFRAVISIBLE]
    Acolyte "acolyte" Human White (5, 12, 10, 20, 0, 8) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6, Magic ClericSpell 0 d 0] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT
        INFRAVISIBLE]
    Hunter "hunter" Human White (5, 12, 10, 10, -7, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 4] made[0 NEVER_RANDOM] resists[] conveys[] traits[HUMANOID
        SEE_INVISIBLE CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT INFRAVISION
        INFRAVISIBLE]
    Thug "thug" Human White (5, 12, 10, 10, -3, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6, Weapon Physical 1 d 6] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG GREEDY COLLECT
        INFRAVISIBLE]
    Ninja "ninja" Human White (5, 12, 10, 10, 3, 7) (1450, 400, Humanoid, Medium)
        attacks[Weapon Physical 1 d 8, Weapon Physical 1 d 8] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN HOSTILE STRONG COLLECT
        INFRAVISIBLE]
    Roshi "roshi" Human White (5, 12, 10, 10, 3, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 8, Weapon Physical 1 d 8] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT
        INFRAVISIBLE]
    Guide "guide" Human White (5, 12, 10, 20, 0, 8) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6, Magic WizardSpell 0 d 0] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT MAGIC
        INFRAVISIBLE]
    Warrior "warrior" Human White (5, 12, 10, 10, 1, 7) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 8, Weapon Physical 1 d 8] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN FEMALE PEACEFUL STRONG COLLECT
        INFRAVISIBLE]
    Apprentice "apprentice" Human White (5, 12, 10, 30, 0, 8) (1450, 400, Guardian, Medium)
        attacks[Weapon Physical 1 d 6, Magic WizardSpell 0 d 0] made[0 NEVER_RANDOM] resists[]
        conveys[] traits[HUMANOID CARNIVORE HERBIVORE NO_POLY HUMAN PEACEFUL STRONG COLLECT MAGIC
        INFRAVISIBLE]
}
