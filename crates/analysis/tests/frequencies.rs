//! Exact frequencies against known values, against counts, and against each other.

use queens_analysis::golden::{Fraction, Golden, Rounding};
use queens_analysis::{BigInt, BigUint, Stretch, Word};

fn frequency(word: &str) -> Fraction {
    word.parse::<Word>().unwrap().frequency()
}

/// The sides of `len` columns from `first` on.
fn letters(first: u64, len: usize) -> String {
    let letter = |(column, row)| if row >= column { 'u' } else { 'l' };
    (first..).zip(queens::rows_from(first)).take(len).map(letter).collect()
}

#[test]
fn the_known_frequencies_hold() {
    const C: &str = "35003273669871571274159671992960302056274353232321";
    for (word, a, b, decimals) in [
        (
            "lll",
            "2247760697860206142062995610050633422304538340309",
            "1385181217192500072718212203290978703325253480971",
            "0.000185422881471150144981597417",
        ),
        (
            "ll",
            "34006180220821980093554751598392350051616384698092",
            "18813048442652556691074861271287340915109445240182",
            "0.101876997055885667937717161263",
        ),
    ] {
        let found = frequency(word);
        assert_eq!(found.to_string(), format!("({a} - {b} phi)/{C}"));
        assert_eq!(found.decimal(30, Rounding::Nearest), decimals);
    }
    let simple = ["u", "l", "llll", "uuuuuu"].map(|word| frequency(word).to_string());
    assert_eq!(simple, ["(-1 + 1 phi)/1", "(2 - 1 phi)/1", "(0 + 0 phi)/1", "(0 + 0 phi)/1"]);
    assert_eq!(frequency("llll").decimal(30, Rounding::Nearest), format!("0.{:030}", 0));
}

#[test]
fn they_agree_with_the_count_in_very_many_columns() {
    let columns = BigUint::from(10u8).pow(300);
    let stretch = Stretch::new(BigUint::ZERO, columns.clone()).unwrap();
    for word in ["lll", "uluul", &letters(5000, 64)] {
        let count = word.parse::<Word>().unwrap().occurrences(&stretch, |_| ()).count;
        let share = Fraction::new(Golden::new(count, 0), BigInt::from(columns.clone()));
        assert_eq!(
            frequency(word).decimal(90, Rounding::Nearest),
            share.decimal(90, Rounding::Nearest)
        );
    }
}

#[test]
fn the_two_extensions_of_a_word_share_its_frequency() {
    for (first, len) in [(1, 1), (3, 2), (4965, 9), (0, 31), (1 << 40, 63)] {
        let word = letters(first, len);
        for extended in [
            ["u", "l"].map(|letter| format!("{word}{letter}")),
            ["u", "l"].map(|letter| format!("{letter}{word}")),
        ] {
            assert_eq!(
                &frequency(&extended[0]) + &frequency(&extended[1]),
                frequency(&word),
                "{word}"
            );
        }
    }
}

#[test]
fn the_count_of_three_lower_queens_is_as_far_from_its_frequency_as_the_docs_say() {
    for (digits, unit, gap) in [(18, 6, "3.1"), (100, 50, "2.9")] {
        let [columns, unit] = [digits, unit].map(|digits| BigUint::from(10u8).pow(digits));
        let stretch = Stretch::new(BigUint::ZERO, columns.clone()).unwrap();
        let count = "lll".parse::<Word>().unwrap().occurrences(&stretch, |_| ()).count;
        let in_units = |number| Fraction::new(Golden::new(number, 0), BigInt::from(unit.clone()));
        let difference = in_units(count) - frequency("lll") * in_units(columns);
        assert_eq!(difference.decimal(1, Rounding::Nearest).trim_start_matches('-'), gap);
    }
}
