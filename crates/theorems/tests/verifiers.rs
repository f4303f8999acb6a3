//! The two verifiers, side by side on damaged certificates.

use queens::certificate::HISTORY;
use queens_generator_compiler::history::{HistoryGraph, StateGraph};

#[test]
fn both_verifiers_need_every_edge() {
    let lines: Vec<&str> = HISTORY.lines().collect();
    for line in lines[1..lines.len() - 1].iter().step_by(100) {
        let (vertex, rest) = line.split_once(' ').unwrap();
        let mask: u8 = rest.trim_end_matches([']', ',']).parse().unwrap();
        let damaged = HISTORY.replace(line, &format!("{vertex} {}],", mask & (mask - 1)));
        assert!(queens_reference::explore(&damaged).is_err());
        assert!(StateGraph::explore(&HistoryGraph::from_json(&damaged).unwrap(), 30).is_err());
    }
}
