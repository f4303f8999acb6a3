//! Detects a table whose header names the field.

use super::header::Header;
use super::{Choice, Detector, Field, gives_number};
use crate::list::line::Line;
use crate::list::problem::ParseError;
use crate::list::readers::{Comment, Shape};

impl Detector {
    /// Returns each way to read the heading, or else a comment, as a header with the field's name.
    pub(super) fn headers(&self) -> impl Iterator<Item = Header<'_>> {
        self.heading_as_header().chain(self.comments_as_header())
    }

    fn heading_as_header(&self) -> impl Iterator<Item = Header<'_>> {
        self.heading().into_iter().flat_map(|line| Header::naming(line, &self.name))
    }

    /// A comment other than the last must be a certain header, unless `--field` gives the name.
    fn comments_as_header(&self) -> impl Iterator<Item = Header<'_>> {
        let is_named = matches!(self.field, Some(Field::Name(_)));
        let is_settled = self.has_header && self.heading().is_some();
        let comments = self.comments.iter().rev().filter(move |_| !is_settled);
        comments.enumerate().flat_map(move |(index, line)| {
            let is_eligible = move |header: &Header| index == 0 || is_named || header.is_certain();
            Header::naming(line, &self.name).filter(is_eligible)
        })
    }

    /// Returns whether the options state that there is a header.
    fn is_asked(&self) -> bool {
        self.has_header || matches!(self.field, Some(Field::Name(_)))
    }

    /// Returns the first table under such a header that has a number in `row`.
    pub(super) fn row_under_name(&self, row: &Line) -> Result<Option<Choice>, ParseError> {
        // A comment is a row only under a header that must be followed by a row.
        let is_comment = Comment::whole(&row.text).is_some();
        let comments = (!is_comment).then(|| self.comments_as_header()).into_iter().flatten();
        let headings = self.heading_as_header().filter(|header| !is_comment || header.is_binding());
        for header in headings.chain(comments) {
            let Ok(place) = header.place(&self.name) else { continue };
            if let Some(fit) = header.fit(place, &row.text, self.is_asked())?
                && gives_number(&fit.layout, row)
            {
                let mut choice = self.table(fit.layout, Some(header.line), Some(row));
                choice.preamble.warnings.extend(fit.warning.map(|warning| (row.number, warning)));
                return Ok(Some(choice));
            }
        }
        Ok(None)
    }

    /// Returns the header that `row` must belong to, even if `row` is then rejected.
    fn binding_header(&self, row: Option<&Line>) -> Option<Header<'_>> {
        let is_alone = |header: &Header| header.names.len() == 1 && !header.is_comment;
        let is_as_wide = |header: &Header| {
            let width = row.map_or(0, |row| header.separator.cells(&row.text).len());
            width > 1 && width == header.names.len() && header.is_certain()
        };
        let is_binding =
            |header: &Header| header.is_binding() || is_alone(header) || is_as_wide(header);
        self.headers().find(|header| self.is_asked() || is_binding(header))
    }

    pub(super) fn must_be_row(&self, row: Option<&Line>) -> bool {
        !matches!(self.field, Some(Field::Index(_))) && self.binding_header(row).is_some()
    }

    /// Returns the format under the binding header. Under a single name it is a list, which may
    /// have several numbers on a line.
    pub(super) fn by_name(&self, row: Option<&Line>) -> Result<Choice, ParseError> {
        let header =
            self.binding_header(row).ok_or_else(|| ParseError::NoHeader(self.name.clone()))?;
        let place = header.place(&self.name)?;
        let line = Some(header.line);
        let text = row.map_or("", |row| &row.text);
        Ok(match header.fit(place, text, self.is_asked())? {
            Some(fit) => self.table(fit.layout, line, row),
            None if header.names.len() == 1 => {
                let mut list = self.choice(self.items(Shape::Column), line, row);
                list.preamble.names_list = true;
                list
            }
            None => self.table(header.layout(place), line, row),
        })
    }
}
