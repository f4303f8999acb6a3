//! A line of text, and its position in the input.

use std::ops::Range;

/// The length of the backslash and the line break that wrap a long number.
const WRAP_LEN: u64 = 2;

#[derive(Clone, Debug)]
pub struct Line {
    /// Counted from 1. If several lines were joined, this is the number of the first.
    pub number: u64,
    pub text: String,
    /// Whether the line is too long to read at once, and this is not its last part.
    pub is_cut: bool,
    /// The byte position of `text` in the decoded input, in which each line ending is one byte.
    start: u64,
    /// The indices in `text` at which a backslash and a line break were removed, in order.
    wraps: Vec<usize>,
}

impl Line {
    pub fn new(number: u64, start: u64, text: String, is_cut: bool) -> Line {
        Line { number, text, is_cut, start, wraps: Vec::new() }
    }

    /// Returns the position in the input of `part`, which must be a slice of the line's text.
    pub fn range_of(&self, part: &str) -> Range<u64> {
        let start = part.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        debug_assert!(start <= self.text.len(), "the part is a slice of the line");
        self.position_of(start)..self.position_of(start.wrapping_add(part.len()))
    }

    /// Returns the position after the line's text.
    pub fn end(&self) -> u64 {
        self.position_of(self.text.len())
    }

    fn position_of(&self, index: usize) -> u64 {
        let wraps = self.wraps.partition_point(|&wrap| wrap < index) as u64;
        self.start.wrapping_add(index as u64).wrapping_add(WRAP_LEN * wraps)
    }

    /// Appends the next part of the same line.
    pub fn join(mut self, next: Line) -> Line {
        self.text.push_str(&next.text);
        Line { is_cut: next.is_cut, ..self }
    }

    /// Appends the next line, with the one-byte `separator` in place of the line break.
    pub fn join_with(mut self, separator: char, next: Line) -> Line {
        if !self.is_cut {
            self.text.push(separator);
        }
        self.join(next)
    }

    /// Removes the final backslash, and appends the next line.
    pub fn join_wrapped(mut self, next: Line) -> Line {
        self.text.pop();
        self.wraps.push(self.text.len());
        self.join(next)
    }

    /// Splits the line in two parts at `index`.
    pub fn split_at(mut self, index: usize) -> (Line, Line) {
        let start = self.position_of(index);
        let later = self.wraps.split_off(self.wraps.partition_point(|&wrap| wrap < index));
        let wraps = later.into_iter().map(|wrap| wrap - index).collect();
        let rest = Line { text: self.text.split_off(index), start, wraps, ..self };
        (Line { is_cut: true, ..self }, rest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Joins the lines `12\`, `3,45\` and `67,8`, which start at position 100.
    fn wrapped() -> Line {
        let part = |text: &str| Line::new(1, 100, text.to_owned(), false);
        part("12\\").join_wrapped(part("3,45\\")).join_wrapped(part("67,8"))
    }

    fn ranges_of_items(line: &Line) -> Vec<Range<u64>> {
        line.text.split_terminator(',').map(|item| line.range_of(item)).collect()
    }

    #[test]
    fn positions_include_the_removed_wraps() {
        let line = wrapped();
        assert_eq!(line.text, "123,4567,8");
        assert_eq!(ranges_of_items(&line), [100..105, 106..112, 113..114]);
        assert_eq!(line.range_of(&line.text[..2]), 100..102);
    }

    #[test]
    fn splitting_a_line_keeps_every_position() {
        let line = wrapped();
        for index in 0..=line.text.len() {
            let (start, rest) = line.clone().split_at(index);
            assert!(start.is_cut && !rest.is_cut);
            for at in 0..=line.text.len() {
                let position =
                    if at <= index { start.position_of(at) } else { rest.position_of(at - index) };
                assert_eq!(position, line.position_of(at), "{at}, split at {index}");
            }
        }
    }

    #[test]
    fn a_joined_line_is_cut_if_its_last_part_is() {
        for is_cut in [false, true] {
            let start = Line::new(1, 0, "5,".to_owned(), !is_cut);
            let joined = start.join_with(' ', Line::new(1, 2, "6".to_owned(), is_cut));
            assert_eq!(
                (&*joined.text, joined.is_cut),
                (if is_cut { "5, 6" } else { "5,6" }, is_cut)
            );
        }
    }
}
