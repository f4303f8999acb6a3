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
fn a_long_scan_nears_the_proved_bounds_in_any_number_of_threads() {
    for first in [0, LAST_COLUMN - 99_999_999] {
        let scan = |threads| {
            queens(&format!("scan --from {first} --count 1e8 --threads {threads}")).text()
        };
        let text = scan(1);
        assert_eq!(text, scan(3));
        let bounds = [-0.762211402, 1.232556174, -2.887916663, 3.977938567];
        for (line, bound) in text.lines().skip(1).zip(bounds) {
            let deviation: f64 = line.split_whitespace().nth(2).unwrap().parse().unwrap();
            assert!((0.999..1.0).contains(&(deviation / bound)), "{line}");
        }
    }
}
