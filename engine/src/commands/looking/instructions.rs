//! What the player is told about the cursor and its keys.

use super::cursor::Hunt;
use super::landmarks::Quarry;
use crate::prelude::*;

const TIP: [&str; 8] = [
    "Tip: Farlooking or selecting a map location",
    "",
    "You are now in a \"farlook\" mode - the movement keys move the cursor,",
    "not your character.  Game time does not advance.  This mode is used",
    "to look around the map, or to select a location on it.",
    "",
    "When in this mode, you can press ESC to return to normal game mode,",
    "and pressing ? will show the key help.",
];

impl Game<'_> {
    pub(crate) fn show_cursor_tip(&mut self) {
        let mut menu = Menu::<()>::new();
        for line in TIP {
            menu.text(line);
        }
        self.show_menu(menu);
    }

    pub(super) fn compass_keys(&self, pace: Pace) -> String {
        [Direction::WEST, Direction::SOUTH, Direction::NORTH, Direction::EAST]
            .map(|step| {
                let command =
                    Command::ALL.iter().find(|command| command.movement() == Some((pace, step)));
                format!(
                    "'{}'",
                    key_text(
                        command.and_then(|&command| self.key_for(command)).unwrap_or_default()
                    )
                )
            })
            .join(", ")
    }

    #[doc(alias = "getpos_help")]
    pub(super) fn show_cursor_help(&mut self, hunt: &Hunt<'_>) {
        let leaps = ["8 units at a time", "skipping same glyphs"];
        let skipping = usize::from(self.options.whatis_moveskip);
        let survey = self.sight.survey;
        let shows = |layer| survey.is_empty() || survey.contains(layer);
        let mut page = Page::corner();
        page.line(format!(
            "Use {} to move the cursor to {}.",
            self.compass_keys(Pace::Walk),
            hunt.goal
        ))
        .line(format!(
            "Use {} to fast-move the cursor, {}.",
            self.compass_keys(Pace::Run),
            leaps[skipping]
        ))
        .line(format!(
            "(or prefix normal move with '{}' or '{}' to fast-move)",
            self.key_label(Command::Run),
            self.key_label(Command::Rush)
        ))
        .line("Or enter a background symbol (ex. '<').")
        .line(self.key_advice(PromptKey::ToSelf, "move the cursor on yourself"));
        if shows(Layers::MONSTERS) {
            page.line(self.quarry_help(Quarry::Monsters));
        }
        let only_monsters = hunt.goal == "a monster";
        if !only_monsters {
            if shows(Layers::OBJECTS) {
                page.line(self.quarry_help(Quarry::Objects));
            }
            if shows(Layers::MAP) {
                for quarry in [Quarry::Doors, Quarry::Frontier, Quarry::Interesting] {
                    page.line(self.quarry_help(quarry));
                }
            }
            let change = format!("change fast-move mode to {}", leaps[1 - skipping]);
            page.line(self.key_advice(PromptKey::Skipping, &change));
            if !survey.contains(Layers::DETECTED) {
                page.line(
                    self.key_advice(
                        PromptKey::TargetMenu,
                        "toggle menu listing for possible targets",
                    ),
                );
                page.line(
                    self.key_advice(
                        PromptKey::Filter,
                        "change the mode of limiting possible targets",
                    ),
                );
            }
            if hunt.valid.is_some() {
                let [next, previous] = Quarry::Valid.keys().map(|it| self.quoted_key(it));
                page.line(format!("Use {next} or {previous} to move to valid locations."));
                page.line(
                    self.key_advice(PromptKey::MarkValid, "toggle marking of valid locations"),
                );
            }
            if survey.is_empty() {
                page.line(self.key_advice(PromptKey::Autodescribe, "toggle automatic description"));
            }
        }
        if hunt.goal == super::ANYTHING {
            self.explain_picking(&mut page, hunt);
        } else if only_monsters || survey.is_empty() {
            let key = self.quoted_key(PromptKey::Pick);
            page.line(format!("Type a {key} when you are at the right place."));
        }
        if !hunt.insistent {
            page.line("Type Space or Escape when you're done.");
        }
        page.line("");
        self.show_page(page);
    }

    fn key_advice(&self, meaning: PromptKey, purpose: &str) -> String {
        format!("Use {} to {purpose}.", self.quoted_key(meaning))
    }

    fn explain_picking(&self, page: &mut Page, hunt: &Hunt<'_>) {
        use PromptKey::*;
        let keys = [Pick, PickQuickly, PickOnce, PickVerbosely].map(|it| self.quoted_key(it));
        let [plain, quick, once, verbose] = &keys;
        let offer =
            if self.options.help && !hunt.insistent { " prompt if 'more info'," } else { "" };
        page.line(format!("Type a {} when you are at the right place.", keys.join(" or ")));
        for (key, sequel) in [
            (verbose, " show 'more info', move to another spot."),
            (plain, &format!("{offer} move to another spot;")),
            (quick, " move to another spot;"),
            (once, " stop looking at things;"),
        ] {
            page.line(format!("  {key} describe current spot,{sequel}"));
        }
    }
}
