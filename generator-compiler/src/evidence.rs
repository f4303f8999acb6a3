//! The certificates, for tests. They are constructed, because the published package does not contain
//! the files. The tests in `tests/` check that the results equal those files.

use std::sync::LazyLock;

use crate::automaton::Automaton;
use crate::history::MEMORY;
use crate::transducer::Transducer;
use crate::{checked_transducer, construct_automaton, construct_history};

pub static HISTORY: LazyLock<String> = LazyLock::new(|| construct_history(MEMORY).unwrap());

pub static TRANSDUCER: LazyLock<Transducer> =
    LazyLock::new(|| checked_transducer(&HISTORY).unwrap());

pub fn automaton() -> Automaton {
    static TEXT: LazyLock<String> = LazyLock::new(|| construct_automaton().unwrap());
    Automaton::from_json(&TEXT).unwrap()
}
