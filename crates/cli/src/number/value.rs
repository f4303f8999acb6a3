//! Exact decimal fractions. The size of each result is checked before it is computed.

use num_bigint::{BigInt, BigUint, Sign};
use queens_analysis::fibonacci;

use super::Cause;

/// The maximum number of digits in a number.
pub const MOST_DIGITS: u32 = 100_000;

/// The maximum number of bits in a part of an expression. It is slightly larger, so that
/// `10^100000-1` is valid.
const MOST_BITS: u64 = 332_200;

/// The maximum number of decimal places in a part of an expression.
pub const MOST_DECIMALS: u32 = 1000;

/// The number `units` / 10^`decimals`.
#[derive(Default)]
pub struct Value {
    units: BigInt,
    decimals: u32,
}

fn ten_to(exponent: u32) -> BigInt {
    BigInt::from(10).pow(exponent)
}

impl Value {
    fn new(units: BigInt, decimals: u32) -> Result<Value, Cause> {
        match (units.bits() <= MOST_BITS, decimals <= MOST_DECIMALS) {
            (false, _) => Err(Cause::TooLarge),
            (_, false) => Err(Cause::TooPrecise),
            _ => Ok(Value { units, decimals }),
        }
    }

    /// Returns `digits` × 10^`exponent`.
    pub fn scaled(digits: &str, exponent: i128) -> Result<Value, Cause> {
        let trimmed = digits.trim_end_matches('0');
        let exponent = exponent + (digits.len() - trimmed.len()) as i128;
        let digits = trimmed.trim_start_matches('0');
        if digits.is_empty() {
            return Ok(Value::default());
        }
        if digits.len() as i128 + exponent > i128::from(MOST_DIGITS) + 1 {
            return Err(Cause::TooLarge);
        }
        let decimals = u32::try_from(-exponent.min(0)).map_err(|_| Cause::TooPrecise)?;
        let units: BigInt = digits.parse().map_err(|_| Cause::Malformed)?;
        Value::new(units * ten_to(exponent.max(0) as u32), decimals)
    }

    pub fn plus(self, sign: i8, other: Value) -> Value {
        let decimals = self.decimals.max(other.decimals);
        let [own, other] =
            [self, other].map(|value| value.units * ten_to(decimals - value.decimals));
        Value { units: own + other * sign, decimals }
    }

    pub fn times(self, other: Value) -> Result<Value, Cause> {
        Value::new(self.units * other.units, self.decimals + other.decimals)
    }

    pub fn power(self, exponent: Value) -> Result<Value, Cause> {
        let exponent = exponent.whole().map_err(|_| Cause::Exponent)?;
        let Value { units, decimals } = self.reduced();
        match (units.bits(), exponent.sign(), u32::try_from(&exponent)) {
            (_, Sign::NoSign, _) => Value::new(1.into(), 0),
            // The base is 1 or −1.
            (1, ..) if decimals == 0 => Value::new(units.pow(exponent.bit(0).into()), 0),
            (_, Sign::Minus, _) => Err(Cause::Exponent),
            (0, ..) => Ok(Value::default()),
            (bits, _, Ok(exponent)) if (bits - 1) * u64::from(exponent) <= MOST_BITS => {
                Value::new(units.pow(exponent), decimals.saturating_mul(exponent))
            }
            _ if decimals > 0 => Err(Cause::TooPrecise),
            _ => Err(Cause::TooLarge),
        }
    }

    pub fn fibonacci(self) -> Result<Value, Cause> {
        let index =
            BigUint::try_from(self.whole().map_err(|_| Cause::Index)?).map_err(|_| Cause::Index)?;
        // F(k) has more than 2k/3 − 2 bits.
        let index = u64::try_from(index).ok().filter(|&index| index <= 3 * MOST_BITS / 2);
        Value::new(fibonacci(index.ok_or(Cause::TooLarge)? as usize).into(), 0)
    }

    /// Removes the zeros at the end of the decimals.
    fn reduced(mut self) -> Value {
        while self.decimals > 0 && &self.units % 10 == BigInt::ZERO {
            self = Value { units: self.units / 10, decimals: self.decimals - 1 };
        }
        self
    }

    fn whole(self) -> Result<BigInt, Cause> {
        let Value { units, decimals } = self.reduced();
        if decimals == 0 { Ok(units) } else { Err(Cause::Fraction) }
    }

    /// Converts to a natural number of at most [`MOST_DIGITS`] digits.
    pub fn natural(self) -> Result<BigUint, Cause> {
        let number = BigUint::try_from(self.whole()?).map_err(|_| Cause::Negative)?;
        let fits = number.bits() <= 3 * u64::from(MOST_DIGITS)
            || number < *ten_to(MOST_DIGITS).magnitude();
        if fits { Ok(number) } else { Err(Cause::TooLarge) }
    }
}
