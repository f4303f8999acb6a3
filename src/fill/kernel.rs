//! The *kernels* that write whole blocks on wide targets, and the loop that calls them.

use super::strips::{Slot, expand, write_strip};
use crate::automaton::node::{LONG_BLOCK, SHORT_BLOCK};
use crate::automaton::wide::blocks::{Block, Blocks};
use crate::cursor::Engine;
use crate::generated::blocks::CacheLine;
use crate::invariant::Expected;

/// Kernels write a multiple of this many rows, so their loops have no remainder.
pub const LANES: usize = 4;

/// The number of rows that a kernel writes for a short block, and for a long block.
pub const SHORT: usize = SHORT_BLOCK.next_multiple_of(LANES);
pub const LONG: usize = LONG_BLOCK.next_multiple_of(LANES);

/// Space for those rows, even if a kernel starts later to align its stores.
pub type BlockSlots<S> = [S; LONG + LANES];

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
pub fn fill_by(kernel: impl Kernel, start: u64, out: &mut [impl Slot]) {
    let mut blocks = Blocks::default();
    let skipped = (start - blocks.jump(start)) as usize;
    let mut out = write_strip(&mut blocks, skipped, out);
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
        out = write_strip(&mut blocks, 0, out);
    }
}

/// The kernel that works on every target. The compiler vectorises it where possible.
pub struct Portable;

impl Kernel for Portable {
    #[inline(always)]
    fn write(&self, block: Block, slots: &mut BlockSlots<impl Slot>) {
        let bases = block.bases.signed();
        let codes = block.codes();
        expand(bases, &codes[..SHORT], slots);
        if block.is_long() {
            expand(bases, &codes[SHORT..LONG], &mut slots[SHORT..]);
        }
    }
}
