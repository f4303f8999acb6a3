//! Files and standard input, decoded to UTF-8.

use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::PathBuf;

use encoding_rs::UTF_8;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::{Error, Result, reject};
use crate::output::standard_stream;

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
    /// Opens the source as UTF-8, or as UTF-16 if it has that BOM. Bytes that are not valid are
    /// read as U+FFFD.
    pub fn open(&self) -> Result<impl Read + use<>> {
        let bytes = self.bytes().map_err(|error| self.unreadable(error))?;
        decoded(bytes).map_err(|error| self.unreadable(error))
    }

    /// Reads all the text, which may have at most `most_mib` MiB as UTF-8.
    pub fn read_whole(&self, most_mib: u64) -> Result<String> {
        let mut limited = self.open()?.take((most_mib << 20) + 1);
        let mut text = String::new();
        let outcome = limited.read_to_string(&mut text);
        if limited.limit() == 0 {
            reject!("{self} is past the limit of {most_mib} MiB");
        }
        outcome.map_err(|error| self.unreadable(error))?;
        Ok(text)
    }

    fn bytes(&self) -> io::Result<Box<dyn Read>> {
        Ok(match self {
            Source::StandardInput => Box::new(standard_stream(io::stdin())?),
            Source::File(path) => Box::new(File::open(path)?),
        })
    }

    fn unreadable(&self, error: io::Error) -> Error {
        Error::Rejected(format!("cannot read {self}: {error}"))
    }
}

fn decoded(bytes: impl Read) -> io::Result<impl Read> {
    // A terminal reports the end of its input only once, and a chain never reads past that.
    let mut bytes = BufReader::new(bytes.chain(io::empty()));
    // The decoder waits for three bytes, to look for a BOM. A first line such as "5\n" is shorter
    // and needs its answer at once, so text that cannot have a BOM is given one.
    let bom = if bytes.fill_buf()?.first().is_some_and(u8::is_ascii) { "\u{feff}" } else { "" };
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(Some(UTF_8))
        .bom_override(true)
        .strip_bom(true)
        .build(bom.as_bytes().chain(bytes)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one piece for each read. An empty piece is Ctrl-D.
    struct Terminal(std::vec::IntoIter<&'static str>);

    impl Read for Terminal {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.next().expect("no read follows Ctrl-D").as_bytes().read(buffer)
        }
    }

    #[test]
    fn one_end_of_file_ends_the_input() {
        for pieces in [vec![""], vec!["5\n", ""], vec!["é", ""]] {
            let mut reader = decoded(Terminal(pieces.clone().into_iter())).unwrap();
            assert_eq!(io::read_to_string(&mut reader).unwrap(), pieces.concat());
            assert_eq!(io::read_to_string(&mut reader).unwrap(), "");
        }
    }
}
