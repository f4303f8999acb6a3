//! A state of the automaton, and its edges.

use crate::generated::automaton::{EDGES, ENDS_IN_ONE, OFFSET, OFFSET_BIAS, START, STATE, UPPER};

/// The two lengths of a block: the number of values that eight digits can have after a 1, and after
/// a 0.
pub const SHORT_BLOCK: usize = 34;
pub const LONG_BLOCK: usize = 55;

/// A state and its output, packed into 16 bits.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Node(pub u16);

impl Node {
    pub const START: Node = Node(START);

    /// A placeholder. Zeros are the cheapest value to write.
    pub const BLANK: Node = Node(0);

    /// Returns the index of the state.
    #[inline]
    pub const fn state(self) -> usize {
        STATE.of(self.0 as u64) as usize
    }

    /// Returns whether the last digit was 1. If so, the next digit cannot be 1.
    #[inline]
    pub const fn ends_in_one(self) -> bool {
        ENDS_IN_ONE.of(self.0 as u64) != 0
    }

    /// Returns whether the queen is upper.
    #[inline]
    pub const fn is_upper(self) -> bool {
        UPPER.of(self.0 as u64) != 0
    }

    /// Returns the offset δ.
    #[inline]
    pub const fn offset(self) -> i8 {
        OFFSET.of(self.0 as u64) as i8 - OFFSET_BIAS
    }

    /// Returns the node after one more digit.
    #[inline]
    pub const fn step(self, one: bool) -> Node {
        Node::find(&EDGES, 2 * self.state() + one as usize)
    }

    /// Returns the number of values that the next eight digits can have.
    #[inline]
    pub const fn double_fan(self) -> usize {
        if self.ends_in_one() { SHORT_BLOCK } else { LONG_BLOCK }
    }

    /// Returns the node at `index`. The fallback only avoids linking panic code.
    #[inline]
    pub const fn find(table: &[u16], index: usize) -> Node {
        debug_assert!(index < table.len(), "every edge leads to a state");
        if index < table.len() { Node(table[index]) } else { Node::START }
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;

    #[test]
    #[should_panic = "every edge leads to a state"]
    fn no_node_lies_past_its_table() {
        Node::find(&EDGES, EDGES.len());
    }
}
