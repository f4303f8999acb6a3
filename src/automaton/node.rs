//! A state of the automaton, and its edges.
//!
//! Lean model: `lean/Queens/Model/Automaton/Node.lean`.

use super::digits::STRIDE_WEIGHTS;
use crate::generated::automaton::{
    EDGES, ENDS_IN_ONE, OFFSET, OFFSET_BIAS, START, STATE, STRIDES, UPPER,
};
use crate::invariant::Expected;
use crate::target::Target;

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

    /// Returns the *fan*: the number of values that the next four digits can have.
    #[inline]
    pub const fn fan(self) -> u8 {
        if self.ends_in_one() { 5 } else { 8 }
    }

    /// Returns the node after four more digits with the given value.
    #[inline]
    pub const fn stride<T: Target>(self, value: u8) -> Node {
        if T::IS_WIDE {
            Node::find(&STRIDES, 8 * self.state() + value as usize)
        } else {
            self.four_steps(value)
        }
    }

    /// Returns the node after each value of four more digits. Entries past the fan are meaningless.
    #[inline]
    pub fn strides<T: Target>(self) -> [Node; 8] {
        if T::IS_WIDE {
            let row = STRIDES.get(8 * self.state()..).and_then(<[u16]>::first_chunk);
            row.debug_expect("every state has its strides").unwrap_or(&[START; 8]).map(Node)
        } else {
            core::array::from_fn(|value| self.four_steps(value as u8))
        }
    }

    /// Returns the number of values that the next eight digits can have.
    #[inline]
    pub const fn double_fan(self) -> usize {
        if self.ends_in_one() { SHORT_BLOCK } else { LONG_BLOCK }
    }

    /// Computes a stride without the table of strides, for small targets.
    #[inline(never)]
    const fn four_steps(mut self, mut value: u8) -> Node {
        let mut place = 0;
        while place < STRIDE_WEIGHTS.len() {
            let one = value >= STRIDE_WEIGHTS[place];
            value -= one as u8 * STRIDE_WEIGHTS[place];
            self = self.step(one);
            place += 1;
        }
        self
    }

    /// Returns the node at `index`. The fallback only avoids linking panic code.
    #[inline]
    pub const fn find(table: &[u16], index: usize) -> Node {
        debug_assert!(index < table.len(), "every edge leads to a state");
        if index < table.len() { Node(table[index]) } else { Node::START }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::target::{Small, Wide};

    #[test]
    fn both_kinds_of_target_take_the_same_strides() {
        for node in EDGES.map(Node) {
            for value in 0..node.fan() {
                let wide = [node.stride::<Wide>(value), node.strides::<Wide>()[usize::from(value)]];
                let small =
                    [node.stride::<Small>(value), node.strides::<Small>()[usize::from(value)]];
                assert!(
                    wide == small && wide[0] == wide[1],
                    "state {}, value {value}",
                    node.state()
                );
            }
        }
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic = "every edge leads to a state"]
    fn no_node_lies_past_its_table() {
        Node::find(&EDGES, EDGES.len());
    }

    #[test]
    fn the_packed_automaton_is_under_7_kib() {
        assert_eq!(size_of_val(&EDGES), 1632 * 4);
    }
}
