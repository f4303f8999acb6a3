//! Whether a line above the data is a *heading*: a title, or the header of a table.

use crate::list::readers::{Separator, has_list_syntax, is_missing_value, pattern};

/// Whether `line` is made of words. A title may hold numbers after its first word, as `Report 2026`
/// does. Between separators other than blanks, every cell must be a word.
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

/// Whether `line` is the header that a program gives to fields without names: `,0` from pandas, or
/// `[,1]` from R.
pub fn is_nameless_header(line: &str) -> bool {
    pattern!(r"^[,;\t]0\s*$|^(\s*\[,\d+\])+\s*$").is_match(line)
}

/// Whether `line` says by its end that it is a title, as `Columns to try:` and Octave's `x =` do.
pub fn is_plainly_title(line: &str) -> bool {
    // A spreadsheet pads a title with empty cells.
    line.trim_end_matches([',', ';', '\t', ' ']).ends_with([':', '='])
}

/// Whether `text` is a word, and not a number that is right, mistyped or missing.
pub fn is_word(text: &str) -> bool {
    let is_oeis_entry = pattern!(r"^A\d{6}\b").is_match(text);
    let is_mistyped = pattern!(r"^[OoIlSBeE]*\d[\dOoIlSB]*$").is_match(text);
    let is_fibonacci = pattern!(r"^[Ff] ?\(\s*[\d(]").is_match(text);
    let stands_for_number = is_mistyped || is_fibonacci || is_missing_value(text);

    let count = |kind: fn(char) -> bool| text.matches(kind).count();
    let is_mostly_letters = text.starts_with(char::is_alphabetic)
        && count(char::is_numeric) <= count(char::is_alphabetic);
    is_oeis_entry || is_mostly_letters && !stands_for_number
}
