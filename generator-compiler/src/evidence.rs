//! The committed certificates, for tests.

use std::sync::LazyLock;

use crate::automaton::Automaton;
use crate::checked_transducer;
use crate::transducer::Transducer;

pub const HISTORY: &str = include_str!("../../certificate/history.json");
pub const AUTOMATON: &str = include_str!("../../certificate/automaton.json");

pub static TRANSDUCER: LazyLock<Transducer> =
    LazyLock::new(|| checked_transducer(HISTORY).unwrap());

pub fn automaton() -> Automaton {
    Automaton::from_json(AUTOMATON).unwrap()
}
