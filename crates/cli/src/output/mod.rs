//! The output: standard output, or a file that is replaced only if the run succeeds.

mod draft;
mod signals;
mod system;

use std::fmt;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf, is_separator};

use clap::Args;

use crate::error::{Error, Result, reject};
use draft::Draft;
use system::Sink;
pub use system::standard_stream;

/// The option `-o`.
#[derive(Args)]
pub struct Destination {
    /// Write to FILE, which is replaced only when the output is complete
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    /// Returns the extension of the file name, in lower case.
    pub fn extension(&self) -> Option<String> {
        Some(self.output.as_ref()?.extension()?.to_str()?.to_lowercase())
    }

    pub fn open(&self) -> Result<Output> {
        let is_file =
            |path: &&Path| !matches!(path.to_str(), Some("-" | "/dev/stdout" | "/dev/fd/1"));
        self.output.as_deref().filter(is_file).map_or_else(Output::standard, Output::file)
    }
}

/// A writer whose errors include its name. It supports `writeln!`.
pub struct Output {
    name: String,
    writer: BufWriter<Box<dyn Sink>>,
    is_terminal: bool,
    draft: Option<Draft>,
}

impl Output {
    pub fn standard() -> Result<Output> {
        let name = "standard output".to_owned();
        let stdout = standard_stream(io::stdout()).map_err(|error| failure(&name, error))?;
        let is_terminal = stdout.is_terminal();
        Ok(Output { name, writer: BufWriter::new(Box::new(stdout)), is_terminal, draft: None })
    }

    pub fn file(path: &Path) -> Result<Output> {
        let name = path.display().to_string();
        if name.is_empty() || name.strip_suffix('.').unwrap_or(&name).ends_with(is_separator) {
            reject!("the output '{name}' is not the name of a file");
        }
        let (file, draft) = draft::open(path).map_err(|error| failure(&name, error))?;
        let is_terminal = file.is_terminal();
        Ok(Output { name, writer: BufWriter::new(Box::new(file)), is_terminal, draft })
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result {
        self.writer.write_all(bytes.as_ref()).map_err(|error| failure(&self.name, error))
    }

    pub fn write_fmt(&mut self, text: fmt::Arguments) -> Result {
        self.writer.write_fmt(text).map_err(|error| failure(&self.name, error))
    }

    pub fn flush(&mut self) -> Result {
        self.writer.flush().map_err(|error| failure(&self.name, error))
    }

    /// Completes the output. Without this call, a file is left unchanged.
    pub fn finish(mut self) -> Result {
        self.flush()?;
        let (sink, _) = self.writer.into_parts();
        let outcome = sink.close().and_then(|()| self.draft.map_or(Ok(()), Draft::commit));
        outcome.map_err(|error| failure(&self.name, error))
    }

    /// Writes `text` as the whole output.
    pub fn finish_with(mut self, text: &impl AsRef<[u8]>) -> Result {
        self.write(text)?;
        self.finish()
    }
}

fn failure(name: &str, error: io::Error) -> Error {
    match error.kind() {
        ErrorKind::BrokenPipe => Error::ClosedPipe,
        _ => Error::Failed(format!("cannot write {name}: {error}")),
    }
}
