//! Everything that the user can ask of the window, and the keys for it.

use std::path::PathBuf;

use anyhow::{Context as _, Result};
use egui::{Context, Key};
use nhrewind_snapshot::{Fork, Move, Subject, Way};

use super::{App, Loading, Pane, Source};
use crate::cli::ExportFormat;

#[derive(Clone)]
pub enum Action {
    Call(u64),
    Step(usize),
    Move(Way, Move),
    /// To the neighbouring step, even one without calls.
    Key(Way),
    Divergence,
    Watch(Subject),
    LastChange,
    ChooseFile,
    Open(PathBuf),
    ChooseTrace,
    Reload,
    Cancel,
    /// Adds a change at the current call.
    Fork(String),
    Unfork,
    Export(ExportFormat),
    CopyCommand,
    ShowKeys,
}

const KEYS: [(Key, &str, Action); 16] = [
    (Key::ArrowUp, "Previous call", Action::Move(Way::Back, Move::Call)),
    (Key::ArrowDown, "Next call", Action::Move(Way::Forward, Move::Call)),
    (Key::ArrowLeft, "Previous key", Action::Key(Way::Back)),
    (Key::ArrowRight, "Next key", Action::Key(Way::Forward)),
    (Key::PageUp, "Previous turn", Action::Move(Way::Back, Move::Turn)),
    (Key::PageDown, "Next turn", Action::Move(Way::Forward, Move::Turn)),
    (Key::N, "Over a span", Action::Move(Way::Forward, Move::Over)),
    (Key::U, "Out of the span", Action::Move(Way::Forward, Move::Out)),
    (Key::E, "Next event", Action::Move(Way::Forward, Move::Event)),
    (Key::X, "Next difference", Action::Move(Way::Forward, Move::Difference)),
    (Key::D, "First divergence", Action::Divergence),
    (Key::L, "Last change of what is inspected", Action::LastChange),
    (Key::O, "Open a file", Action::ChooseFile),
    (Key::R, "Reload", Action::Reload),
    (Key::C, "Copy the command for this moment", Action::CopyCommand),
    (Key::Questionmark, "List the keys", Action::ShowKeys),
];

pub fn from_input(context: &Context) -> Vec<Action> {
    let typing = context
        .memory(|memory| memory.focused())
        .is_some_and(|id| egui::TextEdit::load_state(context, id).is_some());
    context.input(|input| {
        let pressed = KEYS
            .into_iter()
            .filter(|binding| !typing && input.key_pressed(binding.0))
            .map(|binding| binding.2);
        pressed
            .chain(input.raw.dropped_files.first().map(|file| Action::Open(file.path().to_owned())))
            .collect()
    })
}

pub fn show_keys(context: &Context, shown: &mut bool) {
    egui::Window::new("Keys").open(shown).show(context, |ui| {
        egui::Grid::new("keys").striped(true).show(ui, |ui| {
            for (key, meaning, _) in KEYS {
                ui.monospace(key.name());
                ui.label(meaning);
                ui.end_row();
            }
        });
    });
}

impl App {
    fn load(&mut self, at: Option<u64>, change: impl FnOnce(&mut Source)) {
        let mut source = self.source.clone();
        change(&mut source);
        if let Some(superseded) = self.loading.replace(Loading::start(source, at)) {
            superseded.progress.cancel();
        }
    }

    pub(super) fn apply(&mut self, action: Action, context: &Context) -> Result<()> {
        let here = self.view.as_ref().map(|view| view.call);
        match action {
            Action::ChooseFile => {
                if let Some(path) = rfd::FileDialog::new().pick_file() {
                    return self.apply(Action::Open(path), context);
                }
            }
            Action::Open(path) => self.load(None, |source| {
                (source.path, source.request.fork, source.request.against) =
                    (Some(path), None, None)
            }),
            Action::ChooseTrace => {
                if let Some(path) = rfd::FileDialog::new().pick_file() {
                    self.load(None, |source| {
                        (source.request.fork, source.request.against) = (None, Some(path))
                    });
                }
            }
            Action::Reload => self.load(here, |_| ()),
            Action::Cancel => _ = self.loading.take().inspect(|loading| loading.progress.cancel()),
            Action::Fork(change) => {
                let added: Fork = format!("{}:{change}", here.unwrap_or(1)).parse()?;
                self.load(here, |source| {
                    source.request.fork =
                        Some(source.request.fork.take().into_iter().chain([added]).collect())
                });
            }
            Action::Unfork => self.load(here, |source| source.request.fork = Some(Fork::default())),
            Action::ShowKeys => self.controls.keys_shown ^= true,
            Action::CopyCommand => context.copy_text(self.command_line(here.unwrap_or(1))),
            action => return self.apply_to_view(action),
        }
        Ok(())
    }

    fn command_line(&self, call: u64) -> String {
        let quoted = |word: String| format!(" '{}'", word.replace('\'', r"'\''"));
        let Source { path, request } = &self.source;
        let file = path.iter().map(|path| quoted(path.display().to_string()));
        let against = request
            .against
            .iter()
            .map(|path| " --against".to_owned() + &quoted(path.display().to_string()));
        let forks = request
            .fork
            .iter()
            .flat_map(Fork::specs)
            .map(|spec| " --fork".to_owned() + &quoted(spec));
        format!("nhrewind{} --at {call}", file.chain(against).chain(forks).collect::<String>())
    }

    fn apply_to_view(&mut self, action: Action) -> Result<()> {
        let Some(view) = &mut self.view else { return Ok(()) };
        self.notice = None;
        match action {
            Action::Call(call) => view.go_to_call(call),
            Action::Step(step) => view.go_to_step(step),
            Action::Move(way, by) => view.go_to_call(
                view.case.step(view.call, way, &by).context("There is none that way.")?,
            ),
            Action::Key(Way::Back) => view.go_to_step(view.step.saturating_sub(1)),
            Action::Key(Way::Forward) => view.go_to_step(view.step + 1),
            Action::Divergence => {
                let (call, step) = view.case.first_stop();
                view.go(call, step);
            }
            Action::Watch(subject) => {
                let history = view.case.states()?.history(&subject, view.last_call() + 1)?;
                view.watch = Some((subject, history));
                self.reveal(Pane::Inspector);
            }
            Action::LastChange => {
                let earlier = view
                    .watch
                    .iter()
                    .flat_map(|watch| &watch.1)
                    .map(|change| change.call)
                    .rfind(|&call| call < view.call);
                view.go_to_call(
                    earlier.context("Nothing inspected has changed before this call.")?,
                );
            }
            Action::Export(format) => {
                let extension = match format {
                    ExportFormat::Json => "json",
                    ExportFormat::Bincode => "nhsnap",
                    ExportFormat::Mapdump => "mapdump",
                };
                if let Some(path) = rfd::FileDialog::new()
                    .set_file_name(format!("call{}.{extension}", view.call))
                    .save_file()
                {
                    crate::commands::state::export(
                        &view.case,
                        Some(view.call),
                        format,
                        Some(&path),
                    )?;
                    self.notice = Some(format!("Saved {}", path.display()));
                }
            }
            _ => {}
        }
        Ok(())
    }
}
