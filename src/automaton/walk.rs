//! The states of consecutive numbers.
//!
//! An odometer holds all strides but the last two. The 55 or 34 states under it are listed at
//! once, so the odometer, whose carries no processor predicts, turns only that seldom.

use super::{Digits, Node};
use crate::put;

/// Room for 55 states, listed eight at a time.
const CAPACITY: usize = 64;

/// A state, and the value of the stride that leaves it.
#[derive(Clone, Copy)]
#[repr(C, packed)]
struct Wheel {
    from: Node,
    value: u8,
}

impl Wheel {
    #[inline]
    fn target(self) -> Node {
        self.from.stride(self.value)
    }
}

/// Visits the states of consecutive numbers that have `WHEELS` + 2 strides.
#[derive(Clone)]
pub struct Walk<const WHEELS: usize> {
    wheels: [Wheel; WHEELS],
    /// Those that are left are `listed[read..len]`.
    listed: [Node; CAPACITY],
    read: usize,
    len: usize,
}

impl<const WHEELS: usize> Walk<WHEELS> {
    /// A walk that has yet to [`start`](Walk::start). It is started where it will stay, because
    /// every move of it would take as much stack again.
    #[inline]
    pub fn new() -> Self {
        let wheels = [Wheel { from: Node::START, value: 0 }; WHEELS];
        Walk { wheels, listed: [Node::START; CAPACITY], read: 0, len: 0 }
    }

    /// Starts at the first strides of `column`, and returns its digits as that leaves them.
    #[inline]
    pub fn start(&mut self, column: u64) -> Digits {
        let (mut digits, mut from) = (Digits::of(column), Node::START);
        for wheel in self.wheels() {
            *wheel = Wheel { from, value: digits.next_stride() };
            from = wheel.target();
        }
        self.list();
        let passed = (0..digits.next_stride()).map(|value| from.stride(value).fan());
        self.read = (passed.sum::<u8>() + digits.next_stride()).into();
        digits
    }

    /// The state of the number, which then grows by one.
    #[inline]
    pub fn advance(&mut self) -> Node {
        self.ensure_listed();
        self.read += 1;
        self.listed[(self.read - 1) % CAPACITY]
    }

    /// The states of the next several numbers, each with a guess at the state three further on.
    #[inline]
    pub fn upcoming(&mut self) -> impl Iterator<Item = (Node, Node)> {
        self.ensure_listed();
        let ahead = |by| self.listed.get(self.read + by..self.len + by).unwrap_or_default();
        ahead(0).iter().copied().zip(ahead(3).iter().copied())
    }

    /// Moves past `count` of the [`upcoming`](Walk::upcoming) numbers.
    #[inline]
    pub fn pass(&mut self, count: usize) {
        self.read += count;
    }

    /// The wheels, with their number hidden. Unrolled loops over them would only cost flash.
    #[inline]
    fn wheels(&mut self) -> &mut [Wheel] {
        core::hint::black_box(&mut self.wheels[..])
    }

    #[inline]
    fn ensure_listed(&mut self) {
        if self.read == self.len {
            self.turn();
            self.read = 0;
        }
    }

    /// Turns the last wheel that can turn, resets those after it, and lists the states anew.
    #[inline(never)]
    fn turn(&mut self) {
        let wheels = self.wheels();
        let turning = wheels.iter().rposition(|it| it.value + 1 < it.from.fan());
        if let Some([wheel, after @ ..]) = turning.and_then(|at| wheels.get_mut(at..)) {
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
        let (top, mut len) = (self.wheels[WHEELS - 1].target(), 0);
        for node in top.strides() {
            put(&mut self.listed, len, node.strides());
            len += usize::from(node.fan());
        }
        self.len = top.block_len();
    }
}
