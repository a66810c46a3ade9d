//! The events of both sides, over the whole session.

use egui::Ui;
use nhrewind_snapshot::{Case, Row, aligned_events};

use super::Scene;
use super::rows::{self, Standing};
use crate::window::actions::Go;
use crate::window::jobs::Derived;
use crate::window::view::Cursor;
use crate::window::widgets::{field, list};

#[derive(Clone, Default, PartialEq)]
struct Filter {
    text: String,
    repaints: bool,
    differences: bool,
}

#[derive(Default)]
pub struct Events {
    filter: Filter,
    rows: Derived<Filter, Vec<(Cursor, Row)>>,
    /// Where the cursor was when the list last scrolled to it.
    followed: Option<Cursor>,
}

/// Each row with the first moment that shows its effect.
fn events(case: &Case, filter: &Filter) -> Vec<(Cursor, Row)> {
    aligned_events(case, filter.repaints)
        .into_iter()
        .filter(|(_, row)| row.contains(&filter.text) && (row.differs || !filter.differences))
        .map(|(step, row)| (Cursor { step, call: row.line().map_or(1, |line| line.call) }, row))
        .collect()
}

impl Events {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let (view, cursor) = (scene.view, scene.view.cursor);
        ui.horizontal(|ui| {
            field(ui, &mut self.filter.text, "Filter by kind or name", 200.0);
            ui.checkbox(&mut self.filter.differences, "Differences only");
            ui.checkbox(&mut self.filter.repaints, "Repaints");
        });
        if view.derive(&mut self.rows, self.filter.clone(), events) {
            self.followed = None;
        }
        rows::heading(ui, "step", view.sides());
        let Some(events) = self.rows.latest() else { return };
        if events.is_empty() {
            ui.weak("There is no such event.");
        }
        let latest = events.partition_point(|(at, _)| *at <= cursor).checked_sub(1);
        let moved = self.followed.replace(cursor) != Some(cursor);
        list(ui, (events.len(), rows::HEIGHT), moved.then(|| latest.unwrap_or(0)), |ui, index| {
            let (at, row) = &events[index];
            let (number, current) = (Some(at.step as u64), Some(index) == latest);
            if rows::draw(ui, row, &Standing { number, current, folded: false }).clicked() {
                self.followed = Some(*at);
                scene.go(Go::To(*at));
            }
        });
    }
}
