//! The recording's mapdumps against the run's.

use egui::Ui;
use nhrewind_sessions::Grid;

use super::glyphs::Glyphs;
use crate::commands::mapdump::{standing, terrain_symbol};
use crate::window::{View, theme};

pub fn show(ui: &mut Ui, view: &mut View) {
    let pairs = &view.case.comparison.checkpoints;
    if pairs.is_empty() {
        ui.weak("This session has no checkpoints.");
        return;
    }
    let title = |index: usize| format!("{}: {}", pairs[index].name, standing(&pairs[index]));
    egui::ComboBox::from_id_salt("checkpoint").show_index(
        ui,
        &mut view.checkpoint,
        pairs.len(),
        title,
    );
    let pair = &pairs[view.checkpoint];
    egui::ScrollArea::vertical().max_height(60.0).show(ui, |ui| {
        for section in &pair.sections {
            ui.label(format!("{}: {}", section.kind.title(), section.details.join("; ")));
        }
    });
    ui.columns(2, |columns| {
        for (ui, dump) in columns.iter_mut().zip([Some(&pair.expected), pair.actual.as_ref()]) {
            let Some(dump) = dump else { continue };
            let grid = Glyphs::allocate(ui, Grid::ROWS);
            for (x, y) in (0..Grid::ROWS).flat_map(|y| (0..Grid::COLUMNS).map(move |x| (x, y))) {
                grid.put((x, y), terrain_symbol(dump, x, y), theme::INK);
            }
            pair.sections.iter().flat_map(|section| &section.cells).for_each(|&at| grid.mark(at));
        }
    });
}
