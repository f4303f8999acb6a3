//! The tables and the chain of both kinds of target, on whichever host runs the tests.

mod depth;
mod entries;
mod invariants;

use std::vec::Vec;

use queens_reference::by_occupancy;

use super::Source;
use super::outermost::{Outermost, outermost};
use super::sizes::budget;
use super::table::{Entry, Table};
use crate::LAST_COLUMN;
use crate::automaton::Jumping;
use crate::automaton::tests::carries::crossings;
use crate::code::Bases;
use crate::cursor::Cursor;
use crate::target::{Small, Wide};

/// What [`Rows`](super::Rows) holds on the kind of target `T`, with the outermost reader `O`.
type RowsOf<T, O> = Cursor<Source<T, O>>;

/// Returns `rows()` for any table and depth. The cursor treats its first column as `column`.
fn start<T: Table + Jumping, const DEPTH: usize, const BYTES: usize>(
    column: u64,
) -> RowsOf<T, Outermost<T, DEPTH, BYTES>> {
    Cursor::new(Source::Table(Outermost::new()), column)
}

fn rows_of<T: Table + Jumping, const DEPTH: usize, const BYTES: usize>(
    mut cursor: RowsOf<T, Outermost<T, DEPTH, BYTES>>,
) -> impl Iterator<Item = u64> {
    core::iter::from_fn(move || cursor.next())
}

/// The first `count` symbols of the queen word, from rows that no table gave.
fn queen_word(count: usize) -> Vec<u8> {
    let mut word = std::vec![0; count];
    for (column, row) in by_occupancy(count).into_iter().enumerate() {
        if row > column {
            word[column] += 2;
            if let Some(symbol) = word.get_mut(row) {
                *symbol += 1;
            }
        }
    }
    word
}

/// Returns how many bytes the link at `level` can certainly produce in a chain of `depth` links, up
/// to 5000.
pub fn certain_bytes<T: Table>(level: usize, depth: usize) -> usize {
    (level..depth - 1).rev().fold(T::FIRST.len() / 4, |below, above| {
        (T::RATE as usize * below / 4 + 1).saturating_sub(budget(above)).min(5000)
    })
}

/// Four symbols as the byte that links pass.
fn byte_of(symbols: &[u8]) -> u8 {
    symbols[0] + 4 * symbols[1] + 16 * symbols[2] + 64 * symbols[3]
}

#[test]
fn both_tables_give_the_first_million_rows() {
    let expected = by_occupancy(1_000_000).into_iter().map(|row| row as u64);
    let wide: RowsOf<Wide, outermost!(Wide)> = start(0);
    let small: RowsOf<Small, outermost!(Small)> = start(0);
    assert!(rows_of(wide).take(1_000_000).eq(expected.clone()));
    assert!(rows_of(small).take(1_000_000).eq(expected));
}

#[test]
fn a_jump_hands_over_to_the_automaton_before_every_carry() {
    for (first, rows) in crossings() {
        let mut wide: RowsOf<Wide, outermost!(Wide)> = start(0);
        let mut small: RowsOf<Small, outermost!(Small)> = start(0);
        wide.jump(*first);
        small.jump(*first);
        assert!(rows_of(wide).take(rows.len()).eq(rows.iter().copied()), "from column {first}");
        assert!(rows_of(small).take(rows.len()).eq(rows.iter().copied()), "from column {first}");
        if let Ok(skipped) = usize::try_from(*first) {
            assert!(crate::rows().skip(skipped).take(rows.len()).eq(rows.iter().copied()));
        }
    }
}

#[test]
fn the_table_engine_stops_after_the_last_column() {
    // A test cannot stream to that column, so it changes the count of columns.
    for left in (0..400).chain([1000]) {
        let mut near_end = super::Rows(start(LAST_COLUMN + 1 - left));
        assert_eq!(near_end.clone().fold(0, |count, _| count + 1), left);
        assert!(near_end.by_ref().eq(crate::rows().take(left as usize)));
        assert_eq!((near_end.next(), near_end.size_hint()), (None, (0, Some(0))));
    }
}

#[test]
fn the_tables_and_the_iterators_have_the_sizes_that_the_docs_give() {
    fn sizes<T: Table>() -> [usize; 3] {
        [size_of_val(T::ENTRIES), size_of_val(T::CODES), size_of_val(T::SYMBOLS)]
    }
    assert_eq!(sizes::<Small>(), [11_816, 1049, 936]);
    assert_eq!(sizes::<Wide>(), [44_512, 40_660, 17_144]);
    assert!(size_of::<RowsOf<Wide, outermost!(Wide)>>() <= 1024);
    assert!(size_of::<RowsOf<Small, outermost!(Small)>>() <= 1536);
}

#[test]
fn the_lookup_worked_in_the_docs_holds() {
    assert_eq!(queen_word(8), [0, 2, 3, 0, 1, 2, 2, 2]);
    let mut entry = Small::FIRST;
    let mut bases = Bases::ORIGIN;
    let mut column = 0;
    for byte in queen_word(32).chunks(4).map(byte_of) {
        bases = entry.advance(bases);
        column += entry.len();
        entry = Small::lookup(entry.next(), byte).unwrap();
    }
    let bases = entry.advance(bases);
    assert_eq!((column + entry.len(), entry.next(), bases.0), (49, 4, Bases::new(31, 79).0));

    assert_eq!(queen_word(36)[32..], [2, 0, 3, 2]);
    let entry = Small::lookup(4, 178).unwrap();
    assert_eq!(entry.0, 0x02a2_02e2_0380_b107);
    assert_eq!((entry.next(), entry.advance(bases).0), (674, Bases::new(35, 90).0));
    assert_eq!((Small::SYMBOLS[112], Small::CODES[738]), (6380, 132));
    let codes = Small::codes(entry).unwrap();
    assert_eq!(codes, [132, 3, 5, 7, 133, 10, 134]);
    assert!(codes.iter().map(|&code| bases.row(code)).eq([31, 81, 83, 85, 32, 88, 33]));
    assert_eq!(Small::symbols(entry).unwrap(), [6380]);
    assert_eq!(queen_word(56)[49..], [0, 3, 2, 3, 0, 2, 1]);
}
