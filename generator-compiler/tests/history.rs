//! From the greedy rule to the table, against the paper's figures.

use queens_generator_compiler::board::Board;
use queens_generator_compiler::history::{HistoryGraph, State, StateGraph};
use queens_generator_compiler::table::{Classes, Path, Table};
use queens_generator_compiler::{checked_transducer, construct_history};

const HISTORY: &str = include_str!("../../certificate/history.json");

#[test]
fn the_start_is_that_of_section_6_1() {
    let board = Board::greedy(30);
    assert_eq!(board.rows()[20..], [13, 34, 36, 38, 40, 15, 17, 44, 16, 47]);
    assert_eq!(
        State::start(&board, 12).to_string(),
        "w=0 z=-1 R={} D={1} A={} H_in=230121212223 Q=00322301212 H_out=300322301212"
    );
}

#[test]
fn the_construction_gives_the_committed_certificate() {
    assert!(construct_history(12).unwrap().lines().eq(HISTORY.lines()));
}

#[test]
fn the_graphs_have_the_papers_sizes() {
    let graph = HistoryGraph::from_json(HISTORY).unwrap();
    assert_eq!((graph.vertices().len(), graph.edge_count()), (2092, 2603));
    let proof = StateGraph::explore(&graph, 30).unwrap();
    assert_eq!((proof.states().len(), proof.edge_count()), (7014, 8327));
}

#[test]
fn the_table_has_the_papers_counts_and_is_smaller() {
    let transducer = checked_transducer(HISTORY).unwrap();
    let counts = (transducer.pairs, transducer.records.len(), transducer.edge_count());
    assert_eq!(counts, (2489, 300, 476));
    assert_eq!(transducer.paused_board().rows(), Board::greedy(48).rows());
    let paths = Path::all(&transducer, 4);
    assert_eq!((paths.len(), paths.iter().map(|path| path.steps.len()).sum()), (3483, 24811));
    let classes = Classes::merge(&transducer).unwrap();
    assert!(classes.count() <= 82);
    assert!(Table::pack(&transducer, &classes).unwrap().size() < 34_925);
}

#[test]
fn a_start_that_is_too_early_is_refused() {
    let graph = HistoryGraph::from_json(HISTORY).unwrap();
    let error = StateGraph::explore(&graph, 25).unwrap_err();
    assert_eq!(error.to_string(), "the starting board is too short for these histories");
}
