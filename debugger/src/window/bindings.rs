//! The commands of the menus, each with its key.

use egui::{Context, Key, Modifiers, Ui};
use nhrewind_snapshot::Move;
use nhrewind_snapshot::Way::{Back, Forward};

use super::actions::{Action, Choice, Go};
use super::panels::Pane;
use super::toolbar::Field;

struct Binding {
    key: Key,
    shifted: bool,
    label: &'static str,
    action: Action,
}

/// A menu's commands.
pub struct Menu {
    pub title: &'static str,
    bindings: &'static [Binding],
}

const fn plain(key: Key, label: &'static str, action: Action) -> Binding {
    Binding { key, shifted: false, label, action }
}

const fn shift(key: Key, label: &'static str, action: Action) -> Binding {
    Binding { key, shifted: true, label, action }
}

const FILE: &[Binding] = &[
    plain(Key::O, "Open a file…", Action::Choose(Choice::Session)),
    shift(Key::O, "Open a folder…", Action::Choose(Choice::Folder)),
    plain(Key::A, "Compare with a trace…", Action::Choose(Choice::Trace)),
    shift(Key::A, "Compare with the engine", Action::UseEngine),
    shift(Key::S, "Choose NetHack's source…", Action::Choose(Choice::Source)),
    shift(Key::G, "Choose NetHack's dat folder…", Action::Choose(Choice::GameData)),
    plain(Key::R, "Reload", Action::Reload),
    plain(Key::F, "Fork here", Action::Focus(Field::Fork)),
    shift(Key::F, "Remove the fork", Action::Unfork),
    plain(Key::S, "Export the state…", Action::AskExport),
    plain(Key::C, "Copy the command for this moment", Action::CopyCommand),
    plain(Key::Escape, "Cancel", Action::Cancel),
];

const GO: &[Binding] = &[
    plain(Key::D, "To the first divergence", Action::Go(Go::Divergence)),
    plain(Key::ArrowDown, "Next call", Action::Go(Go::By(Forward, Move::Call))),
    plain(Key::ArrowUp, "Previous call", Action::Go(Go::By(Back, Move::Call))),
    plain(Key::ArrowRight, "Next key", Action::Go(Go::Key(Forward))),
    plain(Key::ArrowLeft, "Previous key", Action::Go(Go::Key(Back))),
    plain(Key::PageDown, "Next turn", Action::Go(Go::By(Forward, Move::Turn))),
    plain(Key::PageUp, "Previous turn", Action::Go(Go::By(Back, Move::Turn))),
    plain(Key::V, "Over a span", Action::Go(Go::By(Forward, Move::Over))),
    shift(Key::V, "Back over a span", Action::Go(Go::By(Back, Move::Over))),
    plain(Key::U, "Out of the span", Action::Go(Go::By(Forward, Move::Out))),
    shift(Key::U, "Back out of the span", Action::Go(Go::By(Back, Move::Out))),
    plain(Key::E, "Next event", Action::Go(Go::By(Forward, Move::Event))),
    shift(Key::E, "Previous event", Action::Go(Go::By(Back, Move::Event))),
    plain(Key::X, "Next difference", Action::Go(Go::By(Forward, Move::Difference))),
    shift(Key::X, "Previous difference", Action::Go(Go::By(Back, Move::Difference))),
    plain(Key::Slash, "Find", Action::Focus(Field::Search)),
    plain(Key::N, "Next match", Action::Go(Go::Match(Forward))),
    shift(Key::N, "Previous match", Action::Go(Go::Match(Back))),
    plain(Key::M, "Next bookmark", Action::Go(Go::Bookmark(Forward))),
    shift(Key::M, "Previous bookmark", Action::Go(Go::Bookmark(Back))),
    plain(Key::L, "Last change of what is inspected", Action::Go(Go::LastChange)),
    plain(Key::Home, "Start", Action::Go(Go::Start)),
    plain(Key::End, "End", Action::Go(Go::End)),
];

const VIEW: &[Binding] = &[
    plain(Key::Space, "Play or pause", Action::Play),
    plain(Key::Z, "Zoom the timeline in", Action::Zoom(2.0)),
    shift(Key::Z, "Zoom the timeline out", Action::Zoom(0.5)),
    plain(Key::B, "Bookmark this moment", Action::Bookmark),
    plain(Key::Num1, "Show the screens", Action::Reveal(Pane::Screens)),
    plain(Key::Num2, "Show the checkpoints", Action::Reveal(Pane::Checkpoints)),
    plain(Key::Num3, "Show the source", Action::Reveal(Pane::Source)),
    plain(Key::Num4, "Show the traces", Action::Reveal(Pane::Traces)),
    plain(Key::Num5, "Show the events", Action::Reveal(Pane::Events)),
    plain(Key::Num6, "Show the inspector", Action::Reveal(Pane::Inspector)),
    plain(Key::Num7, "Show the map", Action::Reveal(Pane::Map)),
    plain(Key::Num8, "Show the state", Action::Reveal(Pane::State)),
    plain(Key::Num9, "Show the bookmarks", Action::Reveal(Pane::Bookmarks)),
    plain(Key::Num0, "Reset the layout", Action::ResetLayout),
    plain(Key::T, "Light or dark theme", Action::SwitchTheme),
    plain(Key::Questionmark, "List the keys", Action::ShowKeys),
];

pub const MENUS: [Menu; 3] = [
    Menu { title: "File", bindings: FILE },
    Menu { title: "Go", bindings: GO },
    Menu { title: "View", bindings: VIEW },
];

impl Binding {
    fn is_pressed(&self, key: Key, modifiers: Modifiers) -> bool {
        // Keyboards differ in which digits and signs need Shift.
        let is_letter = matches!(key.name().as_bytes(), [b'A'..=b'Z']);
        key == self.key
            && !(modifiers.command || modifiers.alt)
            && (!is_letter || modifiers.shift == self.shifted)
    }

    fn key_name(&self) -> String {
        let name = match self.key {
            Key::Slash | Key::Questionmark => self.key.symbol_or_name(),
            key => key.name(),
        };
        format!("{}{name}", if self.shifted { "Shift+" } else { "" })
    }
}

impl Menu {
    pub fn show(&self, ui: &mut Ui, actions: &mut Vec<Action>) {
        for binding in self.bindings {
            if ui.add(egui::Button::new(binding.label).shortcut_text(binding.key_name())).clicked()
            {
                actions.push(binding.action.clone());
            }
        }
    }

    pub fn list_keys(&self, ui: &mut Ui) {
        ui.strong(self.title);
        egui::Grid::new(self.title).striped(true).show(ui, |ui| {
            for binding in self.bindings {
                ui.monospace(binding.key_name());
                ui.label(binding.label);
                ui.end_row();
            }
        });
    }
}

/// What this frame's keys and dropped files ask for.
pub fn pressed(context: &Context) -> Vec<Action> {
    let typing = context.text_edit_focused();
    let bound = |event: &egui::Event| {
        let &egui::Event::Key { key, pressed: true, modifiers, .. } = event else { return None };
        let mut bindings = MENUS.iter().flat_map(|menu| menu.bindings);
        bindings.find(|it| !typing && it.is_pressed(key, modifiers)).map(|it| it.action.clone())
    };
    context.input(|input| {
        let dropped = input.raw.dropped_files.first().map(|it| Action::Open(it.path().to_owned()));
        input.events.iter().filter_map(bound).chain(dropped).collect()
    })
}
