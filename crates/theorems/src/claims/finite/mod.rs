//! The finite verification, and what is built on it.

mod branches;
mod correspondence;
mod second_verifier;
mod sizes;

pub use branches::branches;
pub use correspondence::correspondence;
pub use second_verifier::second_verifier;
pub(crate) use sizes::{GraphSizes, describe};
pub use sizes::{automaton, graphs, table};
