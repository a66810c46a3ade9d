//! Which highlight each field of the status lines has, and when it wears off.

use std::cmp::Ordering;

use super::status_fields::{Readings, StatusField};
use crate::options::{Look, Reading};
use crate::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Mark {
    look: Look,
    is_temporary: bool,
    /// The last turn of a temporary highlight, or 0.
    until: i32,
    /// The field has been drawn anew since the last turn ended.
    is_fresh: bool,
    /// C keeps two sets of readings by turns, and notes a percentage in one only as it changes.
    percent: [i64; 2],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Marks {
    fields: Table<StatusField, Mark>,
    /// Which of the two sets is the present one.
    current: bool,
    /// The turn by which highlights wear off: C's `bl_hilite_moves`.
    clock: i32,
}

impl Marks {
    pub(super) fn look(&self, field: StatusField) -> Look {
        self.fields[field].look
    }
}

/// A share in percent, which is 0 only for nothing at all.
fn percentage(part: i64, whole: i64) -> i64 {
    if whole == 0 { 0 } else { (100 * part / whole).max(i64::from(part != 0)) }
}

impl State {
    pub(crate) fn highlights_status(&self) -> bool {
        self.options.status_highlight_turns != 0
    }

    fn field_percentage(&self, field: StatusField) -> i64 {
        let hero = &self.hero;
        let start = points_to_leave(hero.level - 1);
        let (gained, needed) = (hero.experience - start, points_to_leave(hero.level) - start);
        match field {
            StatusField::Hp => {
                percentage(self.current_hp().max(0).into(), self.current_max_hp().into())
            }
            StatusField::Energy => percentage(hero.energy.into(), hero.max_energy.into()),
            _ if hero.level >= 30 => 0,
            _ if gained == needed - 1 => 100,
            _ => percentage(gained, needed),
        }
    }

    /// Whether new experience points call for another highlight on the level.
    #[doc(alias = "exp_percent_changing")]
    pub(crate) fn experience_highlight_changes(&self) -> bool {
        let field = StatusField::Experience;
        self.options.status_rules.cover(field) && {
            let (number, percent) = (self.hero.level.into(), self.field_percentage(field));
            let reading = Reading { field, number, text: "", percent, change: Ordering::Equal };
            let look = self.status_rule_for(&reading).map(|rule| rule.look).unwrap_or_default();
            look != self.terminal.status.marks.look(field)
        }
    }

    /// The field's new mark, if it is to be drawn anew. `old` is `None` when all fields are.
    #[doc(alias = "eval_notify_windowport_field")]
    fn next_mark(&self, field: StatusField, old: Option<&Readings>, new: &Readings) -> Mark {
        let marks = &self.terminal.status.marks;
        let mut mark = marks.fields[field];
        let (number, text) = new.value(field);
        let by_value = old.map_or(Ordering::Equal, |old| (number, text).cmp(&old.value(field)));
        let is_level = field == StatusField::Experience;
        let (mut change, mut percent) = (by_value, 0);
        if (by_value.is_ne() || old.is_none() || is_level)
            && field.has_percentage()
            && self.options.status_rules.cover(field)
            || field == StatusField::Hp && self.options.hitpointbar
        {
            percent = self.field_percentage(field);
            change = percent.cmp(&mark.percent[usize::from(!marks.current)]).then(by_value);
            mark.percent[usize::from(marks.current)] = percent;
            if self.moves() <= 1 {
                // At the start C takes every field as new more than once.
                mark.percent = [percent; 2];
            }
        }
        let has_expired = change.is_eq()
            && self.turn.multi == 0
            && mark.is_temporary
            && (1..marks.clock).contains(&mark.until);
        if old.is_none() || has_expired {
            (change, mark.until) = (Ordering::Equal, 0);
        } else if change.is_eq() {
            return mark;
        } else if is_level && change.is_gt() {
            change = by_value;
        }
        let text = match field {
            StatusField::Title => {
                text.get(self.hero.name.len() + " the ".len()..).unwrap_or_default()
            }
            _ => text,
        };
        let rule = self.status_rule_for(&Reading { field, number, text, percent, change });
        mark.look = rule.map(|rule| rule.look).unwrap_or_default();
        mark.is_temporary = rule.is_some_and(|rule| rule.is_temporary());
        Mark { is_fresh: true, ..mark }
    }
}

impl Game<'_> {
    /// Applies the rules to new readings, and says whether any highlight has changed.
    pub(super) fn mark_status(&mut self, new: &Readings, afresh: bool) -> bool {
        self.terminal.status.marks.current ^= true;
        let fields = StatusField::ALL.iter().filter(|&&field| new.has(field));
        fields.fold(false, |changed, &field| self.mark_field(field, new, afresh) | changed)
    }

    pub(super) fn mark_field(&mut self, field: StatusField, new: &Readings, afresh: bool) -> bool {
        let old = (!afresh).then_some(&*self.terminal.status.readings);
        let mark = self.next_mark(field, old, new);
        std::mem::replace(&mut self.terminal.status.marks.fields[field], mark).look != mark.look
    }

    /// Starts the clock of each new highlight, and asks for an update when one has run out.
    #[doc(alias = "status_eval_next_unhilite")]
    pub(crate) fn age_status_marks(&mut self) {
        let (now, turns) = (self.moves(), self.options.status_highlight_turns);
        let (is_free, marks) = (self.turn.multi == 0, &mut *self.terminal.status.marks);
        marks.clock = now;
        let mut is_stale = false;
        for &field in StatusField::ALL {
            let mark = &mut marks.fields[field];
            if std::mem::take(&mut mark.is_fresh) {
                mark.until = if mark.is_temporary { now.saturating_add(turns) } else { 0 };
                is_stale = true;
            }
            is_stale |= is_free && mark.is_temporary && (1..now).contains(&mark.until);
        }
        if is_stale {
            self.status_changed();
        }
    }

    /// C draws a number with which to mark glyphs in text. The gold field has such a glyph, and
    /// a new mark makes the fields count as new.
    #[doc(alias = "rndencode")]
    pub(crate) fn renew_glyph_code(&mut self) {
        self.rnd(9000);
        self.terminal.status.rereads_all |= self.highlights_status();
    }

    #[doc(alias = "reset_status_hilites")]
    pub(crate) fn reset_status_marks(&mut self) {
        self.terminal.status.rereads_all |= self.highlights_status();
        self.status_needs_redraw();
    }
}
