//! The public interface of `rows_in`. The unit tests in `src/range` cover sequences of calls.

use std::iter::FusedIterator;
use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use queens::{LAST_COLUMN, RowsIn, row, rows_from, rows_in};

#[test]
fn every_pair_of_bounds_selects_the_columns_that_it_contains() {
    let values = [0, 1, 5, LAST_COLUMN - 1, LAST_COLUMN, LAST_COLUMN + 1, u64::MAX - 1, u64::MAX];
    let bounds: Vec<Bound<u64>> =
        values.into_iter().flat_map(|n| [Included(n), Excluded(n)]).chain([Unbounded]).collect();
    for range in bounds.iter().flat_map(|&start| bounds.iter().map(move |&end| (start, end))) {
        // The first and the last column of each range are among these.
        let near_ends = (0..9).chain(LAST_COLUMN - 3..=LAST_COLUMN);
        let inside: Vec<u64> = near_ends.filter(|column| range.contains(column)).collect();
        let (first, last) = (inside.first().copied(), inside.last().copied());
        assert_eq!(rows_in(range).next(), first.and_then(row), "{range:?}");
        assert_eq!(rows_in(range).last(), last.and_then(row), "{range:?}");

        let len = usize::try_from(first.zip(last).map_or(0, |(first, last)| last - first + 1)).ok();
        assert_eq!(rows_in(range).size_hint(), (len.unwrap_or(usize::MAX), len), "{range:?}");
        assert_eq!(rows_in(range).count(), len.unwrap_or(usize::MAX), "{range:?}");
    }
}

#[test]
fn folds_and_loops_give_the_same_rows_in_both_directions() {
    const FAR: u64 = 1_000_000_000_000_000_000;
    let expected: Vec<u64> = rows_from(FAR).take(5000).collect();
    let (mut forwards, mut backwards) = (Vec::new(), Vec::new());
    rows_in(FAR..FAR + 5000).for_each(|row| forwards.push(row));
    rows_in(FAR..FAR + 5000).rev().for_each(|row| backwards.push(row));
    backwards.reverse();
    assert_eq!([&forwards, &backwards], [&expected; 2]);
    assert!(rows_in(FAR..FAR + 5000).eq(expected.iter().copied()));
    assert!(rows_in(FAR..FAR + 5000).rev().eq(expected.into_iter().rev()));
}

#[test]
#[cfg(target_pointer_width = "64")]
fn long_jumps_from_both_ends_do_not_walk() {
    let mut rows = rows_in(..);
    assert_eq!(rows.len() as u64, LAST_COLUMN + 1);
    assert_eq!(rows.nth(1 << 62), row(1 << 62));
    assert_eq!(rows.nth_back(1 << 62), row(LAST_COLUMN - (1 << 62)));
    assert_eq!(rows.len() as u64, LAST_COLUMN - (1 << 63) - 1);
    assert_eq!((rows.nth_back(usize::MAX), rows.next(), rows.len()), (None, None, 0));

    let mut rows = rows_in(..1 << 40);
    rows.next_back();
    assert_eq!(rows.nth_back(1 << 32), Some(1_772_097_781_699));
}

#[test]
fn the_iterator_has_the_common_traits() {
    fn debug<T>(rows: T) -> String
    where
        T: DoubleEndedIterator + FusedIterator + Clone + Send + Sync + std::fmt::Debug,
    {
        format!("{rows:?}")
    }
    assert_eq!(debug::<RowsIn>(rows_in(3..=7)), "RowsIn { columns: 3..8, .. }");
}

#[test]
fn a_long_fold_near_the_origin_gives_just_its_rows() {
    for start in 0..3 {
        let sum: u64 = queens::rows().take(600).skip(start as usize).sum();
        assert_eq!(queens::rows_in(start..600).sum::<u64>(), sum);
    }
}
