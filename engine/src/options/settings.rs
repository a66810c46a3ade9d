//! The values of the options. Most fields have the name that the player knows them by.

use super::highlights::{Emphasis, Highlight};
use super::patterns::Rules;
use super::status_rules::StatusRules;
use crate::prelude::*;

/// Declares [`Options`], with the default of each field beside it.
macro_rules! options {
    ($($(#[$meta:meta])* $field:ident: $type:ty = $default:expr,)+) => {
        #[doc(alias = "flags", alias = "iflags")]
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub(crate) struct Options { $($(#[$meta])* pub $field: $type,)+ }

        impl Default for Options {
            fn default() -> Self {
                Self { $($field: $default,)+ }
            }
        }
    };
}

options! {
    debug_mode: bool = false,
    explore_mode: bool = false,
    /// What the game said against its options file.
    complaints: Vec<String> = Vec::new(),
    accessiblemsg: bool = false,
    acoustics: bool = true,
    altmeta: bool = false,
    autodescribe: bool = true,
    autodig: bool = false,
    autoopen: bool = true,
    #[doc(alias = "pickup")]
    autopickup: bool = false,
    autoquiver: bool = false,
    bgcolors: bool = true,
    /// The options file has said whether backgrounds are to be coloured.
    bgcolors_decided: bool = false,
    checkpoint: bool = true,
    bones: bool = true,
    /// Whether the short menu explains each option.
    explained: bool = false,
    #[doc(alias = "uroleplay.blind")]
    born_blind: bool = false,
    #[doc(alias = "uroleplay.deaf")]
    born_deaf: bool = false,
    cmdassist: bool = true,
    #[doc(alias = "use_color")]
    color: bool = true,
    confirm: bool = true,
    customcolors: bool = true,
    customsymbols: bool = true,
    dark_room: bool = true,
    debug_hunger: bool = false,
    debug_mongen: bool = false,
    debug_overwrite_stairs: bool = false,
    #[doc(alias = "nopick_dropped")]
    dropped_nopick: bool = true,
    extmenu: bool = false,
    fireassist: bool = true,
    #[doc(alias = "invlet_constant")]
    fixinv: bool = true,
    force_invmenu: bool = false,
    #[doc(alias = "goldX")]
    gold_x: bool = false,
    help: bool = true,
    hilite_pet: bool = false,
    hilite_pile: bool = false,
    hitpointbar: bool = false,
    implicit_uncursed: bool = true,
    legacy: bool = true,
    lit_corridor: bool = false,
    lootabc: bool = false,
    mention_decor: bool = false,
    #[doc(alias = "glyph_updates")]
    mention_map: bool = false,
    mention_walls: bool = false,
    menu_overlay: bool = true,
    menu_tab_sep: bool = false,
    #[doc(alias = "use_menu_color")]
    menucolors: bool = false,
    mon_movement: bool = false,
    #[doc(alias = "mon_polycontrol")]
    monpolycontrol: bool = false,
    #[doc(alias = "mon_telecontrol")]
    montelecontrol: bool = false,
    nudist: bool = false,
    pauper: bool = false,
    pickup_stolen: bool = true,
    pickup_thrown: bool = true,
    pushweapon: bool = false,
    query_menu: bool = false,
    quick_farsight: bool = false,
    reroll: bool = false,
    rest_on_space: bool = false,
    #[doc(alias = "safe_dog")]
    safe_pet: bool = true,
    safe_wait: bool = true,
    showdamage: bool = false,
    showexp: bool = false,
    showrace: bool = false,
    showvers: bool = false,
    sortpack: bool = true,
    sparkle: bool = true,
    #[doc(alias = "mon_notices")]
    spot_monsters: bool = false,
    standout: bool = false,
    status_updates: bool = true,
    time: bool = false,
    tips: bool = true,
    tombstone: bool = true,
    toptenwin: bool = false,
    #[doc(alias = "travelcmd")]
    travel: bool = true,
    tutorial: bool = true,
    /// The options file has said whether there is to be a tutorial.
    tutorial_decided: bool = false,
    use_darkgray: bool = true,
    use_inverse: bool = true,
    verbose: bool = true,
    #[doc(alias = "getloc_usemenu")]
    whatis_menu: bool = false,
    #[doc(alias = "getloc_moveskip")]
    whatis_moveskip: bool = false,
    wizmgender: bool = false,
    wizweight: bool = false,
    autounlock: AutoUnlock = AutoUnlock::APPLY_KEY,
    paranoia: Paranoia = Paranoia::PRAY | Paranoia::SWIM | Paranoia::TRAP,
    menu_style: MenuStyle = MenuStyle::Full,
    menu_headings: Highlight = Highlight::colorless(Emphasis::Inverse),
    menu_symbols: MenuSymbols = MenuSymbols::Conditional,
    invert_mode: InvertMode = InvertMode::OffOnly,
    #[doc(alias = "wc2_petattr")]
    pet_emphasis: Emphasis = Emphasis::Inverse,
    /// Whether what matches is always picked up, or never.
    #[doc(alias = "apelist")]
    pickup_exceptions: Rules<bool> = Rules::NONE,
    menu_colors: Rules<Highlight> = Rules::NONE,
    message_types: Rules<MessageType> = Rules::NONE,
    /// The conditions that the status line shows.
    conditions: Conditions = Conditions::usual(),
    /// Whether their menu is sorted by urgency.
    conditions_ranked: bool = false,
    #[doc(alias = "hilite_delta")]
    status_highlight_turns: i32 = 0,
    status_rules: StatusRules = StatusRules::default(),
    version_parts: VersionParts = VersionParts::NUMBER,
    scores: ScoreList = ScoreList { top: 3, around: 2, own: false },
    crash_email: Option<String> = None,
    crash_name: Option<String> = None,
    crash_url_length: i32 = -1,
    /// The commands whose names complete themselves if they did not, and the other way about.
    changed_completions: Vec<Command> = Vec::new(),
    sortloot: SortLoot = SortLoot::Loot,
    discovery_order: DiscoveryOrder = DiscoveryOrder::Found,
    species_order: SpeciesOrder = SpeciesOrder::Level,
    #[doc(alias = "inv_order")]
    pack_order: Vec<ObjectClass> = Self::DEFAULT_PACK_ORDER.to_vec(),
    /// What autopickup takes. With none listed it takes everything.
    pickup_types: Vec<ObjectClass> = Vec::new(),
    pickup_burden: Encumbrance = Encumbrance::Stressed,
    pile_limit: i32 = Self::DEFAULT_PILE_LIMIT,
    #[doc(alias = "pl_fruit")]
    fruit: String = "slime mold".to_owned(),
    catname: String = String::new(),
    dogname: String = String::new(),
    horsename: String = String::new(),
    pet_type: PetType = PetType::Random,
    message_history: usize = 20,
    history_style: HistoryStyle = HistoryStyle::Single,
    disclose: Table<Disclosure, Manner> = Table::from_fn(|_| Manner::AskNo),
    number_pad: NumberPad = NumberPad::Off,
    whatis_coord: Coordinates = Coordinates::None,
    whatis_filter: TargetFilter = TargetFilter::None,
    runmode: RunMode = RunMode::Run,
    /// Two or three.
    status_lines: i32 = 2,
    graphics: Graphics = Graphics::default(),
    rogue_graphics: Graphics = Graphics::default(),
    /// Gold was drawn as a blank when that was last checked, so the status line uses `$`.
    #[doc(alias = "invis_goldsym")]
    gold_is_blank: bool = false,
    /// The characters that looking takes for warnings. They are drawn as digits all the same.
    #[doc(alias = "warnsyms")]
    warnings: [char; 6] = Self::WARNINGS,
    /// The player's own keys in menus, each with the usual key of its command.
    menu_keys: Vec<(char, char)> = Vec::new(),
    /// The version up to which alerts about new features are not wanted.
    suppress_alert: Option<[u8; 3]> = None,
    /// The keys that the player has given a command, or none.
    bindings: Vec<(char, Option<Command>)> = Vec::new(),
    prompt_keys: Vec<(PromptKey, char)> = Vec::new(),
    /// Only the short menu clears this, so the full one redraws the map every time until then.
    #[doc(alias = "opt_reset_customcolors")]
    customs_changed: bool = false,
    /// The flags without effect that have been moved from their defaults.
    toggled: Vec<String> = Vec::new(),
}

impl Options {
    pub(super) const DEFAULT_PACK_ORDER: [ObjectClass; 15] = {
        use ObjectClass::*;
        [
            Coin, Amulet, Weapon, Armor, Food, Scroll, Spellbook, Potion, Ring, Wand, Tool, Gem,
            Rock, Ball, Chain,
        ]
    };
    pub(super) const DEFAULT_PILE_LIMIT: i32 = 5;
    pub(crate) const WARNINGS: [char; 6] = ['0', '1', '2', '3', '4', '5'];

    /// What stands between two columns of a menu.
    pub(crate) fn column_gap(&self) -> char {
        if self.menu_tab_sep { '\t' } else { ' ' }
    }

    pub(super) fn set_pet_emphasis(&mut self, emphasis: Emphasis) {
        (self.pet_emphasis, self.hilite_pet) = (emphasis, emphasis != Emphasis::None);
    }

    /// The version as the status line gives it. The reference build knows no branch.
    #[doc(alias = "status_version")]
    pub(crate) fn version_label(&self) -> &'static str {
        let has = |part| self.version_parts.contains(part);
        match (has(VersionParts::NAME), has(VersionParts::NUMBER)) {
            (true, true) => "nethack 3.7.0-132",
            (true, false) => "nethack",
            (false, _) => "3.7.0-132",
        }
    }
}

/// Which entries of the score list are shown at the end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ScoreList {
    pub top: i32,
    pub around: i32,
    pub own: bool,
}

impl ScoreList {
    pub(crate) fn is_wanted(self) -> bool {
        self != Self::default()
    }
}

flags! {
    #[doc(alias = "versinfo")]
    pub(crate) struct VersionParts: u8 {
        const NUMBER = 1;
        const NAME = 2;
        const BRANCH = 4;
    }
}

flags! {
    /// The actions that ask for a stronger confirmation.
    #[doc(alias = "paranoia_bits")]
    pub(crate) struct Paranoia: u16 {
        const CONFIRM = 0x1;
        const QUIT = 0x2;
        const DIE = 0x4;
        const BONES = 0x8;
        const HIT = 0x10;
        const PRAY = 0x20;
        const REMOVE = 0x40;
        const BREAK_WAND = 0x80;
        const WERE_CHANGE = 0x100;
        const EATING = 0x200;
        const SWIM = 0x400;
        const TRAP = 0x800;
        const AUTO_ALL = 0x1000;
    }
}

flags! {
    /// What to try on meeting a lock.
    pub(crate) struct AutoUnlock: u8 {
        const UNTRAP = 1;
        const APPLY_KEY = 2;
        const KICK = 4;
        const FORCE = 8;
    }
}

impl State {
    #[doc(alias = "wizard")]
    pub(crate) fn debug_mode(&self) -> bool {
        self.options.debug_mode
    }

    #[doc(alias = "discover")]
    pub(crate) fn explore_mode(&self) -> bool {
        self.options.explore_mode
    }

    pub(crate) fn paranoid(&self, about: Paranoia) -> bool {
        self.options.paranoia.intersects(about)
    }
}
