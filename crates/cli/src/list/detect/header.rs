//! A heading or a comment as the header of a table, and how a row fits under it.

use super::heading::is_plainly_title;
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError, Warning};
use crate::list::readers::{
    Cell, Comment, Layout, Separator, filled, has_list_syntax, starts_like_number,
};

/// The names in the tables that this program writes. A line with only these names is not a
/// sentence.
const OWN_NAMES: [&str; 2] = ["column", "row"];

/// A line, split into names by one separator.
pub struct Header<'a> {
    pub line: &'a Line,
    pub separator: Separator,
    pub names: Vec<Cell>,
    /// NumPy writes its header as a comment.
    pub is_comment: bool,
}

/// How a row fits under a header.
pub struct Fit {
    pub layout: Layout,
    /// Set if the first cell is skipped as a label, and may not be one.
    pub warning: Option<Warning>,
}

/// How certain it is that the first cell of a row is a label.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    Plain,
    Guessed,
}

impl<'a> Header<'a> {
    /// Returns `line` as a header, unless it is clearly a title.
    pub fn new(line: &'a Line, separator: Separator) -> Option<Header<'a>> {
        let is_comment = Comment::whole(&line.text).is_some();
        // Replacing the `#` with a space keeps the names in their positions.
        let text = if is_comment { line.text.replacen('#', " ", 1) } else { line.text.clone() };
        let names = separator.cells(&text);
        (!is_plainly_title(&line.text)).then_some(Header { line, separator, names, is_comment })
    }

    /// Returns the ways to split `line` so that it contains `name`, in the order of preference.
    pub fn naming(line: &'a Line, name: &str) -> impl Iterator<Item = Header<'a>> {
        let ways = Separator::ALL.into_iter().filter_map(|separator| Header::new(line, separator));
        // A single name has no separator. It counts as separated by spaces.
        let is_split = |header: &Header| {
            let is_padded = header.separator == Separator::Tab && filled(&header.names) == 1;
            header.separator == Separator::Spaces || header.names.len() > 1 && !is_padded
        };
        ways.filter(move |header| is_split(header) && header.places(name).next().is_some())
    }

    fn places(&self, name: &str) -> impl Iterator<Item = usize> {
        (0..self.names.len()).filter(move |&place| self.names[place].text.to_lowercase() == name)
    }

    /// Returns the index of `name`, which must occur in the header.
    pub fn place(&self, name: &str) -> Result<usize, ParseError> {
        match Vec::from_iter(self.places(name))[..] {
            [place] => Ok(place),
            _ => Err(ParseError::NamedTwice(name.to_owned())),
        }
    }

    /// Returns the index of the only name, if there is exactly one.
    pub fn only_place(&self) -> Option<usize> {
        let mut named = (0..self.names.len()).filter(|&place| !self.names[place].text.is_empty());
        named.next().filter(|_| named.next().is_none())
    }

    /// Returns whether the separator is one that sentences do not use, so that the next line must
    /// be a row. A comment qualifies only if `#` is itself a name, as in `#,column`.
    pub fn is_binding(&self) -> bool {
        self.separator != Separator::Spaces && (!self.is_comment || self.names[0].text.is_empty())
    }

    /// Returns whether this is a header regardless of the next line, and not a title or a remark.
    pub fn is_certain(&self) -> bool {
        let has_own_names = self.names.iter().all(is_own_name);
        self.is_binding() || has_own_names || self.is_quoted()
    }

    /// Returns the layout of rows that have a cell for each name.
    pub fn layout(&self, place: usize) -> Layout {
        let starts_with_numbers = self.names.first().is_some_and(is_own_name);
        Layout { starts_with_numbers, ..Layout::new(self.separator, place, &self.names) }
    }

    /// Returns how `row` fits under the header, if the selected name has the index `place`.
    /// `is_asked` is true if the options state that there is a header.
    pub fn fit(&self, place: usize, row: &str, is_asked: bool) -> Result<Option<Fit>, ParseError> {
        let cells = self.separator.cells(row);
        let Some(first) = cells.first() else { return Ok(None) };
        let labelled = |field| Layout::new(self.separator, field, &cells);
        let is_indented = self.is_indented_past(first);
        if is_indented && let Some(field) = self.aligned_cell(place, &cells) {
            return Ok(Some(Fit { layout: labelled(field), warning: None }));
        }

        let label = self.label(&cells, row, is_asked);
        let mut layout = match label {
            Some(_) => labelled(place + 1),
            None if self.names.len() == 1 => return Ok(None),
            // The row has a label, so one of the names must contain a space.
            None if is_indented && first.text == "0" => return Err(ParseError::Misaligned),
            None if self.layout(place).fits(&cells) => self.layout(place),
            None => return Ok(None),
        };

        let is_over_labels = label.is_some() && is_indented && first.text == "0";
        let is_header =
            is_asked || self.is_certain() || self.stands_over(&cells, row) || is_over_labels;
        if !is_header {
            if self.separator == Separator::Spaces && starts_list(row, first) {
                return Ok(None);
            }
            layout.possible_title = Some(self.line.text.clone());
        }
        let warning =
            (label == Some(Label::Guessed)).then(|| Warning::new(&first.text, Ambiguity::Label));
        Ok(Some(Fit { layout, warning }))
    }

    /// Returns whether the first of the `cells` of `row` is a label. pandas and R write one before
    /// each row, without a name above it.
    fn label(&self, cells: &[Cell], row: &str, is_asked: bool) -> Option<Label> {
        let has_one_more =
            filled(cells) == filled(&self.names) + 1 && cells.len() > self.names.len();
        if !has_one_more || self.is_comment {
            return None;
        }
        // pandas indents the header past the label. R quotes the label, like the names.
        let is_quoted = self.is_quoted() && row.trim_start().starts_with('"');
        if self.is_indented_past(&cells[0]) || is_quoted {
            return Some(Label::Plain);
        }
        let may_be_unmarked = matches!(self.separator, Separator::Spaces | Separator::Tab)
            && (self.names.len() > 1 || is_asked);
        let starts_count = matches!(&cells[0].text[..], "0" | "1");
        may_be_unmarked.then_some(if starts_count { Label::Plain } else { Label::Guessed })
    }

    fn is_quoted(&self) -> bool {
        self.line.text.trim_start().starts_with('"')
    }

    /// Returns whether the first name starts after the end of `label`.
    pub fn is_indented_past(&self, label: &Cell) -> bool {
        let has_room = self.names.first().is_some_and(|name| name.span.start >= label.span.end);
        self.separator == Separator::Spaces && !self.is_comment && has_room
    }

    /// Returns the cell that ends where the name at `place` ends, if the row and the header end in
    /// the same position. This finds the field even if a name contains a space.
    pub fn aligned_cell(&self, place: usize, cells: &[Cell]) -> Option<usize> {
        let ends_alike = self.names.last()?.span.end == cells.last()?.span.end;
        let cell = cells.iter().position(|cell| cell.span.end == self.names[place].span.end);
        cell.filter(|_| ends_alike)
    }

    /// Returns whether spaces were added to align each name with its cell, which a sentence would
    /// not have.
    fn stands_over(&self, cells: &[Cell], row: &str) -> bool {
        let is_padded = self.line.text.trim().contains("  ") || row.trim().contains("  ");
        let is_over = |(name, cell): (&Cell, &Cell)| {
            name.span.start == cell.span.start || name.span.end == cell.span.end
        };
        is_padded && self.names.len() == cells.len() && self.names.iter().zip(cells).all(is_over)
    }
}

pub fn is_own_name(name: &Cell) -> bool {
    OWN_NAMES.iter().any(|own| name.text.eq_ignore_ascii_case(own))
}

/// Returns whether `row` is a list such as `5, 20` or `[5 20]`. `first` is its first
/// space-separated cell.
fn starts_list(row: &str, first: &Cell) -> bool {
    has_list_syntax(row) || starts_like_number(&first.text) && first.text.ends_with([',', ';'])
}
