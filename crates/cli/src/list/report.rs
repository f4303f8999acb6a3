//! What can be said of a line. [`wording`](super::wording) has the sentence for each doubt and fault.

use num_bigint::BigUint;

use crate::number::{BadNumber, Numbers};

/// What becomes of a line that does not end the run.
#[derive(Debug)]
pub enum Report {
    /// It gives these numbers, and perhaps could have given others.
    Numbers(Vec<Numbers>, Vec<Warning>),
    /// It gives none, and none can have been meant.
    Passed(Reason),
    /// It gives none, although one may have been meant.
    Skipped(Warning),
}

/// Why a line is passed over in silence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// It is blank, or holds only separators or brackets.
    Empty,
    Comment,
    /// It is a title or a header.
    Heading,
    /// It is a rule, a footer, or something else that a program prints around a table.
    Frame,
    /// It waits for the choice of a reader, which will judge it.
    Waiting,
}

/// A guess. Each holds the text that it is about.
#[derive(Clone, Debug)]
pub enum Warning {
    /// A line above the data is not read, and holds digits or the field's name.
    Heading(String),
    /// A comment could be a row.
    CommentedRow(String),
    /// A spreadsheet or pandas seems to have had no number to write.
    Missing(String),
    /// The input ends, and nothing has been answered.
    NoNumber(String),
    /// A line that may be a title has picked a field, and other numbers are left.
    TitleAsHeader(String),
    /// A line that may be a header is read as a row.
    HeaderAsRow(String),
    /// The first cell of a row has no name, and is not read.
    Label(String),
    /// Rows that only blanks divide differ in width, so their cells may have shifted.
    Ragged(String),
    /// What could be several numbers is read as this one.
    OneNumber(String, BigUint),
    /// What could be one number is read as so many.
    SeveralNumbers(String, usize),
    /// Rows of so many numbers each are read whole.
    LikeTable(String, usize),
    /// A comma that could mark decimals is read as making a group, in this number.
    Group(String, BigUint),
    /// A float may stand for more digits than it shows.
    Rounded(String),
}

/// Why a line ends the run.
#[derive(Debug)]
pub enum ParseError {
    Number(BadNumber),
    Date(String),
    /// A decimal comma comes after commas that made groups.
    MixedCommas(String),
    /// A list has an item such as `000`.
    LeadingZero(String),
    /// A spreadsheet has written its error in place of a number.
    ErrorValue(String),
    /// A list has what R or pandas prints beside its labels.
    Labelled(String),
    /// With the name of the field that is wanted.
    JsonObject(String),
    /// A row has so many cells, and its header another number.
    Width {
        row: usize,
        header: usize,
    },
    /// A row lacks the field with this index.
    NoField(usize),
    /// No header has the name that `--field` gives.
    NoHeader(String),
    FieldNotInHeader {
        header: String,
        name: String,
    },
    NamedTwice(String),
    /// Names hold blanks, and do not stand over their cells.
    Misaligned,
    OpenQuote,
    /// A line of this kind must be held whole, and is too long for that.
    TooLong(&'static str),
}
