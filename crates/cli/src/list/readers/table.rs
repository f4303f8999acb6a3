//! The reader of a detected table. It reads one field of each row.

use std::ops::RangeInclusive;

use super::cells::{Cell, Separator, filled};
use super::comment::Comment;
use super::is_empty;
use super::notation::{Notation, starts_like_number};
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError, Warning};
use crate::list::report::{Reason, Report};

/// The position of the field, and the shape of the rows.
#[derive(Clone)]
pub struct Layout {
    pub separator: Separator,
    /// The index of the field among the cells.
    pub field: usize,
    /// Whether each row starts with a border. The empty cell before the border is not a field.
    pub has_border: bool,
    /// The number of cells in a row. Empty cells at the end may be omitted or added.
    pub width: RangeInclusive<usize>,
    /// Whether a header determined the width. Otherwise the first row did.
    pub has_header: bool,
    /// Whether the first cell of a row is a number, so that a `#` before it makes a comment.
    pub starts_with_numbers: bool,
    /// The header, if it may be only a title.
    pub possible_title: Option<String>,
}

impl Layout {
    /// Creates the layout of a table with a header, whose rows are as wide as `model`.
    pub fn new(separator: Separator, field: usize, model: &[Cell]) -> Layout {
        Layout {
            separator,
            field,
            has_border: false,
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

    pub fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError> {
        if line.is_cut {
            return Err(ParseError::TooLong("row"));
        }
        let cells = self.layout.separator.cells(&line.text);
        if filled(&cells) == 0 || is_empty(&line.text) {
            return Ok(());
        }
        match Comment::whole(&line.text) {
            Some(comment) if !self.is_row(comment, &cells) => {
                let ambiguity = self.check_comment(&line.text, &cells, comment)?;
                report.warnings.extend(ambiguity.map(|it| Warning::new(&line.text, it)));
                report.skip(line, &line.text, Reason::Comment);
                Ok(())
            }
            _ => self.read_row(line, &cells, report),
        }
    }

    fn read_row(
        &mut self,
        line: &Line,
        cells: &[Cell],
        report: &mut Report,
    ) -> Result<(), ParseError> {
        let layout = &mut self.layout;
        let border = usize::from(layout.has_border);
        if !layout.fits(cells) {
            if layout.has_header {
                let [row, header] = [filled(cells), *layout.width.start()];
                return Err(ParseError::Width {
                    row: row.saturating_sub(border),
                    header: header.saturating_sub(border),
                });
            }
            // With any other separator, an empty cell keeps its position.
            if layout.separator == Separator::Spaces {
                report.warn(&line.text, Ambiguity::Ragged);
            }
        }
        if layout.field >= filled(cells) {
            return Err(ParseError::NoField(layout.field - border));
        }

        let delimiter = layout.separator.character();
        report.table = Some((delimiter, layout.field));
        let mut rest = "";
        for (index, cell) in cells.iter().enumerate() {
            let text = &line.text[cell.bytes.clone()];
            rest = &line.text[cell.bytes.end..];
            if index != layout.field {
                report.skip(line, text, Reason::OtherField);
                continue;
            }
            let number = split_comment(&cell.text).0.trim_end();
            let number = self.notation.read(number, delimiter, &mut report.warnings)?;
            let (text, comment) = split_comment(text);
            report.number(line, text, number);
            report.skip(line, comment, Reason::Comment);
        }
        if Comment::whole(rest).is_some() {
            report.skip(line, rest, Reason::Comment);
        }

        if let Some(title) = &layout.possible_title
            && cells.iter().filter(|cell| starts_like_number(&cell.text)).count() > 1
        {
            report.warn(title, Ambiguity::TitleAsHeader);
        }
        layout.starts_with_numbers |= starts_like_number(&cells[0].text);
        Ok(())
    }

    /// Returns whether a line that starts with `#` is a row, as `#1,5` or `#N/A,5` can be.
    fn is_row(&self, comment: Comment, cells: &[Cell]) -> bool {
        let layout = &self.layout;
        let is_tag = layout.has_header && comment.is_glued() && !layout.starts_with_numbers;
        let has_number = cells.get(layout.field).is_some_and(|cell| starts_like_number(&cell.text));
        layout.fits(cells) && has_number && (is_tag || comment.is_error())
    }

    /// Returns an error or an ambiguity if a comment may be a row.
    fn check_comment(
        &self,
        text: &str,
        cells: &[Cell],
        comment: Comment,
    ) -> Result<Option<Ambiguity>, ParseError> {
        // If spaces are the separator, the comment is longer than its first cell.
        let first = Comment::whole(&cells[0].text).unwrap_or(comment);
        let fits = self.layout.fits(cells);
        let is_error = comment.is_error() || fits && first.is_error();
        if is_error {
            return Err(ParseError::ErrorValue(text.to_owned()));
        }
        if fits && first.may_be_error() {
            return Ok(Some(Ambiguity::Missing));
        }

        let uncommented = self.layout.separator.cells(comment.0);
        let has_number = uncommented.iter().any(|cell| starts_like_number(&cell.text));
        Ok((self.layout.fits(&uncommented) && has_number).then_some(Ambiguity::CommentedRow))
    }
}

/// Splits a cell into its number and the comment after it. A cell that starts with `#` has no
/// comment, so it is rejected as a number.
fn split_comment(cell: &str) -> (&str, &str) {
    cell.split_at(cell.find('#').filter(|&index| index > 0).unwrap_or(cell.len()))
}
