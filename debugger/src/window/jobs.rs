//! Work that is done away from the thread that draws.

use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::sync::{Arc, OnceLock};

/// Starts jobs, and repaints the window when one has something to show.
#[derive(Clone, Default)]
pub struct Workers {
    window: Arc<OnceLock<egui::Context>>,
    /// Each running job holds a weak reference to this.
    running: Arc<()>,
}

/// The result of a job, once it is there.
pub struct Job<T>(Receiver<T>);

/// A job's thread panicked.
#[derive(Debug)]
pub struct Crashed;

impl Workers {
    /// Names the window to repaint.
    pub fn wake(&self, context: &egui::Context) {
        self.window.get_or_init(|| context.clone());
    }

    pub fn are_busy(&self) -> bool {
        Arc::weak_count(&self.running) > 0
    }

    /// The work is given a function that repaints the window, for showing its progress.
    pub fn start<T: Send + 'static>(
        &self,
        work: impl FnOnce(&(dyn Fn() + Sync)) -> T + Send + 'static,
    ) -> Job<T> {
        let (sender, receiver) = mpsc::channel();
        let (window, running) = (self.window.clone(), Arc::downgrade(&self.running));
        std::thread::spawn(move || {
            let repaint = || window.get().into_iter().for_each(egui::Context::request_repaint);
            // Nobody waits for a job that has been superseded.
            _ = sender.send(work(&repaint));
            repaint();
            drop(running);
        });
        Job(receiver)
    }
}

impl<T> Job<T> {
    pub fn poll(&self) -> Option<Result<T, Crashed>> {
        match self.0.try_recv() {
            Ok(result) => Some(Ok(result)),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(Err(Crashed)),
        }
    }
}

/// A value that follows a key. The latest value stays on show while the next is worked out, and
/// keys that come and go meanwhile are passed over.
pub struct Derived<K, T> {
    latest: Option<(K, T)>,
    asked: Option<K>,
    job: Option<Job<(K, T)>>,
}

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Self { latest: None, asked: None, job: None }
    }
}

impl<K: Clone + PartialEq + Send + 'static, T: Send + 'static> Derived<K, T> {
    /// Sets the key. Returns whether a new value has come in.
    pub fn follow(
        &mut self,
        workers: &Workers,
        key: K,
        work: impl FnOnce(&K) -> T + Send + 'static,
    ) -> bool {
        let finished = self.job.as_ref().and_then(Job::poll);
        let arrived = finished.is_some();
        if let Some(result) = finished {
            (self.latest, self.job) = (result.ok(), None);
        }
        if self.job.is_none() && self.asked.as_ref() != Some(&key) {
            self.asked = Some(key.clone());
            self.job = Some(workers.start(move |_| {
                let value = work(&key);
                (key, value)
            }));
        }
        arrived
    }

    /// The latest value, which may belong to an earlier key.
    pub fn latest(&self) -> Option<&T> {
        self.latest.as_ref().map(|(_, value)| value)
    }

    /// The value, if it belongs to this key.
    pub fn get(&self, key: &K) -> Option<&T> {
        self.latest.as_ref().filter(|(own, _)| own == key).map(|(_, value)| value)
    }
}
