//! The depth of the chain. No test can stream to the last column, so these tests use short chains.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::string::String;

use super::{
    Jumping, LAST_COLUMN, Outermost, RowsOf, Small, Table, Wide, byte_of, outermost, queen_word,
};
use crate::stream::link::Link;
use crate::stream::sizes::depth_for;

/// Returns the last column that the formula guarantees for `depth` links.
fn promised<T: Table>(depth: usize) -> u64 {
    let mut promised = 0;
    for bit in (0..u64::BITS - 1).rev() {
        if depth_for::<T>(promised | 1 << bit) <= depth {
            promised |= 1 << bit;
        }
    }
    promised
}

/// Checks that a chain gives correct rows as far as guaranteed, and reports a broken invariant soon
/// after that.
fn check_short_chain<T: Table + Jumping, const DEPTH: usize, const BYTES: usize>(
    mut rows: RowsOf<T, Outermost<T, DEPTH, BYTES>>,
) {
    let promised = promised::<T>(DEPTH);
    assert!(promised > 1000, "{DEPTH} links are promised only {promised} columns");
    let mut expected = crate::rows_from(0);
    for column in 0..=promised {
        assert_eq!(rows.next(), expected.next(), "column {column} of {DEPTH} links");
    }

    // The true word is a little faster than the rate, and each link gains by that.
    let far = SLACK * promised;
    let stopped = catch_unwind(AssertUnwindSafe(|| {
        let rest = core::iter::from_fn(|| rows.next()).take(far as usize);
        rest.zip(expected).map(|(row, expected)| assert_eq!(row, expected)).count() as u64
    }));
    match stopped {
        Err(panic) => {
            let message = panic.downcast_ref::<String>().unwrap();
            assert_eq!(message, "broken invariant: the chain is deep enough");
        }
        // A release build links no panic. It ends the rows instead of giving a wrong one.
        Ok(more) => assert!(!cfg!(debug_assertions) && more < far, "{more} more than {promised}"),
    }
}

/// A short chain stops within this multiple of the guaranteed columns.
const SLACK: u64 = 10;

macro_rules! check_short_chains {
    ($table:ty: $($depth:literal),*) => {$(
        let rows: RowsOf<$table, outermost!($table, $depth)> = super::start(0);
        check_short_chain(rows);
    )*};
}

#[test]
fn short_chains_of_the_wide_table_reach_as_far_as_promised_and_then_stop() {
    check_short_chains!(Wide: 4, 5, 6, 7);
}

#[test]
fn short_chains_of_the_small_table_reach_as_far_as_promised_and_then_stop() {
    check_short_chains!(Small: 18, 19, 23, 26);
}

/// The argument of `docs/table.md`, from the bottom of the chain upwards: how many columns are
/// certain with `depth` links, if k bytes of input give `rate` times k symbols.
fn certain_columns(depth: usize, rate: u128, first_strip: u128) -> u128 {
    let mut bytes = first_strip / 4;
    for level in (0..depth - 1).rev() {
        let budget = (0..level).fold(192, |budget, _| (budget / 2).max(1));
        // The last byte that is taken may start a refill, which makes a whole budget.
        bytes = (rate * bytes / 4 + 1).saturating_sub(budget);
    }
    // The outermost reader looks one strip ahead.
    rate * bytes.saturating_sub(1)
}

fn check_shipped_depth<T: Table, const DEPTH: usize, const BYTES: usize>(
    _: Outermost<T, DEPTH, BYTES>,
    rate: u128,
    first_strip: u128,
) -> usize {
    assert_eq!((T::RATE.into(), T::FIRST.len() as u128), (rate, first_strip));
    let reaches = |&depth: &usize| certain_columns(depth, rate, first_strip) > LAST_COLUMN.into();
    assert_eq!((1..).find(reaches), Some(DEPTH));
    // The depth is too coarse to show one byte more or less in the formula. Its reach shows that.
    for depth in DEPTH / 4..DEPTH - 1 {
        let certain = certain_columns(depth, rate, first_strip);
        assert_eq!(u128::from(promised::<T>(depth)) + 1, certain, "{depth} links");
    }
    DEPTH
}

#[test]
fn the_shipped_chains_are_just_deep_enough_for_the_last_column() {
    assert_eq!(check_shipped_depth(<outermost!(Wide)>::new(), 24, 56), 23);
    assert_eq!(check_shipped_depth(<outermost!(Small)>::new(), 6, 12), 103);

    let super::super::Rows(cursor) = crate::rows();
    let super::Source::Table(outermost) = cursor.engine else { panic!("it has jumped") };
    assert_eq!(outermost.chain.links.len(), depth_for::<crate::target::Native>(LAST_COLUMN));
}

/// The formula assumes that a link reads only while it is below its budget.
#[test]
fn a_link_that_is_just_at_its_goal_reads_nothing() {
    let mut buffers = [0; 64];
    let [mut link, mut input] = [0, 32].map(|at| Link::new::<Small>(at, &mut buffers).unwrap());
    assert_eq!(link.end_bit % 8, 0);
    link.extend::<Small>(&mut input, link.end(), &mut buffers).unwrap();
    assert_eq!(input.read, 32);
}

/// Reads the word from each link in turn, as far as the links below it allow.
fn check_every_link<T: Table + Clone, const DEPTH: usize, const BYTES: usize>(
    outermost: Outermost<T, DEPTH, BYTES>,
) {
    let word = queen_word(20_000);
    for level in 0..DEPTH {
        let mut chain = outermost.chain.clone();
        let certain = super::certain_bytes::<T>(level, DEPTH);
        assert!(certain >= 3);
        for symbols in word.chunks(4).take(certain) {
            assert_eq!(chain.next_byte(level), Some(byte_of(symbols)), "link {level}");
        }
    }
}

#[test]
fn every_link_writes_the_word_as_the_first_does() {
    check_every_link(<outermost!(Wide)>::new());
    check_every_link(<outermost!(Small)>::new());
}
