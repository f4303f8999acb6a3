//! One function for each claim. Those about OEIS entries are in [`oeis`](crate::oeis).

pub mod chain;
pub mod deviations;
pub mod fills;
pub mod finite;
pub mod forest;
pub mod fours;
pub mod frequencies;
pub mod histories;
pub mod occurring;
pub mod sharper;

use crate::Failure;
use crate::figures::Figures;

/// The counts that a history graph must have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counts {
    /// The counts of the paper's graph.
    Published,
    /// Any counts. They are only reported.
    Own,
}

impl Counts {
    fn agree<T: Figures>(self, found: &T, published: &T) -> Result<(), Failure> {
        match self {
            Counts::Published => found.agree_with(published),
            Counts::Own => Ok(()),
        }
    }
}
