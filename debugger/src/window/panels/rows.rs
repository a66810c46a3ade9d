//! One row of two aligned traces.

use egui::{Align2, FontId, Rect, Response, Role, Sense, Ui, WidgetInfo, vec2};
use nhrewind_snapshot::{Line, LineKind, Row};

use crate::window::theme;

pub const HEIGHT: f32 = 15.0;
const GUTTER: f32 = 62.0;

/// How a row stands in its list.
pub struct Standing {
    /// For the gutter.
    pub number: Option<u64>,
    pub current: bool,
    pub folded: bool,
}

fn halves(rect: Rect) -> [Rect; 2] {
    let (left, right) = rect.with_min_x(rect.left() + GUTTER).split_left_right_at_fraction(0.5);
    [left.with_max_x(left.right() - 8.0), right]
}

/// The names of the three columns.
pub fn heading(ui: &mut Ui, gutter: &str, sides: [String; 2]) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::hover());
    let ([left, right], [one, other]) = (halves(rect), sides);
    for (place, name) in [(rect, format!("{gutter:>8}")), (left, one), (right, other)] {
        let (font, color) = (FontId::monospace(11.0), ui.visuals().strong_text_color());
        ui.painter().text(place.left_center(), Align2::LEFT_CENTER, name, font, color);
    }
    ui.painter().hline(rect.x_range(), rect.bottom(), ui.visuals().window_stroke);
}

pub fn draw(ui: &mut Ui, row: &Row, standing: &Standing) -> Response {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::click());
    let visuals = ui.visuals();
    if standing.current {
        ui.painter().rect_filled(rect, 0.0, theme::current_row(ui));
    }
    let write = |place: Rect, text: String, color| {
        let (painter, font) = (ui.painter().with_clip_rect(place), FontId::monospace(11.0));
        painter.text(place.left_center(), Align2::LEFT_CENTER, text, font, color);
    };
    let number = standing.number.map_or(String::new(), |number| number.to_string());
    write(
        rect,
        format!("{}{number:>7}", if row.differs { '≠' } else { ' ' }),
        visuals.text_color(),
    );
    let sides = [row.left.as_ref(), row.right.as_ref()];
    for (line, half) in sides.into_iter().zip(halves(rect)) {
        let color = match line.map(|line| line.kind) {
            _ if row.differs => theme::verdict(ui, false),
            Some(LineKind::Call) => visuals.strong_text_color(),
            Some(LineKind::Event) => visuals.hyperlink_color,
            _ => visuals.text_color(),
        };
        match line {
            Some(line) => write(half, indented(line, standing.folded), color),
            None if row.differs => write(half, "(nothing)".into(), color),
            None => {}
        }
    }
    let whole = || sides.map(|line| line.map_or("(nothing)", |line| &line.text)).join("\n");
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, whole()));
    response.on_hover_ui(|ui| _ = ui.monospace(whole()))
}

fn indented(line: &Line, folded: bool) -> String {
    format!("{}{}{}", " ".repeat(line.depth.min(12)), line.text, if folded { " … <" } else { "" })
}
