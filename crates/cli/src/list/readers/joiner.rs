//! Lines that go on in the next: a quoted cell with a line break, or a number that bc has wrapped.

use crate::list::lines::{LONGEST_LINE, Line, index_to_cut};
use crate::list::report::ParseError;

/// Why a line is not complete.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Continuation {
    OpenQuote,
    WrappedNumber,
}

#[derive(Default)]
pub struct Joiner {
    incomplete: Option<(Line, Continuation)>,
}

impl Joiner {
    /// `line`, after any that it continues; `None` if it goes on in turn. The dialect knows whether
    /// a text `has_open_quote`.
    pub fn join(
        &mut self,
        mut line: Line,
        has_open_quote: impl Fn(&str) -> bool,
    ) -> Result<Option<Line>, ParseError> {
        // Only the new part is searched, so that joining many lines takes linear time.
        let has_quote = line.text.contains('"');
        let is_wrapped = ends_in_wrapped_number(&line.text);
        let mut was_quoted = false;
        if let Some((mut incomplete, joint)) = self.incomplete.take() {
            was_quoted = joint == Continuation::OpenQuote;
            if was_quoted {
                incomplete.text.push(' ');
            }
            incomplete.text.push_str(&line.text);
            line.text = incomplete.text;
        }

        let is_quoted =
            if has_quote { !line.is_cut && has_open_quote(&line.text) } else { was_quoted };
        let is_too_long = line.text.len() > LONGEST_LINE;
        if is_quoted {
            if is_too_long {
                return Err(ParseError::TooLong("quoted cell"));
            }
            self.incomplete = Some((line, Continuation::OpenQuote));
        } else if is_wrapped {
            line.text.pop();
            if is_too_long {
                return self.cut(line).map(Some);
            }
            self.incomplete = Some((line, Continuation::WrappedNumber));
        } else {
            return Ok(Some(line));
        }
        Ok(None)
    }

    /// The line that waits for more, when the input has ended.
    pub fn end(&mut self) -> Result<Option<Line>, ParseError> {
        match self.incomplete.take() {
            Some((_, Continuation::OpenQuote)) => Err(ParseError::OpenQuote),
            incomplete => Ok(incomplete.map(|(line, _)| line)),
        }
    }

    /// Hands out a `line` that has grown too long, but for the number that still goes on.
    fn cut(&mut self, mut line: Line) -> Result<Line, ParseError> {
        let place = index_to_cut(line.text.as_bytes()).ok_or(ParseError::TooLong("line"))?;
        let rest = Line { text: line.text.split_off(place), ..line };
        self.incomplete = Some((rest, Continuation::WrappedNumber));
        Ok(Line { is_cut: true, ..line })
    }
}

/// Whether `text` ends in digits and a backslash, and not in a path such as `C:\2026\` or a comment.
fn ends_in_wrapped_number(text: &str) -> bool {
    let Some(text) = text.strip_suffix('\\') else { return false };
    let before_digits = text.trim_end_matches(|character: char| character.is_ascii_digit());
    let starts_cell =
        before_digits.chars().next_back().is_none_or(|last| ",;|\t [{(=^".contains(last));
    before_digits.len() < text.len() && starts_cell && !before_digits.contains('#')
}
