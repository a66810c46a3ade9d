//! Both screens at the end of the current step.

use egui::{Stroke, Ui};
use nhrewind_sessions::{Cell, Screen, Step};

use super::glyphs::{Glyphs, Square};
use crate::window::{View, theme};

pub fn show(ui: &mut Ui, view: &View) {
    let steps = view.case.steps(view.cursor.step);
    let differences = match steps.map(|step| step?.screen.as_ref()) {
        [Some(left), Some(right)] => left.differences(right),
        _ => Vec::new(),
    };
    ui.columns(2, |columns| {
        for ((ui, side), step) in columns.iter_mut().zip(view.sides()).zip(steps) {
            ui.horizontal(|ui| {
                ui.strong(&side);
                if step.and_then(|step| step.screen.as_ref()).is_some_and(Screen::is_letters_only) {
                    ui.weak("recorded without colour, and with letters for lines");
                }
                if !differences.is_empty() {
                    let count = format!("cells that differ: {}", differences.len());
                    ui.colored_label(theme::verdict(ui, false), count);
                }
            });
            match step {
                Some(step @ Step { screen: Some(screen), .. }) => {
                    let grid = Glyphs::allocate(ui, Screen::ROWS, &format!("{side} screen"));
                    draw(&grid, step, screen);
                    grid.mark(differences.iter().copied());
                }
                _ => _ = ui.weak("No screen in this step."),
            }
        }
    });
}

fn draw(grid: &Glyphs, step: &Step, screen: &Screen) {
    for y in 0..Screen::ROWS {
        screen.row(y).iter().enumerate().for_each(|(x, cell)| draw_cell(grid, (x, y), cell));
    }
    if let Some(cursor) = step.cursor {
        grid.underline((cursor.x.into(), cursor.y.into()), Stroke::new(2.0, theme::HERO));
    }
}

fn draw_cell(grid: &Glyphs, at: Square, cell: &Cell) {
    let style = cell.style.unwrap_or_default();
    let plain = if style.bold { theme::HERO } else { theme::INK };
    let mut color = style.color.map_or(plain, theme::terminal);
    if let Some(background) = style.background {
        grid.fill(at, theme::terminal(background).gamma_multiply(0.6));
    }
    if style.inverse {
        grid.fill(at, std::mem::replace(&mut color, theme::GROUND));
    }
    if style.underline {
        grid.underline(at, Stroke::new(1.0, color));
    }
    grid.put(at, cell.glyph, color);
}
