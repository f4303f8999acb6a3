//! From the transducer to the overlapped table (Section 7.3, Algorithm 5).

mod classes;
mod encode;
mod pack;
mod paths;
mod pool;
mod responses;

use std::fmt;

pub use classes::Classes;
pub use encode::MOST_STEPS;
pub use pack::Table;
pub use paths::Path;

use crate::layout::DoesNotFit;
use crate::word::Word;

/// Why no table could be built.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableError {
    /// Two records of one class respond differently to one input.
    Conflict {
        /// The class.
        class: usize,
        /// The input.
        input: Word,
    },
    /// A value is outside its field.
    DoesNotFit(DoesNotFit),
}

impl From<DoesNotFit> for TableError {
    fn from(error: DoesNotFit) -> TableError {
        TableError::DoesNotFit(error)
    }
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Conflict { class, input } => {
                write!(f, "the records of class {class} disagree on the input {input}")
            }
            Self::DoesNotFit(error) => write!(f, "the table does not fit its layout: {error}"),
        }
    }
}

impl std::error::Error for TableError {}
