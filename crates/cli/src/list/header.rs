//! Finds a field by its name, in a line that may be a header.

use super::lines::Line;
use super::patterns::{UNDECODED, has_words, is_comment, is_introduction, is_title, pattern};
use super::problem::Problem;
use super::record::{Delimiter, unquoted};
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
    pub fn index_in(self, names: &[&str]) -> Result<Option<usize>, Problem> {
        let is_match =
            |name: &str| unquoted(name).replace("\"\"", "\"").to_lowercase() == self.text;
        let mut found = (0..names.len()).filter(|&index| is_match(names[index]));
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(Problem::NamedTwice(self.text.to_owned())),
            (index, None) => Ok(index),
        }
    }

    /// Returns why none of `lines` names the field.
    pub fn not_found<'a>(self, lines: impl IntoIterator<Item = &'a Line>) -> Problem {
        if !self.text.is_ascii() && lines.into_iter().any(|line| line.text.contains(UNDECODED)) {
            return Problem::NotUtf8;
        }
        Problem::NoHeader(self.text.to_owned())
    }

    /// Returns whether `names` has one field of any name after unnamed row labels, as pandas and R
    /// save a vector. pandas names that field `0` by default.
    pub fn accepts_only_field(self, names: &[&str]) -> bool {
        let &[labels, name] = names else { return false };
        !self.is_given && unquoted(labels).is_empty() && (is_title(name) || name == "0")
    }

    /// Returns the shape of the table, if `line` is a header that names the field and `row` is its
    /// first row. `is_stated` is `--header`.
    pub fn shape(self, line: &str, row: &str, is_stated: bool) -> Result<Option<Shape>, Problem> {
        if is_introduction(line) {
            return Ok(None);
        }
        // NumPy writes a header as a comment.
        let is_comment = is_comment(line);
        let header = if is_comment { line.trim_start().trim_start_matches('#') } else { line };
        for delimiter in Delimiter::all_in(header) {
            let (names, cells) = (delimiter.split(header), delimiter.split(row));
            let is_trailing_space =
                [header, row].iter().all(|text| !text.trim_end().contains(delimiter.as_char()));
            if is_trailing_space || is_comment && names.len() != cells.len() {
                continue;
            }
            let index = match self.index_in(&names)? {
                Some(index) => index,
                // Without labels, `,0` is a row with an empty cell.
                None if self.accepts_only_field(&names)
                    && (is_title(header) || !cells[0].is_empty()) =>
                {
                    1
                }
                None if is_stated
                    && !self.is_given
                    && names[1..].iter().all(|name| name.is_empty()) =>
                {
                    0
                }
                None => continue,
            };
            return Ok(Some(Shape { delimiter, width: names.len(), index }));
        }
        if !self.occurs_in(header) {
            return Ok(None);
        }
        let shape =
            self.shape_with_spaces(header, row, !is_comment && has_unnamed_labels(header, row))?;
        let is_chosen = self.is_given || is_stated;
        if shape.is_some_and(|shape| shape.width > 1) && !is_chosen && may_be_title(header, row) {
            return Err(Problem::TitleOrHeader(line.trim().to_owned()));
        }
        Ok(shape)
    }

    fn shape_with_spaces(
        self,
        header: &str,
        row: &str,
        has_labels: bool,
    ) -> Result<Option<Shape>, Problem> {
        let delimiter = Delimiter::Spaces;
        let labels = usize::from(has_labels);
        let mut names = delimiter.split(header);
        // A single name heads a list, whose lines may have any number of items.
        let width = if labels + names.len() == 1 { 1 } else { delimiter.split(row).len() };
        if labels + names.len() != width {
            // In an aligned table, a name may contain single spaces.
            names = header.split("  ").map(str::trim).filter(|name| !name.is_empty()).collect();
        }
        if labels + names.len() != width {
            return Ok(None);
        }
        Ok(self.index_in(&names)?.map(|index| Shape { delimiter, width, index: labels + index }))
    }
}

/// Returns whether the first cell of `row` is a label with no name above it, as pandas and R print.
fn has_unnamed_labels(header: &str, row: &str) -> bool {
    let [names, cells] = [header, row].map(|text| Delimiter::Spaces.split(text));
    let indentation = |line: &str| line.len() - line.trim_start().len();
    let is_left_of_names = indentation(row) + cells[0].len() <= indentation(header);
    let is_quoted = unquoted(names[0]) != names[0] && unquoted(cells[0]) != cells[0];
    cells.len() > 1 && is_left_of_names || is_quoted && cells.len() == names.len() + 1
}

/// Returns whether a `header` that is split at spaces may be a title above a list, as in
/// `Queens by column⏎5 20 1000`.
fn may_be_title(header: &str, row: &str) -> bool {
    let is_formatted = header.contains("  ") || header.contains('"');
    let has_only_our_names = pattern!(r"(?i)^(\s*(column|row))+\s*$").is_match(header);
    !is_formatted && !has_only_our_names && !has_words(row)
}
