//! The numbers of a line, as spreadsheets write them, and the doubts about them.

use super::Reading;
use super::cells::Separator;
use super::patterns::{DATE, DECIMAL_COMMA, GROUP_OR_DECIMALS, LOCAL_GROUPS, SCIENTIFIC};
use crate::error::quoted;
use crate::number::{Numbers, numbers};

pub enum Doubt {
    Skipped,
    Divided,
    Rounded,
}

#[derive(Default)]
pub struct Found {
    pub numbers: Vec<Numbers>,
    /// Each with how the line is read, and how to get the other meaning.
    pub doubts: Vec<(Doubt, String)>,
    /// Whether `5,000` is five. The first number with a comma settles it.
    has_decimal_commas: Option<bool>,
}

impl Found {
    pub fn doubt(&mut self, doubt: Doubt, text: &str, reading: &str) {
        self.doubts.push((doubt, format!("{} is {reading}", quoted(text))));
    }

    /// Adds the number in a `cell` that stands between these separators.
    pub fn add(&mut self, cell: &str, between: Separator) -> Reading {
        let number = Numbers::plain(cell).map_or_else(|| self.read(cell, between), Ok);
        number.map(|number| self.numbers.push(number))
    }

    fn read(&mut self, cell: &str, between: Separator) -> Reading<Numbers> {
        let (settled, is_either) = (self.has_decimal_commas, GROUP_OR_DECIMALS.is_match(cell));
        let decimal = if is_either { settled == Some(true) } else { DECIMAL_COMMA.is_match(cell) };
        if DATE.is_match(cell) {
            return Err(format!("{} is a date; a difference needs blanks", quoted(cell)));
        } else if decimal && settled == Some(false) {
            return Err(format!("{} has a decimal comma, unlike those above", quoted(cell)));
        }
        // The exponent keeps three decimals from looking like a group.
        let exponent = if cell.contains(['e', 'E']) { "" } else { "e0" };
        let standard = if decimal { cell.replace(',', ".") + exponent } else { ungrouped(cell) };
        let number = numbers(&standard).map_err(|cause| cause.of(cell).to_string())?;
        self.has_decimal_commas = settled.or(cell.contains(',').then_some(standard != cell));

        // Where commas divide the cells, those inside them can only make groups.
        if is_either && settled.is_none() && between != Separator::COMMA {
            let reading = format!("read as {}; if it has decimals, save it without", number.first);
            self.doubt(Doubt::Divided, cell, &reading);
        } else if may_be_rounded(cell, &number) {
            self.doubt(Doubt::Rounded, cell, "read exactly; if it is rounded, save all its digits");
        }
        Ok(number)
    }
}

/// Whether `text` has a decimal comma for certain, or groups that only some countries write.
pub fn is_local(text: &str) -> bool {
    DECIMAL_COMMA.is_match(text) && !GROUP_OR_DECIMALS.is_match(text) || LOCAL_GROUPS.is_match(text)
}

fn ungrouped(text: &str) -> String {
    let whole = LOCAL_GROUPS.captures(text).and_then(|it| it.iter().skip(1).flatten().next());
    whole.map_or(text.to_owned(), |it| it.as_str().replace(|it: char| !it.is_ascii_digit(), ""))
}

/// Whether `text` is a float that stands for a `number` with more digits than it shows or holds.
fn may_be_rounded(text: &str, number: &Numbers) -> bool {
    let Some(parts) = SCIENTIFIC.captures(text) else { return false };
    let decimals = parts.get(1).map_or(0, |it| it.len());
    let is_padded = decimals >= 2 && parts[2].parse().is_ok_and(|it: usize| it > decimals);
    is_padded || number.first.bits() > u64::from(f64::MANTISSA_DIGITS)
}
