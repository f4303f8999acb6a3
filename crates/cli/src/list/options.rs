//! The flags that describe a list or a table.

use clap::{Args, ValueEnum};

use super::format::{Field, Format};
use crate::error::{Result, reject};

#[derive(Args)]
#[command(next_help_heading = "Lists and tables")]
pub struct ListOptions {
    /// The format of the input; state it in scripts, so that nothing is guessed
    #[arg(long, value_name = "FORMAT", value_enum, default_value_t = InputFormat::Auto)]
    input_format: InputFormat,
    /// The character between the fields of a table, or "tab"; implies --input-format csv
    #[arg(long, value_name = "CHAR", value_parser = parse_delimiter)]
    delimiter: Option<char>,
    /// Treat the first line as a header, even if it contains numbers
    #[arg(long)]
    pub header: bool,
    /// Read this field of a table: its number, counted from 1, or its name in the header
    #[arg(long, value_name = "N|NAME", value_parser = parse_field)]
    pub field: Option<Field>,
    /// Reject ambiguous input instead of printing a note
    #[arg(long)]
    pub strict: bool,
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

    /// Returns the format that the flags state, or `None` if it must be detected.
    pub(super) fn stated_format(&self, default_name: &str) -> Option<Format> {
        let delimiter = match (self.input_format, self.delimiter) {
            (InputFormat::Auto, None) => return None,
            (InputFormat::List, _) => return Some(Format::Plain { has_header: self.header }),
            (_, Some(delimiter)) => delimiter,
            (InputFormat::Csv, None) => ',',
            (InputFormat::Tsv, None) => '\t',
        };
        let (field, default_name) = (self.field.clone(), default_name.to_owned());
        Some(Format::Csv { delimiter, has_header: self.header, field, default_name })
    }
}

fn parse_delimiter(text: &str) -> std::result::Result<char, &'static str> {
    match text.parse() {
        Ok('"' | '\n' | '\r' | '0'..='9') => Err("a quote, a line break or a digit cannot be used"),
        Ok(delimiter) => Ok(delimiter),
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
