use queens_reference::by_occupancy;

use crate::run::queens;

const TERMS: usize = 3000;

fn runs<T: PartialEq + Copy>(terms: &[T], keep: impl Fn(T) -> bool) -> Vec<i64> {
    terms.chunk_by(T::eq).filter(|run| keep(run[0])).map(|run| run.len() as i64).collect()
}

/// Each entry's number, first index and terms, from a whole board in memory.
fn entries() -> Vec<(u32, i64, Vec<i64>)> {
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

#[test]
fn every_listed_entry_has_its_b_file() {
    let entries = entries();
    let list = queens("oeis").text();
    assert_eq!((entries.len(), list.lines().count()), (26, 26));
    for (number, first, terms) in entries {
        assert!(list.contains(&format!("A{number:06}  n >= {first}  ")));
        let lines = (first..).zip(&terms[..TERMS]).map(|(index, term)| format!("{index} {term}\n"));
        let b_file = queens(&format!("oeis A{number:06} --count {TERMS}")).text();
        assert!(b_file == lines.collect::<String>(), "A{number:06}");
        let end = queens(&format!("oeis A{number:06} --from {first}+2990 --count 10")).text();
        assert!(end.lines().eq(b_file.lines().skip(2990)), "A{number:06}");
    }
}

#[test]
fn the_entries_begin_as_in_the_oeis() {
    for line in [
        "A275895 0 2 4 1 3 8",
        "A065188 1 3 5 2 4 9",
        "A275896 0 3 1 4 2 9",
        "a65189 1 4 2 5 3 10",
        "065185 0 1 2 -2 -1 3",
        "A275893 3 4 9 10 12 14",
        "A275894 0 1 2 5 6 7",
        "A275885 2 2 1 1 2 2",
        "A275886 3 4 1 1 4 4",
        "A275887 2 2 2 5 2 2",
        "A275888 1 1 3 1 1 1",
        "A275889 1 5 1 2 2 5",
        "A275890 1 2 3 3 3 4",
        "A275892 1 2 3 2 1 2",
        "A275897 0 7 13 23 32 96",
        "A275901 0 1 3 2 4 5",
        "A275902 0 2 1 4 3 8",
        "A276783 0 3 4 6 7 13",
        "A276325 0 -1 2 -2 1 -3",
    ] {
        let (entry, terms) = line.split_once(' ').unwrap();
        let b_file = queens(&format!("oeis {entry} --count 6")).text();
        assert!(b_file.split_whitespace().skip(1).step_by(2).eq(terms.split(' ')), "{entry}");
    }
    assert_eq!(queens("oeis A275895").text().lines().count(), 10_000);
    queens("oeis A000045").refused("'A000045' is not among");
}

#[test]
fn long_and_far_b_files_go_on_without_a_seam() {
    for from in ["1", "2^64-70000", "1e30"] {
        let rows = queens(&format!("rows --from {from} --count 140000 --format bfile")).bytes();
        assert!(queens(&format!("oeis A275895 --from {from} --count 140000")).bytes() == rows);
    }
    for entry in ["A065185", "A275888", "A275897"] {
        let whole = queens(&format!("oeis {entry} --from 1e10 --count 70000")).text();
        assert!(
            whole
                .ends_with(&queens(&format!("oeis {entry} --from 1e10+69000 --count 1000")).text())
        );
    }
    queens("oeis A275888 --from 0").refused("--from: the index is outside the range 1 to 10^33");
    queens("oeis A275895 --from 1e99").refused("outside the range 0 to 10^33");
}
