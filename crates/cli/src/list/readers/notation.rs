//! The notations of one number in a file. Every reader uses this module.
//!
//! In addition to the [grammar of arguments](crate::number), files may have the digit groups and
//! the decimal commas of many countries.

use super::pattern;
use crate::list::problem::{Ambiguity, ParseError, Warning};
use crate::number::{Numbers, numbers};

/// The meaning of a comma inside a number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comma {
    MakesGroups,
    MarksDecimals,
}

/// The notation that the numbers so far have used.
#[derive(Clone, Default)]
pub struct Notation {
    /// The first number with a comma determines this.
    comma: Option<Comma>,
}

impl Notation {
    /// Reads the number or the range in `cell`, which is separated from others by `delimiter`.
    pub fn read(
        &mut self,
        cell: &str,
        delimiter: char,
        warnings: &mut Vec<Warning>,
    ) -> Result<Numbers, ParseError> {
        if let Some(number) = Numbers::plain(cell) {
            return Ok(number);
        }
        if pattern!(r"^\d{4}-(0?[1-9]|1[0-2])-[0-3]?\d$").is_match(cell) {
            return Err(ParseError::Date(cell.to_owned()));
        }

        let settled = self.comma;
        let is_either = has_group_or_decimals(cell);
        let has_decimals =
            if is_either { settled == Some(Comma::MarksDecimals) } else { has_decimal_comma(cell) };
        if has_decimals && settled == Some(Comma::MakesGroups) {
            return Err(ParseError::MixedCommas(cell.to_owned()));
        }
        let standard = if has_decimals { with_decimal_point(cell) } else { without_groups(cell) };
        let number = numbers(&standard).map_err(|cause| ParseError::Number(cause.of(cell)))?;
        if settled.is_none() && cell.contains(',') {
            // Only commas that group digits are unchanged in the standard notation.
            let is_standard = standard == cell;
            self.comma = Some(if is_standard { Comma::MakesGroups } else { Comma::MarksDecimals });
        }

        // If commas separate the cells, a comma inside a cell can only group digits.
        if is_either && settled.is_none() && delimiter != ',' {
            warnings.push(Warning::new(cell, Ambiguity::Group(number.first.clone())));
        } else if may_be_rounded(cell, &number) {
            warnings.push(Warning::new(cell, Ambiguity::Rounded));
        }
        Ok(number)
    }
}

/// Returns whether `text` is meant as a number, valid or not.
pub fn starts_like_number(text: &str) -> bool {
    text.starts_with(char::is_numeric)
}

/// Returns whether `text` is a word, and not a valid, mistyped or missing number.
pub fn is_word(text: &str) -> bool {
    let is_oeis_entry = pattern!(r"^A\d{6}\b").is_match(text);
    let is_mistyped = pattern!(r"^[OoIlSBeE]*\d[\dOoIlSB]*$").is_match(text);
    let is_fibonacci = pattern!(r"^[Ff] ?\(\s*[\d(]").is_match(text);
    let stands_for_number = is_mistyped || is_fibonacci || is_missing_value(text);

    let count = |kind: fn(char) -> bool| text.matches(kind).count();
    let is_mostly_letters = text.starts_with(char::is_alphabetic)
        && count(char::is_numeric) <= count(char::is_alphabetic);
    is_oeis_entry || is_mostly_letters && !stands_for_number
}

/// Returns whether `text` is what a program writes for a missing number.
pub fn is_missing_value(text: &str) -> bool {
    pattern!(r"^(N/?A|Err:\d+|(?i:nan|inf|null|none))$").is_match(text)
}

/// Returns whether `text` is a number in the grammar of arguments.
pub fn is_standard(text: &str) -> bool {
    Numbers::plain(text).is_some() || numbers(text).is_ok()
}

/// Returns whether `text` certainly has a decimal comma, or has groups that only some countries
/// use.
pub fn is_local(text: &str) -> bool {
    has_decimal_comma(text) && !has_group_or_decimals(text) || locally_grouped(text).is_some()
}

/// Matches text such as `5,000`, which is five or five thousand.
fn has_group_or_decimals(text: &str) -> bool {
    pattern!(r"^[1-9]\d{0,2},\d{3}([eE]\d+)?$").is_match(text)
}

/// Matches text such as `5,00` or `2,5E+03`. Other decimals do not give an integer.
fn has_decimal_comma(text: &str) -> bool {
    pattern!(r"^(\d,\d+[eE][-+]\d+|\d+,0+)$").is_match(text)
}

fn with_decimal_point(text: &str) -> String {
    // The exponent keeps three decimals from looking like a group.
    let exponent = if text.contains(['e', 'E']) { "" } else { "e0" };
    text.replace(',', ".") + exponent
}

/// Returns the integer part of `text`, if it is grouped like `1'000'000`, `1 000,00` or
/// `1.000.000`.
fn locally_grouped(text: &str) -> Option<&str> {
    let groups = pattern!(
        r"(?x) ^([1-9]\d{0,2} (?:[\x20'\x{a0}\x{2009}\x{202f}\x{2019}]\d{3})+) (?:[,.]0+)?$
             | ^([1-9]\d{0,2} (?:\.\d{3}){2,}) (?:,0+)?$
             | ^([1-9]\d{0,2} \.\d{3}) ,0+$"
    );
    let whole = groups.captures(text)?.iter().skip(1).flatten().next()?;
    Some(whole.as_str())
}

fn without_groups(text: &str) -> String {
    match locally_grouped(text) {
        Some(whole) => whole.chars().filter(char::is_ascii_digit).collect(),
        None => text.to_owned(),
    }
}

/// Returns whether `text` is a float whose `number` has more digits than it shows, or than an `f64`
/// holds.
fn may_be_rounded(text: &str, number: &Numbers) -> bool {
    let Some(float) = pattern!(r"^\d(?:[.,](\d+))?(?:E\+?|e\+)(\d+)$").captures(text) else {
        return false;
    };
    let decimals = float.get(1).map_or(0, |decimals| decimals.len());
    let exponent: usize = float[2].parse().unwrap_or(0);
    let is_padded = decimals >= 2 && exponent > decimals;
    is_padded || number.first.bits() > u64::from(f64::MANTISSA_DIGITS)
}
