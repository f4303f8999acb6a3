//! Exact arithmetic with the golden ratio φ = (1 + √5)/2.
//!
//! A [`Golden`] is a + bφ for integers a and b, and a [`Fraction`] is a quotient of two such
//! numbers. Both implement the usual operators, for values and for references, and are ordered like
//! the real numbers.
//!
//! ```
//! use queens_analysis::golden::{Fraction, Golden};
//!
//! let phi = Golden::new(0, 1);
//! assert_eq!(&phi * &phi, &phi + Golden::from(1));
//! assert_eq!((&phi * 2 - Golden::from(1)).to_f64(), 5f64.sqrt());
//! assert_eq!((Fraction::from(1) / Fraction::from(phi)).to_string(), "(-1 + 1 phi)/1");
//! ```

mod convert;
mod fraction;
mod operators;

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, Sign};

pub use fraction::Fraction;
use operators::{folds, from_integers, on_values};

use crate::Side;

/// The real number a + bφ, for integers a and b. It is displayed as `a + b phi`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Golden {
    a: BigInt,
    b: BigInt,
}

/// A rounding direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// Towards −∞.
    Down,
    /// To the nearest value.
    Nearest,
    /// Towards +∞.
    Up,
}

impl Golden {
    /// Creates the number `a` + `b`·φ.
    pub fn new(a: impl Into<BigInt>, b: impl Into<BigInt>) -> Golden {
        Golden { a: a.into(), b: b.into() }
    }

    /// Returns q − nφ for an upper queen (n, q), and q − n/φ for any other queen.
    pub fn deviation(column: impl Into<BigInt>, row: impl Into<BigInt>) -> Golden {
        let (column, row) = (column.into(), row.into());
        let line = Side::of(&column, &row).slope() * column;
        Golden::from(row) - line
    }

    /// Returns a and b.
    pub fn parts(&self) -> [&BigInt; 2] {
        [&self.a, &self.b]
    }

    /// Divides this number by φ, which is the same as multiplying it by φ − 1.
    pub fn over_phi(&self) -> Golden {
        Golden { a: &self.b - &self.a, b: self.a.clone() }
    }

    /// Returns the greatest integer that is less than or equal to this number.
    pub fn floor(&self) -> BigInt {
        // The number is (2a + b + b√5)/2. b√5 is not an integer unless b is 0, so a negative one
        // rounds down by one more.
        let root = (&self.b * &self.b * 5u8).sqrt();
        let b_root_five = if self.b.sign() == Sign::Minus { -root - 1u8 } else { root };
        (&self.a * 2u8 + &self.b + b_root_five) >> 1
    }

    /// Formats this number with `places` decimal places. With 0 places, there is no decimal point.
    pub fn decimal(&self, places: u32, rounding: Rounding) -> String {
        convert::decimal(self, &1.into(), places, rounding)
    }

    /// Returns the nearest `f64`, even if a and bφ almost cancel. A number that is too large gives
    /// an infinity.
    ///
    /// ```
    /// use queens_analysis::{BigUint, Queen, row};
    ///
    /// let column = BigUint::from(10u8).pow(400);
    /// let deviation = Queen { row: row(&column), column }.deviation();
    /// assert!((-3.0..4.0).contains(&deviation.to_f64()));
    /// ```
    pub fn to_f64(&self) -> f64 {
        convert::float(self, &1.into())
    }
}

impl Ord for Golden {
    /// Twice the difference is x + y√5, and has the sign of the term with the greater square.
    fn cmp(&self, other: &Golden) -> Ordering {
        let y = &self.b - &other.b;
        let x = (&self.a - &other.a) * 2u8 + &y;
        let leading = if (&x * &x).cmp(&(&y * &y * 5u8)).is_gt() { x } else { y };
        leading.sign().cmp(&Sign::NoSign)
    }
}

impl PartialOrd for Golden {
    fn partial_cmp(&self, other: &Golden) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for &Golden {
    type Output = Golden;

    fn add(self, other: &Golden) -> Golden {
        Golden { a: &self.a + &other.a, b: &self.b + &other.b }
    }
}

impl Sub for &Golden {
    type Output = Golden;

    fn sub(self, other: &Golden) -> Golden {
        Golden { a: &self.a - &other.a, b: &self.b - &other.b }
    }
}

impl Mul for &Golden {
    type Output = Golden;

    fn mul(self, other: &Golden) -> Golden {
        // φ² = φ + 1, so the coefficient of φ² is added to both parts.
        let squared = &self.b * &other.b;
        Golden {
            a: &self.a * &other.a + &squared,
            b: &self.a * &other.b + &self.b * &other.a + squared,
        }
    }
}

impl Neg for Golden {
    type Output = Golden;

    fn neg(self) -> Golden {
        Golden { a: -self.a, b: -self.b }
    }
}

impl Neg for &Golden {
    type Output = Golden;

    fn neg(self) -> Golden {
        -self.clone()
    }
}

on_values!(Golden: Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign);
folds!(Golden);

impl<T: Into<BigInt>> Mul<T> for &Golden {
    type Output = Golden;

    fn mul(self, factor: T) -> Golden {
        let factor = factor.into();
        Golden { a: &self.a * &factor, b: &self.b * &factor }
    }
}

impl<T: Into<BigInt>> Mul<T> for Golden {
    type Output = Golden;

    fn mul(self, factor: T) -> Golden {
        &self * factor
    }
}

from_integers!(Golden, |integer| Golden::new(integer, 0));

impl fmt::Display for Golden {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.b.sign() == Sign::Minus { '-' } else { '+' };
        convert::pad(f, &format!("{} {sign} {} phi", self.a, self.b.magnitude()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_round_each_way() {
        let ways = [Rounding::Down, Rounding::Nearest, Rounding::Up];
        let decimals = |a, b| ways.map(|rounding| Golden::new(a, b).decimal(4, rounding));
        assert_eq!(decimals(0, 1), ["1.6180", "1.6180", "1.6181"]);
        assert_eq!(decimals(1, -1), ["-0.6181", "-0.6180", "-0.6180"]);
        assert_eq!(decimals(-8, 5), ["0.0901", "0.0902", "0.0902"]);
        assert_eq!(decimals(-3, 0), ["-3.0000"; 3]);
    }

    #[test]
    fn a_deviation_is_measured_from_the_line_of_its_side() {
        assert_eq!(Golden::deviation(5, 8), Golden::new(8, -5));
        assert_eq!(Golden::deviation(4, 3), Golden::new(7, -4));
        assert_eq!(Golden::new(1, 2) + Golden::new(3, 5), Golden::new(4, 7));
        assert_eq!((Golden::new(1, 2) * 3).over_phi(), Golden::new(3, 3));
    }

    #[test]
    fn the_order_is_that_of_the_real_numbers() {
        let pairs = || (-6..7).flat_map(|a| (-6..7).map(move |b| (a, b)));
        let real = |(a, b)| f64::from(a) + f64::from(b) * 1.618_033_988_749_895;
        for (x, y) in pairs().flat_map(|x| [(x, (0, 0)), (x, (2, -3))]) {
            let order = Golden::new(x.0, x.1).partial_cmp(&Golden::new(y.0, y.1));
            assert_eq!(order, real(x).partial_cmp(&real(y)));
            assert_eq!(Golden::new(x.0, x.1).floor(), (real(x).floor() as i32).into());
        }
    }

    #[test]
    fn powers_of_one_over_phi_stay_in_order_far_past_any_float() {
        let mut power = Golden::new(1, 0);
        for _ in 0..2000 {
            let next = power.over_phi();
            assert!(Golden::default() < next && next < power);
            assert_eq!([next.floor(), (-&next).floor()], [0.into(), (-1).into()]);
            power = next;
        }
    }
}
