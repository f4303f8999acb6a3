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

pub use table::Field;

use crate::error::{Error, Result, quoted};
use crate::input::Source;
use crate::notes::Note;
use crate::number::Numbers;
use found::Found;
use lines::Lines;
use patterns::{ROW_COUNT, RULE, SPREADSHEET_ERROR};
use preamble::Preamble;

/// What a line is read as, or why it cannot be.
type Reading<T = ()> = std::result::Result<T, String>;

enum Dialect {
    List(items::Items),
    Table(table::Table),
}

pub struct List<'a> {
    lines: Lines,
    preamble: Preamble<'a>,
    dialect: Option<Dialect>,
    found: Found,
    is_strict: bool,
    /// One for each kind of doubt.
    notes: [Note; 3],
}

impl<'a> List<'a> {
    /// Without a `field`, a header may name the `usual` one.
    pub fn open(
        of: &Source,
        field: Option<&'a Field>,
        usual: &'a str,
        strict: bool,
    ) -> Result<Self> {
        let (lines, preamble) = (Lines::open(of)?, Preamble::new(field, usual));
        let (dialect, found, notes) = Default::default();
        Ok(List { lines, preamble, dialect, found, is_strict: strict, notes })
    }

    /// The numbers of the next line, which may have none.
    pub fn next_line(&mut self) -> Result<Option<Vec<Numbers>>> {
        let line = self.lines.next()?;
        match &line {
            Some(line) => self.read(line).map_err(|cause| self.refusal(cause))?,
            None if self.dialect.is_none() => self.preamble.end(&mut self.found),
            None => {}
        }
        for (doubt, text) in std::mem::take(&mut self.found.doubts) {
            if self.is_strict {
                return Err(self.refusal(format!("without --strict, {text}")));
            }
            self.notes[doubt as usize].make(|| format!("{}: {text}", self.lines.place()));
        }
        Ok(line.map(|_| std::mem::take(&mut self.found.numbers)))
    }

    /// Whether the next line may have to be waited for.
    pub fn may_wait(&self) -> bool {
        self.lines.may_wait()
    }

    /// A refusal of the last line.
    pub fn refusal(&self, cause: impl std::fmt::Display) -> Error {
        Error::Refused(format!("{}: {cause}", self.lines.place()))
    }

    fn read(&mut self, line: &str) -> Reading {
        let (is_cut, preamble) = (self.lines.is_cut(), &mut self.preamble);
        if let Some(comment) = line.trim_start().strip_prefix('#') {
            if is_cut || SPREADSHEET_ERROR.is_match(comment) {
                return Err(format!("{} is no number, and no short comment", quoted(line)));
            }
            preamble.comment = Some(comment.trim().to_owned());
            return Ok(());
        }
        preamble.has_rule |= self.dialect.is_none() && RULE.is_match(line);
        let is_frame = preamble.has_rule && (RULE.is_match(line) || ROW_COUNT.is_match(line));
        if is_frame || line.chars().all(|it| it.is_whitespace() || ",;\"\x1a".contains(it)) {
            return Ok(());
        }
        if self.dialect.is_none() {
            self.dialect = preamble.settle(cells::uncommented(line), is_cut, &mut self.found)?;
        }
        match &mut self.dialect {
            None => Ok(()),
            Some(Dialect::List(items)) => items.read(line, is_cut, &mut self.found),
            Some(Dialect::Table(_)) if is_cut => Err("the line is too long for a table".into()),
            Some(Dialect::Table(table)) => self.found.add(table.cell(line)?, table.separator),
        }
    }
}
