//! The automaton that reads a column in Zeckendorf digits and gives its row.
//!
//! S(n) is n with a digit 0 appended. Seen as a tree, column n has the children S(n) and, if n
//! ends in 0, S(n) + 1; each level of the tree lists consecutive columns in order.
//! `docs/automaton.md` in the repository gives the proof that [`Proved::check`] carries out.

mod construct;
mod levels;
mod machine;
mod pack;
mod proof;
mod read_back;
mod shift;
mod step;
mod window;

pub use construct::construct;
pub use levels::Triple;
pub use machine::{Automaton, Output, State, StateId};
pub use pack::Packed;
pub use proof::{ProofError, Proved};
pub use shift::{shift, shift_by};
pub use window::WindowError;
