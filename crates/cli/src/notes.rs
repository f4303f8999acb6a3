//! Notes on standard error about ambiguous input.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

static QUIET: AtomicBool = AtomicBool::new(false);

/// The option `--quiet`.
pub fn be_quiet() {
    QUIET.store(true, Ordering::Relaxed);
}

pub fn is_quiet() -> bool {
    QUIET.load(Ordering::Relaxed)
}

/// A kind of note, which is printed at most once.
#[derive(Default)]
pub struct Note {
    is_made: bool,
}

impl Note {
    pub fn make(&mut self, text: impl FnOnce() -> String) {
        if !std::mem::replace(&mut self.is_made, true) && !is_quiet() {
            // A note that cannot be written is not a reason to stop.
            let _ = writeln!(io::stderr(), "note: {}", text());
        }
    }
}
