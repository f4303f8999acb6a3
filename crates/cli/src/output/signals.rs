//! Files that are removed however the run ends: by an error, or on Unix by a signal.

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
    /// A new file in `folder`, under a name that is free.
    pub fn create_in(folder: &Path) -> io::Result<(File, Doomed)> {
        let mut doomed = doomed();
        let mut names = tempfile::Builder::new();
        // Made so, it has the mode that the umask gives any new file.
        let made = names
            .prefix("queens-")
            .suffix(".partial")
            .make_in(folder, |path| File::create_new(path))?;
        let (file, path) = made.keep()?;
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
    use signal_hook::consts::*;

    // All that end a run and come from outside it. One that is ignored, as under nohup, stays so.
    let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];
    let heeded = fatal.into_iter().filter(|&signal| !is_ignored(signal));
    // With a handler, a write past the limit on file size fails like one to a full disk.
    let _ = signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default());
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

#[cfg(unix)]
#[expect(unsafe_code, reason = "only sigaction tells, and no safe wrapper asks without setting")]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`. Without a new action, the call only writes the old one.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn watch() {}
