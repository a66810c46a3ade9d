//! A grid of characters, scaled to the room that it has.

use egui::{
    Align2, Color32, FontId, Painter, Rect, Response, Sense, Stroke, StrokeKind, Ui, Vec2, vec2,
};

use crate::window::theme;

pub struct Glyphs {
    pub response: Response,
    pub painter: Painter,
    cell: Vec2,
}

impl Glyphs {
    pub fn allocate(ui: &mut Ui, rows: usize) -> Self {
        let count = vec2(80.0, rows as f32);
        let room = (ui.available_size() / count).max(Vec2::splat(2.0));
        let cell = vec2(room.x.min(room.y * 0.65), room.y.min(room.x * 2.0));
        let (response, painter) = ui.allocate_painter(cell * count, Sense::click());
        painter.rect_filled(response.rect, 0.0, theme::GROUND);
        Self { response, painter, cell }
    }

    pub fn rect(&self, (x, y): (usize, usize)) -> Rect {
        Rect::from_min_size(
            self.response.rect.min + vec2(x as f32, y as f32) * self.cell,
            self.cell,
        )
    }

    pub fn put(&self, at: (usize, usize), glyph: char, color: Color32) {
        if glyph != ' ' {
            let font = FontId::monospace((self.cell.x / 0.6).min(self.cell.y).floor());
            self.painter.text(self.rect(at).center(), Align2::CENTER_CENTER, glyph, font, color);
        }
    }

    pub fn mark(&self, at: (usize, usize)) {
        self.painter.rect_stroke(
            self.rect(at),
            0.0,
            Stroke::new(1.0, theme::MARK),
            StrokeKind::Inside,
        );
    }

    pub fn hovered(&self) -> Option<(usize, usize)> {
        let at = (self.response.hover_pos()? - self.response.rect.min) / self.cell;
        Some((at.x as usize, at.y as usize))
    }
}
