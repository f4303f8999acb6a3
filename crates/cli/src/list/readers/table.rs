//! The reader of a table: one field of each row.

use std::ops::RangeInclusive;

use super::cells::{Cell, Separator, filled};
use super::comment::Comment;
use super::is_empty;
use super::notation::{Notation, starts_like_number};
use crate::list::lines::Line;
use crate::list::report::{ParseError, Reason, Report, Warning};

/// Where the field is, and what the rows look like.
#[derive(Clone)]
pub struct Layout {
    pub separator: Separator,
    /// The index of the field among the cells.
    pub field: usize,
    /// How many cells a row has. Empty ones at its end may be left out, or added.
    pub width: RangeInclusive<usize>,
    /// Whether a header has set that width. If not, it is only that of the first row.
    pub has_header: bool,
    /// Whether the first cell of a row is a number, so that a `#` before it makes a comment.
    pub starts_with_numbers: bool,
    /// The header, if it may be only a title.
    pub possible_title: Option<String>,
}

impl Layout {
    /// The layout under a header, of rows that are as wide as `model`.
    pub fn new(separator: Separator, field: usize, model: &[Cell]) -> Layout {
        Layout {
            separator,
            field,
            width: filled(model)..=model.len(),
            has_header: true,
            starts_with_numbers: false,
            possible_title: None,
        }
    }

    pub fn fits(&self, cells: &[Cell]) -> bool {
        cells.len() >= *self.width.start() && filled(cells) <= *self.width.end()
    }
}

pub struct Table {
    layout: Layout,
    notation: Notation,
}

impl Table {
    pub fn new(layout: Layout) -> Table {
        Table { layout, notation: Notation::default() }
    }

    pub fn separator(&self) -> Separator {
        self.layout.separator
    }

    pub fn read(&mut self, line: &Line) -> Result<Report, ParseError> {
        if line.is_cut {
            return Err(ParseError::TooLong("row"));
        }
        let cells = self.layout.separator.cells(&line.text);
        if filled(&cells) == 0 || is_empty(&line.text) {
            return Ok(Report::Passed(Reason::Empty));
        }
        match Comment::whole(&line.text) {
            Some(comment) if !self.is_row(comment, &cells) => {
                self.check_comment(&line.text, &cells, comment)
            }
            _ => self.read_row(&line.text, &cells),
        }
    }

    fn read_row(&mut self, text: &str, cells: &[Cell]) -> Result<Report, ParseError> {
        let layout = &mut self.layout;
        let mut warnings = Vec::new();
        if !layout.fits(cells) {
            if layout.has_header {
                return Err(ParseError::Width {
                    row: filled(cells),
                    header: *layout.width.start(),
                });
            }
            // Between other separators an empty cell keeps its place.
            if layout.separator == Separator::Spaces {
                warnings.push(Warning::Ragged(text.to_owned()));
            }
        }

        let cell =
            cells[..filled(cells)].get(layout.field).ok_or(ParseError::NoField(layout.field))?;
        let (number, warning) = self.notation.read(uncommented(&cell.text), layout.separator)?;
        warnings.extend(warning);
        if let Some(title) = &layout.possible_title
            && cells.iter().filter(|cell| starts_like_number(&cell.text)).count() > 1
        {
            warnings.push(Warning::TitleAsHeader(title.clone()));
        }
        layout.starts_with_numbers |= starts_like_number(&cells[0].text);
        Ok(Report::Numbers(vec![number], warnings))
    }

    /// Whether a line that starts with `#` is a row whose first cell does, as `#1,5` or `#N/A,5` is.
    fn is_row(&self, comment: Comment, cells: &[Cell]) -> bool {
        let layout = &self.layout;
        let is_tag = layout.has_header && comment.is_glued() && !layout.starts_with_numbers;
        let has_number = cells.get(layout.field).is_some_and(|cell| starts_like_number(&cell.text));
        layout.fits(cells) && has_number && (is_tag || comment.is_error())
    }

    /// A comment passes in silence only if it cannot be a row.
    fn check_comment(
        &self,
        text: &str,
        cells: &[Cell],
        comment: Comment,
    ) -> Result<Report, ParseError> {
        // Between blanks, the comment as a whole is more than its first cell.
        let first = Comment::whole(&cells[0].text).unwrap_or(comment);
        let fits = self.layout.fits(cells);
        let is_error = comment.is_error() || fits && first.is_error();
        if is_error {
            return Err(ParseError::ErrorValue(text.to_owned()));
        }
        if fits && first.may_be_error() {
            return Ok(Report::Skipped(Warning::Missing(text.to_owned())));
        }

        let uncommented = self.layout.separator.cells(comment.0);
        let has_number = uncommented.iter().any(|cell| starts_like_number(&cell.text));
        Ok(if self.layout.fits(&uncommented) && has_number {
            Report::Skipped(Warning::CommentedRow(text.to_owned()))
        } else {
            Report::Passed(Reason::Comment)
        })
    }
}

/// A cell without the comment after its number. One that starts with `#` stays, to be refused.
fn uncommented(cell: &str) -> &str {
    match cell.split_once('#') {
        Some((number, _)) if !number.is_empty() => number.trim_end(),
        _ => cell,
    }
}
