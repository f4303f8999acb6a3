//! In-place work on pieces of arrays. It uses only the buffer protocol, so it does not need NumPy.

use std::mem::MaybeUninit;

use pyo3::buffer::PyBuffer;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use queens_analysis::BigUint;

use crate::natural::Natural;
use crate::{deviation, value_error};

/// Runs `work` on `piece` without the GIL. `work` returns `None` on overflow.
///
/// # Safety
///
/// `T` is `MaybeUninit<u64>`, or `u64` if the piece is initialised.
unsafe fn in_place<T: Send>(
    py: Python<'_>,
    piece: &PyBuffer<u64>,
    work: impl FnOnce(&mut [T]) -> Option<()> + Send,
) -> PyResult<()> {
    // `PyBuffer` has checked the size and the alignment, but accepts the other byte order.
    let is_native = matches!(piece.format().to_bytes(), [b'L' | b'Q'] | [b'=' | b'@', b'L' | b'Q']);
    let is_usable =
        !piece.readonly() && piece.is_c_contiguous() && is_native && piece.item_count() > 0;
    if !is_usable {
        return Err(value_error("the piece is not writable, contiguous, native uint64"));
    }
    // SAFETY: the buffer is held, writable and contiguous. The array belongs to the package, or is
    // the `out` of `array`, whose docstring forbids other threads to use it during the call.
    let numbers =
        unsafe { std::slice::from_raw_parts_mut(piece.buf_ptr().cast(), piece.item_count()) };
    py.detach(|| work(numbers))
        .ok_or_else(|| PyOverflowError::new_err("an answer does not fit in 64 bits"))
}

/// Writes the rows from `start` on.
#[pyfunction]
pub fn fill(py: Python<'_>, start: Natural, piece: PyBuffer<u64>) -> PyResult<()> {
    let write = |out: &mut [MaybeUninit<u64>]| {
        let written = u64::try_from(&start.0).map_or(0, |start| queens::fill_uninit(start, out));
        // Past the library's last column, a few lower rows still fit.
        for (index, place) in out.iter_mut().enumerate().skip(written) {
            place.write(queens_analysis::row(&(&start.0 + index)).try_into().ok()?);
        }
        Some(())
    };
    // SAFETY: the places are `MaybeUninit`.
    unsafe { in_place(py, &piece, write) }
}

/// Replaces each column by its row.
#[pyfunction]
pub fn to_rows(py: Python<'_>, piece: PyBuffer<u64>) -> PyResult<()> {
    replace(py, &piece, queens::row, |column| queens_analysis::row(column).try_into().ok())
}

/// Replaces each row by its column.
#[pyfunction]
pub fn to_columns(py: Python<'_>, piece: PyBuffer<u64>) -> PyResult<()> {
    replace(py, &piece, queens::column, |row| queens_analysis::column(row).try_into().ok())
}

/// Replaces each column by the bits of its deviation.
#[pyfunction]
pub fn to_deviations(py: Python<'_>, piece: PyBuffer<u64>) -> PyResult<()> {
    let near = |column| deviation::near(column).map(f64::to_bits);
    replace(py, &piece, near, |column| Some(deviation::far(column).to_bits()))
}

/// `far` is used where `near` returns `None`. It returns `None` on overflow.
fn replace(
    py: Python<'_>,
    piece: &PyBuffer<u64>,
    near: fn(u64) -> Option<u64>,
    far: fn(&BigUint) -> Option<u64>,
) -> PyResult<()> {
    let answer = |numbers: &mut [u64]| {
        for number in numbers {
            *number = near(*number).or_else(|| far(&(*number).into()))?;
        }
        Some(())
    };
    // SAFETY: the piece is a copy of the caller's numbers.
    unsafe { in_place(py, piece, answer) }
}
