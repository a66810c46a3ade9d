//! Both traces of the current step, row by row.

use egui::{Align2, FontId, Role, Sense, Ui, WidgetInfo, vec2};
use nhrewind_snapshot::{Line, LineKind, Row};

use crate::window::{Action, View, theme};

const HEIGHT: f32 = 15.0;

/// The rows that no folded span hides.
fn unfolded(view: &View) -> Vec<usize> {
    let mut hidden_below = None;
    let shown = |&index: &usize| {
        let depth = view.rows[index].line().map_or(0, |line| line.depth);
        if hidden_below.is_some_and(|limit| depth > limit) {
            return false;
        }
        hidden_below = view.folded.contains(&index).then_some(depth);
        true
    };
    (0..view.rows.len()).filter(shown).collect()
}

pub fn show(ui: &mut Ui, view: &mut View, actions: &mut Vec<Action>) {
    let spans = view.case.leading().spans_at(view.call);
    ui.weak(if spans.is_empty() {
        "In no span".into()
    } else {
        format!("In {}", spans.join(" > "))
    });
    let (shown, current) = (unfolded(view), Row::nearest(&view.rows, view.call));
    ui.spacing_mut().item_spacing.y = 0.0;
    let mut area = egui::ScrollArea::vertical().auto_shrink(false);
    if std::mem::take(&mut view.moved) {
        area = area.vertical_scroll_offset(
            (shown.partition_point(|&index| index < current) as f32 * HEIGHT
                - ui.available_height() / 2.0)
                .max(0.0),
        );
    }
    area.show_rows(ui, HEIGHT, shown.len(), |ui, range| {
        for &index in &shown[range] {
            let row = &view.rows[index];
            match row
                .line()
                .filter(|_| draw(ui, row, index == current, view.folded.contains(&index)))
            {
                Some(Line { kind: LineKind::Enter, .. }) => {
                    _ = view.folded.remove(&index) || view.folded.insert(index)
                }
                Some(line) => actions.push(Action::Call(line.call)),
                None => {}
            }
        }
    });
}

/// Returns whether the row was clicked.
fn draw(ui: &mut Ui, row: &Row, current: bool, folded: bool) -> bool {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::click());
    let (visuals, font) = (ui.visuals(), FontId::monospace(11.0));
    if current {
        ui.painter().rect_filled(rect, 0.0, visuals.selection.bg_fill.gamma_multiply(0.4));
    }
    let number = row
        .line()
        .filter(|line| line.kind == LineKind::Call)
        .map_or(String::new(), |line| line.call.to_string());
    ui.painter().text(
        rect.left_center(),
        Align2::LEFT_CENTER,
        format!("{}{number:>6}", if row.differs { '≠' } else { ' ' }),
        font.clone(),
        visuals.text_color(),
    );
    let (left, right) = rect.with_min_x(rect.left() + 56.0).split_left_right_at_fraction(0.5);
    for (line, half) in [(&row.left, left), (&row.right, right)] {
        let Some(line) = line else { continue };
        let color = match line.kind {
            _ if row.differs => theme::verdict(ui, false),
            LineKind::Call => visuals.strong_text_color(),
            LineKind::Event => visuals.hyperlink_color,
            _ => visuals.weak_text_color(),
        };
        let text =
            format!("{}{}{}", " ".repeat(line.depth), line.text, if folded { " …" } else { "" });
        ui.painter().with_clip_rect(half.with_max_x(half.right() - 6.0)).text(
            half.left_center(),
            Align2::LEFT_CENTER,
            text,
            font.clone(),
            color,
        );
    }
    let whole = [&row.left, &row.right]
        .map(|line| line.as_ref().map_or("(nothing)", |line| &line.text))
        .join("\n");
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &whole));
    response.on_hover_text(whole).clicked()
}
