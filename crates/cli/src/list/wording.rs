//! The message for each warning and error. `tests/cli/advice.rs` follows all the advice in them.

use std::fmt;

use super::lines::LONGEST_LINE;
use super::problem::{Ambiguity, ParseError, Warning};
use crate::error::quoted;

const AS_LIST: &str = "--input-format list";

/// Returns the flags that state a table with this delimiter.
fn as_table(delimiter: char) -> String {
    match delimiter {
        ',' => "--input-format csv".to_owned(),
        '\t' => "--input-format tsv".to_owned(),
        _ => format!("--delimiter \"{delimiter}\""),
    }
}

fn there_are_fields(count: usize) -> String {
    if count == 1 { "there is 1 field".to_owned() } else { format!("there are {count} fields") }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", self.excerpt)?;
        match &self.ambiguity {
            Ambiguity::Header => write!(f, "is skipped as a header; if it is one, use --header"),
            Ambiguity::RowAsHeader(delimiter) => write!(
                f,
                "is skipped as a header; if it is one, use --header; if it is a row, use {}",
                as_table(*delimiter)
            ),
            Ambiguity::Title => write!(f, "is skipped as a title; if it is one, start it with #"),
            Ambiguity::CommentedRow => {
                write!(f, "is skipped as a comment; if it is a row, remove the #")
            }
            Ambiguity::Missing => write!(f, "is skipped, and may stand for a missing number"),
            Ambiguity::NoNumber => write!(f, "is skipped; no number follows"),
            Ambiguity::TitleAsHeader => write!(
                f,
                "is read as a header that selects one field; if it is one, use --header; if it is \
                 a title, end it with a colon"
            ),
            Ambiguity::HeaderAsRow => {
                write!(f, "is read as a row; if it is a header, use --header")
            }
            Ambiguity::Label => write!(f, "is read as a label; to read the labels, use --field 1"),
            Ambiguity::Ragged => {
                write!(f, "is not as wide as the first row, so its fields may have shifted")
            }
            Ambiguity::OtherDelimiter(delimiter) => write!(
                f,
                "is not split at the delimiter of the line above; to split it there, use {}",
                as_table(*delimiter)
            ),
            Ambiguity::OneNumber(number) => write!(
                f,
                "is read as the one number {}; for several, use {AS_LIST}; for a table, use \
                 --field N",
                quoted(&number.to_string())
            ),
            Ambiguity::RowAsNumber(number) => write!(
                f,
                "is read as the one number {}; if it is a row of a matrix, use --field N",
                quoted(&number.to_string())
            ),
            Ambiguity::SeveralNumbers(count) => write!(
                f,
                "is read as {count} numbers; to confirm, use {AS_LIST}; for one number, drop the \
                 separators; for a table, use --field N"
            ),
            Ambiguity::LikeTable { width, is_plain } => {
                write!(f, "is read whole, in rows of {width} numbers; for a table, use --field N")?;
                if *is_plain { write!(f, "; for a list, use {AS_LIST}") } else { Ok(()) }
            }
            Ambiguity::Group(number) => {
                write!(f, "is read as {number}; if it has decimals, save it without them")
            }
            Ambiguity::Rounded => {
                write!(f, "is read exactly; if it is rounded, save all its digits")
            }
            Ambiguity::InconsistentSeparator => write!(
                f,
                "has a separator that is read both inside a number and between numbers; to split \
                 at every separator, use {AS_LIST}"
            ),
            Ambiguity::GroupsAsItems => write!(
                f,
                "is split at every comma; to confirm, use {AS_LIST}; if some commas group digits, \
                 remove those"
            ),
            Ambiguity::QuotedRows(delimiter) => write!(
                f,
                "is read as one quoted cell, but its lines look like rows; remove the stray quote, \
                 or confirm with {}",
                as_table(*delimiter)
            ),
            Ambiguity::Unaccounted => write!(
                f,
                "has digits that may not have been read correctly; check the answers, or state the \
                 format with --input-format"
            ),
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ParseError::Number(cause) => cause.fmt(f),
            ParseError::Date(text) => {
                write!(f, "{} is a date; for a difference, put spaces around each -", quoted(text))
            }
            ParseError::MixedCommas(text) => {
                write!(f, "{} has a decimal comma, but earlier commas group digits", quoted(text))
            }
            ParseError::LeadingZero(text) => write!(
                f,
                "{} may be one number or several; for one, drop the separators; for several, use \
                 {AS_LIST}",
                quoted(text)
            ),
            ParseError::ErrorValue(text) => {
                write!(f, "{} has a spreadsheet error in place of a number", quoted(text))
            }
            ParseError::Labelled(text) => write!(
                f,
                "{} shows that R or pandas has put a label on each row; use --field 2",
                quoted(text)
            ),
            ParseError::RListLabel => {
                write!(f, "the line above is a label of an R list, and not a number; remove it")
            }
            ParseError::JsonObject(name) => write!(
                f,
                "JSON objects are not read; pass them through jq \".. | .{}? // empty\"",
                name.escape_debug()
            ),
            ParseError::Width { row, header } => {
                write!(f, "{} under a header of {header}", there_are_fields(*row))
            }
            ParseError::UnequalRows { row, first } => {
                write!(f, "{}, but the first row has {first}", there_are_fields(*row))
            }
            ParseError::NoField(index) => write!(f, "there is no field {}", index + 1),
            ParseError::NoHeader(name) => {
                write!(f, "no header names the field {}; use --field N", quoted(name))
            }
            ParseError::FieldNotInHeader { header, name } => write!(
                f,
                "the header {} has no field {}; pick one with --field, or end a title with a colon",
                quoted(header),
                quoted(name)
            ),
            ParseError::NamedTwice(name) => {
                write!(f, "the header names {} twice; use --field N", quoted(name))
            }
            ParseError::Misaligned => {
                write!(f, "the names are not aligned with the cells; use --field N")
            }
            ParseError::OpenQuote => write!(f, "a quote is opened and never closed"),
            ParseError::MalformedQuote(cell) => write!(
                f,
                "{} has a malformed quote; quote the whole cell, and double each quote inside it",
                quoted(cell)
            ),
            ParseError::TooLong(kind) => {
                write!(f, "the {kind} is past the limit of {LONGEST_LINE} bytes")
            }
        }
    }
}
