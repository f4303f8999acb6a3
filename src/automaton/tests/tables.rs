//! Every entry of the emitted tables of nodes and digits. A row would not show every wrong node,
//! because different states can lead to the same one. `engines` reads the tables of codes.

use super::reference::{self, FIRST_COLUMNS, STATES, below};
use crate::automaton::node::Node;
use crate::generated::automaton::{CHUNK_NODES, CHUNK_STRIDES, EDGES, STRIDES};

#[track_caller]
pub fn assert_is_node_of(node: Node, column: u64) {
    let state = reference::state(column);
    assert_eq!(
        (node.state(), node.ends_in_one(), node.is_upper(), node.offset()),
        (state.index, state.edges[1].is_none(), state.is_upper, state.offset),
        "column {column}"
    );
}

#[test]
fn every_edge_and_stride_matches_the_reference() {
    assert_is_node_of(Node::START, 0);
    for (table, width, digits) in [(&EDGES[..], 2, 1), (&STRIDES[..], 8, 4)] {
        assert_eq!(table.len(), width * STATES.len());
        for (nodes, &root) in table.chunks(width).zip(&*FIRST_COLUMNS) {
            for (&node, column) in nodes.iter().zip(below(root, digits)) {
                assert_is_node_of(Node(node), column);
            }
        }
    }
}

#[test]
fn every_entry_for_a_chunk_matches_the_reference() {
    assert_eq!([CHUNK_NODES.len(), CHUNK_STRIDES.len()], [below(0, 16).count(); 2]);
    for (value, (&node, strides)) in (0..).zip(CHUNK_NODES.iter().zip(CHUNK_STRIDES)) {
        assert_is_node_of(Node(node), value);
        let append = |root, stride: u8| below(root, 4).nth(stride.into());
        assert_eq!(strides.into_iter().try_fold(0, append), Some(value));
    }
}
