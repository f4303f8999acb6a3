//! The errors that end a run, with their messages and exit statuses.

use std::error::Error as _;
use std::io::{self, Write};

use clap::error::{ContextKind, ErrorKind};

pub type Result<T = ()> = std::result::Result<T, Error>;

#[derive(Debug)]
pub enum Error {
    /// The arguments or the input are invalid.
    Rejected(String),
    /// The work started and did not succeed.
    Failed(String),
    /// The reader of the output closed the pipe.
    ClosedPipe,
}

impl Error {
    pub fn failed(cause: impl ToString) -> Error {
        Error::Failed(cause.to_string())
    }

    pub fn rejected(cause: impl ToString) -> Error {
        Error::Rejected(cause.to_string())
    }

    /// Converts an invalid number to a one-line error. For other usage errors, and for help on a
    /// terminal, clap prints its message and exits.
    pub fn of_arguments(error: clap::Error) -> Error {
        let argument = error.get(ContextKind::InvalidArg).map(ToString::to_string);
        let is_negative =
            |argument: &str| matches!(argument.as_bytes(), [b'-', b'0'..=b'9' | b'.', ..]);
        match (error.kind(), argument, error.source()) {
            (ErrorKind::ValueValidation, Some(argument), Some(cause)) => {
                // Extract the name from "--count <K>" or "<N>...".
                let name = argument.split(' ').next().unwrap_or_default();
                Error::Rejected(format!(
                    "{}: {cause}",
                    name.trim_matches(['<', '>', '[', ']', '.'])
                ))
            }
            (ErrorKind::UnknownArgument, Some(argument), _) if is_negative(&argument) => {
                Error::Rejected("columns, rows and counts cannot be negative".to_owned())
            }
            _ => error.exit(),
        }
    }

    /// Prints the message, and returns the exit status.
    pub fn report(&self) -> u8 {
        let (message, status) = match self {
            Error::Rejected(message) => (message, 2),
            Error::Failed(message) => (message, 1),
            Error::ClosedPipe => return 0,
        };
        // If this write fails too, only the exit status reports the error.
        let _ = writeln!(io::stderr(), "error: {message}");
        status
    }
}

/// Returns [`Error::Rejected`] with the formatted message.
macro_rules! reject {
    ($($message:tt)+) => {
        return Err($crate::error::Error::Rejected(format!($($message)+)))
    };
}
pub(crate) use reject;

/// Returns the user's `text` in quotes, shortened and escaped so that it fits on one line.
pub fn quoted(text: &str) -> String {
    quoted_within(text, 40)
}

/// Like [`quoted`], but shows at most this many characters.
pub fn quoted_within(text: &str, most: usize) -> String {
    let shown: String = text.chars().take(most).collect();
    format!("'{}{}'", shown.escape_debug(), if shown.len() < text.len() { "..." } else { "" })
}
