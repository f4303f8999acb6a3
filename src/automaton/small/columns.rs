//! The engine of small targets, which needs only the table of edges and two small tables of codes.
//! A strip is the five or eight columns that differ only in their last four digits.

use super::digits::{self, Digits};
use crate::automaton::node::Node;
use crate::code::Bases;
use crate::cursor::Engine;
use crate::generated::automaton::{STRIP_INDICES, STRIPS};
use crate::invariant::Expected;

/// The number of digits that the columns of a strip share.
const DIGITS: usize = digits::LEN - 4;

/// An odometer that counts through the digits of the next strip.
#[derive(Clone)]
pub struct Columns {
    /// The state after each digit, starting with the last digit. Each state records the digit that
    /// led to it.
    pub path: [Node; DIGITS],
    pub bases: Bases,
}

impl Engine for Columns {
    const LONG_JUMP: usize = 128;

    #[inline]
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8] {
        let node = self.path[0];
        *bases = self.bases;
        // The bases increase by the Fibonacci numbers before and after the length.
        let (lower, len) = if node.ends_in_one() { (3, 5) } else { (5, 8) };
        self.bases = bases.advanced(lower, lower + len);
        self.turn();
        let strip =
            STRIP_INDICES.get(node.state()).and_then(|&index| STRIPS.get(usize::from(index)));
        strip.debug_expect("every state has a strip").map_or(&[], |codes| &codes[..len as usize])
    }

    #[inline]
    fn jump(&mut self, column: u64) -> u64 {
        let mut digits = Digits::of(column);
        let mut node = Node::START;
        for after in self.path.iter_mut().rev() {
            node = node.step(digits.next());
            *after = node;
        }
        let first = column - digits.rest;
        self.bases = Bases::of_column(first);
        first
    }
}

impl Default for Columns {
    /// Creates an engine that must [`jump`](Engine::jump) before it is used.
    #[inline(always)]
    fn default() -> Columns {
        Columns { path: [Node::BLANK; DIGITS], bases: Bases::BLANK }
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
                // `take(place)` would cost more instructions at `opt-level = "z"`.
                let changed = self.path.get_mut(..place).debug_expect("the place is in the path");
                for after in changed.unwrap_or_default().iter_mut().rev() {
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
