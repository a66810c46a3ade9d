//! The whole session as a band for each channel, to scrub through by key.

use egui::{Align2, FontId, Rect, Sense, Stroke, Ui, pos2, vec2};
use nhrewind_sessions::{Channel, key_label};

use super::{Action, View, theme};

const BAND: f32 = 11.0;

pub fn show(ui: &mut Ui, view: &View, actions: &mut Vec<Action>) {
    let key =
        view.case.recording.session().steps.get(view.step).and_then(|step| step.key.as_deref());
    let key = key.map_or("start-up".into(), |key| format!("key {}", key_label(key)));
    let turn = view.state.as_ref().map_or(String::new(), |state| {
        format!(", turn {}, depth {}", state.turn(), state.level_view().depth)
    });
    ui.label(format!(
        "Call {} of {}, step {} of {} ({key}){turn}",
        view.call,
        view.last_call(),
        view.step,
        view.last_step()
    ));
    let (response, painter) = ui.allocate_painter(
        vec2(ui.available_width(), BAND * Channel::ALL.len() as f32),
        Sense::click_and_drag(),
    );
    let (area, verdicts) =
        (response.rect.with_min_x(response.rect.left() + 60.0), &view.case.comparison.steps);
    let width = area.width() / (view.last_step() + 1) as f32;
    for (band, channel) in Channel::ALL.into_iter().enumerate() {
        let middle = area.top() + (band as f32 + 0.5) * BAND;
        painter.text(
            pos2(response.rect.left(), middle),
            Align2::LEFT_CENTER,
            channel,
            FontId::proportional(10.0),
            ui.visuals().text_color(),
        );
        let mut left = area.left();
        for run in verdicts.chunk_by(|one, next| one.get(channel) == next.get(channel)) {
            let length = run.len() as f32 * width;
            // Agreement is a thin line and a difference a thick one, so that colour is not the only sign.
            if let Some(agrees) = run[0].get(channel) {
                let size = vec2(length.max(1.0), if agrees { 2.0 } else { BAND - 2.0 });
                painter.rect_filled(
                    Rect::from_center_size(pos2(left + length / 2.0, middle), size),
                    0.0,
                    theme::verdict(ui, agrees),
                );
            }
            left += length;
        }
    }
    painter.vline(
        area.left() + (view.step as f32 + 0.5) * width,
        area.y_range(),
        Stroke::new(2.0, ui.visuals().strong_text_color()),
    );
    let scrubbed =
        response.interact_pointer_pos().map(|pointer| ((pointer.x - area.left()) / width) as usize);
    actions
        .extend(scrubbed.filter(|&step| step.min(view.last_step()) != view.step).map(Action::Step));
}
