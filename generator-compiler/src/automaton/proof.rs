//! The proof that an automaton gives q_n for every n, by strong induction.
//!
//! [`Automaton::new`] has checked the shape. Here the first columns are compared with the greedy
//! rule, and the inductive step is made once for each triple of states that three adjacent
//! columns can have.

use std::fmt;

use super::levels::{Levels, Triple};
use super::step::InductiveStep;
use super::{Automaton, StateId, WindowError, shift, shift_by};
use crate::board::{Board, is_upper};
use crate::numbering::Numbering;
use crate::transducer::Transducer;

/// The least n for which the step is made.
const FIRST_TRIPLE: u64 = 4;

/// An automaton that is correct for every column.
#[derive(Clone, Debug)]
pub struct Proved {
    automaton: Automaton,
    triples: usize,
}

/// Why an automaton is rejected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProofError {
    /// The first step would assume columns that are not proved yet.
    Circular,
    /// The first window is before the first column that the paused records cover.
    EarlyWindow,
    /// A state differs from the greedy rule in one of the first columns.
    Base {
        /// The column.
        column: usize,
        /// Its state.
        state: StateId,
    },
    /// The step fails under three adjacent columns.
    Step {
        /// Their states.
        triple: Triple,
        /// How it fails.
        cause: WindowError,
    },
}

impl Proved {
    /// Proves `automaton` against the paused records of a checked history graph.
    pub fn check(automaton: Automaton, transducer: &Transducer) -> Result<Proved, ProofError> {
        check_start(FIRST_TRIPLE, transducer.board.rows().len() as u64)?;
        check_first_columns(&automaton, shift_by(FIRST_TRIPLE + 1, 10) as usize)?;
        let triples = triples_from(FIRST_TRIPLE, &automaton);
        let levels = Levels::of_each_state(&automaton);
        for &triple in triples.values() {
            let step = InductiveStep::new(triple, &levels).and_then(|step| step.check(transducer));
            step.map_err(|cause| ProofError::Step { triple, cause })?;
        }
        Ok(Proved { triples: triples.values().len(), automaton })
    }

    /// Returns the automaton.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// Returns the number of triples for which the step was checked.
    pub fn triples(&self) -> usize {
        self.triples
    }
}

/// Checks that the step applies to `n`, and so to every later column, if the paused records start
/// to read the word at index `first_input`.
fn check_start(n: u64, first_input: u64) -> Result<(), ProofError> {
    // The step assumes the columns before S^9(n + 3), and the induction provides those before
    // S^10(n + 1). S increases by at least 1 for each column, so once n + 3 ≤ S(n + 1) holds, it
    // always holds.
    if n + 3 > shift(n + 1) {
        return Err(ProofError::Circular);
    }
    if shift_by(n, 9) < first_input {
        return Err(ProofError::EarlyWindow);
    }
    Ok(())
}

/// Checks that the first `columns` have the sides and rows of the greedy rule.
fn check_first_columns(automaton: &Automaton, columns: usize) -> Result<(), ProofError> {
    let states = automaton.first_columns(columns);
    let board = Board::greedy(columns);
    for (column, (&state, &row)) in states.iter().zip(board.rows()).enumerate() {
        let output = automaton.states()[state].output;
        let claimed = output.row(column as i64, shift(column as u64) as i64);
        if output.upper != is_upper(column, row) || claimed != row as i64 {
            return Err(ProofError::Base { column, state });
        }
    }
    Ok(())
}

/// Returns the triples of all columns that start at `first` or later.
fn triples_from(first: u64, automaton: &Automaton) -> Numbering<Triple> {
    // A triple that starts at S(first) or later lies among the children of an earlier one.
    let roots = automaton.first_columns(shift(first) as usize + 2);
    let mut triples: Numbering<Triple> = Triple::all_in(&roots[first as usize..]).collect();
    while let Some(triple) = triples.next_unexamined() {
        for child in Triple::all_in(&automaton.descendants(&triple.states(), 1)) {
            triples.number(child);
        }
    }
    triples
}

impl fmt::Display for ProofError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Circular => f.write_str("the first step assumes what it is to prove"),
            Self::EarlyWindow => {
                f.write_str("the first window lies before the starting board ends")
            }
            Self::Base { column, state } => {
                write!(f, "state {state} differs from the greedy rule in column {column}")
            }
            Self::Step { triple: Triple { left, middle, right }, cause } => {
                write!(f, "under the states {left}, {middle}, {right}: {cause}")
            }
        }
    }
}

impl std::error::Error for ProofError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::Output;
    use crate::evidence::{TRANSDUCER, automaton};

    fn with_output(id: StateId, change: impl Fn(&mut Output)) -> Automaton {
        let mut states = automaton().states().to_vec();
        change(&mut states[id].output);
        Automaton::new(states).unwrap()
    }

    fn nudge(output: &mut Output) {
        output.offset += if output.offset > 0 { -1 } else { 1 };
    }

    #[test]
    fn the_induction_cannot_start_too_early() {
        assert_eq!([1, 2].map(|n| check_start(n, 30)), [Err(ProofError::Circular), Ok(())]);
        assert_eq!([144, 145].map(|at| check_start(2, at)), [Ok(()), Err(ProofError::EarlyWindow)]);
        let late = Transducer { board: Board::greedy(400), ..TRANSDUCER.clone() };
        assert_eq!(Proved::check(automaton(), &late).unwrap_err(), ProofError::EarlyWindow);
    }

    #[test]
    fn the_first_columns_must_agree_in_side_and_in_row() {
        let error = Err(ProofError::Base { column: 0, state: 0 });
        assert_eq!(check_first_columns(&automaton(), 100), Ok(()));
        // The origin has row 0 on either side.
        assert_eq!(check_first_columns(&with_output(0, |output| output.upper = true), 1), error);
        assert_eq!(check_first_columns(&with_output(0, nudge), 1), error);
    }

    #[test]
    fn the_triples_are_those_of_all_later_columns() {
        let automaton = automaton();
        let triples = triples_from(4, &automaton);
        let columns = automaton.first_columns(1000);
        assert!(Triple::all_in(&columns[4..]).all(|triple| triples.get(&triple).is_some()));
        assert_eq!(triples.values().len(), 3502);
    }

    #[test]
    fn the_steps_take_over_where_the_first_columns_end() {
        // The states that first occur nearest to column 610, on either side of it.
        let states = automaton().first_columns(700);
        let is_new = |&column: &usize| !states[..column].contains(&states[column]);
        let (before, after) = ((0..610).rfind(is_new).unwrap(), (610..700).find(is_new).unwrap());
        let error_of = |column: usize| {
            Proved::check(with_output(states[column], nudge), &TRANSDUCER).unwrap_err()
        };
        assert_eq!(error_of(before), ProofError::Base { column: before, state: states[before] });
        let triple = Triple::all_in(&states[4..]).next().unwrap();
        let cause = WindowError::WrongQueen(states[after]);
        assert_eq!(error_of(after), ProofError::Step { triple, cause });
    }

    #[test]
    fn the_committed_automaton_is_proved() {
        let proved = Proved::check(automaton(), &TRANSDUCER).unwrap();
        assert_eq!((proved.automaton().states().len(), proved.triples()), (1632, 3502));
    }
}
