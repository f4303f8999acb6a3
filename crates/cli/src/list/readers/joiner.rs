//! Joins lines that continue on the next line: a quoted cell with a line break, a number that bc
//! has wrapped, or a line that was too long to read at once.

use super::cells::Separator;
use crate::list::line::Line;
use crate::list::lines::LONGEST_LINE;
use crate::list::problem::ParseError;

/// Why a line is not complete.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Continuation {
    OpenQuote,
    WrappedNumber,
    Cut,
}

pub struct Joiner {
    /// A stated format has no wrapped numbers, and no separators inside the numbers of a list.
    is_detected: bool,
    incomplete: Option<(Line, Continuation)>,
}

/// An error, with the number of the line on which the incomplete line starts.
type Error = (u64, ParseError);

impl Joiner {
    pub fn new(is_detected: bool) -> Joiner {
        Joiner { is_detected, incomplete: None }
    }

    /// Returns `line`, joined to any lines that it continues. Returns `None` if it is not complete.
    pub fn join(
        &mut self,
        line: Line,
        has_open_quote: impl Fn(&str) -> bool,
    ) -> Result<Option<Line>, Error> {
        // Only the new text is searched, so joining many lines takes linear time.
        let was_quoted = matches!(self.incomplete, Some((_, Continuation::OpenQuote)));
        let is_quoted = match (line.text.contains('"'), was_quoted) {
            (false, _) => was_quoted,
            (true, true) => has_open_quote(&format!("\"{}", line.text)),
            (true, false) => {
                !line.is_cut && self.incomplete.is_none() && has_open_quote(&line.text)
            }
        };
        let is_wrapped = self.is_detected && !is_quoted && ends_in_wrapped_number(&line.text);
        let line = match self.incomplete.take() {
            None => line,
            Some((start, Continuation::OpenQuote)) => {
                // The readers of detected formats expect no line break in a line.
                start.join_with(if self.is_detected { ' ' } else { '\n' }, line)
            }
            Some((start, Continuation::WrappedNumber)) => start.join_wrapped(line),
            Some((start, Continuation::Cut)) => start.join(line),
        };

        let is_too_long = line.text.len() > LONGEST_LINE;
        if is_quoted && is_too_long {
            return Err((line.number, ParseError::TooLong("quoted cell")));
        }
        let continuation = match (is_quoted, is_wrapped) {
            (true, _) => Continuation::OpenQuote,
            (_, true) => Continuation::WrappedNumber,
            _ if line.is_cut && self.is_detected => Continuation::Cut,
            _ => return Ok(Some(line)),
        };
        if is_too_long || continuation == Continuation::Cut {
            let index =
                index_to_cut(&line.text).ok_or((line.number, ParseError::TooLong("line")))?;
            let (start, rest) = line.split_at(index);
            self.incomplete = Some((rest, continuation));
            return Ok(Some(start));
        }
        self.incomplete = Some((line, continuation));
        Ok(None)
    }

    /// Returns the incomplete line, at the end of the input.
    pub fn finish(&mut self) -> Result<Option<Line>, Error> {
        match self.incomplete.take() {
            Some((line, Continuation::OpenQuote)) => Err((line.number, ParseError::OpenQuote)),
            Some((mut line, continuation)) => {
                if continuation == Continuation::WrappedNumber {
                    line.text.pop();
                }
                line.is_cut = false;
                Ok(Some(line))
            }
            None => Ok(None),
        }
    }
}

/// Returns an index at which the start of a long list can be cut without cutting a number.
///
/// The index follows the second last separator outside quotes, if there are two. So the rest of the
/// line contains a separator too, and is split in the same way.
fn index_to_cut(text: &str) -> Option<usize> {
    // A final comma may be inside a number.
    let separator = Separator::shown_by(text.trim_end_matches(',')).character();
    let mut is_quoted = false;
    let separators = text.match_indices(|character| {
        is_quoted ^= character == '"';
        character == separator && !is_quoted
    });
    let [second_last, last] =
        separators.fold([None; 2], |[_, last], (index, _)| [last, Some(index + 1)]);
    // A line with one separator, which is at its end, shows none.
    second_last.or(last).or_else(|| text.ends_with([',', ';', '\t', ' ']).then_some(text.len()))
}

/// Returns whether `text` ends in digits and a backslash, and is not a path such as `C:\2026\` or a
/// comment.
fn ends_in_wrapped_number(text: &str) -> bool {
    let Some(text) = text.strip_suffix('\\') else { return false };
    let before_digits = text.trim_end_matches(|character: char| character.is_ascii_digit());
    let starts_cell =
        before_digits.chars().next_back().is_none_or(|last| ",;|\t [{(=^".contains(last));
    before_digits.len() < text.len() && starts_cell && !before_digits.contains('#')
}
