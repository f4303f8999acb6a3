//! Work that lets other threads run, and that Ctrl-C need not wait for.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const MOMENT: Duration = Duration::from_millis(20);

/// Does `work` in a thread of its own. After a signal that thread is left to finish, which the
/// limits on numbers keep to seconds.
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
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())?,
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err("the work failed"));
                }
            }
        }
    })
}

/// The same, but short work is not worth a thread.
pub fn long_if<T: Send + 'static>(
    is_long: bool,
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if is_long { long(py, work) } else { Ok(work()) }
}
