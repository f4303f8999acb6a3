//! Reads the digits of a column in *chunks* of sixteen. The last has twelve.
//!
//! One multiplication estimates the value of a chunk, and a table gives its *strides*: the values of
//! four digits each. So the next chunk does not wait for the automaton, whose lookups take most of
//! the time.

use crate::automaton::node::Node;
use crate::generated::automaton::{CHUNK_NODES, CHUNK_STRIDES, STRIDES};
use crate::golden::weight;

/// ⌊2^32/φ⌋, which is precise enough for the value of a chunk.
pub const SHORT_INVERSE: u64 = 0x9e37_79b9;

/// For each value v of the first of two strides, the number of two-stride values before it: S^4(v).
pub const BEFORE: [u8; 8] = [0, 8, 13, 21, 29, 34, 42, 47];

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
    pub const fn at(k: usize) -> Place {
        let (first, second) = (weight(k - 1), weight(k - 2));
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
    pub const fn split(&self, rest: u64) -> (u64, u64) {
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
pub const fn strides_of(value: u64) -> [u8; 4] {
    debug_assert!(value < CHUNK_STRIDES.len() as u64, "a chunk has sixteen digits");
    if value < CHUNK_STRIDES.len() as u64 { CHUNK_STRIDES[value as usize] } else { [0; 4] }
}

/// Returns the value of the eight digits that have these two strides.
#[inline(always)]
pub const fn joined(high: u8, low: u8) -> u8 {
    BEFORE[high as usize % 8] + low
}

/// Returns the node after these `strides`.
#[inline(always)]
pub const fn follow<const N: usize>(mut node: Node, strides: [u8; N]) -> Node {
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

/// Reads all chunks of `column` except the last two.
#[inline(always)]
const fn read_group(column: u64) -> (Option<Node>, u64) {
    // The compiler does not unroll a loop over the places.
    let read = PLACES[0].read(column, (None, column));
    let read = PLACES[1].read(column, read);
    let read = PLACES[2].read(column, read);
    PLACES[3].read(column, read)
}

#[inline(always)]
const fn or_start((node, rest): (Option<Node>, u64)) -> (Node, u64) {
    (if let Some(node) = node { node } else { Node::START }, rest)
}

/// Returns the node before the last 28 digits of `column`, and the value of those digits.
#[inline(always)]
pub const fn group_of(column: u64) -> (Node, u64) {
    or_start(read_group(column))
}

/// Returns the node before the last chunk of `column`, and the strides of that chunk.
#[inline(always)]
const fn leading(column: u64) -> (Node, [u8; 4]) {
    let (node, last) = or_start(PLACES[4].read(column, read_group(column)));
    (node, strides_of(last))
}

/// Returns the node of `column`.
#[inline(always)]
pub const fn node_of(column: u64) -> Node {
    let (node, [_, a, b, c]) = leading(column);
    follow(node, [a, b, c])
}

/// Returns the node of the block of `column`, and the index of `column` in that block.
#[inline(always)]
pub const fn block_of(column: u64) -> (Node, u8) {
    let (node, [_, a, b, c]) = leading(column);
    (follow(node, [a]), joined(b, c))
}
