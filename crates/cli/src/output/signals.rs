//! Temporary files that are removed on an error, on Ctrl-C, and on Unix on a signal.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use super::system::create_new;

/// The files to remove. While this is locked, the signal handler waits.
static PENDING: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn pending() -> MutexGuard<'static, Vec<PathBuf>> {
    static WATCH: Once = Once::new();
    WATCH.call_once(watch);
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `work`, and delays the handling of signals until it returns.
pub fn deferred<T>(work: impl FnOnce() -> T) -> T {
    let _signals_wait = pending();
    work()
}

/// A file that is removed, unless it has been renamed or is [kept](TemporaryFile::keep).
pub struct TemporaryFile(PathBuf);

impl TemporaryFile {
    /// Creates a file with an unused name in `folder`. Unless `is_private`, it has the default
    /// mode.
    pub fn create_in(folder: &Path, is_private: bool) -> io::Result<(File, TemporaryFile)> {
        let mut pending = pending();
        let mut names = tempfile::Builder::new();
        names.prefix("queens-").suffix(".partial");
        // `keep` would do the same, but on Windows it fails for a path of over 260 characters.
        names.disable_cleanup(true);
        let (file, path) = names.make_in(folder, |path| create_new(path, is_private))?.into_parts();
        pending.push(path.to_path_buf());
        Ok((file, TemporaryFile(path.to_path_buf())))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Keeps the file, and returns its path.
    pub fn keep(&self) -> &Path {
        pending().retain(|path| *path != self.0);
        &self.0
    }
}

impl Drop for TemporaryFile {
    fn drop(&mut self) {
        let mut pending = pending();
        if let Some(place) = pending.iter().position(|path| *path == self.0) {
            let _ = fs::remove_file(pending.swap_remove(place));
        }
    }
}

/// Removes the files before the process exits. The caller must hold the lock until then.
#[cfg(any(unix, windows))]
fn remove_all() -> MutexGuard<'static, Vec<PathBuf>> {
    let pending = pending();
    for path in pending.iter() {
        let _ = fs::remove_file(path);
    }
    pending
}

#[cfg(unix)]
fn watch() {
    use signal_hook::consts::*;

    // These are all the external signals that end a process. An ignored one, as under nohup, stays
    // ignored.
    let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];
    let heeded = fatal.into_iter().filter(|&signal| !is_ignored(signal));
    // With a handler, a write past the limit on file size fails like one to a full disk.
    let _ = signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default());

    // The thread installs the handlers. If it cannot start, signals keep their default actions.
    let (installing, installed) = std::sync::mpsc::channel::<()>();
    let _ = std::thread::Builder::new().spawn(move || {
        let Ok(mut signals) = signal_hook::iterator::Signals::new(heeded) else { return };
        drop(installing);
        for signal in signals.forever() {
            let _no_new_files = remove_all();
            // The parent process must see that the signal ended this one.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    // This returns when `installing` is dropped.
    let _ = installed.recv();
}

#[cfg(unix)]
#[expect(unsafe_code, reason = "no safe wrapper of sigaction reads the action without setting it")]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`. Without a new action, the call only writes the old
    // one.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(windows)]
fn watch() {
    /// The status with which Windows itself ends a run on Ctrl-C.
    const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;
    // Without a handler the draft is not removed, which is not a reason to stop.
    let _ = ctrlc::set_handler(|| {
        let _no_new_files = remove_all();
        std::process::exit(STATUS_CONTROL_C_EXIT as i32);
    });
}

#[cfg(not(any(unix, windows)))]
fn watch() {}
