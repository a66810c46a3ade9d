//! A number over the whole run.

use egui::{Align2, FontId, Role, Sense, Stroke, Ui, WidgetInfo, pos2, remap, vec2};
use nhrewind_snapshot::Transition;

use super::Scene;
use crate::window::actions::Go;

const HEIGHT: f32 = 56.0;
const LABELS: f32 = 32.0;

/// Draws nothing unless the changes are of a number. A click goes to that call.
pub fn show(ui: &mut Ui, history: &[Transition], scene: &mut Scene<'_>) {
    let start = history.first().and_then(|first| Some((1, first.old.as_f64()?)));
    let changes = history.iter().filter_map(|it| Some((it.call, it.new.as_f64()?)));
    let points: Vec<(u64, f32)> =
        start.into_iter().chain(changes).map(|(call, it)| (call, it as f32)).collect();
    let values = || points.iter().map(|point| point.1);
    let Some((low, high)) = values().reduce(f32::min).zip(values().reduce(f32::max)) else {
        return;
    };

    let (response, painter) =
        ui.allocate_painter(vec2(ui.available_width(), HEIGHT), Sense::click_and_drag());
    response.widget_info(|| {
        WidgetInfo::labeled(Role::Image, true, format!("Plot from {low} to {high}"))
    });
    let (inside, visuals) = (response.rect.shrink(3.0), ui.visuals());
    let area = inside.with_min_x(inside.left() + LABELS);
    let end = scene.view.last_call() + 1;
    let x_of = |call: u64| remap(call as f32, 0.0..=end as f32, area.x_range());
    let y_of = |value| remap(value, low..=high.max(low + 1.0), area.bottom()..=area.top());
    let ends = points.iter().skip(1).map(|point| point.0).chain([end]);
    let steps = points
        .iter()
        .zip(ends)
        .flat_map(|(&(from, value), to)| [from, to].map(|call| pos2(x_of(call), y_of(value))));
    painter.rect_filled(response.rect, 2.0, visuals.extreme_bg_color);
    painter.line(steps.collect(), Stroke::new(1.0, visuals.hyperlink_color));
    let cursor = Stroke::new(1.0, visuals.strong_text_color());
    painter.vline(x_of(scene.view.cursor.call), area.y_range(), cursor);
    for (corner, value) in [(Align2::LEFT_TOP, high), (Align2::LEFT_BOTTOM, low)] {
        let font = FontId::proportional(10.0);
        painter.text(corner.pos_in_rect(&inside), corner, value, font, visuals.text_color());
    }
    if let Some(pointer) = response.interact_pointer_pos() {
        scene.go(Go::Call(remap(pointer.x, area.x_range(), 0.0..=end as f32) as u64));
    }
}
