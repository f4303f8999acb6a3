//! The parts of the two graphs of twelve symbols that actually occur.
//!
//! The actual branch gives a lower bound. The graphs of forty symbols, truncated to twelve, give an
//! upper bound. The claim holds if the two bounds are equal.

use std::collections::HashSet;

use queens_generator_compiler::board::Board;
use queens_generator_compiler::calculation::{Lookahead, Record, Request};
use queens_generator_compiler::history::{MEMORY, START_COLUMN, State, StateGraph};
use queens_generator_compiler::numbering::Numbering;
use queens_generator_compiler::word::{Symbol, Word};

use super::finite::GraphSizes;
use crate::figures::Figures;
use crate::outcome::ensure;
use crate::{Failure, Outcome};

/// Everything that occurs first does so before this column.
pub const COLUMNS: usize = 1_600_000;

/// The branches of both graphs must come to the same state before this column.
const MEETING: usize = 200;

/// The edges of a history graph, as words one longer than a vertex, and those of a state graph.
#[derive(Default, PartialEq, Eq)]
struct Edges {
    of_histories: HashSet<Word>,
    of_states: HashSet<(State, State)>,
}

impl Edges {
    /// Returns the edges of the actual branch before `column`.
    fn before(column: usize) -> Edges {
        let board = Board::greedy(START_COLUMN);
        let mut edges = Edges::default();
        let mut states = actual_branch(&board, MEMORY).take(column - START_COLUMN);
        if let Some(mut before) = states.next() {
            for state in states {
                edges.of_states.insert((before, state));
                before = state;
            }
        }
        let written =
            |(from, to): &(State, State)| to.output.last(1).symbols().fold(from.output, Word::then);
        edges.of_histories = edges.of_states.iter().map(written).collect();
        edges.add_windows(board.word(1..START_COLUMN));
        edges
    }

    /// Returns the edges that the `refined` graphs allow. Their branch starts later and has a
    /// longer queue, so they apply to the states only after the two branches meet.
    fn allowed_by(refined: &StateGraph) -> Result<Edges, Failure> {
        let history = refined.history();
        let start = refined.board().rows().len();
        let coarse = actual_branch(&Board::greedy(START_COLUMN), MEMORY).skip(start - START_COLUMN);
        let mut both =
            (start..MEETING).zip(coarse.zip(actual_branch(refined.board(), history.memory())));
        let (column, (_, met)) = both
            .find(|(_, (coarse, fine))| *coarse == cut(fine))
            .ok_or_else(|| Failure(format!("the two branches differ up to column {MEETING}")))?;

        let mut edges = Edges::before(column + 1);
        let states = refined.states();
        let mut reached = Numbering::from_iter(states.iter().position(|state| *state == met));
        while let Some(from) = reached.next_unexamined() {
            for &to in &refined.successors()[from] {
                edges.of_states.insert((cut(&states[from]), cut(&states[to])));
                reached.number(to);
            }
        }
        for vertex in history.vertices() {
            for symbol in history.labels(vertex) {
                edges.add_windows(vertex.then(symbol));
            }
        }
        Ok(edges)
    }

    fn add_windows(&mut self, word: Word) {
        let ends = MEMORY + 1..=word.len();
        self.of_histories.extend(ends.map(|end| word.split_at(end).0.last(MEMORY + 1)));
    }

    fn sizes(&self) -> GraphSizes {
        let ends = |edge: &Word| [edge.split_at(MEMORY).0, edge.last(MEMORY)];
        let vertices: HashSet<Word> = self.of_histories.iter().flat_map(ends).collect();
        let states: HashSet<&State> =
            self.of_states.iter().flat_map(|(from, to)| [from, to]).collect();
        let edges = self.of_histories.len();
        let steps = self.of_states.len();
        GraphSizes { vertices: vertices.len(), edges, states: states.len(), steps }
    }
}

/// Truncates the histories of `state` to twelve symbols.
fn cut(state: &State) -> State {
    let record = Record { history: state.record.history.last(MEMORY), ..state.record };
    State { record, output: state.output.last(MEMORY) }
}

/// Returns the state before each column after the end of `board`, when all requests get their true
/// answers.
fn actual_branch(board: &Board, memory: usize) -> impl Iterator<Item = State> + use<> {
    let mut word: Vec<Symbol> = (0..board.rows().len()).map(|index| board.symbol(index)).collect();
    let mut least_row = board.least_row();
    std::iter::successors(
        Some(State::start(board, memory)),
        move |&State { mut record, output }| {
            let choice = answered(&mut record, &word[least_row..], |record| {
                record.choose(Lookahead::Branching)
            });
            let update =
                answered(&mut record, &word[least_row..], |record| record.update(choice.queen));
            word.push(choice.symbol);
            least_row += update.row_advance as usize;
            Some(State { record: update.record, output: output.slide(choice.symbol.into()) })
        },
    )
}

/// Completes `stage`, with the symbols from m on as the answers to its requests.
fn answered<T>(
    record: &mut Record,
    symbols: &[Symbol],
    stage: impl Fn(&Record) -> Result<T, Request>,
) -> T {
    loop {
        match stage(record) {
            Ok(result) => return result,
            Err(Request) => *record = record.reading(symbols[record.queue.len()]),
        }
    }
}

/// Checks that everything that the `refined` graphs allow occurs before `columns`, and has the
/// published sizes.
pub fn of_graphs(refined: &StateGraph, columns: usize) -> Outcome {
    compare(&Edges::before(columns), &Edges::allowed_by(refined)?, columns)
}

fn compare(seen: &Edges, allowed: &Edges, columns: usize) -> Outcome {
    let sizes @ GraphSizes { vertices, edges, states, steps } = seen.sizes();
    ensure!(seen == allowed, "what occurs before column {columns} is not just what is allowed");
    sizes.agree_with(&GraphSizes { vertices: 1824, edges: 2195, states: 4749, steps: 5207 })?;
    Ok(format!(
        "of the graphs of {MEMORY} symbols, just {vertices} vertices, {edges} edges, {states} \
         states and {steps} state edges ever occur, all before column {columns}"
    )
    .into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{PROOF, assert_fails};
    use crate::oeis::refine;

    #[test]
    fn all_that_is_allowed_must_occur() {
        let refined = refine().unwrap();
        assert!(of_graphs(&refined, COLUMNS).is_ok());
        assert_fails(of_graphs(&refined, 100_000), "before column 100000 is not just");
        assert_fails(of_graphs(&PROOF, COLUMNS), "is not just what is allowed");
    }

    #[test]
    fn the_sizes_must_be_the_published_ones() {
        assert_fails(compare(&Edges::before(31), &Edges::before(31), 31), "vertices: found 18,");
    }

    #[test]
    fn the_branches_must_meet() {
        let late = StateGraph::explore(PROOF.history(), 150).unwrap();
        assert_fails(of_graphs(&late, 200), "the two branches differ");
    }
}
