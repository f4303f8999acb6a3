//! One function for each claim. Those about OEIS entries are in [`oeis`](crate::oeis).

pub mod chain;
pub mod deviations;
pub mod finite;
pub mod fours;
pub mod histories;
pub mod sharper;

/// Whose counts a history graph must have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counts {
    /// Those of the paper's graph.
    Published,
    /// Its own, which are only reported.
    Own,
}

impl Counts {
    fn agree<T>(self, what: &str, found: T, published: T) -> Result<(), crate::Failure>
    where
        T: PartialEq + std::fmt::Debug,
    {
        match self {
            Counts::Published => crate::outcome::agree(what, found, published),
            Counts::Own => Ok(()),
        }
    }
}
