//! From the transducer to the overlapped table (Section 7.3, Algorithm 5).

mod classes;
mod pack;
mod paths;
mod pool;

use std::fmt;

pub use classes::Classes;
pub use pack::{MOST_STEPS, Table};
pub use paths::Path;

use crate::layout::DoesNotFit;
use crate::word::Word;

/// Why no table could be built.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableError {
    /// Two records of this class respond differently to this input.
    Conflict(usize, Word),
    /// Two entries claim this slot.
    Collision(usize),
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
            Self::Conflict(class, input) => {
                write!(f, "the records of class {class} disagree on the input {input}")
            }
            Self::Collision(slot) => write!(f, "two entries claim slot {slot} of the table"),
            Self::DoesNotFit(error) => write!(f, "the table does not fit its layout: {error}"),
        }
    }
}

impl std::error::Error for TableError {}
