//! What a kernel does, and the loop around it.

use core::mem::MaybeUninit;

use crate::automaton::{Block, Blocks, LONG_BLOCK, SHORT_BLOCK};
use crate::code::{Bases, SignedBases};
use crate::cursor::Engine;
use crate::generated::blocks::CacheLine;
use crate::invariant::Expected;
use crate::target::Target;

/// Kernels write a multiple of this many rows, so that no loop has a tail.
pub const LANES: usize = if cfg!(target_feature = "simd128") { 8 } else { 4 };

/// How many rows they write of a short block, and of a long one.
pub const SHORT: usize = SHORT_BLOCK.next_multiple_of(LANES);
pub const LONG: usize = LONG_BLOCK.next_multiple_of(LANES);

/// Room for those rows, even if a kernel starts later to align its stores.
pub type BlockSlots<S> = [S; LONG + LANES];

/// The place of a row. It is laid out as a `u64`, and only ever written.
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

/// A way to write whole blocks.
pub trait Kernel {
    /// Writes the rows of `block`, and anything at all after them.
    fn write(&self, block: Block, slots: &mut BlockSlots<impl Slot>);

    /// May ask the cache for codes that will soon be needed.
    fn prefetch(&self, _codes: *const CacheLine) {}
}

/// Fills `out` with the rows from `start` on, by `kernel` except at its two ends.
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
            out = rest.debug_expect("the room holds a block").unwrap_or_default();
            true
        },
    );
    while !out.is_empty() {
        out = write_exactly(&mut blocks, 0, out);
    }
}

/// Writes the rows of `codes`, as far as `out` has room.
#[inline(always)]
pub fn expand(bases: SignedBases, codes: &[u8], out: &mut [impl Slot]) {
    for (row, &code) in out.iter_mut().zip(codes) {
        *row = Slot::of(bases.row(code));
    }
}

/// Writes the rows of the next block but the first `skipped`, and returns the rest of `out`.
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
