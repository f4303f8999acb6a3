//! Splits a record of a table into its cells.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::lines::{Line, Lines};
use super::patterns::DELIMITERS;
use super::problem::Rejection;

/// `csv_core` takes a delimiter of one byte. This one replaces a longer one.
const UNIT_SEPARATOR: u8 = 0x1f;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delimiter {
    Char(char),
    /// Bars between the cells and at the ends, as in Markdown or a box.
    Bordered,
    /// Runs of spaces.
    Spaces,
}

impl Delimiter {
    /// Returns the delimiters other than spaces that occur in `record` outside quotes.
    pub fn all_in(record: &str) -> Vec<Delimiter> {
        let trimmed = record.trim();
        let is_bordered =
            record.starts_with("| ") || trimmed.starts_with('|') && trimmed.ends_with('|');
        // If the record has other separators, a tab at its end is only whitespace.
        let record =
            if trimmed.contains([' ', ',', ';', '|']) { record.trim_end() } else { record };
        // A stray quote hides nothing.
        let step = if record.matches('"').count().is_multiple_of(2) { 2 } else { 1 };
        let occurs = |&c: &char| record.split('"').step_by(step).any(|part| part.contains(c));
        let delimiter =
            |c| if c == '|' && is_bordered { Delimiter::Bordered } else { Delimiter::Char(c) };
        DELIMITERS.into_iter().filter(occurs).map(delimiter).collect()
    }

    pub fn as_char(self) -> char {
        match self {
            Delimiter::Char(c) => c,
            Delimiter::Bordered => '|',
            Delimiter::Spaces => ' ',
        }
    }

    /// Splits one record. A [`Splitter`] is faster for many.
    pub fn split(self, record: &str) -> Vec<&str> {
        Splitter::new(self).split(record)
    }
}

pub struct Splitter {
    delimiter: Delimiter,
    csv: csv_core::Reader,
}

impl Splitter {
    pub fn new(delimiter: Delimiter) -> Splitter {
        let c = delimiter.as_char();
        let byte = if c.is_ascii() { c as u8 } else { UNIT_SEPARATOR };
        // Records arrive one at a time, so the terminator is a byte that they never contain.
        let csv = ReaderBuilder::new().delimiter(byte).terminator(Terminator::Any(0)).build();
        Splitter { delimiter, csv }
    }

    /// Returns the cells of `record`, trimmed and still in their quotes. There is at least one.
    pub fn split<'a>(&mut self, record: &'a str) -> Vec<&'a str> {
        match self.delimiter {
            Delimiter::Char(c) => self.split_at(c, record),
            Delimiter::Bordered => {
                let record = record.trim();
                let record = record.strip_prefix('|').unwrap_or(record);
                self.split_at('|', record.strip_suffix('|').unwrap_or(record))
            }
            Delimiter::Spaces => split_at_spaces(record),
        }
    }

    /// Appends the rest of the record that starts with `line`, if a quoted cell continues.
    pub fn complete(&mut self, line: &mut Line, lines: &mut Lines) -> Result<(), Rejection> {
        let is_open = |cell: &str| cell.starts_with('"') && cell.matches('"').count() % 2 == 1;
        let may_continue = self.delimiter != Delimiter::Spaces && line.text.contains('"');
        if may_continue && self.split(&line.text).pop().is_some_and(is_open) {
            lines.close_quote(line)?;
        }
        Ok(())
    }

    fn split_at<'a>(&mut self, delimiter: char, record: &'a str) -> Vec<&'a str> {
        let width = delimiter.len_utf8();
        let for_csv: Cow<str> = match width {
            1 => record.into(),
            _ => {
                record.replace(delimiter, &format!("{:width$}", char::from(UNIT_SEPARATOR))).into()
            }
        };
        let mut cells = Vec::new();
        let mut start = 0;
        loop {
            // Spaces may precede an opening quote.
            while delimiter != ' ' && record[start..].starts_with(' ') {
                start += 1;
            }
            let Some(len) = self.cell_len(&for_csv.as_bytes()[start..]) else {
                cells.push(record[start..].trim());
                return cells;
            };
            cells.push(record[start..start + len].trim());
            start += len + width;
        }
    }

    /// Returns the length of the first cell of `bytes`, or `None` if it is the last cell.
    fn cell_len(&mut self, bytes: &[u8]) -> Option<usize> {
        self.csv.reset();
        let mut len = 0;
        while len < bytes.len() {
            let (outcome, read, _) = self.csv.read_field(&bytes[len..], &mut [0; 64]);
            len += read;
            if let ReadFieldResult::Field { .. } = outcome {
                return Some(len - 1);
            }
        }
        None
    }
}

/// A quoted cell may contain spaces, and a `#` between spaces starts a comment.
fn split_at_spaces(record: &str) -> Vec<&str> {
    let mut cells = Vec::new();
    let mut rest = record.trim_ascii();
    loop {
        let closing_quote = rest.strip_prefix('"').and_then(|inside| inside.find('"'));
        let quoted = closing_quote.map_or(0, |at| at + 2);
        let space = rest[quoted..].find([' ', '\t']);
        let (cell, after) = rest.split_at(space.map_or(rest.len(), |at| quoted + at));
        cells.push(cell);
        rest = after.trim_ascii_start();
        if rest.is_empty() || rest.starts_with("# ") {
            return cells;
        }
    }
}

/// Returns the contents of `cell` if it is quoted as RFC 4180 requires, and otherwise `cell`.
pub fn unquoted(cell: &str) -> &str {
    inside_quotes(cell).map_or(cell, str::trim)
}

/// Returns the contents of `cell` if it is quoted as RFC 4180 requires.
pub fn inside_quotes(cell: &str) -> Option<&str> {
    let inside = cell.strip_prefix('"')?.strip_suffix('"')?;
    inside.split("\"\"").all(|part| !part.contains('"')).then_some(inside)
}
