//! Splits a record of a table into its cells.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::patterns::DELIMITERS;

/// Records arrive one at a time, so their terminator is a byte that they never contain.
const TERMINATOR: u8 = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    /// An ASCII character.
    Char(char),
    /// Bars between the cells and at the ends, as in Markdown or a box.
    Bordered,
    /// Runs of spaces. A `#` between spaces starts a comment.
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
    pub fn split(self, text: &str) -> Record {
        Splitter::new(self).split(text)
    }
}

/// One or more cells, trimmed and unquoted. A cell with a malformed quote stays as it is written.
#[derive(Default)]
pub struct Record {
    text: String,
    cells: Vec<Range<usize>>,
    /// The indices of the cells with a malformed quote.
    malformed: Vec<usize>,
    /// Whether the text ends inside a quoted cell.
    pub is_open: bool,
}

impl Record {
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    pub fn get(&self, index: usize) -> Option<&str> {
        Some(&self.text[self.cells.get(index)?.clone()])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &self.text[cell.clone()])
    }

    /// Returns the cells that have a quote, and are not quoted as RFC 4180 requires.
    pub fn malformed(&self) -> impl Iterator<Item = &str> {
        self.malformed.iter().filter_map(|&index| self.get(index))
    }

    /// Returns whether the first cell is empty, as it is in a header above row labels.
    pub fn starts_empty(&self) -> bool {
        self.cells[0].is_empty()
    }

    /// Adds the cell that is `written` in the input, and that `csv_core` has `decoded`.
    fn push(&mut self, written: &str, decoded: &[u8]) {
        let mut cell = written;
        if written.contains('"') {
            // `csv_core` accepts any text, and reads `"1"0` as 10. It also keeps the spaces after a
            // closing quote.
            let spaces = written.len() - written.trim_end().len();
            let decoded = str::from_utf8(decoded).expect("only ASCII characters were removed");
            match decoded.get(..decoded.len() - spaces) {
                Some(inside) if is_quotation(written.trim_end(), inside) => cell = inside,
                _ => self.malformed.push(self.cells.len()),
            }
        }
        let start = self.text.len();
        self.text.push_str(cell.trim());
        self.cells.push(start..self.text.len());
    }
}

/// Returns whether `written` is the text `inside` in quotes, with each of its quotes doubled.
fn is_quotation(written: &str, inside: &str) -> bool {
    let len = inside.len() + inside.matches('"').count() + 2;
    written.starts_with('"') && written.ends_with('"') && written.len() == len
}

pub struct Splitter {
    delimiter: Delimiter,
    csv: Box<csv_core::Reader>,
    decoded: Vec<u8>,
}

impl Splitter {
    pub fn new(delimiter: Delimiter) -> Splitter {
        let csv = ReaderBuilder::new()
            .delimiter(delimiter.as_char() as u8)
            .terminator(Terminator::Any(TERMINATOR))
            .build();
        Splitter { delimiter, csv: Box::new(csv), decoded: Vec::new() }
    }

    pub fn split(&mut self, text: &str) -> Record {
        match self.delimiter {
            Delimiter::Char(_) => self.split_cells(text),
            Delimiter::Bordered => {
                let text = text.trim();
                let text = text.strip_prefix('|').unwrap_or(text);
                self.split_cells(text.strip_suffix('|').unwrap_or(text))
            }
            Delimiter::Spaces => self.split_cells(&text.trim().replace('\t', " ")),
        }
    }

    fn split_cells(&mut self, mut rest: &str) -> Record {
        let mut record = Record::default();
        record.text.reserve(rest.len());
        self.decoded.resize(rest.len(), 0);
        self.csv.reset();
        loop {
            // Spaces may precede an opening quote.
            if self.delimiter != Delimiter::Char(' ') {
                rest = rest.trim_start_matches(' ');
            }
            if self.delimiter == Delimiter::Spaces && record.width() > 0 && rest.starts_with("# ") {
                return record;
            }
            let (outcome, read, len) = self.csv.read_field(rest.as_bytes(), &mut self.decoded);
            if outcome != (ReadFieldResult::Field { record_end: false }) {
                record.push(rest, &self.decoded[..len]);
                // Inside quotes, a terminator does not end the cell.
                let (outcome, ..) = self.csv.read_field(&[TERMINATOR], &mut self.decoded);
                record.is_open = !rest.is_empty() && outcome == ReadFieldResult::InputEmpty;
                return record;
            }
            record.push(&rest[..read - 1], &self.decoded[..len]);
            rest = &rest[read..];
        }
    }
}
