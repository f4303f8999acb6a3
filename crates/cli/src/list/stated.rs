//! The formats that `--input-format` and `--delimiter` state.

use super::Reader;
use super::cells::Cells;
use super::lines::{Line, Lines};
use super::options::Selection;
use super::patterns::{before_comment, is_blank, is_title, pattern};
use super::problem::{Problem, Rejection, Result, fields_of};
use super::record::{Delimiter, Splitter};
use super::table::{Shape, Table, complete_record, has_name_above_number};

pub fn list(lines: &mut Lines, selection: Selection) -> Result<Reader, Rejection> {
    if selection.has_header {
        lines.next_except(|line| items(data_of(&line.text)).next().is_none())?;
    }
    Ok(Reader::StatedList)
}

/// Reads a line of `--input-format list`.
pub fn read_list(line: &str, cells: &mut Cells) -> Result {
    let data = data_of(line);
    // Errors suggest this format, so it must not split what is otherwise read as one number, such
    // as `1,000`, `5,00` or `2,5E+03`. The first condition only saves time.
    let one_number = pattern!(r"\b[1-9]\d{0,2}[, ](0\d\d)\b|\d,(00+\b|\d+E\+\d+)");
    if data.as_bytes().windows(2).any(|pair| matches!(pair, b",0" | b" 0" | b"E+"))
        && let Some(parts) = one_number.captures(data)
        && let Some(part) = parts.get(1).or(parts.get(2))
    {
        return Err(Problem::PartOfNumber(part.as_str().to_owned()));
    }
    items(data).try_for_each(|item| cells.push(item))
}

fn data_of(line: &str) -> &str {
    if is_blank(line) { "" } else { before_comment(line) }
}

fn items(data: &str) -> impl Iterator<Item = &str> {
    data.split(|c: char| c.is_whitespace() || c == ',' || c == ';').filter(|item| !item.is_empty())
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
    let first = complete_record(&mut splitter, &mut line, lines)?;

    let at_line = |problem: Problem| problem.at(line.number);
    if let Some(cell) = first.malformed().next() {
        return Err(at_line(Problem::MalformedQuote(cell.to_owned())));
    }
    let Selection { name, index, has_header } = selection;
    let (index, is_named) = match index {
        Some(index) => (index, false),
        None => match name.index_in(&first).map_err(at_line)? {
            Some(index) => (index, true),
            None if name.accepts_only_field(&first) => (1, true),
            None if first.width() == 1 && !name.is_given => (0, false),
            None => return Err(at_line(name.not_found(&[line.clone()], fields_of(&first)))),
        },
    };
    let cell = first.get(index).ok_or_else(|| at_line(Problem::NoField(index)))?;

    let mut is_header = has_header || is_named || is_title(cell);
    // pandas starts an unnamed vector or frame with the header `,0`.
    if !is_header && first.starts_empty() && first.get(1) == Some("0") {
        return Err(at_line(Problem::HeaderOrRow(line.text.clone())));
    }
    // The field has no name, or its number is missing. The other fields may show which.
    if !is_header
        && is_title(&line.text)
        && let Some(next) = lines.next_except(is_empty)?
    {
        is_header = has_name_above_number(&first, &splitter.split(&next.text));
        lines.put_back([next]);
    }
    let table = Table::stated(Shape { delimiter, width: first.width(), index, is_named });
    lines.put_back((!is_header).then_some(line));
    Ok(Reader::Table(table))
}
