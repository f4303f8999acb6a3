//! `rows()`: the paper's generator (Section 7), on the table that `build.rs` compiled.

mod batch;
mod chain;
mod entry;
#[cfg(test)]
mod tests;

use core::fmt;
use core::iter::FusedIterator;

use batch::{Batch, LOOKUPS};
use chain::Chain;
use entry::Entry;

use crate::code::Bases;
use crate::generated::table::{SEED_ROWS, START_BASE, START_LOWER, START_UPPER};
use crate::{RowsFrom, columns_from, last_row_from, rows_from, size_hint_from};

/// Whether to spend memory on speed. Firmware and wasm do not.
const ROOMY: bool = usize::BITS >= 64;

/// The shortest jump for which `nth` changes to the automaton.
const LONG_JUMP: usize = 512;

/// The rows q_0, q_1, … of the columns from 0 through [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// let first: Vec<u64> = queens::rows().take(8).collect();
/// assert_eq!(first, [0, 2, 4, 1, 3, 8, 10, 12]);
/// ```
#[inline]
pub fn rows() -> Rows {
    let bases = Bases::new(START_LOWER, START_UPPER);
    let source = Source::Table { base: START_BASE.into(), bases, chain: Chain::new() };
    Rows { batch: Batch::seed(), read: 0, end: SEED_ROWS.len() as u64, source }
}

/// The iterator that [`rows`] returns. It takes at most 4 KiB and allocates nothing.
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
pub struct Rows {
    batch: Batch,
    /// How many rows of the batch were returned.
    read: usize,
    /// The column after the batch.
    end: u64,
    source: Source,
}

/// Where the next batch comes from.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "there is no heap, and the large one is the usual")]
enum Source {
    /// The outermost copy of the calculation, which makes rows where the others make symbols.
    Table { base: u32, bases: Bases, chain: Chain },
    /// After a long jump. Only `nth` names the function, so a program that never jumps does not
    /// link the automaton.
    Automaton { rows: RowsFrom, next: fn(&mut RowsFrom) -> Option<u64> },
}

impl Rows {
    /// The column of the next row.
    #[inline]
    fn column(&self) -> u64 {
        self.end - (self.batch.len - self.read) as u64
    }

    /// Replaces the batch, which is used up. The new one is empty only after the last column.
    #[inline(never)]
    fn refill(&mut self) {
        match &mut self.source {
            Source::Table { base, bases, chain } => {
                let entries = chain.next_bytes(LOOKUPS).iter().map_while(|&input| {
                    Entry::find(*base, input).inspect(|entry| *base = entry.next())
                });
                *bases = self.batch.decode(entries, *bases);
            }
            Source::Automaton { rows, next } => self.batch.hold(next(rows)),
        }
        self.batch.len = columns_from(self.end).min(self.batch.len as u64) as usize;
        self.end += self.batch.len as u64;
    }
}

impl Iterator for Rows {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.read == self.batch.len {
            self.refill();
            self.read = 0;
            if self.batch.len == 0 {
                return None;
            }
        }
        self.read += 1;
        Some(self.batch.row(self.read - 1))
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, mut folded: B, mut f: F) -> B {
        loop {
            for index in self.read..self.batch.len {
                folded = f(folded, self.batch.row(index));
            }
            self.refill();
            self.read = 0;
            if self.batch.len == 0 {
                return folded;
            }
        }
    }

    #[inline]
    fn nth(&mut self, mut n: usize) -> Option<u64> {
        if n >= LONG_JUMP {
            let rows = rows_from(self.column().saturating_add(n as u64));
            (self.read, self.end, n) = (self.batch.len, rows.column(), 0);
            self.source = Source::Automaton { rows, next: RowsFrom::next };
        }
        while n > self.batch.len - self.read {
            n -= self.batch.len - self.read + 1;
            self.read = self.batch.len;
            self.next()?;
        }
        self.read += n;
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint_from(self.column())
    }

    #[inline]
    fn count(self) -> usize {
        self.size_hint().0
    }

    #[inline]
    fn last(self) -> Option<u64> {
        last_row_from(self.column())
    }
}

impl FusedIterator for Rows {}

impl fmt::Debug for Rows {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("column", &self.column()).finish_non_exhaustive()
    }
}
