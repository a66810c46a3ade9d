//! The moments that the user has marked, with their notes.

use egui::Ui;

use super::Scene;
use crate::window::actions::{Action, Go};
use crate::window::widgets::field;

pub fn show(ui: &mut Ui, scene: &mut Scene<'_>) {
    let Scene { notes, actions, .. } = scene;
    if notes.bookmarks.is_empty() {
        ui.weak("Press B to bookmark the current moment.");
    }
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        notes.bookmarks.retain_mut(|bookmark| {
            let row = ui.horizontal(|ui| {
                let at = bookmark.at;
                if ui.link(format!("call {}, step {}", at.call, at.step)).clicked() {
                    actions.push(Action::Go(Go::To(at)));
                }
                field(ui, &mut bookmark.note, "Note", (ui.available_width() - 80.0).max(60.0));
                ui.button("Remove").clicked()
            });
            !row.inner
        });
    });
}
