//! Consecutive rows from any column on, a block to a run.

use super::blocks::Blocks;
use super::walk::{LONG_LIST, SHORT_LIST};
use crate::buffer::put;
use crate::code::widen;
use crate::cursor::{Cursor, Engine, Run, iterator};
use crate::target::WIDE;

/// Wide targets read stored blocks. Others work out short ones, and do not link the table.
pub type BlockEngine =
    Blocks<{ if WIDE { 2 } else { 1 } }, { if WIDE { LONG_LIST } else { SHORT_LIST } }>;

/// The rows of the columns from `column` through [`LAST_COLUMN`](crate::LAST_COLUMN): none, if it
/// lies past that.
///
/// ```
/// let rows: Vec<u64> = queens::rows_from(5).take(3).collect();
/// assert_eq!(rows, [8, 10, 12]);
/// ```
#[inline]
pub fn rows_from(column: u64) -> RowsFrom {
    let mut rows = RowsFrom(Cursor::new(BlockEngine::new(), 0));
    rows.0.jump(column);
    rows
}

/// The iterator that [`rows_from`] returns. It takes at most 512 bytes.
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
pub struct RowsFrom(Cursor<BlockEngine, { if WIDE { 64 } else { 8 } }>);

iterator!(RowsFrom);

impl<const N: usize> Engine<N> for BlockEngine {
    const LONG_JUMP: usize = if WIDE { 512 } else { 64 };

    #[inline]
    fn next_run(&mut self, codes: &mut [i16; N]) -> Run {
        let block = self.next();
        if WIDE {
            let stored = block.stored_codes();
            put(codes, 0, core::array::from_fn::<_, 56, _>(|j| widen(stored[j])));
        } else {
            for (j, code) in (0..block.len() as u8).zip(codes) {
                *code = block.computed_code(j);
            }
        }
        Run { bases: block.bases, len: block.len() }
    }

    #[inline]
    fn jump(&mut self, column: u64) -> u64 {
        self.start(column)
    }
}
