//! The numbers on a line of a list, and in a cell of a table.

use std::borrow::Cow;

use super::cells::{Splitter, unquoted};
use crate::error::quoted;
use crate::notes::Note;
use crate::number::{Range, range};

/// Reads the lines of one list. What a line means can depend on those before it.
#[derive(Default)]
pub struct Values {
    /// Once a list has shown that commas divide it, `200,324` is two numbers.
    commas_divide: bool,
    /// The same for blanks, and `4 -2`.
    blanks_divide: bool,
    /// How many numbers the last line had, unless it was plainly part of a longer list.
    last_width: usize,
    splitter: Option<Splitter>,
    ambiguous: Note,
    rounded: Note,
}

/// `line` without what a programming language writes around the items of a list.
pub fn without_syntax(line: &str) -> Cow<'_, str> {
    // A prompt of Mathematica, IPython, PARI or R; an assignment; a constructor; its options.
    let syntax = pattern!(
        r"(?x) ^\s*(Out\[\d+\][=:] | %\d+\s*= | \[\d+\]\x20+\b | \w+\s*:?=\s*[\[{])
        | \b(np\.|numpy\.)?(array|u?int\d+|c|List|Vec|Vecsmall)\( | \bdtype=\S* | \]~ | [\[\]{}]"
    );
    syntax.replace_all(line, " ")
}

impl Values {
    /// The numbers of `line`. If `is_cut`, it is only a part of a line.
    pub fn of_line(
        &mut self,
        line: &str,
        is_cut: bool,
        place: &dyn Fn() -> String,
    ) -> Result<Vec<Range>, String> {
        if let Some(only) = self.whole_line(unquoted(line), place).filter(|_| !is_cut) {
            self.last_width = 1;
            return Ok(vec![only]);
        }
        let bare = without_syntax(line);
        let delimiter = Splitter::delimiter_of(&bare);
        let splitter = self.splitter.take().filter(|it| it.delimiter() == delimiter);
        let cells =
            self.splitter.insert(splitter.unwrap_or_else(|| Splitter::new(delimiter))).cells(&bare);

        let mut numbers = Vec::new();
        for cell in cells.iter().map(|cell| balanced(cell)).filter(|cell| !cell.is_empty()) {
            // `5, 20` in a list that semicolons divide; `5 20` in one that commas do.
            let is_one = range(cell).is_ok() && !has_sign_after_blank(cell) || is_local(cell);
            let items = if is_one {
                vec![cell]
            } else {
                cell.split(", ").flat_map(str::split_ascii_whitespace).collect()
            };
            for item in items {
                if shape!(r"^0\d+$", item) && cells.len() > 1 {
                    return Err(format!(
                        "{} may be one number or several; write it without separators",
                        quoted(line)
                    ));
                }
                numbers.push(self.of_cell(unquoted(item), place)?);
            }
        }
        self.commas_divide |= delimiter == b',' || bare != line && numbers.is_empty();
        self.blanks_divide |= delimiter == b' ' && numbers.len() > 1;
        self.doubt(line, is_cut, numbers.len(), place);
        Ok(numbers)
    }

    /// The one number that all of `line` is, if it can be read so.
    fn whole_line(&mut self, line: &str, place: &dyn Fn() -> String) -> Option<Range> {
        if line.bytes().all(|byte| byte.is_ascii_digit()) {
            return range(line).ok();
        }
        let (has_comma, has_sign) = (line.contains(','), has_sign_after_blank(line));
        // Groups of three between blanks are a number only if they cannot be a list.
        let is_spaced = shape!(r"^[1-9]\d{0,2}( \d{3})+$", line);
        let may_be_list = is_spaced && !line.contains(" 0")
            || shape!(r"^\d+,0+$", line) && !line.ends_with("000");
        if has_comma && self.commas_divide || has_sign && self.blanks_divide || may_be_list {
            return None;
        }
        let number = self.of_cell(line, place).ok()?;
        if has_comma && !is_local(line) || has_sign || is_spaced {
            self.ambiguous.make(|| {
                let value = quoted(&number.first.to_string());
                format!("{}: {} is read as the one number {value}; if it is a row of a table, pick a field with --field", place(), quoted(line))
            });
        }
        Some(number)
    }

    /// Says so if a `line` that was read as `width` numbers may have meant something else.
    fn doubt(&mut self, line: &str, is_cut: bool, width: usize, place: &dyn Fn() -> String) {
        // A line that ends in a comma, or has no closing bracket, goes on in the next.
        let goes_on = is_cut || shape!(r"\d\s*,\s*$|^[^\]}]*[\[{][^\]}]*$", line);
        let is_nested = shape!(r"[\[{(]\s*[\[{(].*[\]})]\s*,?\s*[\[{(]|\[.*\d\s*;", line);
        let reading = || format!("{}: {} is read as {width} numbers", place(), quoted(line));
        if width > 1 && (width == self.last_width || is_nested) {
            self.ambiguous.make(|| {
                format!("{} of one list; if this is a table, pick a field with --field", reading())
            });
        } else if shape!(r"^\s*(\d+,\d+|[1-9]\d{0,2}( \d{3})+)\s*$", line) {
            self.ambiguous.make(|| {
                format!(
                    "{}; write one number without separators, or pick a field with --field",
                    reading()
                )
            });
        }
        self.last_width = if goes_on { 0 } else { width };
    }

    /// The number that `text` is, perhaps as a spreadsheet writes it.
    pub fn of_cell(&mut self, text: &str, place: &dyn Fn() -> String) -> Result<Range, String> {
        let number = range(&standard(text)).map_err(|cause| cause.to_string())?;
        if may_be_rounded(text, &number) {
            self.rounded.make(|| format!("{}: {} is read exactly, but may have been rounded; save it with all its digits", place(), quoted(text)));
        }
        Ok(number)
    }
}

/// As in `4 -2`.
fn has_sign_after_blank(text: &str) -> bool {
    shape!(r"\d\s+[-+\x{2212}]\d", text)
}

/// Whether `text` has a decimal comma, or groups that only some countries write.
fn is_local(text: &str) -> bool {
    standard(text) != text
}

/// `text` with a decimal point, and without separators other than commas.
fn standard(text: &str) -> Cow<'_, str> {
    if range(text).is_ok() {
        text.into()
    } else if shape!(r"^(\d,\d+[eE][-+]\d+|\d+,0+)$", text) {
        text.replace(',', ".").into()
    } else if shape!(
        r"^[1-9]\d{0,2}(([ '\x{a0}\x{2009}\x{202f}\x{2019}]\d{3})+([,.]0+)?|(\.\d{3}){2,}(,0+)?|\.\d{3},0+)$",
        text
    ) {
        let whole = pattern!(r",0+$|\.0{1,2}$").replace(text, "");
        whole.replace(|it: char| !it.is_ascii_digit(), "").into()
    } else {
        text.into()
    }
}

/// Whether `text` is a float that stands for a `number` with more digits than it shows or holds.
fn may_be_rounded(text: &str, number: &Range) -> bool {
    let Some(parts) = pattern!(r"^\d(?:[.,](\d+))?(?:E\+?|e\+)(\d+)$").captures(text) else {
        return false;
    };
    let decimals = parts.get(1).map_or(0, |it| it.len());
    let is_padded =
        decimals >= 2 && parts[2].parse().is_ok_and(|exponent: usize| exponent > decimals);
    is_padded || number.first.bits() > u64::from(f64::MANTISSA_DIGITS)
}

/// `cell` without the parentheses that belong to the list around it.
fn balanced(mut cell: &str) -> &str {
    let (opened, closed) = (cell.matches('(').count(), cell.matches(')').count());
    for _ in closed..opened {
        cell = cell.strip_prefix('(').unwrap_or(cell).trim();
    }
    for _ in opened..closed {
        cell = cell.strip_suffix(')').unwrap_or(cell).trim();
    }
    cell
}
