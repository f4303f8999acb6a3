//! A table, or a list of lists, of which `--field` gives the field by its number.

use super::header::is_own_name;
use super::heading::{is_nameless_header, is_word};
use super::{Choice, Opening, gives_number};
use crate::list::lines::Line;
use crate::list::readers::{
    Comment, Items, Layout, Separator, Shape, filled, has_list_syntax, starts_like_number,
};
use crate::list::report::{ParseError, Warning};

impl Opening {
    /// The table that finds a number in `row`, if that is as wide as the heading. It may then start
    /// with a word, as `upper 5` does, or with a `#`.
    pub(super) fn row_under_heading(&self, index: usize, row: &Line) -> Option<Choice> {
        let layout = self.layout(index, row);
        let may_be_row =
            Comment::whole(&row.text).is_none() || layout.separator != Separator::Spaces;
        let is_row = layout.has_header && may_be_row && gives_number(&layout, row);
        is_row.then(|| self.by_index(index, row))
    }

    /// The reader whose first data is `row`.
    pub(super) fn by_index(&self, index: usize, row: &Line) -> Choice {
        let shape = Shape::Rows(index);
        let reads_as_list = || {
            matches!(Items::new(shape, &self.name).read(row), Ok(_) | Err(ParseError::NoField(_)))
        };
        if has_list_syntax(&row.text) && reads_as_list() {
            return self.choice(self.items(shape), 0, Some(row));
        }

        let layout = self.layout(index, row);
        let cells = layout.separator.cells(&row.text);
        let may_be_header = self.heading.is_none() && cells.iter().any(is_own_name);
        let skipped = self.heading.as_ref().filter(|heading| self.may_be_row(heading, &layout));
        let choice = self.table(layout, 0, Some(row));
        match skipped {
            Some(heading) => choice.doubting(heading, Some(Warning::Heading(heading.text.clone()))),
            None => {
                choice.doubting(row, may_be_header.then(|| Warning::HeaderAsRow(row.text.clone())))
            }
        }
    }

    /// The layout of a table that starts with `row`. The heading is its header if it is as wide.
    fn layout(&self, index: usize, row: &Line) -> Layout {
        let heading = self.heading.as_ref().map_or("", |heading| &heading.text);
        // Two cells tell the separator better than names do, which may hold blanks and commas.
        let shown = Separator::shown_by(&row.text);
        let separator =
            if shown.cells(&row.text).len() > 1 { shown } else { Separator::shown_by(heading) };
        let names = separator.cells(heading);
        let cells = separator.cells(&row.text);
        let has_header = names.len() == cells.len();
        let starts_with_numbers =
            cells.first().is_some_and(|first| starts_like_number(&first.text))
                || names.first().is_some_and(is_own_name);
        let model = if has_header { &names } else { &cells };
        Layout { has_header, starts_with_numbers, ..Layout::new(separator, index, model) }
    }

    /// Whether `heading` may be a row of the table, and not its header or its title.
    fn may_be_row(&self, heading: &Line, layout: &Layout) -> bool {
        let cells = layout.separator.cells(&heading.text);
        let is_number =
            |place: usize| cells.get(place).is_some_and(|cell| starts_like_number(&cell.text));
        let is_as_wide =
            |line: &Line| filled(&layout.separator.cells(&line.text)) == filled(&cells);
        // Between blanks, a title too may hold numbers, or be as wide as the line above it.
        let is_split = layout.has_header && layout.separator != Separator::Spaces;
        let is_like_row = (0..cells.len()).any(is_number)
            || self.earlier_heading.as_ref().is_some_and(is_as_wide);
        let is_header =
            is_nameless_header(&heading.text) || cells.get(layout.field).is_some_and(is_own_name);
        (is_number(layout.field) || is_split && is_like_row) && !is_header
    }
}

/// Whether `line` has a name in the wanted field, whatever its other cells hold.
pub fn has_word_in_field(index: usize, line: &Line) -> bool {
    let separator = Separator::shown_by(&line.text);
    let is_name = separator.cells(&line.text).get(index).is_some_and(|cell| is_word(&cell.text));
    separator != Separator::Spaces && is_name && !has_list_syntax(&line.text)
}
