//! `rows()`: the paper's generator (Section 7), using the table that `build.rs` compiled.

pub mod chain;
pub mod link;
pub mod outermost;
pub mod sizes;
pub mod table;
#[cfg(test)]
pub mod tests;

use outermost::{Outermost, outermost};
use table::Table;

use crate::automaton::{Jumping, LAST_ROW};
use crate::code::Bases;
use crate::cursor::{Cursor, Engine, iterator};
use crate::target::Native;

/// Returns an iterator over the rows q_0, q_1, … of the columns from 0 through
/// [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// let first: Vec<u64> = queens::rows().take(8).collect();
/// assert_eq!(first, [0, 2, 4, 1, 3, 8, 10, 12]);
/// ```
///
/// This function is `const`, so the iterator can be stored in a `static`:
///
/// ```
/// use std::sync::Mutex;
///
/// static ROWS: Mutex<queens::Rows> = Mutex::new(queens::rows());
/// assert_eq!(ROWS.lock().unwrap().nth(5), Some(8));
/// ```
#[inline(always)]
pub const fn rows() -> Rows {
    Rows(Cursor::new(Source::Table(Outermost::new()), 0))
}

/// The iterator that [`rows`] returns. It takes at most 1 KiB on 64-bit Unix and Windows, and
/// 1.5 KiB elsewhere. It allocates nothing.
///
/// `nth`, `skip` and `step_by` take logarithmic time for long jumps. `count` and `last` take
/// constant time, and `count` saturates at `usize::MAX`.
///
/// ```
/// let mut rows: queens::Rows = queens::rows();
/// assert_eq!(rows.nth(999_999_999), Some(1_618_033_987));
/// assert_eq!(rows.next(), queens::row(1_000_000_000));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Rows(Cursor<Source<Native, outermost!(Native)>>);

impl Rows {
    /// Returns the column of the next row, so that [`rows_from`](crate::rows_from) can resume from
    /// it. After the last row, it is [`LAST_COLUMN`](crate::LAST_COLUMN) + 1.
    ///
    /// ```
    /// let mut rows = queens::rows();
    /// rows.nth(9);
    /// assert_eq!(rows.column(), 10);
    /// assert_eq!(queens::rows_from(rows.column()).next(), rows.next());
    /// ```
    #[inline]
    pub fn column(&self) -> u64 {
        self.0.column()
    }
}

iterator!(Rows, LAST_ROW);

/// The source of the next strip: the [`Outermost`] reader `O`, or the automaton.
#[derive(Clone)]
pub enum Source<T: Jumping, O> {
    Table(O),
    /// The source after a long jump. Only `jump` refers to the function, so a program that never
    /// jumps does not link the automaton.
    Automaton(T::Jumper, fn(&mut T::Jumper, &mut Bases) -> &'static [u8]),
}

impl<T, const DEPTH: usize, const BYTES: usize> Engine for Source<T, Outermost<T, DEPTH, BYTES>>
where
    T: Table + Jumping,
{
    const LONG_JUMP: usize = 512;

    #[inline]
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8] {
        match self {
            Source::Table(outermost) => outermost.next_strip(bases).unwrap_or_default(),
            Source::Automaton(jumper, next_strip) => next_strip(jumper, bases),
        }
    }

    #[inline]
    fn jump(&mut self, column: u64) -> u64 {
        let mut jumper = T::Jumper::default();
        let first = jumper.jump(column);
        *self = Source::Automaton(jumper, T::Jumper::next_strip);
        first
    }
}
