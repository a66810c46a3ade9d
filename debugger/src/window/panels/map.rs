//! The level as it truly is at the current call.

use egui::{Color32, Ui};
use nhrewind_sessions::Grid;
use nhrewind_snapshot::{State, Subject};

use super::Scene;
use super::glyphs::{Glyphs, Square, squares};
use crate::window::{Action, theme};

/// The layers that are on.
pub struct Map {
    light: bool,
    rooms: bool,
    sight: bool,
    changes: bool,
}

impl Default for Map {
    fn default() -> Self {
        Self { light: false, rooms: false, sight: false, changes: true }
    }
}

type Look = (char, Color32);

/// What stands on the ground, from the bottom up.
fn things(state: &State) -> impl Iterator<Item = (i32, i32, Look)> {
    let engravings = state.engraving_views().map(|it| (it.x, it.y, ('~', theme::ENGRAVING)));
    let traps = state.trap_views().map(|it| (it.x, it.y, ('^', theme::TRAP)));
    let objects: Vec<_> = state.object_views().filter(|it| it.place == "floor").collect();
    let objects =
        objects.into_iter().rev().map(|it| (it.x, it.y, (it.symbol, theme::terminal(it.color))));
    let monsters =
        state.monster_views().map(|it| (it.x, it.y, (it.symbol, theme::terminal(it.color))));
    let hero = state.hero_view();
    engravings.chain(traps).chain(objects).chain(monsters).chain([(
        hero.x,
        hero.y,
        ('@', theme::HERO),
    )])
}

/// The topmost thing on a square.
fn subject_at(state: &State, (x, y): Square) -> Subject {
    let is_here = |at: (i32, i32)| at == (x as i32, y as i32);
    let hero = state.hero_view();
    let monster = state.monster_views().find(|it| is_here((it.x, it.y)));
    match monster {
        Some(monster) => Subject::monster(monster.id),
        None if is_here((hero.x, hero.y)) => Subject::hero(),
        None => Subject::square(x, y),
    }
}

impl Map {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let Some(moment) = scene.moment(ui) else { return };
        ui.horizontal(|ui| {
            ui.checkbox(&mut self.light, "Light").on_hover_text("Lit squares have a pale ground");
            ui.checkbox(&mut self.rooms, "Rooms").on_hover_text("Floors show their room's number");
            ui.checkbox(&mut self.sight, "Sight").on_hover_text("What the hero cannot see is dim");
            ui.checkbox(&mut self.changes, "Changes").on_hover_text("Boxes what has just changed");
        });
        let (state, grid) = (&moment.state, Glyphs::allocate(ui, Grid::ROWS, "Level map"));
        self.draw(&grid, state);
        if self.changes {
            grid.mark(moment.changes.iter().filter_map(|change| change.at));
        }
        let Some((x, y)) = grid.pointed() else { return };
        let mut lines = vec![format!("{x},{y}: {}", state.square_view(x, y).name)];
        lines.extend(state.square_contents(x, y));
        if grid.response.on_hover_text_at_pointer(lines.join("\n")).clicked() {
            scene.actions.push(Action::Inspect(subject_at(state, (x, y))));
        }
    }

    fn draw(&self, grid: &Glyphs, state: &State) {
        let mut tops = vec![None; Grid::COLUMNS * Grid::ROWS];
        // Column 0 is where C keeps what is not on the map.
        for (x, y, look) in things(state).filter(|&(x, ..)| x > 0) {
            if let Some(top) = tops.get_mut(y as usize * Grid::COLUMNS + x as usize) {
                *top = Some(look);
            }
        }
        for ((x, y), top) in squares().zip(tops) {
            let square = state.square_view(x, y);
            let room = char::from_digit(square.room as u32 % 36, 36)
                .filter(|_| self.rooms && square.room > 0 && square.symbol == '·');
            let ground = room.map_or((square.symbol, theme::INK), |digit| (digit, theme::DIM));
            let (symbol, color) = top.unwrap_or(ground);
            if self.light && square.lit {
                grid.fill((x, y), theme::LIT);
            }
            let unseen = self.sight && !square.in_sight;
            grid.put((x, y), symbol, if unseen { color.gamma_multiply(0.35) } else { color });
        }
    }
}
