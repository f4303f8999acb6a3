//! Reads the Zeckendorf digits of a column one by one, most significant first.

use crate::automaton::node::Node;
use crate::golden::weight;

/// The number of digits of a `u64`.
pub const LEN: usize = 92;

/// The weights of the first two digits.
pub const FIRST_WEIGHTS: (u64, u64) = (weight(LEN - 1), weight(LEN - 2));

/// A reader of all [`LEN`] digits of a number.
pub struct Digits {
    /// The value of the remaining digits.
    pub rest: u64,
    /// The weights of the next two digits.
    weights: (u64, u64),
}

impl Digits {
    #[inline]
    pub const fn of(number: u64) -> Digits {
        Digits { rest: number, weights: FIRST_WEIGHTS }
    }

    /// Reads the next digit, and returns whether it is 1.
    #[inline]
    pub const fn next(&mut self) -> bool {
        let (first, second) = self.weights;
        let one = self.rest >= first;
        self.rest -= if one { first } else { 0 };
        self.weights = (second, first - second);
        one
    }
}

/// Returns the node of `column`.
#[inline(always)]
pub const fn node_of(column: u64) -> Node {
    let mut digits = Digits::of(column);
    let mut node = Node::START;
    let mut read = 0;
    while read < LEN {
        node = node.step(digits.next());
        read += 1;
    }
    node
}
