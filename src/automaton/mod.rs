//! Any row at once, by the automaton that `build.rs` proved.
//!
//! It reads a column n in Zeckendorf digits (weights 1, 2, 3, 5, 8, …; no two adjacent ones).
//! Its last state gives a side and a small offset δ. With S(n) for n with a digit 0 appended,
//! an upper queen's row is S(n) + δ, and a lower queen's is S(n) − n + δ.

mod blocks;
mod columns;
mod digits;
mod node;
mod placement;
mod rows_from;
mod state;
#[cfg(test)]
pub(crate) mod tests;
mod walk;

pub(crate) use blocks::{Block, Blocks};
use digits::Digits;
use node::Node;
pub(crate) use node::{LONG_BLOCK, SHORT_BLOCK};
pub use placement::{NotZeckendorf, Placement, placement};
pub(crate) use rows_from::Jumping;
pub use rows_from::{RowsFrom, rows_from};
pub use state::State;

use crate::code::{Bases, code};
use crate::columns::LAST_COLUMN;
use crate::target::{Native, Target};

/// The row of the last column. It is found at compile time, so `last` links no table.
pub(crate) const LAST_ROW: Option<u64> = row(LAST_COLUMN);

/// The row q_n of the queen in `column`, or `None` past [`LAST_COLUMN`].
///
/// ```
/// const FAR: Option<u64> = queens::row(1_000_000_000_000_000_000);
/// assert_eq!(FAR, Some(1_618_033_988_749_894_848));
/// ```
pub const fn row(column: u64) -> Option<u64> {
    row_on::<Native>(column)
}

/// [`row`], as the kind of target `T` finds it.
#[inline(always)]
const fn row_on<T: Target>(column: u64) -> Option<u64> {
    if column > LAST_COLUMN {
        return None;
    }
    let mut digits = Digits::of::<T>(column, 0);
    let mut node = Node::START;
    while digits.strides > 0 {
        node = node.stride::<T>(digits.next_stride());
    }
    Some(Bases::of_column(column).signed().row(code(node.is_upper(), node.offset())))
}
