//! A table whose header names the field.

use super::header::Header;
use super::{Choice, Field, Opening, gives_number};
use crate::list::lines::Line;
use crate::list::readers::{Comment, Shape};
use crate::list::report::ParseError;

impl Opening {
    /// Each way to read the heading, or else the last comment, as a header with the field's name.
    /// If the user has given the name, any comment will do.
    pub(super) fn headers(&self) -> impl Iterator<Item = Header<'_>> {
        let comments =
            self.comments.iter().rev().take(if self.is_asked() { usize::MAX } else { 1 });
        self.heading.iter().chain(comments).flat_map(|line| Header::naming(line, &self.name))
    }

    fn is_asked(&self) -> bool {
        matches!(self.field, Some(Field::Name(_)))
    }

    /// The first table under such a header that finds a number in `row`.
    pub(super) fn row_under_name(&self, row: &Line) -> Result<Option<Choice>, ParseError> {
        let is_comment = Comment::whole(&row.text).is_some();
        for header in self.headers() {
            // A comment is a row only where nothing else can follow.
            let takes_comments = header.is_binding() && !header.is_comment;
            if is_comment && !takes_comments {
                continue;
            }
            let Ok(place) = header.place(&self.name) else { continue };
            if let Some(fit) = header.fit(place, &row.text, self.is_asked())?
                && gives_number(&fit.layout, row)
            {
                let choice = self.table(fit.layout, header.line.number, Some(row));
                return Ok(Some(choice.doubting(row, fit.warning)));
            }
        }
        Ok(None)
    }

    /// The header that the next data must lie under, even if it then is refused.
    fn binding_header(&self) -> Option<Header<'_>> {
        let is_alone = |header: &Header| header.names.len() == 1 && !header.is_comment;
        self.headers().find(|header| header.is_binding() || is_alone(header) || self.is_asked())
    }

    pub(super) fn must_be_row(&self) -> bool {
        !matches!(self.field, Some(Field::Index(_))) && self.binding_header().is_some()
    }

    /// The reader under that header. Under a single name it is that of a list, which may have
    /// several numbers on a line.
    pub(super) fn by_name(&self, row: Option<&Line>) -> Result<Choice, ParseError> {
        let header =
            self.binding_header().ok_or_else(|| ParseError::NoHeader(self.name.clone()))?;
        let place = header.place(&self.name)?;
        let after = header.line.number;
        let text = row.map_or("", |row| &row.text);
        Ok(match header.fit(place, text, self.is_asked())? {
            Some(fit) => self.table(fit.layout, after, row),
            None if header.names.len() == 1 => self.choice(self.items(Shape::Column), after, row),
            None => self.table(header.layout(place), after, row),
        })
    }
}
