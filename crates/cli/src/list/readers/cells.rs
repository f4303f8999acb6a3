//! A line as cells, split by the rules of CSV.

use std::cell::RefCell;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::pattern;

/// The upright strokes with which programs draw a box. Each counts as a bar.
const BOX_BARS: [char; 4] = ['│', '┆', '┃', '║'];

thread_local! {
    /// One for each separator. They are kept, since building one takes as long as many lines do.
    static READERS: RefCell<[Reader; 5]> = RefCell::new(
        Separator::ALL.map(|separator| ReaderBuilder::new().delimiter(separator.character() as u8).build()),
    );
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// One blank or more.
    Spaces,
}

/// What stands between two separators, without the blanks and the quotes around it.
#[derive(Clone, Debug)]
pub struct Cell {
    pub text: String,
    /// The characters of the line that it takes.
    pub span: std::ops::Range<usize>,
}

impl Separator {
    /// In the order of preference: a cell may hold any that come after its separator.
    pub const ALL: [Separator; 5] =
        [Separator::Tab, Separator::Semicolon, Separator::Bar, Separator::Comma, Separator::Spaces];

    pub fn character(self) -> char {
        match self {
            Separator::Tab => '\t',
            Separator::Semicolon => ';',
            Separator::Bar => '|',
            Separator::Comma => ',',
            Separator::Spaces => ' ',
        }
    }

    /// The first that `line` shows outside quotes.
    pub fn shown_by(line: &str) -> Separator {
        let bare: String = line.trim().split('"').step_by(2).collect();
        let divides = |separator: &Separator| match separator {
            Separator::Bar => bare.contains('|') || is_boxed(&bare),
            Separator::Comma => bare.contains(',') && !has_only_inner_commas(&bare),
            other => bare.contains(other.character()),
        };
        Separator::ALL.into_iter().find(divides).unwrap_or(Separator::Spaces)
    }

    pub fn cells(self, line: &str) -> Vec<Cell> {
        self.split(line).0
    }

    /// Whether `line` ends inside a quoted cell. A comment never does, nor a row between blanks.
    pub fn has_open_quote(self, line: &str) -> bool {
        let may_have = self != Separator::Spaces && line.contains('"') && !line.starts_with('#');
        may_have && !self.split(line).1
    }

    /// The cells, and whether the last one is complete.
    fn split(self, line: &str) -> (Vec<Cell>, bool) {
        let record = self.normalised(line) + "\n";
        READERS.with_borrow_mut(|readers| split_record(&mut readers[self as usize], &record))
    }

    /// `line` with each separator as the one byte that the reader of CSV is told of.
    fn normalised(self, line: &str) -> String {
        match self {
            Separator::Bar => line.replace(BOX_BARS, "|"),
            Separator::Spaces => before_comment(line).trim_end().replace('\t', " "),
            _ => line.to_owned(),
        }
    }
}

/// The cells of a `record` that ends in a line feed, and whether the last one is complete.
fn split_record(reader: &mut Reader, record: &str) -> (Vec<Cell>, bool) {
    reader.reset();
    let mut output = vec![0; record.len()];
    let mut cells = Vec::new();
    let mut rest = record;
    let mut position = 0;
    loop {
        // CSV knows a quote only at the very start of a cell, but people put blanks before it.
        let trimmed = rest.trim_start_matches(' ');
        let start = position + (rest.len() - trimmed.len());
        let (result, read, written) = reader.read_field(trimmed.as_bytes(), &mut output);
        let ReadFieldResult::Field { record_end } = result else {
            // The reader passes over an empty line, and waits for more of an open quote.
            return (cells, trimmed == "\n");
        };
        position = start + trimmed[..read].chars().count();
        rest = &trimmed[read..];
        let text = unquoted(&String::from_utf8_lossy(&output[..written])).to_owned();
        cells.push(Cell { text, span: start..position - 1 });
        if record_end {
            return (cells, true);
        }
    }
}

/// Whether `line` belongs to a table in a box.
pub fn is_boxed(line: &str) -> bool {
    line.contains(BOX_BARS)
}

/// Whether the commas belong to cells that blanks divide: to groups of digits as in `1,000 1,618`,
/// or to the labels of an R matrix as in `[1,] 5`.
fn has_only_inner_commas(line: &str) -> bool {
    let has_groups = pattern!(r"^([^,]|,\d)*\d +\d([^,]|,\d)*$").is_match(line);
    has_groups || pattern!(r"^\[(\d+,\] |,\d+\])").is_match(line)
}

/// `line` up to a `#` that is outside quotes, and does not start the line.
fn before_comment(line: &str) -> &str {
    let leading = line.len() - line.trim_start().trim_start_matches('#').len();
    let mut is_quoted = false;
    let start = line[leading..].find(|character| {
        is_quoted ^= character == '"';
        character == '#' && !is_quoted
    });
    start.map_or(line, |start| &line[..leading + start])
}

/// `text` without the blanks and the pair of quotes around it.
pub fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).map_or(text, str::trim)
}

/// How many `cells` there are, but for empty ones at the end.
pub fn filled(cells: &[Cell]) -> usize {
    cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
}
