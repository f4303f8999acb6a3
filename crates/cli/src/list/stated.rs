//! The formats that `--input-format` and `--delimiter` state.

use super::Reader;
use super::lines::{Line, Lines};
use super::options::Selection;
use super::patterns::{is_blank, is_title};
use super::problem::{Problem, Rejection};
use super::record::{Delimiter, Splitter};
use super::table::{Shape, Table, check_quotes, has_name_above_number};

/// Splits a line of `--input-format list`.
pub fn items(line: &Line) -> impl Iterator<Item = &str> {
    let text = if is_blank(&line.text) { "" } else { &line.text };
    let before_comment = text.split_once('#').map_or(text, |(before, _)| before);
    let is_separator = |c: char| c.is_whitespace() || c == ',' || c == ';';
    before_comment.split(is_separator).filter(|item| !item.is_empty())
}

pub fn list(lines: &mut Lines, selection: Selection) -> Result<Reader, Rejection> {
    if selection.has_header {
        lines.next_except(|line| items(line).next().is_none())?;
    }
    Ok(Reader::StatedList)
}

/// The first record is a header if it names the field, or has a word in that field.
pub fn table(
    lines: &mut Lines,
    selection: Selection,
    delimiter: char,
) -> Result<Reader, Rejection> {
    let is_empty = |line: &Line| is_blank(&line.text.replace(delimiter, ","));
    let Some(mut line) = lines.next_except(is_empty)? else { return Ok(Reader::StatedList) };
    let delimiter = Delimiter::Char(delimiter);
    let mut splitter = Splitter::new(delimiter);
    splitter.complete(&mut line, lines)?;
    let first = splitter.split(&line.text);

    let at_line = |problem: Problem| problem.at(line.number);
    check_quotes(&first, '"').map_err(at_line)?;
    let Selection { name, index, has_header } = selection;
    let (index, is_named) = match index {
        Some(index) => (index, false),
        None => match name.index_in(&first).map_err(at_line)? {
            Some(index) => (index, true),
            None if name.accepts_only_field(&first) => (1, true),
            None if first.len() == 1 && !name.is_given => (0, false),
            None => return Err(at_line(name.not_found([&line]))),
        },
    };
    let cell = first.get(index).ok_or_else(|| at_line(Problem::NoField(index)))?;

    let mut is_header = has_header || is_named || is_title(cell);
    // The field has no name, or its number is missing. The other fields may show which.
    if !is_header
        && is_title(&line.text)
        && let Some(next) = lines.next_except(is_empty)?
    {
        is_header = has_name_above_number(&first, &splitter.split(&next.text));
        lines.put_back([next]);
    }
    let table = Table::stated(Shape { delimiter, width: first.len(), index });
    lines.put_back((!is_header).then_some(line));
    Ok(table.into())
}
