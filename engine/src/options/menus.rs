//! Changing options during play.

use super::table::{Kind, SETTINGS, Scope, Section, Setting};
use super::wording::symbols;
use crate::prelude::*;

const NAME_WIDTH: usize = 23;

/// Changing one of these alters how the map looks.
const AFFECTING_MAP: &str = "boulder color customcolors customsymbols dark_room hilite_pet \
    hilite_pile hitpointbar lit_corridor showrace statuslines use_inverse versinfo wizmgender";

fn affects_map(name: &str) -> bool {
    AFFECTING_MAP.split(' ').any(|affecting| affecting == name)
}

impl State {
    pub(super) fn lists(&self, setting: &Setting) -> bool {
        setting.scope != Scope::Hidden && (setting.scope != Scope::Debug || self.debug_mode())
    }

    fn option_line(&self, name: &str, value: &str) -> String {
        let width = if self.options.menu_tab_sep { 0 } else { NAME_WIDTH };
        format!("{name:width$}{}[{value}]", self.options.column_gap())
    }

    /// An entry without a setting shows or hides the help.
    #[doc(alias = "doset_simple_menu")]
    fn short_options_menu(&self) -> Menu<Option<&'static str>> {
        let explained = self.options.explained;
        let mut menu = Menu::titled("Options");
        if explained {
            menu.text("Use command '#optionsfull' to get the complete options list.");
        }
        menu.entry(None, if explained { "hide help" } else { "show help" }).letter('?');
        for &section in Section::ALL {
            menu.text("");
            menu.heading(format!(" {:30} ", format!("{section:?}")));
            for (setting, help) in SETTINGS
                .iter()
                .filter_map(|it| Some((it, it.simple.filter(|simple| simple.0 == section)?.1)))
            {
                let is_rogue_set = setting.name == "symset" && self.on_level(Landmark::Rogue);
                let setting =
                    Setting::named("roguesymset").filter(|_| is_rogue_set).unwrap_or(setting);
                let name = setting.name;
                let value = self.options.flag(setting).map_or_else(
                    || self.shown_value(setting),
                    |on| if on { "X" } else { " " }.to_owned(),
                );
                let note = if name.starts_with("pickup_") || name == "dropped_nopick" {
                    "  (for autopickup)"
                } else {
                    ""
                };
                menu.entry(Some(name), self.option_line(name, &value) + note);
                if explained {
                    menu.text(format!("    {help}"));
                    menu.text("");
                }
            }
        }
        menu
    }

    fn full_options_menu(&self, with_help: bool) -> Menu<Option<&'static str>> {
        let mut menu = Menu::titled("Set what options?");
        if with_help {
            menu.text("    For a brief explanation of how this works, type '?' to select");
            menu.text("    the next menu choice, then press <enter> or <return>.");
            menu.entry(None, "view help for options menu").letter('?').group('?').skip_invert();
            menu.text("    [To suppress this menu help, toggle off the 'cmdassist' option.]");
            menu.text("    ");
        }
        let part_of = |setting: &Setting| match setting.kind {
            Kind::Value => 1,
            Kind::Other => 2,
            _ => 0,
        };
        for (part, heading) in [
            "Booleans (selecting will toggle value):",
            "Compounds (selecting will prompt for new value):",
            "Other settings:",
        ]
        .into_iter()
        .enumerate()
        {
            if part > 0 {
                menu.text("");
            }
            menu.heading(heading);
            let listed = SETTINGS.iter().filter(|it| {
                self.lists(it) && part_of(it) == part && (part == 0 || it.scope != Scope::Start)
            });
            let (settled, free): (Vec<_>, Vec<_>) =
                listed.partition(|it| matches!(it.scope, Scope::Start | Scope::Shown));
            let line =
                |setting: &Setting| self.option_line(setting.name, &self.shown_value(setting));
            let indent = if part == 0 && self.options.menu_tab_sep { "" } else { "    " };
            for setting in settled {
                menu.text(format!("{indent}{}", line(setting)));
            }
            for setting in free {
                menu.entry(Some(setting.name), line(setting));
            }
        }
        menu
    }
}

impl Game<'_> {
    #[doc(alias = "dotogglepickup")]
    pub(crate) fn toggle_autopickup(&mut self) {
        self.options.autopickup ^= true;
        let exceptions = match self.options.pickup_exceptions.len() {
            0 => "",
            1 => ", with one exception",
            _ => ", with some exceptions",
        };
        match symbols(&self.options.pickup_types).as_str() {
            _ if !self.options.autopickup => self.say("Autopickup: OFF."),
            "" => say!(self, "Autopickup: ON, for all objects{exceptions}."),
            classes => say!(self, "Autopickup: ON, for {classes} objects{exceptions}."),
        }
    }

    #[doc(alias = "doset_simple")]
    pub(crate) fn edit_options(&mut self) {
        if std::mem::take(&mut self.command.menu_requested) {
            return self.edit_all_options();
        }
        loop {
            self.options.customs_changed = false;
            let Some(choice) = self.pick_one(self.short_options_menu()) else { return };
            let Some(name) = choice else {
                self.options.explained ^= true;
                continue;
            };
            if self.change_option(name, Feedback::Quiet) {
                self.redraw_for_options();
                self.flush_screen();
            }
            self.update_status_if_stale();
        }
    }

    #[doc(alias = "doset")]
    pub(crate) fn edit_all_options(&mut self) {
        if std::mem::take(&mut self.command.menu_requested) {
            return self.edit_options();
        }
        let mut choices =
            self.pick_any(self.full_options_menu(self.options.cmdassist)).unwrap_or_default();
        if choices.contains(&None) {
            self.show_file(TextFile::OptionMenuHelp);
        }
        if choices == [None] {
            choices = self.pick_any(self.full_options_menu(false)).unwrap_or_default();
        }
        let mut map_is_stale = false;
        for name in choices.into_iter().flatten() {
            map_is_stale |= self.change_option(name, Feedback::Spoken);
        }
        if map_is_stale {
            self.redraw_for_options();
        } else if self.options.customs_changed {
            self.redraw_everything();
        }
        self.update_status_if_stale();
    }

    fn redraw_for_options(&mut self) {
        self.check_gold_symbol();
        self.reshade_remembered_floor();
        self.redraw_everything();
    }

    /// Says whether the map must be drawn again.
    fn change_option(&mut self, name: &'static str, feedback: Feedback) -> bool {
        if name == "petattr" {
            return self.edit_pet_emphasis();
        }
        let Some(setting) = Setting::named(name) else { return false };
        let Some(was_on) = self.options.flag(setting) else {
            let before = self.options.value_text(name);
            self.edit_value(name, feedback);
            return name.ends_with("symset")
                || affects_map(name) && self.options.value_text(name) != before;
        };
        if self.options.set_flag(setting, !was_on).is_err() {
            unported!("the option travel_debug")
        }
        match name {
            "time" | "showexp" | "showvers" | "hitpointbar" => self.status_needs_redraw(),
            "fixinv" | "sortpack" | "implicit_uncursed" | "wizweight" if !self.options.fixinv => {
                self.reletter()
            }
            "mention_decor" => self.objects.decor.last = Terrain::Stone,
            "customcolors" | "customsymbols" => self.options.customs_changed = true,
            "lit_corridor" | "dark_room" => {
                self.shut_vision();
                self.sight.vision_stale = true;
            }
            _ => {}
        }
        if feedback == Feedback::Spoken {
            say!(self, "'{name}' option toggled {}.", if was_on { "off" } else { "on" });
        }
        affects_map(name)
    }
}
