//! What a kernel does, and the loop around it.

use crate::automaton::{Block, StoredBlocks};
use crate::code::{Bases, widen};
use crate::generated::blocks::CacheLine;

/// Room for the rows of a block, and a few more.
pub type Room = [u64; 60];

/// A way to write whole blocks.
pub trait Kernel {
    /// Writes the rows of `block`, and anything at all after them.
    fn write(&self, block: Block, room: &mut Room);

    /// Hears of codes that will soon be needed.
    fn expect(&self, _codes: *const CacheLine) {}
}

/// Fills `out` with the rows from `start` on, by `kernel` except at its two ends.
#[inline(always)]
pub fn fill_by(kernel: impl Kernel, start: u64, out: &mut [u64]) {
    let mut blocks = StoredBlocks::new();
    let skipped = (start - blocks.start(start)) as usize;
    let mut out = write_exactly(blocks.next(), skipped, out);
    blocks.take_while(
        #[inline(always)]
        |block, soon| {
            let Some(room) = out.first_chunk_mut() else { return false };
            kernel.expect(soon);
            kernel.write(block, room);
            out = core::mem::take(&mut out).get_mut(block.len()..).unwrap_or_default();
            true
        },
    );
    while !out.is_empty() {
        out = write_exactly(blocks.next(), 0, out);
    }
}

/// Writes the rows of `codes`, as far as `out` has room.
#[inline(always)]
pub fn expand(bases: Bases, codes: &[u8], out: &mut [u64]) {
    for (row, &code) in out.iter_mut().zip(codes) {
        *row = bases.row(widen(code));
    }
}

/// Writes the rows of `block` but the first `skipped`, and returns the rest of `out`.
#[inline(always)]
fn write_exactly(block: Block, skipped: usize, out: &mut [u64]) -> &mut [u64] {
    let codes = block.stored_codes().get(skipped..block.len()).unwrap_or_default();
    expand(block.bases, codes, out);
    out.get_mut(codes.len()..).unwrap_or_default()
}
