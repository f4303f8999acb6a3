use queens_analysis::oeis::ENTRIES;

use crate::run::queens;

#[test]
fn every_listed_entry_has_its_b_file() {
    let list = queens("oeis").text();
    assert_eq!(list.lines().count(), ENTRIES.len());
    for entry in &ENTRIES {
        let first = entry.first_index;
        assert!(list.contains(&format!("{entry}  n >= {first}  ")));
        let terms = entry.values(first).unwrap().take(3000);
        let lines = (first..).zip(terms).map(|(index, term)| format!("{index} {term}\n"));
        let b_file = queens(&format!("oeis {entry} --count 3000")).text();
        assert!(b_file == lines.collect::<String>(), "{entry}");
        let end = queens(&format!("oeis {entry} --from {first}+2990 --count 10")).text();
        assert!(end.lines().eq(b_file.lines().skip(2990)), "{entry}");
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
    queens("oeis A000045").rejected("'A000045' is not among");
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
    queens("oeis A275888 --from 0").rejected("--from: the index is outside the range 1 to 10^33");
    queens("oeis A275895 --from 1e99").rejected("outside the range 0 to 10^33");
}

#[test]
fn a_b_file_can_end_at_an_index() {
    assert_eq!(queens("oeis A275895 --to 2").text(), "0 0\n1 2\n2 4\n");
    assert_eq!(queens("oeis A065188 --to 2").text(), "1 1\n2 3\n");
    assert_eq!(queens("oeis A275895 --from 5 --to 5").text(), "5 8\n");
    queens("oeis A065188 --to 0").rejected("--to is before the first index, 1");
    queens("oeis A275895 --to 1e15").rejected("past the limit of 1000000000000000 terms");
    assert_eq!(queens("oeis A275895 --to 2 --count 3").0.status.code(), Some(2));
}
