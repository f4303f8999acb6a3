//! Every state, edge and value of a chunk, through each way to compute a row.

use core::ops::Range;
use std::vec;
use std::vec::Vec;

use super::reference::{self, FIRST_COLUMNS, below, with_zeros};
use super::tables::assert_is_node_of;
use crate::LAST_COLUMN;
use crate::automaton::small::digits;
use crate::automaton::wide::chunks;
use crate::automaton::{Jumping, row_on};
use crate::cursor::{Cursor, Engine};
use crate::fill::fill_on;
use crate::target::{Small, Target, Wide};

fn rows_by<E: Engine + Default>(columns: &Range<u64>) -> Vec<u64> {
    let mut cursor = Cursor::<E>::at(columns.start);
    columns.clone().map(|_| cursor.next().unwrap()).collect()
}

fn filled<T: Target>(columns: &Range<u64>) -> Vec<u64> {
    let mut rows = vec![0; columns.clone().count()];
    assert_eq!(fill_on::<T>(columns.start, &mut rows), rows.len());
    rows
}

/// Compares each way to compute the rows of `columns` with the reference.
fn check(columns: Range<u64>) {
    let expected = Vec::from_iter(columns.clone().map(reference::row));
    let ways = [
        ("wide row", columns.clone().filter_map(row_on::<Wide>).collect()),
        ("small row", columns.clone().filter_map(row_on::<Small>).collect()),
        ("blocks", rows_by::<<Wide as Jumping>::Jumper>(&columns)),
        ("lookups", rows_by::<<Wide as Jumping>::Finder>(&columns)),
        ("strips", rows_by::<<Small as Jumping>::Jumper>(&columns)),
        ("wide fill", filled::<Wide>(&columns)),
        ("small fill", filled::<Small>(&columns)),
    ];
    for (way, rows) in ways {
        assert_eq!(rows, expected, "{way}, {columns:?}");
    }
    assert_is_node_of(chunks::node_of(columns.start), columns.start);
    assert_is_node_of(digits::node_of(columns.start), columns.start);
}

/// Checks `column` as the first of a call, and as one that a call steps to.
fn check_around(column: u64) {
    check(column..column + 1);
    check(column.saturating_sub(1)..column + 1);
}

#[test]
fn every_strip_and_block_matches_the_reference() {
    for &root in &*FIRST_COLUMNS {
        check(below(root, 4));
        // `fill` writes a block in another way if it is the first, or is near the end.
        let block = below(root, 8);
        check(block.start.saturating_sub(1)..block.end + 30);
    }
}

/// The engines read each of the last eight strides of a column with different code.
#[test]
fn every_edge_in_each_of_the_last_strides_matches_the_reference() {
    for column in FIRST_COLUMNS.iter().flat_map(|&root| below(root, 4)) {
        for zeros in (0..32).step_by(4) {
            check_around(with_zeros(column, zeros) as u64);
        }
    }
}

/// A chunk is estimated by a function that never decreases, so the ends of a value are its extreme
/// cases. The first chunk of a column has its own table, so each is also tried after a digit 1.
#[test]
fn each_end_of_every_chunk_at_every_place_matches_the_reference() {
    for zeros in [0, 12, 16, 28, 44, 60, 76] {
        let leading = [Some(0), (zeros < 76).then(|| with_zeros(1, zeros + 17))];
        for leading in leading.into_iter().flatten() {
            let firsts = (0..=below(0, 16).end).map(|value| leading + with_zeros(value, zeros));
            for first in firsts.take_while(|&first| first <= LAST_COLUMN.into()) {
                check_around(first as u64);
            }
        }
    }
    check_around(LAST_COLUMN);
}
