//! The proof that an automaton gives q_n for every n, by strong induction.
//!
//! [`Automaton::new`] has checked the shape. Here the first columns are compared with the greedy
//! rule, and the inductive step is made once for each triple of states that three adjacent
//! columns can have.

use std::fmt;

use super::window::{Expansions, WindowError};
use super::{Automaton, StateId, shift};
use crate::board::Board;
use crate::numbering::Numbering;
use crate::transducer::Transducer;

/// The least n for which the step is made, as S^9(n + 3) ≤ S^10(n + 1) from there on.
const FIRST_TRIPLE: usize = 4;

/// S^10(5): the first column that a step proves.
const BASE_COLUMNS: usize = 610;

/// An automaton that is right for every column.
#[derive(Clone, Debug)]
pub struct Proved {
    automaton: Automaton,
    triples: usize,
}

/// Why an automaton is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProofError {
    /// For this column, this state differs from the greedy rule.
    Base(usize, StateId),
    /// The step fails under three adjacent columns in these states.
    Step([StateId; 3], WindowError),
}

impl Proved {
    /// Proves `automaton` against the paused records of a checked history graph.
    pub fn check(automaton: Automaton, transducer: &Transducer) -> Result<Proved, ProofError> {
        let first = automaton.first_columns(BASE_COLUMNS);
        let board = Board::greedy(BASE_COLUMNS);
        for (column, (&id, &row)) in first.iter().zip(board.rows()).enumerate() {
            let output = automaton.states()[id].output;
            let claimed = output.row(column as i64, shift(column as u64) as i64);
            if (output.upper, claimed) != (row > column, row as i64) {
                return Err(ProofError::Base(column, id));
            }
        }

        // A triple that starts at S(4) or later lies among the children of an earlier one.
        let roots = &first[FIRST_TRIPLE..shift(FIRST_TRIPLE as u64) as usize + 2];
        let mut triples: Numbering<[StateId; 3]> = triples_in(roots).collect();
        let expansions = Expansions::new(&automaton);
        while let Some(triple) = triples.next_unexamined() {
            expansions.check(triple, transducer).map_err(|why| ProofError::Step(triple, why))?;
            for child in triples_in(&automaton.descendants(&triple, 1)) {
                triples.number(child);
            }
        }
        Ok(Proved { triples: triples.values().len(), automaton })
    }

    /// The automaton.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// For how many triples the step was made.
    pub fn triples(&self) -> usize {
        self.triples
    }
}

fn triples_in(level: &[StateId]) -> impl Iterator<Item = [StateId; 3]> {
    level.windows(3).map(|ids| [ids[0], ids[1], ids[2]])
}

impl fmt::Display for ProofError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Base(column, id) => {
                write!(f, "state {id} differs from the greedy rule in column {column}")
            }
            Self::Step([a, b, c], why) => write!(f, "under the states {a}, {b}, {c}: {why}"),
        }
    }
}

impl std::error::Error for ProofError {}
