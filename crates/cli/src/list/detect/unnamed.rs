//! Detects input in which nothing names the field: a table with one field, a pandas Series, or a
//! list.

use super::header::Header;
use super::heading::is_nameless_header;
use super::{Choice, Detector, gives_number};
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError};
use crate::list::readers::{
    Dialect, Items, Layout, Separator, Shape, has_list_syntax, has_r_prompt, is_r_list_label,
    is_series_footer, pattern,
};

impl Detector {
    /// Returns the table under a header that fits `row` and lacks the field's name. It is accepted
    /// if it has only one name, and rejected if it has more.
    pub(super) fn unnamed_table(&self, row: &Line) -> Result<Option<Choice>, ParseError> {
        let separator = Separator::shown_by(&row.text);
        let Some(header) = self.heading().and_then(|line| Header::new(line, separator)) else {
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
            return Ok(fit.map(|fit| self.table(fit.layout, Some(named.line), Some(row))));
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
            let possible_title =
                (!is_over_labels && !self.has_header).then(|| header.line.text.clone());
            Layout { possible_title, ..header.layout(place) }
        };
        Ok(Some(self.table(layout, Some(header.line), Some(row))))
    }

    /// Returns the format of a pandas Series or a list that starts with `first`. If `first` is
    /// ambiguous, this takes one of the `later` lines.
    pub(super) fn series_or_list(
        &self,
        first: &Line,
        later: &mut impl Iterator<Item = Line>,
    ) -> Choice {
        let continues_series = |second: Line| {
            let is_next_row =
                second.text.starts_with("1 ") && second.text.len() == first.text.len();
            is_next_row || is_series_footer(&second.text)
        };
        if may_start_series(first) && later.next().is_some_and(continues_series) {
            let cells = Separator::Spaces.cells(&first.text);
            let mut series =
                self.table(Layout::new(Separator::Spaces, 1, &cells), None, Some(first));
            series.preamble.series_label = Some(cells[0].text.clone());
            return series;
        }

        let is_one_name = |heading: &Line| Separator::Spaces.cells(&heading.text).len() == 1;
        let shape =
            if self.heading().is_some_and(is_one_name) { Shape::Column } else { Shape::Plain };
        let mut items = Items::new(shape, &self.name);
        let continues_r_list =
            |second: Line| has_r_prompt(&second.text) || second.text.starts_with("[[1]][[1]]");
        items.has_r_labels =
            is_r_list_label(&first.text) && later.next().is_some_and(continues_r_list);
        let mut choice = self.choice(Dialect::List(items), self.heading(), Some(first));
        if let Some(above) = self.overlooked(first).filter(|_| !self.has_header) {
            choice.warn(above, self.skipped(above, Ambiguity::Header));
        }
        choice
    }

    /// Returns a line above a list that may be data, or the header of a table.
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
        self.heading().filter(matters).or_else(|| self.comments.iter().find(is_header))
    }
}

/// Returns whether `line` is the label 0 and a value, spaced as pandas prints a Series.
fn may_start_series(line: &Line) -> bool {
    pattern!(r"^0 {4,}\S+\s*$").is_match(&line.text)
}
