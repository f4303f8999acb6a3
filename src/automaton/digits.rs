//! The Zeckendorf digits of a `u64`, most significant first, in *strides* of four.

use crate::target::Target;

/// The 92 digits of a `u64` make this many strides of four.
pub const STRIDES: usize = 23;

/// The weights of the digits in a stride. Its value, from 0 to 7, is the sum of those that are 1.
pub const STRIDE_WEIGHTS: [u8; 4] = [5, 3, 2, 1];

/// For a number of so many strides, the weights of its first two digits.
const TOP_WEIGHTS: [(u64, u64); STRIDES + 1] = {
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

/// A number that is being read.
pub struct Digits {
    /// The value of the digits that are left.
    pub rest: u64,
    /// How many strides are left.
    pub strides: usize,
    /// The weights of the next two digits.
    weights: (u64, u64),
}

impl Digits {
    /// The digits of `number`, in at least `fewest` strides.
    ///
    /// Wide targets skip most leading zeros, which would leave the automaton in its start state
    /// anyway. Small targets always read all strides, which spares them the table of top weights.
    #[inline]
    pub const fn of<T: Target>(number: u64, fewest: usize) -> Digits {
        // Four more digits hold φ⁴ times as many numbers, which is 2.777 bits or about 25/9. So the
        // strides are the bits times 9/25, rounded up. A test tries every count of bits.
        let bits = (u64::BITS - number.leading_zeros()) as usize;
        let needed = if T::IS_WIDE { (9 * bits + 23) / 25 } else { STRIDES };
        let strides = if needed < fewest { fewest } else { needed };
        Digits { rest: number, strides, weights: TOP_WEIGHTS[strides] }
    }

    /// The value of the next four digits.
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

/// What is left of `rest` after the four digits that start with these weights, and their value.
///
/// Inlined in a loop, its choices become branches, which no processor predicts.
#[inline(never)]
const fn take_stride(rest: u64, first: u64, second: u64) -> (u64, u8) {
    let (third, fourth) = next_weights(first, second);
    let (rest, high) = take_pair(rest, first, second);
    let (rest, low) = take_pair(rest, third, fourth);
    // The higher pair is worth 0, 3 or 5.
    (rest, (3 * high - high / 2) + low)
}

/// The same for two digits, of which at most one is 1. Both comparisons are made at once.
#[inline(always)]
const fn take_pair(rest: u64, first: u64, second: u64) -> (u64, u8) {
    let taken = if rest >= second { second } else { 0 };
    let taken = if rest >= first { first } else { taken };
    (rest - taken, (rest >= first) as u8 + (rest >= second) as u8)
}

/// The weights two places further on. Past the last digit they have no meaning.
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
