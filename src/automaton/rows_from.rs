//! Consecutive rows from any column on.

use super::LAST_ROW;
use super::blocks::Blocks;
use super::columns::Columns;
use crate::cursor::{Cursor, Engine, iterator};
use crate::target::{Native, Small, Wide};

/// A kind of target, with the engine that starts anywhere on it.
pub trait Jumping {
    type Jumper: Engine + Default + Clone;
}

impl Jumping for Wide {
    type Jumper = Blocks<Wide>;
}

/// Small targets do without the table of blocks.
impl Jumping for Small {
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
    let mut rows = RowsFrom(Cursor::new(Default::default(), 0));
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
pub struct RowsFrom(Cursor<<Native as Jumping>::Jumper>);

iterator!(RowsFrom, LAST_ROW);
