//! The states of consecutive blocks.
//!
//! An odometer holds the leading strides of a block's number, one stride on each *wheel*. The
//! states for all values of the last two strides are listed together. So the odometer, whose
//! carries are unpredictable branches, advances only once for each list.
//!
//! Lean model: `lean/Queens/Model/Automaton/Walk.lean`.

use core::marker::PhantomData;

use super::digits::STRIDES;
use super::{Digits, LONG_BLOCK, Node};
use crate::invariant::{Expected, window_mut};
use crate::target::Target;

/// How many blocks ahead `fill` prefetches codes. Near the end of a list, the prefetched block is a
/// guess.
pub const GUESS_AHEAD: usize = 3;

/// The number of strides of a column that have no wheel: two are listed, and two are within the
/// block.
pub const LAST_STRIDES: usize = 4;

/// For each value v of the first of two strides, the number of two-stride values before it: S^4(v).
pub const BEFORE: [u8; 8] = [0, 8, 13, 21, 29, 34, 42, 47];

const IS_LISTED: &str = "a walk stays within its list";

/// A state, and the value of the next stride.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(PartialEq))]
#[repr(C, packed)]
pub struct Wheel {
    pub from: Node,
    pub value: u8,
}

impl Wheel {
    /// A leading zero.
    const ZERO: Wheel = Wheel { from: Node::START, value: 0 };

    #[inline]
    fn leads_to<T: Target>(self) -> Node {
        self.from.stride::<T>(self.value)
    }

    /// Returns whether the value of the stride can increase.
    #[inline]
    fn can_turn(self) -> bool {
        self.value + 1 < self.from.fan()
    }
}

/// An iterator over the states of consecutive block numbers. A block number is a column without its
/// last two strides.
#[derive(Clone)]
pub struct Walk<T> {
    pub wheels: [Wheel; STRIDES - LAST_STRIDES],
    /// The states for all values of two strides, and extra entries for prefetching.
    pub listed: [Node; LONG_BLOCK + GUESS_AHEAD],
    /// The unread states are `listed[read..len]`.
    pub read: u8,
    pub len: u8,
    target: PhantomData<T>,
}

impl<T: Target> Walk<T> {
    /// Creates a walk that must [`start`](Walk::start) before it is used.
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

    /// Starts at the block of `column`, and returns the index of `column` in that block.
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
        self.read = before + digits.next_stride();
        digits.rest
    }

    /// Returns the state of the current block, and advances to the next block.
    #[inline]
    pub fn advance(&mut self) -> Node {
        self.ensure_listed();
        let node = self.listed.get(usize::from(self.read)).debug_expect(IS_LISTED);
        self.read += 1;
        *node.unwrap_or(&Node::START)
    }

    /// Returns the states of the next several blocks, each paired with a later state to prefetch.
    #[inline]
    pub fn upcoming(&mut self) -> impl Iterator<Item = (Node, Node)> {
        self.ensure_listed();
        let (read, len) = (usize::from(self.read), usize::from(self.len));
        let listed = &self.listed;
        let ahead =
            |by| listed.get(read + by..len + by).debug_expect(IS_LISTED).unwrap_or_default();
        ahead(0).iter().copied().zip(ahead(GUESS_AHEAD).iter().copied())
    }

    /// Advances past `count` of the [`upcoming`](Walk::upcoming) blocks.
    #[inline]
    pub fn pass(&mut self, count: u8) {
        self.read += count;
    }

    #[inline]
    fn ensure_listed(&mut self) {
        if self.read == self.len {
            self.turn();
            self.read = 0;
        }
    }

    /// Increments the last wheel that can increase, resets the wheels after it, and rebuilds the
    /// list. Without `cold`, `fill` keeps its bases on the stack because of this call.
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

    /// Lists the states two strides below the last wheel. Each value of the first stride writes
    /// eight states, and the next value overwrites those that are past the fan.
    #[inline]
    fn list(&mut self) {
        let [.., last] = self.wheels;
        let top = last.leads_to::<T>();
        for (node, before) in top.strides::<T>().into_iter().zip(BEFORE) {
            if let Some(place) =
                window_mut(&mut self.listed, before.into(), "the list is long enough")
            {
                *place = node.strides::<T>();
            }
        }
        self.len = top.double_fan() as u8;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::boundaries::carries;
    use crate::target::Wide;

    /// The rows just after a carry depend only on the last wheel, so this test compares all wheels.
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
