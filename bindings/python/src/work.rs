//! Runs work without the GIL, so that Ctrl-C can interrupt the wait for it.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const MOMENT: Duration = Duration::from_millis(20);

/// Runs `work` in its own thread. After a signal, that thread continues until it finishes. The
/// limits on numbers bound that time to seconds.
pub fn long<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, receiver) = channel();
    thread::Builder::new().spawn(move || drop(sender.send(work())))?;
    py.detach(move || {
        loop {
            match receiver.recv_timeout(MOMENT) {
                Ok(answer) => return Ok(answer),
                // While the interpreter exits, no thread can attach, and no handler runs.
                Err(RecvTimeoutError::Timeout) => {
                    Python::try_attach(|py| py.check_signals()).unwrap_or(Ok(()))?
                }
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err("the work failed"));
                }
            }
        }
    })
}

/// Like [`long`], but runs short work on the current thread.
pub fn long_if<T: Send + 'static>(
    is_long: bool,
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if is_long { long(py, work) } else { Ok(work()) }
}
