//! The entries of the OEIS against their definitions.

use queens_analysis::oeis::{ENTRIES, Entry, LAST_START};
use queens_analysis::{BigInt, row, upper_count};
use queens_reference::by_occupancy;

const TERMS: usize = 3000;

fn runs<T: PartialEq + Copy>(terms: &[T], keep: impl Fn(T) -> bool) -> Vec<i64> {
    terms.chunk_by(T::eq).filter(|run| keep(run[0])).map(|run| run.len() as i64).collect()
}

/// Each entry's number, first index and terms, from a whole board in memory.
fn entries() -> Vec<(u32, u128, Vec<i64>)> {
    let rows = by_occupancy(60_000);
    let queens: Vec<(i64, i64)> = (0..).zip(rows.iter().map(|&row| row as i64)).collect();
    let sorted = |key: fn(&(i64, i64)) -> i64, term: fn(i64, i64) -> i64| {
        let mut queens = queens.clone();
        queens.sort_by_key(key);
        queens.iter().map(|&(x, y)| term(x, y)).collect::<Vec<_>>()
    };
    let along = |term| sorted(|queen| queen.0 + queen.1, term);
    let is_up: Vec<bool> = queens.iter().map(|(x, y)| y >= x).collect();
    let side = |up| {
        (0..)
            .zip(&is_up)
            .filter(|column| *column.1 == up)
            .map(|column| column.0)
            .collect::<Vec<_>>()
    };
    let (up, low) = (side(true), side(false));
    let gaps = |terms: &[i64]| terms.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let below = |terms: &[i64], n| terms.partition_point(|&term| term < n) as i64;
    let from_one = |term: &dyn Fn(i64) -> i64| (1..=TERMS as i64).map(term).collect();

    let mut entries = vec![
        (275895, 0, sorted(|queen| queen.0, |_, y| y)),
        (275896, 0, sorted(|queen| queen.1, |x, _| x)),
        (275893, 0, low.clone()),
        (275894, 0, up.clone()),
        (275897, 1, along(|x, y| (x + y) * (x + y + 1) / 2 + x)),
        (275901, 0, along(|x, _| x)),
        (275902, 0, along(|_, y| y)),
        (276783, 0, along(|x, y| x + y)),
        (276325, 1, along(|x, y| x - y)),
        (65185, 1, sorted(|queen| queen.0, |x, y| y - x)),
        (275885, 1, runs(&is_up, |up| !up)),
        (275886, 1, runs(&is_up, |up| up)),
        (275887, 1, runs(&runs(&is_up, |up| !up), |_| true)),
        (275888, 1, gaps(&up)),
        (275889, 1, gaps(&low)),
        (275890, 1, from_one(&|n| below(&up, n))),
        (275891, 1, from_one(&|n| below(&low, n))),
        (275892, 1, from_one(&|n| below(&up, n) - below(&low, n))),
    ];
    // These are the first eight, counted from 1.
    let twins = [65188, 65189, 199134, 275884, 275898, 275899, 275900, 276324];
    for (index, number) in twins.into_iter().enumerate() {
        entries.push((number, 1, entries[index].2.iter().map(|term| term + 1).collect()));
    }
    entries
}

fn terms(entry: &Entry, index: u128, count: usize) -> Vec<BigInt> {
    entry.values(index).unwrap().take(count).collect()
}

#[test]
fn every_entry_has_the_terms_of_a_whole_board() {
    let mut expected = entries();
    expected.sort();
    assert_eq!(ENTRIES.len(), expected.len());
    for (entry, (number, first, expected)) in ENTRIES.iter().zip(expected) {
        assert_eq!((entry.number, entry.first_index), (number, first));
        let expected = expected[..TERMS].iter().map(|&term| BigInt::from(term));
        assert!(terms(entry, first, TERMS).into_iter().eq(expected), "{entry}");
    }
}

#[test]
fn an_entry_started_anywhere_goes_on_as_if_it_had_walked_there() {
    for entry in &ENTRIES {
        let first = entry.first_index;
        let walked = terms(entry, first, 5100);
        for skipped in (0..8).chain([127, 128, 129, 130, 131, 987, 3072, 5000]) {
            assert_eq!(
                terms(entry, first + skipped as u128, 50),
                walked[skipped..][..50],
                "{entry:?} {skipped}"
            );
        }
        for far in [queens::LAST_COLUMN.into(), LAST_START] {
            assert_eq!(terms(entry, far - 300, 330)[300..], terms(entry, far, 30), "{entry:?}");
        }
        assert!(entry.terms(LAST_START + 1).is_err());
        assert_eq!(entry.terms(0).is_ok(), first == 0);
    }
}

#[test]
fn far_terms_fit_their_definitions() {
    let term = |name, index| terms(Entry::find(name).unwrap(), index, 1)[0].to_biguint().unwrap();
    // The numbers of the squares fit in 128 bits at the first index, and not at the second.
    for index in [10u128.pow(12), 10u128.pow(30)] {
        assert_eq!(row(&term("A275896", index)), index.into());
        assert_eq!(upper_count(&term("A275894", index)), index.into());
        let (x, y) = (term("A275901", index), term("A275902", index));
        assert_eq!(row(&x), y);
        let square = (&x + &y) * (&x + &y + 1u8) / 2u8 + x;
        assert_eq!(term("A275897", index + 1), square);
        assert_eq!(term("A275898", index + 1), square + 1u8);
    }
}

#[test]
fn the_entries_with_a_term_for_each_row_say_so() {
    let row_by_row = ENTRIES.iter().filter(|entry| entry.is_row_by_row).map(|entry| entry.number);
    assert!(row_by_row.eq([65_185, 65_188, 275_890, 275_891, 275_892, 275_895]));
}
