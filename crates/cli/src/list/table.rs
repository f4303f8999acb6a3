//! Reads one field from each record of a table. All records have the same number of fields.

use super::cells::{Cells, is_number, reject_ambiguous_comma};
use super::lines::{Line, Lines};
use super::patterns::{has_words, is_blank, is_comment, is_filler, is_title, starts_with_digit};
use super::problem::{Problem, Rejection, Result, fields_of};
use super::record::{Delimiter, Record, Splitter};

/// How the records of a table are split, and which field is read.
#[derive(Clone, Copy)]
pub struct Shape {
    pub delimiter: Delimiter,
    pub width: usize,
    pub index: usize,
    /// Whether the field was selected by its name.
    pub is_named: bool,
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

    /// Returns whether this is CSV, with any delimiter except the bar, which displays also use.
    pub fn is_csv(&self) -> bool {
        matches!(self.shape.delimiter, Delimiter::Char(delimiter) if delimiter != '|')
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
                return Err(Problem::CommentOrRow(self.shape.delimiter).at(line.number));
            }
            return Ok(());
        }
        let record = complete_record(&mut self.splitter, &mut line, lines)?;
        if record.width() > 1 && record.cells().all(str::is_empty) || is_blank(&line.text) {
            return Ok(());
        }
        self.check_start(&line, &record)?;
        self.read_record(&line.text, &record, cells).map_err(|problem| problem.at(line.number))
    }

    fn read_record(&mut self, text: &str, record: &Record, cells: &mut Cells) -> Result {
        self.check_quotes(text, record)?;
        cells.push(self.select(record)?)?;
        // Words may be parts of one cell, and then the names are not above their fields.
        let is_numeric = |cell: &str| cell.parse::<f64>().is_ok() || is_number(cell);
        let has_spaces = self.shape.delimiter == Delimiter::Spaces;
        if self.shape.is_named && has_spaces && !record.cells().all(is_numeric) {
            return Err(Problem::NamesBetweenSpaces(fields_of(record)));
        }
        Ok(())
    }

    fn select<'a>(&self, record: &'a Record) -> Result<&'a str> {
        let Shape { delimiter, width, index, is_named } = self.shape;
        if is_named && record.width() > width {
            return Err(Problem::RowLabels(fields_of(record)));
        }
        if record.width() != width {
            return Err(Problem::Width { found: record.width(), expected: width });
        }
        let mut cell = record.get(index).ok_or(Problem::NoField(index))?;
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
        record.width() == self.shape.width
            && record.get(self.shape.index).is_some_and(starts_with_digit)
    }

    /// Rejects quotes that may hide rows. A stated format must also follow RFC 4180.
    fn check_quotes(&mut self, text: &str, record: &Record) -> Result {
        if self.is_detected && text.contains('\n') {
            let without_quotes = text.replace('"', "");
            if without_quotes.lines().filter(|line| self.looks_like_row(line)).count() > 1 {
                return Err(Problem::QuotedRows(self.shape.delimiter));
            }
        }
        match record.malformed().find(|cell| !self.is_detected || cell.contains('\n')) {
            Some(cell) => Err(Problem::MalformedQuote(cell.to_owned())),
            None => Ok(()),
        }
    }

    fn check_start(&mut self, line: &Line, record: &Record) -> Result<(), Rejection> {
        match std::mem::replace(&mut self.start, Start::Settled) {
            Start::Settled => {}
            Start::BeforeFirst => {
                self.start = Start::AfterFirst { first: line.clone(), is_underlined: false };
            }
            Start::AfterFirst { first, is_underlined } => {
                let upper = self.splitter.split(&first.text);
                if is_underlined
                    || upper.starts_empty() && !record.starts_empty()
                    || has_name_above_number(&upper, record)
                    || self.shape.delimiter == Delimiter::Spaces && is_set_apart(&first, line)
                {
                    return Err(Problem::HeaderOrRow(first.text).at(first.number));
                }
            }
        }
        Ok(())
    }
}

/// Returns the record that starts with `line`. If a quoted cell continues, its lines are appended.
pub fn complete_record(
    splitter: &mut Splitter,
    line: &mut Line,
    lines: &mut Lines,
) -> Result<Record, Rejection> {
    let record = splitter.split(&line.text);
    if !record.is_open {
        return Ok(record);
    }
    lines.close_quote(line)?;
    Ok(splitter.split(&line.text))
}

/// Returns whether `first` may be a title such as `Report 2026`, with as many words as a row has
/// cells. A gap or a capital letter distinguishes it from the `second` row.
fn is_set_apart(first: &Line, second: &Line) -> bool {
    let is_prose = has_words(&first.text) && !first.text.trim().contains("  ");
    let has_gap = second.number > first.number + 1;
    let has_capital = |line: &Line| line.text.trim_start().starts_with(char::is_uppercase);
    is_prose && (has_gap || has_capital(first) && !has_capital(second))
}

/// Returns whether `upper` has a word where `lower` has a number, as a header has.
pub fn has_name_above_number(upper: &Record, lower: &Record) -> bool {
    let is_data = |cell: &str| starts_with_digit(cell) && !cell.contains(char::is_alphabetic);
    upper.cells().zip(lower.cells()).any(|(above, below)| is_title(above) && is_data(below))
}
