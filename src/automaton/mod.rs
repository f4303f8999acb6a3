//! Direct computation of any row, with the automaton that `build.rs` verified.
//!
//! The automaton reads a column n in Zeckendorf digits (weights 1, 2, 3, 5, 8, …, with no two
//! adjacent ones). Its final state gives a side and a small offset δ. Let S(n) be n with a digit 0
//! appended. Then the row of an upper queen is S(n) + δ, and the row of a lower queen is S(n) − n +
//! δ.

pub mod node;
mod placement;
mod rows_from;
pub mod small;
mod state;
#[cfg(test)]
pub mod tests;
pub mod wide;

pub use placement::{NotZeckendorf, Placement, placement};
pub(crate) use rows_from::Jumping;
pub use rows_from::{RowsFrom, rows_from};
pub use state::State;

use crate::code::{Bases, code};
use crate::columns::LAST_COLUMN;
use crate::target::{Native, Target};

/// The row of the last column. It is computed at compile time, so `last` links no table.
pub(crate) const LAST_ROW: Option<u64> = row(LAST_COLUMN);

/// Returns the row q_n of the queen in `column`, or `None` if `column` is past [`LAST_COLUMN`].
///
/// ```
/// const FAR: Option<u64> = queens::row(1_000_000_000_000_000_000);
/// assert_eq!(FAR, Some(1_618_033_988_749_894_848));
/// ```
pub const fn row(column: u64) -> Option<u64> {
    row_on::<Native>(column)
}

/// The implementation of [`row`] for the kind of target `T`.
pub const fn row_on<T: Target>(column: u64) -> Option<u64> {
    if column > LAST_COLUMN {
        return None;
    }
    let node =
        if T::IS_WIDE { wide::chunks::node_of(column) } else { small::digits::node_of(column) };
    Some(Bases::of_column(column).signed().row(code(node.is_upper(), node.offset())))
}
