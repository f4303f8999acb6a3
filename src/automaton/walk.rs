//! The states of consecutive blocks.
//!
//! An odometer holds the first strides of a block's number. The states under its last two are
//! listed at once, so the odometer, whose carries no processor predicts, turns only that seldom.

use core::marker::PhantomData;

use super::digits::STRIDES;
use super::{Digits, LONG_BLOCK, Node};
use crate::invariant::{Expected, window_mut};
use crate::target::Target;

/// How many blocks ahead `fill` asks the cache for codes. Near the end of a list that is a guess.
const GUESS_AHEAD: usize = 3;

/// The strides of a column that have no wheel: two are listed, and two lie within the block.
const LAST_STRIDES: usize = 4;

/// How many numbers of two strides come before those whose first has each value: S^4 of it.
const BEFORE: [u8; 8] = [0, 8, 13, 21, 29, 34, 42, 47];

const IS_LISTED: &str = "a walk stays within its list";

/// A state, and the value of the stride that leaves it.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(PartialEq))]
#[repr(C, packed)]
struct Wheel {
    from: Node,
    value: u8,
}

impl Wheel {
    /// A leading zero.
    const ZERO: Wheel = Wheel { from: Node::START, value: 0 };

    #[inline]
    fn leads_to<T: Target>(self) -> Node {
        self.from.stride::<T>(self.value)
    }

    /// Whether its stride has a greater value.
    #[inline]
    fn can_turn(self) -> bool {
        self.value + 1 < self.from.fan()
    }
}

/// Visits the states of consecutive numbers: columns without their last two strides.
#[derive(Clone)]
pub struct Walk<T> {
    wheels: [Wheel; STRIDES - LAST_STRIDES],
    /// The states under two strides, and room for their guesses.
    listed: [Node; LONG_BLOCK + GUESS_AHEAD],
    /// Those that are left are `listed[read..len]`.
    read: usize,
    len: usize,
    target: PhantomData<T>,
}

impl<T: Target> Walk<T> {
    /// A walk that has yet to [`start`](Walk::start).
    #[inline(always)]
    pub fn new() -> Self {
        let wheels = [Wheel { from: Node::BLANK, value: 0 }; STRIDES - LAST_STRIDES];
        Walk {
            wheels,
            listed: [Node::BLANK; LONG_BLOCK + GUESS_AHEAD],
            read: 0,
            len: 0,
            target: PhantomData,
        }
    }

    /// Starts at the block of `column`, and returns the place of `column` in it.
    #[inline]
    pub fn start(&mut self, column: u64) -> u64 {
        let mut digits = Digits::of::<T>(column, LAST_STRIDES);
        let mut from = Node::START;
        let zeros = STRIDES - digits.strides;
        for (place, wheel) in self.wheels.iter_mut().enumerate() {
            *wheel = Wheel::ZERO;
            if place >= zeros {
                *wheel = Wheel { from, value: digits.next_stride() };
                from = wheel.leads_to::<T>();
            }
        }
        self.list();
        let before = BEFORE[usize::from(digits.next_stride()) % 8];
        self.read = (before + digits.next_stride()).into();
        digits.rest
    }

    /// The state of the number, which then grows by one.
    #[inline]
    pub fn advance(&mut self) -> Node {
        self.ensure_listed();
        self.read += 1;
        *self.listed.get(self.read - 1).debug_expect(IS_LISTED).unwrap_or(&Node::START)
    }

    /// The states of the next several numbers, each with a guess at a state further on.
    #[inline]
    pub fn upcoming(&mut self) -> impl Iterator<Item = (Node, Node)> {
        self.ensure_listed();
        let ahead = |by| {
            self.listed
                .get(self.read + by..self.len + by)
                .debug_expect(IS_LISTED)
                .unwrap_or_default()
        };
        ahead(0).iter().copied().zip(ahead(GUESS_AHEAD).iter().copied())
    }

    /// Moves past `count` of the [`upcoming`](Walk::upcoming) numbers.
    #[inline]
    pub fn pass(&mut self, count: usize) {
        self.read += count;
    }

    #[inline]
    fn ensure_listed(&mut self) {
        if self.read == self.len {
            self.turn();
            self.read = 0;
        }
    }

    /// Turns the last wheel that can turn, resets those after it, and lists the states anew.
    /// Without `cold`, `fill` keeps its bases on the stack for the sake of this call.
    #[cold]
    #[inline(never)]
    fn turn(&mut self) {
        let wheels = &mut self.wheels;
        let turning = wheels.iter().rposition(|wheel| wheel.can_turn());
        let moving = turning.and_then(|place| wheels.get_mut(place..));
        if let Some([wheel, after @ ..]) =
            moving.debug_expect("the wheels reach past the last column")
        {
            wheel.value += 1;
            let mut above = *wheel;
            for wheel in after {
                *wheel = Wheel { from: above.leads_to::<T>(), value: 0 };
                above = *wheel;
            }
        }
        self.list();
    }

    /// Lists the states two strides under the last wheel. Each first stride writes eight, and the next
    /// overwrites those that are past its fan.
    #[inline]
    fn list(&mut self) {
        let [.., last] = self.wheels;
        let top = last.leads_to::<T>();
        for (node, before) in top.strides::<T>().into_iter().zip(BEFORE) {
            if let Some(place) = window_mut(&mut self.listed, before.into(), "the list has room") {
                *place = node.strides::<T>();
            }
        }
        self.len = top.double_fan();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::tests::carries;
    use crate::target::Wide;

    /// The rows just after a carry use only the last wheel, so they do not show the others.
    #[test]
    fn a_carry_leaves_every_wheel_as_a_start_there_would() {
        for column in carries(LAST_STRIDES) {
            let [mut carried, mut started] = [Walk::<Wide>::new(), Walk::new()];
            carried.start(column - 1);
            carried.turn();
            started.start(column);
            assert!(carried.wheels == started.wheels, "column {column}");
        }
    }
}
