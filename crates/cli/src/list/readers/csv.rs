//! The reader of `--input-format csv` and `tsv`, which follows RFC 4180 strictly.
//!
//! It does not use csv-core, because that library accepts malformed quotes.

use super::Reader;
use super::notation::{Notation, is_missing_value, is_word};
use crate::list::format::Field;
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError};
use crate::list::report::{Reason, Report};

pub struct Csv {
    delimiter: char,
    /// Whether `--header` was given.
    has_header: bool,
    field: Option<Field>,
    default_name: String,
    /// `None` before the first record.
    layout: Option<Layout>,
    notation: Notation,
}

/// What the first record determines.
#[derive(Clone, Copy)]
struct Layout {
    field: usize,
    width: usize,
    has_header: bool,
}

impl Csv {
    pub fn new(
        delimiter: char,
        has_header: bool,
        field: Option<Field>,
        default_name: String,
    ) -> Csv {
        Csv {
            delimiter,
            has_header,
            field,
            default_name,
            layout: None,
            notation: Notation::default(),
        }
    }

    /// Returns the layout of a table whose first record has these `cells`.
    fn layout_of(&self, cells: &[&str], report: &mut Report) -> Result<Layout, ParseError> {
        let layout = |field, has_header| Layout { field, width: cells.len(), has_header };
        let name =
            if let Some(Field::Name(name)) = &self.field { name } else { &self.default_name };
        let positions = |test: &dyn Fn(String) -> bool| {
            let names = cells.iter().map(|cell| content(cell).replace("\"\"", "\"").to_lowercase());
            Vec::from_iter(
                names.enumerate().filter_map(|(index, name)| test(name).then_some(index)),
            )
        };
        let field = match (&self.field, &positions(&|found| found == *name)[..]) {
            (Some(Field::Index(index)), _) => *index,
            (_, [index]) => return Ok(layout(*index, true)),
            (_, [_, _, ..]) => return Err(ParseError::NamedTwice(name.clone())),
            (None, []) if cells.len() == 1 => 0,
            // pandas and R leave the name of the row labels empty.
            (None, []) if cells.len() == 2 && positions(&|found| !found.is_empty()) == [1] => {
                return Ok(layout(1, true));
            }
            (_, []) => return Err(ParseError::NoHeader(name.clone())),
        };

        let cell = content(cells.get(field).ok_or(ParseError::NoField(field))?);
        let is_number = Notation::default().read(cell, self.delimiter, &mut Vec::new()).is_ok();
        let may_be_data =
            cell.contains(char::is_numeric) && !is_word(cell) || is_missing_value(cell);
        if !self.has_header && !is_number && may_be_data {
            report.warn(cell, Ambiguity::Header);
        }
        Ok(layout(field, self.has_header || !is_number))
    }
}

impl Reader for Csv {
    fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError> {
        if line.is_cut {
            return Err(ParseError::TooLong("row"));
        }
        if line.text.trim().is_empty() {
            return Ok(());
        }
        let cells = cells(&line.text, self.delimiter)?;
        let layout = match self.layout {
            Some(layout) => layout,
            None => {
                let layout = *self.layout.insert(self.layout_of(&cells, report)?);
                if layout.has_header {
                    report.skip(line, &line.text, Reason::Header);
                    return Ok(());
                }
                layout
            }
        };
        let (row, width) = (cells.len(), layout.width);
        if row != width && layout.has_header {
            return Err(ParseError::Width { row, header: width });
        } else if row != width {
            return Err(ParseError::UnequalRows { row, first: width });
        }
        for (index, cell) in cells.into_iter().enumerate() {
            if index == layout.field {
                let number =
                    self.notation.read(content(cell), self.delimiter, &mut report.warnings)?;
                report.number(line, cell, number);
            } else {
                report.skip(line, cell, Reason::OtherField);
            }
        }
        Ok(())
    }

    fn has_open_quote(&self, text: &str) -> bool {
        matches!(cells(text, self.delimiter), Err(ParseError::OpenQuote))
    }
}

/// Splits `record` into cells, which keep their quotes.
fn cells(record: &str, delimiter: char) -> Result<Vec<&str>, ParseError> {
    let mut cells = Vec::new();
    let mut rest = record;
    loop {
        let quoted = quoted_len(rest).ok_or(ParseError::OpenQuote)?;
        let len = rest[quoted..].find(delimiter).map_or(rest.len(), |more| quoted + more);
        let cell = &rest[..len];
        let is_valid = if quoted > 0 { len == quoted } else { !cell.contains('"') };
        if !is_valid {
            return Err(ParseError::MalformedQuote(cell.to_owned()));
        }
        cells.push(cell);
        match rest[len..].strip_prefix(delimiter) {
            Some(after) => rest = after,
            None => return Ok(cells),
        }
    }
}

/// Returns the length of the quoted text at the start of `text`, which is 0 if `text` does not
/// start with a quote. Returns `None` if the quote is not closed.
fn quoted_len(text: &str) -> Option<usize> {
    let mut rest = text;
    // A doubled quote closes the quoted text and opens it again.
    while let Some(inside) = rest.strip_prefix('"') {
        rest = inside.split_once('"')?.1;
    }
    Some(text.len() - rest.len())
}

/// Returns a valid `cell` without its enclosing quotes and whitespace.
fn content(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell).trim()
}
