//! The start of a machine, from column 0 to the first column that its copies produce.
//!
//! The calculation starts in column 30, and its first whole byte of input starts at σ_32. So the
//! eight earlier bytes lead through eight classes, each of which accepts only its own byte. The
//! columns that the copies have produced by then come from the greedy rule. They are distributed
//! among those classes and the first response, which needs no input.

use super::copies::Copies;
use super::machine::{Machine, Response};
use super::{Classes, TableError};
use crate::board::{Board, is_upper};
use crate::calculation::Queen;
use crate::layout::symbols::PER_BYTE;
use crate::transducer::{Step, Transducer};

/// Builds the machine of `count` copies that reads and writes the queen word, both starting at σ_0.
pub(super) fn machine_from_origin(
    transducer: &Transducer,
    classes: &Classes,
    count: usize,
) -> Result<Machine, TableError> {
    let first_read = transducer.board.rows().len();
    let early_bytes = first_read.div_ceil(PER_BYTE);
    let board = Board::greedy(PER_BYTE * early_bytes);

    let (mut copies, mut column) = Copies::start(transducer, count)?;
    column += copies.read(transducer, board.word(first_read..PER_BYTE * early_bytes))?.len();
    let mut machine = Machine::explore(transducer, classes, copies)?;

    // The longer the first response, the further a link of the chain is ahead of its input.
    let early_steps = greedy_steps(column);
    let (first_steps, rest) = early_steps.split_at(machine.longest());
    let share_start = |byte: usize| byte * rest.len() / early_bytes;
    let mut next_class = 0;
    for byte in (0..early_bytes).rev() {
        let input = board.word(PER_BYTE * byte..PER_BYTE * (byte + 1));
        let steps = rest[share_start(byte)..share_start(byte + 1)].to_vec();
        let class = machine.classes.len();
        machine.moves.start_earlier(steps.len());
        machine.add(class, input, Response { steps, next_class })?;
        next_class = class;
    }
    machine.first = Response { steps: first_steps.to_vec(), next_class };
    Ok(machine)
}

/// Returns the steps of the first `columns` columns, by the greedy rule.
fn greedy_steps(columns: usize) -> Vec<Step> {
    let mut board = Board::default();
    let step = |(column, &row): (usize, &usize)| {
        let least_row = board.least_row();
        board.place(row);
        let lower = Queen::Lower((row - least_row) as i32);
        Step {
            queen: if is_upper(column, row) { Queen::Upper } else { lower },
            symbol: board.symbol(column),
            row_advance: (board.least_row() - least_row) as i32,
        }
    };
    Board::greedy(columns).rows().iter().enumerate().map(step).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;
    use crate::transducer::Counters;

    #[test]
    fn the_early_steps_give_the_greedy_rows() {
        let mut counters = Counters::default();
        let rows = greedy_steps(60).into_iter().map(|step| counters.place(step) as usize);
        assert_eq!(rows.collect::<Vec<_>>(), Board::greedy(60).rows());
        assert_eq!(greedy_steps(48)[30..], TRANSDUCER.opening);
    }

    #[test]
    fn fed_the_word_from_its_start_the_machine_takes_the_greedy_steps() {
        let machine = machine_from_origin(&TRANSDUCER, &Classes::merge(&TRANSDUCER), 1).unwrap();
        let board = Board::greedy(80);
        let mut response = &machine.first;
        let mut steps = response.steps.clone();
        assert_eq!(steps.len(), 12);
        for byte in 0..20 {
            response = &machine.classes[response.next_class][&board.word(4 * byte..4 * byte + 4)];
            assert!((3..=12).contains(&response.steps.len()));
            steps.extend(&response.steps);
        }
        assert_eq!(steps, greedy_steps(steps.len()));
    }
}
