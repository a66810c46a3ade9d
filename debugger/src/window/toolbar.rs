//! The top of the window: files, moves in time, forks and the diagnosis.

use egui::{RichText, Ui};
use nhrewind_snapshot::{Move, Way};

use super::{Action, App, View, theme};
use crate::cli::ExportFormat;

/// What has been typed into the toolbar.
#[derive(Default)]
pub struct Controls {
    pub keys_shown: bool,
    search: String,
    fork: String,
}

const MOVES: [(&str, Action); 5] = [
    ("« Key", Action::Key(Way::Back)),
    ("‹ Call", Action::Move(Way::Back, Move::Call)),
    ("Call ›", Action::Move(Way::Forward, Move::Call)),
    ("Key »", Action::Key(Way::Forward)),
    ("First divergence", Action::Divergence),
];

const FILES: [(&str, Action); 7] = [
    ("Open…", Action::ChooseFile),
    ("Compare with a trace…", Action::ChooseTrace),
    ("Reload", Action::Reload),
    ("Export JSON…", Action::Export(ExportFormat::Json)),
    ("Export mapdump…", Action::Export(ExportFormat::Mapdump)),
    ("Save snapshot…", Action::Export(ExportFormat::Bincode)),
    ("Copy the command for this moment", Action::CopyCommand),
];

pub fn buttons<'a>(
    ui: &mut Ui,
    offered: impl IntoIterator<Item = (&'a str, Action)>,
    actions: &mut Vec<Action>,
) {
    actions.extend(
        offered
            .into_iter()
            .filter(|(label, _)| ui.button(*label).clicked())
            .map(|(_, action)| action),
    );
}

/// Returns whether Enter was pressed in the field.
pub fn field(ui: &mut Ui, text: &mut String, hint: &str) -> bool {
    ui.add(egui::TextEdit::singleline(text).hint_text(hint).desired_width(190.0)).lost_focus()
        && ui.input(|input| input.key_pressed(egui::Key::Enter))
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let controls = &mut app.controls;
    ui.horizontal_wrapped(|ui| {
        ui.menu_button("File", |ui| buttons(ui, FILES, actions));
        buttons(ui, MOVES, actions);
        if let Some(view) = &app.view {
            let mut call = view.call;
            if ui
                .add(
                    egui::DragValue::new(&mut call).range(1..=view.last_call() + 1).prefix("call "),
                )
                .changed()
            {
                actions.push(Action::Call(call));
            }
        }
        if field(ui, &mut controls.search, "Find a function, file or draw") {
            actions.push(Action::Move(Way::Forward, Move::Matching(controls.search.clone())));
        }
        if field(ui, &mut controls.fork, "Fork here: force=3, skip, hp=5") {
            actions.push(Action::Fork(std::mem::take(&mut controls.fork)));
        }
        buttons(ui, [("Keys", Action::ShowKeys)], actions);
        ui.menu_button("Theme", egui::widgets::global_theme_preference_buttons);
        if let Some(loading) = &app.loading {
            ui.label(format!("Replaying: {} calls", loading.progress.calls()));
            buttons(ui, [("Cancel", Action::Cancel)], actions);
        }
    });
    if let Some(notice) = &app.notice {
        ui.colored_label(ui.visuals().warn_fg_color, notice);
    }
    if let Some(view) = &app.view {
        verdict(ui, view, actions);
    }
}

fn verdict(ui: &mut Ui, view: &View, actions: &mut Vec<Action>) {
    let report = &view.case.report;
    ui.horizontal_wrapped(|ui| {
        ui.strong(&report.session);
        ui.label(RichText::new(report.summary()).color(theme::verdict(ui, report.passed)));
        if let Some(fork) = &report.fork {
            ui.colored_label(ui.visuals().warn_fg_color, format!("Forked run: {fork}"));
            buttons(ui, [("Remove fork", Action::Unfork)], actions);
        }
    });
    let sentences: Vec<&str> = report
        .diagnosis
        .iter()
        .flat_map(|it| &it.sentences)
        .chain(&report.not_compared)
        .map(String::as_str)
        .collect();
    if !sentences.is_empty() {
        ui.label(sentences.join(" "));
    }
}
