//! Checks the proof certificates of the `queens` crate and compiles its tables.
//!
//! This package implements that crate's build script, and is released together with it. It is an
//! implementation detail: any item may change between versions.
//!
//! Sections, lemmas and algorithms are those of Boon Suan Ho, *Greedy queens and the golden ratio*
//! (arXiv:2609.31336).
//!
//! `compile` runs these stages in order. It needs the feature `emit`.
//!
//! | Stage | Result |
//! |---|---|
//! | read `history.json` | [`HistoryGraph`] |
//! | check every branch (Algorithm 3) | [`StateGraph`] |
//! | explore the paused records | [`Transducer`] |
//! | merge them | [`table::Classes`] |
//! | fuse copies, pack their responses to four symbols, and verify the packing | [`table::Table`] |
//! | read `automaton.json` | [`automaton::Automaton`] |
//! | prove it against the paused records | [`Proved`] |
//! | pack its states and blocks, and verify the packing | [`automaton::Packed`] |
//! | emit | `Source` |

pub mod automaton;
pub mod board;
pub mod calculation;
#[cfg(feature = "emit")]
mod emit;
#[cfg(test)]
mod evidence;
pub mod history;
mod json;
pub mod layout;
pub mod numbering;
pub mod offsets;
pub mod table;
pub mod transducer;
pub mod word;

use std::error::Error;
use std::fmt;

use automaton::Proved;
#[cfg(feature = "emit")]
pub use emit::{Source, compile};
use history::{HistoryGraph, START_COLUMN, StateGraph};
pub use json::FormatError;
use transducer::Transducer;

/// The path of the history graph in the `queens` package.
pub const HISTORY_FILE: &str = "certificate/history.json";

/// The path of the automaton in the `queens` package.
pub const AUTOMATON_FILE: &str = "certificate/automaton.json";

/// The error of whichever stage failed.
pub type StageError = Box<dyn Error + Send + Sync>;

/// The error for a certificate that is rejected.
#[derive(Debug)]
pub struct Refusal {
    /// [`HISTORY_FILE`] or [`AUTOMATON_FILE`].
    pub file: &'static str,
    /// The cause.
    pub cause: StageError,
}

/// Checks the history graph in `text`, and returns its paused records.
pub fn checked_transducer(text: &str) -> Result<Transducer, StageError> {
    let proof = StateGraph::explore(&HistoryGraph::from_json(text)?, START_COLUMN)?;
    Ok(Transducer::explore(&proof)?)
}

/// Constructs the text of `history.json` for histories of `memory` symbols, from the greedy rule
/// alone.
pub fn construct_history(memory: usize) -> Result<String, StageError> {
    let graph = history::construct(memory, START_COLUMN)?;
    Ok(StateGraph::explore(&graph, START_COLUMN)?.history().to_json())
}

/// Constructs the text of `automaton.json`, from the greedy rule alone.
pub fn construct_automaton() -> Result<String, StageError> {
    let transducer = checked_transducer(&construct_history(history::MEMORY)?)?;
    Ok(Proved::check(automaton::construct(&transducer)?, &transducer)?.automaton().to_json())
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.file, self.cause)
    }
}

impl Error for Refusal {}
