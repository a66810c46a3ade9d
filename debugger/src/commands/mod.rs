//! Carrying out the commands.

pub mod check;
mod hunt;
pub mod mapdump;
mod record;
mod show;
pub mod state;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::CommandFactory;
use nhrewind_snapshot::{Case, GameData, Request};
use serde::Serialize;

use crate::cli::{Cli, Command, Common};
use crate::sample;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Matched,
    Diverged,
    Unusable,
}

impl Status {
    pub fn of(passed: bool) -> Self {
        if passed { Self::Matched } else { Self::Diverged }
    }
}

/// What a command has to say.
pub struct Outcome {
    pub text: String,
    pub status: Status,
}

impl Outcome {
    pub fn done(text: String) -> Self {
        Self { text, status: Status::Matched }
    }
}

impl Common {
    pub fn request(&self) -> Result<Request> {
        let mut request = Request::default();
        request.against = self.against.clone();
        request.fork = (!self.fork.is_empty()).then(|| self.fork.iter().cloned().collect());
        request.game_data =
            self.game_data.as_ref().map(GameData::in_folder).transpose()?.unwrap_or_default();
        request.keep = self.keep;
        if let Some(folder) = &self.source {
            ensure!(folder.is_dir(), "{}: no such folder", folder.display());
        }
        request.source = self.source.clone();
        Ok(request)
    }

    fn open(&self, path: &Path) -> Result<Case> {
        Ok(Case::open(path, &self.request()?)?)
    }

    /// The value as JSON if that was asked for, and otherwise the text.
    pub fn render<T: Serialize>(
        &self,
        value: &T,
        text: impl FnOnce(&T) -> String,
    ) -> Result<String> {
        Ok(if self.json { serde_json::to_string_pretty(value)? + "\n" } else { text(value) })
    }
}

/// Refuses a call number that the run does not reach. One past its last call stands for its end.
fn ensure_reached(case: &Case, call: u64) -> Result<u64> {
    let last = case.leading().calls();
    let why = case.report.halt.as_ref().map_or(String::new(), |halt| format!(" ({halt})"));
    ensure!(
        call <= last + 1,
        "{}: there is no call {call}, for the run ends after call {last}{why}",
        case.report.session
    );
    Ok(call)
}

pub fn run(cli: Cli) -> Result<Outcome> {
    let common = &cli.common;
    match cli.command {
        None => open_window(cli.path, cli.at, common),
        Some(Command::Check { paths }) => check::run(&paths, common),
        Some(Command::Show { session, at, step, next, previous, context }) => show::run(
            &common.open(&session)?,
            &show::Place { at, step, next, previous, context },
            common,
        ),
        Some(Command::Events { session, repaints }) => {
            show::events(&common.open(&session)?, repaints, common)
        }
        Some(Command::Export { session, at, format, output }) => {
            state::export(&common.open(&session)?, at, format, output.as_deref())
        }
        Some(Command::Diff { session, from, to }) => {
            state::diff(&common.open(&session)?, from, to, common)
        }
        Some(Command::History { session, field, at }) => {
            state::history(&common.open(&session)?, &field, at, common)
        }
        Some(Command::Mapdump { session, checkpoint }) => {
            mapdump::run(&common.open(&session)?, checkpoint.as_deref(), common)
        }
        Some(Command::Trace { session, output }) => trace(&common.open(&session)?, &output),
        Some(Command::Record(args)) => record::run(&args, common),
        Some(Command::Hunt(args)) => hunt::run(&args, common),
        Some(Command::Unported) => unported(common),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "nhrewind", &mut script);
            Ok(Outcome::done(String::from_utf8(script)?))
        }
    }
}

/// Opens a session, a folder or the sample in the window, or prints it where there is no display.
fn open_window(path: Option<PathBuf>, at: Option<u64>, common: &Common) -> Result<Outcome> {
    let mut request = common.request()?;
    if path.is_none() && request.against.is_none() {
        request.fork.get_or_insert_with(sample::planted_fault);
    }
    #[cfg(feature = "window")]
    if crate::window::has_display() && !common.json {
        return crate::window::run(path, request, at).map(|()| Outcome::done(String::new()));
    }
    if let Some(folder) = path.as_ref().filter(|path| path.is_dir()) {
        return check::run(std::slice::from_ref(folder), common);
    }
    let case = sample::open(path.as_deref(), &request)?;
    anstream::eprintln!("nhrewind: there is no window to open, so this is the text view");
    let outcome = show::run(&case, &show::Place { at, ..show::Place::default() }, common)?;
    Ok(if path.is_some() { outcome } else { Outcome::done(outcome.text) })
}

fn trace(case: &Case, output: &Path) -> Result<Outcome> {
    let mut inputs = case.states()?.inputs().clone();
    inputs.grids = false;
    let run = nhrewind_snapshot::replay(&inputs, true);
    run.write(output).with_context(|| output.display().to_string())?;
    let text = run.halt.as_ref().map_or(String::new(), |halt| {
        format!("The run halted in step {}: {halt}\n", run.steps.len().saturating_sub(1))
    });
    Ok(Outcome { text, status: Status::of(run.halt.is_none()) })
}

fn unported(common: &Common) -> Result<Outcome> {
    let mut rules = nhrewind_engine::UNPORTED.to_vec();
    rules.sort_unstable();
    rules.dedup_by_key(|rule| rule.0);
    let listed: Vec<_> = rules
        .iter()
        .map(|(rule, file)| serde_json::json!({ "rule": rule, "file": file }))
        .collect();
    let lines = rules.iter().map(|(rule, file)| format!("{rule:<48} {file}\n"));
    common
        .render(&listed, |_| {
            lines.chain([format!("{} rules are not ported.\n", rules.len())]).collect()
        })
        .map(Outcome::done)
}
