//! The warnings and errors about a line. [`wording`](super::wording) has their messages.

use num_bigint::BigUint;

use crate::error::quoted;
use crate::number::BadNumber;

/// Text that was read in one way, and may have been meant in another.
#[derive(Clone, Debug)]
pub struct Warning {
    /// The start of the text, in quotes.
    pub excerpt: String,
    pub ambiguity: Ambiguity,
}

impl Warning {
    pub fn new(text: &str, ambiguity: Ambiguity) -> Warning {
        Warning { excerpt: quoted(text.trim()), ambiguity }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ambiguity {
    /// The first line is skipped as a header, but may be data.
    Header,
    /// The first line is skipped as a header, but may be a row of a table with this delimiter.
    RowAsHeader(char),
    /// A line above the data is skipped as a title, but may be data.
    Title,
    /// A comment may be a row.
    CommentedRow,
    /// A spreadsheet or pandas seems to have had no number to write.
    Missing,
    /// The input ends without any number.
    NoNumber,
    /// A line that may be a title selects one field, and other numbers are skipped.
    TitleAsHeader,
    /// A line that may be a header is read as a row.
    HeaderAsRow,
    /// The first cell of a row has no name, and is skipped.
    Label,
    /// Rows that are separated by spaces differ in width, so their cells may have shifted.
    Ragged,
    /// The header has this delimiter, and the first row is split at a different one.
    OtherDelimiter(char),
    /// Text that may be several numbers is read as this one.
    OneNumber(BigUint),
    /// Text that may be a row of a matrix is read as this number.
    RowAsNumber(BigUint),
    /// Text that may be one number is read as this many.
    SeveralNumbers(usize),
    /// Rows of `width` numbers each are read as a list. `is_plain` if they have no brackets.
    LikeTable { width: usize, is_plain: bool },
    /// A comma that may be a decimal separator is read as a thousands separator, in this number.
    Group(BigUint),
    /// A float may have had more digits than it shows.
    Rounded,

    /// The audit found a character that separates numbers, and also occurs inside one.
    InconsistentSeparator,
    /// The audit found a list in which every comma without a space may be a thousands separator.
    GroupsAsItems,
    /// The audit found lines that look like rows, in a quoted cell of a table with this delimiter.
    QuotedRows(char),
    /// The audit found digits that the reader's report does not explain.
    Unaccounted,
}

/// Why a line is rejected.
#[derive(Debug)]
pub enum ParseError {
    Number(BadNumber),
    Date(String),
    /// A decimal comma follows commas that were thousands separators.
    MixedCommas(String),
    /// A list has an item such as `000`.
    LeadingZero(String),
    /// A spreadsheet has written an error value in place of a number.
    ErrorValue(String),
    /// A list contains text that R or pandas prints only with row labels.
    Labelled(String),
    /// The previous line was read as a number, but this line shows that it is a label of an R list.
    RListLabel,
    /// Holds the name of the selected field.
    JsonObject(String),
    /// A row and the header have different numbers of cells.
    Width {
        row: usize,
        header: usize,
    },
    /// A row and the first row of a table without a header have different numbers of cells.
    UnequalRows {
        row: usize,
        first: usize,
    },
    /// A row has no field with this index.
    NoField(usize),
    /// No header has this name.
    NoHeader(String),
    FieldNotInHeader {
        header: String,
        name: String,
    },
    NamedTwice(String),
    /// The names contain spaces, and are not aligned with their cells.
    Misaligned,
    OpenQuote,
    /// This cell has a quote where RFC 4180 does not allow one.
    MalformedQuote(String),
    /// A line of this kind must be read whole, and is too long for that.
    TooLong(&'static str),
}
