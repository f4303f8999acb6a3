//! The notations of one number in a file: those of [arguments](crate::number), and the digit groups
//! and decimal commas of many countries.

use std::borrow::Cow;

use super::patterns::{UNDECODED, is_missing, pattern};
use super::problem::{Problem, Result};
use crate::number::{Numbers, numbers};

/// The meaning of a comma inside a number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comma {
    Groups,
    Decimal,
}

/// The valid cells of the current line.
#[derive(Default)]
pub struct Cells {
    /// One cell on each line, in the notation of arguments. The cells are kept as text because a
    /// short one, such as `1e99999`, can have a large value.
    standard: String,
    /// An input that uses commas in both ways is rejected, because `5,000` then has two readings.
    comma: Option<Comma>,
}

impl Cells {
    pub fn clear(&mut self) {
        self.standard.clear();
    }

    pub fn numbers(&self) -> impl Iterator<Item = Numbers> {
        self.standard.split_terminator('\n').map(|text| match text.parse::<u64>() {
            Ok(number) => Numbers { first: number.into(), count: 1 },
            Err(_) => numbers(text).expect("`push` has checked the cell"),
        })
    }

    /// Checks `cell`, and adds its number or its range.
    pub fn push(&mut self, cell: &str) -> Result {
        let standard = self.check(cell)?;
        self.standard.push_str(&standard);
        self.standard.push('\n');
        Ok(())
    }

    /// Checks `cell`, and returns it in the notation of arguments.
    pub fn check<'a>(&mut self, cell: &'a str) -> Result<Cow<'a, str>> {
        if (1..=20).contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(cell.into());
        }
        if pattern!(r"^\(?\d+(\s*[-−]\s*\d+)+\)?$").is_match(cell) {
            return Err(Problem::Difference(cell.to_owned()));
        }
        let standard = standardized(cell).replace('\n', "\\n");
        let number = match numbers(&standard) {
            Ok(number) => number,
            Err(_) if cell.is_empty() => return Err(Problem::Empty),
            Err(_) if is_missing(cell) => return Err(Problem::Missing(cell.to_owned())),
            Err(_) if cell.contains(UNDECODED) => return Err(Problem::NotUtf8),
            Err(cause) => return Err(Problem::Number(cause.of(cell))),
        };
        if may_be_rounded(cell, &number) {
            return Err(Problem::Rounded(cell.to_owned()));
        }
        if cell.contains(',') {
            let comma = if standard.contains(',') { Comma::Groups } else { Comma::Decimal };
            if *self.comma.get_or_insert(comma) != comma {
                return Err(Problem::Comma(cell.to_owned()));
            }
        }
        Ok(standard.into())
    }
}

/// Rejects a `cell` such as `5,000`, which stands between delimiters other than commas. Countries
/// with a decimal comma use such delimiters, so the cell may be five or five thousand.
pub fn reject_ambiguous_comma(cell: &str) -> Result {
    if cell.contains(',') && has_one_group(cell) {
        return Err(Problem::Comma(cell.to_owned()));
    }
    Ok(())
}

/// Returns whether `text` has the form of one number.
pub fn is_number(text: &str) -> bool {
    numbers(&standardized(text)).is_ok()
}

/// Matches text such as `5,00` or `2,5E+03`. Other decimals do not give an integer.
pub fn has_decimal_comma(text: &str) -> bool {
    pattern!(r"^(\d,\d+[eE][-+]\d+|\d+,0+)$").is_match(text) && !has_one_group(text)
}

fn has_one_group(text: &str) -> bool {
    pattern!(r"^[1-9]\d{0,2},\d{3}([eE]\d+)?$").is_match(text)
}

/// Converts a decimal comma, or groups such as `1'000'000`, `1 000,00` and `1.000.000`.
fn standardized(text: &str) -> String {
    let groups = pattern!(
        r"(?x) ^(?: ([1-9]\d{0,2} (?:[\x20'\x{a0}\x{2009}\x{202f}\x{2019}]\d{3})+) (?:[,.]0+)?
                  | ([1-9]\d{0,2} (?:\.\d{3}){2,}) (?:,0+)?
                  | ([1-9]\d{0,2} \.\d{3}) ,0+
                )$"
    );
    if let Some(whole) = groups.captures(text).and_then(|all| all.iter().skip(1).flatten().next()) {
        whole.as_str().matches(|c: char| c.is_ascii_digit()).collect()
    } else if has_decimal_comma(text) {
        // With an exponent, three decimals cannot be taken for a group.
        let exponent = if text.contains(['e', 'E']) { "" } else { "e0" };
        text.replace(',', ".") + exponent
    } else {
        text.to_owned()
    }
}

/// Returns whether `text` is a float whose `number` has more digits than it shows, or than an `f64`
/// holds. The forms that people type, such as `1e18` and `2.5*10^9`, are exact.
fn may_be_rounded(text: &str, number: &Numbers) -> bool {
    let float = pattern!(r"^\+?[\d_,]*?(?:[.,](\d*))?([eE] *[-+]?| *\* *10\^)(\d+)$");
    let Some(float) = float.captures(text) else { return false };
    let decimals = float.get(1).map(|decimals| decimals.as_str());
    let is_short = |decimals: &str| (1..=2).contains(&decimals.len()) && !decimals.ends_with('0');
    let is_typed = (&float[2] == "e" || float[2].ends_with('^')) && decimals.is_none_or(is_short);
    let (shown, exponent) = (decimals.map_or(0, str::len), float[3].parse().unwrap_or(0));
    let is_padded = shown >= 2 && exponent > shown;
    !is_typed && (is_padded || number.first.bits() > u64::from(f64::MANTISSA_DIGITS))
}
