//! The public types of the compiler, the reference and this package respect width, fill and
//! alignment.

use std::fmt::Display;

use queens_generator_compiler::automaton::{ProofError, WindowError};
use queens_generator_compiler::board::Board;
use queens_generator_compiler::checked_transducer;
use queens_generator_compiler::history::{CheckError, HistoryGraph, State};
use queens_generator_compiler::layout::code;
use queens_generator_compiler::table::TableError;
use queens_generator_compiler::transducer::TransducerError;
use queens_theorems::{Failure, plain};

#[test]
fn each_is_padded_like_its_text() {
    let state = State::start(&Board::greedy(30), 12);
    let does_not_fit = || code::of(true, 1000).unwrap_err();
    let all: [&dyn Display; 14] = [
        &state,
        &state.record,
        &state.record.rows,
        &state.output,
        &ProofError::Base { column: 5, state: 7 },
        &WindowError::NotCovered,
        &CheckError::EarlyStart,
        &TransducerError::ShortLead(Box::new(state.record)),
        &does_not_fit(),
        &TableError::DoesNotFit(does_not_fit()),
        &HistoryGraph::from_json("").err().unwrap(),
        &checked_transducer("").err().unwrap(),
        &plain::explore("").unwrap_err(),
        &Failure("no".to_owned()),
    ];
    let padded = |it: &dyn Display| format!("{it:200}|{it:>200}|{it:*^201}|{it:2}");
    for value in all {
        assert_eq!(padded(value), padded(&value.to_string()));
    }
}
