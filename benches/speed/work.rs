//! The work that the parts of the benchmark have in common.

use std::hint::black_box;

use crate::knuth::Knuth;
use crate::race::{Contender, contender};

pub const ROWS: u64 = 100_000_000;
pub const FAR: u64 = 1_000_000_000_000_000_000;
pub const CHECKSUM_START: u64 = 14_695_981_039_346_656_037;

pub fn checksum(hash: u64, row: u64) -> u64 {
    (hash ^ row).wrapping_mul(1_099_511_628_211)
}

/// Folds the first `count` of `rows` in a plain `for` loop.
#[inline(always)]
pub fn by_loop(rows: impl Iterator<Item = u64>, count: u64, step: impl Fn(u64, u64) -> u64) -> u64 {
    all_by_loop(rows.take(black_box(count) as usize), step)
}

/// Folds all of `rows` in a plain `for` loop.
#[inline(always)]
pub fn all_by_loop(rows: impl Iterator<Item = u64>, step: impl Fn(u64, u64) -> u64) -> u64 {
    let mut folded = CHECKSUM_START;
    for row in rows {
        folded = step(folded, row);
    }
    folded
}

/// Returns `rows()` after a jump to column [`FAR`].
#[inline(always)]
pub fn rows_after_a_jump() -> queens::Rows {
    let mut rows = queens::rows();
    rows.nth(black_box(FAR as usize - 1));
    rows
}

pub fn knuth(count: u64) -> Knuth {
    Knuth::new(black_box(count) as usize)
}

/// The baseline with the checksum. It is also the unit of time for single answers.
pub fn knuth_row() -> Contender<'static> {
    contender("a row of Knuth's method", ROWS, || by_loop(knuth(ROWS), ROWS, checksum))
}

/// The baseline with a sum.
pub fn knuth_sum() -> Contender<'static> {
    contender("Knuth's method, summed", ROWS, || by_loop(knuth(ROWS), ROWS, u64::wrapping_add))
}
