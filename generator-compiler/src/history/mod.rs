//! The history graph and its proof: Sections 4.3 and 6.1 to 6.3.

mod branches;
mod check;
mod construct;
mod graph;
#[cfg(test)]
mod tests;

pub use branches::{Branch, Branches, Ending, State};
pub use check::{CheckError, StateGraph};
pub use construct::construct;
pub use graph::HistoryGraph;

/// The column before which the calculation starts (Section 6.1).
pub const START_COLUMN: usize = 30;

/// The length of the paper's histories.
pub const MEMORY: usize = 12;

/// The history lengths that can start at [`START_COLUMN`], where m = 19.
pub const MEMORIES: std::ops::RangeInclusive<usize> = crate::calculation::REACH..=18;
