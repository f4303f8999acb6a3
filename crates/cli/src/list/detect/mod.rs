//! Detects the format of an input from its first lines.
//!
//! Each line is tried as the first line of data, under the headings and comments above it.
//! [`Detector::choose`] has the order of preference, and `docs/cli.md` describes it.

mod by_index;
mod by_name;
mod header;
mod heading;
mod unnamed;

use std::collections::VecDeque;

use header::Header;
use heading::{is_in_words, is_nameless_header};

use super::format::{Field, Format};
use super::line::Line;
use super::problem::{Ambiguity, ParseError, Warning};
use super::readers::{
    Comment, Dialect, Frame, Items, Layout, Preamble, Separator, Shape, Table,
    is_comment_or_missing, is_json_object,
};
use super::report::Report;

/// The number of comments above the data that are considered as headers.
const MOST_COMMENTS: usize = 32;

/// Returns the format of the input that has these non-empty `lines`, or an error with its line
/// number. `field` and `has_header` are the values of `--field` and `--header`.
///
/// This function reads no number and prints nothing. It takes the lines through the first line of
/// data, and one more only if that line is ambiguous.
pub fn detect(
    mut lines: impl Iterator<Item = Line>,
    field: Option<Field>,
    default_name: &str,
    has_header: bool,
) -> Result<Format, (u64, ParseError)> {
    let name = if let Some(Field::Name(name)) = &field { name } else { default_name }.to_owned();
    let mut detector =
        Detector { field, name, has_header, headings: Vec::new(), comments: VecDeque::new() };
    let mut frame = Frame::default();
    let Choice { preamble, dialect } = loop {
        let Some(line) = lines.next() else { break detector.without_data() };
        if !frame.takes_above(&line.text)
            && let Some(choice) =
                detector.choose(&line, &mut lines).map_err(|error| (line.number, error))?
        {
            break choice;
        }
    };
    Ok(Format::Detected { preamble, dialect })
}

/// Returns whether `text` ends inside a quoted cell, with any separator.
pub fn has_open_quote(text: &str) -> bool {
    text.matches('"').count() % 2 == 1
        && Separator::ALL.iter().any(|separator| separator.has_open_quote(text))
}

/// The options, and the lines above the data.
struct Detector {
    field: Option<Field>,
    /// The name of the selected field in a header.
    name: String,
    /// Whether `--header` was given. Then there is only one heading, which is the header.
    has_header: bool,
    /// The titles and headers.
    headings: Vec<Line>,
    /// The last comments and missing values below them.
    comments: VecDeque<Line>,
}

struct Choice {
    preamble: Preamble,
    dialect: Dialect,
}

impl Detector {
    /// Returns the format if `line` is the first line of data. Otherwise stores `line`.
    fn choose(
        &mut self,
        line: &Line,
        later: &mut impl Iterator<Item = Line>,
    ) -> Result<Option<Choice>, ParseError> {
        if is_json_object(&line.text)
            && Comment::whole(&line.text).is_none()
            && self.headers().next().is_none()
        {
            return Err(ParseError::JsonObject(self.name.clone()));
        }
        let row = match self.field {
            Some(Field::Index(index)) => self.row_under_heading(index, line),
            _ => self.row_under_name(line)?,
        };
        if row.is_some() || self.store_unless_data(line) {
            return Ok(row);
        }
        Ok(Some(match self.field {
            Some(Field::Index(index)) => self.by_index(index, line),
            _ if self.must_be_row(Some(line)) => self.by_name(Some(line))?,
            Some(Field::Name(_)) => return Err(ParseError::NoHeader(self.name.clone())),
            None => match self.unnamed_table(line)? {
                Some(choice) => choice,
                None => self.series_or_list(line, later),
            },
        }))
    }

    /// Returns the format of an input that has only headings and comments.
    fn without_data(&self) -> Choice {
        let table = self.must_be_row(None).then(|| self.by_name(None).ok()).flatten();
        table.unwrap_or_else(|| self.choice(self.items(Shape::Plain), self.heading(), None))
    }

    /// Returns the last title or header.
    fn heading(&self) -> Option<&Line> {
        self.headings.last()
    }

    /// Stores `line` if it is a comment or a heading. Returns whether it did.
    fn store_unless_data(&mut self, line: &Line) -> bool {
        if line.is_cut {
            return false;
        }
        if is_comment_or_missing(&line.text) {
            if self.comments.len() == MOST_COMMENTS {
                self.comments.pop_front();
            }
            self.comments.push_back(line.clone());
            return true;
        }
        let is_heading = self.is_heading(line);
        if is_heading {
            self.headings.push(line.clone());
            self.comments.clear();
        }
        is_heading
    }

    fn is_heading(&self, line: &Line) -> bool {
        if self.has_header {
            return self.headings.is_empty();
        }
        let looks_so = is_in_words(&line.text)
            || is_nameless_header(&line.text) && !self.must_be_row(Some(line));
        if let Some(Field::Index(index)) = self.field {
            return looks_so || by_index::has_word_in_field(index, line);
        }
        // A header with the field's name may also have numbers as names, as in `column,2023,2024`.
        let names_field =
            Header::naming(line, &self.name).any(|header| looks_so || header.is_binding());
        // Under a header, a line of words is an invalid row, unless it is another header.
        names_field
            || looks_so && !self.headers().any(|header| !header.is_comment && header.is_certain())
    }

    fn table(&self, layout: Layout, header: Option<&Line>, row: Option<&Line>) -> Choice {
        self.choice(Dialect::Table(Table::new(layout)), header, row)
    }

    fn items(&self, shape: Shape) -> Dialect {
        Dialect::List(Items::new(shape, &self.name))
    }

    /// Returns the format in which `row` is the first line of data.
    fn choice(&self, dialect: Dialect, header: Option<&Line>, row: Option<&Line>) -> Choice {
        let preamble = Preamble {
            last_heading: header.or(self.heading()).map_or(0, |line| line.number),
            has_header: header.is_some() || self.has_header,
            first_row: row.map_or(u64::MAX, |row| row.number),
            ..Preamble::default()
        };
        Choice { preamble, dialect }
    }

    /// Returns the ambiguity of a skipped `heading`. `--header` applies only to the first one.
    fn skipped(&self, heading: &Line, as_header: Ambiguity) -> Ambiguity {
        let is_first = self.headings.first().is_some_and(|first| first.number == heading.number);
        if is_first { as_header } else { Ambiguity::Title }
    }
}

impl Choice {
    fn warn(&mut self, line: &Line, ambiguity: Ambiguity) {
        self.preamble.warnings.push((line.number, Warning::new(&line.text, ambiguity)));
    }
}

/// Returns whether a table with this `layout` has a number in `row`.
fn gives_number(layout: &Layout, row: &Line) -> bool {
    let mut report = Report::default();
    Table::new(layout.clone()).read(row, &mut report).is_ok() && report.has_numbers()
}
