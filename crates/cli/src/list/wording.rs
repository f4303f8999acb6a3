//! The sentence for each doubt and each fault. `tests/cli/advice.rs` follows all the advice in them.

use std::fmt;

use super::lines::LONGEST_LINE;
use super::report::{ParseError, Warning};
use crate::error::quoted;

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (text, reading) = match self {
            Warning::Heading(text) => (text, "skipped as a header".into()),
            Warning::CommentedRow(text) => {
                (text, "skipped as a comment; if it is a row, remove the #".into())
            }
            Warning::Missing(text) => (text, "skipped, and may stand for a missing number".into()),
            Warning::NoNumber(text) => (text, "skipped; no number follows".into()),
            Warning::TitleAsHeader(text) => (
                text,
                "read as a header that picks one field; if it is a title, end it with a colon"
                    .into(),
            ),
            Warning::HeaderAsRow(text) => (text, "read as a row, and not as a header".into()),
            Warning::Label(text) => (text, "read as a label; to take it, use --field 1".into()),
            Warning::Ragged(text) => {
                (text, "not as wide as the first row, so its fields may have shifted".into())
            }
            Warning::OneNumber(text, number) => {
                let number = quoted(&number.to_string());
                (text, format!("read as the one number {number}; for a table, use --field N"))
            }
            Warning::SeveralNumbers(text, count) => (
                text,
                format!(
                    "read as {count} numbers; for one, drop the separators, and for a table, use \
                     --field N"
                ),
            ),
            Warning::LikeTable(text, width) => (
                text,
                format!("read whole, in rows of {width} numbers; for a table, use --field N"),
            ),
            Warning::Group(text, number) => {
                (text, format!("read as {number}; if it has decimals, save it without them"))
            }
            Warning::Rounded(text) => {
                (text, "read exactly; if it is rounded, save all its digits".into())
            }
        };
        write!(f, "{} is {reading}", quoted(text.trim()))
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ParseError::Number(cause) => cause.fmt(f),
            ParseError::Date(text) => {
                write!(f, "{} is a date; a difference needs blanks", quoted(text))
            }
            ParseError::MixedCommas(text) => {
                write!(f, "{} has a decimal comma, unlike those above", quoted(text))
            }
            ParseError::LeadingZero(text) => write!(
                f,
                "{} may be one number or several; drop the separators, or the leading zeros",
                quoted(text)
            ),
            ParseError::ErrorValue(text) => {
                write!(f, "{} is no number, but a spreadsheet's mark of an error", quoted(text))
            }
            ParseError::Labelled(text) => write!(
                f,
                "{} shows that R or pandas has put a label on each row; use --field 2",
                quoted(text)
            ),
            ParseError::JsonObject(name) => write!(
                f,
                "JSON objects are not read; pass them through jq \".. | .{}? // empty\"",
                name.escape_debug()
            ),
            ParseError::Width { row, header } => {
                write!(f, "there are {row} fields under a header of {header}")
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
            ParseError::Misaligned => write!(f, "the names are askew; use --field N"),
            ParseError::OpenQuote => write!(f, "a quote is opened and never closed"),
            ParseError::TooLong(kind) => {
                write!(f, "the {kind} is past the limit of {LONGEST_LINE} bytes")
            }
        }
    }
}
