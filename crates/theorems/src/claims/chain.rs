//! The chain of copies that passes one symbol at a time (Sections 7.1 and 7.2, Algorithm 4).

use std::collections::VecDeque;

use queens_generator_compiler::board::Board;
use queens_generator_compiler::calculation::REACH;
use queens_generator_compiler::history::{START_COLUMN, State};
use queens_generator_compiler::transducer::{Counters, PausedRecord, Step, TransducerError};

use crate::Outcome;
use crate::figures::{Figures, figures};
use crate::outcome::{ensure, listed};

/// One copy of the calculation, and through its input all the copies below it.
struct Link {
    record: PausedRecord,
    /// The steps that it has computed and not yet passed on.
    ready: VecDeque<Step>,
    /// The next column.
    column: usize,
    input: Option<Box<Link>>,
}

impl Link {
    fn new(board: &Board) -> Result<Link, TransducerError> {
        let (steps, record) = PausedRecord::run(State::start(board, REACH).record)?;
        Ok(Link { record, column: START_COLUMN + steps.len(), ready: steps.into(), input: None })
    }

    fn next_step(&mut self, board: &Board) -> Result<Step, TransducerError> {
        loop {
            if let Some(step) = self.ready.pop_front() {
                return Ok(step);
            }
            let input = match &mut self.input {
                Some(input) => input,
                none => none.insert(Link::new(board)?.into()),
            };
            let (steps, record) = self.record.read(input.next_step(board)?.symbol)?;
            (self.record, self.column) = (record, self.column + steps.len());
            self.ready.extend(steps);
        }
    }
}

figures! {
    /// The work for a million rows.
    Work {
        copies: usize = "the number of copies",
        placements: usize = "the number of placements",
        next_columns: Vec<usize> = "the columns of the next three copies",
    }
}

/// Checks that the chain gives these million `rows`, with the published amount of work.
pub fn one_symbol_at_a_time(rows: &[usize]) -> Outcome {
    let board = Board::greedy(START_COLUMN);
    let mut outermost = Link::new(&board)?;
    let mut counters = Counters::of(&board);
    for (column, &row) in rows.iter().enumerate().skip(START_COLUMN) {
        let placed = counters.place(outermost.next_step(&board)?);
        ensure!(placed == row as i64, "column {column} gets row {placed}; the board has {row}");
    }
    let inner = std::iter::successors(outermost.input.as_deref(), |link| link.input.as_deref());
    let columns: Vec<usize> =
        [rows.len()].into_iter().chain(inner.map(|link| link.column)).collect();
    let copies = columns.len();
    let placements = columns.iter().map(|n| n - START_COLUMN).sum();
    let next_columns = columns.iter().copied().skip(1).take(3).collect();
    let published =
        Work { copies: 22, placements: 2_617_400, next_columns: vec![618_035, 381_967, 236_072] };
    Work { copies, placements, next_columns }.agree_with(&published)?;
    Ok(format!(
        "Algorithm 4 gives the same {} rows, with {copies} copies and {placements} placements; \
         they stand before columns {}, ...",
        rows.len(),
        listed(&columns[..4]),
    )
    .into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::assert_fails;
    use queens_reference::by_occupancy;

    #[test]
    fn the_rows_and_the_work_must_agree() {
        let mut rows = by_occupancy(3000);
        assert_fails(one_symbol_at_a_time(&rows), "the number of copies: found 10, published 22");
        rows[2999] += 1;
        assert_fails(one_symbol_at_a_time(&rows), "column 2999 gets row");
    }

    #[test]
    fn a_million_rows_take_the_published_work() {
        let statement = one_symbol_at_a_time(&by_occupancy(1_000_000)).unwrap().statement;
        assert!(statement.ends_with("columns 1000000, 618035, 381967, 236072, ..."));
    }
}
