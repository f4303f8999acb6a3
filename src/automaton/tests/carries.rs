//! The carries of the engines, on both kinds of target.
//!
//! No stream reaches a carry into a high digit. So these tests construct the columns at which one
//! happens.

use std::sync::LazyLock;
use std::vec::Vec;

use super::reference;
use crate::LAST_COLUMN;
use crate::automaton::{Jumping, row, row_on, rows_from};
use crate::boundaries::{WEIGHTS, carries};
use crate::cursor::Cursor;
use crate::target::{Small, Target, Wide};

/// How many columns on each side of a carry are compared. That is more than two blocks.
pub const AROUND: u64 = 120;

/// For each carry, a column shortly before it, and the rows from there until shortly after it.
pub fn crossings() -> &'static [(u64, Vec<u64>)] {
    static CROSSINGS: LazyLock<Vec<(u64, Vec<u64>)>> = LazyLock::new(|| {
        let crossing = |carry: u64| {
            let first = carry.saturating_sub(AROUND);
            (first, (first..=LAST_COLUMN.min(carry + AROUND)).map(reference::row).collect())
        };
        carries(0).chain([LAST_COLUMN]).map(crossing).collect()
    });
    &CROSSINGS
}

#[test]
fn the_top_stride_takes_every_value_that_it_can() {
    let mut columns = Vec::from_iter(carries(22).map(u128::from));
    columns.dedup();
    let [one, two, three, five] = [88, 89, 90, 91].map(|place| WEIGHTS[place]);
    assert_eq!(columns, [one, two, three, three + one]);
    assert!(five > LAST_COLUMN.into());
}

fn check_crossings<T: Target + Jumping>() {
    for (first, rows) in crossings() {
        let mut cursor = Cursor::<T::Jumper>::at(*first);
        for (column, &row) in (*first..).zip(rows) {
            assert_eq!([cursor.next(), row_on::<T>(column)], [Some(row); 2], "column {column}");
        }
    }
    assert_eq!(row_on::<T>(LAST_COLUMN + 1), None);
}

#[test]
fn wide_targets_cross_every_carry() {
    check_crossings::<Wide>();
}

#[test]
fn small_targets_cross_every_carry() {
    check_crossings::<Small>();
}

#[test]
fn the_public_calls_cross_every_carry() {
    for (first, rows) in crossings() {
        assert!(rows_from(*first).take(rows.len()).eq(rows.iter().copied()), "from column {first}");
        assert_eq!(row(*first), Some(rows[0]));
    }
}

#[test]
fn the_engine_of_small_targets_streams_on_and_ends() {
    for first in [0, 1 << 32, LAST_COLUMN - 1000] {
        let mut cursor = Cursor::<<Small as Jumping>::Jumper>::at(first);
        let rows = core::iter::from_fn(|| cursor.next()).take(100_000);
        assert!(rows.eq(rows_from(first).take(100_000)), "from column {first}");
    }
}
