//! The numbers on the lines of a list.

use super::Reading;
use super::cells::{Separator, uncommented, unquoted};
use super::found::{Doubt, Found, is_local};
use super::patterns::*;
use crate::error::quoted;
use crate::number::{Numbers, numbers};

#[derive(Default)]
pub struct Items {
    /// The first that divides a line. Only a comma divides `200,324`, and only a blank `4 -2`.
    separator: Option<Separator>,
    /// How many numbers the last line had, unless it plainly went on.
    last_width: usize,
}

impl Items {
    /// If `is_cut`, `line` is only a part of a line.
    pub fn read(&mut self, line: &str, is_cut: bool, found: &mut Found) -> Reading {
        let (line, above) = (uncommented(line), std::mem::replace(&mut self.last_width, 1));
        let whole = unquoted(line);
        let reading = if Numbers::plain(whole).is_some() {
            return found.add(whole, Separator::COMMA);
        } else if !is_cut && self.is_one_number(whole) {
            found.add(whole, Separator::COMMA)?;
            let value = quoted(&found.numbers[0].first.to_string());
            let is_spaced = SIGN_AFTER_BLANK.is_match(whole) || ONE_OR_SEVERAL.is_match(whole);
            let may_divide = if whole.contains(',') { !is_local(whole) } else { is_spaced };
            may_divide.then(|| format!("the one number {value}"))
        } else {
            self.divide(line, found)?;
            let width = found.numbers.len();
            self.last_width = if is_cut || UNFINISHED.is_match(line) { 0 } else { width };
            let is_like_table = width > 1 && (width == above || NESTED.is_match(line));
            (is_like_table || ONE_OR_SEVERAL.is_match(line)).then(|| format!("{width} numbers"))
        };
        let text = reading.map(|it| format!("read as {it}; else drop separators, or use --field"));
        text.inspect(|text| found.doubt(Doubt::Divided, whole, text));
        Ok(())
    }

    fn is_one_number(&self, line: &str) -> bool {
        let is_divided = self.separator == Some(Separator::COMMA) && line.contains(',')
            || self.separator == Some(Separator::BLANK) && SIGN_AFTER_BLANK.is_match(line);
        // `1 234` and `5,0` are lists. But no item of a list starts with 0, as in `1 000`.
        let listed =
            ONE_OR_SEVERAL.is_match(line) && !line.contains(" 0") && !line.ends_with("000");
        !is_divided && (numbers(line).is_ok() || is_local(line) && !listed)
    }

    fn divide(&mut self, line: &str, found: &mut Found) -> Reading {
        let bare = SYNTAX.replace_all(line, " ");
        // A bracket on a line of its own opens a list of the usual kind.
        let separator = Separator::of(if bare.trim().is_empty() { "," } else { &bare });
        let cells = separator.cells(&bare);
        for cell in cells.iter().map(|cell| balanced(cell)).filter(|cell| !cell.is_empty()) {
            // `5, 20` in a list that semicolons divide; `5 20` in one that commas do.
            let is_one = |it| numbers(it).is_ok() && !SIGN_AFTER_BLANK.is_match(it) || is_local(it);
            let parts = cell.split(", ").flat_map(str::split_ascii_whitespace);
            for item in if is_one(cell) { vec![cell] } else { parts.collect() } {
                if cells.len() > 1 && item.strip_prefix('0').and_then(Numbers::plain).is_some() {
                    return Err(format!("{} may be one number or several", quoted(line)));
                }
                found.add(unquoted(item), separator)?;
            }
        }
        let has_divided = separator != Separator::BLANK || found.numbers.len() > 1;
        self.separator = self.separator.or(has_divided.then_some(separator));
        Ok(())
    }
}

/// `cell` without the parentheses that belong to the list around it.
fn balanced(cell: &str) -> &str {
    let (opened, closed) = (cell.matches('(').count(), cell.matches(')').count());
    let cell = (closed..opened).fold(cell, |it, _| it.strip_prefix('(').unwrap_or(it).trim());
    (opened..closed).fold(cell, |it, _| it.strip_suffix(')').unwrap_or(it).trim())
}
