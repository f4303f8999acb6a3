//! Decodes text in UTF-8, UTF-16 or a code page, with or without a BOM.

use std::borrow::Cow;
use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::PathBuf;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::{Error, Result, reject};

/// Converts UTF-16 to UTF-8. Our inputs start with a BOM or with ASCII, so two bytes identify the
/// encoding.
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

/// Where input comes from: a file, or `-` for standard input.
#[derive(Clone)]
pub enum Source {
    StandardInput,
    File(PathBuf),
}

impl From<OsString> for Source {
    fn from(name: OsString) -> Source {
        if name == "-" { Source::StandardInput } else { Source::File(name.into()) }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Source::StandardInput => f.write_str("standard input"),
            Source::File(path) => path.display().fmt(f),
        }
    }
}

impl Source {
    fn bytes(&self) -> io::Result<Box<dyn Read>> {
        Ok(match self {
            Source::StandardInput => Box::new(io::stdin().lock()),
            Source::File(path) => Box::new(File::open(path)?),
        })
    }

    /// Opens the source, and converts UTF-16 to UTF-8.
    pub fn open(&self) -> Result<Box<dyn Read>> {
        self.bytes().and_then(decoded).map_err(|error| self.unreadable(error))
    }

    pub fn unreadable(&self, error: io::Error) -> Error {
        Error::Rejected(format!("cannot read {self}: {error}"))
    }
}

/// Decodes `bytes` as UTF-8, or else as Windows-1252. Other code pages differ only in letters,
/// which do not occur in numbers.
pub fn text_of(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => text.trim_start_matches('\u{feff}').into(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// Reads all of `source`, which may have at most `most_mib` MiB.
pub fn read_whole(source: &Source, most_mib: u64) -> Result<String> {
    let unreadable = |error| source.unreadable(error);
    let mut bytes = Vec::new();
    let mut text = Vec::new();
    let mut limited = source.bytes().map_err(unreadable)?.take((most_mib << 20) + 1);
    limited.read_to_end(&mut bytes).map_err(unreadable)?;
    if limited.limit() == 0 {
        reject!("{source} is past the limit of {most_mib} MiB");
    }
    decoded(&bytes[..]).and_then(|mut reader| reader.read_to_end(&mut text)).map_err(unreadable)?;
    Ok(text_of(&text).into_owned())
}
