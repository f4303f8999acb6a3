//! Input in which nothing names the field: a table that has only one, a pandas Series, or a list.

use super::header::Header;
use super::heading::is_nameless_header;
use super::{Choice, Opening, gives_number};
use crate::list::lines::Line;
use crate::list::readers::{
    Frame, Layout, Separator, Shape, has_list_syntax, is_series_footer, pattern,
};
use crate::list::report::{ParseError, Warning};

impl Opening {
    /// The table under a header that fits `row` and lacks the field's name. It is read if it has
    /// only one name, and refused if it has more.
    pub(super) fn unnamed_table(&self, row: &Line) -> Result<Option<Choice>, ParseError> {
        let separator = Separator::shown_by(&row.text);
        let Some(header) = self.heading.as_ref().and_then(|line| Header::new(line, separator))
        else {
            return Ok(None);
        };
        let cells = separator.cells(&row.text);
        if cells.len() < 2 || header.names.is_empty() {
            return Ok(None);
        }
        let last_name = header.names.len() - 1;
        let has_labels =
            header.is_indented_past(&cells[0]) && header.aligned_cell(last_name, &cells).is_some();
        let is_as_wide = header.names.len() == cells.len() && !has_list_syntax(&row.text);
        if !has_labels && !is_as_wide {
            return Ok(None);
        }
        if let Some(named) = self.headers().find(|named| !named.is_comment) {
            // The header has the name, and the row has no number under it.
            let place = named.place(&self.name)?;
            let fit = named.fit(place, &row.text, false)?;
            return Ok(fit.map(|fit| self.table(fit.layout, 0, Some(row))));
        }

        let Some(place) = header.only_place() else {
            let header = header.line.text.clone();
            return Err(ParseError::FieldNotInHeader { header, name: self.name.clone() });
        };
        let layout = if has_labels {
            Layout::new(separator, cells.len() - 1, &cells)
        } else {
            // pandas and R leave just the first name empty. A spreadsheet pads a title with more.
            let is_over_labels = place == 1 && header.names.len() == 2;
            let possible_title = (!is_over_labels).then(|| header.line.text.clone());
            Layout { possible_title, ..header.layout(place) }
        };
        Ok(Some(self.table(layout, 0, Some(row))))
    }

    /// The choice for a `first` line that may start a pandas Series, given the `second`.
    pub(super) fn series_or_list(&self, first: &Line, second: Option<&Line>) -> Choice {
        let continues_series = |second: &Line| {
            let is_next_row =
                second.text.starts_with("1 ") && second.text.len() == first.text.len();
            is_next_row || is_series_footer(&second.text)
        };
        let mut choice = if second.is_some_and(continues_series) {
            let cells = Separator::Spaces.cells(&first.text);
            let mut series = self.table(Layout::new(Separator::Spaces, 1, &cells), 0, Some(first));
            series.reader.frame = Frame::of_series(&cells[0].text);
            series
        } else {
            self.list(first)
        };
        choice.waiting.extend(second.cloned());
        choice
    }

    /// The list whose first data is `line`.
    pub(super) fn list(&self, line: &Line) -> Choice {
        let is_one_name = |heading: &Line| Separator::Spaces.cells(&heading.text).len() == 1;
        let is_column = self.heading.as_ref().is_some_and(is_one_name);
        let shape = if is_column { Shape::Column } else { Shape::Plain };
        let choice = self.choice(self.items(shape), 0, Some(line));
        match self.overlooked(line) {
            Some(above) => choice.doubting(above, Some(Warning::Heading(above.text.clone()))),
            None => choice,
        }
    }

    /// A line above a list that may have been meant as data, or as the header of a table.
    fn overlooked(&self, first: &Line) -> Option<&Line> {
        let matters = |heading: &&Line| {
            let has_digits =
                heading.text.contains(char::is_numeric) && !is_nameless_header(&heading.text);
            has_digits || Header::naming(heading, &self.name).next().is_some()
        };
        let is_header = |comment: &&Line| {
            Header::naming(comment, &self.name).any(|header| {
                let layout = header.place(&self.name).map(|place| header.layout(place));
                let reads_first = layout.is_ok_and(|layout| gives_number(&layout, first));
                header.names.len() > 1 && (header.is_certain() || reads_first)
            })
        };
        self.heading.as_ref().filter(matters).or_else(|| self.comments.iter().find(is_header))
    }
}

/// Whether `line` is the label 0 and a value, as far apart as pandas prints those of a Series.
pub fn may_start_series(line: &Line) -> bool {
    pattern!(r"^0 {4,}\S+\s*$").is_match(&line.text)
}
