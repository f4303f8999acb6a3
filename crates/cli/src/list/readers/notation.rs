//! How one number may be written in a file. Every reader asks here.
//!
//! Beyond the [grammar of arguments](crate::number), files have the groups and the decimal commas
//! of many countries.

use super::cells::Separator;
use super::pattern;
use crate::list::report::{ParseError, Warning};
use crate::number::{Numbers, numbers};

/// What a comma inside a number does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comma {
    MakesGroups,
    MarksDecimals,
}

/// What the numbers so far have shown of how the file writes them.
#[derive(Clone, Default)]
pub struct Notation {
    /// The first number with a comma settles this.
    comma: Option<Comma>,
}

impl Notation {
    /// The number or the range in `cell`, which stands between these separators.
    pub fn read(
        &mut self,
        cell: &str,
        between: Separator,
    ) -> Result<(Numbers, Option<Warning>), ParseError> {
        if let Some(number) = Numbers::plain(cell) {
            return Ok((number, None));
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
            // Only commas that make groups are standard as they are.
            let is_standard = standard == cell;
            self.comma = Some(if is_standard { Comma::MakesGroups } else { Comma::MarksDecimals });
        }

        // Where commas divide the cells, those inside a cell can only make groups.
        let is_guess = is_either && settled.is_none() && between != Separator::Comma;
        let warning = if is_guess {
            Some(Warning::Group(cell.to_owned(), number.first.clone()))
        } else {
            may_be_rounded(cell, &number).then(|| Warning::Rounded(cell.to_owned()))
        };
        Ok((number, warning))
    }
}

/// Whether `text` is meant as a number, be it a right one or not.
pub fn starts_like_number(text: &str) -> bool {
    text.starts_with(char::is_numeric)
}

/// Whether `text` is what a program writes where it has no number.
pub fn is_missing_value(text: &str) -> bool {
    pattern!(r"^(N/?A|Err:\d+|(?i:nan|inf|null|none))$").is_match(text)
}

/// Whether `text` is a number in the grammar of arguments.
pub fn is_standard(text: &str) -> bool {
    Numbers::plain(text).is_some() || numbers(text).is_ok()
}

/// Whether `text` has a decimal comma for certain, or groups that only some countries write.
pub fn is_local(text: &str) -> bool {
    has_decimal_comma(text) && !has_group_or_decimals(text) || locally_grouped(text).is_some()
}

/// As in `5,000`, which is five or five thousand.
fn has_group_or_decimals(text: &str) -> bool {
    pattern!(r"^[1-9]\d{0,2},\d{3}([eE]\d+)?$").is_match(text)
}

/// As in `5,00` or `2,5E+03`. Other decimals make no whole number.
fn has_decimal_comma(text: &str) -> bool {
    pattern!(r"^(\d,\d+[eE][-+]\d+|\d+,0+)$").is_match(text)
}

fn with_decimal_point(text: &str) -> String {
    // The exponent keeps three decimals from looking like a group.
    let exponent = if text.contains(['e', 'E']) { "" } else { "e0" };
    text.replace(',', ".") + exponent
}

/// The whole part of `text`, if it is in groups as `1'000'000`, `1 000,00` or `1.000.000` is.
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

/// Whether `text` is a float that stands for a `number` with more digits than it shows or holds.
fn may_be_rounded(text: &str, number: &Numbers) -> bool {
    let Some(float) = pattern!(r"^\d(?:[.,](\d+))?(?:E\+?|e\+)(\d+)$").captures(text) else {
        return false;
    };
    let decimals = float.get(1).map_or(0, |decimals| decimals.len());
    let exponent: usize = float[2].parse().unwrap_or(0);
    let is_padded = decimals >= 2 && exponent > decimals;
    is_padded || number.first.bits() > u64::from(f64::MANTISSA_DIGITS)
}
