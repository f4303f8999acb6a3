//! The text after a `#`. It is usually a comment, but the error values of spreadsheets also start
//! with `#`.

/// A spreadsheet fills a cell with `#` characters if its number does not fit. A longer sequence is
/// a decoration.
const HASHES_IN_A_CELL: std::ops::RangeInclusive<usize> = 3..=20;

/// The text after a `#`.
#[derive(Clone, Copy)]
pub struct Comment<'a>(pub &'a str);

impl<'a> Comment<'a> {
    /// Returns the comment if it is all of `line`.
    pub fn whole(line: &'a str) -> Option<Comment<'a>> {
        line.trim_start().strip_prefix('#').map(Comment)
    }

    /// Returns whether no space follows the `#`, so that it may be part of a cell.
    pub fn is_glued(self) -> bool {
        self.0.starts_with(|first: char| !first.is_whitespace())
    }

    /// Returns whether this is certainly a spreadsheet error, such as `#N/A`, `#WERT!` or
    /// `#¿NOMBRE?`.
    pub fn is_error(self) -> bool {
        self.is_in_capitals() && self.first_cell().contains(['/', '!', '?'])
    }

    /// Returns whether this may be a spreadsheet error, such as `#NV`, `#YOK` or `########`.
    pub fn may_be_error(self) -> bool {
        let cell = self.first_cell();
        let is_hashes = cell.chars().all(|character| character == '#');
        self.is_in_capitals() || is_hashes && HASHES_IN_A_CELL.contains(&(1 + cell.len()))
    }

    /// In every language, the name of an error is one word without lower-case letters.
    fn is_in_capitals(self) -> bool {
        let cell = self.first_cell();
        cell.contains(char::is_alphabetic)
            && !cell.contains(char::is_lowercase)
            && !cell.contains(char::is_whitespace)
    }

    /// Returns the text up to a separator other than a space.
    fn first_cell(self) -> &'a str {
        self.0.split([',', ';', '\t', '|', ']']).next().unwrap_or_default().trim_end()
    }
}
