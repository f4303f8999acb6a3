//! The two sides of the main diagonal, and their golden lines.

use std::fmt;
use std::ops::{Index, IndexMut, RangeInclusive};

use crate::golden::Golden;

/// The side of the main diagonal that a queen is on. Upper queens are near y = φx, and lower queens
/// are near y = x/φ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// q_n > n.
    Upper,
    /// q_n < n, or the origin.
    Lower,
}

impl Side {
    /// Both sides, with `Upper` first.
    pub const BOTH: [Side; 2] = [Side::Upper, Side::Lower];

    /// Returns the side of the square in `column` and `row`.
    pub fn of<T: Ord>(column: T, row: T) -> Side {
        if row > column { Side::Upper } else { Side::Lower }
    }

    /// Returns `"upper"` or `"lower"`.
    pub fn name(self) -> &'static str {
        if self == Side::Upper { "upper" } else { "lower" }
    }

    /// Returns the slope of this side's golden line: φ or 1/φ.
    pub fn slope(self) -> Golden {
        Golden::new(if self == Side::Upper { 0 } else { -1 }, 1)
    }

    /// Returns the change of a deviation when columns and rows are counted from 1: −1/φ or 1/φ².
    pub fn one_based_shift(self) -> Golden {
        Golden::from(1) - self.slope()
    }

    /// Returns Knuth's range for the deviations on this side, when columns and rows are counted
    /// from 1.
    pub fn knuth_range(self) -> RangeInclusive<i8> {
        if self == Side::Upper { -2..=1 } else { -3..=5 }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One value for each side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BySide<T> {
    /// The value for [`Side::Upper`].
    pub upper: T,
    /// The value for [`Side::Lower`].
    pub lower: T,
}

impl<T> BySide<T> {
    /// Calls `value` for each side.
    pub fn from_fn(mut value: impl FnMut(Side) -> T) -> BySide<T> {
        BySide { upper: value(Side::Upper), lower: value(Side::Lower) }
    }
}

impl<T> Index<Side> for BySide<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        if side == Side::Upper { &self.upper } else { &self.lower }
    }
}

impl<T> IndexMut<Side> for BySide<T> {
    fn index_mut(&mut self, side: Side) -> &mut T {
        if side == Side::Upper { &mut self.upper } else { &mut self.lower }
    }
}
