//! The actual branch of the calculation, checked against the board at every column (Lemma 16).

use queens_generator_compiler::board::Board;
use queens_generator_compiler::calculation::{Lookahead, Record, Request};
use queens_generator_compiler::history::{HistoryGraph, START_COLUMN, State};
use queens_generator_compiler::transducer::{Counters, Step};
use queens_generator_compiler::word::Word;

use crate::Failure;
use crate::outcome::ensure;

/// The board before some column, and the state that the calculation has reached there.
pub struct Follower<'a> {
    graph: &'a HistoryGraph,
    pub board: Board,
    pub state: State,
}

impl<'a> Follower<'a> {
    pub fn start(graph: &'a HistoryGraph) -> Follower<'a> {
        let board = Board::greedy(START_COLUMN);
        Follower { graph, state: State::start(&board, graph.memory()), board }
    }

    /// Calculates the next column, whose true queen is in `row`. Returns the queue with the
    /// answers to all requests, which tells this branch from the others.
    pub fn advance(&mut self, row: usize) -> Result<Word, Failure> {
        let column = self.board.rows().len();
        let mut record = self.state.record;
        let choice = self.run(&mut record, |it| it.choose(Lookahead::Branching))?;
        let update = self.run(&mut record, |it| it.update(choice.queen))?;
        let step = Step { queen: choice.queen, symbol: choice.symbol, row_advance: 0 };
        let placed = Counters::of(&self.board).place(step);
        ensure!(placed == row as i64, "column {column} gets row {placed}; the board has {row}");

        self.board.place(row);
        let output = self.state.output.slide(choice.symbol.into());
        self.state = State { record: update.record, output };
        let actual = State::of(&self.board, self.graph.memory(), update.record.queue.len());
        ensure!(
            self.state == actual,
            "column {column} gives {}; the board has {actual}",
            self.state
        );
        Ok(record.queue)
    }

    /// Completes `stage`, answering its requests from the board.
    fn run<T>(
        &self,
        record: &mut Record,
        stage: impl Fn(&Record) -> Result<T, Request>,
    ) -> Result<T, Failure> {
        let (n, m) = (self.board.rows().len(), self.board.least_row());
        loop {
            if let Ok(result) = stage(record) {
                return Ok(result);
            }
            let index = m + record.queue.len();
            ensure!(index <= m + 6 && m + 6 < n, "column {n} requests the symbol at {index}");
            let (vertex, symbol) = (record.window(), self.board.symbol(index));
            let is_edge = self.graph.has_edge(vertex, symbol);
            ensure!(is_edge, "the edge {vertex} -{symbol}-> is missing; column {n} follows it");
            *record = record.reading(symbol);
        }
    }
}
