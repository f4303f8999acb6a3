//! The claims about runs and gaps of columns (Section 6.5, Appendix A3).
//!
//! Each claim has two parts. A [`Graph`] bounds what can occur from column 80 on. The actual
//! sequence, in a [`Prefix`], covers the earlier columns, and shows that everything that the graph
//! allows does occur.

mod graph;
mod prefix;
pub mod returns;
pub mod runs;
#[cfg(test)]
mod tests;

pub use graph::{Edge, Graph, Walk};
pub use prefix::Prefix;
use queens_generator_compiler::history::{CheckError, StateGraph, construct};

use crate::Outcome;
use crate::claims::finite::{self, GraphSizes};
use crate::figures::Figures;

/// The column before which the refined verification starts.
const START_COLUMN: usize = 80;

/// Constructs and checks the graph on histories of forty symbols.
pub fn refine() -> Result<StateGraph, CheckError> {
    StateGraph::explore(&construct(40, START_COLUMN)?, START_COLUMN)
}

/// Checks the sizes of that graph.
pub fn refined_sizes(proof: &StateGraph) -> Outcome {
    GraphSizes::of(proof).agree_with(&GraphSizes {
        vertices: 16876,
        edges: 17499,
        states: 29267,
        steps: 30000,
    })?;
    Ok(finite::describe(proof).into())
}

/// Writes terms as the digits of one word.
fn spelled(terms: &[usize]) -> String {
    terms.iter().map(usize::to_string).collect()
}
