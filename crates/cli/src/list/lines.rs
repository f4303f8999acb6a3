//! Stage 1: the lines of a source, in constant memory and with any line ending.

use std::io::{BufRead, BufReader, Read};

use crate::error::{Result, reject};
use crate::input::{Source, text_of};

/// The most bytes that are held of a line: room for the longest number with all its separators.
pub const LONGEST_LINE: usize = 1 << 18;

/// How files start that hold a spreadsheet and no text: a zip archive, and Excel's older format.
const WORKBOOKS: [(&[u8], &str); 2] =
    [(b"PK\x03\x04", "an archive, such as .xlsx or .ods"), (b"\xd0\xcf\x11\xe0", "an .xls file")];

#[derive(Clone, Debug)]
pub struct Line {
    /// Counted from 1.
    pub number: u64,
    pub text: String,
    /// Whether this is only a part of a line that is too long to hold. It ends between two numbers.
    pub is_cut: bool,
}

pub struct Lines {
    source: Source,
    reader: BufReader<Box<dyn Read>>,
    /// The number of the last line that was begun.
    number: u64,
    /// Whether the last line ended in a carriage return, to which a line feed may still belong.
    is_after_return: bool,
    /// What has been read of the next line, or of the rest of one that was cut.
    pending: Vec<u8>,
    is_within_line: bool,
}

impl Lines {
    pub fn open(source: &Source) -> Result<Lines> {
        Ok(Lines {
            source: source.clone(),
            reader: BufReader::new(source.open()?),
            number: 0,
            is_after_return: false,
            pending: Vec::new(),
            is_within_line: false,
        })
    }

    /// The number of the last line.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// A `message` on the last line, after its place.
    pub fn place(&self, message: &str) -> String {
        located(&self.source, self.number, message)
    }

    /// Whether the next line may have to be waited for.
    pub fn may_block(&self) -> bool {
        !self.reader.buffer().trim_ascii_start().iter().any(is_line_end)
    }

    /// The next line, or the next part of a long one.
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
            reject!("{} of {LONGEST_LINE} bytes", self.place("the line is past the limit"));
        };
        let text = text_of(&self.pending[..len]).into_owned();
        self.pending.drain(..len);
        Ok(Some(Line { number: self.number, text, is_cut: self.is_within_line }))
    }

    /// Reads on until the line ends, which it tells, or until it is too long or the source ends.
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

/// Where a line that is too long can be cut: after the last byte that can stand between two numbers.
pub fn index_to_cut(line: &[u8]) -> Option<usize> {
    line.iter().rposition(|byte| b",; \t".contains(byte)).map(|separator| separator + 1)
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// A `message` on the line with this `number`, after its place.
pub fn located(source: &Source, number: u64, message: impl std::fmt::Display) -> String {
    format!("{source}, line {number}: {message}")
}
