//! The whole state as a tree, with what the latest call changed marked.

use std::collections::BTreeSet;

use egui::{Button, Label, RichText, Ui};
use nhrewind_snapshot::{Branch, Case, Subject, state_tree};

use super::Scene;
use crate::window::jobs::Derived;
use crate::window::widgets::{button, field, list};
use crate::window::{Action, theme};

const HEIGHT: f32 = 18.0;

#[derive(Clone, Default, PartialEq)]
struct Query {
    call: u64,
    search: String,
    open: BTreeSet<String>,
}

#[derive(Default)]
pub struct StateTree {
    query: Query,
    branches: Derived<Query, Vec<Branch>>,
}

fn branches(case: &Case, query: &Query) -> Vec<Branch> {
    let Some(timeline) = &case.timeline else { return Vec::new() };
    let (before, now) = timeline.states_around(query.call);
    state_tree(before.as_ref().unwrap_or(&now), &now, &query.open, &query.search)
}

impl StateTree {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        if scene.moment(ui).is_none() {
            return;
        }
        ui.horizontal(|ui| {
            field(ui, &mut self.query.search, "Search names and values", 200.0);
            ui.weak("* has just changed. Right-click for more.");
        });
        self.query.call = scene.view.cursor.call;
        scene.view.derive(&mut self.branches, self.query.clone(), branches);
        let Some(branches) = self.branches.latest() else { return };
        list(ui, (branches.len(), HEIGHT), None, |ui, index| {
            ui.horizontal(|ui| row(ui, &branches[index], &mut self.query.open, scene.actions));
        });
    }
}

fn row(ui: &mut Ui, branch: &Branch, open: &mut BTreeSet<String>, actions: &mut Vec<Action>) {
    ui.add_space(branch.depth as f32 * 12.0);
    let sign = match branch.value {
        Some(_) => "",
        None if open.contains(&branch.path) => "− ",
        None => "+ ",
    };
    let mut name =
        RichText::new(format!("{sign}{}{}", branch.name, if branch.changed { " *" } else { "" }));
    if branch.changed {
        name = name.color(theme::warning(ui));
    }
    let response = ui.add(Button::new(name).frame(false));
    let subject: Option<Subject> = branch.path.parse().ok();
    match &branch.value {
        Some(value) => {
            ui.add(Label::new(RichText::new(value).strong()).truncate());
            actions.extend(subject.clone().filter(|_| response.clicked()).map(Action::Inspect));
        }
        None if response.clicked() && !open.remove(&branch.path) => {
            _ = open.insert(branch.path.clone())
        }
        None => {}
    }
    let Some(subject) = subject else { return };
    response.context_menu(|ui| {
        button(ui, "Go to its last change", Action::LastChangeOf(subject.clone()), actions);
        button(ui, "Inspect", Action::Inspect(subject.clone()), actions);
        button(ui, "Pin or unpin", Action::ToggleWatch(subject), actions);
    });
}
