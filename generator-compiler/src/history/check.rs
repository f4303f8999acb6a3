//! The finite verification (Section 6.3, Algorithm 3).

use std::collections::BTreeSet;
use std::fmt;

use super::{HistoryGraph, State};
use crate::board::Board;
use crate::numbering::Numbering;
use crate::word::{Symbol, Word};

/// The states that the calculation reaches. A value of this type proves that the whole queen word
/// follows its history graph (Section 6.4).
#[derive(Clone, Debug)]
pub struct StateGraph {
    history: HistoryGraph,
    board: Board,
    states: Numbering<State>,
    successors: Vec<BTreeSet<usize>>,
}

/// Why a history graph is rejected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CheckError {
    /// The starting board has U(m − 1) < 12, or is too short for the input history.
    EarlyStart,
    /// The word of the starting board needs this edge, which is missing.
    StartEdge(Word, Symbol),
    /// The lower queen in this column of the starting board has |d_j − j| > 4.
    StartDiscrepancy(usize),
    /// A branch from this state produces this symbol, which fails the output check.
    OutputEdge(Box<State>, Symbol),
    /// This state is reached, and violates Condition 15.
    Unbounded(Box<State>),
}

impl StateGraph {
    /// Checks the board before column `start`, then every branch of every state reached from it.
    pub fn explore(history: &HistoryGraph, start: usize) -> Result<StateGraph, CheckError> {
        let board = Board::greedy(start);
        let mut states = Numbering::from_iter([starting_state(&board, history.memory())?]);
        for (vertex, symbol) in starting_edges(&board, history.memory()) {
            if !history.has_edge(vertex, symbol) {
                return Err(CheckError::StartEdge(vertex, symbol));
            }
        }
        let mut successors = Vec::new();
        while let Some(state) = states.next_unexamined() {
            let mut found = BTreeSet::new();
            for branch in state.branches(history).chosen {
                if !history.has_edge(state.output, branch.choice.symbol) {
                    return Err(CheckError::OutputEdge(state.into(), branch.choice.symbol));
                }
                for ending in branch.endings {
                    found.insert(states.number(bounded(ending.successor)?));
                }
            }
            successors.push(found);
        }
        Ok(StateGraph { history: history.clone(), board, states, successors })
    }

    /// Returns the history graph that passed the check.
    pub fn history(&self) -> &HistoryGraph {
        &self.history
    }

    /// Returns the starting board.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// Returns the states. The first is the state of the starting board.
    pub fn states(&self) -> &[State] {
        self.states.values()
    }

    /// Returns the indices of the successors of each state.
    pub fn successors(&self) -> &[BTreeSet<usize>] {
        &self.successors
    }

    /// Returns the number of edges.
    pub fn edge_count(&self) -> usize {
        self.successors.iter().map(BTreeSet::len).sum()
    }
}

/// Runs the starting checks of Section 6.1 that need no graph, and returns the state of `board`.
pub(super) fn starting_state(board: &Board, memory: usize) -> Result<State, CheckError> {
    if board.least_row() <= memory || board.uppers_before_least_row() < 12 {
        return Err(CheckError::EarlyStart);
    }
    match board.discrepancies().find(|(_, discrepancy)| discrepancy.abs() > 4) {
        Some((column, _)) => Err(CheckError::StartDiscrepancy(column)),
        None => bounded(State::start(board, memory)),
    }
}

/// Returns the edges that the word of `board` follows.
pub(super) fn starting_edges(board: &Board, memory: usize) -> impl Iterator<Item = (Word, Symbol)> {
    (memory + 1..board.rows().len())
        .map(move |index| (board.word(index - memory..index), board.symbol(index)))
}

/// Returns `state` if it satisfies Condition 15.
pub(super) fn bounded(state: State) -> Result<State, CheckError> {
    if state.record.is_bounded() { Ok(state) } else { Err(CheckError::Unbounded(state.into())) }
}

impl fmt::Display for CheckError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EarlyStart => f.write_str("the starting board is too short for these histories"),
            Self::StartEdge(vertex, symbol) => {
                write!(f, "the edge {vertex} -{symbol}-> is missing; the starting board follows it")
            }
            Self::StartDiscrepancy(column) => {
                write!(f, "the lower queen in column {column} has |d_j - j| > 4")
            }
            Self::OutputEdge(state, symbol) => {
                let vertex = state.output;
                write!(f, "the edge {vertex} -{symbol}-> is missing; the state {state} needs it")
            }
            Self::Unbounded(state) => {
                write!(f, "the state {state} is reached and violates Condition 15")
            }
        }
    }
}

impl std::error::Error for CheckError {}
