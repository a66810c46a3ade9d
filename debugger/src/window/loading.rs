//! Reading and replaying a session away from the thread that draws.

use std::path::PathBuf;
use std::sync::Arc;
use std::thread::JoinHandle;

use anyhow::{Result, anyhow};
use nhrewind_snapshot::{Progress, Request};

use super::View;

/// What is to be shown: a file or the sample, and how to run it.
#[derive(Clone)]
pub struct Source {
    pub path: Option<PathBuf>,
    pub request: Request,
}

pub struct Loading {
    pub progress: Arc<Progress>,
    work: JoinHandle<Result<(Source, View)>>,
}

impl Loading {
    pub fn start(mut source: Source, at: Option<u64>) -> Self {
        let progress = Arc::<Progress>::default();
        source.request.progress = progress.clone();
        let work = std::thread::spawn(move || {
            let view = View::new(crate::sample::open(source.path.as_deref(), &source.request)?, at);
            Ok((source, view))
        });
        Self { progress, work }
    }

    pub fn is_finished(&self) -> bool {
        self.work.is_finished()
    }

    pub fn finish(self) -> Result<(Source, View)> {
        self.work.join().map_err(|_| anyhow!("loading the session failed unexpectedly"))?
    }
}
