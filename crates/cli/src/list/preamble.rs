//! The titles and the header above the data, and the dialect that they settle.

use super::cells::{Separator, end_of, filled, uncommented};
use super::found::{Doubt, Found};
use super::patterns::{JSON_OBJECT, NUMBER_IN_LETTERS, OEIS_NAME, PANDAS_HEADER, SYNTAX};
use super::table::{Field, Table};
use super::{Dialect, Reading};
use crate::error::quoted;

#[derive(Default)]
pub struct Preamble {
    field: Option<Field>,
    /// The name that a header may give the field.
    name: String,
    /// The last title or header, if not empty.
    pub heading: String,
    /// The last comment, which is how NumPy writes a header.
    pub comment: Option<String>,
    /// Whether a rule is drawn, so that more rules and a count of rows may follow the data.
    pub has_rule: bool,
}

impl Preamble {
    pub fn new(field: Option<Field>, usual: &str) -> Preamble {
        let name = if let Some(Field::Name(name)) = &field { name } else { usual }.to_owned();
        Preamble { field, name, ..Preamble::default() }
    }

    /// Whether `line` is a title or a header, and not yet data.
    pub fn takes(&mut self, line: &str) -> bool {
        let line = uncommented(line);
        let is_taken = is_heading(line) && !self.is_row(line) && !JSON_OBJECT.is_match(line);
        if is_taken {
            // Excel's line that names the separator is no header.
            self.heading = if line.starts_with("sep=") { "" } else { line }.to_owned();
        }
        is_taken
    }

    /// The dialect whose first data is `line`.
    pub fn settle(&self, line: &str, found: &mut Found) -> Reading<Dialect> {
        if JSON_OBJECT.is_match(uncommented(line)) {
            return Err(format!("JSON objects are not read; pass them through jq .{}", self.name));
        }
        let dialect = self.dialect(uncommented(line), found)?;
        let words = Separator::BLANK.cells(&self.heading);
        let may_be_header = words.len() > 1 && !self.places(&words).is_empty();
        let may_matter = match &dialect {
            Dialect::Table(table) => table.cell(&self.heading).is_ok_and(is_number),
            Dialect::List(_) => may_be_header || self.heading.contains(char::is_numeric),
        };
        if may_matter && !PANDAS_HEADER.is_match(&self.heading) {
            found.doubt(Doubt::Skipped, &self.heading, "skipped as a header");
        }
        Ok(dialect)
    }

    /// Where `cells` have the field's name.
    fn places(&self, cells: &[&str]) -> Vec<usize> {
        (0..cells.len()).filter(|&it| cells[it].to_lowercase() == self.name).collect()
    }

    /// Whether `line`, although it starts with a word, is a row under the heading.
    fn is_row(&self, line: &str) -> bool {
        let separator = Separator::of(&self.heading);
        let (names, cells) = (separator.cells(&self.heading), separator.cells(line));
        if let Some(Field::Index(index)) = self.field {
            return names.len() == cells.len() && cells.get(index).is_some_and(|it| is_number(it));
        }
        // A sentence may hold the name too. It is a header only above a number.
        let may_be_title = separator == Separator::BLANK && names.len() > 1;
        let fits = cells.iter().any(|it| is_number(it)) && cells.len().abs_diff(names.len()) <= 1;
        let is_header = !self.places(&Separator::of(line).cells(line)).is_empty();
        !self.places(&names).is_empty() && (!may_be_title || fits) && !is_header
    }

    fn dialect(&self, line: &str, found: &mut Found) -> Reading<Dialect> {
        // Two cells tell the separator better than names do, which may hold blanks and commas.
        let shown = if Separator::of(line).cells(line).len() > 1 { line } else { &self.heading };
        let (separator, name) = (Separator::of(shown), quoted(&self.name));
        let (names, width) = (separator.cells(&self.heading), separator.cells(line).len());
        let model = Some(&names[..]).filter(|it| !self.heading.is_empty() && it.len() == width);
        if let Some(Field::Index(index)) = self.field {
            return Ok(Dialect::Table(Table::new(separator, index, model)));
        }
        let comment = self.comment.iter().filter(|it| separator.cells(it).len() == width);
        let headers = [&self.heading].into_iter().chain(comment);
        let mut ways = headers.flat_map(|it| [(it, separator), (it, Separator::of(it))]);
        if let Some((header, by)) = ways.find(|(it, by)| !self.places(&by.cells(it)).is_empty()) {
            return self.under(header, line, by, found);
        }
        let (header, named) = (quoted(&self.heading), |&it: &usize| !names[it].is_empty());
        let is_list = model.is_none() || width == 1 || SYNTAX.is_match(line);
        match (&self.field, &Vec::from_iter((0..names.len()).filter(named))[..]) {
            (Some(_), _) => Err(format!("no header names the field {name}; use --field N")),
            _ if is_list => Ok(Dialect::List(Default::default())),
            (_, &[only]) => Ok(Dialect::Table(Table::new(separator, only, model))),
            _ => Err(format!("the header {header} has no field {name}; pick one with --field")),
        }
    }

    /// The same under a `head` that names the field. pandas and R put a nameless label on each row.
    fn under(&self, head: &str, line: &str, by: Separator, found: &mut Found) -> Reading<Dialect> {
        let (names, cells, has_blanks) = (by.cells(head), by.cells(line), by == Separator::BLANK);
        let [index] = self.places(&names)[..] else {
            return Err(format!("the header names {} twice; use --field N", quoted(&self.name)));
        };
        let is_outside = has_blanks && head.starts_with(&" ".repeat(end_of(cells[0], line)));
        let shows_label = is_outside || line.trim_start().starts_with('"');
        let has_one_more = filled(&cells) == filled(&names) + 1 && cells.len() > names.len();
        let has_label = has_one_more && (shows_label || has_blanks || by == Separator::TAB);
        let is_aligned = line.trim_end().len() == head.trim_end().len();
        let is_sentence = has_blanks && cells.len() == 1 && self.field.is_none();
        let is_series = has_label && (shows_label || self.field.is_some());

        if is_sentence || names.len() == 1 && !is_series {
            Ok(Dialect::List(Default::default()))
        } else if has_label {
            if !shows_label && !["0", "1"].contains(&cells[0]) {
                found.doubt(Doubt::Divided, cells[0], "read as a label; else use --field N");
            }
            Ok(Dialect::Table(Table::new(by, index + 1, Some(&cells))))
        } else if is_outside && (is_aligned || cells[0] == "0") {
            // Some name holds a blank. But each ends where its cells do.
            let end = end_of(names[index], head);
            let place = cells.iter().position(|it| is_aligned && end_of(it, line) == end);
            let index = place.ok_or("the names are askew; use --field N")?;
            Ok(Dialect::Table(Table::new(by, index, Some(&cells))))
        } else {
            Ok(Dialect::Table(Table::new(by, index, Some(&names))))
        }
    }
}

/// Whether `line` looks like a title, which may hold numbers, or a header, which may not.
fn is_heading(line: &str) -> bool {
    let bare = SYNTAX.replace_all(line, " ");
    let by = Separator::of(&bare);
    let mut cells = by.cells(&bare).into_iter().filter(|it| !it.is_empty());
    let wordy = cells.next().is_some_and(is_word) && (by == Separator::BLANK || cells.all(is_word));
    wordy && !line.contains(['\x1b', '\0']) || PANDAS_HEADER.is_match(line)
}

/// Whether `text` is a word, and not a number that is right, mistyped or missing.
fn is_word(text: &str) -> bool {
    let count = |kind: fn(char) -> bool| text.matches(kind).count();
    let is_plain = text.starts_with(char::is_alphabetic) && !NUMBER_IN_LETTERS.is_match(text);
    OEIS_NAME.is_match(text) || is_plain && count(char::is_numeric) <= count(char::is_alphabetic)
}

fn is_number(text: &str) -> bool {
    text.starts_with(char::is_numeric)
}
