//! From the transducer to the overlapped tables (Section 7.3, Algorithm 5).
//!
//! Several consecutive copies of the calculation are *fused* into one machine. The machine reads
//! the queen word one byte at a time. For each byte it writes a *strip* of consecutive columns:
//! their rows and their symbols. A [`StripTable`] is the packed form of such a machine.

mod classes;
mod copies;
mod machine;
mod opening;
mod overlap;
mod paths;
mod pool;
mod rate;
mod read_back;
mod strips;

use std::fmt;

pub use classes::Classes;
pub use paths::Path;
pub use rate::Rate;
pub use strips::StripTable;

use crate::layout::{DoesNotFit, Misread};
use crate::transducer::Transducer;
use crate::word::{Symbol, Word};

/// The number of fused copies for wide targets. With one more, the strips do not fit their fields.
pub const WIDE_COPIES: usize = 4;

/// The number of fused copies for firmware and wasm. With one more, the table exceeds 16 KiB of
/// flash.
pub const SMALL_COPIES: usize = 1;

/// The guaranteed rate of the wide table. On the true word its rate is 4φ⁴, or 27.4.
const WIDE_RATE: Rate = Rate(24);

/// The guaranteed rate of the small table. On the true word its rate is 4φ, or 6.5.
const SMALL_RATE: Rate = Rate(6);

/// The table of each kind of target. A program links one of them.
#[derive(Clone, Debug)]
pub struct Table {
    /// For firmware and wasm.
    pub small: StripTable,
    /// For wide targets.
    pub wide: StripTable,
}

impl Table {
    /// Builds the tables, with an entry for every byte that the history graph allows.
    pub fn pack(transducer: &Transducer, classes: &Classes) -> Result<Table, TableError> {
        Ok(Table {
            small: fuse(transducer, classes, SMALL_COPIES, SMALL_RATE)?,
            wide: fuse(transducer, classes, WIDE_COPIES, WIDE_RATE)?,
        })
    }

    /// Returns the size in bytes of the static data that a chain needs on small targets.
    pub fn size(&self) -> usize {
        self.small.size()
    }
}

/// Builds the table of `count` copies, which must have at least the given `rate`.
fn fuse(
    transducer: &Transducer,
    classes: &Classes,
    count: usize,
    rate: Rate,
) -> Result<StripTable, TableError> {
    let machine = opening::machine_from_origin(transducer, classes, count)?;
    StripTable::new(&machine, &overlap::displacements(&machine), rate)
}

/// Why no table could be built.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableError {
    /// Two states of one class respond differently to one input.
    Conflict {
        /// The class.
        class: usize,
        /// The input.
        input: Word,
    },
    /// A copy is given a symbol for which its paused record has no edge.
    MissingEdge {
        /// The index of the record.
        record: usize,
        /// The symbol.
        symbol: Symbol,
    },
    /// A value is outside its field.
    DoesNotFit(DoesNotFit),
    /// On some input, the machine is slower than the rate that the depth of the chain depends on.
    TooSlow(Rate),
    /// The packed table is not the machine that was checked.
    Misread(Misread),
}

impl From<Misread> for TableError {
    fn from(error: Misread) -> TableError {
        TableError::Misread(error)
    }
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
            Self::MissingEdge { record, symbol } => {
                write!(f, "the paused record {record} has no edge for the symbol {symbol}")
            }
            Self::DoesNotFit(error) => {
                write!(f, "the table does not fit its layout: {error}")
            }
            Self::TooSlow(Rate(rate)) => {
                write!(f, "on some input the table writes fewer than {rate} symbols a byte")
            }
            Self::Misread(error) => write!(f, "the table is packed wrongly: {error}"),
        }
    }
}

impl std::error::Error for TableError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn the_table_of_one_copy_has_its_documented_size() {
        let classes = Classes::merge(&TRANSDUCER);
        let table = Table::pack(&TRANSDUCER, &classes).unwrap();
        assert_eq!(classes.count(), 67);
        assert_eq!(table.size(), 11_816 + 1049 + 936);
    }

    #[test]
    fn one_more_copy_does_not_fit() {
        let error = fuse(&TRANSDUCER, &Classes::merge(&TRANSDUCER), WIDE_COPIES + 1, WIDE_RATE);
        assert!(matches!(error, Err(TableError::DoesNotFit(_))));
    }
}
