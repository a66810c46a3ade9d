//! The top row of the window: menus, moves in time, search and forks.

use std::path::PathBuf;

use egui::{DragValue, Ui};
use nhrewind_snapshot::{Fork, Move, Way};

use super::View;
use super::actions::{Action, Go};
use super::bindings::MENUS;
use super::widgets::{button, entered, field};

const MOVES: [(&str, Go); 5] = [
    ("« Key", Go::Key(Way::Back)),
    ("‹ Call", Go::By(Way::Back, Move::Call)),
    ("Call ›", Go::By(Way::Forward, Move::Call)),
    ("Key »", Go::Key(Way::Forward)),
    ("First divergence", Go::Divergence),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Search,
    Fork,
}

#[derive(Default)]
pub struct Toolbar {
    pub keys_shown: bool,
    /// The field that is to take the keyboard.
    pub focus: Option<Field>,
    pub search: String,
    fork: String,
}

impl Toolbar {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        view: Option<&View>,
        recent: &[PathBuf],
        actions: &mut Vec<Action>,
    ) {
        ui.add_space(2.0);
        ui.horizontal_wrapped(|ui| {
            for menu in &MENUS {
                ui.menu_button(menu.title, |ui| menu.show(ui, actions));
            }
            ui.add_enabled_ui(!recent.is_empty(), |ui| {
                ui.menu_button("Recent", |ui| list_recent(ui, recent, actions));
            });
            if let Some(view) = view {
                ui.separator();
                self.session_controls(ui, view, actions);
            }
            button(ui, "?", Action::ShowKeys, actions).on_hover_text("List the keys");
        });
        egui::Window::new("Keys")
            .anchor(egui::Align2::CENTER_CENTER, [0.0; 2])
            .collapsible(false)
            .open(&mut self.keys_shown)
            .resizable(false)
            .show(ui.ctx(), |ui| {
                ui.horizontal_top(|ui| {
                    MENUS.iter().for_each(|menu| _ = ui.vertical(|ui| menu.list_keys(ui)));
                });
            });
    }

    fn session_controls(&mut self, ui: &mut Ui, view: &View, actions: &mut Vec<Action>) {
        for (label, go) in MOVES {
            button(ui, label, Action::Go(go), actions);
        }
        let mut call = view.cursor.call;
        let number = DragValue::new(&mut call).prefix("call ").update_while_editing(false);
        if ui.add(number).changed() {
            actions.push(Action::Go(Go::Call(call)));
        }
        ui.separator();
        let search = field(ui, &mut self.search, "Find a function, file or draw", 190.0);
        actions.extend(entered(&search).then_some(Action::Go(Go::Match(Way::Forward))));
        let fork = field(ui, &mut self.fork, "Fork here: force=3, skip, hp=5", 190.0);
        if entered(&fork) && !self.fork.is_empty() {
            actions.push(Action::Fork(std::mem::take(&mut self.fork)));
        }
        match self.focus.take() {
            Some(Field::Search) => search.request_focus(),
            Some(Field::Fork) => fork.request_focus(),
            None => _ = fork.on_hover_text(format!("Changes the run here: {}", Fork::CHANGES)),
        }
        button(ui, "Export…", Action::AskExport, actions);
    }
}

fn list_recent(ui: &mut Ui, recent: &[PathBuf], actions: &mut Vec<Action>) {
    for path in recent {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        button(ui, &name, Action::Open(path.clone()), actions)
            .on_hover_text(path.to_string_lossy());
    }
}
