#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(target_pointer_width = "16")]
compile_error!("queens needs a 32-bit or 64-bit target: its tables do not fit a 16-bit one");

#[cfg(test)]
extern crate std;

mod automaton;
pub mod certificate;
mod code;
mod fill;
mod generated;
mod search;
mod stream;

pub use automaton::{NotZeckendorf, Placement, RowsFrom, placement, row, rows_from};
pub use fill::fill;
pub use search::{OutOfRange, column, upper_count, winning_move};
pub use stream::{Rows, rows};

/// The last column before the first row that overflows `u64`. Iterators end after it.
///
/// ```
/// assert!(queens::row(queens::LAST_COLUMN).is_some());
/// assert!(queens::row(queens::LAST_COLUMN + 1).is_none());
/// ```
pub const LAST_COLUMN: u64 = 11_400_714_819_323_198_486;

/// How many columns there are from `column` through [`LAST_COLUMN`].
#[inline]
const fn columns_from(column: u64) -> u64 {
    (LAST_COLUMN + 1).saturating_sub(column)
}

/// The exact `size_hint` of an iterator that stands at `column`.
#[inline]
fn size_hint_from(column: u64) -> (usize, Option<usize>) {
    let exact = usize::try_from(columns_from(column)).ok();
    (exact.unwrap_or(usize::MAX), exact)
}

/// The last row of an iterator that stands at `column`.
#[inline]
fn last_row_from(column: u64) -> Option<u64> {
    const { row(LAST_COLUMN) }.filter(|_| column <= LAST_COLUMN)
}
