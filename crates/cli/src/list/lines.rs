//! The lines of a source, in constant memory and with any line ending.

use std::io::{BufRead, BufReader, Read};

use crate::error::{Result, refuse};
use crate::input::{Source, text_of};

/// The most bytes that are held of a line: room for the longest number with all its separators.
const LONGEST_LINE: usize = 1 << 18;

pub struct Lines {
    source: Source,
    reader: BufReader<Box<dyn Read>>,
    /// The number of the last line that was begun.
    number: u64,
    previous_byte: u8,
    /// What was read of a long line past the place where it was cut.
    rest: Option<Vec<u8>>,
}

impl Lines {
    pub fn open(source: &Source) -> Result<Lines> {
        let reader = BufReader::new(source.open()?);
        Ok(Lines { source: source.clone(), reader, number: 0, previous_byte: 0, rest: None })
    }

    /// A `remark` on the last line, after its place.
    pub fn place(&self, remark: &str) -> String {
        format!("{}, line {}: {remark}", self.source, self.number)
    }

    /// Whether the next line may have to be waited for.
    pub fn may_wait(&self) -> bool {
        !self.reader.buffer().trim_ascii_start().iter().any(|byte| b"\r\n".contains(byte))
    }

    /// Whether the last line was only a part of one.
    pub fn is_cut(&self) -> bool {
        self.rest.is_some()
    }

    /// The next line. One that ends in a backslash, or inside a quoted field, goes on in the next.
    /// One that is too long comes in parts, each of which ends in a separator.
    pub fn next(&mut self) -> Result<Option<String>> {
        self.number += u64::from(self.rest.is_none());
        let (mut line, mut is_quoted) = (self.rest.take().unwrap_or_default(), false);
        while let Some(byte) = self.next_byte()? {
            match byte {
                b'\n' if line.pop_if(|last| *last == b'\\').is_some() => self.number += 1,
                b'\n' if is_quoted => {
                    self.number += 1;
                    line.push(b' ');
                }
                b'\n' => return Ok(Some(text_of(&line).into_owned())),
                b'"' => {
                    let opens = line.last().is_none_or(|last| b",;\t\"".contains(last));
                    is_quoted = !is_quoted && opens && !line.starts_with(b"#");
                    line.push(byte);
                }
                _ => line.push(byte),
            }
            if line.len() > LONGEST_LINE {
                let Some(separator) = line.iter().rposition(|byte| b",; \t".contains(byte)) else {
                    refuse!("{} of {LONGEST_LINE} bytes", self.place("the line is past the limit"));
                };
                self.rest = Some(line.split_off(separator + 1));
                break;
            }
        }
        Ok((!line.is_empty()).then(|| text_of(&line).into_owned()))
    }

    /// The next byte, with each line ending as one line feed.
    fn next_byte(&mut self) -> Result<Option<u8>> {
        let unread = self.reader.fill_buf().map_err(|error| self.source.unreadable(error))?;
        let Some(&byte) = unread.first() else { return Ok(None) };
        self.reader.consume(1);
        match (std::mem::replace(&mut self.previous_byte, byte), byte) {
            (b'\r', b'\n') => self.next_byte(),
            (_, b'\r') => Ok(Some(b'\n')),
            _ => Ok(Some(byte)),
        }
    }
}
