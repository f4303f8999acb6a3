//! The columns in blocks of 55 or 34: those whose digits agree but for the last eight.
//!
//! If n ends in eight zeros, S(n + j) = S(n) + S(j) throughout its block. So the rows of a block
//! are stored codes on the bases S(n) and S(n) − n, and the state before those zeros finds them.

use crate::automaton::{Node, STRIDES, Walk};
use crate::code::Bases;
use crate::generated::blocks::{BLOCKS, CacheLine};

/// A block, as a kernel gets it.
pub struct Block {
    pub bases: Bases,
    /// Its codes, and then zeros.
    pub codes: &'static [u8; 64],
    /// Whether it has 55 columns and not 34. Long and short blocks take turns in the same order
    /// in every list of states, so a branch on this is predicted well.
    pub is_long: bool,
}

/// Room for the rows of a block, and a few more.
pub type Room = [u64; ROOM];
const ROOM: usize = 60;

/// A way to write whole blocks.
pub trait Kernel {
    /// Writes the rows of `block`, and anything at all after them.
    fn write(&self, block: Block, room: &mut Room);

    /// Hears of codes that will soon be needed.
    fn expect(&self, _codes: *const CacheLine) {}
}

/// Fills `out` with the rows from `start` on, by `kernel` except at its two ends.
#[inline(always)]
pub fn fill_by(kernel: impl Kernel, start: u64, mut out: &mut [u64]) {
    // A column without its last two strides is the number of its block.
    let mut walk = Walk::<{ STRIDES - 4 }>::new();
    let digits = walk.start(start);
    let (first, skipped) = (start - digits.rest, digits.rest as usize);
    let mut bases = Bases::new(digits.lower_base, digits.lower_base.wrapping_add(first));
    out = write_exactly(walk.advance(), skipped, &mut bases, out);
    while out.len() >= ROOM {
        let mut written = 0;
        for (node, later) in walk.upcoming() {
            let Some(room) = out.first_chunk_mut() else { break };
            let Some(CacheLine(codes)) = BLOCKS.get(node.state()) else { return };
            kernel.expect(BLOCKS.as_ptr().wrapping_add(later.state()));
            kernel.write(Block { bases, codes, is_long: !node.ends_in_one() }, room);
            (bases, out, written) = (after(node, bases), &mut out[node.block_len()..], written + 1);
        }
        walk.pass(written);
    }
    while !out.is_empty() {
        out = write_exactly(walk.advance(), 0, &mut bases, out);
    }
}

/// Writes the rows of `codes`, as far as `out` has room.
#[inline(always)]
pub fn expand(bases: Bases, codes: &[u8], out: &mut [u64]) {
    for (row, &code) in out.iter_mut().zip(codes) {
        *row = bases.row(code);
    }
}

/// Writes the rows of a block but the first `skipped`, and returns the rest of `out`.
#[inline(always)]
fn write_exactly<'a>(
    node: Node,
    skipped: usize,
    bases: &mut Bases,
    out: &'a mut [u64],
) -> &'a mut [u64] {
    let codes = BLOCKS.get(node.state()).and_then(|line| line.0.get(skipped..node.block_len()));
    expand(*bases, codes.unwrap_or_default(), out);
    *bases = after(node, *bases);
    out.get_mut(node.block_len() - skipped..).unwrap_or_default()
}

/// The bases after a block: S(34) = 55, and S(55) = 89.
#[inline(always)]
fn after(node: Node, bases: Bases) -> Bases {
    if node.ends_in_one() { bases.advanced(21, 55) } else { bases.advanced(34, 89) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_block_tables_take_at_most_128_kib() {
        assert!(size_of_val(&BLOCKS) <= 128 << 10);
    }
}
