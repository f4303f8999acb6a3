//! `rows()`: the paper's generator (Section 7), on the tables that `build.rs` compiled.

mod chain;
mod outermost;
#[cfg(test)]
mod tests;

use outermost::Outermost;

use crate::automaton::Jumper;
use crate::cursor::{Cursor, Engine, Run, iterator};
use crate::target::WIDE;

/// The rows q_0, q_1, … of the columns from 0 through [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// let first: Vec<u64> = queens::rows().take(8).collect();
/// assert_eq!(first, [0, 2, 4, 1, 3, 8, 10, 12]);
/// ```
#[inline(always)]
pub fn rows() -> Rows {
    Rows(Cursor::new(Source::Table(Outermost::new()), 0))
}

/// The iterator that [`rows`] returns. It takes at most 2 KiB and allocates nothing.
///
/// `nth`, `skip` and `step_by` take logarithmic time for long jumps. `count` and `last` answer
/// at once; `count` saturates at `usize::MAX`.
///
/// ```
/// let mut rows: queens::Rows = queens::rows();
/// assert_eq!(rows.nth(999_999_999), Some(1_618_033_987));
/// assert_eq!(rows.next(), queens::row(1_000_000_000));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Rows(Cursor<Source>);

iterator!(Rows);

/// Where the next run comes from.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "there is no heap, and the large one is the usual")]
enum Source {
    Table(Outermost<WIDE>),
    /// After a long jump. Only `jump` names the function, so a program that never jumps does not
    /// link the automaton.
    Automaton(Jumper, fn(&mut Jumper) -> Run),
}

impl Engine for Source {
    const LONG_JUMP: usize = 512;

    #[inline]
    fn next_run(&mut self) -> Run {
        match self {
            Source::Table(outermost) => outermost.next_run(),
            Source::Automaton(jumper, next_run) => next_run(jumper),
        }
    }

    #[inline]
    fn jump(&mut self, column: u64) -> u64 {
        let mut jumper = Jumper::default();
        let first = jumper.jump(column);
        *self = Source::Automaton(jumper, Jumper::next_run);
        first
    }
}
