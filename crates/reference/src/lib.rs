//! A second implementation of the greedy queens sequence and of its finite verification. It is
//! written to be compared with the paper, and is not optimised.
//!
//! It depends on no other package of this project, so agreement with them is independent evidence.
//! A [`State`] is parsed from text in the paper's notation. Sections and algorithms are those of
//! Boon Suan Ho, *Greedy queens and the golden ratio* (arXiv:2609.31336).
//!
//! This package is an implementation detail of the tests: any item may change between versions.
//!
//! ```
//! assert_eq!(queens_reference::by_definition(6), [0, 2, 4, 1, 3, 8]);
//! ```

mod calculation;
mod notation;
mod refusal;
mod rows;
mod start;
mod verifier;

pub use calculation::{State, Step};
pub use refusal::Refusal;
pub use rows::{by_definition, by_occupancy};
pub use verifier::explore;
