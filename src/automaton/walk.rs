//! The states of consecutive numbers.
//!
//! An odometer holds all strides but the last two. The 55 or 34 states under it are listed at
//! once, so the odometer, whose carries no processor predicts, turns only that seldom.

use super::{Digits, Node};

/// Room for 55 states, listed eight at a time.
const CAPACITY: usize = 64;

/// A state, and the value of the stride that leaves it.
#[derive(Clone, Copy)]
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
    /// Starts at the first strides of `column`, and returns its digits as that leaves them.
    #[inline]
    pub fn towards(column: u64) -> (Self, Digits) {
        let (mut digits, mut from) = (Digits::of(column), Node::START);
        let wheels = [Wheel { from, value: 0 }; WHEELS];
        let mut walk = Walk { wheels, listed: [from; CAPACITY], read: 0, len: 0 };
        for wheel in &mut walk.wheels {
            *wheel = Wheel { from, value: digits.next_stride() };
            from = wheel.target();
        }
        walk.list();
        let passed = (0..digits.next_stride()).map(|value| from.stride(value).fan());
        walk.read = (passed.sum::<u8>() + digits.next_stride()).into();
        (walk, digits)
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
        let turning = self.wheels.iter().rposition(|it| it.value + 1 < it.from.fan());
        if let Some([wheel, after @ ..]) = turning.and_then(|at| self.wheels.get_mut(at..)) {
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
            if let Some(place) = self.listed.get_mut(len..len + 8) {
                place.copy_from_slice(&node.strides());
            }
            len += usize::from(node.fan());
        }
        self.len = top.block_len();
    }
}
