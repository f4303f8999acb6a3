//! An iterator in memory that the caller owns.

use core::mem::MaybeUninit;

use queens::RowsFrom;

use crate::give;

/// The size of `queens_rows` in 64-bit words.
pub const QUEENS_ROWS_WORDS: usize = 32;

/// An iterator over the rows. It can be a local or a static variable, can be copied, and needs no
/// cleanup. It holds pointers, so do not store it across runs: save `queens_rows_column` instead.
#[repr(C)]
#[allow(non_camel_case_types)]
pub struct queens_rows {
    opaque: [u64; QUEENS_ROWS_WORDS],
}

/// The contents of a `queens_rows`. Zeroed memory is a valid value.
#[repr(C)]
struct Contents {
    is_started: bool,
    iterator: MaybeUninit<RowsFrom>,
}

const _: () = assert!(size_of::<Contents>() <= size_of::<queens_rows>());
const _: () = assert!(align_of::<Contents>() <= align_of::<queens_rows>());

/// Starts `rows` at column 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_init(rows: *mut queens_rows) {
    // SAFETY: the caller's pointer is null or valid.
    unsafe { queens_rows_init_from(rows, 0) }
}

/// Starts `rows` at `column`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_init_from(rows: *mut queens_rows, column: u64) {
    if !rows.is_null() {
        let iterator = MaybeUninit::new(queens::rows_from(column));
        // SAFETY: the caller's pointer is valid, and what it points to is large and aligned enough.
        unsafe { rows.cast::<Contents>().write(Contents { is_started: true, iterator }) }
    }
}

/// Stores the next row. Returns false after QUEENS_LAST_COLUMN, and if `rows` is all zeros, as a
/// static one is until it is started.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_next(rows: *mut queens_rows, row: *mut u64) -> bool {
    // SAFETY: the caller's pointer is null, or points to a started or zeroed iterator.
    match unsafe { rows.cast::<Contents>().as_mut() } {
        // SAFETY: a started iterator is initialised, and the caller's pointer is valid.
        Some(Contents { is_started: true, iterator }) if !row.is_null() => unsafe {
            give(iterator.assume_init_mut().next(), row)
        },
        _ => false,
    }
}

/// Returns the column of the next row, from which `queens_rows_init_from` can resume. It is
/// QUEENS_LAST_COLUMN + 1 after the last row, and 0 if `rows` is all zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_column(rows: *const queens_rows) -> u64 {
    // SAFETY: the caller's pointer is null, or points to a started or zeroed iterator.
    match unsafe { rows.cast::<Contents>().as_ref() } {
        Some(Contents { is_started: true, iterator }) => {
            // SAFETY: a started iterator is initialised.
            unsafe { iterator.assume_init_ref() }.column()
        }
        _ => 0,
    }
}
