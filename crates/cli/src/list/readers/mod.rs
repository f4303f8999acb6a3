//! A reader for each format, and the syntax that they share.

mod cells;
mod comment;
mod csv;
mod detected;
mod frame;
mod items;
mod joiner;
mod lexer;
mod notation;
mod plain;
mod table;

pub use cells::{Cell, Separator, filled, starts_with_bar};
pub use comment::Comment;
pub use csv::Csv;
pub use detected::{Detected, Dialect, Preamble};
pub use frame::{Frame, is_series_footer};
pub use items::{Items, Shape};
pub use joiner::Joiner;
pub use lexer::{has_list_syntax, has_r_prompt, is_json_object, is_r_list_label};
pub use notation::{is_word, starts_like_number};
pub use plain::Plain;
pub use table::{Layout, Table};

use super::line::Line;
use super::problem::{ParseError, Warning};
use super::report::Report;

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

pub trait Reader {
    /// Describes `line` in the empty `report`. Every digit must be in exactly one part.
    fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError>;

    /// Returns whether `text` ends inside a quoted cell, which the next line continues.
    fn has_open_quote(&self, _text: &str) -> bool {
        false
    }

    /// Returns a warning about a guess that the rest of the input did not confirm.
    fn final_warning(&self) -> Option<Warning> {
        None
    }
}

/// Returns whether `text` has only whitespace, separators, quotes, or the DOS end-of-file character.
/// A single pair of quotes is not empty, because pandas writes a missing value that way.
pub fn is_empty(text: &str) -> bool {
    !is_missing_cell(text) && text.chars().all(|c| c.is_whitespace() || ",;|\"\x1a".contains(c))
}

/// Returns whether `text` is a comment or a missing value. Neither shows the format of the data.
pub fn is_comment_or_missing(text: &str) -> bool {
    Comment::whole(text).is_some() || is_missing_cell(text)
}

fn is_missing_cell(text: &str) -> bool {
    text.trim() == "\"\""
}
