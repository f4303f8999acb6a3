//! A second implementation, written to be read beside the paper and not to be fast.
//!
//! It shares no code with the compiler, which is what makes their agreement worth something.

mod calculation;
mod rows;
mod verifier;

pub use calculation::{State, Step};
pub use rows::{by_definition, by_occupancy};
pub use verifier::explore;
