//! Numbers as people type them, read exactly.
//!
//! ```text
//! sum     = ["+"] product {("+" | "-") product}
//! product = power {"*" power}
//! power   = literal [("^" | "**") ["+" | "-"] power]
//! literal = digits ["." digits] [("e" | "E") ["+" | "-"] digits]
//! ```
//!
//! The size of every value is judged before the value is made.

use std::fmt;
use std::ops::RangeInclusive;

use num_bigint::{BigInt, BigUint};

use crate::error::quoted;

/// The most digits that a number may have.
pub const MOST_DIGITS: u32 = 100_000;

/// The most bits of a part of an expression: a little more, so that `10^100000-1` can be read.
const MOST_BITS: u64 = 332_200;

/// The most literals in an expression, which bounds the work for one.
const MOST_LITERALS: usize = 32;

/// Why a text is not a number that can be used.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Fault {
    Empty,
    Malformed,
    Commas,
    Ambiguous,
    Fraction,
    Negative,
    TooLarge,
    TooLong,
    Outside(RangeInclusive<u64>),
}

/// A text that is refused, and why.
#[derive(Debug)]
pub struct BadNumber(String, Fault);

/// A natural number of at most [`MOST_DIGITS`] digits.
pub fn natural(text: &str) -> Result<BigUint, BadNumber> {
    Reader { rest: text, literals: 0 }.whole().map_err(|fault| BadNumber(quoted(text), fault))
}

/// A reader of the numbers in `range`.
pub fn within(range: RangeInclusive<u64>) -> impl Fn(&str) -> Result<u64, BadNumber> + Clone {
    move |text| {
        let outside = || BadNumber(quoted(text), Fault::Outside(range.clone()));
        match natural(text) {
            Ok(value) => value.try_into().ok().filter(|it| range.contains(it)).ok_or_else(outside),
            Err(BadNumber(_, Fault::TooLarge)) => Err(outside()),
            Err(error) => Err(error),
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
    literals: usize,
}

impl<'a> Reader<'a> {
    fn whole(mut self) -> Result<BigUint, Fault> {
        if self.rest.trim().is_empty() {
            return Err(Fault::Empty);
        }
        let mut sum = BigInt::ZERO;
        let mut sign = self.sign().or(Some(1));
        while let Some(factor) = sign {
            sum += BigInt::from(self.product()?) * factor;
            sign = self.sign();
        }
        if !self.rest.trim().is_empty() {
            return Err(Fault::Malformed);
        }
        let sum = BigUint::try_from(sum).map_err(|_| Fault::Negative)?;
        let fits = sum.bits() <= 3 * u64::from(MOST_DIGITS) || sum < ten_to(MOST_DIGITS);
        if fits { Ok(sum) } else { Err(Fault::TooLarge) }
    }

    fn product(&mut self) -> Result<BigUint, Fault> {
        let mut product = self.power()?;
        while self.skip("*") {
            product = bounded(product * self.power()?)?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Result<BigUint, Fault> {
        let base = self.literal()?;
        if !(self.skip("^") || self.skip("**")) {
            return Ok(base);
        }
        let (sign, exponent) = (self.sign(), self.power()?);
        if exponent == BigUint::ZERO || base == BigUint::from(1u8) {
            return Ok(1u8.into());
        }
        match (sign, u32::try_from(exponent)) {
            (Some(-1), _) => Err(Fault::Fraction),
            _ if base == BigUint::ZERO => Ok(base),
            (_, Ok(exponent)) if (base.bits() - 1) * u64::from(exponent) <= MOST_BITS => {
                bounded(base.pow(exponent))
            }
            _ => Err(Fault::TooLarge),
        }
    }

    fn literal(&mut self) -> Result<BigUint, Fault> {
        self.literals += 1;
        if self.literals > MOST_LITERALS {
            return Err(Fault::TooLong);
        }
        self.rest = self.rest.trim_start();
        let mantissa = self.take(|it| it.is_ascii_digit() || "_,.".contains(it));
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = ungrouped(whole)? + decimals;
        if digits.is_empty() || !digits.bytes().all(|it| it.is_ascii_digit()) {
            return Err(Fault::Malformed);
        }
        let exponent = self.exponent()?;
        if exponent.is_none() && decimals.len() == 3 && whole.len() <= 3 && !whole.starts_with('0')
        {
            return Err(Fault::Ambiguous);
        }
        scaled(&digits, i128::from(exponent.unwrap_or(0)) - decimals.len() as i128)
    }

    /// The exponent after an `e`, saturated.
    fn exponent(&mut self) -> Result<Option<i64>, Fault> {
        let Some(rest) = self.rest.strip_prefix(['e', 'E']) else { return Ok(None) };
        self.rest = rest;
        let sign = i64::from(self.sign().unwrap_or(1));
        match self.take(|it| it.is_ascii_digit()) {
            "" => Err(Fault::Malformed),
            digits => Ok(Some(sign * digits.parse().unwrap_or(i64::MAX))),
        }
    }

    fn sign(&mut self) -> Option<i8> {
        let signs = [("+", 1), ("-", -1), ("\u{2212}", -1)];
        signs.into_iter().find(|(token, _)| self.skip(token)).map(|(_, sign)| sign)
    }

    fn skip(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|it| !is_part(it)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }
}

/// Digits without their separators. Commas must make groups of three, so that neither the decimal
/// `1,5` nor the list `1,2,3` is taken for a number.
fn ungrouped(digits: &str) -> Result<String, Fault> {
    if let Some((first, later)) = digits.split_once(',') {
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !leads || later.split(',').any(|group| group.len() != 3) || digits.contains('_') {
            return Err(Fault::Commas);
        }
    }
    if digits.starts_with('_') || digits.ends_with('_') {
        return Err(Fault::Malformed);
    }
    Ok(digits.replace([',', '_'], ""))
}

/// `digits` times ten to the `exponent`.
fn scaled(digits: &str, exponent: i128) -> Result<BigUint, Fault> {
    let trimmed = digits.trim_end_matches('0');
    let exponent = exponent + (digits.len() - trimmed.len()) as i128;
    match trimmed.trim_start_matches('0') {
        "" => Ok(BigUint::ZERO),
        _ if exponent < 0 => Err(Fault::Fraction),
        digits if digits.len() as i128 + exponent > i128::from(MOST_DIGITS) + 1 => {
            Err(Fault::TooLarge)
        }
        digits => {
            Ok(digits.parse::<BigUint>().map_err(|_| Fault::Malformed)? * ten_to(exponent as u32))
        }
    }
}

fn ten_to(exponent: u32) -> BigUint {
    BigUint::from(10u8).pow(exponent)
}

fn bounded(value: BigUint) -> Result<BigUint, Fault> {
    if value.bits() <= MOST_BITS { Ok(value) } else { Err(Fault::TooLarge) }
}

impl fmt::Display for BadNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let BadNumber(text, fault) = self;
        match fault {
            Fault::Empty => write!(f, "the number is empty"),
            Fault::Malformed => write!(f, "{text} is not a number such as 1000, 1e9 or 10^18-1"),
            Fault::Commas => write!(f, "{text} has commas that do not make groups of three digits"),
            Fault::Ambiguous => {
                write!(f, "{text} may be a fraction or thousands; write it without the point")
            }
            Fault::Fraction => write!(f, "{text} is not a whole number"),
            Fault::Negative => write!(f, "{text} is negative"),
            Fault::TooLarge => write!(f, "{text} is past the limit of {MOST_DIGITS} digits"),
            Fault::TooLong => write!(f, "{text} is past the limit of {MOST_LITERALS} operands"),
            Fault::Outside(range) => {
                write!(f, "{text} is outside the range {} to {}", range.start(), range.end())
            }
        }
    }
}

impl std::error::Error for BadNumber {}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn numbers_are_read_exactly() {
        for (value, texts) in [
            (1_000_000, "1000000;1_000_000;1,000,000;1e6;1E6;1e+06;10^6;10**6; 10 ^ 6 ;+1000000.0"),
            (2_500_000_000, "2.5e9;2.500E+09;.25e10;25000000000e-1;25*10^8;3e9 - 5e8"),
            (999_999_999_999_999_999, "10^18-1;1e18\u{2212}1;1-2+10**18;0999999999999999999"),
            (10_000_000_000_000_000_001, "1e19+1;1.0000000000000000001e19"),
            (512, "2^3^2;2*2^8;2**3*64"),
            (1, "0^0;7^0;1^10^10;1^-1;1."),
            (0, "0;0e999999999999;0^10^10;5-5;0.000"),
        ] {
            for text in texts.split(';') {
                assert_eq!(within(0..=u64::MAX)(text).unwrap(), value, "{text}");
            }
        }
    }

    #[test]
    fn each_refusal_has_its_cause() {
        let sum_of_ones = ["1"; 33].join("+");
        for (fault, texts) in [
            (Fault::Empty, "; \t"),
            (Fault::Malformed, "abc;1e;e5;1 2;0x10;1+;^2;1.2.3;.;_;1_;1/2;(1);NaN;1e1.5;\u{0661}"),
            (Fault::Commas, "1,5;1,2,3;,100;1000,000;0,500;1,000,"),
            (Fault::Ambiguous, "1.000;12.345"),
            (Fault::Fraction, "1.5;1e-1;2.55e1;10^-1;1e-999999999999999999999;0.125"),
            (Fault::Negative, "-1;1-2;10^18-10^19"),
            (Fault::TooLarge, "1e999999999999;10^10^10;10^100000;1e100000;9^99999*9^99999;2^1e9"),
            (Fault::TooLong, &sum_of_ones),
        ] {
            for text in texts.split(';') {
                assert_eq!(natural(text).unwrap_err().1, fault, "{text}");
            }
        }
    }

    #[test]
    fn the_greatest_number_can_be_written_both_ways() {
        assert_eq!(natural("10^100000-1").unwrap(), natural(&"9".repeat(100_000)).unwrap());
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(275_895),
            failure_persistence: None,
            ..ProptestConfig::with_cases(2000)
        })]

        #[test]
        fn any_text_gets_a_number_or_one_short_line(text in "[0-9eE_,.+*^ \n-]{0,9}|\\PC{0,60}") {
            match natural(&text) {
                Ok(value) => prop_assert_eq!(natural(&value.to_string()).unwrap(), value),
                Err(error) => prop_assert_eq!(error.to_string().lines().count(), 1),
            }
        }

        #[test]
        fn scientific_notation_loses_no_digit(value in 10u128..) {
            let digits = value.to_string();
            let text = format!("{}.{}e{}", &digits[..1], &digits[1..], digits.len() - 1);
            prop_assert_eq!(natural(&text).unwrap(), BigUint::from(value));
        }
    }
}
