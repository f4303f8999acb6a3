//! Reads the lines of a source in constant memory, with any line ending.

use std::fmt::Display;
use std::io::{BufRead, BufReader, Read};

use super::line::Line;
use super::problem::ParseError;
use crate::error::{Result, reject};
use crate::input::{Source, text_of};

/// The most bytes of a line that are read at once. The longest number fits, with all its separators.
pub const LONGEST_LINE: usize = 1 << 18;

/// The first bytes of spreadsheet files that are not text: a zip archive, and Excel's older format.
const WORKBOOKS: [(&[u8], &str); 2] =
    [(b"PK\x03\x04", "an archive, such as .xlsx or .ods"), (b"\xd0\xcf\x11\xe0", "an .xls file")];

pub struct Lines {
    source: Source,
    reader: BufReader<Box<dyn Read>>,
    /// The number of the current line.
    number: u64,
    /// The position of the next line in the decoded input.
    position: u64,
    /// Whether the last line ended in a carriage return, which a line feed may still follow.
    is_after_return: bool,
    /// The bytes that have been read of the next line, or of the rest of a line that was cut.
    pending: Vec<u8>,
    is_within_line: bool,
}

impl Lines {
    pub fn open(source: &Source) -> Result<Lines> {
        Ok(Lines {
            source: source.clone(),
            reader: BufReader::new(source.open()?),
            number: 0,
            position: 0,
            is_after_return: false,
            pending: Vec::new(),
            is_within_line: false,
        })
    }

    /// Returns whether reading the next line may block.
    pub fn may_block(&self) -> bool {
        !self.reader.buffer().trim_ascii_start().iter().any(is_line_end)
    }

    /// Returns the next line, or the next part of a long one.
    pub fn next(&mut self) -> Result<Option<Line>> {
        let has_ended = self.read_to_line_end()?;
        if !has_ended && self.pending.is_empty() {
            return Ok(None);
        }
        self.number += u64::from(!self.is_within_line);
        if self.number == 1
            && let Some((_, kind)) =
                WORKBOOKS.iter().find(|(mark, _)| self.pending.starts_with(mark))
        {
            reject!("{} is {kind}, and not text; save it as CSV", self.source);
        }

        self.is_within_line = self.pending.len() > LONGEST_LINE;
        let len = if self.is_within_line {
            index_to_cut(&self.pending)
        } else {
            Some(self.pending.len())
        };
        let Some(len) = len else {
            reject!("{}", located(&self.source, self.number, ParseError::TooLong("line")));
        };
        let text = text_of(&self.pending[..len]).into_owned();
        self.pending.drain(..len);
        let line = Line::new(self.number, self.position, text, self.is_within_line);
        self.position = line.end() + u64::from(!line.is_cut);
        Ok(Some(line))
    }

    /// Reads until the line ends, the line is too long, or the source ends. Returns whether it found
    /// a line ending.
    fn read_to_line_end(&mut self) -> Result<bool> {
        while self.pending.len() <= LONGEST_LINE {
            let unread = self.reader.fill_buf().map_err(|error| self.source.unreadable(error))?;
            let Some(&first) = unread.first() else { break };
            if std::mem::take(&mut self.is_after_return) && first == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let available = &unread[..unread.len().min(LONGEST_LINE + 1 - self.pending.len())];
            let len = available.iter().position(is_line_end).unwrap_or(available.len());
            let ending = available.get(len).copied();
            self.pending.extend_from_slice(&available[..len]);
            self.reader.consume(len + usize::from(ending.is_some()));
            if let Some(ending) = ending {
                self.is_after_return = ending == b'\r';
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Returns the index after the last byte of `line` that can separate two numbers.
fn index_to_cut(line: &[u8]) -> Option<usize> {
    line.iter().rposition(|byte| b",; \t".contains(byte)).map(|separator| separator + 1)
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Prefixes `message` with the source and the line number.
pub fn located(source: &Source, number: u64, message: impl Display) -> String {
    format!("{source}, line {number}: {message}")
}
