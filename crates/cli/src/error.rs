//! How a run can end early, what is said then, and with which status.

use std::error::Error as _;
use std::io::{self, Write};

use clap::error::{ContextKind, ErrorKind};

pub type Result<T = ()> = std::result::Result<T, Error>;

#[derive(Debug)]
pub enum Error {
    /// The request cannot be accepted.
    Rejected(String),
    /// The work was begun and did not succeed.
    Failed(String),
    /// The reader of the output has seen enough.
    ClosedPipe,
}

impl Error {
    pub fn failed(cause: impl ToString) -> Error {
        Error::Failed(cause.to_string())
    }

    pub fn rejected(cause: impl ToString) -> Error {
        Error::Rejected(cause.to_string())
    }

    /// A bad number, on one line. For help and for bad usage, clap speaks and exits by itself.
    pub fn of_arguments(error: clap::Error) -> Error {
        let argument = error.get(ContextKind::InvalidArg).map(ToString::to_string);
        let is_negative =
            |argument: &str| matches!(argument.as_bytes(), [b'-', b'0'..=b'9' | b'.', ..]);
        match (error.kind(), argument, error.source()) {
            (ErrorKind::ValueValidation, Some(argument), Some(cause)) => {
                // From "--count <K>" or "<N>...", the name alone.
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

    /// Tells the user, and returns the exit status.
    pub fn report(&self) -> u8 {
        let (message, status) = match self {
            Error::Rejected(message) => (message, 2),
            Error::Failed(message) => (message, 1),
            Error::ClosedPipe => return 0,
        };
        // If this cannot be written either, the status is all that is left to say it.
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

/// The user's `text` in quotes, short and on one line whatever it holds.
pub fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).collect();
    format!("'{}{}'", shown.escape_debug(), if shown.len() < text.len() { "..." } else { "" })
}
