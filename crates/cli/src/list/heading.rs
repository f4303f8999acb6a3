//! The title and the header above the numbers, and what they say of the rest.

use super::cells::Splitter;
use super::table::{Field, Table};
use super::values::without_syntax;
use crate::error::quoted;

/// Whether `line`, which no number has come before, is a title or a header.
pub fn is_heading(line: &str) -> bool {
    let bare = without_syntax(line);
    let cells = Splitter::new(Splitter::delimiter_of(&bare)).cells(&bare);
    let has_number = cells.iter().any(|cell| !cell.is_empty() && !is_word(cell));
    let first = cells.iter().find(|cell| !cell.is_empty());
    // pandas leaves the first name empty, and calls a field without a name 0.
    let is_pandas = shape!(r"^[,;\t]0$", line);
    let is_row = has_number && Splitter::delimiter_of(&bare) != b' ';
    is_pandas
        || first.is_some_and(|cell| is_word(cell)) && !is_row && !line.contains(['\x1b', '\0'])
}

/// Whether `text` is a word, and not a number that is right or mistyped.
fn is_word(text: &str) -> bool {
    let count = |test: fn(&char) -> bool| text.chars().filter(test).count();
    let is_numeric = count(char::is_ascii_digit) > count(|it| it.is_alphabetic())
        || shape!(r"^([OoIlSBeE]*\d[\dOoIlSB]*|[Ff] ?\(\s*[\d(].*|(?i:nan|inf|null|none))$", text);
    shape!(r"^A\d{6}\b", text) || text.starts_with(char::is_alphabetic) && !is_numeric
}

/// The last lines before the numbers.
#[derive(Default)]
pub struct Headings {
    pub header: Option<String>,
    /// NumPy writes its header as a comment.
    pub comment: Option<String>,
}

impl Headings {
    /// The table that starts with `line`, or `None` for a list. Without a `field`, a header may
    /// name the `usual` one.
    pub fn table(
        &self,
        line: &str,
        field: Option<&Field>,
        usual: &str,
    ) -> Result<Option<Table>, String> {
        let name = match field {
            Some(&Field::Index(index)) => return Ok(Some(Table::numbered(line, index))),
            Some(Field::Name(name)) => name,
            None => usual,
        };
        // A comment is a header only if it has as many fields as the data.
        let width = |text| Splitter::new(Splitter::delimiter_of(line)).cells(text).len();
        let comment = self.comment.iter().filter(|it| width(it) == width(line));
        for header in self.header.iter().chain(comment) {
            if let Some(table) = Table::named(header, line, name)? {
                // A sentence above a plain list may hold the name too.
                let is_list = table.is_single() || field.is_none() && width(line) == 1;
                return Ok((!is_list).then_some(table));
            }
        }
        if field.is_some() {
            return Err(format!(
                "no header names the field {}; --field N picks one by its number",
                quoted(name)
            ));
        }
        self.unnamed(line, usual)
    }

    /// The same when no header has the name.
    fn unnamed(&self, line: &str, usual: &str) -> Result<Option<Table>, String> {
        let Some(header) = &self.header else { return Ok(None) };
        let mut splitter = Splitter::new(Splitter::delimiter_of(line));
        let (names, cells) = (splitter.cells(header), splitter.cells(line));
        if names.len() == 1 || names.len() != cells.len() || without_syntax(line) != line {
            return Ok(None);
        }
        match (0..names.len()).filter(|&index| !names[index].is_empty()).collect::<Vec<_>>()[..] {
            [only] => Ok(Some(Table::numbered(line, only))),
            _ => Err(format!(
                "the header {} has no field '{usual}'; pick one with --field",
                quoted(header)
            )),
        }
    }
}
