//! The values of the options. Most fields have the name that the player knows them by.

use super::highlights::{Emphasis, Highlight};
use super::patterns::Rules;
use super::status_rules::StatusRules;
use crate::prelude::*;

#[doc(alias = "flags", alias = "iflags")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Options {
    pub debug_mode: bool,
    pub explore_mode: bool,
    pub accessiblemsg: bool,
    pub acoustics: bool,
    pub altmeta: bool,
    pub autodescribe: bool,
    pub autodig: bool,
    pub autoopen: bool,
    #[doc(alias = "pickup")]
    pub autopickup: bool,
    pub autoquiver: bool,
    pub bgcolors: bool,
    /// The options file has said whether backgrounds are to be coloured.
    pub bgcolors_decided: bool,
    pub checkpoint: bool,
    pub bones: bool,
    /// Whether the short menu explains each option.
    pub explained: bool,
    #[doc(alias = "uroleplay.blind")]
    pub born_blind: bool,
    #[doc(alias = "uroleplay.deaf")]
    pub born_deaf: bool,
    pub cmdassist: bool,
    #[doc(alias = "use_color")]
    pub color: bool,
    pub confirm: bool,
    pub customcolors: bool,
    pub customsymbols: bool,
    pub dark_room: bool,
    pub debug_hunger: bool,
    pub debug_mongen: bool,
    pub debug_overwrite_stairs: bool,
    #[doc(alias = "nopick_dropped")]
    pub dropped_nopick: bool,
    pub extmenu: bool,
    pub fireassist: bool,
    #[doc(alias = "invlet_constant")]
    pub fixinv: bool,
    pub force_invmenu: bool,
    #[doc(alias = "goldX")]
    pub gold_x: bool,
    pub help: bool,
    pub hilite_pet: bool,
    pub hilite_pile: bool,
    pub hitpointbar: bool,
    pub implicit_uncursed: bool,
    pub legacy: bool,
    pub lit_corridor: bool,
    pub lootabc: bool,
    pub mention_decor: bool,
    #[doc(alias = "glyph_updates")]
    pub mention_map: bool,
    pub mention_walls: bool,
    pub menu_overlay: bool,
    pub menu_tab_sep: bool,
    #[doc(alias = "use_menu_color")]
    pub menucolors: bool,
    pub mon_movement: bool,
    #[doc(alias = "mon_polycontrol")]
    pub monpolycontrol: bool,
    #[doc(alias = "mon_telecontrol")]
    pub montelecontrol: bool,
    pub nudist: bool,
    pub pauper: bool,
    pub pickup_stolen: bool,
    pub pickup_thrown: bool,
    pub pushweapon: bool,
    pub query_menu: bool,
    pub quick_farsight: bool,
    pub reroll: bool,
    pub rest_on_space: bool,
    #[doc(alias = "safe_dog")]
    pub safe_pet: bool,
    pub safe_wait: bool,
    pub showdamage: bool,
    pub showexp: bool,
    pub showrace: bool,
    pub showvers: bool,
    pub sortpack: bool,
    pub sparkle: bool,
    #[doc(alias = "mon_notices")]
    pub spot_monsters: bool,
    pub standout: bool,
    pub status_updates: bool,
    pub time: bool,
    pub tips: bool,
    pub tombstone: bool,
    pub toptenwin: bool,
    #[doc(alias = "travelcmd")]
    pub travel: bool,
    pub tutorial: bool,
    /// The options file has said whether there is to be a tutorial.
    pub tutorial_decided: bool,
    pub use_darkgray: bool,
    pub use_inverse: bool,
    pub verbose: bool,
    #[doc(alias = "getloc_usemenu")]
    pub whatis_menu: bool,
    #[doc(alias = "getloc_moveskip")]
    pub whatis_moveskip: bool,
    pub wizmgender: bool,
    pub wizweight: bool,
    pub autounlock: AutoUnlock,
    pub paranoia: Paranoia,
    pub menu_style: MenuStyle,
    pub menu_headings: Highlight,
    pub menu_symbols: MenuSymbols,
    pub invert_mode: InvertMode,
    #[doc(alias = "wc2_petattr")]
    pub pet_emphasis: Emphasis,
    /// Whether what matches is always picked up, or never.
    #[doc(alias = "apelist")]
    pub pickup_exceptions: Rules<bool>,
    pub menu_colors: Rules<Highlight>,
    pub message_types: Rules<MessageType>,
    /// The conditions that the status line shows.
    pub conditions: Conditions,
    /// Whether their menu is sorted by urgency.
    pub conditions_ranked: bool,
    #[doc(alias = "hilite_delta")]
    pub status_highlight_turns: i32,
    pub status_rules: StatusRules,
    pub version_parts: VersionParts,
    pub scores: ScoreList,
    pub crash_email: Option<String>,
    pub crash_name: Option<String>,
    pub crash_url_length: i32,
    /// The commands whose names complete themselves if they did not, and the other way about.
    pub changed_completions: Vec<Command>,
    pub sortloot: SortLoot,
    /// The letter of the order of the discoveries list: `o`, `s`, `c` or `a`.
    #[doc(alias = "discosort")]
    pub sort_discoveries: char,
    /// The order of the list of the vanquished, by C's number for it.
    pub sort_vanquished: usize,
    #[doc(alias = "inv_order")]
    pub pack_order: Vec<ObjectClass>,
    /// What autopickup takes. With none listed it takes everything.
    pub pickup_types: Vec<ObjectClass>,
    pub pickup_burden: Encumbrance,
    pub pile_limit: i32,
    #[doc(alias = "pl_fruit")]
    pub fruit: String,
    pub catname: String,
    pub dogname: String,
    pub horsename: String,
    /// `c`, `d`, `h`, or `n` for no pet.
    #[doc(alias = "preferred_pet")]
    pub pet_type: Option<char>,
    pub message_history: usize,
    /// The letter of the way in which old messages are shown: `s`, `c`, `f` or `r`.
    pub message_window: char,
    /// How each part of the final disclosure is offered, in the order `iavgco`.
    pub disclose: [char; 6],
    /// The value of `number_pad`, from -1 to 4.
    pub number_pad: i32,
    /// The letter of the way in which positions are given: `n`, `c`, `f`, `m` or `s`.
    pub whatis_coord: char,
    /// The letter of the limit on squares to cycle through: `n`, `v` or `a`.
    pub whatis_filter: char,
    pub runmode: RunMode,
    /// Two or three.
    pub status_lines: i32,
    pub graphics: Graphics,
    pub rogue_graphics: Graphics,
    /// Gold was drawn as a blank when that was last checked, so the status line uses `$`.
    #[doc(alias = "invis_goldsym")]
    pub gold_is_blank: bool,
    /// The characters that looking takes for warnings. They are drawn as digits all the same.
    #[doc(alias = "warnsyms")]
    pub warnings: [char; 6],
    /// The player's own keys in menus, each with the usual key of its command.
    pub menu_keys: Vec<(char, char)>,
    /// The version up to which alerts about new features are not wanted.
    pub suppress_alert: Option<[u8; 3]>,
    /// The keys that the player has given a command, or none.
    pub bindings: Vec<(char, Option<Command>)>,
    /// The flags without effect that have been moved from their defaults.
    pub toggled: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            debug_mode: false,
            explore_mode: false,
            accessiblemsg: false,
            acoustics: true,
            altmeta: false,
            autodescribe: true,
            autodig: false,
            autoopen: true,
            autopickup: false,
            autoquiver: false,
            bgcolors: true,
            bgcolors_decided: false,
            checkpoint: true,
            bones: true,
            explained: false,
            born_blind: false,
            born_deaf: false,
            cmdassist: true,
            color: true,
            confirm: true,
            customcolors: true,
            customsymbols: true,
            dark_room: true,
            debug_hunger: false,
            debug_mongen: false,
            debug_overwrite_stairs: false,
            dropped_nopick: true,
            extmenu: false,
            fireassist: true,
            fixinv: true,
            force_invmenu: false,
            gold_x: false,
            help: true,
            hilite_pet: false,
            hilite_pile: false,
            hitpointbar: false,
            implicit_uncursed: true,
            legacy: true,
            lit_corridor: false,
            lootabc: false,
            mention_decor: false,
            mention_map: false,
            mention_walls: false,
            menu_overlay: true,
            menu_tab_sep: false,
            menucolors: false,
            mon_movement: false,
            monpolycontrol: false,
            montelecontrol: false,
            nudist: false,
            pauper: false,
            pickup_stolen: true,
            pickup_thrown: true,
            pushweapon: false,
            query_menu: false,
            quick_farsight: false,
            reroll: false,
            rest_on_space: false,
            safe_pet: true,
            safe_wait: true,
            showdamage: false,
            showexp: false,
            showrace: false,
            showvers: false,
            sortpack: true,
            sparkle: true,
            spot_monsters: false,
            standout: false,
            status_updates: true,
            time: false,
            tips: true,
            tombstone: true,
            toptenwin: false,
            travel: true,
            tutorial: true,
            tutorial_decided: false,
            use_darkgray: true,
            use_inverse: true,
            verbose: true,
            whatis_menu: false,
            whatis_moveskip: false,
            wizmgender: false,
            wizweight: false,
            autounlock: AutoUnlock::APPLY_KEY,
            paranoia: Paranoia::PRAY | Paranoia::SWIM | Paranoia::TRAP,
            menu_style: MenuStyle::Full,
            menu_headings: Highlight::colorless(Emphasis::Inverse),
            menu_symbols: MenuSymbols::Conditional,
            invert_mode: InvertMode::OffOnly,
            pet_emphasis: Emphasis::Inverse,
            pickup_exceptions: Rules::NONE,
            menu_colors: Rules::NONE,
            message_types: Rules::NONE,
            conditions: Conditions::usual(),
            conditions_ranked: false,
            status_highlight_turns: 0,
            status_rules: StatusRules::default(),
            version_parts: VersionParts::NUMBER,
            scores: ScoreList { top: 3, around: 2, own: false },
            crash_email: None,
            crash_name: None,
            crash_url_length: -1,
            changed_completions: Vec::new(),
            sortloot: SortLoot::Loot,
            sort_discoveries: 'o',
            sort_vanquished: 0,
            pack_order: Self::DEFAULT_PACK_ORDER.to_vec(),
            pickup_types: Vec::new(),
            pickup_burden: Encumbrance::Stressed,
            pile_limit: Self::DEFAULT_PILE_LIMIT,
            fruit: "slime mold".to_owned(),
            catname: String::new(),
            dogname: String::new(),
            horsename: String::new(),
            pet_type: None,
            message_history: 20,
            message_window: 's',
            disclose: ['n'; 6],
            number_pad: 0,
            whatis_coord: 'n',
            whatis_filter: 'n',
            runmode: RunMode::Run,
            status_lines: 2,
            graphics: Graphics::default(),
            rogue_graphics: Graphics::default(),
            gold_is_blank: false,
            warnings: Self::WARNINGS,
            menu_keys: Vec::new(),
            suppress_alert: None,
            bindings: Vec::new(),
            toggled: Vec::new(),
        }
    }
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

indexed_enum! {
    /// Where menus show the symbols of objects. The last two use entries if there are no headings.
    #[doc(alias = "menuobjsyms")]
    pub(crate) enum MenuSymbols { None, Headers, Entries, Both, Conditional, OneOrOther }
}

indexed_enum! {
    /// What a change to a whole menu may do to an entry that is marked as special.
    #[doc(alias = "menuinvertmode")]
    pub(crate) enum InvertMode { Anything, OffOnly, Nothing }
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

indexed_enum! {
    pub(crate) enum MenuStyle { Traditional, Combination, Full, Partial }
}

indexed_enum! {
    pub(crate) enum SortLoot { None, Loot, Full }
}

indexed_enum! {
    /// How often the map is drawn during a run.
    pub(crate) enum RunMode { Teleport, Run, Walk, Crawl }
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
