//! Stage 3: which reader reads the input.
//!
//! Each line is offered to the readers, with the heading and the comments above it, until one takes
//! it as its first data. The order of preference is that of [`Opening::choose`], and
//! `docs/cli.md` gives it in words.

mod by_index;
mod by_name;
mod field;
mod header;
mod heading;
mod unnamed;

use std::collections::VecDeque;

pub use field::Field;
use header::Header;
use heading::{is_in_words, is_nameless_header};

use super::lines::Line;
use super::readers::{
    Comment, Dialect, Frame, Items, Layout, Reader, Separator, Shape, Table, is_empty,
    is_json_object,
};
use super::report::{ParseError, Reason, Report, Warning};

/// So many comments above the data are kept, for the chosen reader to judge.
const MOST_COMMENTS: usize = 32;

/// What has come before the first data.
pub struct Opening {
    field: Option<Field>,
    /// The name that a header may give the field.
    name: String,
    /// The last title or header, and the one before it.
    heading: Option<Line>,
    earlier_heading: Option<Line>,
    /// The last comments since then, and any missing values among them.
    comments: VecDeque<Line>,
    frame: Frame,
    /// A first line of data that only the next can explain.
    possible_series: Option<Line>,
}

/// What becomes of a line that is offered as the first data.
pub enum Offer {
    Declined(Reason),
    Taken(Box<Choice>),
}

pub struct Choice {
    pub reader: Reader,
    /// What was guessed in choosing it, with the number of the line in question.
    pub warning: Option<(u64, Warning)>,
    /// The lines that it has yet to read.
    pub waiting: Vec<Line>,
}

impl Opening {
    pub fn new(field: Option<Field>, usual: &str) -> Opening {
        let name = if let Some(Field::Name(name)) = &field { name } else { usual }.to_owned();
        Opening {
            field,
            name,
            heading: None,
            earlier_heading: None,
            comments: VecDeque::new(),
            frame: Frame::default(),
            possible_series: None,
        }
    }

    /// Whether `text` ends inside a quoted cell, by any separator.
    pub fn has_open_quote(text: &str) -> bool {
        text.matches('"').count() % 2 == 1
            && Separator::ALL.iter().any(|separator| separator.has_open_quote(text))
    }

    pub fn offer(&mut self, line: &Line) -> Result<Offer, ParseError> {
        if is_empty(&line.text) {
            return Ok(Offer::Declined(Reason::Empty));
        }
        if let Some(first) = self.possible_series.take() {
            return Ok(Offer::Taken(self.series_or_list(&first, Some(line)).into()));
        }
        if self.frame.takes_above(&line.text) {
            return Ok(Offer::Declined(Reason::Frame));
        }
        if is_json_object(&line.text)
            && Comment::whole(&line.text).is_none()
            && self.headers().next().is_none()
        {
            return Err(ParseError::JsonObject(self.name.clone()));
        }
        self.choose(line)
    }

    /// The order of preference.
    fn choose(&mut self, line: &Line) -> Result<Offer, ParseError> {
        let row = match self.field {
            Some(Field::Index(index)) => self.row_under_heading(index, line),
            _ => self.row_under_name(line)?,
        };
        if let Some(choice) = row {
            return Ok(Offer::Taken(choice.into()));
        }
        if let Some(reason) = self.keep_if_no_data(line) {
            return Ok(Offer::Declined(reason));
        }
        let choice = match self.field {
            Some(Field::Index(index)) => self.by_index(index, line),
            _ if self.must_be_row() => self.by_name(Some(line))?,
            Some(Field::Name(_)) => return Err(ParseError::NoHeader(self.name.clone())),
            None => match self.unnamed_table(line)? {
                Some(choice) => choice,
                None if unnamed::may_start_series(line) => {
                    self.possible_series = Some(line.clone());
                    return Ok(Offer::Declined(Reason::Waiting));
                }
                None => self.list(line),
            },
        };
        Ok(Offer::Taken(choice.into()))
    }

    /// The choice when the input has ended. Its reader judges the lines that have waited.
    pub fn end(&self) -> Choice {
        if let Some(first) = &self.possible_series {
            return self.series_or_list(first, None);
        }
        let table = self.must_be_row().then(|| self.by_name(None).ok()).flatten();
        table.unwrap_or_else(|| self.choice(self.items(Shape::Plain), 0, None))
    }

    /// Keeps `line` if it is a comment or a heading, and says which.
    fn keep_if_no_data(&mut self, line: &Line) -> Option<Reason> {
        if line.is_cut {
            return None;
        }
        if Comment::whole(&line.text).is_some() || line.text.trim() == "\"\"" {
            if self.comments.len() == MOST_COMMENTS {
                self.comments.pop_front();
            }
            self.comments.push_back(line.clone());
            return Some(Reason::Waiting);
        }
        if !self.is_heading(line) {
            return None;
        }
        self.earlier_heading = self.heading.replace(line.clone());
        self.comments.clear();
        Some(Reason::Heading)
    }

    fn is_heading(&self, line: &Line) -> bool {
        let looks_so = is_in_words(&line.text) || is_nameless_header(&line.text);
        if let Some(Field::Index(index)) = self.field {
            return looks_so || by_index::has_word_in_field(index, line);
        }
        // Beside the field's name, other names may be numbers, as in `column,2023,2024`.
        let names_field =
            Header::naming(line, &self.name).any(|header| looks_so || header.is_binding());
        // Under a header, a line of words is a bad row, unless it is a header in turn.
        names_field
            || looks_so && !self.headers().any(|header| !header.is_comment && header.is_certain())
    }

    /// The choice of a table, which reads the comments after the line `after` and then `row`.
    fn table(&self, layout: Layout, after: u64, row: Option<&Line>) -> Choice {
        self.choice(Dialect::Table(Table::new(layout)), after, row)
    }

    fn items(&self, shape: Shape) -> Dialect {
        Dialect::List(Items::new(shape, &self.name))
    }

    fn choice(&self, dialect: Dialect, after: u64, row: Option<&Line>) -> Choice {
        let comments = self.comments.iter().filter(|comment| comment.number > after);
        Choice {
            reader: Reader { dialect, frame: self.frame.clone() },
            warning: None,
            waiting: comments.chain(row).cloned().collect(),
        }
    }
}

impl Choice {
    fn doubting(self, line: &Line, warning: Option<Warning>) -> Choice {
        Choice { warning: warning.map(|warning| (line.number, warning)), ..self }
    }
}

/// Whether a table of this `layout` finds a number in `row`.
fn gives_number(layout: &Layout, row: &Line) -> bool {
    matches!(Table::new(layout.clone()).read(row), Ok(Report::Numbers(..)))
}
