//! The flags that describe a list or a table.

use clap::{Args, ValueEnum};

use super::header::Name;
use crate::error::{Result, reject};

#[derive(Args)]
#[command(next_help_heading = "Lists and tables")]
pub struct ListOptions {
    /// The format of the input
    #[arg(long, value_name = "FORMAT", value_enum, default_value_t = InputFormat::Auto)]
    input_format: InputFormat,
    /// The ASCII character between the fields of a table, or "tab"; implies --input-format csv
    #[arg(long, value_name = "CHAR", value_parser = parse_delimiter)]
    delimiter: Option<char>,
    /// Treat the first line as a header, even if it contains numbers
    #[arg(long)]
    header: bool,
    /// Read this field of a table: its number, counted from 1, or its name in the header
    #[arg(long, value_name = "N|NAME", value_parser = parse_field)]
    field: Option<Field>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum InputFormat {
    /// Detect the format from the first lines
    Auto,
    /// Numbers separated by whitespace, commas or semicolons, with # comments
    List,
    /// Comma-separated records (RFC 4180)
    Csv,
    /// Tab-separated records, quoted like CSV
    Tsv,
}

/// The format that `--input-format` and `--delimiter` give together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Detected,
    List,
    Table(char),
}

/// What `--field` and `--header` select.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    pub name: Name<'a>,
    /// The index of `--field N`. It takes the place of `name`.
    pub index: Option<usize>,
    pub has_header: bool,
}

#[derive(Clone)]
enum Field {
    /// Counted from 0.
    Index(usize),
    /// In lower case.
    Name(String),
}

impl ListOptions {
    /// Returns a flag that was given and has no meaning without a list, if there is one.
    pub fn flag_that_needs_input(&self) -> Option<&'static str> {
        let flags = [
            ("--field", self.field.is_some()),
            ("--input-format", self.input_format != InputFormat::Auto),
            ("--delimiter", self.delimiter.is_some()),
            ("--header", self.header),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }

    /// Rejects flags that contradict each other.
    pub fn validate(&self) -> Result {
        let is_for_table = self.field.is_some() || self.delimiter.is_some();
        if self.input_format == InputFormat::List && is_for_table {
            reject!("a list has no fields; use --field and --delimiter with --input-format csv");
        }
        Ok(())
    }

    pub(super) fn selection<'a>(&'a self, default_name: &'a str) -> Selection<'a> {
        let default = Name { text: default_name, is_given: false };
        let (name, index) = match &self.field {
            Some(Field::Name(text)) => (Name { text, is_given: true }, None),
            Some(Field::Index(index)) => (default, Some(*index)),
            None => (default, None),
        };
        Selection { name, index, has_header: self.header }
    }

    pub(super) fn format(&self) -> Format {
        match (self.input_format, self.delimiter) {
            (InputFormat::List, _) => Format::List,
            (_, Some(delimiter)) => Format::Table(delimiter),
            (InputFormat::Csv, None) => Format::Table(','),
            (InputFormat::Tsv, None) => Format::Table('\t'),
            (InputFormat::Auto, None) => Format::Detected,
        }
    }
}

fn parse_delimiter(text: &str) -> std::result::Result<char, &'static str> {
    match text.parse::<char>() {
        Ok('"' | '\n' | '\r' | '0'..='9') => Err("a quote, a line break or a digit cannot be used"),
        Ok(delimiter) if delimiter.is_ascii() => Ok(delimiter),
        Ok(_) => Err("the delimiter must be ASCII; replace it in the input"),
        Err(_) if text == "tab" || text == "\\t" => Ok('\t'),
        Err(_) => Err("expected one character, or 'tab'"),
    }
}

fn parse_field(text: &str) -> std::result::Result<Field, &'static str> {
    match text.trim().parse::<usize>() {
        Ok(number) => number.checked_sub(1).map(Field::Index).ok_or("fields count from 1"),
        Err(_) if text.trim().is_empty() => Err("the name is empty"),
        Err(_) => Ok(Field::Name(text.trim().to_lowercase())),
    }
}
