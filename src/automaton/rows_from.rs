//! Consecutive rows from any column on.

use super::blocks::Blocks;
use super::columns::Columns;
use crate::cursor::{Cursor, iterator};
use crate::target::WIDE;

/// The engine that starts anywhere. Small targets do without the table of blocks.
pub type Jumper = <Target<WIDE> as Choice>::Jumper;

/// An `if` for types.
pub struct Target<const WIDE: bool>;

pub trait Choice {
    type Jumper;
}

impl Choice for Target<true> {
    type Jumper = Blocks;
}

impl Choice for Target<false> {
    type Jumper = Columns;
}

/// The rows of the columns from `column` through [`LAST_COLUMN`](crate::LAST_COLUMN): none, if it
/// lies past that.
///
/// ```
/// let rows: Vec<u64> = queens::rows_from(5).take(3).collect();
/// assert_eq!(rows, [8, 10, 12]);
/// ```
#[inline]
pub fn rows_from(column: u64) -> RowsFrom {
    let mut rows = RowsFrom(Cursor::new(Jumper::default(), 0));
    rows.0.jump(column);
    rows
}

/// The iterator that [`rows_from`] returns. It takes less than 256 bytes.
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
pub struct RowsFrom(Cursor<Jumper>);

iterator!(RowsFrom);
