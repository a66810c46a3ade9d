//! Everything that the user can ask of the window.

use std::path::PathBuf;

use anyhow::{Context as _, Result};
use egui::{Context, Theme};
use nhrewind_snapshot::{Fork, GameData, Move, Subject, Way};

use super::panels::{Pane, default_layout, reveal};
use super::toolbar::Field;
use super::view::Cursor;
use super::{App, ExportDialog, Notice, View};
use crate::cli::ExportFormat;

#[derive(Clone)]
pub enum Action {
    Go(Go),
    Inspect(Subject),
    /// Inspects a thing and goes to its last change.
    LastChangeOf(Subject),
    ToggleWatch(Subject),
    Bookmark,
    Play,
    Zoom(f64),
    Choose(Choice),
    Open(PathBuf),
    CloseFolder,
    /// Puts the engine's run back in place of another trace.
    UseEngine,
    Reload,
    Cancel,
    /// Adds a change at the current call.
    Fork(String),
    Unfork,
    AskExport,
    Export(ExportFormat, PathBuf),
    CopyCommand,
    Focus(Field),
    Reveal(Pane),
    ResetLayout,
    SwitchTheme,
    ShowKeys,
}

/// A move in time.
#[derive(Clone)]
pub enum Go {
    To(Cursor),
    Call(u64),
    By(Way, Move),
    /// To the end of the neighbouring step, even one without calls.
    Key(Way),
    /// To the neighbouring match of the search field.
    Match(Way),
    Bookmark(Way),
    Start,
    End,
    Divergence,
    LastChange,
}

/// What a file dialog is for.
#[derive(Clone, Copy)]
pub enum Choice {
    Session,
    Folder,
    Trace,
    Source,
    GameData,
}

impl App {
    pub(super) fn apply(&mut self, action: Action, context: &Context) -> Result<()> {
        match action {
            Action::Choose(choice) => self.choose(choice)?,
            Action::Open(path) => self.open(path),
            Action::CloseFolder => self.folder = None,
            Action::Cancel => (self.loading, self.export, self.notice) = (None, None, None),
            Action::Focus(field) => self.toolbar.focus = Some(field),
            Action::Reveal(pane) => reveal(&mut self.memory.layout, pane),
            Action::ResetLayout => self.memory.layout = default_layout(),
            Action::SwitchTheme => context.set_theme(match context.theme() {
                Theme::Dark => Theme::Light,
                Theme::Light => Theme::Dark,
            }),
            Action::ShowKeys => self.toolbar.keys_shown ^= true,
            action => return self.apply_to_session(action, context),
        }
        Ok(())
    }

    fn apply_to_session(&mut self, action: Action, context: &Context) -> Result<()> {
        let Some(view) = &mut self.view else { return Ok(()) };
        let here = view.cursor;
        match action {
            Action::Go(go) => {
                self.notice = None;
                let bookmarks = self.memory.notes(&self.source).bookmarks.iter().map(|it| it.at);
                view.cursor = destination(view, go, &self.toolbar.search, bookmarks)?;
            }
            Action::Inspect(subject) => {
                view.subject = Some(subject);
                reveal(&mut self.memory.layout, Pane::Inspector);
            }
            Action::LastChangeOf(subject) => {
                (view.subject, view.seeks_last_change) = (Some(subject), true);
            }
            Action::ToggleWatch(subject) => {
                self.memory.notes(&self.source).toggle_watch(subject.to_string());
            }
            Action::Bookmark => {
                self.memory.notes(&self.source).bookmark(here);
                reveal(&mut self.memory.layout, Pane::Bookmarks);
            }
            Action::Play => self.timeline.toggle_play(view),
            Action::Zoom(factor) => self.timeline.zoom(view, factor, view.axis.position_of(here)),
            Action::UseEngine => self.load(None, |source| source.request.against = None),
            Action::Reload => self.load(Some(here.call), |_| ()),
            Action::Fork(change) => {
                let added: Fork = format!("{}:{change}", here.call).parse()?;
                let earlier = view.case.states()?.inputs().fork.clone();
                let fork = Some([earlier, added].into_iter().collect());
                self.load(Some(here.call), |source| source.request.fork = fork);
            }
            Action::Unfork => {
                self.load(Some(here.call), |source| source.request.fork = Some(Fork::default()));
            }
            Action::AskExport => {
                view.case.states()?;
                self.export = Some(ExportDialog::new(here.call));
            }
            Action::Export(format, path) => {
                crate::commands::state::export(&view.case, Some(here.call), format, Some(&path))?;
                self.export = None;
                self.notice = Some(Notice::Done(format!("Saved {}", path.display())));
            }
            Action::CopyCommand => {
                let command = self.source.command_line(here.call);
                self.notice = Some(Notice::Done(format!("Copied: {command}")));
                context.copy_text(command);
            }
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, path: PathBuf) {
        if path.is_dir() {
            return self.open_folder(path);
        }
        self.load(None, |source| {
            source.path = Some(path);
            (source.request.fork, source.request.against) = (None, None);
        });
    }

    fn choose(&mut self, choice: Choice) -> Result<()> {
        let dialog = rfd::FileDialog::new();
        let chosen = match choice {
            Choice::Session | Choice::Trace => dialog.pick_file(),
            Choice::Folder | Choice::Source | Choice::GameData => dialog.pick_folder(),
        };
        let Some(path) = chosen else { return Ok(()) };
        let here = self.view.as_ref().map(|view| view.cursor.call);
        match choice {
            Choice::Session | Choice::Folder => self.open(path),
            Choice::Source => self.load(here, |source| source.request.source = Some(path)),
            Choice::Trace => self.load(None, |source| {
                (source.request.fork, source.request.against) = (None, Some(path));
            }),
            Choice::GameData => {
                let game_data = GameData::in_folder(path)?;
                self.load(None, |source| source.request.game_data = game_data);
            }
        }
        Ok(())
    }
}

fn destination(
    view: &View,
    go: Go,
    search: &str,
    mut bookmarks: impl DoubleEndedIterator<Item = Cursor>,
) -> Result<Cursor> {
    let here = view.cursor;
    let moved = |way, by: &Move| view.case.step(here.call, way, by).map(|call| view.at_call(call));
    Ok(match go {
        Go::To(cursor) => cursor,
        Go::Call(call) => view.at_call(call),
        Go::By(way, by) => moved(way, &by).context("There is none that way.")?,
        Go::Key(Way::Back) => view.at_step(here.step.saturating_sub(1)),
        Go::Key(Way::Forward) => view.at_step(here.step + 1),
        Go::Match(way) => moved(way, &Move::Matching(search.to_owned()))
            .with_context(|| format!("No call that way has \"{search}\"."))?,
        Go::Bookmark(way) => match way {
            Way::Back => bookmarks.rfind(|&at| at < here),
            Way::Forward => bookmarks.find(|&at| at > here),
        }
        .context("There is no bookmark that way.")?,
        Go::Start => view.at_call(1),
        Go::End => view.at_step(view.axis.last_step()),
        Go::Divergence => {
            let (call, step) = view.case.first_stop();
            Cursor { call, step }
        }
        Go::LastChange => {
            view.last_change().context("Nothing inspected has changed before this call.")?
        }
    })
}
