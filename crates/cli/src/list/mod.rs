//! Reads the numbers of a list or a table. An input has one reading, or it is rejected.
//!
//! [`stated`] or [`detect`] examines the first [`lines`] and selects a reader: [`table`] for one
//! field of each [`record`], or [`items`] for the [`tokens`] of a list. Both pass the text of each
//! number to [`cells`]. The grammar is closed: if it misreads a kind of input, reject that kind,
//! and do not add a reading for it.

mod by_index;
mod cells;
mod detect;
mod header;
mod items;
mod lines;
mod options;
mod patterns;
mod problem;
mod record;
mod stated;
mod table;
mod tokens;

use std::fmt::Display;

use crate::error::{Error, Result};
use crate::input::Source;
use crate::number::Numbers;
use cells::Cells;
use items::Items;
use lines::Lines;
use options::Format;
pub use options::ListOptions;
use problem::Rejection;
use table::Table;

enum Reader {
    /// `--input-format list`, or an input without data.
    StatedList,
    Items(Items),
    Table(Table),
}

/// A list or a table that is being read, one line at a time.
pub struct List {
    source: Source,
    /// Whether the input may be the display of a program: its format is neither stated nor CSV.
    may_be_display: bool,
    lines: Lines,
    reader: Reader,
    /// The number of the current line.
    line: u64,
    cells: Cells,
}

impl List {
    /// Reads up to the first line of data. `default_name` is the field that a header selects if
    /// there is no `--field`.
    pub fn open(source: Source, options: &ListOptions, default_name: &str) -> Result<List> {
        let (format, selection) = (options.format(), options.selection(default_name));
        let mut lines = Lines::new(Box::new(source.open()?), format == Format::Detected);
        let reader = match format {
            Format::Detected => detect::reader(&mut lines, selection),
            Format::List => stated::list(&mut lines, selection),
            Format::Table(delimiter) => stated::table(&mut lines, selection, delimiter),
        };
        let is_csv = matches!(&reader, Ok(Reader::Table(table)) if table.is_csv());
        let may_be_display = format == Format::Detected && !is_csv;
        let reader = reader.map_err(|rejection| explain(&source, may_be_display, rejection))?;
        Ok(List { source, may_be_display, lines, reader, line: 0, cells: Cells::default() })
    }

    /// Reads and checks the next line. Returns `false` at the end of the input.
    pub fn read_line(&mut self) -> Result<bool> {
        self.advance().map_err(|rejection| explain(&self.source, self.may_be_display, rejection))
    }

    /// Returns the numbers of the current line.
    pub fn numbers(&self) -> impl Iterator<Item = Numbers> {
        self.cells.numbers()
    }

    /// Returns whether the next line has not arrived yet.
    pub fn may_block(&self) -> bool {
        self.lines.may_block()
    }

    /// Returns an error about the current line.
    pub fn error(&self, cause: impl Display) -> Error {
        error_at(&self.source, self.line, cause)
    }

    fn advance(&mut self) -> std::result::Result<bool, Rejection> {
        self.cells.clear();
        let Some(line) = self.lines.next()? else {
            if let Reader::Items(items) = &self.reader {
                items.finish().map_err(|problem| problem.at(self.line))?;
            }
            return Ok(false);
        };
        self.line = line.number;
        let outcome = match &mut self.reader {
            Reader::StatedList => stated::read_list(&line.text, &mut self.cells),
            Reader::Items(items) => items.read(&line.text, &mut self.cells),
            Reader::Table(table) => {
                table.read(line, &mut self.lines, &mut self.cells)?;
                Ok(())
            }
        };
        outcome.map_err(|problem| problem.at(self.line))?;
        Ok(true)
    }
}

fn explain(source: &Source, may_be_display: bool, Rejection { line, problem }: Rejection) -> Error {
    let suggests_csv = may_be_display && problem.occurs_in_displays();
    let advice = if suggests_csv { "; if a program displayed it, save it as CSV" } else { "" };
    error_at(source, line, format_args!("{problem}{advice}"))
}

fn error_at(source: &Source, line: u64, cause: impl Display) -> Error {
    Error::Rejected(format!("{source}, line {line}: {cause}"))
}
