//! Finds a field by its name, in a line that may be a header.

use super::lines::Line;
use super::patterns::{UNDECODED, has_words, is_comment, is_introduction, is_title};
use super::problem::{Fields, Problem, Result, fields_of};
use super::record::{Delimiter, Record};
use super::table::Shape;

/// The name of the field to read, in lower case.
#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    /// Whether the name comes from `--field`, and is not the command's default.
    pub is_given: bool,
}

impl Name<'_> {
    pub fn occurs_in(self, line: &str) -> bool {
        line.to_lowercase().contains(self.text)
    }

    /// Returns the index of the field among the `names` of a header.
    pub fn index_in(self, names: &Record) -> Result<Option<usize>> {
        let is_match = |name: &str| name.to_lowercase() == self.text;
        if names.cells().filter(|name| is_match(name)).count() > 1 {
            return Err(Problem::NamedTwice(self.text.to_owned(), fields_of(names)));
        }
        Ok(names.cells().position(is_match))
    }

    /// Returns why none of `lines` names the field. `fields` are those of the first row.
    pub fn not_found(self, lines: &[Line], fields: Fields) -> Problem {
        if !self.text.is_ascii() && lines.iter().any(|line| line.text.contains(UNDECODED)) {
            return Problem::NotUtf8;
        }
        Problem::NoHeader(self.text.to_owned(), fields)
    }

    /// Returns whether `names` has one field of any name after unnamed row labels, as pandas and R
    /// save a vector. pandas names that field `0` by default.
    pub fn accepts_only_field(self, names: &Record) -> bool {
        let has_name = names.get(1).is_some_and(|name| is_title(name) || name == "0");
        !self.is_given && names.width() == 2 && names.starts_empty() && has_name
    }

    /// Returns the shape of the table, if `line` is a header that names the field and `row` is its
    /// first row. `is_stated` is `--header`.
    pub fn shape(self, line: &str, row: &str, is_stated: bool) -> Result<Option<Shape>> {
        let shape = match self.delimited_shape(line, row)? {
            None => self.shape_with_spaces(line, row)?,
            delimited => delimited,
        };
        let is_chosen = self.is_given || is_stated;
        if !is_chosen && shape.is_some_and(|shape| may_be_title(line, row, shape)) {
            return Err(Problem::TitleOrHeader(line.trim().to_owned()));
        }
        Ok(shape)
    }

    fn delimited_shape(self, line: &str, row: &str) -> Result<Option<Shape>> {
        let header = without_hash(line);
        for delimiter in Delimiter::all_in(header) {
            let (names, cells) = (delimiter.split(header), delimiter.split(row));
            let is_trailing_space =
                [header, row].iter().all(|text| !text.trim_end().contains(delimiter.as_char()));
            let may_be_prose = is_comment(line) || is_introduction(line);
            if is_trailing_space || may_be_prose && names.width() != cells.width() {
                continue;
            }
            // Without labels, `,0` is a row with an empty cell.
            let has_labels = is_title(header) || !cells.starts_empty();
            let index = match self.index_in(&names)? {
                Some(index) => index,
                None if has_labels && self.accepts_only_field(&names) => 1,
                None => continue,
            };
            return Ok(Some(Shape { delimiter, width: names.width(), index, is_named: true }));
        }
        Ok(None)
    }

    fn shape_with_spaces(self, line: &str, row: &str) -> Result<Option<Shape>> {
        if !self.occurs_in(line) || is_introduction(line) {
            return Ok(None);
        }
        let delimiter = Delimiter::Spaces;
        let names = delimiter.split(without_hash(line));
        let width = names.width();
        // A single name heads a list. Several names may be indented above row labels without one.
        let is_indented = line.starts_with(char::is_whitespace);
        if width > 1 && (is_indented || width != delimiter.split(row).width()) {
            return Ok(None);
        }
        Ok(self.index_in(&names)?.map(|index| Shape { delimiter, width, index, is_named: true }))
    }
}

/// Removes the `#` of a header that is a comment, as NumPy saves it.
fn without_hash(line: &str) -> &str {
    if is_comment(line) { line.trim_start().trim_start_matches('#') } else { line }
}

/// Returns whether a header may be a title above a list, as `Queens by column` may be above
/// `5 20 9`, and `Column, in order:` above `5, 20`.
fn may_be_title(line: &str, row: &str, shape: Shape) -> bool {
    if shape.delimiter != Delimiter::Spaces {
        return is_introduction(line) && line.contains(&format!("{} ", shape.delimiter.as_char()));
    }
    let header = without_hash(line);
    let is_formatted = header.contains("  ") || header.contains('"');
    let is_ours = |name: &str| ["column", "row"].contains(&name.to_lowercase().as_str());
    !is_formatted && !header.split_whitespace().all(is_ours) && !has_words(row)
}
