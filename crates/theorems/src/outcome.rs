//! The result of a check.

use std::error::Error;
use std::fmt::{self, Display};

/// A claim that holds, or why it does not.
pub type Outcome = Result<Finding, Failure>;

/// A claim that holds.
#[derive(Clone, Debug)]
pub struct Finding {
    /// The claim on one line, with the figures that were computed.
    pub statement: String,
    /// The objects that the claim counts, if a list of them is useful.
    pub catalogue: Vec<String>,
}

impl From<String> for Finding {
    fn from(statement: String) -> Finding {
        Finding { statement, catalogue: Vec::new() }
    }
}

/// Why a claim does not hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(pub String);

impl<E: Error> From<E> for Failure {
    fn from(error: E) -> Failure {
        Failure(error.to_string())
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Fails with the formatted message unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::Failure(format!($($message)+)));
        }
    };
}
pub(crate) use ensure;

/// Joins `items` with commas.
pub(crate) fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
