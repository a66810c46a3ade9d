//! One thing's value and history, and what the latest call changed.

use egui::Ui;
use nhrewind_snapshot::Subject;

use crate::window::toolbar::{buttons, field};
use crate::window::{Action, View};

/// The most changes that are listed.
const LISTED: usize = 200;

pub fn show(ui: &mut Ui, view: &View, actions: &mut Vec<Action>) {
    let Some(state) = &view.state else {
        ui.weak("There is no Rust run, and so no state to inspect.");
        return;
    };
    ui.horizontal(|ui| {
        let id = ui.scope_id().with("subject");
        let mut text: String = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        let entered = field(ui, &mut text, "hero.hp, monster:34, cell:5,9");
        match text.parse::<Subject>() {
            Ok(subject) if entered => actions.push(Action::Watch(subject)),
            Err(error) if !text.is_empty() => {
                _ = ui.weak("not a field").on_hover_text(error.to_string())
            }
            _ => {}
        }
        ui.data_mut(|data| data.insert_temp(id, text));
        buttons(ui, [("Go to last change", Action::LastChange)], actions);
    });
    egui::ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        if let Some((subject, history)) = &view.watch {
            ui.collapsing(format!("Value of {subject}"), |ui| {
                ui.monospace(format!("{:#}", subject.value_in(state)))
            });
            for change in
                history.iter().rev().filter(|change| change.call <= view.call).take(LISTED)
            {
                if ui
                    .link(format!("{}: {}", change.call, change.description))
                    .on_hover_text(change.spans.join(" > "))
                    .clicked()
                {
                    actions.push(Action::Call(change.call));
                }
            }
            ui.separator();
        }
        ui.strong(format!("Changes since the call before: {}", view.changes.len()));
        for change in view.changes.iter().take(LISTED) {
            if ui.link(change.to_string()).clicked() {
                actions.extend(change.field.parse().map(Action::Watch));
            }
        }
    });
}
