//! The engine with which wide targets read only a few columns. It looks up each block separately,
//! which is faster than starting a [walk](super::walk).

use super::blocks::Block;
use super::chunks;
use crate::automaton::node::Node;
use crate::code::Bases;
use crate::cursor::Engine;

#[derive(Default)]
pub struct Lookups {
    /// The first column of the next block.
    first: u64,
    /// The node of that block, if the last jump has found it.
    node: Option<Node>,
}

impl Engine for Lookups {
    const LONG_JUMP: usize = 0;

    #[inline(always)]
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8] {
        let node = self.node.take().unwrap_or_else(|| block_of(self.first).0);
        let block = Block { node, bases: Bases::of_column(self.first) };
        *bases = block.bases;
        self.first += block.len() as u64;
        block.strip()
    }

    #[inline(always)]
    fn jump(&mut self, column: u64) -> u64 {
        let (node, index) = block_of(column);
        *self = Lookups { first: column - u64::from(index), node: Some(node) };
        self.first
    }
}

#[inline(never)]
fn block_of(column: u64) -> (Node, u8) {
    chunks::block_of(column)
}
