//! The status lines: when they are drawn, and how they are made to fit.

use super::screen::{COLUMNS, ROWS};
use super::status_fields::{Readings, StatusField};
use super::status_marks::Marks;
use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct StatusLines {
    /// Something shown may have changed: C's `disp.botl`.
    changed: bool,
    /// The lines may have been overwritten: C's `disp.botlx`.
    damaged: bool,
    /// Only the turn counter has changed: C's `disp.time_botl`.
    clock_moved: bool,
    /// A menu or a prompt is open: C's `bot_disabled`.
    frozen: bool,
    /// Every field is to be taken as new: C's `update_all`.
    pub rereads_all: bool,
    pub readings: Shared<Readings>,
    pub marks: Shared<Marks>,
    /// The column, text and style of each field as it was last drawn.
    drawn: Table<StatusField, (i32, String, Style)>,
    /// Where each line ended when it was last drawn.
    ends: [i32; 3],
    blank_burden: bool,
}

impl State {
    pub(super) fn first_status_row(&self) -> i32 {
        ROWS - self.options.status_lines
    }

    /// Whether the status lines are waiting to be brought up to date.
    pub(crate) fn status_is_stale(&self) -> bool {
        self.terminal.status.changed || self.terminal.status.damaged
    }
}

impl Game<'_> {
    /// Shares the screen out again between the map and the status lines. The original does not do
    /// this at the start, so three lines that the options file asks for overlap the map.
    #[doc(alias = "new_status_window", alias = "newclipping")]
    pub(crate) fn lay_out_screen(&mut self) {
        let terminal = &mut *self.terminal;
        let was_three = terminal.status.ends[2] != 0;
        terminal.status.ends[2] = 0;
        terminal.status.rereads_all = true;
        let has_three = self.options.status_lines == 3;
        self.terminal.screen.move_to(0, ROWS - if was_three || has_three { 3 } else { 2 });
        self.terminal.screen.clear_to_bottom();
        self.status_needs_redraw();
        self.terminal.scrolled_to = has_three.then_some(0);
        self.scroll_map_to(self.hero.pos);
    }

    /// C's `disp.botl = TRUE`.
    #[doc(alias = "botl")]
    pub(crate) fn status_changed(&mut self) {
        if !self.terminal.status.changed {
            self.terminal.status.changed = true;
        }
    }

    /// C's `disp.botlx = TRUE`.
    #[doc(alias = "botlx")]
    pub(crate) fn status_needs_redraw(&mut self) {
        self.terminal.status.damaged = true;
    }

    /// Has every field read and drawn afresh, as when the set of fields may have changed.
    #[doc(alias = "status_initialize")]
    pub(crate) fn reassess_status(&mut self) {
        self.terminal.status.rereads_all = true;
        self.status_needs_redraw();
    }

    #[doc(alias = "time_botl")]
    pub(crate) fn status_clock_moved(&mut self) {
        self.terminal.status.clock_moved = true;
    }

    pub(super) fn with_status_frozen<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.terminal.status.frozen, true);
        let result = body(self);
        self.terminal.status.frozen = before;
        result
    }

    /// Drops any pending update, as at the end of the game.
    pub(crate) fn cancel_status_update(&mut self) {
        let status = &mut *self.terminal.status;
        (status.changed, status.damaged, status.clock_moved) = (false, false, false);
    }

    /// Brings the lines up to date if they are marked as needing it, and says whether they were.
    pub(crate) fn update_status_if_stale(&mut self) -> bool {
        if self.status_is_stale() {
            self.update_status();
        } else if self.terminal.status.clock_moved {
            self.update_status_clock();
        } else {
            return false;
        }
        true
    }

    #[doc(alias = "bot")]
    pub(crate) fn update_status(&mut self) {
        if self.terminal.status.frozen {
            return;
        }
        // Exactly -1 hit points marks a game that is being saved, so such a death is not shown.
        if self.hero.hp != -1 && self.may_draw_status() {
            let readings = self.status_readings();
            let status = &self.terminal.status;
            let is_new = readings != *status.readings;
            let is_first = status.ends == [0; 3];
            let afresh = status.rereads_all
                || is_first
                || is_new && !readings.is_laid_out_like(&status.readings);
            let is_marked = self.highlights_status() && self.mark_status(&readings, afresh);
            if is_new || afresh || is_marked || self.terminal.status.damaged {
                self.terminal.status.blank_burden &= !afresh;
                let status = &mut *self.terminal.status;
                status.damaged |= std::mem::take(&mut status.rereads_all);
                self.terminal.status.readings = Shared::new(readings);
                self.draw_status();
            }
        }
        self.cancel_status_update();
    }

    #[doc(alias = "timebot")]
    fn update_status_clock(&mut self) {
        if self.terminal.status.frozen {
            return;
        }
        if self.options.time && self.may_draw_status() {
            if self.highlights_status() {
                let mut readings = (*self.terminal.status.readings).clone();
                readings.time = Some(self.moves());
                self.mark_field(StatusField::Time, &readings, false);
            }
            self.terminal.status.readings.time = Some(self.moves());
            self.draw_status();
        }
        self.terminal.status.clock_moved = false;
    }

    fn may_draw_status(&self) -> bool {
        self.hero.level > 0 && self.options.status_updates && !self.map_output_suppressed()
    }

    /// Draws the fields that have changed or moved, which decides where the cursor is left.
    #[doc(alias = "render_status")]
    fn draw_status(&mut self) {
        let rules = self.highlights_status().then(|| self.options.status_rules.clone());
        let first_row = self.first_status_row();
        let Terminal { screen, status, .. } = &mut *self.terminal;
        let status = &mut **status;
        let lines = match ROWS - first_row {
            2 => status.readings.on_two_lines(&mut status.blank_burden),
            _ => status.readings.on_three_lines(),
        };
        for (row, fields) in lines.into_iter().enumerate() {
            let y = first_row + row as i32;
            screen.move_to(0, y);
            let mut x = 0;
            for (field, text) in fields {
                let width = text.chars().count() as i32;
                let bar = status.readings.bar.filter(|_| field == StatusField::Title);
                // The bar of hit points takes their colour.
                let look = status.marks.look(if bar.is_some() { StatusField::Hp } else { field });
                let style = if rules.is_some() { look.style() } else { Style::PLAIN };
                let placed = (x, text, style);
                let slot =
                    if field == StatusField::HitDice { StatusField::Experience } else { field };
                if (status.damaged || bar.is_some() || status.drawn[slot] != placed)
                    && x < COLUMNS - 1
                {
                    screen.move_to(x, y);
                    screen.write(&placed.1, Style::PLAIN);
                    if let Some(rules) = rules.as_ref().filter(|_| field == StatusField::Conditions)
                    {
                        let padding = placed.1.len() - placed.1.trim_start().len();
                        screen.move_to(x + (padding as i32 - 1).max(0), y);
                        let words = placed.1.split_whitespace();
                        for (word, condition) in words.zip(status.readings.conditions.iter()) {
                            screen.write(" ", Style::PLAIN);
                            screen.write(word, rules.condition_look(condition.labels[0]).style());
                        }
                    } else if let Some(filled) = bar {
                        screen.move_to(x + 1, y);
                        screen.write(
                            &String::from_iter(placed.1.chars().skip(1).take(filled)),
                            Style { color: style.color, ..Style::INVERSE },
                        );
                    } else if style != Style::PLAIN {
                        let value = placed.1.trim_start_matches([' ', '/']);
                        screen.move_to(x + (placed.1.len() - value.len()) as i32, y);
                        screen.write(value, style);
                    }
                    status.drawn[slot] = placed;
                }
                x += width;
            }
            if (x < status.ends[row] || status.ends[row] == 0) && x + 1 < COLUMNS {
                screen.move_to(x, y);
                screen.clear_to_line_end();
            }
            status.ends[row] = x;
        }
    }
}
