//! The recording's mapdumps and JSON checkpoints against the run's.

use egui::Ui;
use nhrewind_sessions::{CheckpointDifference, Grid, Mapdump, Section, SectionKind};

use super::Scene;
use super::glyphs::{Glyphs, squares};
use crate::commands::mapdump::{standing, terrain_symbol};
use crate::window::actions::{Action, Go};
use crate::window::theme;
use crate::window::view::Cursor;
use crate::window::widgets::{button, list};

#[derive(Default)]
pub struct Checkpoints {
    chosen: Option<usize>,
    /// The default is the first that differs, or the terrain.
    section: Option<SectionKind>,
}

impl Checkpoints {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let view = scene.view;
        let pairs = &view.case.comparison.checkpoints;
        if pairs.is_empty() {
            ui.weak("This session has no checkpoints.");
            return;
        }
        let first_failure = || pairs.iter().position(|pair| pair.fails).unwrap_or(0);
        let chosen = self.chosen.get_or_insert_with(first_failure);
        let pair = &pairs[*chosen];
        let differing = pair.sections.first().map_or(SectionKind::Terrain, |it| it.kind);
        let mut kind =
            self.section.filter(|&it| pair.expected.section(it).is_some()).unwrap_or(differing);
        ui.horizontal(|ui| {
            let title =
                |index: usize| format!("{}: {}", pairs[index].name, standing(&pairs[index]));
            egui::ComboBox::from_id_salt("checkpoint").show_index(ui, chosen, pairs.len(), title);
            if choose_section(ui, pair, &mut kind) {
                self.section = Some(kind);
            }
            let at = Cursor {
                step: pair.step,
                call: pair.call.unwrap_or(view.case.end_of_step(pair.step)).max(1),
            };
            button(ui, "Go to this checkpoint", Action::Go(Go::To(at)), scene.actions);
        });
        let difference = pair.sections.iter().find(|section| section.kind == kind);
        if let Some(difference) = difference {
            egui::Panel::right("details").default_size(250.0).show(ui, |ui| {
                ui.strong(format!("Differences in {}: {}", kind.title(), difference.details.len()));
                list(ui, (difference.details.len(), 15.0), None, |ui, index| {
                    ui.add(egui::Label::new(&difference.details[index]).truncate());
                });
            });
        }
        ui.columns(2, |columns| {
            let dumps = [Some(&pair.expected), pair.actual.as_ref()];
            for ((ui, side), dump) in columns.iter_mut().zip(view.sides()).zip(dumps) {
                ui.strong(&side);
                let Some(dump) = dump else {
                    ui.weak("This side has no such checkpoint.");
                    continue;
                };
                let grid = Glyphs::allocate(ui, Grid::ROWS, &format!("{side} checkpoint"));
                draw(&grid, dump, kind);
                grid.mark(difference.iter().flat_map(|it| &it.cells).copied());
            }
        });
    }
}

/// Returns whether a section was chosen.
fn choose_section(ui: &mut Ui, pair: &CheckpointDifference, chosen: &mut SectionKind) -> bool {
    let title = |kind: SectionKind| {
        let differs = pair.sections.iter().any(|section| section.kind == kind);
        format!("{} ({}){}", kind.title(), kind.letter(), if differs { ": differs" } else { "" })
    };
    let before = *chosen;
    egui::ComboBox::from_id_salt("section").selected_text(title(before)).show_ui(ui, |ui| {
        for &(kind, _) in &pair.expected.sections {
            ui.selectable_value(chosen, kind, title(kind));
        }
    });
    *chosen != before
}

/// A section, over the terrain.
fn draw(grid: &Glyphs, dump: &Mapdump, kind: SectionKind) {
    let mut marks = vec![[None; Grid::COLUMNS]; Grid::ROWS];
    match dump.section(kind).filter(|_| kind != SectionKind::Terrain) {
        Some(Section::Grid(values)) => {
            for (x, y) in squares().filter(|&(x, y)| values.get(x, y) != 0) {
                marks[y][x] = char::from_digit(u32::from(values.get(x, y)) % 36, 36);
            }
        }
        Some(Section::Records(records)) => {
            let places = records.iter().filter_map(|record| kind.square_of(record));
            places.for_each(|(x, y)| marks[y][x] = Some(kind.letter()));
        }
        _ => {}
    }
    let ground = if kind == SectionKind::Terrain { theme::INK } else { theme::DIM };
    for (x, y) in squares() {
        match marks[y][x] {
            Some(mark) => grid.put((x, y), mark, theme::HERO),
            None => grid.put((x, y), terrain_symbol(dump, x, y), ground),
        }
    }
}
