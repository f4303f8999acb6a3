//! One field of each line of a table.

use super::Reading;
use super::cells::{Separator, filled, uncommented};

/// The option `--field`.
#[derive(Clone)]
pub enum Field {
    /// Counted from 0.
    Index(usize),
    Name(String),
}

impl Field {
    pub fn parse(text: &str) -> Result<Field, &'static str> {
        match text.trim().parse::<usize>() {
            Ok(number) => number.checked_sub(1).map(Field::Index).ok_or("fields count from 1"),
            Err(_) if text.trim().is_empty() => Err("the name is empty"),
            Err(_) => Ok(Field::Name(text.trim().to_lowercase())),
        }
    }
}

pub struct Table {
    pub separator: Separator,
    index: usize,
    /// How many cells a row has. Empty ones at its end may be left out, or added.
    width: std::ops::RangeInclusive<usize>,
}

impl Table {
    /// The table whose rows are as wide as `model`, or without one of any width.
    pub fn new(separator: Separator, index: usize, model: Option<&[&str]>) -> Table {
        Table { separator, index, width: model.map_or(0..=usize::MAX, |it| filled(it)..=it.len()) }
    }

    /// The field of `line`.
    pub fn cell<'a>(&self, line: &'a str) -> Reading<&'a str> {
        let has_blanks = self.separator == Separator::BLANK;
        let cells = self.separator.cells(if has_blanks { uncommented(line) } else { line });
        let (len, width) = (filled(&cells), self.width.start());
        if cells.len() < *width || len > *self.width.end() {
            return Err(format!("there are {len} fields under a header of {width}"));
        }
        let cell = cells[..len].get(self.index).map(|it| uncommented(it).trim());
        cell.ok_or_else(|| format!("there is no field {}", self.index + 1))
    }
}
