//! The states of consecutive blocks.
//!
//! An odometer holds the first strides of a block's number. The states under its last two are
//! listed at once, so the odometer, whose carries no processor predicts, turns only that seldom.

use super::digits::STRIDES;
use super::{Digits, LONG_BLOCK, Node};
use crate::invariant::{Expected, window_mut};

/// How far ahead of a state its guess is.
const GUESS_AHEAD: usize = 3;

/// The strides of a column that have no wheel: two are listed, and two lie within the block.
const LAST_STRIDES: usize = 4;

/// How many numbers of two strides come before those whose first has each value: S^4 of it.
const BEFORE: [u8; 8] = [0, 8, 13, 21, 29, 34, 42, 47];

const IS_LISTED: &str = "a walk stays within its list";

/// A state, and the value of the stride that leaves it.
#[derive(Clone, Copy)]
#[repr(C, packed)]
struct Wheel {
    from: Node,
    value: u8,
}

impl Wheel {
    /// A leading zero.
    const ZERO: Wheel = Wheel { from: Node::START, value: 0 };

    #[inline]
    fn target(self) -> Node {
        self.from.stride(self.value)
    }
}

/// Visits the states of consecutive numbers: columns without their last two strides.
#[derive(Clone)]
pub struct Walk {
    wheels: [Wheel; STRIDES - LAST_STRIDES],
    /// The states under two strides, and room for their guesses.
    listed: [Node; LONG_BLOCK + GUESS_AHEAD],
    /// Those that are left are `listed[read..len]`.
    read: usize,
    len: usize,
}

impl Walk {
    /// A walk that has yet to [`start`](Walk::start).
    #[inline(always)]
    pub fn new() -> Walk {
        let wheels = [Wheel { from: Node::BLANK, value: 0 }; STRIDES - LAST_STRIDES];
        Walk { wheels, listed: [Node::BLANK; LONG_BLOCK + GUESS_AHEAD], read: 0, len: 0 }
    }

    /// Starts at the block of `column`, and returns the place of `column` in it.
    #[inline]
    pub fn start(&mut self, column: u64) -> u64 {
        let (mut digits, mut from) = (Digits::of(column, LAST_STRIDES), Node::START);
        let zeros = STRIDES - digits.strides;
        for (place, wheel) in self.wheels.iter_mut().enumerate() {
            *wheel = Wheel::ZERO;
            if place >= zeros {
                *wheel = Wheel { from, value: digits.next_stride() };
                from = wheel.target();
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
        let turning = wheels.iter().rposition(|it| it.value + 1 < it.from.fan());
        if let Some([wheel, after @ ..]) = turning
            .and_then(|at| wheels.get_mut(at..))
            .debug_expect("the wheels reach past the last column")
        {
            wheel.value += 1;
            let mut above = *wheel;
            for wheel in after {
                *wheel = Wheel { from: above.target(), value: 0 };
                above = *wheel;
            }
        }
        self.list();
    }

    #[inline]
    fn list(&mut self) {
        let [.., last] = self.wheels;
        let top = last.target();
        for (node, before) in top.strides().into_iter().zip(BEFORE) {
            if let Some(place) = window_mut(&mut self.listed, before.into(), "the list has room") {
                *place = node.strides();
            }
        }
        self.len = top.double_fan();
    }
}
