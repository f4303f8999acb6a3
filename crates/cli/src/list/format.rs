//! A complete description of how to read an input.

use super::readers::{Csv, Detected, Dialect, Plain, Preamble, Reader};

/// The field of a table that `--field` selects.
#[derive(Clone)]
pub enum Field {
    /// Counted from 0.
    Index(usize),
    /// In lower case.
    Name(String),
}

pub enum Format {
    /// `--input-format list`.
    Plain { has_header: bool },
    /// `--input-format csv` or `tsv`.
    Csv { delimiter: char, has_header: bool, field: Option<Field>, default_name: String },
    /// The result of [detection](super::detect).
    Detected { preamble: Preamble, dialect: Dialect },
}

impl Format {
    pub fn into_reader(self) -> Box<dyn Reader> {
        match self {
            Format::Plain { has_header } => Box::new(Plain::new(has_header)),
            Format::Csv { delimiter, has_header, field, default_name } => {
                Box::new(Csv::new(delimiter, has_header, field, default_name))
            }
            Format::Detected { preamble, dialect } => Box::new(Detected::new(preamble, dialect)),
        }
    }
}
