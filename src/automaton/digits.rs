//! The Zeckendorf digits of a `u64`, most significant first, in *strides* of four.
//!
//! Lean model: `lean/Queens/Model/Automaton/Digits.lean`.

use crate::target::Target;

/// The number of strides in the 92 digits of a `u64`.
pub const STRIDES: usize = 23;

/// The weights of the digits in a stride. The value of a stride, from 0 to 7, is the sum of the
/// weights of its 1 digits.
pub const STRIDE_WEIGHTS: [u8; 4] = [5, 3, 2, 1];

/// The weights of the first two digits, indexed by the number of strides.
pub const TOP_WEIGHTS: [(u64, u64); STRIDES + 1] = {
    let mut tops = [(0, 0); STRIDES + 1];
    let mut weights = (1, 0);
    let mut digits = 1;
    while digits <= 4 * STRIDES {
        weights = (weights.0 + weights.1, weights.0);
        if digits % 4 == 0 {
            tops[digits / 4] = weights;
        }
        digits += 1;
    }
    tops
};

/// A reader of the digits of a number.
pub struct Digits {
    /// The value of the remaining digits.
    pub rest: u64,
    /// The number of remaining strides.
    pub strides: usize,
    /// The weights of the next two digits.
    weights: (u64, u64),
}

impl Digits {
    /// Starts to read `number`, in at least `fewest` strides.
    ///
    /// Wide targets skip most leading zeros, which do not change the start state. Small targets
    /// always read all strides, so they do not link the table of top weights.
    #[inline]
    pub const fn of<T: Target>(number: u64, fewest: usize) -> Digits {
        // Four more digits represent φ⁴ times as many numbers, which is 2.777 bits or about 25/9.
        // So there are about 9/25 strides for each bit. A test checks that this formula gives
        // enough strides for every bit length.
        let bits = (u64::BITS - number.leading_zeros()) as usize;
        let needed = if T::IS_WIDE { (9 * bits + 23) / 25 } else { STRIDES };
        let strides = if needed < fewest { fewest } else { needed };
        Digits { rest: number, strides, weights: TOP_WEIGHTS[strides] }
    }

    /// Reads the next four digits, and returns their value.
    #[inline]
    pub const fn next_stride(&mut self) -> u8 {
        let (first, second) = self.weights;
        let (rest, value) = take_stride(self.rest, first, second);
        let (third, fourth) = next_weights(first, second);
        self.rest = rest;
        self.strides -= 1;
        self.weights = next_weights(third, fourth);
        value
    }
}

/// Removes from `rest` the four digits that start with these weights. Returns the remainder and the
/// value of the four digits.
///
/// If this is inlined in a loop, its conditional moves become unpredictable branches.
#[inline(never)]
const fn take_stride(rest: u64, first: u64, second: u64) -> (u64, u8) {
    let (third, fourth) = next_weights(first, second);
    let (rest, high) = take_pair(rest, first, second);
    let (rest, low) = take_pair(rest, third, fourth);
    // The higher pair has the value 0, 3 or 5.
    (rest, (3 * high - high / 2) + low)
}

/// Does the same for two digits, of which at most one is 1. The two comparisons are independent.
#[inline(always)]
const fn take_pair(rest: u64, first: u64, second: u64) -> (u64, u8) {
    let taken = if rest >= second { second } else { 0 };
    let taken = if rest >= first { first } else { taken };
    (rest - taken, (rest >= first) as u8 + (rest >= second) as u8)
}

/// Returns the weights of the next two digits. Past the last digit, the result is meaningless.
#[inline(always)]
const fn next_weights(first: u64, second: u64) -> (u64, u64) {
    let third = first.wrapping_sub(second);
    (third, second.wrapping_sub(third))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::target::{Small, Wide};

    #[test]
    fn no_digit_is_skipped_that_could_be_a_one() {
        for greatest in (0..64).map(|shift| u64::MAX >> shift) {
            for digits in [Digits::of::<Wide>(greatest, 0), Digits::of::<Small>(greatest, 0)] {
                let (top, second) = digits.weights;
                assert!(u128::from(top) + u128::from(second) > greatest.into(), "{greatest}");
            }
        }
    }
}
