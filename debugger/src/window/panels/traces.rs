//! Both traces of the current step, row by row.

use std::collections::BTreeSet;

use egui::Ui;
use nhrewind_snapshot::{Line, LineKind, Row, aligned_rows};

use super::Scene;
use super::rows::{self, Standing};
use crate::window::actions::Go;
use crate::window::jobs::Derived;
use crate::window::view::Cursor;
use crate::window::widgets::{field, list};

#[derive(Default)]
pub struct Traces {
    rows: Derived<usize, Vec<Row>>,
    filter: String,
    diagnostics: bool,
    /// The rows at which a folded span opens.
    folded: BTreeSet<usize>,
    /// The rows that pass the filters and folds, unless these have just changed.
    shown: Option<Vec<usize>>,
    /// Where the cursor was when the list last scrolled to it.
    followed: Option<Cursor>,
}

/// The index of the last row of the span that opens at a row.
fn end_of_span(rows: &[Row], start: usize) -> usize {
    let side: fn(&Row) -> Option<&Line> = if rows[start].right.is_some() {
        |row| row.right.as_ref()
    } else {
        |row| row.left.as_ref()
    };
    let depth = |row| side(row).map(|line| line.depth);
    let closes =
        |&index: &usize| depth(&rows[index]).is_some_and(|it| Some(it) <= depth(&rows[start]));
    (start + 1..rows.len()).find(closes).unwrap_or(rows.len())
}

impl Traces {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let (view, cursor) = (scene.view, scene.view.cursor);
        if view.derive(&mut self.rows, cursor.step, |case, &step| aligned_rows(case, step)) {
            self.folded.clear();
            (self.shown, self.followed) = (None, None);
        }
        ui.horizontal(|ui| {
            let filtered =
                field(ui, &mut self.filter, "Filter by function, file or argument", 220.0);
            if (filtered | ui.checkbox(&mut self.diagnostics, "Diagnostics")).changed() {
                (self.shown, self.followed) = (None, None);
            }
            let spans = view.case.leading().spans_at(cursor.call);
            if !spans.is_empty() {
                ui.add(egui::Label::new(format!("In {}", spans.join(" > "))).truncate());
            }
        });
        rows::heading(ui, "call", view.sides());
        let Some(all) = self.rows.latest() else { return };
        let shown = self.shown.take().unwrap_or_else(|| self.passing(all));
        if shown.is_empty() {
            ui.weak(if all.is_empty() {
                "This step has no entries."
            } else {
                "No entry passes the filter."
            });
        }
        let nearest = Row::nearest(all, cursor.call);
        let current = shown.partition_point(|&index| index <= nearest).saturating_sub(1);
        let centre = (self.followed.replace(cursor) != Some(cursor)).then_some(current);
        let mut clicked = None;
        list(ui, (shown.len(), rows::HEIGHT), centre, |ui, place| {
            let (index, row) = (shown[place], &all[shown[place]]);
            let call = row.line().filter(|line| line.kind == LineKind::Call);
            let standing = Standing {
                number: call.map(|line| line.call),
                current: place == current,
                folded: self.folded.contains(&index),
            };
            if rows::draw(ui, row, &standing).clicked() {
                clicked = row.line().map(|line| (index, line));
            }
        });
        self.shown = Some(shown);
        match clicked {
            Some((index, Line { kind: LineKind::Enter, .. })) => {
                if !self.folded.remove(&index) {
                    self.folded.insert(index);
                }
                self.shown = None;
            }
            Some((_, line)) => scene.go(Go::To(Cursor { call: line.call, ..cursor })),
            None => {}
        }
    }

    fn passing(&self, rows: &[Row]) -> Vec<usize> {
        let next = |&index: &usize| {
            Some(1 + if self.folded.contains(&index) { end_of_span(rows, index) } else { index })
        };
        let is_diagnostic = |line: &Line| matches!(line.kind, LineKind::Note | LineKind::Repaint);
        std::iter::successors(Some(0), next)
            .take_while(|&index| index < rows.len())
            .filter(|&index| self.diagnostics || !rows[index].line().is_some_and(is_diagnostic))
            .filter(|&index| rows[index].contains(&self.filter))
            .collect()
    }
}
