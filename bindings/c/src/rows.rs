//! An iterator in memory that the caller owns.

use crate::give;

/// The size of `queens_rows` in 64-bit words. It includes spare space for later versions.
pub const QUEENS_ROWS_WORDS: usize = 576;

/// An iterator over the rows. It can be a local or a static variable, can be copied, and needs no
/// cleanup.
#[repr(C)]
#[allow(non_camel_case_types)]
pub struct queens_rows {
    opaque: [u64; QUEENS_ROWS_WORDS],
}

/// Only this function depends on the type of the iterator, so a program links only the engine that
/// it starts. It is `None` in zeroed memory.
type Next = Option<unsafe fn(*mut queens_rows) -> Option<u64>>;

/// The contents of a `queens_rows`.
#[repr(C)]
struct Started<I> {
    next: Next,
    iterator: I,
}

/// Constructs the iterator in place, so that it is not copied through the stack.
#[inline(always)]
unsafe fn start<I: Iterator<Item = u64>>(rows: *mut queens_rows, iterator: impl FnOnce() -> I) {
    const { assert!(size_of::<Started<I>>() <= size_of::<queens_rows>()) };
    const { assert!(align_of::<Started<I>>() <= align_of::<queens_rows>()) };
    if !rows.is_null() {
        // SAFETY: the caller's pointer is valid, and what it points to is large and aligned enough.
        unsafe {
            rows.cast::<Started<I>>().write(Started { next: Some(next::<I>), iterator: iterator() })
        }
    }
}

unsafe fn next<I: Iterator<Item = u64>>(rows: *mut queens_rows) -> Option<u64> {
    // SAFETY: `start` wrote this function beside an iterator of this type.
    unsafe { (*rows.cast::<Started<I>>()).iterator.next() }
}

/// Starts `rows` at column 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_init(rows: *mut queens_rows) {
    // SAFETY: the caller's pointer is null or valid.
    unsafe { start(rows, queens::rows) }
}

/// Starts `rows` at `column`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_init_from(rows: *mut queens_rows, column: u64) {
    // SAFETY: the caller's pointer is null or valid.
    unsafe { start(rows, || queens::rows_from(column)) }
}

/// Stores the next row. Returns false after QUEENS_LAST_COLUMN, and if `rows` is all zeros, as a
/// static one is until it is started.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_rows_next(rows: *mut queens_rows, row: *mut u64) -> bool {
    if rows.is_null() || row.is_null() {
        return false;
    }
    // SAFETY: the caller's pointers are valid, and a started or zeroed iterator begins with a `Next`.
    unsafe { give(rows.cast::<Next>().read().and_then(|next| next(rows)), row) }
}
