//! The automaton that reads a column in Zeckendorf digits and gives its row.
//!
//! S(n) is n with a digit 0 appended. Seen as a tree, column n has the children S(n) and, if n
//! ends in 0, S(n) + 1; each level of the tree lists consecutive columns in order.
//! `docs/automaton.md` in the repository gives the proof that [`Proved::check`] carries out.

mod construct;
mod machine;
mod pack;
mod proof;
mod window;

pub use construct::construct;
pub use machine::{Automaton, Output, State, StateId};
pub use pack::Packed;
pub use proof::{ProofError, Proved};
pub use window::WindowError;

/// S(`column`), for a column below 2^63.
pub fn shift(column: u64) -> u64 {
    let (mut weight, mut shifted_weight) = (1, 2);
    while shifted_weight <= column {
        (weight, shifted_weight) = (shifted_weight, weight + shifted_weight);
    }
    let (mut rest, mut shifted) = (column, 0);
    while rest > 0 {
        if rest >= weight {
            rest -= weight;
            shifted += shifted_weight;
        }
        (weight, shifted_weight) = (shifted_weight - weight, weight);
    }
    shifted
}
