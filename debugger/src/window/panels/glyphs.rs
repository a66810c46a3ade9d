//! A grid of characters, scaled to the room that it has.

use std::collections::BTreeSet;

use egui::{Align2, Color32, FontId, Painter, Rect, Response, Role, Sense, Stroke, Ui};
use egui::{Vec2, WidgetInfo, vec2};
use nhrewind_sessions::Grid;

use crate::window::theme;

/// A column and a row.
pub type Square = (usize, usize);

pub struct Glyphs {
    pub response: Response,
    painter: Painter,
    cell: Vec2,
    font: FontId,
}

/// How far a box-drawing character reaches from its middle: left, right, up and down.
fn arms(glyph: char) -> Option<[f32; 4]> {
    let arms: [u8; 4] = match glyph {
        '─' => [1, 1, 0, 0],
        '│' => [0, 0, 1, 1],
        '┌' => [0, 1, 0, 1],
        '┐' => [1, 0, 0, 1],
        '└' => [0, 1, 1, 0],
        '┘' => [1, 0, 1, 0],
        '├' => [0, 1, 1, 1],
        '┤' => [1, 0, 1, 1],
        '┬' => [1, 1, 0, 1],
        '┴' => [1, 1, 1, 0],
        '┼' => [1, 1, 1, 1],
        _ => return None,
    };
    Some(arms.map(|arm| f32::from(arm) / 2.0))
}

/// Every square of a level, row by row.
pub fn squares() -> impl Iterator<Item = Square> {
    (0..Grid::ROWS).flat_map(|y| (0..Grid::COLUMNS).map(move |x| (x, y)))
}

impl Glyphs {
    pub fn allocate(ui: &mut Ui, rows: usize, name: &str) -> Self {
        let count = vec2(Grid::COLUMNS as f32, rows as f32);
        let room = (ui.available_size() / count).max(Vec2::splat(2.0));
        let cell = vec2(room.x.min(room.y * 0.75), room.y.min(room.x * 2.0));
        let (response, painter) = ui.allocate_painter(cell * count, Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name));
        painter.rect_filled(response.rect, 0.0, theme::GROUND);
        let font = FontId::monospace((cell.x / 0.6).min(cell.y * 1.05).floor());
        Self { response, painter, cell, font }
    }

    fn rect(&self, (x, y): Square) -> Rect {
        Rect::from_min_size(
            self.response.rect.min + vec2(x as f32, y as f32) * self.cell,
            self.cell,
        )
    }

    pub fn put(&self, at: Square, glyph: char, color: Color32) {
        let (middle, stroke) = (self.rect(at).center(), Stroke::new(1.0, color));
        // Walls are drawn as lines, so that they join in cells of any shape.
        if let Some([left, right, up, down]) = arms(glyph) {
            let Vec2 { x: width, y: height } = self.cell;
            if left + right > 0.0 {
                self.painter.hline(
                    middle.x - left * width..=middle.x + right * width,
                    middle.y,
                    stroke,
                );
            }
            if up + down > 0.0 {
                self.painter.vline(
                    middle.x,
                    middle.y - up * height..=middle.y + down * height,
                    stroke,
                );
            }
        } else if glyph != ' ' {
            self.painter.text(middle, Align2::CENTER_CENTER, glyph, self.font.clone(), color);
        }
    }

    pub fn fill(&self, at: Square, color: Color32) {
        self.painter.rect_filled(self.rect(at), 0.0, color);
    }

    pub fn underline(&self, at: Square, stroke: Stroke) {
        self.painter.hline(self.rect(at).x_range(), self.rect(at).bottom() - 1.0, stroke);
    }

    /// Tints squares and draws a line around each patch of them.
    pub fn mark(&self, squares: impl IntoIterator<Item = Square>) {
        let (marked, stroke) = (BTreeSet::from_iter(squares), Stroke::new(1.0, theme::MARK));
        for &(x, y) in &marked {
            self.fill((x, y), theme::MARK.gamma_multiply(0.22));
            let rect = self.rect((x, y));
            let edges = [
                ((x.wrapping_sub(1), y), [rect.left_top(), rect.left_bottom()]),
                ((x + 1, y), [rect.right_top(), rect.right_bottom()]),
                ((x, y.wrapping_sub(1)), [rect.left_top(), rect.right_top()]),
                ((x, y + 1), [rect.left_bottom(), rect.right_bottom()]),
            ];
            for (_, edge) in edges.into_iter().filter(|(beyond, _)| !marked.contains(beyond)) {
                self.painter.line_segment(edge, stroke);
            }
        }
    }

    /// The square of a level that the pointer is on.
    pub fn pointed(&self) -> Option<Square> {
        let pointer = self.response.hover_pos().or(self.response.interact_pointer_pos())?;
        let at = (pointer - self.response.rect.min) / self.cell;
        Some((at.x as usize, at.y as usize)).filter(|&(x, y)| x < Grid::COLUMNS && y < Grid::ROWS)
    }
}
