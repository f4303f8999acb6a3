//! A progress bar on standard error. It appears only on a terminal, and only for long work.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::output::Output;

const PATIENCE: Duration = Duration::from_millis(500);

static IS_HIDDEN: AtomicBool = AtomicBool::new(false);

/// Hides all bars, for `--quiet`.
pub fn hide() {
    IS_HIDDEN.store(true, Ordering::Relaxed);
}

pub struct Progress {
    /// `None` if it is not known.
    total: Option<u64>,
    done: u64,
    /// When the bar appears, if it ever does.
    due: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    /// Creates a bar for work of `total` steps that writes nothing until it is done.
    pub fn new(total: impl Into<Option<u64>>) -> Progress {
        let is_shown = io::stderr().is_terminal() && !IS_HIDDEN.load(Ordering::Relaxed);
        let due = is_shown.then(|| Instant::now() + PATIENCE);
        Progress { total: total.into(), done: 0, due, bar: None }
    }

    /// Creates a bar for work that writes continuously. The bar is hidden if the output is the
    /// terminal.
    pub fn beside(output: &Output, total: impl Into<Option<u64>>) -> Progress {
        let progress = Progress::new(total);
        Progress { due: progress.due.filter(|_| !output.is_terminal()), ..progress }
    }

    /// Returns a progress callback that takes the completed fraction of the work.
    pub fn of_shares() -> impl FnMut(f64) {
        const STEPS: u64 = 1000;
        let mut progress = Progress::new(STEPS);
        move |share| progress.advance(((share * STEPS as f64) as u64).saturating_sub(progress.done))
    }

    pub fn advance(&mut self, steps: u64) {
        self.done += steps;
        if self.due.is_some_and(|due| Instant::now() >= due) {
            let new = || {
                let (bar, template) = match self.total {
                    Some(total) => {
                        (ProgressBar::new(total), "{wide_bar} {percent:>3}%, {eta} left")
                    }
                    None => (ProgressBar::no_length(), "{spinner} {human_pos} done"),
                };
                bar.with_style(
                    ProgressStyle::with_template(template).expect("the template is valid"),
                )
                .with_position(self.done)
                .with_finish(ProgressFinish::AndClear)
            };
            self.bar.get_or_insert_with(new).set_position(self.done);
        }
    }
}
