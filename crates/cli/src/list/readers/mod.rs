//! Stage 2: a strict reader for each dialect, and the pieces of syntax that they share.

mod cells;
mod comment;
mod frame;
mod items;
mod joiner;
mod lexer;
mod notation;
mod table;

pub use cells::{Cell, Separator, filled};
pub use comment::Comment;
pub use frame::{Frame, is_series_footer};
pub use items::{Items, Shape};
pub use joiner::Joiner;
pub use lexer::{has_list_syntax, is_json_object};
pub use notation::{is_missing_value, starts_like_number};
pub use table::{Layout, Table};

use super::lines::Line;
use super::report::{ParseError, Reason, Report, Warning};

/// A regular expression that is compiled when it is first used.
macro_rules! pattern {
    ($pattern:literal) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> = std::sync::LazyLock::new(|| {
            regex_lite::Regex::new($pattern).expect("the pattern is valid")
        });
        &*PATTERN
    }};
}
pub(super) use pattern;

pub enum Dialect {
    List(Items),
    Table(Table),
}

/// A dialect, and the frame that a program has drawn around its lines.
pub struct Reader {
    pub dialect: Dialect,
    pub frame: Frame,
}

impl Reader {
    pub fn read(&mut self, line: &Line) -> Result<Report, ParseError> {
        let is_table = matches!(self.dialect, Dialect::Table(_));
        if self.frame.takes(&line.text, is_table) {
            return Ok(Report::Passed(Reason::Frame));
        }
        match &mut self.dialect {
            Dialect::List(items) => items.read(line),
            Dialect::Table(table) => table.read(line),
        }
    }

    /// Whether `text` ends inside a quoted cell, which the next line continues.
    pub fn has_open_quote(&self, text: &str) -> bool {
        match &self.dialect {
            Dialect::List(_) => false,
            Dialect::Table(table) => table.separator().has_open_quote(text),
        }
    }

    /// The guess that no line has confirmed, when there are no more.
    pub fn final_warning(&self) -> Option<Warning> {
        self.frame.unconfirmed_label().map(Warning::Label)
    }
}

/// Whether `text` holds nothing but blanks, separators and pairs of quotes, or DOS's end of file.
/// One pair alone is not empty: it is how pandas writes a missing value.
pub fn is_empty(text: &str) -> bool {
    text.trim() != "\"\"" && text.chars().all(|c| c.is_whitespace() || ",;|\"\x1a".contains(c))
}
