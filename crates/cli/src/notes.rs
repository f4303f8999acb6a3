//! Remarks on standard error, about input that could have meant something else.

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

/// A kind of remark, which is made only once.
#[derive(Default)]
pub struct Note {
    is_made: bool,
}

impl Note {
    pub fn make(&mut self, text: impl FnOnce() -> String) {
        if !std::mem::replace(&mut self.is_made, true) && !is_quiet() {
            // The answers matter more than a note that cannot be written.
            let _ = writeln!(io::stderr(), "note: {}", text());
        }
    }
}
