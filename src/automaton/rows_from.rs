//! Consecutive rows, starting at any column.

use super::LAST_ROW;
use super::small::columns::Columns;
use super::wide::blocks::Blocks;
use super::wide::lookups::Lookups;
use crate::cursor::{Cursor, Engine, iterator};
use crate::target::{Native, Small, Wide};

/// Selects, for a kind of target, the engines that can start at any column.
pub trait Jumping {
    /// The engine for many columns.
    type Jumper: Engine + Default + Clone;
    /// The engine for a few columns.
    type Finder: Engine + Default;
}

impl Jumping for Wide {
    type Jumper = Blocks;
    type Finder = Lookups;
}

/// Small targets do not link the table of blocks.
impl Jumping for Small {
    type Jumper = Columns;
    type Finder = Columns;
}

/// Returns an iterator over the rows of the columns from `column` through
/// [`LAST_COLUMN`](crate::LAST_COLUMN). It is empty if `column` is past the last column.
///
/// ```
/// let rows: Vec<u64> = queens::rows_from(5).take(3).collect();
/// assert_eq!(rows, [8, 10, 12]);
/// ```
#[inline]
pub fn rows_from(column: u64) -> RowsFrom {
    RowsFrom(Cursor::at(column))
}

/// The iterator that [`rows_from`] returns. It takes less than 256 bytes.
///
/// `nth`, `skip` and `step_by` take logarithmic time for long jumps. `count` and `last` take
/// constant time, and `count` saturates at `usize::MAX`.
///
/// ```
/// let rows: queens::RowsFrom = queens::rows_from(queens::LAST_COLUMN - 9);
/// assert_eq!(rows.count(), 10);
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RowsFrom(Cursor<<Native as Jumping>::Jumper>);

impl RowsFrom {
    /// Returns the column of the next row, so that [`rows_from`] can resume from it. After
    /// the last row, it is [`LAST_COLUMN`](crate::LAST_COLUMN) + 1.
    ///
    /// ```
    /// let mut rows = queens::rows_from(5);
    /// rows.nth(4);
    /// assert_eq!(rows.column(), 10);
    /// assert_eq!(queens::rows_from(rows.column()).next(), rows.next());
    /// ```
    #[inline]
    pub fn column(&self) -> u64 {
        self.0.column()
    }
}

iterator!(RowsFrom, LAST_ROW);
