//! Files that are removed however the run ends: by an error, or by SIGINT, SIGTERM or SIGHUP.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

/// The files to remove. While it is locked, a signal waits.
static DOOMED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn doomed() -> MutexGuard<'static, Vec<PathBuf>> {
    static WATCH: Once = Once::new();
    WATCH.call_once(watch);
    DOOMED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Does `work`, and only then lets a signal end the run.
pub fn deferred<T>(work: impl FnOnce() -> T) -> T {
    let _signals_wait = doomed();
    work()
}

/// A file that is removed, unless it has been renamed.
pub struct Doomed(PathBuf);

impl Doomed {
    pub fn create(path: PathBuf) -> io::Result<(File, Doomed)> {
        let mut doomed = doomed();
        let file = File::create_new(&path)?;
        doomed.push(path.clone());
        Ok((file, Doomed(path)))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Doomed {
    fn drop(&mut self) {
        let mut doomed = doomed();
        let _ = fs::remove_file(&self.0);
        doomed.retain(|path| *path != self.0);
    }
}

#[cfg(unix)]
fn watch() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    // A signal that is ignored, as SIGHUP is under nohup, stays so. Linux tells which those are.
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let ignored = mask.and_then(|it| u64::from_str_radix(it.trim(), 16).ok()).unwrap_or(0);
    let heeded = [SIGHUP, SIGINT, SIGTERM].into_iter().filter(|it| ignored >> (it - 1) & 1 == 0);
    let Ok(mut signals) = signal_hook::iterator::Signals::new(heeded) else { return };
    std::thread::spawn(move || {
        for signal in signals.forever() {
            let doomed = doomed();
            doomed.iter().for_each(|path| drop(fs::remove_file(path)));
            // Dying of the signal itself is what tells the caller.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
}

#[cfg(not(unix))]
fn watch() {}
