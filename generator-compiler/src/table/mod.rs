//! From the transducer to the overlapped tables (Section 7.3, Algorithm 5).
//!
//! The inner copies of the chain write symbols, and share a [`SymbolTable`]. The outermost copies
//! are fused into one machine that places queens, by a [`RunTable`].

mod classes;
mod copies;
mod machine;
mod overlap;
mod paths;
mod pool;
mod runs;
mod symbols;

use std::fmt;

pub use classes::Classes;
pub use paths::Path;
pub use runs::RunTable;
pub use symbols::{MOST_STEPS, SymbolTable};

use crate::layout::DoesNotFit;
use crate::transducer::Transducer;
use crate::word::{Symbol, Word};

/// How many copies are fused for wide targets. With one more, the codes outgrow their field.
pub const WIDE_COPIES: usize = 4;

/// How many are fused for firmware and wasm. `docs/performance.md` has the measurements.
pub const SMALL_COPIES: usize = 1;

/// All that a chain of copies runs on.
#[derive(Clone, Debug)]
pub struct Table {
    /// For the inner copies.
    pub inner: SymbolTable,
    /// For the outermost copies on firmware and wasm.
    pub small: RunTable,
    /// For the outermost copies on wide targets.
    pub wide: RunTable,
}

impl Table {
    /// Builds the tables, with an entry for every byte that the history graph allows.
    pub fn pack(transducer: &Transducer, classes: &Classes) -> Result<Table, TableError> {
        Ok(Table {
            inner: SymbolTable::pack(transducer, classes)?,
            small: RunTable::pack(transducer, classes, SMALL_COPIES)?,
            wide: RunTable::pack(transducer, classes, WIDE_COPIES)?,
        })
    }

    /// The bytes of static data that a chain needs on small targets.
    pub fn size(&self) -> usize {
        8 * (self.inner.entries.len() + self.small.entries.len()) + self.small.codes.len()
    }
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
            Self::DoesNotFit(error) => write!(f, "the table does not fit its layout: {error}"),
        }
    }
}

impl std::error::Error for TableError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn the_tables_of_one_copy_are_smaller_than_the_papers() {
        let classes = Classes::merge(&TRANSDUCER);
        let table = Table::pack(&TRANSDUCER, &classes).unwrap();
        assert!(classes.count() <= 82);
        assert_eq!(table.size(), 11_688 + 12_040 + 1093);
        assert!(table.size() < 34_925);
    }
}
