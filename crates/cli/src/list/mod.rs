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
    Table(Box<Table>),
}

impl From<Table> for Reader {
    fn from(table: Table) -> Reader {
        Reader::Table(Box::new(table))
    }
}

/// A list or a table that is being read, one line at a time.
pub struct List {
    source: Source,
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
        let reader =
            reader.map_err(|rejection| error_at(&source, rejection.line, rejection.problem))?;
        Ok(List { source, lines, reader, line: 0, cells: Cells::default() })
    }

    /// Reads and checks the next line. Returns `false` at the end of the input.
    pub fn read_line(&mut self) -> Result<bool> {
        self.advance()
            .map_err(|rejection| error_at(&self.source, rejection.line, rejection.problem))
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
            if let Reader::Items(items) = &mut self.reader {
                items.finish().map_err(|problem| problem.at(self.line))?;
            }
            return Ok(false);
        };
        self.line = line.number;
        let outcome = match &mut self.reader {
            Reader::StatedList => stated::items(&line).try_for_each(|item| self.cells.push(item)),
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

fn error_at(source: &Source, line: u64, cause: impl Display) -> Error {
    Error::Rejected(format!("{source}, line {line}: {cause}"))
}
