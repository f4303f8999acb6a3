//! Blocks of columns. The columns of a block differ only in their last eight digits.
//!
//! S(n) is n with a digit 0 appended. If n ends in eight zeros, S(n + j) = S(n) + S(j) throughout
//! its block. So the rows of a block are codes on the bases S(n) and S(n) − n, and the state before
//! those zeros determines the codes.

use super::walk::Walk;
use crate::automaton::node::{LONG_BLOCK, Node, SHORT_BLOCK};
use crate::code::Bases;
use crate::cursor::Engine;
use crate::generated::blocks::{BLOCKS, CacheLine};
use crate::invariant::Expected;

/// An engine that yields consecutive blocks.
#[derive(Clone)]
pub struct Blocks {
    pub walk: Walk,
    /// The bases of the next block.
    pub bases: Bases,
}

/// One block.
#[derive(Clone, Copy)]
pub struct Block {
    pub node: Node,
    pub bases: Bases,
}

impl Engine for Blocks {
    const LONG_JUMP: usize = 512;

    #[inline]
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8] {
        let block = Block { node: self.walk.advance(), bases: self.bases };
        *bases = block.bases;
        self.bases = block.next_bases();
        block.strip()
    }

    #[inline]
    fn jump(&mut self, column: u64) -> u64 {
        let first = column - self.walk.start(column);
        self.bases = Bases::of_column(first);
        first
    }
}

impl Default for Blocks {
    /// Creates an engine that must [`jump`](Engine::jump) before it is used.
    #[inline(always)]
    fn default() -> Self {
        Blocks { walk: Walk::BLANK, bases: Bases::BLANK }
    }
}

impl Blocks {
    /// Calls `take` on consecutive blocks until it returns `false`. The second argument is the
    /// address of codes that will be needed soon, for prefetching.
    #[inline(always)]
    pub fn take_while(&mut self, mut take: impl FnMut(Block, *const CacheLine) -> bool) {
        let mut bases = self.bases;
        let mut is_taken = true;
        while is_taken {
            let mut taken = 0;
            for (node, later) in self.walk.upcoming() {
                let block = Block { node, bases };
                is_taken = take(block, BLOCKS.as_ptr().wrapping_add(later.state()));
                if !is_taken {
                    break;
                }
                bases = block.next_bases();
                taken += 1;
            }
            self.walk.pass(taken);
        }
        self.bases = bases;
    }
}

impl Block {
    /// Returns whether this is a long block. Long and short blocks occur in the same order in every
    /// list of states, so a branch on the result is predicted well.
    #[inline]
    pub fn is_long(self) -> bool {
        !self.node.ends_in_one()
    }

    #[inline]
    pub fn len(self) -> usize {
        self.node.double_fan()
    }

    /// Returns the codes of the block, padded with zeros.
    #[inline]
    pub fn codes(self) -> &'static [u8; 64] {
        let line = BLOCKS.get(self.node.state()).debug_expect("every state has a block");
        &line.unwrap_or(&BLOCKS[0]).0
    }

    /// Returns the codes of the block, without padding.
    #[inline]
    pub fn strip(self) -> &'static [u8] {
        self.codes().get(..self.len()).debug_expect("a block fits a cache line").unwrap_or_default()
    }

    /// Returns the bases of the next block. They increase by S(len) − len and S(len), which are the
    /// Fibonacci numbers before and after len.
    #[inline]
    fn next_bases(self) -> Bases {
        let (short, long) = (SHORT_BLOCK as u64, LONG_BLOCK as u64);
        if self.is_long() {
            self.bases.advanced(short, short + long)
        } else {
            self.bases.advanced(long - short, long)
        }
    }
}
