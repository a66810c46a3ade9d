//! One thing's value and history, the watches, and what the latest call changed.

use egui::{Label, RichText, ScrollArea, Ui};
use nhrewind_snapshot::{Subject, brief};
use serde_json::Value;

use super::{Scene, plot};
use crate::window::actions::{Action, Go};
use crate::window::theme;
use crate::window::view::Moment;
use crate::window::widgets::{button, entered, field};

/// The most changes or fields that are listed.
const LISTED: usize = 100;

#[derive(Default)]
pub struct Inspector {
    typed: String,
}

impl Inspector {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let Some(moment) = scene.moment(ui) else { return };
        ui.horizontal(|ui| self.controls(ui, scene));
        ui.columns_const(|[left, right]| {
            ScrollArea::vertical().id_salt("values").auto_shrink(false).show(left, |ui| {
                watches(ui, moment, scene);
                fields(ui, moment, scene);
                changes(ui, moment, scene);
            });
            history(right, scene);
        });
    }

    fn controls(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let typed = field(ui, &mut self.typed, "Inspect hero.hp, monster:34, cell:5,9", 230.0);
        match self.typed.parse() {
            Ok(subject) if entered(&typed) => scene.actions.push(Action::Inspect(subject)),
            Err(error) if !self.typed.is_empty() => {
                ui.colored_label(theme::warning(ui), "not a field")
                    .on_hover_text(format!("{error}"));
            }
            _ => {}
        }
        let Some(subject) = &scene.view.subject else { return };
        button(ui, "Go to last change", Action::Go(Go::LastChange), scene.actions);
        let pin = if scene.notes.watches.contains(&subject.to_string()) { "Unpin" } else { "Pin" };
        button(ui, pin, Action::ToggleWatch(subject.clone()), scene.actions);
    }
}

fn value_of<'a>(moment: &'a Moment, subject: &Subject) -> Option<&'a Value> {
    moment.values.iter().find(|(known, _)| known == subject).map(|(_, value)| value)
}

/// A name that inspects its subject when clicked, and a value.
fn entry(ui: &mut Ui, name: &str, subject: Subject, value: &str, actions: &mut Vec<Action>) {
    ui.horizontal(|ui| {
        actions.extend(ui.link(name).clicked().then_some(Action::Inspect(subject)));
        ui.add(Label::new(value).truncate());
    });
}

fn watches(ui: &mut Ui, moment: &Moment, scene: &mut Scene<'_>) {
    if scene.notes.watches.is_empty() {
        return;
    }
    ui.strong("Pinned");
    for name in &scene.notes.watches {
        let Ok(subject) = name.parse() else { continue };
        let value = value_of(moment, &subject).map_or(String::new(), brief);
        entry(ui, name, subject, &value, scene.actions);
    }
    ui.separator();
}

fn fields(ui: &mut Ui, moment: &Moment, scene: &mut Scene<'_>) {
    let Some(subject) = &scene.view.subject else { return };
    match value_of(moment, subject) {
        Some(Value::Object(fields)) => {
            let name =
                fields.get("name").map_or(String::new(), |name| format!(": {}", brief(name)));
            ui.strong(format!("{subject}{name}"));
            for (key, value) in fields.iter().take(LISTED) {
                entry(ui, key, subject.field(key), &brief(value), scene.actions);
            }
        }
        Some(Value::Null) => _ = ui.strong(format!("{subject} is not there at this call")),
        Some(value) => _ = ui.strong(format!("{subject} = {}", brief(value))),
        None => return,
    }
    ui.separator();
}

fn changes(ui: &mut Ui, moment: &Moment, scene: &mut Scene<'_>) {
    ui.strong(format!("Changes since the call before: {}", moment.changes.len()));
    for change in moment.changes.iter().take(LISTED) {
        if let Ok(subject) = change.field.parse() {
            entry(ui, &change.subject, subject, &change.description, scene.actions);
        }
    }
}

fn history(ui: &mut Ui, scene: &mut Scene<'_>) {
    let view = scene.view;
    let Some(Ok(history)) = view.history() else {
        ui.weak(match view.history() {
            Some(Err(error)) => error.to_string(),
            _ if view.subject.is_some() => "Searching the run…".to_owned(),
            _ => "Click a square of the map, or a name, for its history.".to_owned(),
        });
        return;
    };
    plot::show(ui, history, scene);
    let earlier = &history[..history.partition_point(|change| change.call <= view.cursor.call)];
    ui.strong(format!("Changes up to here: {} of {}", earlier.len(), history.len()));
    ScrollArea::vertical().id_salt("history").auto_shrink(false).show(ui, |ui| {
        for change in earlier.iter().rev().take(LISTED) {
            ui.horizontal(|ui| {
                if ui.link(format!("call {}", change.call)).clicked() {
                    scene.go(Go::Call(change.call));
                }
                if let Some(span) = change.spans.last() {
                    ui.label(RichText::new(*span).weak()).on_hover_text(change.spans.join(" > "));
                }
                ui.add(Label::new(&change.description).truncate());
            });
        }
    });
}
