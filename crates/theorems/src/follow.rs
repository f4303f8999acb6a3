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

    /// Calculates the next column, whose true queen is in `row`. Returns the queue with the answers
    /// to all requests, which identifies this branch.
    pub fn advance(&mut self, row: usize) -> Result<Word, Failure> {
        let column = self.board.rows().len();
        let mut record = self.state.record;
        let choice = self.run(&mut record, |record| record.choose(Lookahead::Branching))?;
        let update = self.run(&mut record, |record| record.update(choice.queen))?;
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
            check_request(n, m, index)?;
            let vertex = record.window();
            let symbol = self.board.symbol(index);
            let is_edge = self.graph.has_edge(vertex, symbol);
            ensure!(is_edge, "the edge {vertex} -{symbol}-> is missing; column {n} follows it");
            *record = record.reading(symbol);
        }
    }
}

/// Lemma 16: column `n` requests no symbol past m + 6, and the board has those.
fn check_request(n: usize, m: usize, index: usize) -> Result<(), Failure> {
    ensure!(index <= m + 6, "column {n} requests the symbol at {index}, past m + 6");
    ensure!(m + 6 < n, "column {n} may request a symbol that the board lacks");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{GRAPH, assert_fails};

    /// The follower before column 53, which makes requests (Section 4.6).
    fn before_53(graph: &HistoryGraph) -> Follower<'_> {
        let board = Board::greedy(53);
        Follower { graph, state: State::of(&board, 12, 1), board }
    }

    #[test]
    fn the_actual_branch_must_give_the_row_and_the_records_of_the_board() {
        assert_eq!(before_53(&GRAPH).advance(32).unwrap().to_string(), "20");
        assert_fails(before_53(&GRAPH).advance(33), "column 53 gets row 32; the board has 33");
        let mut astray = before_53(&GRAPH);
        astray.state.output = astray.state.record.history;
        assert_fails(astray.advance(32), "column 53 gives w=");
    }

    #[test]
    fn each_answer_must_be_an_edge() {
        let empty = HistoryGraph::from_json(r#"{"memory": 12, "vertices": []}"#).unwrap();
        assert_fails(before_53(&empty).advance(32), "-0-> is missing; column 53 follows it");
    }

    #[test]
    fn a_request_must_be_near_m_and_on_the_board() {
        assert_eq!(check_request(17, 10, 16), Ok(()));
        assert_fails(check_request(99, 10, 17), "past m + 6");
        assert_fails(check_request(16, 10, 10), "that the board lacks");
        let on_a_small_board =
            Follower { board: Board::greedy(12), ..before_53(&GRAPH) }.advance(0);
        assert_fails(on_a_small_board, "column 12 may request a symbol that the board lacks");
    }
}
