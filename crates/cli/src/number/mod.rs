//! Parses typed numbers exactly.

mod reader;
mod value;

use std::fmt;
use std::ops::RangeInclusive;

use num_bigint::BigUint;

use crate::error::quoted;
pub use reader::MOST_DEPTH;
use reader::MOST_LITERALS;
use value::{MOST_DECIMALS, MOST_DIGITS};

/// Why a text is not a valid number.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    Empty,
    Malformed,
    Commas,
    Ambiguous,
    Fraction,
    Negative,
    Exponent,
    Index,
    TooPrecise,
    TooLarge,
    TooLong,
    TooDeep,
    Backwards,
    TooMany,
    Outside(RangeInclusive<u64>),
}

/// A rejected text, and the cause.
#[derive(Debug)]
pub struct BadNumber(String, Cause);

impl BadNumber {
    /// Returns the same error for the `text` that the user wrote.
    pub fn of(self, text: &str) -> BadNumber {
        BadNumber(quoted(text), self.1)
    }
}

/// Parses a natural number of at most [`MOST_DIGITS`] digits.
pub fn natural(text: &str) -> Result<BigUint, BadNumber> {
    reader::read(text).map_err(|cause| BadNumber(quoted(text), cause))
}

/// Returns a parser for the numbers in `range`.
pub fn within(range: RangeInclusive<u64>) -> impl Fn(&str) -> Result<u64, BadNumber> + Clone {
    move |text| {
        let outside = || BadNumber(quoted(text), Cause::Outside(range.clone()));
        match natural(text) {
            Ok(value) => {
                value.try_into().ok().filter(|value| range.contains(value)).ok_or_else(outside)
            }
            Err(BadNumber(_, Cause::TooLarge)) => Err(outside()),
            Err(error) => Err(error),
        }
    }
}

/// Consecutive numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbers {
    pub first: BigUint,
    pub count: u64,
}

/// Parses a [`natural`] number, or an inclusive range such as `3..5`.
pub fn numbers(text: &str) -> Result<Numbers, BadNumber> {
    let bad = |cause| BadNumber(quoted(text), cause);
    let Some((first, last)) = text.split_once("..") else {
        return Ok(Numbers { first: natural(text)?, count: 1 });
    };
    // `3...5` would otherwise end at .5, and `1...` is how a program abbreviates a long list.
    if last.starts_with('.') || [first, last].iter().any(|end| end.trim().is_empty()) {
        return Err(bad(Cause::Malformed));
    }
    let (first, last) = (natural(first)?, natural(last)?);
    if last < first {
        return Err(bad(Cause::Backwards));
    }
    let count = (last - &first + 1u8).try_into().map_err(|_| bad(Cause::TooMany))?;
    Ok(Numbers { first, count })
}

impl fmt::Display for BadNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let BadNumber(text, cause) = self;
        match cause {
            Cause::Empty => write!(f, "the number is empty"),
            Cause::Malformed => write!(f, "{text} is not a number such as 1000, 1e9 or 1e18-1"),
            Cause::Commas => write!(f, "{text} has commas that do not make groups of three digits"),
            Cause::Ambiguous => {
                write!(f, "{text} may be a fraction or thousands; write it without the point")
            }
            Cause::Fraction => write!(f, "{text} is not a whole number"),
            Cause::Negative => write!(f, "{text} is negative"),
            Cause::Exponent => write!(f, "{text} has an exponent that is negative or a fraction"),
            Cause::Index => write!(f, "{text} has an index of F that is negative or a fraction"),
            Cause::TooPrecise => {
                write!(f, "{text} is past the limit of {MOST_DECIMALS} decimal places")
            }
            Cause::TooLarge => write!(f, "{text} is past the limit of {MOST_DIGITS} digits"),
            Cause::TooLong => write!(f, "{text} is past the limit of {MOST_LITERALS} operands"),
            Cause::TooDeep => {
                write!(f, "{text} is past the limit of {MOST_DEPTH} nested parentheses")
            }
            Cause::Backwards => write!(f, "{text} ends before it starts"),
            Cause::TooMany => write!(f, "{text} is past the limit of {} numbers", u64::MAX),
            Cause::Outside(range) => {
                write!(f, "{text} is outside the range {} to {}", range.start(), range.end())
            }
        }
    }
}

impl std::error::Error for BadNumber {}

#[cfg(test)]
mod tests;
