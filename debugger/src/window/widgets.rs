//! Small widgets that several parts of the window use.

use egui::{Key, Response, TextEdit, Ui};

use super::Action;

/// A button that queues an action.
pub fn button(ui: &mut Ui, label: &str, action: Action, actions: &mut Vec<Action>) -> Response {
    let response = ui.button(label);
    actions.extend(response.clicked().then_some(action));
    response
}

/// A line of text, which a screen reader knows by its hint.
pub fn field(ui: &mut Ui, text: &mut String, hint: &str, width: f32) -> Response {
    let response = ui.add(TextEdit::singleline(text).hint_text(hint).desired_width(width));
    ui.ctx().accesskit_node_builder(response.id, |node| node.set_label(hint));
    response
}

/// Whether Enter was pressed in a field.
pub fn entered(field: &Response) -> bool {
    field.lost_focus() && field.ctx.input(|input| input.key_pressed(Key::Enter))
}

/// A list of rows of one height, of which only those in sight are drawn. It scrolls to put the row
/// `centre` in the middle.
pub fn list(
    ui: &mut Ui,
    (count, height): (usize, f32),
    centre: Option<usize>,
    mut row: impl FnMut(&mut Ui, usize),
) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let mut area = egui::ScrollArea::vertical().auto_shrink(false);
    if let Some(centre) = centre {
        let room = ui.available_height();
        let offset =
            ((centre as f32 + 0.5) * height - room / 2.0).min(count as f32 * height - room);
        area = area.vertical_scroll_offset(offset.max(0.0));
    }
    area.show_rows(ui, height, count, |ui, range| range.for_each(|index| row(ui, index)));
}
