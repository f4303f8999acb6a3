use queens::LAST_COLUMN;

use crate::run::queens;

#[test]
fn the_first_queens_have_the_deviations_worked_by_hand() {
    // 8 − 5φ, 4 − 2φ, 1 − 3/φ and 3 − 4/φ.
    let expected = "\
columns 0 to 5
upper least    -0.090169943749 at column 5 row 8
upper greatest  0.763932022500 at column 2 row 4
lower least    -0.854101966250 at column 3 row 1
lower greatest  0.527864045000 at column 4 row 3
breaches of Knuth's one-based ranges [-2, 1] and [-3, 5]: 0
";
    assert_eq!(queens("scan --count 6").text(), expected);
    let one_based = queens("scan --one-based --to 6").text();
    assert!(one_based.contains("upper least    -0.708203932499 at column 6 row 9\n"));
    assert!(one_based.contains("lower greatest  0.909830056251 at column 5 row 4\n"));
    assert!(queens("scan --count 1").text().contains("upper none\nlower none\n"));
}

#[test]
fn a_long_scan_nears_the_proved_bounds() {
    for first in [0, LAST_COLUMN - 99_999_999] {
        let text = queens(&format!("scan --from {first} --count 1e8")).text();
        let bounds = [-0.762211402, 1.232556174, -2.887916663, 3.977938567];
        for (line, bound) in text.lines().skip(1).zip(bounds) {
            let deviation: f64 = line.split_whitespace().nth(2).unwrap().parse().unwrap();
            assert!((0.999..1.0).contains(&(deviation / bound)), "{line}");
        }
    }
}

#[test]
fn the_papers_largest_scan() {
    let expected = "\
columns 1 to 100000000000
upper least    -1.380245390050 at column 8996671875 row 14556920878
upper greatest  0.614522185168 at column 38110513493 row 61664106161
lower least    -2.505950649811 at column 59215597931 row 36597252183
lower greatest  4.359904576102 at column 4273570418 row 2641211776
breaches of Knuth's one-based ranges [-2, 1] and [-3, 5]: 0
";
    assert_eq!(queens("scan --one-based --count 1e11").text(), expected);
}

#[test]
fn poly63_is_the_published_one() {
    let text = queens("checksum --method poly63 --count 1e10").text();
    let last = queens::row(9_999_999_999).unwrap();
    assert_eq!(text, format!("last row {last}\nchecksum 268175a70febc7ec\n"));
}

#[test]
fn find_counts_in_a_stretch_and_searches_without_one() {
    for (line, expected) in [
        ("LLL --count 1e6", "first 4970\ncount 186\n"),
        ("lll --to 4971", "first none\ncount 0\n"),
        ("uu --count 3", "first 0\ncount 2\n"),
        ("u --count 0", "first none\ncount 0\n"),
        ("lll --from 21457720", "first 21497932\n"),
        ("llll", "never\n"),
    ] {
        assert_eq!(queens(&format!("find {line}")).text(), expected);
    }
    queens("find lol").rejected("only u and l are sides");
    queens(&format!("find {}", "u".repeat(65))).rejected("limit of 64 letters");
    queens("find u --from 10^320").rejected("past the limit of 320 digits");
}

#[test]
fn frequency_prints_decimals_and_the_exact_value() {
    // Each run solves a large system. The example in the docs is another one.
    let exactly = "597417\nexactly (2247760697860206142062995610050633422304538340309 - 138";
    assert!(queens("frequency LlL").text().contains(exactly));
    queens("frequency lol").rejected("only u and l");
}

#[test]
fn words_lists_the_patterns_that_occur() {
    assert_eq!(queens("words 1").text(), "l\nu\n");
    assert_eq!(queens("words 64").text().lines().count(), 30_323);
    for len in ["0", "65"] {
        queens(&format!("words {len}")).rejected("is outside the range 1 to 64");
    }
}

#[test]
fn sums_are_exact() {
    assert_eq!(queens("sum --from 1e18 --count 100").text(), "124803398874989490999\n");
    assert_eq!(queens("sum --from 2 --to 4").text(), "8\n");
    assert_eq!(queens("sum --from 2 --to 4 --one-based").text(), "10\n");
    assert_eq!(queens("sum --count 0").text(), "0\n");
    queens("sum").rejected("the range needs an end");
    queens("sum --count 1e320+1").rejected("limit of 320 digits");
}

#[test]
fn find_can_count_from_one() {
    assert_eq!(queens("find lll --one-based --from 4971").text(), "first 4971\n");
    assert_eq!(queens("find lll --one-based --to 4973").text(), "first 4971\ncount 1\n");
    assert_eq!(queens("find lll --one-based --to 4972").text(), "first none\ncount 0\n");
}
