//! Where the data goes: standard output, or a file that is replaced only by a run that succeeds.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::{fmt, process};

use clap::Args;

use crate::error::{Error, Result};

/// The option `-o`.
#[derive(Args)]
pub struct Destination {
    /// Write to FILE, which is replaced only once all is written
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    pub fn open(&self) -> Result<Output> {
        let is_file = |path: &&Path| !matches!(path.to_str(), Some("-" | "/dev/stdout"));
        self.output.as_deref().filter(is_file).map_or_else(|| Ok(Output::standard()), Output::file)
    }
}

/// A writer whose errors name it. `writeln!` works on it.
pub struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write + Send>>,
    is_terminal: bool,
    draft: Option<Draft>,
}

impl Output {
    pub fn standard() -> Output {
        let (name, stdout) = ("standard output".to_owned(), io::stdout());
        let is_terminal = stdout.is_terminal();
        Output { name, writer: BufWriter::new(Box::new(stdout)), is_terminal, draft: None }
    }

    pub fn file(path: &Path) -> Result<Output> {
        let name = path.display().to_string();
        let (file, draft) = open(path).map_err(|error| failure(&name, error))?;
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

    /// Completes the output. Without this, a file stays as it was.
    pub fn finish(mut self) -> Result {
        self.flush()?;
        drop(self.writer);
        self.draft.map_or(Ok(()), Draft::commit).map_err(|error| failure(&self.name, error))
    }

    /// Writes `text` as the whole output.
    pub fn finish_with(mut self, text: &str) -> Result {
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

/// A device or a pipe as it is, and a regular file by way of a draft.
fn open(path: &Path) -> io::Result<(File, Option<Draft>)> {
    let (target, permissions) = match File::options().write(true).open(path) {
        Ok(file) if !file.metadata()?.is_file() => return Ok((file, None)),
        Ok(file) => (fs::canonicalize(path)?, Some(file.metadata()?.permissions())),
        Err(error) if error.kind() == ErrorKind::NotFound => (path.to_owned(), None),
        Err(error) => return Err(error),
    };
    let path = target.with_file_name(format!("queens-{}.partial", process::id()));
    let (file, draft) = (File::create_new(&path)?, Draft { path, target });
    if let Some(permissions) = permissions {
        file.set_permissions(permissions)?;
    }
    Ok((file, Some(draft)))
}

/// A file beside its target. It takes the target's place or is removed.
struct Draft {
    path: PathBuf,
    target: PathBuf,
}

impl Draft {
    fn commit(self) -> io::Result<()> {
        fs::rename(&self.path, &self.target)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // After a commit there is nothing to remove.
        let _ = fs::remove_file(&self.path);
    }
}
