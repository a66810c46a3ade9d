//! The sessions of a folder, each with its verdict as that comes in.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use anyhow::Result;
use egui::{AtomExt, Button, RichText, Ui};
use nhrewind_snapshot::{GameData, check};
use rayon::prelude::*;

use super::jobs::Workers;
use super::widgets::{button, field, list};
use super::{Action, theme};

const ROW: f32 = 18.0;

struct Verdict {
    passed: bool,
    standing: &'static str,
    summary: String,
}

struct Listed {
    path: PathBuf,
    verdict: OnceLock<Verdict>,
}

pub struct Folder {
    path: PathBuf,
    sessions: Arc<Vec<Listed>>,
    filter: String,
    failures_only: bool,
}

fn judge(path: &Path, game_data: &GameData) -> Verdict {
    match check(path, game_data) {
        Ok(report) => Verdict {
            passed: report.passed,
            standing: crate::text::standing(&report),
            summary: report.summary(),
        },
        Err(error) => Verdict { passed: false, standing: "ERROR", summary: error.to_string() },
    }
}

impl Folder {
    pub fn open(path: PathBuf, game_data: &GameData, workers: &Workers) -> Result<Self> {
        let found = crate::commands::check::sessions_in(&path)?.into_iter();
        let sessions: Arc<Vec<_>> =
            Arc::new(found.map(|path| Listed { path, verdict: OnceLock::new() }).collect());
        let (count, shown, game_data) =
            (sessions.len(), Arc::downgrade(&sessions), game_data.clone());
        workers.start(move |repaint| {
            // Checking ends when the folder is closed.
            (0..count).par_bridge().try_for_each(|index| {
                let session = &shown.upgrade()?[index];
                session.verdict.get_or_init(|| judge(&session.path, &game_data));
                repaint();
                Some(())
            })
        });
        Ok(Self { path, sessions, filter: String::new(), failures_only: false })
    }

    pub fn show(&mut self, ui: &mut Ui, open: Option<&Path>, actions: &mut Vec<Action>) {
        let verdicts = || self.sessions.iter().filter_map(|session| session.verdict.get());
        let (passed, waiting) =
            (verdicts().filter(|it| it.passed).count(), self.sessions.len() - verdicts().count());
        ui.horizontal(|ui| {
            ui.strong(format!("{passed} of {} passed", self.sessions.len()))
                .on_hover_text(self.path.to_string_lossy());
            if waiting > 0 {
                ui.weak(format!("{waiting} to go"));
            }
            button(ui, "Close", Action::CloseFolder, actions);
        });
        ui.horizontal(|ui| {
            field(ui, &mut self.filter, "Filter by name", 110.0);
            ui.checkbox(&mut self.failures_only, "Failures only");
        });
        let wanted = |session: &&Listed| {
            self.name_of(session).contains(&self.filter)
                && (!self.failures_only || session.verdict.get().is_some_and(|it| !it.passed))
        };
        let shown: Vec<_> = self.sessions.iter().filter(wanted).collect();
        list(ui, (shown.len(), ROW), None, |ui, index| self.row(ui, shown[index], open, actions));
    }

    fn name_of<'a>(&self, session: &'a Listed) -> std::borrow::Cow<'a, str> {
        session.path.strip_prefix(&self.path).unwrap_or(&session.path).to_string_lossy()
    }

    fn row(&self, ui: &mut Ui, session: &Listed, open: Option<&Path>, actions: &mut Vec<Action>) {
        let (verdict, name) = (session.verdict.get(), self.name_of(session));
        let standing = verdict.map_or(RichText::new("····"), |it| {
            RichText::new(it.standing).color(theme::verdict(ui, it.passed))
        });
        let row = Button::selectable(
            open == Some(&session.path),
            (standing.monospace(), (&*name).atom_shrink(true)),
        );
        let summary = verdict.map_or("", |it| &it.summary);
        if ui.add(row.truncate()).on_hover_text(format!("{name}\n{summary}")).clicked() {
            actions.push(Action::Open(session.path.clone()));
        }
    }
}
