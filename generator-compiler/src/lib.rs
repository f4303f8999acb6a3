//! Checks the proof certificates of the `queens` crate and compiles its tables.
//!
//! This is the inside of that crate's build script. It is released in step with `queens`, and
//! makes no promise of a stable interface. Sections, lemmas and algorithms are those of Boon Suan
//! Ho, *Greedy queens and the golden ratio* (arXiv:2609.31336).
//!
//! Data flows one way, and [`compile`] runs all of it:
//!
//! | Stage | Result |
//! |---|---|
//! | read `history.json` | [`HistoryGraph`] |
//! | check every branch (Algorithm 3) | [`StateGraph`] |
//! | explore the paused records | [`Transducer`] |
//! | merge them | [`Classes`] |
//! | pack the paths of four symbols | [`Table`] |
//! | read `automaton.json` | [`Automaton`] |
//! | prove it against the paused records | [`Proved`] |
//! | pack its states and blocks | [`Packed`] |
//! | emit | [`Source`] |

pub mod automaton;
pub mod board;
pub mod calculation;
mod emit;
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

use automaton::{Automaton, Packed, Proved};
pub use emit::Source;
use history::{HistoryGraph, START_COLUMN, StateGraph};
pub use json::FormatError;
use table::{Classes, Table};
use transducer::Transducer;

/// Where the `queens` package keeps its history graph.
pub const HISTORY_FILE: &str = "certificate/history.json";

/// Where it keeps its automaton.
pub const AUTOMATON_FILE: &str = "certificate/automaton.json";

/// The error of whichever stage failed.
pub type StageError = Box<dyn Error + Send + Sync>;

/// A certificate that is refused.
#[derive(Debug)]
pub struct Refusal {
    /// [`HISTORY_FILE`] or [`AUTOMATON_FILE`].
    pub file: &'static str,
    /// Why.
    pub cause: StageError,
}

/// Checks the texts of both certificates, and only then compiles them into Rust source.
pub fn compile(history: &str, automaton: &str) -> Result<[Source; 4], Refusal> {
    let (transducer, table) =
        compile_history(history).map_err(|cause| Refusal { file: HISTORY_FILE, cause })?;
    let packed = compile_automaton(automaton, &transducer)
        .map_err(|cause| Refusal { file: AUTOMATON_FILE, cause })?;
    Ok([emit::code(), emit::table(&table), emit::automaton(&packed), emit::blocks(&packed)])
}

/// The paused records of the history graph in `text`, once it has passed its check.
pub fn checked_transducer(text: &str) -> Result<Transducer, StageError> {
    let proof = StateGraph::explore(&HistoryGraph::from_json(text)?, START_COLUMN)?;
    Ok(Transducer::explore(&proof)?)
}

/// The text of `history.json` for histories of `memory` symbols, from the greedy rule alone.
pub fn construct_history(memory: usize) -> Result<String, StageError> {
    let graph = history::construct(memory, START_COLUMN)?;
    StateGraph::explore(&graph, START_COLUMN)?;
    Ok(graph.to_json())
}

/// The text of `automaton.json`, from the greedy rule alone.
pub fn construct_automaton() -> Result<String, StageError> {
    let transducer = checked_transducer(&construct_history(history::MEMORY)?)?;
    Ok(Proved::check(automaton::construct(&transducer)?, &transducer)?.automaton().to_json())
}

fn compile_history(text: &str) -> Result<(Transducer, Table), StageError> {
    let transducer = checked_transducer(text)?;
    let table = Table::pack(&transducer, &Classes::merge(&transducer)?)?;
    Ok((transducer, table))
}

fn compile_automaton(text: &str, transducer: &Transducer) -> Result<Packed, StageError> {
    Ok(Packed::new(&Proved::check(Automaton::from_json(text)?, transducer)?)?)
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.file, self.cause)
    }
}

impl Error for Refusal {}
