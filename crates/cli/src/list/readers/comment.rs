//! What follows a `#`. Mostly it is a remark, but spreadsheets start their errors that way too.

/// A spreadsheet fills a cell with hashes if its number does not fit. A longer row of them is
/// someone's decoration.
const HASHES_IN_A_CELL: std::ops::RangeInclusive<usize> = 3..=20;

/// The text after a `#`.
#[derive(Clone, Copy)]
pub struct Comment<'a>(pub &'a str);

impl<'a> Comment<'a> {
    /// The comment that takes all of `line`.
    pub fn whole(line: &'a str) -> Option<Comment<'a>> {
        line.trim_start().strip_prefix('#').map(Comment)
    }

    /// Whether no blank follows the `#`, so that the two may be one cell.
    pub fn is_glued(self) -> bool {
        self.0.starts_with(|first: char| !first.is_whitespace())
    }

    /// Whether it is a spreadsheet's error for certain, such as `#N/A`, `#WERT!` or `#¿NOMBRE?`.
    pub fn is_error(self) -> bool {
        self.is_in_capitals() && self.first_cell().contains(['/', '!', '?'])
    }

    /// Whether it is such an error, or may be one: `#NV`, `#YOK`, or `########`.
    pub fn may_be_error(self) -> bool {
        let cell = self.first_cell();
        let is_hashes = cell.chars().all(|character| character == '#');
        self.is_in_capitals() || is_hashes && HASHES_IN_A_CELL.contains(&(1 + cell.len()))
    }

    /// In every language, the name of an error is one word without small letters.
    fn is_in_capitals(self) -> bool {
        let cell = self.first_cell();
        cell.contains(char::is_alphabetic)
            && !cell.contains(char::is_lowercase)
            && !cell.contains(char::is_whitespace)
    }

    /// The text up to a separator other than a blank.
    fn first_cell(self) -> &'a str {
        self.0.split([',', ';', '\t', '|', ']']).next().unwrap_or_default().trim_end()
    }
}
