//! Evidence for tests, true and changed.

use std::fmt::Debug;
use std::sync::LazyLock;

pub use queens::certificate::{AUTOMATON, HISTORY};
use queens_generator_compiler::automaton::{Automaton, Output, State};
use queens_generator_compiler::history::{HistoryGraph, StateGraph};

use crate::Failure;

pub static GRAPH: LazyLock<HistoryGraph> =
    LazyLock::new(|| HistoryGraph::from_json(HISTORY).unwrap());
pub static PROOF: LazyLock<StateGraph> = LazyLock::new(|| StateGraph::explore(&GRAPH, 30).unwrap());

pub fn automaton() -> Automaton {
    Automaton::from_json(AUTOMATON).unwrap()
}

/// The automaton of two states, whose columns are upper if they end in 0 or 1, as given.
pub fn by_last_digit([zero, one]: [bool; 2]) -> Automaton {
    let state = |upper, on_one| State { on_zero: 0, on_one, output: Output { upper, offset: 0 } };
    Automaton::new(vec![state(zero, Some(1)), state(one, None)]).unwrap()
}

#[track_caller]
pub fn assert_fails<T: Debug>(outcome: Result<T, Failure>, cause: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}
