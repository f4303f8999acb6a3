//! Recognises a *heading*: a title or a table header above the data.

use crate::list::readers::{Separator, has_list_syntax, is_word, pattern};

/// Returns whether `line` consists of words. A title may have numbers after its first word, as
/// `Report 2026` does. If the separator is not a space, every cell must be a word.
pub fn is_in_words(line: &str) -> bool {
    let separator = Separator::shown_by(line);
    let cells = separator.cells(line);
    let mut names =
        cells.iter().map(|cell| &cell.text[..]).filter(|&name| !matches!(name, "" | "#"));
    let starts_with_word = names.next().is_some_and(is_word);
    let is_text = !line.contains(['\x1b', '\0']);
    let all_are_words = separator == Separator::Spaces || names.all(is_word);
    starts_with_word && all_are_words && is_text && !has_list_syntax(line)
}

/// Returns whether `line` is the header that a program writes for unnamed fields: `,0` from pandas,
/// or `[,1]` from R.
pub fn is_nameless_header(line: &str) -> bool {
    pattern!(r"^[,;\t]0\s*$|^(\s*\[,\d+\])+\s*$").is_match(line)
}

/// Returns whether the end of `line` shows that it is a title, as in `Columns to try:` and Octave's
/// `x =`.
pub fn is_plainly_title(line: &str) -> bool {
    // A spreadsheet pads a title with empty cells.
    line.trim_end_matches([',', ';', '\t', ' ']).ends_with([':', '='])
}
