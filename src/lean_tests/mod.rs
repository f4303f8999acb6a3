//! The link between this crate and its Lean proof: the constants that the proof loads, and a
//! transcript of calls that `lean/Compare.lean` replays on the model.

mod constants;
mod registers;
mod transcript;
