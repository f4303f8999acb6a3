//! Consecutive rows from any column on.

use core::fmt;
use core::iter::FusedIterator;

use super::{STRIDES, Walk};
use crate::{LAST_COLUMN, last_row_from, size_hint_from};

/// The shortest jump for which `nth` reads the new column's digits afresh.
const LONG_JUMP: usize = 64;

/// The rows of the columns from `column` through [`LAST_COLUMN`]: none, if it lies past that.
///
/// ```
/// let rows: Vec<u64> = queens::rows_from(5).take(3).collect();
/// assert_eq!(rows, [8, 10, 12]);
/// ```
#[inline]
pub fn rows_from(column: u64) -> RowsFrom {
    let mut rows = RowsFrom { column: 0, lower_base: 0, walk: Walk::new() };
    rows.jump_to(column);
    rows
}

/// The iterator that [`rows_from`] returns. It takes under 256 bytes.
///
/// `nth`, `skip` and `step_by` take logarithmic time for long jumps. `count` and `last` answer
/// at once; `count` saturates at `usize::MAX`.
///
/// ```
/// let rows: queens::RowsFrom = queens::rows_from(queens::LAST_COLUMN - 9);
/// assert_eq!(rows.count(), 10);
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RowsFrom {
    column: u64,
    /// S(n) − n for that column.
    lower_base: u64,
    walk: Walk<{ STRIDES - 2 }>,
}

impl RowsFrom {
    /// The column of the next row.
    #[inline]
    pub(crate) fn column(&self) -> u64 {
        self.column
    }

    #[inline(never)]
    fn jump_to(&mut self, column: u64) {
        self.column = column.min(LAST_COLUMN + 1);
        self.lower_base = self.walk.start(self.column).lower_base;
    }
}

impl Iterator for RowsFrom {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.column > LAST_COLUMN {
            return None;
        }
        let node = self.walk.advance();
        let row = node.row(self.column, self.lower_base);
        // S(n + 1) − S(n) is the number of digits that may follow n.
        self.lower_base += u64::from(!node.ends_in_one());
        self.column += 1;
        Some(row)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<u64> {
        if n >= LONG_JUMP {
            self.jump_to(self.column.saturating_add(n as u64));
        } else {
            for _ in 0..n {
                self.next()?;
            }
        }
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint_from(self.column)
    }

    #[inline]
    fn count(self) -> usize {
        self.size_hint().0
    }

    #[inline]
    fn last(self) -> Option<u64> {
        last_row_from(self.column)
    }
}

impl FusedIterator for RowsFrom {}

impl fmt::Debug for RowsFrom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RowsFrom").field("column", &self.column).finish_non_exhaustive()
    }
}
