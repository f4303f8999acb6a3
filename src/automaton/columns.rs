//! The engine of small targets, which needs only the table of edges. A strip is the one or two
//! columns that differ only in their last digit.
//!
//! Lean model: `lean/Queens/Model/Automaton/Columns.lean`.

use super::Node;
use super::digits::{Digits, STRIDE_WEIGHTS, STRIDES};
use crate::code::{Bases, code};
use crate::cursor::Engine;
use crate::generated::automaton::OFFSET_BIAS;
use crate::target::Small;

/// The codes of two such columns, for any two [outputs](Node::output).
pub static PAIRS: [[[u8; 2]; 16]; 16] = {
    let mut pairs = [[[0; 2]; 16]; 16];
    let mut index = 0;
    while index < 256 {
        let (first, second) = (index / 16, index % 16);
        // The bases of the second column lie 1 and 2 above those of the first.
        let advance = if second < 8 { 1 } else { 2 };
        pairs[first][second] = [code_of(first), code_of(second).wrapping_add(advance)];
        index += 1;
    }
    pairs
};

const fn code_of(output: usize) -> u8 {
    code(output >= 8, output as i8 % 8 - OFFSET_BIAS)
}

/// An odometer that counts through the digits of the next strip.
#[derive(Clone)]
pub struct Columns {
    /// The state after each digit, starting with the last digit. Each state records the digit that
    /// led to it.
    pub path: [Node; 4 * STRIDES - 1],
    pub bases: Bases,
}

impl Engine for Columns {
    const LONG_JUMP: usize = 64;

    #[inline]
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8] {
        let node = self.path[0];
        let len = if node.ends_in_one() { 1 } else { 2 };
        *bases = self.bases;
        self.bases = bases.advanced(1, 1 + len as u64);
        self.turn();
        &PAIRS[node.step(false).output()][node.step(true).output()][..len]
    }

    #[inline]
    fn jump(&mut self, column: u64) -> u64 {
        let mut digits = Digits::of::<Small>(column, STRIDES);
        let mut node = Node::START;
        let mut value = 0;
        for (place, after) in self.path.iter_mut().rev().enumerate() {
            if place % 4 == 0 {
                value = digits.next_stride();
            }
            let one = value >= STRIDE_WEIGHTS[place % 4];
            value -= u8::from(one) * STRIDE_WEIGHTS[place % 4];
            node = node.step(one);
            *after = node;
        }
        // The remainder is the last digit.
        let first = column - u64::from(value);
        self.bases = Bases::of_column(first);
        first
    }
}

impl Default for Columns {
    /// Creates an engine that must [`jump`](Engine::jump) before it is used.
    #[inline(always)]
    fn default() -> Columns {
        Columns { path: [Node::BLANK; 4 * STRIDES - 1], bases: Bases::BLANK }
    }
}

impl Columns {
    /// Adds one: the last 00 becomes 01, and the digits after it become 0.
    #[inline]
    fn turn(&mut self) {
        let mut place = 0;
        while let Some(&[digit, before, ..]) = self.path.get(place..) {
            place += 1;
            if !digit.ends_in_one() && !before.ends_in_one() {
                let mut node = before;
                let mut one = true;
                for after in self.path.iter_mut().take(place).rev() {
                    node = node.step(one);
                    one = false;
                    *after = node;
                }
                return;
            }
        }
        debug_assert!(false, "the digits reach past the last column");
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::boundaries::carries;

    /// The rows just after a carry depend only on the last few states, so this test compares all
    /// states.
    #[test]
    fn a_carry_leaves_every_digit_as_a_jump_there_would() {
        for column in carries(1) {
            let [mut carried, mut jumped] = [Columns::default(), Columns::default()];
            carried.jump(column - 1);
            carried.turn();
            jumped.jump(column);
            assert!(carried.path == jumped.path, "column {column}");
        }
    }
}
