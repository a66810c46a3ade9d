//! Both screens at the end of the current step.

use egui::{Stroke, Ui};
use nhrewind_sessions::{Screen, Step};

use super::glyphs::Glyphs;
use crate::window::{View, theme};

pub fn show(ui: &mut Ui, view: &View) {
    let sessions = [Some(&*view.case.recording), view.case.run.as_ref()]
        .map(|side| side.map(|side| side.session()));
    let steps = sessions.map(|session| session?.steps.get(view.step));
    let differences = match steps.map(|step| step?.screen.as_ref()) {
        [Some(left), Some(right)] => left.differences(right),
        _ => Vec::new(),
    };
    ui.columns(2, |columns| {
        for ((ui, session), step) in columns.iter_mut().zip(sessions).zip(steps) {
            ui.strong(session.map_or("No run".into(), crate::text::side_name));
            match step.and_then(|step| Some((step, step.screen.as_ref()?))) {
                Some((step, screen)) => draw(ui, step, screen, &differences),
                None => _ = ui.weak("No screen in this step."),
            }
        }
    });
}

fn draw(ui: &mut Ui, step: &Step, screen: &Screen, differences: &[(usize, usize)]) {
    let grid = Glyphs::allocate(ui, Screen::ROWS);
    for y in 0..Screen::ROWS {
        for (x, cell) in screen.row(y).iter().enumerate() {
            let mut color =
                cell.style.and_then(|style| style.color).map_or(theme::INK, theme::terminal);
            if cell.style.is_some_and(|style| style.inverse) {
                grid.painter.rect_filled(
                    grid.rect((x, y)),
                    0.0,
                    std::mem::replace(&mut color, theme::GROUND),
                );
            }
            grid.put((x, y), cell.glyph, color);
        }
    }
    differences.iter().for_each(|&at| grid.mark(at));
    if let Some(cursor) = step.cursor {
        let cell = grid.rect((cursor.x.into(), cursor.y.into()));
        grid.painter.hline(cell.x_range(), cell.bottom(), Stroke::new(2.0, theme::INK));
    }
}
