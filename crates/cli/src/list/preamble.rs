//! The titles and the header above the data, and the dialect that they settle.

use super::cells::{Separator, end_of, filled};
use super::found::{Doubt, Found};
use super::patterns::{JSON_OBJECT, NUMBER_IN_LETTERS, OEIS_NAME, SYNTAX};
use super::table::{Field, Table};
use super::{Dialect, Reading};
use crate::error::quoted;

#[derive(Default)]
pub struct Preamble<'a> {
    field: Option<&'a Field>,
    /// The name that a header may give the field.
    name: &'a str,
    /// The last title or header, if not empty.
    heading: String,
    /// The last comment, which is how NumPy writes a header.
    pub comment: Option<String>,
    /// Whether a rule is drawn, so that more rules and a count of rows may follow the data.
    pub has_rule: bool,
}

impl<'a> Preamble<'a> {
    pub fn new(field: Option<&'a Field>, usual: &'a str) -> Preamble<'a> {
        let name = if let Some(Field::Name(name)) = field { name } else { usual };
        Preamble { field, name, ..Preamble::default() }
    }

    /// The dialect, if `line` is the first data.
    pub fn settle(
        &mut self,
        line: &str,
        is_cut: bool,
        found: &mut Found,
    ) -> Reading<Option<Dialect>> {
        if JSON_OBJECT.is_match(line) {
            return Err(format!("JSON objects are not read; pass them through jq .{}", self.name));
        } else if !is_cut && is_heading(line) && !self.is_row(line) {
            // Excel's line that names the separator is no header.
            self.heading = if line.starts_with("sep=") { "" } else { line }.to_owned();
            return Ok(None);
        }
        let table = self.table(line, found)?;
        let skipped = table.as_ref().map_or(Ok(&*self.heading), |it| it.cell(&self.heading));
        let is_like_data =
            |it: &str| if table.is_some() { is_number(it) } else { it.contains(char::is_numeric) };
        if skipped.is_ok_and(is_like_data) && !PANDAS_HEADERS.contains(&&*self.heading) {
            found.doubt(Doubt::Skipped, &self.heading, "skipped as a header");
        }
        Ok(Some(table.map_or_else(|| Dialect::List(Default::default()), Dialect::Table)))
    }

    /// The input has ended without data.
    pub fn end(&self, found: &mut Found) {
        if !self.heading.is_empty() {
            found.doubt(Doubt::Skipped, &self.heading, "skipped as a header; no number follows");
        }
    }

    /// Where `cells` have the field's name.
    fn places(&self, cells: &[&str]) -> Vec<usize> {
        (0..cells.len()).filter(|&it| cells[it].to_lowercase() == self.name).collect()
    }

    /// Whether `line`, although it starts with a word, is a row under the heading.
    fn is_row(&self, line: &str) -> bool {
        let separator = Separator::of(&self.heading);
        let (names, cells) = (separator.cells(&self.heading), separator.cells(line));
        if let Some(&Field::Index(index)) = self.field {
            return names.len() == cells.len() && cells.get(index).is_some_and(|it| is_number(it));
        }
        // A sentence may hold the name too. It is a header only above a number.
        let may_be_title = separator == Separator::BLANK && names.len() > 1;
        let fits = cells.iter().any(|it| is_number(it)) && cells.len().abs_diff(names.len()) <= 1;
        let is_header = !self.places(&Separator::of(line).cells(line)).is_empty();
        !self.places(&names).is_empty() && (!may_be_title || fits) && !is_header
    }

    /// The table that starts with `line`, or `None` for a list.
    fn table(&self, line: &str, found: &mut Found) -> Reading<Option<Table>> {
        // The data tells the separator better than names do, which may hold blanks and commas.
        let (separator, name) = (Separator::of(line), quoted(self.name));
        let (names, width) = (separator.cells(&self.heading), separator.cells(line).len());
        let model = Some(&names[..]).filter(|it| !self.heading.is_empty() && it.len() == width);
        if let Some(&Field::Index(index)) = self.field {
            return Ok(Some(Table::new(separator, index, model)));
        }
        let comment = self.comment.as_deref().filter(|it| separator.cells(it).len() == width);
        for header in [&*self.heading].into_iter().chain(comment) {
            for separator in [separator, Separator::of(header)] {
                match self.places(&separator.cells(header))[..] {
                    [] => {}
                    [index] => return self.under([header, line], separator, index, found),
                    _ => return Err(format!("the header names {name} twice; use --field N")),
                }
            }
        }
        let (header, named) = (quoted(&self.heading), |&it: &usize| !names[it].is_empty());
        match (self.field, &Vec::from_iter((0..names.len()).filter(named))[..]) {
            (Some(_), _) => Err(format!("no header names the field {name}; use --field N")),
            _ if model.is_none() || width == 1 || SYNTAX.is_match(line) => Ok(None),
            (_, &[only]) => Ok(Some(Table::new(separator, only, model))),
            _ => Err(format!("the header {header} has no field {name}; pick one with --field")),
        }
    }

    /// The same under a header that has the field's name at `index`. pandas and R print a label
    /// before each row, and no name above it.
    fn under(
        &self,
        [header, line]: [&str; 2],
        by: Separator,
        index: usize,
        found: &mut Found,
    ) -> Reading<Option<Table>> {
        let (names, cells, has_blanks) = (by.cells(header), by.cells(line), by == Separator::BLANK);
        let is_outside = has_blanks && header.starts_with(&" ".repeat(end_of(cells[0], line)));
        let shows_label = is_outside || line.trim_start().starts_with('"');
        let has_one_more = filled(&cells) == filled(&names) + 1 && cells.len() > names.len();
        let has_label = has_one_more && (shows_label || has_blanks || by == Separator::TAB);
        let is_aligned = line.trim_end().len() == header.trim_end().len();

        let is_sentence = has_blanks && cells.len() == 1 && self.field.is_none();
        if is_sentence || names.len() == 1 && !(has_label && (shows_label || self.field.is_some()))
        {
            Ok(None)
        } else if has_label {
            if !shows_label && !["0", "1"].contains(&cells[0]) {
                found.doubt(Doubt::Divided, cells[0], "read as a label; else use --field N");
            }
            Ok(Some(Table::new(by, index + 1, Some(&cells))))
        } else if is_outside && (is_aligned || cells[0] == "0") {
            // Some name holds a blank. But each ends where its cells do.
            let place =
                cells.iter().position(|it| end_of(it, line) == end_of(names[index], header));
            let index = place.filter(|_| is_aligned).ok_or("the names are askew; use --field N")?;
            Ok(Some(Table::new(by, index, Some(&cells))))
        } else {
            Ok(Some(Table::new(by, index, Some(&names))))
        }
    }
}

/// pandas leaves the first name empty, and calls a field without a name 0.
const PANDAS_HEADERS: [&str; 3] = [",0", ";0", "\t0"];

/// Whether `line` looks like a title, which may hold numbers, or a header, which may not.
fn is_heading(line: &str) -> bool {
    let bare = SYNTAX.replace_all(line, " ");
    let separator = Separator::of(&bare);
    let mut cells = separator.cells(&bare).into_iter().filter(|it| !it.is_empty());
    let is_wordy =
        cells.next().is_some_and(is_word) && (separator == Separator::BLANK || cells.all(is_word));
    is_wordy && !line.contains(['\x1b', '\0']) || PANDAS_HEADERS.contains(&line)
}

/// Whether `text` is a word, and not a number that is right, mistyped or missing.
fn is_word(text: &str) -> bool {
    let digits = text.matches(char::is_numeric).count();
    let is_numeric =
        digits > text.matches(char::is_alphabetic).count() || NUMBER_IN_LETTERS.is_match(text);
    OEIS_NAME.is_match(text) || text.starts_with(char::is_alphabetic) && !is_numeric
}

fn is_number(text: &str) -> bool {
    text.starts_with(char::is_numeric)
}
