//! Opening a session, and noticing that its file has changed.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use anyhow::{Result, anyhow};
use nhrewind_snapshot::{Case, Fork, Progress, Request};

use super::jobs::Job;
use super::{App, Folder, Notice, View};

/// How often the open files are looked at.
const POLL: Duration = Duration::from_secs(1);

/// What is shown: a file or the sample, and how to run it.
#[derive(Clone)]
pub struct Source {
    pub path: Option<PathBuf>,
    pub request: Request,
    /// When the session and the other trace were last written, as of their reading.
    written: Vec<Option<SystemTime>>,
    /// The window's time at the latest look at them.
    polled: f64,
}

pub struct Loading {
    pub progress: Arc<Progress>,
    source: Source,
    at: Option<u64>,
    job: Job<Result<Case>>,
}

impl Source {
    pub fn new(path: Option<PathBuf>, request: Request) -> Self {
        Self { path, request, written: Vec::new(), polled: 0.0 }
    }

    fn times_written(&self) -> Vec<Option<SystemTime>> {
        let files = self.path.iter().chain(&self.request.against);
        files.map(|path| path.metadata().and_then(|file| file.modified()).ok()).collect()
    }

    /// Whether a file has been written since this was last asked.
    pub fn has_changed(&mut self, context: &egui::Context) -> bool {
        if self.written.is_empty() {
            return false;
        }
        context.request_repaint_after(POLL);
        let now = context.input(|input| input.time);
        if now - self.polled < POLL.as_secs_f64() / 2.0 {
            return false;
        }
        let (before, written) = (std::mem::take(&mut self.written), self.times_written());
        (self.written, self.polled) = (written, now);
        before != self.written
    }

    /// The command that opens this at a call.
    pub fn command_line(&self, call: u64) -> String {
        let quoted = |word: &str| format!("'{}'", word.replace('\'', r"'\''"));
        let path = |path: &PathBuf| quoted(&path.to_string_lossy());
        let mut words = vec!["nhrewind".to_owned()];
        words.extend(self.path.iter().map(path));
        words.extend(self.request.against.iter().map(|it| format!("--against {}", path(it))));
        let forks = self.request.fork.iter().flat_map(Fork::specs);
        words.extend(forks.map(|spec| format!("--fork {}", quoted(&spec))));
        format!("{} --at {call}", words.join(" "))
    }
}

impl Drop for Loading {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

impl App {
    /// Replays what is shown with a change, and shows that once it is ready.
    pub(super) fn load(&mut self, at: Option<u64>, change: impl FnOnce(&mut Source)) {
        let mut source = self.source.clone();
        change(&mut source);
        source.written = source.times_written();
        source.request.progress = Arc::default();
        let Source { path, request, .. } = source.clone();
        let progress = request.progress.clone();
        let job = self.workers.start(move |_| crate::sample::open(path.as_deref(), &request));
        self.loading = Some(Loading { progress, source, at, job });
    }

    pub(super) fn open_folder(&mut self, path: PathBuf) {
        match Folder::open(path, &self.source.request.game_data, &self.workers) {
            Ok(folder) => self.folder = Some(folder),
            Err(error) => self.notice = Some(Notice::error(&error)),
        }
    }

    pub(super) fn finish_loading(&mut self) {
        let Some(result) = self.loading.as_ref().and_then(|it| it.job.poll()) else { return };
        let Some(loading) = self.loading.take() else { return };
        match result.unwrap_or_else(|_| Err(anyhow!("loading the session failed unexpectedly"))) {
            Ok(case) => {
                let mut view = View::new(case, loading.at, self.workers.clone());
                if self.source.path == loading.source.path {
                    view.subject = self.view.take().and_then(|old| old.subject);
                }
                self.source = loading.source.clone();
                self.source.path.iter().for_each(|path| self.memory.note_opened(path));
                (self.view, self.notice) = (Some(view), None);
                (self.panels, self.timeline) = Default::default();
            }
            Err(error) => self.notice = Some(Notice::error(&error)),
        }
    }
}
