//! Text as people save it: UTF-8 or UTF-16, with or without a BOM, with any line ending.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::{Error, Result, refuse};

/// The most bytes in a line: room for the longest number with all its separators.
const LONGEST_LINE: usize = 1 << 18;

/// `source` as UTF-8. Our inputs start with a BOM or with ASCII, so two bytes tell the encoding.
fn decoded<'a>(mut source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
    let mut start = Vec::new();
    source.by_ref().take(2).read_to_end(&mut start)?;
    let encoding = match start[..] {
        [0xff, 0xfe] | [1..=0xff, 0] => Some(UTF_16LE),
        [0xfe, 0xff] | [0, 1..=0xff] => Some(UTF_16BE),
        _ => None,
    };
    let whole = Cursor::new(start).chain(source);
    Ok(match encoding {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(whole)),
        None => Box::new(whole),
    })
}

/// The text of a file of at most `most_mib` MiB.
pub fn read_file(path: &Path, most_mib: u64) -> Result<String> {
    let unreadable = |error| Error::Refused(format!("cannot read {}: {error}", path.display()));
    let (mut bytes, mut text) = (Vec::new(), Vec::new());
    let mut file = File::open(path).map_err(unreadable)?.take((most_mib << 20) + 1);
    file.read_to_end(&mut bytes).map_err(unreadable)?;
    if file.limit() == 0 {
        refuse!("{} is past the limit of {most_mib} MiB", path.display());
    }
    decoded(&bytes[..]).and_then(|mut it| it.read_to_end(&mut text)).map_err(unreadable)?;
    Ok(String::from_utf8_lossy(&text).trim_start_matches('\u{feff}').to_owned())
}

/// The items on standard input, one a line.
pub struct List {
    reader: BufReader<Box<dyn Read>>,
    line: u64,
    previous_byte: u8,
}

impl List {
    pub fn open() -> Result<List> {
        let reader = BufReader::new(decoded(io::stdin().lock()).map_err(unreadable_input)?);
        Ok(List { reader, line: 0, previous_byte: 0 })
    }

    /// The next item, without the spaces around it or the quotes that a spreadsheet adds.
    pub fn next_item(&mut self) -> Result<Option<String>> {
        while let Some(line) = self.next_line()? {
            let line = String::from_utf8_lossy(&line);
            let item = line.trim_matches(|it: char| it.is_whitespace() || it == '\u{feff}');
            let item = item.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(item);
            if !item.is_empty() {
                return Ok(Some(item.to_owned()));
            }
        }
        Ok(None)
    }

    /// Where the last item stands.
    pub fn place(&self) -> String {
        format!("standard input, line {}", self.line)
    }

    /// Whether the next item may have to be waited for.
    pub fn may_wait(&self) -> bool {
        self.reader.buffer().iter().all(u8::is_ascii_whitespace)
    }

    fn next_line(&mut self) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        self.line += 1;
        while let Some(&byte) = self.reader.fill_buf().map_err(unreadable_input)?.first() {
            self.reader.consume(1);
            match (std::mem::replace(&mut self.previous_byte, byte), byte) {
                (b'\r', b'\n') => {}
                (_, b'\r' | b'\n') => return Ok(Some(line)),
                _ if line.len() < LONGEST_LINE => line.push(byte),
                _ => {
                    refuse!("{}: the line is past the limit of {LONGEST_LINE} bytes", self.place())
                }
            }
        }
        Ok(Some(line).filter(|line| !line.is_empty()))
    }
}

fn unreadable_input(error: io::Error) -> Error {
    Error::Refused(format!("cannot read standard input: {error}"))
}
