//! The line of C that makes the current call, beside the line of Rust.

use egui::{Align2, FontId, Role, Sense, Ui, WidgetInfo, vec2};
use nhrewind_snapshot::{Excerpt, SourceError};

use super::Scene;
use super::rows::HEIGHT;
use crate::window::actions::{Action, Choice};
use crate::window::jobs::Derived;
use crate::window::theme;
use crate::window::widgets::{button, list};

#[derive(Default)]
pub struct Source {
    excerpts: Derived<u64, [Result<Excerpt, SourceError>; 2]>,
}

impl Source {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let view = scene.view;
        let arrived =
            view.derive(&mut self.excerpts, view.cursor.call, |case, &it| case.sources(it));
        let Some(excerpts) = self.excerpts.latest() else { return };
        ui.columns(2, |columns| {
            for (index, (ui, side)) in columns.iter_mut().zip(view.sides()).enumerate() {
                match &excerpts[index] {
                    Ok(excerpt) => _ = ui.push_id(index, |ui| draw(ui, &side, excerpt, arrived)),
                    Err(error) => {
                        ui.weak(format!("{side}: {error}."));
                        if *error == SourceError::NoTree {
                            button(
                                ui,
                                "Choose the folder…",
                                Action::Choose(Choice::Source),
                                scene.actions,
                            );
                        }
                    }
                }
            }
        });
    }
}

fn draw(ui: &mut Ui, side: &str, excerpt: &Excerpt, centred: bool) {
    let title = format!("{side}: {}:{}", excerpt.path.display(), excerpt.line);
    ui.add(egui::Label::new(egui::RichText::new(title).strong()).truncate());
    let centre = centred.then_some(excerpt.line - excerpt.first_line);
    list(ui, (excerpt.lines.len(), HEIGHT), centre, |ui, index| {
        let (number, line) = (excerpt.first_line + index, &excerpt.lines[index]);
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, line));
        let (painter, visuals) = (ui.painter().with_clip_rect(rect), ui.visuals());
        let (sign, color) = if number == excerpt.line {
            painter.rect_filled(rect, 0.0, theme::current_row(ui));
            ('>', visuals.strong_text_color())
        } else {
            (' ', visuals.text_color())
        };
        let text = format!("{sign}{number:>5} {line}");
        painter.text(rect.left_center(), Align2::LEFT_CENTER, text, FontId::monospace(11.0), color);
    });
}
