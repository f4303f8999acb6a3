//! Splits text into numbered lines, at any kind of line ending.

use std::io::{BufRead, BufReader, Read};
use std::mem;

use super::problem::{Problem, Rejection, Result};

/// The limit on a line, and on lines that a quote or a backslash joins.
const LONGEST_LINE_MIB: usize = 64;

#[derive(Clone)]
pub struct Line {
    pub number: u64,
    pub text: String,
}

impl Line {
    pub fn has_unpaired_quote(&self) -> bool {
        self.text.matches('"').count() % 2 == 1
    }
}

pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    /// Whether the vertical sides of a box are read as `|`.
    reads_boxes: bool,
    count: u64,
    /// Whether the last line ended with CR, so that an LF is part of that ending.
    is_after_cr: bool,
    /// The lines that were put back. The last one is next.
    returned: Vec<Line>,
}

pub fn check_len(len: usize) -> Result {
    if len <= LONGEST_LINE_MIB << 20 {
        Ok(())
    } else {
        Err(Problem::TooLong { mib: LONGEST_LINE_MIB })
    }
}

impl Lines {
    /// `utf8` must give valid UTF-8.
    pub fn new(utf8: Box<dyn Read>, reads_boxes: bool) -> Lines {
        let reader = BufReader::with_capacity(1 << 16, utf8);
        Lines { reader, reads_boxes, count: 0, is_after_cr: false, returned: Vec::new() }
    }

    pub fn next(&mut self) -> Result<Option<Line>, Rejection> {
        if let Some(line) = self.returned.pop() {
            return Ok(Some(line));
        }
        let number = self.count + 1;
        let Some(bytes) = self.read_bytes().map_err(|problem| problem.at(number))? else {
            return Ok(None);
        };
        self.count = number;
        let mut text = String::from_utf8(bytes).expect("the reader gives valid UTF-8");
        if !text.is_ascii() {
            // Files that were concatenated have a BOM each.
            text = text.trim_start_matches('\u{feff}').to_owned();
            if self.reads_boxes {
                text = text.replace(['│', '┃', '║'], "|");
            }
        }
        Ok(Some(Line { number, text }))
    }

    /// Returns the next line that `is_skipped` does not match.
    pub fn next_except(
        &mut self,
        is_skipped: impl Fn(&Line) -> bool,
    ) -> Result<Option<Line>, Rejection> {
        loop {
            match self.next()? {
                Some(line) if is_skipped(&line) => {}
                other => return Ok(other),
            }
        }
    }

    /// Makes `lines` the next lines.
    pub fn put_back(
        &mut self,
        lines: impl IntoIterator<Item = Line, IntoIter: DoubleEndedIterator>,
    ) {
        self.returned.extend(lines.into_iter().rev());
    }

    /// Appends lines to `line`, which ends inside a quoted cell, until the quote is closed.
    pub fn close_quote(&mut self, line: &mut Line) -> Result<(), Rejection> {
        while let Some(next) = self.next()? {
            line.text.push('\n');
            line.text.push_str(&next.text);
            check_len(line.text.len()).map_err(|problem| problem.at(line.number))?;
            // All other quotes come in pairs.
            if next.has_unpaired_quote() {
                return Ok(());
            }
        }
        Err(Problem::OpenQuote.at(line.number))
    }

    /// Returns whether the next line has not arrived yet.
    pub fn may_block(&self) -> bool {
        let buffer = self.reader.buffer();
        let rest = buffer.strip_prefix(b"\n").filter(|_| self.is_after_cr).unwrap_or(buffer);
        self.returned.is_empty() && line_end(rest).is_none()
    }

    fn read_bytes(&mut self) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf().map_err(Problem::Unreadable)?;
            if buffer.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            if mem::take(&mut self.is_after_cr) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = line_end(buffer);
            let len = end.unwrap_or(buffer.len());
            check_len(line.len() + len)?;
            line.extend_from_slice(&buffer[..len]);
            match buffer.get(len) {
                None => self.reader.consume(len),
                Some(0) => return Err(Problem::NotText),
                Some(&ending) => {
                    self.is_after_cr = ending == b'\r';
                    self.reader.consume(len + 1);
                    return Ok(Some(line));
                }
            }
        }
    }
}

/// Returns the position of the first line ending, or of a NUL, which text does not contain.
fn line_end(bytes: &[u8]) -> Option<usize> {
    bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r' | 0))
}
