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
const MOST_DECIMALS: u32 = 1000;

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
            (_, false) => Err(Cause::Fraction),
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
        let decimals = u32::try_from(-exponent.min(0)).map_err(|_| Cause::Fraction)?;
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
        let base = self.whole()?;
        let exponent = exponent.whole()?;
        let power = match (base.bits(), exponent.sign(), u32::try_from(&exponent)) {
            (_, Sign::NoSign, _) => 1.into(),
            // The base is 1 or −1.
            (1, ..) => base.pow(exponent.bit(0).into()),
            (_, Sign::Minus, _) => return Err(Cause::Fraction),
            (0, ..) => base,
            (bits, _, Ok(exponent)) if (bits - 1) * u64::from(exponent) <= MOST_BITS => {
                base.pow(exponent)
            }
            _ => return Err(Cause::TooLarge),
        };
        Value::new(power, 0)
    }

    pub fn fibonacci(self) -> Result<Value, Cause> {
        // F(k) has more than 2k/3 − 2 bits.
        let index = u64::try_from(self.natural()?).ok().filter(|&index| index <= 3 * MOST_BITS / 2);
        Value::new(fibonacci(index.ok_or(Cause::TooLarge)? as usize).into(), 0)
    }

    fn whole(self) -> Result<BigInt, Cause> {
        if self.decimals == 0 {
            return Ok(self.units);
        }
        let unit = ten_to(self.decimals);
        if &self.units % &unit == BigInt::ZERO {
            Ok(self.units / unit)
        } else {
            Err(Cause::Fraction)
        }
    }

    /// Converts to a natural number of at most [`MOST_DIGITS`] digits.
    pub fn natural(self) -> Result<BigUint, Cause> {
        let number = BigUint::try_from(self.whole()?).map_err(|_| Cause::Negative)?;
        let fits = number.bits() <= 3 * u64::from(MOST_DIGITS)
            || number < *ten_to(MOST_DIGITS).magnitude();
        if fits { Ok(number) } else { Err(Cause::TooLarge) }
    }
}
