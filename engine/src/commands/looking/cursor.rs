//! Moving the cursor over the map to choose a square.

use super::landmarks::Quarry;
use crate::commands::context::Click;
use crate::prelude::*;

/// Which of `.`, `,`, `;` and `:` made the choice.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Plain,
    Quick,
    Once,
    Verbose,
}

/// One session with the cursor.
pub(super) struct Hunt<'a> {
    pub pos: Pos,
    pub goal: &'a str,
    /// Whether only Escape gives up.
    pub insistent: bool,
    pub valid: Option<Squares>,
    /// Whether the valid squares are covered with `$`.
    pub marked: bool,
    /// Whether the top line holds something that a description should not replace.
    pub message_up: bool,
    pub goal_due: bool,
    /// The way that the cursor last moved, which C takes for the way that the hero faces.
    pub heading: Option<Direction>,
    /// For each kind of thing that has been stepped through, its squares and the present one.
    pub rounds: [Option<(Vec<Pos>, usize)>; 6],
}

impl<'a> Hunt<'a> {
    pub(super) fn new(pos: Pos, goal: &'a str) -> Self {
        Self {
            pos,
            goal,
            insistent: true,
            valid: None,
            marked: false,
            message_up: true,
            goal_due: false,
            heading: None,
            rounds: Default::default(),
        }
    }

    /// Moves, stopping short along the same line at the edge of the map.
    #[doc(alias = "truncate_to_map")]
    fn advance(&mut self, step: Direction, times: i32) {
        self.heading = Some(step);
        for _ in 0..times {
            if (self.pos + step).on_map() {
                self.pos = self.pos + step;
            }
        }
    }
}

impl Game<'_> {
    /// Has the player choose any square. `None` means Escape.
    #[doc(alias = "getpos")]
    pub(crate) fn choose_position(&mut self, start: Pos, goal: &str) -> Option<Pos> {
        Some(self.steer_cursor(Hunt::new(start, goal))?.0)
    }

    /// The same, with `,` and `;` for the left button of a mouse.
    pub(in crate::commands) fn choose_with_click(
        &mut self,
        start: Pos,
        goal: &str,
    ) -> Option<(Pos, Click)> {
        let (pos, verdict) = self.steer_cursor(Hunt::new(start, goal))?;
        let is_left = matches!(verdict, Verdict::Quick | Verdict::Once);
        Some((pos, if is_left { Click::Left } else { Click::Right }))
    }

    #[doc(alias = "doclicklook")]
    pub(in crate::commands) fn describe_clicked_square(&mut self) {
        if let Some(pos) = self.command.looked_at {
            self.describe_under_cursor(&Hunt::new(pos, ""));
        }
    }

    /// Like [`Self::choose_position`], but Space and any key without a meaning give up too: C's `force` is false.
    #[doc(alias = "getpos")]
    pub(crate) fn offer_position(&mut self, start: Pos, goal: &str) -> Option<Pos> {
        Some(self.steer_cursor(Hunt { insistent: false, ..Hunt::new(start, goal) })?.0)
    }

    /// Points out the squares that would do. The player can still choose another.
    #[doc(alias = "getpos_sethilite")]
    pub(crate) fn choose_valid_position(
        &mut self,
        start: Pos,
        goal: &str,
        is_valid: impl Fn(&State, Pos) -> bool,
    ) -> Option<Pos> {
        let mut valid = Squares::default();
        Pos::all().filter(|&pos| is_valid(self, pos)).for_each(|pos| valid.insert(pos));
        self.highlight_squares(&valid, self.options.bgcolors);
        let choice =
            self.steer_cursor(Hunt { valid: Some(valid.clone()), ..Hunt::new(start, goal) });
        self.highlight_squares(&valid, false);
        Some(choice?.0)
    }

    pub(crate) fn choose_destination(&mut self, start: Pos) -> Option<Pos> {
        let hunt = Hunt::new(start, "the desired destination");
        if self.command.menu_requested {
            let filter = std::mem::replace(&mut self.options.whatis_filter, TargetFilter::View);
            let choice = self.pick_quarry(&hunt, Quarry::Interesting);
            self.options.whatis_filter = filter;
            return choice;
        }
        self.say("Where do you want to travel to?");
        Some(self.steer_cursor(hunt)?.0)
    }

    pub(super) fn steer_cursor(&mut self, mut hunt: Hunt<'_>) -> Option<(Pos, Verdict)> {
        if !self.command.repeating
            && let Some(queued) = self.pop_queued()
        {
            if let Queued::Direction(step, 0) = queued {
                return Some((self.hero.pos + step, Verdict::Plain));
            }
            self.clear_queued();
            return None;
        }
        hunt.goal_due = self.give_tip(Tips::CHOOSE_POSITION);
        if self.options.verbose {
            say!(self, "(For instructions type a {})", self.quoted_key(PromptKey::CursorHelp));
        }
        self.scroll_map_to(hunt.pos);
        self.point_at(hunt.pos);
        let verdict = loop {
            if std::mem::take(&mut hunt.goal_due) {
                say!(self, "Move cursor to {}:", hunt.goal);
                self.point_at(hunt.pos);
            } else if self.options.autodescribe && !hunt.message_up {
                self.describe_under_cursor(&hunt);
            }
            let key = match self.pop_queued() {
                None => self.read_whole_key(),
                Some(Queued::Key(key)) => key,
                Some(_) => {
                    self.clear_queued();
                    break None;
                }
            };
            hunt.message_up &= !self.options.autodescribe;
            if key == '\x1b' {
                hunt.message_up = true;
                break None;
            }
            let hurried = [Command::Run, Command::Rush]
                .into_iter()
                .any(|prefix| self.key_for(prefix) == Some(key));
            let key = if hurried { self.read_whole_key() } else { key };
            match self.meaning_for_cursor(key) {
                Some(PromptKey::Pick) => break Some(Verdict::Plain),
                Some(PromptKey::PickQuickly) => break Some(Verdict::Quick),
                Some(PromptKey::PickOnce) => break Some(Verdict::Once),
                Some(PromptKey::PickVerbosely) => break Some(Verdict::Verbose),
                _ => {}
            }
            if !self.obey_cursor_key(&mut hunt, key, hurried) && !hunt.insistent {
                self.say("Done.");
                hunt.message_up = false;
                break None;
            }
            self.scroll_map_to(hunt.pos);
            self.point_at(hunt.pos);
        };
        if hunt.message_up {
            self.clear_message_line();
        }
        if hunt.marked {
            self.end_effect();
        }
        Some((hunt.pos, verdict?))
    }

    fn point_at(&mut self, pos: Pos) {
        self.put_cursor_on(pos);
        self.flush_map();
    }

    #[doc(alias = "auto_describe")]
    fn describe_under_cursor(&mut self, hunt: &Hunt<'_>) {
        let Some(mut text) = self.label_square(hunt.pos) else { return };
        if hunt.valid.as_ref().is_some_and(|valid| !valid.contains(hunt.pos)) {
            text += " (invalid target)";
        }
        if self.command.picking_destination && !self.can_travel_to(hunt.pos) {
            text += " (no travel path)";
        }
        self.say_aside(&text);
        self.point_at(hunt.pos);
    }

    /// Returns whether the key meant anything.
    fn obey_cursor_key(&mut self, hunt: &mut Hunt<'_>, key: char, hurried: bool) -> bool {
        use PromptKey::*;
        let command = self.command_for_key(key);
        if let Some((pace, step)) = command.and_then(Command::movement) {
            let distance =
                if pace == Pace::Walk && !hurried { 1 } else { self.cursor_leap(hunt.pos, step) };
            hunt.advance(step, distance);
            return true;
        }
        match self.meaning_for_cursor(key) {
            meaning if meaning == Some(CursorHelp) || command == Some(Command::Redraw) => {
                if meaning == Some(CursorHelp) {
                    self.show_cursor_help(hunt);
                }
                if hunt.marked {
                    self.cycle_marking(hunt);
                }
                self.repaint_map();
                hunt.goal_due = true;
            }
            Some(MarkValid) => {
                self.cycle_marking(hunt);
                hunt.goal_due = true;
            }
            Some(setting @ (Autodescribe | Filter | TargetMenu | Skipping)) => {
                self.change_cursor_setting(hunt, setting)
            }
            Some(ToSelf) => {
                hunt.rounds.iter_mut().flatten().for_each(|round| round.1 = 0);
                hunt.pos = self.hero.pos;
            }
            meaning => match meaning.and_then(Quarry::for_key) {
                Some(quarry) => self.go_to_quarry(hunt, quarry, meaning == Some(quarry.keys()[0])),
                None if is_dismissal(key) => return false,
                None => return self.seek_feature(hunt, key),
            },
        }
        true
    }

    fn cursor_leap(&self, from: Pos, step: Direction) -> i32 {
        if !self.options.whatis_moveskip {
            return 8;
        }
        let same = |steps: i32| {
            let pos = from + step * steps;
            pos.on_map() && self.glyph_at(pos) == self.glyph_at(from)
        };
        (1..Pos::COLUMNS).find(|&steps| !same(steps) || !same(steps + 1)).unwrap_or(1)
    }

    /// Goes from an unmarked map to `$` signs, then to a coloured background if that is allowed.
    #[doc(alias = "getpos_toggle_hilite_state")]
    fn cycle_marking(&mut self, hunt: &mut Hunt<'_>) {
        let Some(valid) = &hunt.valid else { return };
        if std::mem::take(&mut hunt.marked) {
            self.end_effect();
            self.highlight_squares(valid, self.options.bgcolors);
        } else if self.highlights_squares() {
            self.highlight_squares(valid, false);
        } else {
            hunt.marked = true;
            self.begin_effect(Effect::Beam, MapSymbol::ValidPosition);
            for pos in Pos::all().filter(|&pos| valid.contains(pos)) {
                if !self.hero_at(pos) {
                    self.show_effect_at(pos);
                }
            }
        }
    }

    fn change_cursor_setting(&mut self, hunt: &mut Hunt<'_>, setting: PromptKey) {
        let options = &mut *self.options;
        let message = match setting {
            PromptKey::Autodescribe => {
                options.autodescribe ^= true;
                hunt.goal_due = !options.autodescribe;
                &format!(
                    "Automatic description {}is {}.",
                    if options.verbose { "of features under cursor " } else { "" },
                    if options.autodescribe { "on" } else { "off" }
                )
            }
            PromptKey::Filter => {
                hunt.rounds = Default::default();
                let (filter, message) = match options.whatis_filter {
                    TargetFilter::None => {
                        (TargetFilter::View, "Limiting targets to those in sight.")
                    }
                    TargetFilter::View => {
                        (TargetFilter::Area, "Limiting targets to those in same area.")
                    }
                    TargetFilter::Area => (TargetFilter::None, "Not limiting targets."),
                };
                options.whatis_filter = filter;
                message
            }
            PromptKey::TargetMenu => {
                options.whatis_menu ^= true;
                if options.whatis_menu {
                    "Using a menu to show possible targets for 'm|M', 'o|O', 'd|D', and 'x|X'."
                } else {
                    "Not using a menu to show possible targets."
                }
            }
            _ => {
                options.whatis_moveskip ^= true;
                &format!(
                    "{} over similar terrain when fastmoving the cursor.",
                    if options.whatis_moveskip { "Skipping" } else { "Not skipping" }
                )
            }
        };
        self.say(message);
        hunt.message_up = true;
    }

    /// Jumps to the next square that is drawn with `key`, in reading order.
    fn seek_feature(&mut self, hunt: &mut Hunt<'_>, key: char) -> bool {
        let wanted: Vec<_> = MapSymbol::ALL
            .iter()
            .copied()
            .filter(|&symbol| self.is_sought_by(symbol, key))
            .collect();
        if wanted.is_empty() {
            let advice = if hunt.insistent {
                format!(
                    "use {} or {}",
                    self.compass_keys(Pace::Walk),
                    self.quoted_key(PromptKey::Pick)
                )
            } else {
                "aborted".to_owned()
            };
            say!(self, "Unknown direction: '{}' ({advice}).", key_text(key));
            hunt.message_up = true;
            return false;
        }
        let fits = |glyph: Glyph| glyph.is_scenery() && wanted.iter().any(|&it| glyph.is(it));
        let remembers = self.level.flags.hero_memory && self.sight.survey.is_empty();
        let found = Area::MAP
            .by_row()
            .filter(|&pos| {
                fits(self.glyph_at(pos))
                    || remembers && fits(self.remembered(pos))
                    || key == '~' && self.knows_vibrating_square_at(pos)
                    || self.level.memory[pos].seen_from != 0 && fits(self.terrain_glyph(pos))
            })
            .min_by_key(|pos| (pos.y, pos.x) <= (hunt.pos.y, hunt.pos.x));
        match found {
            Some(pos) => {
                hunt.pos = pos;
                if std::mem::take(&mut hunt.message_up) {
                    self.clear_message_line();
                }
            }
            None => {
                say!(self, "Can't find dungeon feature '{key}'.");
                hunt.message_up = true;
            }
        }
        true
    }

    fn is_sought_by(&self, symbol: MapSymbol, key: char) -> bool {
        let common = symbol.is_wall()
            || symbol.is_floor()
            || symbol.is_corridor()
            || symbol.is_door()
            || symbol == MapSymbol::Doorway;
        !common
            && (key == symbol.ascii()
                || key.is_ascii() && key == self.symbol_character(symbol)
                || key == '^' && symbol.trap().is_some()
                || key == self.symbol_character(MapSymbol::FloorEngraving) && symbol.is_engraving())
    }
}
