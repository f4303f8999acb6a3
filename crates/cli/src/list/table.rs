//! One field of each line of a table.

use std::str::FromStr;

use super::cells::Splitter;
use crate::error::quoted;

/// The option `--field`.
#[derive(Clone)]
pub enum Field {
    /// Counted from 0.
    Index(usize),
    Name(String),
}

impl FromStr for Field {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Field, &'static str> {
        match text.trim().parse::<usize>() {
            Ok(number) => number.checked_sub(1).map(Field::Index).ok_or("fields count from 1"),
            Err(_) if text.trim().is_empty() => Err("the name is empty"),
            Err(_) => Ok(Field::Name(text.trim().to_lowercase())),
        }
    }
}

pub struct Table {
    splitter: Splitter,
    index: usize,
    /// How many fields the header has, if the field was found by its name there.
    width: Option<usize>,
}

impl Table {
    /// The table with this `header`, if that has the field `name`. Its `first_line` of data tells
    /// the delimiter better than names do, which may hold blanks and commas.
    pub fn named(header: &str, first_line: &str, name: &str) -> Result<Option<Table>, String> {
        for delimiter in [first_line, header].map(Splitter::delimiter_of) {
            let mut splitter = Splitter::new(delimiter);
            let names = splitter.cells(header);
            let mut found = (0..names.len()).filter(|&index| names[index].to_lowercase() == name);
            match (found.next(), found.next()) {
                (Some(_), Some(_)) => {
                    return Err(format!(
                        "the header names {} twice; pick one with --field N",
                        quoted(name)
                    ));
                }
                (Some(index), None) => {
                    return Ok(Some(Table { splitter, index, width: Some(names.len()) }));
                }
                _ => {}
            }
        }
        Ok(None)
    }

    pub fn numbered(first_line: &str, index: usize) -> Table {
        Table { splitter: Splitter::new(Splitter::delimiter_of(first_line)), index, width: None }
    }

    /// Whether its header names only this field.
    pub fn is_single(&self) -> bool {
        self.width == Some(1)
    }

    /// The field of `line`.
    pub fn cell(&mut self, line: &str) -> Result<String, String> {
        let has_blanks = self.splitter.delimiter() == b' ';
        let mut cells =
            self.splitter.cells(if has_blanks { super::uncommented(line) } else { line });
        let len = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let index = match self.width {
            // pandas and R print a label before each row, and no name above it.
            Some(width) if has_blanks && len == width + 1 => self.index + 1,
            Some(width) if len > width => {
                return Err(format!("there are {len} fields under a header of {width}"));
            }
            _ => self.index,
        };
        if index >= len {
            return Err(format!("there is no field {}", index + 1));
        }
        Ok(cells.swap_remove(index))
    }
}
