//! Lists and tables of numbers, as people and other programs write them.
//!
//! Each line is read as it comes. A line that is one number is that number, unless the lines before
//! it have shown otherwise. Where a line could mean something else, a note says how it was read.

/// A regular expression, compiled once.
macro_rules! pattern {
    ($pattern:literal) => {{
        static COMPILED: std::sync::LazyLock<regex_lite::Regex> = std::sync::LazyLock::new(|| {
            regex_lite::Regex::new($pattern).expect("the pattern is valid")
        });
        &*COMPILED
    }};
}

/// Whether a text has this shape.
macro_rules! shape {
    ($pattern:literal, $text:expr) => {
        pattern!($pattern).is_match($text)
    };
}

mod cells;
mod heading;
mod lines;
mod table;
mod values;

pub use table::Field;

use crate::error::{Error, Result, quoted};
use crate::input::Source;
use crate::notes::Note;
use crate::number::Range;
use heading::{Headings, is_heading};
use lines::Lines;
use table::Table;
use values::Values;

pub struct List<'a> {
    lines: Lines,
    layout: Layout,
    values: Values,
    field: Option<&'a Field>,
    /// The field that a header may name, if the user has picked none.
    usual_field: &'static str,
}

enum Layout {
    /// No number has come yet.
    Unknown(Headings),
    List,
    Table(Box<Table>),
}

impl<'a> List<'a> {
    pub fn open(
        source: &Source,
        field: Option<&'a Field>,
        usual_field: &'static str,
    ) -> Result<List<'a>> {
        let (lines, layout) = (Lines::open(source)?, Layout::Unknown(Headings::default()));
        Ok(List { lines, layout, values: Values::default(), field, usual_field })
    }

    /// The numbers of the next line, which may have none.
    pub fn next_line(&mut self) -> Result<Option<Vec<Range>>> {
        match self.lines.next()? {
            Some(line) => self.read(&line).map(Some).map_err(|cause| self.refusal(cause)),
            None => {
                if let Layout::Unknown(Headings { header: Some(header), .. }) = &self.layout {
                    Note::default().make(|| {
                        format!("{} is skipped as a header, and no number follows", quoted(header))
                    });
                }
                Ok(None)
            }
        }
    }

    /// Whether the next line may have to be waited for.
    pub fn may_wait(&self) -> bool {
        self.lines.may_wait()
    }

    /// A refusal of the last line.
    pub fn refusal(&self, cause: impl std::fmt::Display) -> Error {
        Error::Refused(format!("{}: {cause}", self.lines.place()))
    }

    fn read(&mut self, line: &str) -> std::result::Result<Vec<Range>, String> {
        let is_cut = self.lines.is_cut();
        if let Some(comment) = line.trim_start().strip_prefix('#') {
            // A spreadsheet's errors start like comments.
            if is_cut || shape!(r"^(N/A|NV|[A-Z/0]+[!?])\s*($|[,;\t|])", comment) {
                return Err(format!("{} is no number, and no short comment", quoted(line)));
            }
            if let Layout::Unknown(headings) = &mut self.layout {
                headings.comment = Some(comment.to_owned());
            }
            return Ok(Vec::new());
        }
        if line.chars().all(|it| it.is_whitespace() || ",;\"\x1a".contains(it)) {
            return Ok(Vec::new());
        }
        let place = || self.lines.place();
        if let Layout::Unknown(headings) = &mut self.layout {
            if !is_cut && is_heading(uncommented(line)) {
                // Excel's line that names the delimiter is no header.
                headings.header = Some(line.to_owned()).filter(|it| !it.starts_with("sep="));
                return Ok(Vec::new());
            }
            let table = headings.table(uncommented(line), self.field, self.usual_field)?;
            let has_digit =
                |it: &&String| table.is_none() && it.contains(|it: char| it.is_ascii_digit());
            if let Some(header) = headings.header.as_ref().filter(has_digit) {
                Note::default().make(|| format!("{} is skipped as a header", quoted(header)));
            }
            self.layout = table.map_or(Layout::List, |table| Layout::Table(table.into()));
        }
        match &mut self.layout {
            Layout::Table(_) if is_cut => Err("the line is too long for a table".to_owned()),
            Layout::Table(table) => {
                Ok(vec![self.values.of_cell(uncommented(&table.cell(line)?).trim(), &place)?])
            }
            _ => self.values.of_line(uncommented(line), is_cut, &place),
        }
    }
}

fn uncommented(line: &str) -> &str {
    line.split_once('#').map_or(line, |(before, _)| before)
}
