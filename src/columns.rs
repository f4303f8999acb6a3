//! The last column, and ranges that end at or before it.

use core::ops::{Bound, Range};

/// The last column before the first row that overflows `u64`. Iterators end after it.
///
/// ```
/// assert!(queens::row(queens::LAST_COLUMN).is_some());
/// assert!(queens::row(queens::LAST_COLUMN + 1).is_none());
/// ```
pub const LAST_COLUMN: u64 = 11_400_714_819_323_198_486;

/// Returns the number of columns from `column` through [`LAST_COLUMN`].
#[inline]
pub const fn columns_from(column: u64) -> u64 {
    (LAST_COLUMN + 1).saturating_sub(column)
}

/// Returns the columns between two bounds, through [`LAST_COLUMN`] at most. The start of the result
/// is not after its end.
#[inline]
pub fn clip(start: Bound<u64>, end: Bound<u64>) -> Range<u64> {
    let start = match start {
        Bound::Included(first) => first,
        Bound::Excluded(before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match end {
        Bound::Included(last) => last.saturating_add(1),
        Bound::Excluded(end) => end,
        Bound::Unbounded => u64::MAX,
    };
    let end = end.min(LAST_COLUMN + 1);
    start.min(end)..end
}

/// Returns the [`Iterator::size_hint`] of exactly `len` rows.
#[inline]
pub fn size_hint_of(len: u64) -> (usize, Option<usize>) {
    let exact = usize::try_from(len).ok();
    (exact.unwrap_or(usize::MAX), exact)
}
