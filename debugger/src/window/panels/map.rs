//! The level as it truly is at the current call.

use egui::Ui;
use nhrewind_sessions::Grid;
use nhrewind_snapshot::Subject;

use super::glyphs::Glyphs;
use crate::window::{Action, View, theme};

pub fn show(ui: &mut Ui, view: &View, actions: &mut Vec<Action>) {
    let Some(state) = &view.state else {
        ui.weak("There is no Rust run, and so no state to draw.");
        return;
    };
    ui.weak("Bright squares are in sight; boxed ones have just changed. Click to inspect.");
    let mut squares: Vec<Vec<_>> = (0..Grid::ROWS)
        .map(|y| {
            (0..Grid::COLUMNS)
                .map(|x| state.square_view(x, y))
                .map(|it| (it.symbol, if it.in_sight { theme::INK } else { theme::DIM }))
                .collect()
        })
        .collect();
    let hero = state.hero_view();
    let traps = state.trap_views().map(|it| (it.x, it.y, '^', 5));
    let objects = state
        .object_views()
        .filter(|it| it.place == "floor")
        .map(|it| (it.x, it.y, it.symbol, it.color));
    let monsters = state.monster_views().map(|it| (it.x, it.y, it.symbol, it.color));
    for (x, y, symbol, color) in
        traps.chain(objects).chain(monsters).chain([(hero.x, hero.y, '@', 15)])
    {
        if let Some(square) =
            squares.get_mut(y as usize).and_then(|row| row.get_mut(x as usize)).filter(|_| x > 0)
        {
            *square = (symbol, theme::terminal(color));
        }
    }
    let grid = Glyphs::allocate(ui, Grid::ROWS);
    for (y, row) in squares.into_iter().enumerate() {
        row.into_iter()
            .enumerate()
            .for_each(|(x, (symbol, color))| grid.put((x, y), symbol, color));
    }
    view.changes.iter().filter_map(|change| change.at).for_each(|at| grid.mark(at));
    if let Some((x, y)) = grid.hovered().filter(|&(x, y)| x < Grid::COLUMNS && y < Grid::ROWS) {
        let lines = [format!("{x},{y}: {}", state.square_view(x, y).name)]
            .into_iter()
            .chain(state.square_contents(x, y));
        if grid.response.on_hover_text_at_pointer(lines.collect::<Vec<_>>().join("\n")).clicked() {
            let monster = state.monster_views().find(|it| (it.x as usize, it.y as usize) == (x, y));
            actions.push(Action::Watch(
                monster.map_or(Subject::square(x, y), |it| Subject::monster(it.id)),
            ));
        }
    }
}
