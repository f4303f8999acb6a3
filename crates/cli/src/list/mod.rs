//! Lists and tables of numbers, as people and other programs write them.
//!
//! The lines up to the first data settle a [`Dialect`]. Each later line is read in it, or ends the
//! run. Whatever had to be guessed is a doubt, which is noted once, or under `--strict` refused.

mod cells;
mod found;
mod items;
mod lines;
mod patterns;
mod preamble;
mod table;

use crate::error::{Error, Result, quoted};
use crate::input::Source;
use crate::notes::Note;
use crate::number::Numbers;
use found::{Doubt, Found};
use patterns::{ROW_COUNT, RULE, SPREADSHEET_ERROR};
pub use table::Field;

/// What a line is read as, or why it cannot be.
type Reading<T = ()> = std::result::Result<T, String>;

enum Dialect {
    List(items::Items),
    Table(table::Table),
}

pub struct List {
    pub lines: lines::Lines,
    preamble: preamble::Preamble,
    dialect: Option<Dialect>,
    found: Found,
    is_strict: bool,
    /// One for each kind of doubt.
    notes: [Note; 3],
}

impl List {
    /// Without a `field`, a header may name the `usual` one.
    pub fn open(of: &Source, field: Option<Field>, usual: &str, is_strict: bool) -> Result<List> {
        let (lines, preamble) = (lines::Lines::open(of)?, preamble::Preamble::new(field, usual));
        let (dialect, found, notes) = Default::default();
        Ok(List { lines, preamble, dialect, found, is_strict, notes })
    }

    /// The numbers of the next line, which may have none.
    pub fn next_line(&mut self) -> Result<Option<Vec<Numbers>>> {
        let line = self.lines.next()?;
        if let Some(line) = &line {
            self.read(line).map_err(|cause| Error::Refused(self.lines.place(&cause)))?;
        } else if self.dialect.is_none() && !self.preamble.heading.is_empty() {
            self.found.doubt(Doubt::Skipped, &self.preamble.heading, "skipped; no number follows");
        }
        for (doubt, text) in self.found.doubts.drain(..) {
            if self.is_strict {
                return Err(Error::Refused(self.lines.place(&format!("without --strict, {text}"))));
            }
            self.notes[doubt as usize].make(|| self.lines.place(&text));
        }
        Ok(line.map(|_| std::mem::take(&mut self.found.numbers)))
    }

    fn read(&mut self, line: &str) -> Reading {
        let (is_cut, preamble, found) = (self.lines.is_cut(), &mut self.preamble, &mut self.found);
        if let Some(comment) = line.trim_start().strip_prefix('#') {
            if is_cut || SPREADSHEET_ERROR.is_match(comment) {
                return Err(format!("{} is no number, and no short comment", quoted(line)));
            }
            preamble.comment = Some(comment.trim().to_owned());
            return Ok(());
        }
        preamble.has_rule |= self.dialect.is_none() && RULE.is_match(line);
        let is_frame = preamble.has_rule && (RULE.is_match(line) || ROW_COUNT.is_match(line));
        let is_empty = line.chars().all(|it| it.is_whitespace() || ",;\"\x1a".contains(it));
        if is_frame || is_empty || self.dialect.is_none() && !is_cut && preamble.takes(line) {
            return Ok(());
        }
        let dialect = self.dialect.take().map_or_else(|| preamble.settle(line, found), Ok);
        match self.dialect.insert(dialect?) {
            Dialect::List(items) => items.read(line, is_cut, found),
            Dialect::Table(_) if is_cut => Err("the line is too long for a table".into()),
            Dialect::Table(table) => found.add(table.cell(line)?, table.separator),
        }
    }
}
