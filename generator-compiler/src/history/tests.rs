//! Compares the history graph with the paper's figures, and tests each reason to reject one.

use super::check::{starting_edges, starting_state};
use super::*;
use crate::board::Board;
use crate::evidence::HISTORY;
use crate::word::{Symbol, Word};

fn graph() -> HistoryGraph {
    HistoryGraph::from_json(&HISTORY).unwrap()
}

/// The graph with only the first `count` edges that the starting board follows.
fn of_the_start(count: usize) -> HistoryGraph {
    let board = Board::greedy(30);
    let mut graph = HistoryGraph::single(board.word(1..13));
    for (vertex, symbol) in starting_edges(&board, 12).take(count) {
        assert!(graph.add_edge(vertex, symbol) && !graph.add_edge(vertex, symbol));
    }
    graph
}

#[test]
fn a_text_that_is_no_graph_is_rejected_with_the_cause() {
    let read = |memory: &str, vertices: &str| {
        HistoryGraph::from_json(&format!(r#"{{"memory": {memory}, "vertices": {vertices}}}"#))
    };
    let loops = read("4", "[[0, 1], [255, 8]]").unwrap();
    assert_eq!((loops.memory(), loops.vertices().len(), loops.edge_count()), (4, 2, 2));
    assert_eq!(HistoryGraph::from_json(&loops.to_json()), Ok(loops));
    assert!(read("18", "[[0, 15], [1, 0], [2, 0], [3, 0]]").is_ok());
    let malformed = "entry 0 of \"vertices\" is not [word below 4^4, mask below 16]";
    for (memory, vertices, cause) in [
        ("4", "[", "not valid JSON"),
        ("4.5", "[]", "\"memory\" is missing or not a whole number"),
        ("3", "[]", "\"memory\" is 3, not 4 to 18"),
        ("19", "[]", "\"memory\" is 19, not 4 to 18"),
        ("4", "7", "\"vertices\" is missing or not a list"),
        ("4", "[7]", malformed),
        ("4", "[[0, 1, 1]]", malformed),
        ("4", "[[-1, 1]]", malformed),
        ("4", "[[256, 0]]", malformed),
        ("4", "[[0, null]]", malformed),
        ("4", "[[0, 16]]", malformed),
        ("4", "[[0, 1], [0, 1]]", "vertex 0000 is listed twice"),
        ("4", "[[0, 4]]", "the edge 0000 -2-> 0002 leads to no listed vertex"),
    ] {
        let message = read(memory, vertices).unwrap_err().to_string();
        assert!(message.starts_with(cause), "{message}");
    }
}

#[test]
fn the_start_is_that_of_section_6_1() {
    assert_eq!(
        starting_state(&Board::greedy(30), 12).unwrap().to_string(),
        "w=0 z=-1 R={} D={1} A={} H_in=230121212223 Q=00322301212 H_out=300322301212"
    );
}

#[test]
fn a_start_needs_room_for_its_history() {
    assert!(starting_state(&Board::greedy(30), 18).is_ok());
    assert_eq!(starting_state(&Board::greedy(30), 19), Err(CheckError::EarlyStart));
}

#[test]
fn a_start_needs_twelve_upper_queens_before_m() {
    let board = Board::greedy(28);
    assert_eq!((board.least_row(), board.uppers_before_least_row()), (16, 9));
    assert_eq!(starting_state(&board, 12), Err(CheckError::EarlyStart));
}

#[test]
fn a_start_needs_small_discrepancies() {
    // The next lower queen is the twelfth, so in row 18 of column 30 it has d_j − j = 0.
    let is_rejected = |row| {
        let mut board = Board::greedy(30);
        board.place(row);
        starting_state(&board, 12) == Err(CheckError::StartDiscrepancy(30))
    };
    assert_eq!([13, 14, 22, 23].map(is_rejected), [true, false, false, true]);
}

#[test]
fn a_start_must_satisfy_condition_15() {
    // Six more upper queens leave m and d behind.
    let mut board = Board::greedy(30);
    for row in 100..106 {
        board.place(row);
    }
    assert!(matches!(starting_state(&board, 12), Err(CheckError::Unbounded(_))));
}

#[test]
fn the_graph_must_hold_the_word_of_the_start_to_its_end() {
    let board = Board::greedy(30);
    for (count, index) in [(0, 13), (16, 29)] {
        let missing = CheckError::StartEdge(board.word(index - 12..index), board.symbol(index));
        assert_eq!(StateGraph::explore(&of_the_start(count), 30).unwrap_err(), missing);
    }
}

#[test]
fn the_graph_must_hold_every_output() {
    let start = State::start(&Board::greedy(30), 12);
    let missing = CheckError::OutputEdge(start.into(), Board::greedy(31).symbol(30));
    assert_eq!(StateGraph::explore(&of_the_start(17), 30).unwrap_err(), missing);
}

#[test]
fn a_graph_that_allows_every_word_reaches_a_state_that_violates_condition_15() {
    let mut graph = HistoryGraph::single(Word::from_code(0, 4).unwrap());
    for (code, symbol) in (0..256).flat_map(|code| Symbol::ALL.map(|symbol| (code, symbol))) {
        graph.add_edge(Word::from_code(code, 4).unwrap(), symbol);
    }
    assert!(matches!(StateGraph::explore(&graph, 30), Err(CheckError::Unbounded(_))));
}

#[test]
fn a_request_branches_for_each_edge_and_dies_without_one() {
    // Column 53 of Section 4.6.
    let state = State::of(&Board::greedy(53), 12, 1);
    let branches = state.branches(&graph());
    let endings = branches.chosen.iter().flat_map(|branch| &branch.endings);
    assert!(endings.map(|ending| ending.queue.to_string()).eq(["20", "230"]));
    assert_eq!(branches.dead_requests, 0);
    assert_eq!(state.branches(&of_the_start(0)).dead_requests, 1);
}

#[test]
fn the_graphs_have_the_papers_sizes() {
    let graph = graph();
    assert_eq!((graph.vertices().len(), graph.edge_count()), (2092, 2603));
    let proof = StateGraph::explore(&graph, 30).unwrap();
    assert_eq!((proof.states().len(), proof.edge_count()), (7014, 8327));
    assert_eq!((proof.successors().len(), proof.board().rows().len()), (7014, 30));
}
