//! Writes the rows of one strip after another, and never past the end of a strip.

use core::mem::MaybeUninit;

use crate::automaton::small::columns::Columns;
use crate::code::{Bases, SignedBases};
use crate::cursor::Engine;
use crate::invariant::Expected;

/// An element of the output. It has the layout of a `u64`, and is never read.
pub trait Slot {
    fn of(row: u64) -> Self;
}

impl Slot for u64 {
    #[inline(always)]
    fn of(row: u64) -> u64 {
        row
    }
}

impl Slot for MaybeUninit<u64> {
    #[inline(always)]
    fn of(row: u64) -> Self {
        MaybeUninit::new(row)
    }
}

/// Fills `out` with the rows that start at column `start`, by the engine of small targets.
#[inline(always)]
pub fn fill_by_strips(start: u64, mut out: &mut [impl Slot]) {
    let mut columns = Columns::default();
    let mut skipped = (start - columns.jump(start)) as usize;
    while !out.is_empty() {
        out = write_strip(&mut columns, skipped, out);
        skipped = 0;
    }
}

/// Writes the rows of `codes`, or as many as fit in `out`.
#[inline(always)]
pub fn expand(bases: SignedBases, codes: &[u8], out: &mut [impl Slot]) {
    for (row, &code) in out.iter_mut().zip(codes) {
        *row = Slot::of(bases.row(code));
    }
}

/// Writes the rows of the next strip, except for the first `skipped`, and returns the rest of
/// `out`.
#[inline(always)]
pub fn write_strip<'a, S: Slot>(
    engine: &mut impl Engine,
    skipped: usize,
    out: &'a mut [S],
) -> &'a mut [S] {
    let mut bases = Bases::ORIGIN;
    let codes = engine.next_strip(&mut bases).get(skipped..);
    let codes = codes.debug_expect("the start is in its strip").unwrap_or_default();
    expand(bases.signed(), codes, out);
    // Nothing is left if `out` ends within the strip.
    out.get_mut(codes.len()..).unwrap_or_default()
}
