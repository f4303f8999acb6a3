//! The state of [`RowsIn`](super::RowsIn): a cursor at the front, one strip at the back, and a
//! count that keeps the two ends from crossing.

use core::ops::Range;

use crate::automaton::Jumping;
use crate::code::Bases;
use crate::cursor::{Cursor, Engine};
use crate::fill::fill;
use crate::invariant::Expected;
use crate::target::Target;

/// The number of rows that a fold requests from `fill` at a time. They fit the first-level cache.
pub const BUFFER_LEN: usize = 2048;

/// The shortest range for which `fill` saves more time than it takes to clear the buffer.
pub const SHORTEST_BUFFERED: u64 = 512;

/// The remaining rows of a range, on the kind of target `T`.
#[derive(Clone)]
pub struct Span<T: Jumping> {
    /// The number of rows that remain.
    pub len: u64,
    /// The codes of some columns that end with the last remaining one. It is empty until needed.
    pub back_codes: &'static [u8],
    pub back_bases: Bases,
    pub front: Cursor<T::Jumper>,
}

impl<T: Target + Jumping> Span<T> {
    /// Creates the span of `columns`, which must be [clipped](crate::columns::clip).
    #[inline(always)]
    pub fn new(columns: Range<u64>) -> Self {
        Span {
            len: columns.end - columns.start,
            back_codes: &[],
            back_bases: Bases::BLANK,
            front: Cursor::at(columns.start),
        }
    }

    /// Returns the columns that remain.
    #[inline]
    pub fn columns(&self) -> Range<u64> {
        let start = self.front.column();
        start..start + self.len
    }

    #[inline]
    pub fn next(&mut self) -> Option<u64> {
        self.len = self.len.checked_sub(1)?;
        self.front.next()
    }

    #[inline]
    pub fn nth(&mut self, n: usize) -> Option<u64> {
        self.len = self.len.saturating_sub(n as u64);
        self.len = self.len.checked_sub(1)?;
        self.front.nth(n)
    }

    #[inline]
    pub fn next_back(&mut self) -> Option<u64> {
        self.len = self.len.checked_sub(1)?;
        if self.back_codes.is_empty() {
            (self.back_codes, self.back_bases) = strip_through::<T::Finder>(self.columns().end);
        }
        let (&code, before) = self.back_codes.split_last().debug_expect(IN_STRIP)?;
        self.back_codes = before;
        Some(self.back_bases.row(code))
    }

    #[inline]
    pub fn nth_back(&mut self, n: usize) -> Option<u64> {
        self.len = self.len.saturating_sub(n as u64);
        let kept = self.back_codes.len().saturating_sub(n);
        self.back_codes = &self.back_codes[..kept];
        self.next_back()
    }

    #[inline]
    pub fn fold<B>(&mut self, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
        if T::IS_WIDE && self.len >= SHORTEST_BUFFERED {
            return fold_buffered(self.columns(), folded, f);
        }
        while let Some(row) = self.next() {
            folded = f(folded, row);
        }
        folded
    }

    #[inline]
    pub fn rfold<B>(&mut self, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
        if T::IS_WIDE && self.len >= SHORTEST_BUFFERED {
            return rfold_buffered(self.columns(), folded, f);
        }
        while let Some(row) = self.next_back() {
            folded = f(folded, row);
        }
        folded
    }
}

const IN_STRIP: &str = "a jump finds the strip that contains its column";

/// Returns the codes of the strip that contains `column`, truncated after it, and their bases.
#[cold]
#[inline(never)]
fn strip_through<E: Engine + Default>(column: u64) -> (&'static [u8], Bases) {
    let mut engine = E::default();
    let mut bases = Bases::BLANK;
    let len = (column - engine.jump(column)) as usize + 1;
    let codes = engine.next_strip(&mut bases).get(..len);
    (codes.debug_expect(IN_STRIP).unwrap_or_default(), bases)
}

#[inline]
fn fold_buffered<B>(mut columns: Range<u64>, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
    let mut buffer = [0; BUFFER_LEN];
    while !columns.is_empty() {
        let rows = &mut buffer[..(columns.end - columns.start).min(BUFFER_LEN as u64) as usize];
        fill(columns.start, rows);
        columns.start += rows.len() as u64;
        folded = rows.iter().copied().fold(folded, &mut f);
    }
    folded
}

#[inline]
fn rfold_buffered<B>(mut columns: Range<u64>, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
    let mut buffer = [0; BUFFER_LEN];
    while !columns.is_empty() {
        let rows = &mut buffer[..(columns.end - columns.start).min(BUFFER_LEN as u64) as usize];
        columns.end -= rows.len() as u64;
        fill(columns.end, rows);
        folded = rows.iter().copied().rfold(folded, &mut f);
    }
    folded
}
