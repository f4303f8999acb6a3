//! Splits a line into cells, with the quoting rules of CSV.

use std::cell::RefCell;
use std::ops::Range;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::pattern;

/// The vertical strokes that programs use to draw a box. Each counts as a bar.
const BOX_BARS: [char; 4] = ['│', '┆', '┃', '║'];

thread_local! {
    /// One reader for each separator. They are reused, because building one is slow.
    static READERS: RefCell<[Reader; 5]> = RefCell::new(
        Separator::ALL.map(|separator| ReaderBuilder::new().delimiter(separator.character() as u8).build()),
    );
    /// A reader that splits at spaces, and treats quotes as ordinary text.
    static UNQUOTED: RefCell<Reader> =
        RefCell::new(ReaderBuilder::new().delimiter(b' ').quoting(false).build());
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// One or more spaces.
    Spaces,
}

/// The text between two separators, without surrounding spaces and quotes.
#[derive(Clone, Debug)]
pub struct Cell {
    pub text: String,
    /// The position in the line, in characters. It shows how cells are aligned.
    pub span: Range<usize>,
    /// The position in the line, in bytes.
    pub bytes: Range<usize>,
}

impl Separator {
    /// The separators in the order of preference. A cell may contain any that come after its
    /// separator.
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

    /// Returns the first separator that occurs in `line` outside quotes.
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
        match self.split(line) {
            // Such a row never continues on the next line, so its open quote is ordinary text.
            (_, false) if self == Separator::Spaces => UNQUOTED
                .with_borrow_mut(|reader| split_record(reader, &(self.normalised(line) + "\n")).0),
            (cells, _) => cells,
        }
    }

    /// Returns whether `line` ends inside a quoted cell. A comment or a space-separated row never
    /// does.
    pub fn has_open_quote(self, line: &str) -> bool {
        let may_have = self != Separator::Spaces && line.contains('"') && !line.starts_with('#');
        may_have && !self.split(line).1
    }

    /// Returns the cells, and whether the last one is complete.
    fn split(self, line: &str) -> (Vec<Cell>, bool) {
        let record = self.normalised(line) + "\n";
        READERS.with_borrow_mut(|readers| split_record(&mut readers[self as usize], &record))
    }

    /// Returns `line` with each separator as the byte that the CSV reader expects. Byte positions
    /// do not change.
    fn normalised(self, line: &str) -> String {
        match self {
            Separator::Bar => line.replace(BOX_BARS, "|  "),
            Separator::Spaces => before_comment(line).trim_end().replace('\t', " "),
            _ => line.to_owned(),
        }
    }
}

/// Returns the cells of a `record` that ends in a line feed, and whether the last one is complete.
fn split_record(reader: &mut Reader, record: &str) -> (Vec<Cell>, bool) {
    reader.reset();
    let mut output = vec![0; record.len()];
    let mut cells = Vec::new();
    let mut rest = record;
    let mut position = 0;
    loop {
        // CSV recognises a quote only at the start of a cell, but people put spaces before it.
        let trimmed = rest.trim_start_matches(' ');
        let start = position + (rest.len() - trimmed.len());
        let (result, read, written) = reader.read_field(trimmed.as_bytes(), &mut output);
        let ReadFieldResult::Field { record_end } = result else {
            // The reader skips an empty line, and expects more input after an open quote.
            return (cells, trimmed == "\n");
        };
        position = start + trimmed[..read].chars().count();
        let offset = record.len() - trimmed.len();
        rest = &trimmed[read..];
        let text = unquoted(&String::from_utf8_lossy(&output[..written])).to_owned();
        cells.push(Cell { text, span: start..position - 1, bytes: offset..offset + read - 1 });
        if record_end {
            return (cells, true);
        }
    }
}

/// Returns whether `line` starts with a bar, as a row of a Markdown or boxed table does.
pub fn starts_with_bar(line: &str) -> bool {
    line.trim_start().starts_with(|first| first == '|' || BOX_BARS.contains(&first))
}

/// Returns whether `line` belongs to a table in a box.
pub fn is_boxed(line: &str) -> bool {
    line.contains(BOX_BARS)
}

/// Returns whether the commas are inside space-separated cells: in groups of digits as in `1,000
/// 1,618`, or in the labels of an R matrix as in `[1,] 5`.
fn has_only_inner_commas(line: &str) -> bool {
    let has_groups = pattern!(r"^([^,]|,\d)*\d +\d([^,]|,\d)*$").is_match(line);
    has_groups || pattern!(r"^\[(\d+,\] |,\d+\])").is_match(line)
}

/// Returns `line` up to a `#` that is outside quotes and does not start the line.
fn before_comment(line: &str) -> &str {
    let leading = line.len() - line.trim_start().trim_start_matches('#').len();
    let mut is_quoted = false;
    let start = line[leading..].find(|character| {
        is_quoted ^= character == '"';
        character == '#' && !is_quoted
    });
    start.map_or(line, |start| &line[..leading + start])
}

/// Returns `text` without surrounding whitespace and one pair of quotes.
pub fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).map_or(text, str::trim)
}

/// Returns the number of `cells`, without empty cells at the end.
pub fn filled(cells: &[Cell]) -> usize {
    cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
}
