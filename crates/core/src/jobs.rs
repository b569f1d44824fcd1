//! Progress and cancellation of long calls, under a name that the caller chose.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Weak};
use std::time::Duration;

use offerloom_domain::{Error, ErrorCode, Problem, Result};
use parking_lot::Mutex;

#[derive(Default)]
pub struct Job {
    done: AtomicUsize,
    total: AtomicUsize,
    cancelled: AtomicBool,
}

impl Job {
    /// Fails once the job is cancelled, which rolls its transaction back.
    pub fn report(&self, done: usize, total: usize) -> Result<()> {
        self.done.store(done, Relaxed);
        self.total.store(total, Relaxed);
        if self.cancelled.load(Relaxed) { Err(Problem::new("cancelled").fail(ErrorCode::Cancelled)) } else { Ok(()) }
    }

    /// Waits for `work` on another thread, which is left behind if the job is cancelled first.
    pub fn wait_for<T: Send + 'static>(&self, work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
        let (sender, outcome) = mpsc::channel();
        std::thread::spawn(move || sender.send(work()).ok());
        loop {
            match outcome.recv_timeout(Duration::from_millis(100)) {
                Err(RecvTimeoutError::Timeout) => self.report(0, 0)?,
                outcome => return outcome.map_err(Error::storage)?,
            }
        }
    }

    pub fn progress(&self) -> (usize, usize) {
        (self.done.load(Relaxed), self.total.load(Relaxed))
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }
}

/// Keyed by user and name. A job runs for as long as its call holds it.
#[derive(Default)]
pub struct Jobs(Mutex<HashMap<(String, String), Weak<Job>>>);

impl Jobs {
    pub fn start(&self, user: &str, name: Option<&str>) -> Arc<Job> {
        let job = Arc::default();
        if let Some(name) = name {
            let mut jobs = self.0.lock();
            jobs.retain(|_, job| job.strong_count() > 0);
            jobs.insert((user.into(), name.into()), Arc::downgrade(&job));
        }
        job
    }

    pub fn find(&self, user: &str, name: &str) -> Option<Arc<Job>> {
        self.0.lock().get(&(user.into(), name.into()))?.upgrade()
    }
}
