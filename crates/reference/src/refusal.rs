//! The errors of the verifier.

use std::fmt;

use crate::State;

/// Why a text is rejected. Words are lists of digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The text is not a state in the paper's notation.
    NotAState,
    /// The text is not a history graph in the paper's format.
    NotAGraph,
    /// An edge from this vertex leads to no vertex.
    LooseEdge(Vec<u8>),
    /// The starting board has this U(m − 1), which is below 12.
    EarlyStart(i32),
    /// A lower queen of the starting board has |d_j − j| > 4.
    StartDiscrepancy,
    /// The word of the starting board contains this vertex and label, and the graph has no such
    /// edge.
    StartEdge(Vec<u8>),
    /// This state is reached, and violates Condition 15.
    Unbounded(Box<State>),
    /// A branch from this state fails the output check.
    OutputEdge(Box<State>),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAState => f.write_str("not a state"),
            Self::NotAGraph => f.write_str("not a history graph"),
            Self::LooseEdge(vertex) => write!(f, "an edge from {vertex:?} leads nowhere"),
            Self::EarlyStart(kappa) => write!(f, "U(m - 1) is {kappa} at the start"),
            Self::StartDiscrepancy => f.write_str("some |d_j - j| is over 4"),
            Self::StartEdge(word) => write!(f, "the start needs an edge for {word:?}"),
            Self::Unbounded(state) => write!(f, "{state:?} violates Condition 15"),
            Self::OutputEdge(state) => write!(f, "{state:?} fails the output check"),
        }
    }
}

impl std::error::Error for Refusal {}
