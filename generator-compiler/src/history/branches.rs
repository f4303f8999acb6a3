//! Local states, and every branch of the calculation from one of them (Section 4.3).

use std::fmt;

use super::HistoryGraph;
use crate::board::Board;
use crate::calculation::{Choice, Lookahead, Record, Request};
use crate::word::Word;

/// A local state: the eight records of Definition 10.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State {
    /// The seven records that the calculation reads.
    pub record: Record,
    /// H_out: the symbols that end at index n − 1.
    pub output: Word,
}

/// Every branch of the calculation from one state.
#[derive(Clone, Debug)]
pub struct Branches {
    /// The branches that chose a queen.
    pub chosen: Vec<Branch>,
    /// The number of requests at a vertex without outgoing edges.
    pub dead_requests: usize,
}

/// A branch, up to its choice of a queen.
#[derive(Clone, Debug)]
pub struct Branch {
    /// The record, with the answers to the requests so far in its queue.
    pub record: Record,
    /// The queen and the new symbol.
    pub choice: Choice,
    /// The ways to finish: the row search may branch again.
    pub endings: Vec<Ending>,
}

/// A branch at its end.
#[derive(Clone, Debug)]
pub struct Ending {
    /// The queue with the answers to all requests, before any symbol leaves it.
    pub queue: Word,
    /// μ: how far the least unused row moves.
    pub row_advance: i32,
    /// The state before the next column.
    pub successor: State,
}

impl State {
    /// Returns the state before the next column of `board`, with `queued` symbols in its queue.
    pub fn of(board: &Board, memory: usize, queued: usize) -> State {
        let column = board.rows().len();
        State { record: board.record(memory, queued), output: board.word(column - memory..column) }
    }

    /// Returns the state that starts an exploration. Its queue has every symbol that `board`
    /// determines.
    pub fn start(board: &Board, memory: usize) -> State {
        State::of(board, memory, board.rows().len() - board.least_row())
    }

    /// Runs Algorithm 1 on every branch, leaving the output check to the caller.
    pub fn branches(&self, graph: &HistoryGraph) -> Branches {
        let mut answers = Answers { graph, dead_requests: 0 };
        let mut chosen = Vec::new();
        for (record, choice) in
            answers.run(self.record, |record| record.choose(Lookahead::Branching))
        {
            let output = self.output.slide(choice.symbol.into());
            let updates = answers.run(record, |record| record.update(choice.queen));
            let endings = updates.into_iter().map(|(extended, update)| Ending {
                queue: extended.queue,
                row_advance: update.row_advance,
                successor: State { record: update.record, output },
            });
            chosen.push(Branch { record, choice, endings: endings.collect() });
        }
        Branches { chosen, dead_requests: answers.dead_requests }
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} H_out={}", self.record, self.output)
    }
}

/// Answers requests from the history graph.
struct Answers<'a> {
    graph: &'a HistoryGraph,
    dead_requests: usize,
}

impl Answers<'_> {
    /// Returns every way to complete `stage`, each with the record that its requests extended.
    fn run<T>(
        &mut self,
        record: Record,
        stage: impl Fn(&Record) -> Result<T, Request>,
    ) -> Vec<(Record, T)> {
        let mut completed = Vec::new();
        let mut pending = vec![record];
        while let Some(record) = pending.pop() {
            match stage(&record) {
                Ok(result) => completed.push((record, result)),
                Err(Request) => {
                    let before = pending.len();
                    let labels = self.graph.labels(record.window());
                    pending.extend(labels.rev().map(|symbol| record.reading(symbol)));
                    self.dead_requests += usize::from(pending.len() == before);
                }
            }
        }
        completed
    }
}
