//! Why an input is rejected. `tests/cli/lists/advice.rs` follows the advice in each message.

use std::io;

use super::record::{Delimiter, Record};
use crate::error::{quoted, quoted_within};
use crate::number::BadNumber;

pub type Result<T = (), E = Problem> = std::result::Result<T, E>;

/// A problem, and the number of its line.
pub struct Rejection {
    pub line: u64,
    pub problem: Problem,
}

/// The first cells of a row, split as `--field N` splits them.
pub type Fields = Vec<String>;

/// An error shows at most this many fields.
pub const MOST_FIELDS: usize = 8;

/// Each `String` is the text that has the problem, or the name of the selected field.
#[derive(Debug, thiserror::Error)]
pub enum Problem {
    #[error("cannot read the line: {0}")]
    Unreadable(io::Error),
    #[error("this is not text, or is UTF-16 without a BOM; save it as CSV in UTF-8")]
    NotText,
    #[error("the text is not in UTF-8; save the file as UTF-8")]
    NotUtf8,
    #[error("the line is past the limit of {mib} MiB; split it")]
    TooLong { mib: usize },
    #[error("JSON objects are not read; extract the numbers with a tool such as jq")]
    Json,

    #[error("{0}; correct it or delete it")]
    Number(BadNumber),
    #[error("a cell or an item is empty; fill it in, or delete its line")]
    Empty,
    #[error("{} stands for a missing number; delete it", quoted(.0))]
    Missing(String),
    #[error("{} may be a date, a range or a difference; write the result", quoted(.0))]
    Difference(String),
    #[error("{} may have a decimal comma or a group of digits; write it without the comma", quoted(.0))]
    Comma(String),
    #[error("{} may be rounded; save all its digits", quoted(.0))]
    Rounded(String),

    #[error("{} may be one number or several; for one, remove the separators; {advice}", quoted(.text))]
    OneOrSeveral { text: String, advice: String },
    #[error("{} may be part of another number; remove the separators, or its leading zeros or sign", quoted(.0))]
    PartOfNumber(String),
    #[error("this may be a table or a list; {advice}")]
    TableOrList { advice: String },
    #[error("this is a list of lists; use {}", field_flag(.0))]
    ListOfLists(Fields),
    #[error("the brackets do not enclose all numbers alike; correct them")]
    Brackets,
    #[error("the input ends inside brackets or after a backslash; complete it")]
    Unfinished,

    #[error("no row or list of numbers follows this line; check the input")]
    NoNumber,
    #[error("{} has both words and numbers; {advice}", quoted(.text))]
    WordsAndNumbers { text: String, advice: String },
    #[error("{} may be a title or a header; use --field NAME, or delete the title", quoted(.0))]
    TitleOrHeader(String),
    #[error("{} may be a header or a row; use --header, after putting a header on the first line", quoted(.0))]
    HeaderOrRow(String),
    #[error("no header names the field {} and fits the rows; use {}", quoted(.0), field_flag(.1))]
    NoHeader(String, Fields),
    #[error("the header names {} twice; use {}", quoted(.0), field_flag(.1))]
    NamedTwice(String, Fields),
    #[error("names between spaces need rows of only numbers; use {}", field_flag(.0))]
    NamesBetweenSpaces(Fields),
    #[error("this table has two kinds of delimiter; use --delimiter")]
    TwoDelimiters,

    #[error("there is no field {}; check --field", .0 + 1)]
    NoField(usize),
    #[error("the number of fields is {found}, and not {expected}; correct the row")]
    Width { found: usize, expected: usize },
    #[error("the row has more fields than the header; correct it, or use {} if the rows have labels", field_flag(.0))]
    RowLabels(Fields),
    #[error("a quote is opened and never closed; close it or remove it")]
    OpenQuote,
    #[error("{} has a malformed quote; quote the whole cell, and double each quote inside it", quoted(.0))]
    MalformedQuote(String),
    #[error("this may be a comment or a row; delete a comment; for a row, remove the #{}", or_stated(*.0))]
    CommentOrRow(Delimiter),
    #[error("a quoted cell has lines that look like rows; remove the quotes{}", or_stated(*.0))]
    QuotedRows(Delimiter),
}

impl Problem {
    pub fn at(self, line: u64) -> Rejection {
        Rejection { line, problem: self }
    }

    /// Returns whether the text that programs display for their data can have this problem.
    pub fn occurs_in_displays(&self) -> bool {
        use Problem::*;
        !matches!(self, Unreadable(_) | NotText | NotUtf8 | TooLong { .. } | Json | Difference(_))
    }
}

pub fn fields_of(row: &Record) -> Fields {
    row.cells().take(MOST_FIELDS + 1).map(str::to_owned).collect()
}

/// Returns the advice for a table, unless its first row shows that it is not one.
pub fn for_table(fields: &Fields) -> String {
    if fields.len() > 1 {
        format!("; for a table, use {}", field_flag(fields))
    } else {
        String::new()
    }
}

fn field_flag(fields: &Fields) -> String {
    let numbered = (1..).zip(fields).map(|(number, cell)| match number {
        ..=MOST_FIELDS => format!("{number}={}", quoted_within(cell, 12)),
        _ => "...".to_owned(),
    });
    let row = Vec::from_iter(numbered).join(" ");
    if row.is_empty() { "--field N".to_owned() } else { format!("--field N ({row})") }
}

/// Returns the advice to state the format, if a stated format splits the rows in the same way.
fn or_stated(delimiter: Delimiter) -> String {
    match delimiter {
        Delimiter::Char(',') => ", or use --input-format csv".to_owned(),
        Delimiter::Char('\t') => ", or use --input-format tsv".to_owned(),
        Delimiter::Char(other) => format!(", or use --delimiter \"{other}\""),
        Delimiter::Bordered | Delimiter::Spaces => String::new(),
    }
}
