//! Checks that every run of digits in the input is part of a returned number, or is skipped for a
//! stated reason.
//!
//! The audit gets the raw lines before any reader does, and shares no parsing code with the
//! readers. So a bug in a reader produces a note instead of a silently wrong answer.

mod ambiguities;
#[cfg(test)]
mod tests;

use ambiguities::Ambiguities;

use super::line::Line;
use super::problem::{Ambiguity, Warning};
use super::report::{Content, Report};
use crate::number::Numbers;

pub struct Audit {
    /// Raw text, with a line feed after each line. The first `checked` bytes have been checked.
    text: String,
    checked: usize,
    /// The position of `text` in the input.
    start: u64,
    /// The number of the line in which the unchecked text starts.
    line_number: u64,
    /// Only a detected format can be ambiguous.
    ambiguities: Option<Ambiguities>,
}

/// A part of a report, with its raw text.
struct Piece<'a> {
    /// The text between the previous part and this one.
    gap: &'a str,
    text: &'a str,
    /// The offset of `text` in the text that is being checked.
    offset: usize,
    content: &'a Content,
}

/// A problem, and the offset at which it starts in the text that is being checked.
type Finding = (usize, Ambiguity);

impl Audit {
    pub fn new(is_detected: bool) -> Audit {
        let ambiguities = is_detected.then(Ambiguities::default);
        Audit { text: String::new(), checked: 0, start: 0, line_number: 1, ambiguities }
    }

    /// Appends a line as it was decoded.
    pub fn add(&mut self, line: &Line) {
        // Removing the checked text only when it is at least half of the buffer takes linear time.
        if 2 * self.checked >= self.text.len() {
            self.text.drain(..self.checked);
            self.start += std::mem::take(&mut self.checked) as u64;
        }
        self.text.push_str(&line.text);
        if !line.is_cut {
            self.text.push('\n');
        }
    }

    /// Checks all unchecked text before the position `end` against `report`. Returns the warnings,
    /// each with its line number.
    pub fn check(&mut self, end: u64, report: &Report) -> Vec<(u64, Warning)> {
        let start = self.start + self.checked as u64;
        let unchecked = &self.text[self.checked..];
        // If `end` is wrong, the digits outside the report are still found.
        let len = end.checked_sub(start).and_then(|len| usize::try_from(len).ok());
        let text = len.and_then(|len| unchecked.get(..len)).unwrap_or(unchecked);

        let mut findings = Vec::new();
        match unaccounted(text, start, report) {
            Some(offset) => findings.push((offset, Ambiguity::Unaccounted)),
            None => {
                if let Some(ambiguities) = &mut self.ambiguities {
                    let pieces = pieces(text, start, report).flatten();
                    findings.extend(ambiguities.find(text, pieces, report.table));
                }
            }
        }
        let line_feeds = |text: &str| text.bytes().filter(|&byte| byte == b'\n').count() as u64;
        let warning = |(offset, ambiguity): Finding| {
            let excerpt = text[offset..].lines().next().unwrap_or_default();
            (self.line_number + line_feeds(&text[..offset]), Warning::new(excerpt, ambiguity))
        };
        let warnings = findings.into_iter().map(warning).collect();
        self.line_number += line_feeds(text);
        self.checked += text.len();
        warnings
    }

    /// Checks the text for which there was no report.
    pub fn finish(&mut self) -> Vec<(u64, Warning)> {
        self.check(self.start + self.text.len() as u64, &Report::default())
    }
}

/// Pairs each part of `report` with its slice of `text`, which is at the position `start`. A part
/// that is outside `text`, or that overlaps the previous part, gives `None`.
fn pieces<'a>(
    text: &'a str,
    start: u64,
    report: &'a Report,
) -> impl Iterator<Item = Option<Piece<'a>>> {
    let offset_of = move |position: u64| usize::try_from(position.checked_sub(start)?).ok();
    let mut end = 0;
    report.parts.iter().map(move |part| {
        let offset = offset_of(part.range.start)?;
        let gap = text.get(end..offset)?;
        end = offset_of(part.range.end)?;
        Some(Piece { gap, text: text.get(offset..end)?, offset, content: &part.content })
    })
}

/// Returns the offset of the first digits in `text` that `report` does not explain.
fn unaccounted(text: &str, start: u64, report: &Report) -> Option<usize> {
    let first_digit = |text: &str| text.bytes().position(|byte| byte.is_ascii_digit());
    let mut end = 0;
    for piece in pieces(text, start, report) {
        let Some(piece) = piece else { return Some(end) };
        if let Some(index) = first_digit(piece.gap) {
            return Some(end + index);
        }
        end = piece.offset + piece.text.len();
        let is_wrong =
            matches!(piece.content, Content::Number(number) if !can_be(piece.text, number));
        if is_wrong || splits_digits(text, end) {
            return Some(piece.offset);
        }
    }
    first_digit(&text[end..]).map(|index| end + index)
}

/// Returns whether `offset` is inside a run of digits.
fn splits_digits(text: &str, offset: usize) -> bool {
    let (before, after) = text.split_at(offset);
    let is_digit = |character: char| character.is_ascii_digit();
    before.ends_with(is_digit) && after.starts_with(is_digit)
}

/// Returns whether `text` can denote `number`. Plain digits are compared with its value, modulo
/// 2^64. Any other notation must have digits, and no character that always separates numbers.
fn can_be(text: &str, number: &Numbers) -> bool {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '"' || c == '\'');
    let value = text.bytes().try_fold(0u64, |value, byte| {
        byte.is_ascii_digit().then(|| value.wrapping_mul(10).wrapping_add((byte - b'0').into()))
    });
    match value {
        Some(value) => {
            let low_bits = number.first.iter_u64_digits().next().unwrap_or(0);
            !text.is_empty() && number.count == 1 && value == low_bits
        }
        // bc wraps a long number with a backslash and a line break.
        None => {
            !text.split("\\\n").any(|line| line.contains(['\n', ';', '|', '"', '#', '[', ']']))
                && text.contains(|c: char| c.is_ascii_digit())
        }
    }
}
