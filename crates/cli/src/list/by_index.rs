//! Detects the table for `--field N`, which needs no header.

use super::lines::{Line, Lines};
use super::options::Selection;
use super::patterns::{is_comment, is_introduction, is_title, pattern};
use super::problem::{Fields, Problem, Rejection, fields_of};
use super::record::Delimiter;
use super::table::{Shape, Table, has_name_above_number};

/// `first` is the first line with a number, and `above` has the titles and comments before it.
pub fn table(
    lines: &mut Lines,
    selection: Selection,
    index: usize,
    above: &[Line],
    first: Line,
) -> Result<Table, Rejection> {
    let mut titles = above.iter().rev().filter(|line| !is_comment(&line.text));
    let (last, before_last) = (titles.next(), titles.next());
    let delimiter = delimiter_of(&first, last)?;
    let row = delimiter.split(&first.text);
    let shape = Shape { delimiter, width: row.width(), index, is_named: false };
    let is_as_wide = |line: &&Line| {
        shape.width > 1
            && !is_introduction(&line.text)
            && delimiter.split(&line.text).width() == shape.width
    };
    let header = last.filter(is_as_wide);

    // If the rows have words, a line of words above them may be a row whose number is missing.
    if let Some(header) = header
        && !selection.has_header
        && row.cells().any(is_title)
    {
        let has_several_names = |line: &Line| {
            delimiter.split(&line.text).cells().filter(|cell| is_title(cell)).count() > 1
        };
        let is_under_header = before_last.filter(is_as_wide).is_some_and(has_several_names);
        if is_under_header || !has_name_above_number(&delimiter.split(&header.text), &row) {
            return Err(Problem::HeaderOrRow(header.text.clone()).at(header.number));
        }
    }

    // A header may have numbers in other fields, as `column,2026` has.
    let has_header = selection.has_header || header.is_some();
    let name = row.get(index).filter(|cell| !has_header && is_title(cell));
    if name.is_some_and(|name| !name.eq_ignore_ascii_case(selection.name.text)) {
        return Err(Problem::HeaderOrRow(first.text).at(first.number));
    }
    let is_header = name.is_some();

    // The table rejects the comments that have the shape of a row.
    let may_be_row = |line: &&Line| {
        let is_below_titles = last.is_none_or(|last| line.number > last.number);
        // Between spaces, a `#` that stands alone cannot be part of a cell.
        let is_prose = delimiter == Delimiter::Spaces && line.text.trim_start().starts_with("# ");
        is_below_titles && (has_header || !is_prose)
    };
    lines.put_back(above.iter().filter(may_be_row).cloned().chain((!is_header).then_some(first)));
    // `--header` skips the first line, which may be a title above the real header.
    Ok(Table::detected(shape, header.is_some() || is_header))
}

/// Returns the fields that `--field N` chooses from, if `row` is the first row.
pub fn fields(row: &Line, above: Option<&Line>) -> Fields {
    // An error shows only the start of a row, which may be very long.
    let start = Line { number: row.number, text: row.text.chars().take(1000).collect() };
    let split = |delimiter: Delimiter| fields_of(&delimiter.split(&start.text));
    delimiter_of(&start, above).map(split).unwrap_or_default()
}

/// Returns the delimiter that `row` shares with the line `above`, or else its only delimiter.
fn delimiter_of(row: &Line, above: Option<&Line>) -> Result<Delimiter, Rejection> {
    let own = Delimiter::all_in(&row.text);
    let is_shared =
        |delimiter: &Delimiter| own.iter().any(|own| own.as_char() == delimiter.as_char());
    let shared = above.and_then(|line| Delimiter::all_in(&line.text).into_iter().find(is_shared));
    // In `1,000 1618` and `5,00;8`, the comma may be part of a number.
    let in_number = pattern!(r"\d(,\d{3} +|,\d+[;\t])\d|\d( +\d{1,3},\d{3}\b|[;\t]\d+,\d)");
    let is_doubtful =
        |delimiter| delimiter == Delimiter::Char(',') && in_number.is_match(&row.text);
    match (shared, &own[..]) {
        (Some(shared), _) if !is_doubtful(shared) => Ok(shared),
        (None, []) => Ok(Delimiter::Spaces),
        (None, &[only]) if !is_doubtful(only) => Ok(only),
        _ => Err(Problem::TwoDelimiters.at(row.number)),
    }
}
