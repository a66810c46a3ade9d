//! The help page that lists the options.

use super::table::{Kind, SETTINGS, Setting};
use crate::prelude::*;
const OPENING: [&str; 9] = [
    "",
    "                 NetHack Options Help:",
    "",
    "Set options as OPTIONS=<options> in ./.nethackrc",
    "or use `NETHACKOPTIONS=\"<options>\"' in your environment",
    "(<options> is a list of options separated by commas)",
    "or press \"O\" while playing and use the menu.",
    "",
    "Boolean options (which can be negated by prefixing them with '!' or \"no\"):",
];
const CLOSING: [&str; 10] = [
    "",
    "",
    "Some of the options can only be set before the game is started;",
    "those items will not be selectable in the 'O' command's menu.",
    "Some options are stored in a game's save file, and will keep saved",
    "values when restoring that game even if you have updated your config-",
    "uration file to change them.  Such changes will matter for new games.",
    "The \"other settings\" can be set with 'O', but when set within the",
    "configuration file they use their own directives rather than OPTIONS.",
    "See NetHack's \"Guidebook\" for details.",
];
const PURPOSES: &[(&str, &str)] = &[
    ("windowtype", "windowing system to use (should be specified first)"),
    ("playmode", "normal play, non-scoring explore mode, or debug mode"),
    ("name", "your character's name (e.g., name:Merlin-W)"),
    ("role", "your starting role (e.g., Barbarian, Valkyrie)"),
    ("race", "your starting race (e.g., Human, Elf)"),
    ("gender", "your starting gender (male or female)"),
    ("alignment", "your starting alignment (lawful, neutral, or chaotic)"),
    ("altkeyhandling", "(not applicable)"),
    ("autounlock", "action to take when encountering locked door or chest"),
    ("boulder", "deprecated (use S_boulder in sym file instead)"),
    ("catname", "name of your starting pet if it is a kitten"),
    ("crash_email", "email address for reporting"),
    ("crash_name", "your name for reporting"),
    ("crash_urlmax", "length of longest url we can generate"),
    ("DECgraphics", "load DECGraphics display symbols into symset"),
    ("disclose", "the kinds of information to disclose at end of game"),
    ("dogname", "name of your starting pet if it is a little dog"),
    ("dungeon", "list of symbols to use in drawing the dungeon map"),
    ("effects", "list of symbols to use in drawing special effects"),
    ("fruit", "name of a fruit you enjoy eating"),
    ("glyph", "set representation of a glyph to a unicode value and color"),
    ("hilite_status", "a status highlighting rule (can occur multiple times)"),
    ("horsename", "name of your starting pet if it is a pony"),
    ("IBMgraphics", "load IBMGraphics display symbols into symset"),
    ("menu_deselect_all", "deselect all items in a menu"),
    ("menu_deselect_page", "deselect all items on this page of a menu"),
    ("menu_first_page", "jump to the first page in a menu"),
    ("menu_headings", "display style for menu headings"),
    ("menu_invert_all", "invert all items in a menu"),
    ("menu_invert_page", "invert all items on this page of a menu"),
    ("menu_last_page", "jump to the last page in a menu"),
    ("menu_next_page", "go to the next menu page"),
    ("menu_objsyms", "show object symbols in menus"),
    ("menu_previous_page", "go to the previous menu page"),
    ("menu_search", "search for a menu item"),
    ("menu_select_all", "select all items in a menu"),
    ("menu_select_page", "select all items on this page of a menu"),
    ("menu_shift_left", "pan current menu page left"),
    ("menu_shift_right", "pan current menu page right"),
    ("menuinvertmode", "experimental behavior of menu inverts"),
    ("menustyle", "user interface for object selection"),
    ("monsters", "list of symbols to use for monsters"),
    ("msg_window", "control of \"view previous message(s)\" (^P) behavior"),
    ("msghistory", "number of top line messages to save"),
    ("number_pad", "use the number pad for movement"),
    ("objects", "list of symbols to use for objects"),
    ("packorder", "the inventory order of the items in your pack"),
    ("paranoid_confirmation", "extra prompting in certain situations"),
    ("petattr", "attributes for highlighting pets"),
    ("pettype", "your preferred initial pet type"),
    ("pickup_burden", "maximum burden picked up before prompt"),
    ("pickup_types", "types of objects to pick up automatically"),
    ("pile_limit", "threshold for \"there are many objects here\""),
    ("roguesymset", "load a set of rogue display symbols from symbols file"),
    ("runmode", "display frequency when `running' or `travelling'"),
    ("scores", "the parts of the score list you wish to see"),
    ("sortdiscoveries", "preferred order when displaying discovered objects"),
    ("sortloot", "sort object selection lists by description"),
    ("sortvanquished", "preferred order when displaying vanquished monsters"),
    ("soundlib", "soundlib interface to use (if any)"),
    ("statushilites", "0=no status highlighting, N=show highlights for N turns"),
    ("statuslines", "2 or 3 lines for status display"),
    ("suppress_alert", "suppress alerts about version-specific features"),
    ("symset", "load a set of display symbols from symbols file"),
    ("traps", "list of symbols to use in drawing traps"),
    ("versinfo", "extra information for 'showvers'"),
    ("warnings", "display characters for warnings"),
    ("whatis_coord", "show coordinates when auto-describing cursor position"),
    ("whatis_filter", "filter coordinate locations when targeting next or previous"),
    ("cond_", "prefix for cond_ options"),
];

impl Game<'_> {
    #[doc(alias = "option_help")]
    pub(crate) fn show_option_guide(&mut self) {
        let mut lines: Vec<String> = OPENING.map(str::to_owned).into();
        let mut row = String::new();
        let is_listed = |it: &&Setting| self.lists(it) || it.name == "female";
        for setting in
            SETTINGS.iter().filter(is_listed).filter(|it| self.options.flag(it).is_some())
        {
            if row.len() + setting.name.len() + 2 > 78 {
                lines.push(std::mem::take(&mut row));
            }
            row = row + setting.name + ", ";
        }
        lines.extend([
            format!("{}.", row.trim_end_matches(", ")),
            String::new(),
            "Compound options:".to_owned(),
        ]);
        lines.extend(
            PURPOSES
                .iter()
                .map(|(name, purpose)| format!("{:20} - {purpose},", format!("`{name}'"))),
        );
        lines.push(format!("{:20} - prefix for font options.", "`font'"));
        lines.extend([String::new(), "Other settings:".to_owned()]);
        lines.extend(
            SETTINGS
                .iter()
                .filter(|it| matches!(it.kind, Kind::Other))
                .map(|it| format!(" {}", it.name)),
        );
        let mut page = Page::full_screen();
        for line in lines.iter().map(String::as_str).chain(CLOSING) {
            page.line(line);
        }
        self.show_page(page);
    }
}
