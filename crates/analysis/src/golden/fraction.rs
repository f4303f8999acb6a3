//! The field Q(φ).

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use super::operators::{folds, from_integers, on_values};
use super::{Golden, Rounding, convert};

/// The real number (a + bφ)/c, in lowest terms with c ≥ 1. It is displayed as `(a + b phi)/c`.
///
/// # Panics
///
/// `/` and `/=` panic if the divisor is 0, as they do for integers.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    numerator: Golden,
    denominator: BigInt,
}

impl Fraction {
    /// Creates the fraction `numerator / denominator`.
    ///
    /// # Panics
    ///
    /// Panics if `denominator` is 0.
    pub fn new(numerator: Golden, denominator: impl Into<BigInt>) -> Fraction {
        let Golden { a, b } = numerator;
        let c = denominator.into();
        assert!(c.sign() != Sign::NoSign, "the denominator is 0");
        // The common factor takes the sign of c, which leaves c positive.
        let common = BigInt::from_biguint(c.sign(), gcd(&gcd(&c, &a), &b).into_parts().1);
        Fraction { numerator: Golden::new(a / &common, b / &common), denominator: c / common }
    }

    /// Returns a, b and c.
    pub fn parts(&self) -> [&BigInt; 3] {
        [&self.numerator.a, &self.numerator.b, &self.denominator]
    }

    /// Formats this number with `places` decimal places. With 0 places, there is no decimal point.
    pub fn decimal(&self, places: u32, rounding: Rounding) -> String {
        convert::decimal(&self.numerator, &self.denominator, places, rounding)
    }

    /// Returns the nearest `f64`, like [`Golden::to_f64`].
    pub fn to_f64(&self) -> f64 {
        convert::float(&self.numerator, &self.denominator)
    }

    /// Multiplies this number by a `multiple` of its denominator.
    pub(crate) fn cleared_by(&self, multiple: &BigInt) -> Golden {
        &self.numerator * (multiple / &self.denominator)
    }
}

/// Returns the greatest common divisor. `a` is not 0. The binary method of num-bigint takes a step
/// for each bit of the larger number, even if the other is 1, so one division comes first.
fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    a.gcd(&(b % a))
}

impl From<Golden> for Fraction {
    fn from(numerator: Golden) -> Fraction {
        Fraction { numerator, denominator: 1.into() }
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: &Fraction) -> Fraction {
        let common =
            &other.denominator * (&self.denominator / gcd(&self.denominator, &other.denominator));
        Fraction::new(self.cleared_by(&common) + other.cleared_by(&common), common)
    }
}

impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: &Fraction) -> Fraction {
        self + -other
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: &Fraction) -> Fraction {
        Fraction::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }
}

impl Div for &Fraction {
    type Output = Fraction;

    /// # Panics
    ///
    /// Panics if `other` is 0.
    fn div(self, other: &Fraction) -> Fraction {
        assert!(other.numerator != Golden::default(), "attempt to divide by zero");
        // a + bφ times its conjugate, a + b − bφ, is an integer.
        let Golden { a, b } = &other.numerator;
        let conjugate = Golden::new(a + b, -b);
        let norm = (&other.numerator * &conjugate).a;
        let numerator = &self.numerator * conjugate * other.denominator.clone();
        Fraction::new(numerator, &self.denominator * norm)
    }
}

impl Neg for Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        Fraction { numerator: -self.numerator, ..self }
    }
}

impl Neg for &Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        -self.clone()
    }
}

on_values!(Fraction: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
on_values!(Fraction: Mul mul MulAssign mul_assign, Div div DivAssign div_assign);
folds!(Fraction);

from_integers!(Fraction, |integer| Golden::from(integer).into());

impl Default for Fraction {
    /// Zero.
    fn default() -> Fraction {
        Fraction::from(0)
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Fraction) -> Ordering {
        let common = &self.denominator * &other.denominator;
        self.cleared_by(&common).cmp(&other.cleared_by(&common))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Fraction) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        convert::pad(f, &format!("({})/{}", self.numerator, self.denominator))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fraction(a: i32, b: i32, c: i32) -> Fraction {
        Fraction::new(Golden::new(a, b), c)
    }

    #[test]
    fn it_is_shown_in_lowest_terms() {
        let shown =
            [(6, 4, -10), (0, 0, -7), (2, 3, 6)].map(|(a, b, c)| fraction(a, b, c).to_string());
        assert_eq!(shown, ["(-3 - 2 phi)/5", "(0 + 0 phi)/1", "(2 + 3 phi)/6"]);
    }

    #[test]
    fn the_operations_are_those_of_the_real_numbers() {
        // 1.142350 and −0.447214.
        let (x, y) = (fraction(2, 3, 6), fraction(1, -2, 5));
        let results =
            [&x + &y, &x - &y, &x * &y, &x / &y].map(|result| result.decimal(4, Rounding::Nearest));
        assert_eq!(results, ["0.6951", "1.5896", "-0.5109", "-2.5544"]);
        assert_eq!(&(&x / &y) * &y, x);
    }

    #[test]
    fn decimals_round_each_way() {
        let ways = [Rounding::Down, Rounding::Nearest, Rounding::Up];
        assert_eq!(ways.map(|way| fraction(-2, 0, 3).decimal(2, way)), ["-0.67", "-0.67", "-0.66"]);
        assert_eq!(ways.map(|way| fraction(0, 1, 7).decimal(2, way)), ["0.23", "0.23", "0.24"]);
    }
}
