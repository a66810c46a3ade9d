//! Every option that NetHack knows, in the order of its menus.

use Kind::*;
use Scope::*;
use Section::*;

use crate::prelude::*;

/// When an option can be set, and whether the menus show it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// It belongs to another interface.
    Hidden,
    /// Only in the options file.
    Start,
    /// The same, but the full menu shows its value.
    Shown,
    Free,
    Debug,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Flag(fn(&Options) -> bool, fn(&mut Options, bool)),
    /// A flag, with its default, that makes no difference to a game on a tty.
    Inert(bool),
    /// A flag that the engine supports only at its default.
    Fixed(bool),
    Value,
    /// A list that is edited in a menu of its own.
    Other,
}

indexed_enum! {
    /// A part of the short options menu.
    pub(super) enum Section { General, Behavior, Map, Status }
}

#[doc(alias = "allopt")]
pub(super) struct Setting {
    pub name: &'static str,
    pub scope: Scope,
    pub kind: Kind,
    /// Its place and its help in the short menu.
    pub simple: Option<(Section, &'static str)>,
}

const fn setting(name: &'static str, scope: Scope, kind: Kind) -> Setting {
    Setting { name, scope, kind, simple: None }
}

macro_rules! flag {
    ($field:ident) => {
        Flag(|options| options.$field, |options, on| options.$field = on)
    };
}

impl Setting {
    const fn simple(self, section: Section, help: &'static str) -> Self {
        Self { simple: Some((section, help)), ..self }
    }

    /// The option with a name or an alias, or with a start of three letters that no other has.
    pub(super) fn named(text: &str) -> Option<&'static Self> {
        let alias = ALIASES.iter().find(|(alias, _)| alias.eq_ignore_ascii_case(text));
        let text = alias.map_or(text, |(_, name)| name).to_ascii_lowercase();
        let mut matches =
            SETTINGS.iter().filter(|it| it.name.to_ascii_lowercase().starts_with(&text));
        let exact = matches.clone().find(|it| it.name.len() == text.len());
        exact.or_else(|| matches.next().filter(|_| text.len() >= 3 && matches.next().is_none()))
    }
}

const ALIASES: &[(&str, &str)] = &[
    ("character", "role"),
    ("align", "alignment"),
    ("altkeyhandler", "altkeyhandling"),
    ("permablind", "blind"),
    ("colour", "color"),
    ("customcolours", "customcolors"),
    ("permadeaf", "deaf"),
    ("male", "female"),
    ("use_menu_glyphs", "menu_objsyms"),
    ("prayconfirm", "paranoid_confirmation"),
    ("pet", "pettype"),
    ("termcolumns", "term_cols"),
    ("use_truecolour", "use_truecolor"),
];

pub(super) static SETTINGS: &[Setting] = &[
    setting("windowtype", Shown, Value),
    setting("playmode", Shown, Value),
    setting("name", Shown, Value),
    setting("role", Shown, Value),
    setting("race", Shown, Value),
    setting("gender", Shown, Value),
    setting("alignment", Shown, Value),
    setting("accessiblemsg", Free, flag!(accessiblemsg)),
    setting("acoustics", Free, flag!(acoustics)),
    setting("align_message", Hidden, Value),
    setting("align_status", Hidden, Value),
    setting("altkeyhandling", Start, Value),
    setting("altmeta", Free, flag!(altmeta)),
    setting("ascii_map", Hidden, Inert(false)),
    setting("autocompletions", Free, Other),
    setting("autodescribe", Free, flag!(autodescribe)),
    setting("autodig", Free, flag!(autodig))
        .simple(Behavior, "dig if moving and wielding a digging tool"),
    setting("autoopen", Free, flag!(autoopen))
        .simple(Behavior, "walking into a door attempts to open it"),
    setting("autopickup", Free, flag!(autopickup))
        .simple(Behavior, "automatically pick up objects"),
    setting("autopickup exceptions", Free, Other).simple(Behavior, "edit autopickup exceptions"),
    setting("autoquiver", Free, flag!(autoquiver))
        .simple(Behavior, "fill empty quiver automatically when firing"),
    setting("autounlock", Free, Value)
        .simple(Behavior, "action to take when encountering locked door or chest"),
    setting("bgcolors", Free, flag!(bgcolors))
        .simple(Section::Map, "use background color for some map hilighting"),
    setting("bind keys", Free, Other),
    setting("BIOS", Hidden, Inert(false)),
    setting("blind", Start, flag!(born_blind)),
    setting("bones", Start, flag!(bones)),
    setting("boulder", Free, Value),
    setting("catname", Shown, Value),
    setting("checkpoint", Free, flag!(checkpoint)),
    setting("cmdassist", Free, flag!(cmdassist))
        .simple(Behavior, "give help for errors on direction input"),
    setting("color", Free, flag!(color)).simple(Section::Map, "use color in map"),
    setting("confirm", Free, flag!(confirm)),
    setting("crash_email", Free, Value),
    setting("crash_name", Free, Value),
    setting("crash_urlmax", Free, Value),
    setting("customcolors", Free, flag!(customcolors))
        .simple(Section::Map, "use custom colors in map"),
    setting("customsymbols", Free, flag!(customsymbols))
        .simple(Section::Map, "use custom utf8 symbols in map"),
    setting("dark_room", Free, flag!(dark_room)),
    setting("deaf", Start, flag!(born_deaf)),
    setting("debug_hunger", Debug, flag!(debug_hunger)),
    setting("debug_mongen", Debug, flag!(debug_mongen)),
    setting("debug_overwrite_stairs", Debug, flag!(debug_overwrite_stairs)),
    setting("disclose", Free, Value),
    setting("dogname", Shown, Value),
    setting("dropped_nopick", Free, flag!(dropped_nopick))
        .simple(Behavior, "don't autopickup dropped items"),
    setting("dungeon", Start, Value),
    setting("effects", Start, Value),
    setting("eight_bit_tty", Free, Inert(false)),
    setting("extmenu", Free, flag!(extmenu)),
    setting("female", Hidden, Fixed(false)),
    setting("fireassist", Free, flag!(fireassist))
        .simple(Behavior, "fire-command tries to be helpful"),
    setting("fixinv", Free, flag!(fixinv)),
    setting("font_map", Hidden, Value),
    setting("font_menu", Hidden, Value),
    setting("font_message", Hidden, Value),
    setting("font_size_map", Hidden, Value),
    setting("font_size_menu", Hidden, Value),
    setting("font_size_message", Hidden, Value),
    setting("font_size_status", Hidden, Value),
    setting("font_size_text", Hidden, Value),
    setting("font_status", Hidden, Value),
    setting("font_text", Hidden, Value),
    setting("force_invmenu", Free, flag!(force_invmenu)),
    setting("fruit", Free, Value).simple(General, "name of a fruit you enjoy eating"),
    setting("fullscreen", Hidden, Inert(false)),
    setting("glyph", Free, Value),
    setting("goldX", Free, flag!(gold_x)),
    setting("guicolor", Hidden, Inert(true)),
    setting("help", Free, flag!(help)),
    setting("herecmd_menu", Free, Inert(false)),
    setting("hilite_pet", Free, flag!(hilite_pet)).simple(Section::Map, "use highlight for pets"),
    setting("hilite_pile", Free, flag!(hilite_pile))
        .simple(Section::Map, "highlight piles of items"),
    setting("hilite_status", Free, Value),
    setting("hitpointbar", Free, flag!(hitpointbar))
        .simple(Status, "show colored bar for hit points"),
    setting("horsename", Shown, Value),
    setting("ignintr", Free, Inert(false)),
    setting("implicit_uncursed", Free, flag!(implicit_uncursed)),
    setting("legacy", Start, flag!(legacy)),
    setting("lit_corridor", Free, flag!(lit_corridor)),
    setting("lootabc", Free, flag!(lootabc)),
    setting("mail", Free, Inert(true)),
    setting("map_mode", Hidden, Value),
    setting("mention_decor", Free, flag!(mention_decor)),
    setting("mention_map", Free, flag!(mention_map)),
    setting("mention_walls", Free, flag!(mention_walls)),
    setting("menu_deselect_all", Start, Value),
    setting("menu_deselect_page", Start, Value),
    setting("menu_first_page", Start, Value),
    setting("menu_headings", Free, Value),
    setting("menu_invert_all", Start, Value),
    setting("menu_invert_page", Start, Value),
    setting("menu_last_page", Start, Value),
    setting("menu_next_page", Start, Value),
    setting("menu_objsyms", Free, Value),
    setting("menu_overlay", Free, flag!(menu_overlay)),
    setting("menu_previous_page", Start, Value),
    setting("menu_search", Start, Value),
    setting("menu_select_all", Start, Value),
    setting("menu_select_page", Start, Value),
    setting("menu_shift_left", Start, Value),
    setting("menu_shift_right", Start, Value),
    setting("menu_tab_sep", Debug, flag!(menu_tab_sep)),
    setting("menucolors", Free, flag!(menucolors)),
    setting("menu colors", Free, Other).simple(Status, "change colors used in menus"),
    setting("menuinvertmode", Free, Value),
    setting("menustyle", Free, Value),
    setting("message types", Free, Other),
    setting("mon_movement", Free, flag!(mon_movement)),
    setting("monpolycontrol", Debug, flag!(monpolycontrol)),
    setting("montelecontrol", Debug, flag!(montelecontrol)),
    setting("monsters", Start, Value),
    setting("mouse_support", Hidden, Value),
    setting("msg_window", Free, Value),
    setting("msghistory", Shown, Value),
    setting("news", Start, Inert(false)),
    setting("nudist", Start, flag!(nudist)),
    setting("null", Free, Inert(true)),
    setting("number_pad", Free, Value).simple(General, "use the number pad for movement"),
    setting("objects", Start, Value),
    setting("packorder", Free, Value),
    setting("paranoid_confirmation", Free, Value),
    setting("pauper", Start, flag!(pauper)),
    setting("perm_invent", Hidden, Inert(false)),
    setting("perminv_mode", Hidden, Value),
    setting("petattr", Free, Value),
    setting("pettype", Shown, Value),
    setting("pickup_burden", Free, Value),
    setting("pickup_stolen", Free, flag!(pickup_stolen))
        .simple(Behavior, "autopickup stolen items"),
    setting("pickup_thrown", Free, flag!(pickup_thrown))
        .simple(Behavior, "autopickup thrown items"),
    setting("pickup_types", Free, Value)
        .simple(Behavior, "types of objects to pick up automatically"),
    setting("pile_limit", Free, Value),
    setting("player_selection", Hidden, Value),
    setting("popup_dialog", Hidden, Inert(false)),
    setting("preload_tiles", Hidden, Inert(true)),
    setting("pushweapon", Free, flag!(pushweapon))
        .simple(Behavior, "previous weapon goes to secondary slot"),
    setting("query_menu", Free, flag!(query_menu)),
    setting("quick_farsight", Free, flag!(quick_farsight)),
    setting("rawio", Hidden, Inert(false)),
    setting("reroll", Start, flag!(reroll)),
    setting("rest_on_space", Free, flag!(rest_on_space)),
    setting("roguesymset", Free, Value),
    setting("runmode", Free, Value),
    setting("safe_pet", Free, flag!(safe_pet)),
    setting("safe_wait", Free, flag!(safe_wait)),
    setting("sanity_check", Debug, Inert(false)),
    setting("scores", Free, Value),
    setting("scroll_amount", Hidden, Value),
    setting("scroll_margin", Hidden, Value),
    setting("selectsaved", Start, Inert(true)),
    setting("showdamage", Free, flag!(showdamage)),
    setting("showexp", Free, flag!(showexp))
        .simple(Status, "show experience points in status line"),
    setting("showrace", Free, flag!(showrace))
        .simple(Section::Map, "show your character by race rather than role"),
    setting("showscore", Hidden, Inert(false)),
    setting("showvers", Free, flag!(showvers)),
    setting("silent", Free, Inert(true)),
    setting("softkeyboard", Hidden, Inert(false)),
    setting("sortdiscoveries", Free, Value),
    setting("sortloot", Free, Value),
    setting("sortpack", Free, flag!(sortpack)),
    setting("sortvanquished", Free, Value),
    setting("soundlib", Shown, Value),
    setting("sounds", Free, Inert(false)),
    setting("sparkle", Free, flag!(sparkle))
        .simple(Section::Map, "display sparkly effect when resisting magic"),
    setting("spot_monsters", Free, flag!(spot_monsters)),
    setting("splash_screen", Hidden, Inert(true)),
    setting("standout", Free, flag!(standout)),
    setting("status_updates", Start, flag!(status_updates)),
    setting("status condition fields", Free, Other)
        .simple(Status, "change status condition highlighting"),
    setting("statushilites", Free, Value),
    setting("status highlight rules", Free, Other)
        .simple(Status, "change status line highlighting"),
    setting("statuslines", Free, Value).simple(Status, "2 or 3 lines for status display"),
    setting("suppress_alert", Free, Value),
    setting("symset", Free, Value)
        .simple(Section::Map, "load a set of display symbols from symbols file"),
    setting("term_cols", Hidden, Value),
    setting("term_rows", Hidden, Value),
    setting("tile_file", Hidden, Value),
    setting("tile_height", Hidden, Value),
    setting("tile_width", Hidden, Value),
    setting("tiled_map", Hidden, Inert(false)),
    setting("time", Free, flag!(time)).simple(Status, "display game turns in status line"),
    setting("timed_delay", Hidden, Inert(false)),
    setting("tips", Free, flag!(tips)),
    setting("tombstone", Free, flag!(tombstone)),
    setting("toptenwin", Free, flag!(toptenwin)),
    setting("traps", Start, Value),
    setting("travel", Free, flag!(travel)),
    setting("travel_debug", Debug, Fixed(false)),
    setting("tutorial", Start, flag!(tutorial)),
    setting("use_darkgray", Start, flag!(use_darkgray)),
    setting("use_inverse", Free, flag!(use_inverse)),
    setting("use_truecolor", Start, Inert(false)),
    setting("vary_msgcount", Hidden, Value),
    setting("verbose", Free, flag!(verbose)),
    setting("versinfo", Free, Value),
    setting("voices", Shown, Inert(false)),
    setting("vt_tiledata", Hidden, Inert(false)),
    setting("vt_sounddata", Hidden, Inert(false)),
    setting("warnings", Start, Value),
    setting("whatis_coord", Free, Value),
    setting("whatis_filter", Free, Value),
    setting("whatis_menu", Free, flag!(whatis_menu)),
    setting("whatis_moveskip", Free, flag!(whatis_moveskip)),
    setting("windowborders", Hidden, Value),
    setting("windowcolors", Hidden, Value),
    setting("wizmgender", Debug, flag!(wizmgender)),
    setting("wizweight", Debug, flag!(wizweight)),
    setting("wraptext", Hidden, Inert(false)),
];
