//! Detects a table, or a list of lists, whose field `--field` selects by number.

use super::header::is_own_name;
use super::heading::is_nameless_header;
use super::{Choice, Detector, gives_number};
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError};
use crate::list::readers::{
    Comment, Items, Layout, Separator, Shape, filled, has_list_syntax, is_word, starts_like_number,
    starts_with_bar,
};
use crate::list::report::Report;

impl Detector {
    /// Returns the table in which `row` has a number, if `row` is as wide as the heading. Such a row
    /// may start with a word, as `upper 5` does, or with a `#`.
    pub(super) fn row_under_heading(&self, index: usize, row: &Line) -> Option<Choice> {
        let (layout, _) = self.layout(index, row);
        let may_be_row =
            Comment::whole(&row.text).is_none() || layout.separator != Separator::Spaces;
        let is_row = layout.has_header && may_be_row && gives_number(&layout, row);
        is_row.then(|| self.by_index(index, row))
    }

    /// Returns the format in which `row` is data.
    pub(super) fn by_index(&self, index: usize, row: &Line) -> Choice {
        let shape = Shape::Rows(index);
        let reads_as_list = || {
            let result = Items::new(shape, &self.name).read(row, &mut Report::default());
            matches!(result, Ok(()) | Err(ParseError::NoField(_)))
        };
        if has_list_syntax(&row.text) && reads_as_list() {
            return self.choice(self.items(shape), None, Some(row));
        }

        let (layout, other_separator) = self.layout(index, row);
        let cells = layout.separator.cells(&row.text);
        let earlier_row = self.earlier_row(&layout);
        // A title usually starts with a capital letter, and its first word is not repeated.
        let is_certain = |line: &&Line| {
            let first_cell = layout.separator.cells(&line.text).swap_remove(0).text;
            first_cell.starts_with(char::is_lowercase)
                || cells.first().is_some_and(|cell| cell.text == first_cell)
        };
        if let Some(first) = earlier_row.filter(is_certain) {
            return self.table(Layout { has_header: false, ..layout }, None, Some(first));
        }

        let header = self.heading().filter(|_| layout.has_header);
        let mut choice = self.table(layout.clone(), header, Some(row));
        if let Some(line) = earlier_row {
            choice.warn(line, Ambiguity::Title);
        }
        match self.heading() {
            Some(heading) if !self.has_header && self.may_be_row(heading, &layout) => {
                let as_header = if gives_number(&layout, heading) && !layout.has_border {
                    Ambiguity::RowAsHeader(layout.separator.character())
                } else {
                    Ambiguity::Header
                };
                choice.warn(heading, self.skipped(heading, as_header));
            }
            None if cells.iter().any(is_own_name) => choice.warn(row, Ambiguity::HeaderAsRow),
            _ => {}
        }
        if let Some(separator) = other_separator {
            choice.warn(row, Ambiguity::OtherDelimiter(separator.character()));
        }
        choice
    }

    /// Returns the layout of a table that starts with `row`, and any other separator that would also
    /// give a number.
    fn layout(&self, index: usize, row: &Line) -> (Layout, Option<Separator>) {
        let of_heading = Separator::shown_by(self.heading().map_or("", |line| &line.text));
        let of_row = Separator::shown_by(&row.text);
        let by_heading = self.layout_with(of_heading, index, row);
        if of_row == of_heading || of_row.cells(&row.text).len() < 2 {
            return (by_heading, None);
        }
        // The row is preferred, because names may contain spaces and commas.
        let by_row = self.layout_with(of_row, index, row);
        let heading_fits = of_heading != Separator::Spaces
            && by_heading.has_header
            && !by_row.has_header
            && gives_number(&by_heading, row);
        match (heading_fits, gives_number(&by_row, row)) {
            (true, false) => (by_heading, None),
            _ => (by_row, heading_fits.then_some(of_heading)),
        }
    }

    /// Returns the layout with this `separator`. The heading is the header if it is as wide as `row`.
    fn layout_with(&self, separator: Separator, index: usize, row: &Line) -> Layout {
        let heading = self.heading().map_or("", |heading| &heading.text);
        let names = separator.cells(heading);
        let cells = separator.cells(&row.text);
        let has_header = names.len() == cells.len();
        let starts_with_numbers =
            cells.first().is_some_and(|first| starts_like_number(&first.text))
                || names.first().is_some_and(is_own_name);
        // Without a header, only a bar at both ends distinguishes a border from an empty cell.
        let has_border = separator == Separator::Bar
            && starts_with_bar(&row.text)
            && if has_header { starts_with_bar(heading) } else { filled(&cells) < cells.len() };
        let field = index.saturating_add(has_border.into());
        let model = if has_header { &names } else { &cells };
        Layout {
            has_header,
            has_border,
            starts_with_numbers,
            ..Layout::new(separator, field, model)
        }
    }

    /// Returns the first heading that is a valid row, if another heading follows it and does not
    /// have one of this program's own names in the selected field.
    fn earlier_row(&self, layout: &Layout) -> Option<&Line> {
        let (last, earlier) = self.headings.split_last()?;
        let is_header =
            layout.separator.cells(&last.text).get(layout.field).is_some_and(is_own_name);
        let is_row = |line: &&Line| {
            layout.fits(&layout.separator.cells(&line.text)) && gives_number(layout, line)
        };
        earlier.iter().find(is_row).filter(|_| !is_header)
    }

    /// Returns whether `heading` may be a row of the table, and not its header or its title.
    fn may_be_row(&self, heading: &Line, layout: &Layout) -> bool {
        let cells = layout.separator.cells(&heading.text);
        let is_number =
            |index: usize| cells.get(index).is_some_and(|cell| starts_like_number(&cell.text));
        let is_as_wide =
            |line: &Line| filled(&layout.separator.cells(&line.text)) == filled(&cells);
        // If spaces are the separator, a title too may have numbers, or be as wide as the line above.
        let is_delimited = layout.has_header && layout.separator != Separator::Spaces;
        let is_like_row = (0..cells.len()).any(is_number)
            || self.headings.iter().nth_back(1).is_some_and(is_as_wide);
        let is_header =
            is_nameless_header(&heading.text) || cells.get(layout.field).is_some_and(is_own_name);
        (is_number(layout.field) || is_delimited && is_like_row) && !is_header
    }
}

/// Returns whether `line` has a word in the selected field, regardless of its other cells.
pub fn has_word_in_field(index: usize, line: &Line) -> bool {
    let separator = Separator::shown_by(&line.text);
    let border = usize::from(separator == Separator::Bar && starts_with_bar(&line.text));
    let cells = separator.cells(&line.text);
    let is_name = cells.iter().skip(border).nth(index).is_some_and(|cell| is_word(&cell.text));
    separator != Separator::Spaces && is_name && !has_list_syntax(&line.text)
}
