//! The interface of a kernel, and the loop that calls it.
//!
//! Lean model: `lean/Queens/Model/Fill.lean`.

use core::mem::MaybeUninit;

use crate::automaton::{Block, Blocks, LONG_BLOCK, SHORT_BLOCK};
use crate::code::{Bases, SignedBases};
use crate::cursor::Engine;
use crate::generated::blocks::CacheLine;
use crate::invariant::Expected;
use crate::target::Target;

/// Kernels write a multiple of this many rows, so their loops have no remainder.
pub const LANES: usize = if cfg!(target_feature = "simd128") { 8 } else { 4 };

/// The number of rows that a kernel writes for a short block, and for a long block.
pub const SHORT: usize = SHORT_BLOCK.next_multiple_of(LANES);
pub const LONG: usize = LONG_BLOCK.next_multiple_of(LANES);

/// Space for those rows, even if a kernel starts later to align its stores.
pub type BlockSlots<S> = [S; LONG + LANES];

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

/// A method of writing whole blocks.
pub trait Kernel {
    /// Writes the rows of `block`, followed by arbitrary values.
    fn write(&self, block: Block, slots: &mut BlockSlots<impl Slot>);

    /// Optionally prefetches codes that will be needed soon.
    fn prefetch(&self, _codes: *const CacheLine) {}
}

/// Fills `out` with the rows that start at column `start`. `kernel` writes all of them except the
/// two ends.
#[inline(always)]
pub fn fill_by<T: Target>(kernel: impl Kernel, start: u64, out: &mut [impl Slot]) {
    let mut blocks = Blocks::<T>::default();
    let skipped = (start - blocks.jump(start)) as usize;
    let mut out = write_exactly(&mut blocks, skipped, out);
    blocks.take_while(
        #[inline(always)]
        |block, soon| {
            let Some(slots) = out.first_chunk_mut() else { return false };
            kernel.prefetch(soon);
            kernel.write(block, slots);
            let rest = core::mem::take(&mut out).get_mut(block.len()..);
            out = rest.debug_expect("a block fits in its slots").unwrap_or_default();
            true
        },
    );
    while !out.is_empty() {
        out = write_exactly(&mut blocks, 0, out);
    }
}

/// Writes the rows of `codes`, or as many as fit in `out`.
#[inline(always)]
pub fn expand(bases: SignedBases, codes: &[u8], out: &mut [impl Slot]) {
    for (row, &code) in out.iter_mut().zip(codes) {
        *row = Slot::of(bases.row(code));
    }
}

/// Writes the rows of the next block, except for the first `skipped`, and returns the rest of
/// `out`.
#[inline(always)]
fn write_exactly<'a, S: Slot>(
    blocks: &mut Blocks<impl Target>,
    skipped: usize,
    out: &'a mut [S],
) -> &'a mut [S] {
    let mut bases = Bases::ORIGIN;
    let codes = blocks.next_strip(&mut bases).get(skipped..);
    let codes = codes.debug_expect("the start is in its block").unwrap_or_default();
    expand(bases.signed(), codes, out);
    // Nothing is left if `out` ends within the block.
    out.get_mut(codes.len()..).unwrap_or_default()
}
