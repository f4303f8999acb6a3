//! The construction of the history graph (Section 6.2, Algorithm 2).

use super::check::{bounded, starting_edges, starting_state};
use super::{CheckError, HistoryGraph};
use crate::board::Board;
use crate::numbering::Numbering;

/// Constructs the smallest graph on windows of `memory` symbols that contains the word of the board
/// before column `start`, and that has an edge for every output that it permits.
pub fn construct(memory: usize, start: usize) -> Result<HistoryGraph, CheckError> {
    let board = Board::greedy(start);
    let mut states = Numbering::from_iter([starting_state(&board, memory)?]);
    let mut graph = HistoryGraph::single(board.word(1..memory + 1));
    for (vertex, symbol) in starting_edges(&board, memory) {
        graph.add_edge(vertex, symbol);
    }
    // A new edge is a new answer to requests, so the examined states may have new branches.
    loop {
        let mut grew = false;
        while let Some(state) = states.next_unexamined() {
            for branch in state.branches(&graph).chosen {
                grew |= graph.add_edge(state.output, branch.choice.symbol);
                for ending in branch.endings {
                    states.number(bounded(ending.successor)?);
                }
            }
        }
        if !grew {
            return Ok(graph);
        }
        states.rewind();
    }
}
