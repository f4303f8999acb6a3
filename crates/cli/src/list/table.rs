//! Reads one field from each record of a table. All records have the same number of fields.

use super::cells::{Cells, reject_ambiguous_comma};
use super::lines::{Line, Lines};
use super::patterns::{has_words, is_blank, is_comment, is_filler, is_title, starts_with_digit};
use super::problem::{Problem, Rejection};
use super::record::{Delimiter, Splitter, inside_quotes, unquoted};

/// How the records of a table are split, and which field is read.
#[derive(Clone, Copy)]
pub struct Shape {
    pub delimiter: Delimiter,
    pub width: usize,
    pub index: usize,
}

pub struct Table {
    shape: Shape,
    splitter: Splitter,
    /// Whether the format is detected. Then the table may have comments, rules and borders.
    is_detected: bool,
    start: Start,
}

/// What is known about the first record. Without a header, the second record may show that the
/// first one was a header or a title after all.
enum Start {
    Settled,
    BeforeFirst,
    AfterFirst { first: Line, is_underlined: bool },
}

impl Table {
    pub fn stated(shape: Shape) -> Table {
        Table { is_detected: false, ..Table::detected(shape, true) }
    }

    pub fn detected(shape: Shape, has_header: bool) -> Table {
        let start = if has_header { Start::Settled } else { Start::BeforeFirst };
        Table { shape, splitter: Splitter::new(shape.delimiter), is_detected: true, start }
    }

    /// Reads the record that starts with `line`.
    pub fn read(
        &mut self,
        mut line: Line,
        lines: &mut Lines,
        cells: &mut Cells,
    ) -> Result<(), Rejection> {
        if self.is_detected && is_filler(&line.text) {
            if let Start::AfterFirst { is_underlined, .. } = &mut self.start {
                *is_underlined |= !is_blank(&line.text);
            }
            return Ok(());
        }
        if self.is_detected && is_comment(&line.text) {
            if self.looks_like_row(&line.text) {
                return Err(Problem::CommentOrRow(self.shape.delimiter.as_char()).at(line.number));
            }
            return Ok(());
        }
        self.splitter.complete(&mut line, lines)?;
        let record = self.splitter.split(&line.text);
        let is_empty = record.len() > 1 && record.iter().all(|cell| unquoted(cell).is_empty());
        if is_empty || is_blank(&line.text) {
            return Ok(());
        }
        self.check_start(&line, &record)?;
        self.check_record_quotes(&line.text, &record)
            .and_then(|()| cells.push(self.select(&record)?))
            .map_err(|problem| problem.at(line.number))
    }

    fn select<'a>(&self, record: &[&'a str]) -> Result<&'a str, Problem> {
        let Shape { delimiter, width, index } = self.shape;
        if record.len() != width {
            return Err(Problem::Width { found: record.len(), expected: width });
        }
        let mut cell = unquoted(record.get(index).ok_or(Problem::NoField(index))?);
        if self.is_detected
            && cell.contains('#')
            && let Some((number, _)) = cell.split_once(" # ")
        {
            cell = number.trim_end();
        }
        if delimiter != Delimiter::Char(',') {
            reject_ambiguous_comma(cell)?;
        }
        Ok(cell)
    }

    fn looks_like_row(&mut self, text: &str) -> bool {
        let record = self.splitter.split(text.trim_start_matches([' ', '#']));
        let is_number = |cell: &&str| starts_with_digit(unquoted(cell));
        record.len() == self.shape.width && record.get(self.shape.index).is_some_and(is_number)
    }

    /// Rejects quotes that may hide rows. A stated format must also follow RFC 4180.
    fn check_record_quotes(&mut self, text: &str, record: &[&str]) -> Result<(), Problem> {
        if !text.contains('"') {
            return Ok(());
        }
        if self.is_detected && text.contains('\n') {
            let without_quotes = text.replace('"', "");
            if without_quotes.lines().filter(|line| self.looks_like_row(line)).count() > 1 {
                return Err(Problem::QuotedRows(self.shape.delimiter.as_char()));
            }
        }
        check_quotes(record, if self.is_detected { '\n' } else { '"' })
    }

    fn check_start(&mut self, line: &Line, record: &[&str]) -> Result<(), Rejection> {
        match std::mem::replace(&mut self.start, Start::Settled) {
            Start::Settled => {}
            Start::BeforeFirst => {
                self.start = Start::AfterFirst { first: line.clone(), is_underlined: false };
            }
            Start::AfterFirst { first, is_underlined } => {
                if is_underlined
                    || has_name_above_number(&self.splitter.split(&first.text), record)
                    || self.shape.delimiter == Delimiter::Spaces && is_set_apart(&first, line)
                {
                    return Err(Problem::HeaderOrRow(first.text).at(first.number));
                }
            }
        }
        Ok(())
    }
}

/// Returns whether `first` may be a title such as `Report 2026`, with as many words as a row has
/// cells. A gap or a capital letter distinguishes it from the `second` row.
fn is_set_apart(first: &Line, second: &Line) -> bool {
    let is_prose = has_words(&first.text) && !first.text.trim().contains("  ");
    let has_gap = second.number > first.number + 1;
    let has_capital = |line: &Line| line.text.trim_start().starts_with(char::is_uppercase);
    is_prose && (has_gap || has_capital(first) && !has_capital(second))
}

/// Rejects a cell that contains `special` and is not quoted as RFC 4180 requires.
pub fn check_quotes(record: &[&str], special: char) -> Result<(), Problem> {
    match record.iter().find(|cell| cell.contains(special) && inside_quotes(cell).is_none()) {
        Some(&cell) => Err(Problem::MalformedQuote(cell.to_owned())),
        None => Ok(()),
    }
}

/// Returns whether `upper` has a word where `lower` has a number, as a header has.
pub fn has_name_above_number(upper: &[&str], lower: &[&str]) -> bool {
    let is_number =
        |cell: &str| starts_with_digit(unquoted(cell)) && !cell.contains(char::is_alphabetic);
    upper.iter().zip(lower).any(|(above, below)| is_title(above) && is_number(below))
}
