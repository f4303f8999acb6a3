//! Reads the digits of a column in *chunks* of sixteen, on wide targets. The last has twelve.
//!
//! One multiplication estimates the value of a chunk, and a table gives its four strides. So the
//! next chunk does not wait for the automaton, whose lookups take most of the time.
//!
//! Lean model: `lean/Queens/Model/Automaton/Chunks.lean`.

use super::Node;
use super::digits::TOP_WEIGHTS;
use super::walk::BEFORE;
use crate::generated::automaton::{CHUNK_NODES, CHUNK_STRIDES, STRIDES};

/// ⌊2^32/φ⌋, which is precise enough for the value of a chunk.
pub const SHORT_INVERSE: u64 = 0x9e37_79b9;

/// The position of a chunk that has k digits after it.
pub struct Place {
    /// The weights of the two digits after the chunk.
    pub weights: (u64, u64),
    /// A quarter of φ^k.
    pub bias: u64,
    /// 2^72/φ^k.
    pub inverse: u64,
}

/// The places of all chunks except the last, starting with the most significant.
pub const PLACES: [Place; 5] =
    [Place::at(76), Place::at(60), Place::at(44), Place::at(28), Place::at(12)];

impl Place {
    const fn at(k: usize) -> Place {
        let (first, second) = TOP_WEIGHTS[k / 4];
        // This Lucas number is the integer nearest to φ^k.
        let power = 2 * first - second;
        Place {
            weights: (first, second),
            bias: power / 4,
            inverse: ((1 << 72) / power as u128) as u64,
        }
    }

    /// Returns the value of the chunk that `rest` starts with, and that of the digits after it.
    ///
    /// S^k(v)/φ^k is between v − 0.171 and v + 0.277. So the estimate is the value or one more.
    #[inline(always)]
    const fn split(&self, rest: u64) -> (u64, u64) {
        let estimate = (((rest + self.bias) as u128 * self.inverse as u128) >> 72) as u64;
        let (first, second) = self.weights;
        // The high half is ⌊(v + 1)/φ⌋, and the low half shows whether that exceeds ⌊v/φ⌋.
        let lower = (estimate + 1) * SHORT_INVERSE;
        let shifted = first * estimate + second * (lower >> 32);
        let step = if (lower as u32 as u64) < SHORT_INVERSE { first + second } else { first };
        let is_over = shifted > rest;
        (estimate - is_over as u64, (if is_over { rest + step } else { rest }) - shifted)
    }

    /// Reads this chunk of `column`, given the node before it and the `rest` of the digits.
    #[inline(always)]
    const fn read(&self, column: u64, (node, rest): (Option<Node>, u64)) -> (Option<Node>, u64) {
        // Leading zeros do not change the start state.
        if column < self.weights.0 + self.weights.1 {
            return (None, rest);
        }
        let (value, rest) = self.split(rest);
        let node = match node {
            Some(node) => follow(node, strides_of(value)),
            None => Node::find(&CHUNK_NODES, value as usize),
        };
        (Some(node), rest)
    }
}

/// Returns the four strides of a chunk.
#[inline(always)]
const fn strides_of(value: u64) -> [u8; 4] {
    debug_assert!(value < CHUNK_STRIDES.len() as u64, "a chunk has sixteen digits");
    if value < CHUNK_STRIDES.len() as u64 { CHUNK_STRIDES[value as usize] } else { [0; 4] }
}

/// Returns the node after these `strides`. It is [`Node::stride`] with a shorter wait for each.
#[inline(always)]
const fn follow<const N: usize>(mut node: Node, strides: [u8; N]) -> Node {
    let mut place = 0;
    while place < N {
        // The value is applied first, so that only a mask waits for the previous lookup.
        let (_, shifted) = STRIDES.split_at(strides[place] as usize % 8);
        let index = 8 * node.state();
        if index > STRIDES.len() - 8 {
            debug_assert!(false, "every edge leads to a state");
            return Node::START;
        }
        node = Node(shifted[index]);
        place += 1;
    }
    node
}

/// Returns the node after all chunks of `column` except the last, and the value of the last.
#[inline(always)]
const fn leading(column: u64) -> (Node, u64) {
    // The compiler does not unroll a loop over the places.
    let read = PLACES[0].read(column, (None, column));
    let read = PLACES[1].read(column, read);
    let read = PLACES[2].read(column, read);
    let read = PLACES[3].read(column, read);
    let (node, last) = PLACES[4].read(column, read);
    (if let Some(node) = node { node } else { Node::START }, last)
}

/// Returns the node of `column`.
#[inline(always)]
pub const fn node_of(column: u64) -> Node {
    let (node, last) = leading(column);
    let [_, a, b, c] = strides_of(last);
    follow(node, [a, b, c])
}

/// Returns the node of the block of `column`, and the index of `column` in that block.
#[inline(always)]
pub const fn block_of(column: u64) -> (Node, u8) {
    let (node, last) = leading(column);
    let [_, a, b, c] = strides_of(last);
    (follow(node, [a]), BEFORE[b as usize % 8] + c)
}
