//! The commands, with their names, default keys and descriptions.

use crate::prelude::*;

const NONE: char = '\0';

/// The key that a character gives with Alt held.
pub(super) const fn meta(key: char) -> char {
    (key as u8 | 0x80) as char
}

flags! {
    pub(super) struct Traits: u16 {
        /// It works while the hero is buried.
        const BURIED = 0x1;
        /// It is about the program, not the game.
        const GENERAL = 0x2;
        /// It takes the `m` prefix.
        const MENU = 0x4;
        /// It takes the `g`, `G` and `F` prefixes.
        const STEP = 0x8;
        const COMPLETES = 0x10;
        const DEBUG = 0x20;
        const PREFIX = 0x40;
        const MOVEMENT = 0x80;
        /// It can only be queued by the game.
        const INTERNAL = 0x100;
    }
}

struct CommandData {
    name: &'static str,
    key: char,
    traits: Traits,
    description: &'static str,
}

macro_rules! commands {
    ($($command:ident $name:literal $key:expr, [$($trait:ident)*] $description:literal;)+) => {
        indexed_enum! {
            /// A command, under the name that follows `#`.
            #[doc(alias = "extcmdlist")]
            pub(crate) enum Command { $($command),+ }
        }

        const COMMANDS: &[CommandData] = &[$(CommandData {
            name: $name,
            key: $key,
            traits: Traits::empty()$(.union(Traits::$trait))*,
            description: $description,
        }),+];
    };
}

commands! {
    Extended "#" '#', [BURIED GENERAL MENU] "enter and perform an extended command";
    DumpMap "dumpmap" NONE, [BURIED COMPLETES DEBUG] "dump raw map typ grid to file";
    DumpObj "dumpobj" NONE, [BURIED COMPLETES DEBUG] "dump floor objects in fobj iteration order";
    DumpSnap "dumpsnap" NONE, [BURIED COMPLETES DEBUG] "append JSON level checkpoint snapshot";
    ListCommands "?" meta('?'), [BURIED COMPLETES GENERAL MENU] "list all extended commands";
    Adjust "adjust" meta('a'), [BURIED COMPLETES] "adjust inventory letters";
    Annotate "annotate" meta('A'), [BURIED COMPLETES GENERAL] "name current level";
    Apply "apply" 'a', [MENU] "apply (use) a tool (pick-axe, key, lamp...)";
    Attributes "attributes" control('x'), [BURIED] "show your attributes";
    Autopickup "autopickup" '@', [BURIED] "toggle the 'autopickup' option on/off";
    BugReport "bugreport" NONE, [GENERAL] "file a bug report";
    Call "call" 'C', [BURIED] "name a monster, specific object, or type of object";
    Cast "cast" 'Z', [BURIED] "zap (cast) a spell";
    Chat "chat" meta('c'), [BURIED COMPLETES] "talk to someone";
    Chronicle "chronicle" NONE, [BURIED COMPLETES GENERAL] "show journal of major events";
    Close "close" 'c', [] "close a door";
    Conduct "conduct" meta('C'), [BURIED COMPLETES GENERAL] "list voluntary challenges you have maintained";
    DebugFuzzer "debugfuzzer" NONE, [BURIED DEBUG] "start the fuzz tester";
    Dip "dip" meta('d'), [COMPLETES MENU] "dip an object into something";
    Down "down" '>', [MENU] "go down a staircase";
    Drop "drop" 'd', [] "drop an item";
    DropType "droptype" 'D', [] "drop specific item types";
    Eat "eat" 'e', [MENU] "eat something";
    Engrave "engrave" 'E', [] "engrave writing on the floor";
    Enhance "enhance" meta('e'), [BURIED COMPLETES] "advance or check weapon and spell skills";
    ExploreMode "exploremode" meta('X'), [BURIED GENERAL] "enter explore (discovery) mode";
    Fight "fight" 'F', [PREFIX] "prefix: force fight even if you don't see a monster";
    Fire "fire" 'f', [] "fire ammunition from quiver";
    Force "force" meta('f'), [COMPLETES] "force a lock";
    Genocided "genocided" meta('g'), [BURIED COMPLETES GENERAL MENU] "list monsters that have been genocided or become extinct";
    Glance "glance" ';', [BURIED GENERAL] "show what type of thing a map symbol corresponds to";
    Help "help" '?', [BURIED GENERAL] "give a help message";
    HereCmdMenu "herecmdmenu" NONE, [BURIED COMPLETES GENERAL] "show menu of commands you can do here";
    History "history" 'V', [BURIED GENERAL] "show long version and game history";
    Inventory "inventory" 'i', [BURIED] "show your inventory";
    InventType "inventtype" 'I', [BURIED] "show inventory of one specific item class";
    Invoke "invoke" meta('i'), [BURIED COMPLETES] "invoke an object's special powers";
    Jump "jump" meta('j'), [COMPLETES] "jump to another location";
    Kick "kick" control('d'), [] "kick something";
    Known "known" '\\', [BURIED GENERAL MENU] "show what object types have been discovered";
    KnownClass "knownclass" '`', [BURIED GENERAL MENU] "show discovered types for one class of objects";
    LevelChange "levelchange" NONE, [BURIED COMPLETES DEBUG] "change experience level";
    LightSources "lightsources" NONE, [BURIED COMPLETES DEBUG] "show mobile light sources";
    Look "look" ':', [BURIED] "look at what is here";
    LookAround "lookaround" NONE, [BURIED GENERAL] "describe what you can see";
    Loot "loot" meta('l'), [COMPLETES MENU] "loot a box on the floor";
    MigrateMons "migratemons" NONE, [BURIED COMPLETES DEBUG] "show migrating monsters and migrate N random ones";
    Monster "monster" meta('m'), [BURIED COMPLETES] "use monster's special ability";
    Name "name" meta('n'), [BURIED COMPLETES] "same as call; name a monster or object or object type";
    Offer "offer" meta('o'), [COMPLETES MENU] "offer a sacrifice to the gods";
    Open "open" 'o', [] "open a door";
    Options "options" 'O', [BURIED GENERAL MENU] "show option settings";
    OptionsFull "optionsfull" NONE, [BURIED GENERAL MENU] "show all option settings, possibly change them";
    Overview "overview" control('o'), [BURIED COMPLETES GENERAL MENU] "show a summary of the explored dungeon";
    Panic "panic" NONE, [BURIED COMPLETES DEBUG] "test panic routine (fatal to game)";
    Pay "pay" 'p', [MENU] "pay your shopping bill";
    PermInv "perminv" '|', [BURIED GENERAL] "scroll persistent inventory display";
    Pickup "pickup" ',', [MENU] "pick up things at the current location";
    PolySelf "polyself" NONE, [BURIED COMPLETES DEBUG] "polymorph self";
    Pray "pray" meta('p'), [BURIED COMPLETES] "pray to the gods for help";
    PrevMsg "prevmsg" control('p'), [BURIED GENERAL] "view recent game messages";
    PutOn "puton" 'P', [] "put on an accessory (ring, amulet, etc)";
    Quaff "quaff" 'q', [MENU] "quaff (drink) something";
    Quit "quit" NONE, [BURIED COMPLETES GENERAL] "exit without saving current game";
    Quiver "quiver" 'Q', [] "select ammunition for quiver";
    Read "read" 'r', [] "read a scroll or spellbook";
    Redraw "redraw" control('r'), [BURIED GENERAL] "redraw screen";
    Remove "remove" 'R', [] "remove an accessory (ring, amulet, etc)";
    Repeat "repeat" control('a'), [BURIED GENERAL] "repeat a previous command";
    ReqMenu "reqmenu" 'm', [PREFIX] "prefix: request menu or modify command";
    Retravel "retravel" control('_'), [] "travel to previously selected travel location";
    Ride "ride" meta('R'), [COMPLETES] "mount or dismount a saddled steed";
    Rub "rub" meta('r'), [COMPLETES] "rub a lamp or a stone";
    Run "run" 'G', [PREFIX] "prefix: run until something interesting is seen";
    Rush "rush" 'g', [PREFIX] "prefix: rush until something interesting is seen";
    Save "save" 'S', [BURIED GENERAL] "save the game and exit";
    SaveOptions "saveoptions" NONE, [BURIED GENERAL] "save the game configuration";
    Search "search" 's', [BURIED MENU] "search for traps and secret doors";
    SeeAll "seeall" '*', [BURIED MENU] "show all equipment in use";
    SeeAmulet "seeamulet" '"', [BURIED MENU] "show the amulet currently worn";
    SeeArmor "seearmor" '[', [BURIED MENU] "show the armor currently worn";
    SeeRings "seerings" '=', [BURIED MENU] "show the ring(s) currently worn";
    SeeTools "seetools" '(', [BURIED MENU] "show the tools currently in use";
    SeeWeapon "seeweapon" ')', [BURIED MENU] "show the weapon currently wielded";
    Shell "shell" '!', [BURIED GENERAL] "leave game to enter a sub-shell ('exit' to come back)";
    ShowGold "showgold" '$', [BURIED MENU] "show gold, possibly shop credit or debt";
    ShowSpells "showspells" '+', [BURIED] "list and reorder known spells";
    ShowTrap "showtrap" '^', [BURIED] "describe an adjacent, discovered trap";
    Sit "sit" meta('s'), [COMPLETES] "sit down";
    Stats "stats" NONE, [BURIED COMPLETES DEBUG] "show memory statistics";
    Suspend "suspend" control('z'), [BURIED GENERAL] "push game to background ('fg' to come back)";
    Swap "swap" 'x', [] "swap wielded and secondary weapons";
    TakeOff "takeoff" 'T', [] "take off one piece of armor";
    TakeOffAll "takeoffall" 'A', [] "remove all armor";
    Teleport "teleport" control('t'), [BURIED MENU] "teleport around the level";
    Terrain "terrain" '\x7f', [BURIED COMPLETES] "view map without monsters or objects obstructing it";
    ThereCmdMenu "therecmdmenu" NONE, [COMPLETES GENERAL] "menu of commands you can do from here to adjacent spot";
    Throw "throw" 't', [] "throw something";
    Timeout "timeout" NONE, [BURIED COMPLETES DEBUG] "look at timeout queue and hero's timed intrinsics";
    Tip "tip" meta('T'), [COMPLETES MENU] "empty a container";
    Travel "travel" '_', [MENU] "travel to a specific location on the map";
    Turn "turn" meta('t'), [BURIED COMPLETES] "turn undead away";
    TwoWeapon "twoweapon" 'X', [] "toggle two-weapon combat";
    Untrap "untrap" meta('u'), [COMPLETES] "untrap something";
    Up "up" '<', [MENU] "go up a staircase";
    Vanquished "vanquished" meta('V'), [BURIED COMPLETES GENERAL MENU] "list vanquished monsters";
    Version "version" meta('v'), [BURIED COMPLETES GENERAL] "list compile time options for this version of NetHack";
    VersionShort "versionshort" 'v', [BURIED GENERAL] "show version and date+time program was built";
    Vision "vision" NONE, [BURIED COMPLETES DEBUG] "show vision array";
    Wait "wait" '.', [BURIED MENU] "rest one move while doing nothing";
    Wear "wear" 'W', [] "wear a piece of armor";
    WhatDoes "whatdoes" '&', [BURIED] "tell what a command does";
    WhatIs "whatis" '/', [BURIED GENERAL] "show what type of thing a symbol corresponds to";
    Wield "wield" 'w', [] "wield (put in use) a weapon";
    Wipe "wipe" meta('w'), [COMPLETES] "wipe off your face";
    WizBorn "wizborn" NONE, [BURIED DEBUG] "show stats of monsters created";
    WizBury "wizbury" NONE, [BURIED COMPLETES DEBUG] "bury objs under and around you";
    WizCast "wizcast" NONE, [BURIED DEBUG] "cast any spell";
    WizCustom "wizcustom" NONE, [BURIED DEBUG] "show customized glyphs";
    WizDetect "wizdetect" control('e'), [BURIED DEBUG] "reveal hidden things within a small radius";
    WizDispMacros "wizdispmacros" NONE, [BURIED COMPLETES DEBUG] "validate the display macro ranges";
    WizFlipLevel "wizfliplevel" NONE, [BURIED DEBUG] "flip the level";
    WizGenesis "wizgenesis" control('g'), [BURIED DEBUG] "create a monster";
    WizIdentify "wizidentify" control('i'), [BURIED DEBUG] "identify all items in inventory";
    WizIntrinsic "wizintrinsic" NONE, [BURIED COMPLETES DEBUG] "set an intrinsic";
    WizKill "wizkill" NONE, [BURIED COMPLETES DEBUG MENU] "slay a monster";
    WizLevelPort "wizlevelport" control('v'), [BURIED DEBUG MENU] "teleport to another level";
    WizLoadDes "wizloaddes" NONE, [BURIED DEBUG] "load and execute a des-file lua script";
    WizLoadLua "wizloadlua" NONE, [BURIED DEBUG] "load and execute a lua script";
    WizMakeMap "wizmakemap" NONE, [BURIED DEBUG] "recreate the current level";
    WizMap "wizmap" control('f'), [BURIED DEBUG] "map the level";
    WizMonDiff "wizmondiff" NONE, [BURIED COMPLETES DEBUG] "validate the difficulty ratings of monsters";
    WizRumorCheck "wizrumorcheck" NONE, [BURIED COMPLETES DEBUG] "verify rumor boundaries";
    WizSeenv "wizseenv" NONE, [BURIED COMPLETES DEBUG] "show map locations' seen vectors";
    WizSmell "wizsmell" NONE, [BURIED COMPLETES DEBUG] "smell monster";
    WizTelekinesis "wiztelekinesis" NONE, [BURIED COMPLETES DEBUG] "telekinesis";
    WizWhere "wizwhere" NONE, [BURIED COMPLETES DEBUG] "show locations of special levels";
    WizWish "wizwish" control('w'), [BURIED DEBUG] "wish for something";
    Wmode "wmode" NONE, [BURIED COMPLETES DEBUG] "show wall modes";
    Zap "zap" 'z', [] "zap a wand";
    MoveWest "movewest" NONE, [MOVEMENT MENU STEP] "move west (screen left)";
    MoveNorthwest "movenorthwest" NONE, [MOVEMENT MENU STEP] "move northwest (screen upper left)";
    MoveNorth "movenorth" NONE, [MOVEMENT MENU STEP] "move north (screen up)";
    MoveNortheast "movenortheast" NONE, [MOVEMENT MENU STEP] "move northeast (screen upper right)";
    MoveEast "moveeast" NONE, [MOVEMENT MENU STEP] "move east (screen right)";
    MoveSoutheast "movesoutheast" NONE, [MOVEMENT MENU STEP] "move southeast (screen lower right)";
    MoveSouth "movesouth" NONE, [MOVEMENT MENU STEP] "move south (screen down)";
    MoveSouthwest "movesouthwest" NONE, [MOVEMENT MENU STEP] "move southwest (screen lower left)";
    RushWest "rushwest" NONE, [MOVEMENT MENU] "rush west (screen left)";
    RushNorthwest "rushnorthwest" NONE, [MOVEMENT MENU] "rush northwest (screen upper left)";
    RushNorth "rushnorth" NONE, [MOVEMENT MENU] "rush north (screen up)";
    RushNortheast "rushnortheast" NONE, [MOVEMENT MENU] "rush northeast (screen upper right)";
    RushEast "rusheast" NONE, [MOVEMENT MENU] "rush east (screen right)";
    RushSoutheast "rushsoutheast" NONE, [MOVEMENT MENU] "rush southeast (screen lower right)";
    RushSouth "rushsouth" NONE, [MOVEMENT MENU] "rush south (screen down)";
    RushSouthwest "rushsouthwest" NONE, [MOVEMENT MENU] "rush southwest (screen lower left)";
    RunWest "runwest" NONE, [MOVEMENT MENU] "run west (screen left)";
    RunNorthwest "runnorthwest" NONE, [MOVEMENT MENU] "run northwest (screen upper left)";
    RunNorth "runnorth" NONE, [MOVEMENT MENU] "run north (screen up)";
    RunNortheast "runnortheast" NONE, [MOVEMENT MENU] "run northeast (screen upper right)";
    RunEast "runeast" NONE, [MOVEMENT MENU] "run east (screen right)";
    RunSoutheast "runsoutheast" NONE, [MOVEMENT MENU] "run southeast (screen lower right)";
    RunSouth "runsouth" NONE, [MOVEMENT MENU] "run south (screen down)";
    RunSouthwest "runsouthwest" NONE, [MOVEMENT MENU] "run southwest (screen lower left)";
    ClickLook "clicklook" NONE, [INTERNAL] "";
    MouseAction "mouseaction" NONE, [INTERNAL] "";
    AltAdjust "altadjust" NONE, [INTERNAL] "";
    AltDip "altdip" NONE, [INTERNAL] "";
    AltTakeOff "alttakeoff" NONE, [INTERNAL] "";
    AltUnwield "altunwield" NONE, [INTERNAL] "";
}

impl Command {
    pub(crate) fn name(self) -> &'static str {
        COMMANDS[self.index()].name
    }

    pub(super) fn description(self) -> &'static str {
        COMMANDS[self.index()].description
    }

    pub(super) fn default_key(self) -> Option<char> {
        Some(COMMANDS[self.index()].key).filter(|&key| key != NONE)
    }

    /// Whether it has any of these traits.
    pub(super) fn is(self, traits: Traits) -> bool {
        COMMANDS[self.index()].traits.intersects(traits)
    }

    /// The command that steps in a direction of the compass.
    pub(crate) fn step(direction: Direction) -> Self {
        Self::MoveWest.turned(direction.compass_index().unwrap_or(0))
    }

    /// From the westward command of a kind of movement, the one for another point of the compass.
    pub(super) fn turned(self, compass_index: usize) -> Self {
        Self::ALL[self.index() + compass_index]
    }

    /// The pace and direction of a movement command.
    pub(crate) fn movement(self) -> Option<(Pace, Direction)> {
        let offset = self.index().checked_sub(Self::MoveWest.index())?;
        let pace = *[Pace::Walk, Pace::Sprint, Pace::Run].get(offset / 8)?;
        Some((pace, Direction::COMPASS[offset % 8]))
    }
}
