//! The columns in blocks: those whose digits agree but for the last `DEPTH` strides.
//!
//! If n ends in so many zeros, S(n + j) = S(n) + S(j) throughout its block. So the rows of a block
//! are codes on the bases S(n) and S(n) − n, which the state before those zeros determines.

use super::Node;
use super::walk::{LONG_LIST, Walk};
use crate::code::{Bases, code};
use crate::generated::blocks::{BLOCKS, CacheLine};

/// Blocks of 55 or 34 columns, whose codes are in a table of 102 KiB.
pub type StoredBlocks = Blocks<2, LONG_LIST>;

/// Consecutive blocks.
#[derive(Clone)]
pub struct Blocks<const DEPTH: usize, const LIST: usize> {
    walk: Walk<DEPTH, LIST>,
    /// Those of the next block.
    bases: Bases,
}

/// One block.
#[derive(Clone, Copy)]
pub struct Block<const DEPTH: usize = 2> {
    node: Node,
    pub bases: Bases,
}

impl<const DEPTH: usize, const LIST: usize> Blocks<DEPTH, LIST> {
    /// Blocks that have yet to [`start`](Blocks::start). They are started where they will stay,
    /// because every move would take as much stack again.
    #[inline(always)]
    pub fn new() -> Self {
        Blocks { walk: Walk::new(), bases: Bases::new(0, 0) }
    }

    /// Starts with the block that holds `column`, and returns the first column of that block.
    #[inline]
    pub fn start(&mut self, column: u64) -> u64 {
        let first = column - self.walk.start(column);
        self.bases = Bases::of_column(first);
        first
    }

    #[inline]
    pub fn next(&mut self) -> Block<DEPTH> {
        let block = Block { node: self.walk.advance(), bases: self.bases };
        self.bases = block.next_bases();
        block
    }
}

impl StoredBlocks {
    /// Offers `take` one block after another, until it declines one. With each it gets the place
    /// of some codes that will soon be needed.
    #[inline(always)]
    pub fn take_while(&mut self, mut take: impl FnMut(Block, *const CacheLine) -> bool) {
        let (mut bases, mut is_taken) = (self.bases, true);
        while is_taken {
            let mut taken = 0;
            for (node, later) in self.walk.upcoming() {
                let block = Block { node, bases };
                is_taken = take(block, BLOCKS.as_ptr().wrapping_add(later.state()));
                if !is_taken {
                    break;
                }
                (bases, taken) = (block.next_bases(), taken + 1);
            }
            self.walk.pass(taken);
        }
        self.bases = bases;
    }
}

impl<const DEPTH: usize> Block<DEPTH> {
    /// Four Fibonacci numbers, of which the middle two are the lengths of blocks.
    const LENGTHS: [u64; 4] = if DEPTH == 2 { [21, 34, 55, 89] } else { [3, 5, 8, 13] };

    /// Whether it has the greater length. Long and short blocks take turns in the same order in
    /// every list of states, so a branch on this is predicted well.
    #[inline]
    pub fn is_long(self) -> bool {
        !self.node.ends_in_one()
    }

    #[inline]
    pub fn len(self) -> usize {
        let [_, short, long, _] = Self::LENGTHS;
        (if self.is_long() { long } else { short }) as usize
    }

    /// The bases move by S(len) − len and S(len): the Fibonacci numbers before and after it.
    #[inline]
    fn next_bases(self) -> Bases {
        let [least, short, long, most] = Self::LENGTHS;
        if self.is_long() {
            self.bases.advanced(short, most)
        } else {
            self.bases.advanced(least, long)
        }
    }

    /// The codes of a block of two strides, and then zeros.
    #[inline]
    pub fn stored_codes(self) -> &'static [u8; 64] {
        &BLOCKS.get(self.node.state()).unwrap_or(&BLOCKS[0]).0
    }

    /// The code of column `j` in a block of one stride.
    #[inline]
    pub fn computed_code(self, j: u8) -> i16 {
        /// S(j) − j.
        const LOWER_BASES: [u8; 8] = [0, 1, 1, 2, 3, 3, 4, 4];
        let (node, lower) = (self.node.stride(j), LOWER_BASES[usize::from(j) % 8]);
        let above_base = if node.is_upper() { lower + j } else { lower };
        code(node.is_upper(), i16::from(above_base) + i16::from(node.offset()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::walk::SHORT_LIST;

    #[test]
    fn the_block_tables_take_at_most_128_kib() {
        assert!(size_of_val(&BLOCKS) <= 128 << 10);
    }

    #[test]
    fn the_blocks_of_small_targets_give_the_rows() {
        for column in [0, 1 << 32, crate::LAST_COLUMN - 100_000] {
            let mut blocks = Blocks::<1, SHORT_LIST>::new();
            let first = blocks.start(column);
            let rows = core::iter::repeat_with(|| blocks.next()).flat_map(|block| {
                (0..block.len() as u8).map(move |j| block.bases.row(block.computed_code(j)))
            });
            assert!(rows.take(100_000).eq((first..).map_while(crate::row).take(100_000)));
        }
    }
}
