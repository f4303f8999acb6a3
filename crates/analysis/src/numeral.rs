//! Numbers in Zeckendorf digits: weights 1, 2, 3, 5, 8, …, and no two adjacent ones.
//!
//! S(n) is n with a digit 0 appended, and S^k(n) = F(k)·S(n) + F(k − 1)·n has k of them. A long
//! number is split as S^k(high) + low, so that most of the work is a few long multiplications.

use std::collections::HashMap;

use num_bigint::BigUint;

use crate::fibonacci::Adjacent;

/// Numbers with at most this many digits are converted digit by digit, in machine words.
const SHORT: usize = 88;

/// A number n, with its digits and S(n).
#[derive(Clone, Debug)]
pub(crate) struct Numeral {
    /// Most significant first, perhaps with leading zeros.
    pub digits: Vec<bool>,
    pub value: BigUint,
    pub shifted: BigUint,
}

impl Numeral {
    /// Returns a number of digits that is sufficient for `value`. Each digit holds more than 0.69
    /// bits.
    pub fn len_for(value: &BigUint) -> usize {
        value.bits() as usize * 100 / 69 + 2
    }

    pub fn of(value: BigUint) -> Numeral {
        Numeral::with_len(Numeral::len_for(&value), value)
    }

    /// Converts `value` to exactly `len` digits, which must be sufficient.
    pub fn with_len(len: usize, value: BigUint) -> Numeral {
        Numeral::split(len, value, &mut HashMap::new())
    }

    /// Estimates the high half of the digits from below by a division, and increments it until the
    /// remainder fits in the low half. `known` caches the Fibonacci numbers for each length.
    fn split(len: usize, value: BigUint, known: &mut HashMap<usize, Adjacent>) -> Numeral {
        if len <= SHORT {
            return Numeral::short(len, value);
        }
        let k = len / 2;
        let Adjacent { this, next } = known.entry(k).or_insert_with(|| Adjacent::at(k)).clone();
        let before = &next - &this;
        // The Lucas number is almost φ^k, and n/φ^k is less than 1.3 above the high part.
        let estimate = &value / (&before + &next);
        let estimate = estimate.max(2u8.into()) - 2u8;
        let mut high = Numeral::split(len - k, estimate, known);
        let mut low = &value - (&this * &high.shifted + &before * &high.value);
        loop {
            // This is the number of values that have this high part.
            let width = if high.ends_in_one() { next.clone() } else { &next + &this };
            if low < width {
                break;
            }
            low -= width;
            high.increment();
        }
        let low = Numeral::split(k, low, known);
        let shifted = next * &high.shifted + this * &high.value + low.shifted;
        Numeral { digits: [high.digits, low.digits].concat(), value, shifted }
    }

    /// Converts greedily: each weight in turn is subtracted if it fits.
    fn short(len: usize, value: BigUint) -> Numeral {
        let mut rest = u64::try_from(&value).expect("the digits hold the value");
        let (mut weight, mut above) = (1..len).fold((1u64, 2), |(a, b), _| (b, a + b));
        let mut digits = Vec::with_capacity(len);
        let mut shifted = 0;
        for _ in 0..len {
            digits.push(rest >= weight);
            if rest >= weight {
                rest -= weight;
                shifted += above;
            }
            (weight, above) = (above - weight, weight);
        }
        Numeral { digits, value, shifted: shifted.into() }
    }

    fn ends_in_one(&self) -> bool {
        self.digits.last() == Some(&true)
    }

    /// Adds 1, and returns the number of leading digits that are unchanged.
    ///
    /// The last 0 that does not follow a 1 becomes 1, and the digits after it become zeros.
    pub fn increment(&mut self) -> usize {
        self.shifted += 2 - u8::from(self.ends_in_one());
        self.value += 1u8;
        let is_free = |&at: &usize| !self.digits[at] && (at == 0 || !self.digits[at - 1]);
        let at = (0..self.digits.len()).rfind(is_free).unwrap_or_else(|| {
            self.digits.push(false);
            0
        });
        self.digits[at..].fill(false);
        self.digits[at] = true;
        at
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fibonacci;

    #[test]
    fn the_digits_add_up_to_the_value_and_its_shift() {
        let weights: Vec<BigUint> = (2..1100).map(fibonacci).collect();
        let near_weights = weights[..1000]
            .iter()
            .step_by(7)
            .flat_map(|weight| [weight - 1u8, weight.clone(), weight * 2u8]);
        for value in near_weights.chain((0..400).map(|power| BigUint::from(3u8).pow(power))) {
            let Numeral { digits, shifted, .. } = Numeral::of(value.clone());
            let sum = |weights: &[BigUint]| -> BigUint {
                digits
                    .iter()
                    .rev()
                    .zip(weights)
                    .filter(|(one, _)| **one)
                    .map(|(_, weight)| weight)
                    .sum()
            };
            assert!(!digits.windows(2).any(|pair| pair == [true; 2]));
            assert_eq!([sum(&weights), sum(&weights[1..])], [value, shifted]);
        }
    }
}
