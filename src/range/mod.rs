//! The rows of a range of columns, from both ends.

pub mod span;
#[cfg(test)]
mod tests;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::RangeBounds;

use span::Span;

use crate::columns::{clip, size_hint_of};
use crate::target::Native;

/// Returns an iterator over the rows of a range of columns.
///
/// The range is clipped at [`LAST_COLUMN`](crate::LAST_COLUMN). An empty or reversed range yields
/// nothing. This function never panics.
///
/// ```
/// let rows: Vec<u64> = queens::rows_in(3..7).collect();
/// assert_eq!(rows, [1, 3, 8, 10]);
/// assert_eq!(queens::rows_in(..=5).next_back(), Some(8));
/// assert_eq!(queens::rows_in(queens::LAST_COLUMN..).count(), 1);
/// ```
#[inline]
pub fn rows_in(columns: impl RangeBounds<u64>) -> RowsIn {
    RowsIn(Span::new(clip(columns.start_bound().cloned(), columns.end_bound().cloned())))
}

/// The iterator that [`rows_in`] returns.
///
/// `nth`, `nth_back` and `last` take logarithmic time, and `count` takes constant time.
///
/// It implements [`ExactSizeIterator`] on 64-bit targets only, because a range can have more than
/// 2^32 columns. If the length does not fit `usize`, `size_hint` returns `(usize::MAX, None)` and
/// `count` returns `usize::MAX`.
///
/// On 64-bit Unix and Windows, `fold` and `rfold` compute long ranges with [`fill`](crate::fill),
/// in a buffer of 16 KiB on the stack. So `sum` and `for_each` are faster than a `for` loop. Other
/// targets use no buffer, and there a step backwards costs about 12 times as much as a step
/// forwards.
///
/// ```
/// let mut rows: queens::RowsIn = queens::rows_in(..1_000_000_000);
/// assert_eq!(rows.nth(5), Some(8));
/// assert_eq!(rows.next_back(), Some(1_618_033_987));
/// assert_eq!(rows.count(), 999_999_993);
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RowsIn(Span<Native>);

impl Iterator for RowsIn {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        self.0.next()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<u64> {
        self.0.nth(n)
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, init: B, f: F) -> B {
        self.0.fold(init, f)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint_of(self.0.len)
    }

    #[inline]
    fn count(self) -> usize {
        self.size_hint().0
    }

    #[inline]
    fn last(mut self) -> Option<u64> {
        self.next_back()
    }
}

impl DoubleEndedIterator for RowsIn {
    #[inline]
    fn next_back(&mut self) -> Option<u64> {
        self.0.next_back()
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<u64> {
        self.0.nth_back(n)
    }

    #[inline]
    fn rfold<B, F: FnMut(B, u64) -> B>(mut self, init: B, f: F) -> B {
        self.0.rfold(init, f)
    }
}

#[cfg(target_pointer_width = "64")]
impl ExactSizeIterator for RowsIn {}

impl FusedIterator for RowsIn {}

impl fmt::Debug for RowsIn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RowsIn").field("columns", &self.0.columns()).finish_non_exhaustive()
    }
}
