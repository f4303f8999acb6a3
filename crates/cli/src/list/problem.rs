//! Why an input is rejected. `tests/cli/lists/advice.rs` follows the advice in each message.

use std::{fmt, io};

use super::lines::LONGEST_LINE_MIB;
use crate::error::quoted;
use crate::number::BadNumber;

/// A problem, and the number of its line.
pub struct Rejection {
    pub line: u64,
    pub problem: Problem,
}

/// Each `String` is the text that has the problem, or the name of the selected field.
pub enum Problem {
    Unreadable(io::Error),
    NotText,
    NotUtf8,
    TooLong,
    Json,

    Number(BadNumber),
    Missing(String),
    Difference(String),
    Comma(String),
    Rounded(String),

    OneOrSeveral(String),
    PartOfNumber(String),
    TableOrList { is_bracketed: bool },
    Brackets,
    Unfinished,

    NoNumber,
    TitleOrData(String),
    TitleOrHeader(String),
    HeaderOrRow(String),
    NoHeader(String),
    NamedTwice(String),
    TwoDelimiters,

    NoField(usize),
    Width { found: usize, expected: usize },
    OpenQuote,
    MalformedQuote(String),
    CommentOrRow(char),
    QuotedRows(char),
}

impl Problem {
    pub fn at(self, line: u64) -> Rejection {
        Rejection { line, problem: self }
    }
}

/// Returns the flags that state a table with this delimiter.
fn as_table(delimiter: char) -> String {
    match delimiter {
        ',' => "--input-format csv".to_owned(),
        '\t' => "--input-format tsv".to_owned(),
        other => format!("--delimiter \"{other}\""),
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Problem::*;
        let mut about = |text: &str, cause: &str| write!(f, "{} {cause}", quoted(text));
        match self {
            Unreadable(error) => write!(f, "cannot read the line: {error}"),
            NotText => {
                write!(f, "this is not text, or is UTF-16 without a BOM; save it as CSV in UTF-8")
            }
            NotUtf8 => write!(f, "the text is not in UTF-8; save the file as UTF-8"),
            TooLong => write!(f, "the line is past the limit of {LONGEST_LINE_MIB} MiB; split it"),
            Json => {
                write!(f, "JSON objects are not read; extract the numbers with a tool such as jq")
            }

            Number(cause) => write!(f, "{cause}; correct it or delete it"),
            Missing(text) if text.is_empty() => {
                write!(f, "a cell or an item is empty; fill it in, or delete its line")
            }
            Missing(text) => about(text, "stands for a missing number; delete it"),
            Difference(text) => {
                about(text, "may be a date, a range or a difference; write the result")
            }
            Comma(text) => about(
                text,
                "may have a decimal comma or a group of digits; write it without the comma",
            ),
            Rounded(text) => about(text, "may be rounded; save all its digits"),

            OneOrSeveral(text) => about(
                text,
                "may be one number or several; remove the separators, or use --input-format list, or --field N for a table",
            ),
            PartOfNumber(text) => about(
                text,
                "may be part of another number; remove the separators, or use --input-format list",
            ),
            TableOrList { is_bracketed } => {
                let as_list =
                    if *is_bracketed { "write the list as one row" } else { "--input-format list" };
                write!(f, "this may be a table or a list; use --field N, or {as_list}")
            }
            Brackets => write!(
                f,
                "the brackets do not enclose all numbers alike; remove them, or save the numbers as CSV"
            ),
            Unfinished => {
                write!(f, "the input ends inside brackets or after a backslash; complete it")
            }

            NoNumber => write!(f, "no number follows this line; if it is a title, start it with #"),
            TitleOrData(text) => about(
                text,
                "has both words and numbers; if it is a title, start it with #, or use --header; for a table, use --field N",
            ),
            TitleOrHeader(text) => about(
                text,
                "may be a title or a header; use --field NAME, or end a title with a colon",
            ),
            HeaderOrRow(text) => about(
                text,
                "may be a header or a row; use --header, or state the format with --input-format or --delimiter",
            ),
            NoHeader(name) => {
                write!(f, "no header names the field {}; use --field N", quoted(name))
            }
            NamedTwice(name) => write!(f, "the header names {} twice; use --field N", quoted(name)),
            TwoDelimiters => write!(f, "this table has two kinds of delimiter; use --delimiter"),

            NoField(index) => write!(f, "there is no field {}; check --field", index + 1),
            Width { found, expected } => write!(
                f,
                "the number of fields is {found}, and not {expected}; correct the row, or use --field N if the rows have labels"
            ),
            OpenQuote => write!(f, "a quote is opened and never closed; close it or remove it"),
            MalformedQuote(cell) => about(
                cell,
                "has a malformed quote; quote the whole cell, and double each quote inside it",
            ),
            CommentOrRow(delimiter) => write!(
                f,
                "this may be a comment or a row; delete it, remove the #, or use {}",
                as_table(*delimiter)
            ),
            QuotedRows(delimiter) => write!(
                f,
                "a quoted cell has lines that look like rows; remove the quotes, or use {}",
                as_table(*delimiter)
            ),
        }
    }
}
