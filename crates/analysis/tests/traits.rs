//! The public types behave as numbers, keys and text are expected to.

use std::collections::HashSet;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use queens_analysis::golden::{Fraction, Golden, Rounding};
use queens_analysis::oeis::{BadIndex, Batch, ENTRIES, Entry};
use queens_analysis::*;

const PHI: f64 = 1.618_033_988_749_895;

fn fraction(a: i32, b: i32, c: i32) -> Fraction {
    Fraction::new(Golden::new(a, b), c)
}

/// Checks every form of an operator on `$x` and `$y`.
macro_rules! check_forms {
    ($x:ident $operator:tt $y:ident, $assign:tt, $expected:expr) => {{
        let mut by_value = $x.clone();
        let mut by_reference = $x.clone();
        by_value $assign $y.clone();
        by_reference $assign &$y;
        let forms = [
            &$x $operator &$y,
            &$x $operator $y.clone(),
            $x.clone() $operator &$y,
            $x.clone() $operator $y.clone(),
            by_value,
            by_reference,
        ];
        assert_eq!(Vec::from(forms), vec![$expected; 6]);
    }};
}

#[test]
fn golden_numbers_have_every_form_of_each_operator() {
    let (x, y) = (Golden::new(2, 3), Golden::new(5, -7));
    check_forms!(x + y, +=, Golden::new(7, -4));
    check_forms!(x - y, -=, Golden::new(-3, 10));
    check_forms!(x * y, *=, Golden::new(-11, -20));
    assert_eq!(
        [&x * -2, x.clone() * BigInt::from(-2), x.clone() * -2, -&x * 2u64],
        [(); 4].map(|()| Golden::new(-4, -6))
    );

    let both = [x, y];
    assert_eq!(
        [both.iter().sum::<Golden>(), both.clone().into_iter().sum()],
        [(); 2].map(|()| Golden::new(7, -4))
    );
    assert_eq!(
        [both.iter().product::<Golden>(), both.clone().into_iter().product()],
        [(); 2].map(|()| Golden::new(-11, -20))
    );
    assert_eq!(Golden::from(u128::MAX).parts(), [&u128::MAX.into(), &0.into()]);
}

#[test]
fn fractions_have_every_form_of_each_operator() {
    let (x, y) = (fraction(0, 1, 2), fraction(1, 0, 3));
    check_forms!(x + y, +=, fraction(2, 3, 6));
    check_forms!(x - y, -=, fraction(-2, 3, 6));
    check_forms!(x * y, *=, fraction(0, 1, 6));
    check_forms!(y / x, /=, fraction(-2, 2, 3));
    assert_eq!([-&x, -x.clone()], [fraction(0, -1, 2), fraction(0, 1, -2)]);
    assert_eq!([&x, &y].into_iter().sum::<Fraction>(), fraction(2, 3, 6));
    assert_eq!([x, y].into_iter().product::<Fraction>(), fraction(0, 1, 6));
    assert_eq!([Fraction::default(), Fraction::from(7u8)], [fraction(0, 0, 5), fraction(14, 0, 2)]);
}

#[test]
#[should_panic = "attempt to divide by zero"]
fn a_division_by_zero_panics() {
    let _ = Fraction::from(1) / Fraction::default();
}

#[test]
#[should_panic = "the denominator is 0"]
fn a_denominator_of_zero_panics() {
    fraction(1, 1, 0);
}

#[test]
fn fractions_have_the_order_and_the_floats_of_the_real_numbers() {
    let mut all = Vec::new();
    for (a, b, c) in itertools::iproduct!(-4..5, -4..5, [-3, 1, 2, 7]) {
        let real = (f64::from(a) + f64::from(b) * PHI) / f64::from(c);
        assert!((fraction(a, b, c).to_f64() - real).abs() < 1e-14);
        all.push(fraction(a, b, c));
    }
    all.sort();
    assert!(all.is_sorted_by_key(Fraction::to_f64) && fraction(0, 1, 3) > fraction(1, 0, 2));
}

#[test]
fn floats_are_right_where_the_parts_all_but_cancel() {
    assert_eq!([Golden::new(0, 1).to_f64(), Golden::default().to_f64()], [PHI, 0.0]);
    let mut power = Golden::from(1);
    for exponent in 1..=1400 {
        power = power.over_phi();
        if exponent % 100 == 0 {
            let expected: f64 = power.decimal(400, Rounding::Nearest).parse().unwrap();
            assert!((expected * PHI.powi(exponent) - 1.0).abs() < 1e-12);
            assert_eq!([power.to_f64(), (-&power).to_f64()], [expected, -expected]);
        }
    }
    let huge = BigInt::from(10).pow(300);
    assert_eq!(Fraction::new(1.into(), &huge * 4).to_f64(), 2.5e-301);
    assert_eq!(Golden::from(-&huge * &huge).to_f64(), f64::NEG_INFINITY);
}

#[test]
fn floats_are_correctly_rounded_at_any_size() {
    let power = |exponent| BigInt::from(10).pow(exponent);
    assert_eq!(Fraction::new(1.into(), power(20_000)).to_f64(), 0.0);
    assert_eq!(Fraction::new(Golden::new(0, power(20_000)), power(20_000)).to_f64(), PHI);
    assert_eq!(Fraction::new(5.into(), power(324)).to_f64(), 5e-324);
    let column = power(60_000).into_parts().1;
    let deviation = Queen { row: row(&column), column }.deviation();
    assert_eq!(deviation.to_f64(), deviation.decimal(40, Rounding::Nearest).parse().unwrap());

    // 2^53 + 1 is halfway between two floats, so a tiny term decides.
    let tiny: Golden = std::iter::repeat_n(Golden::new(-1, 1), 1000).product();
    let (halfway, below) = (Golden::from((1u64 << 53) + 1), 2f64.powi(53));
    let floats = [&halfway - &tiny, halfway.clone(), &halfway + &tiny].map(|it| it.to_f64());
    assert_eq!(floats, [below, below, below + 2.0]);
}

#[test]
fn decimals_have_any_number_of_places() {
    let ways = [Rounding::Down, Rounding::Nearest, Rounding::Up];
    assert_eq!(ways.map(|way| Golden::new(0, 1).decimal(0, way)), ["1", "2", "2"]);
    assert_eq!(ways.map(|way| fraction(-1, 0, 3).decimal(0, way)), ["-1", "0", "0"]);
    let small = fraction(1, 0, 3000).decimal(70_000, Rounding::Nearest);
    assert!(small == format!("0.000{}", "3".repeat(69_997)));
}

#[test]
fn each_is_padded_like_its_text() {
    let all: [&dyn Display; 12] = [
        &Golden::new(-1, 1),
        &fraction(1, 2, 3),
        &Side::Upper,
        &"ul".parse::<Word>().unwrap(),
        &ENTRIES[0],
        &BadWord::Empty,
        &BadWord::Letter('é'),
        &BadWord::TooLong,
        &Stretch::try_from(BigUint::ZERO..BigUint::from(10u8).pow(321)).unwrap_err(),
        &ENTRIES[0].values(0).err().unwrap(),
        &queens::placement([true, true]).unwrap_err(),
        &queens::winning_move(u64::MAX, 0).unwrap_err(),
    ];
    let padded = |it: &dyn Display| format!("{it:70}|{it:>70}|{it:*^71}|{it:_<70}|{it:2}");
    for value in all {
        assert_eq!(padded(value), padded(&value.to_string()));
    }
    assert_eq!(format!("{:.3} {:.3}", all[0], all[1]), "-1 + 1 phi (1 + 2 phi)/3");
}

#[test]
fn each_is_shown_as_people_write_it() {
    let word: Word = "UUl".parse().unwrap();
    assert_eq!(format!("{word} {word:>4} {}", word.len()), "uul  uul 3");
    assert_eq!(format!("{} {:>6}", Side::Upper, Side::Lower), "upper  lower");
    assert_eq!(format!("{}, {}", Golden::new(-1, 1), Golden::new(2, -1)), "-1 + 1 phi, 2 - 1 phi");
    assert_eq!(Entry::find(" a65188").unwrap().to_string(), "A065188");
}

#[test]
fn each_error_names_its_cause() {
    let of_word = |text: &str| text.parse::<Word>().unwrap_err().to_string();
    assert_eq!(of_word(""), "the word is empty");
    assert_eq!(of_word("x"), "the word has 'x', but only u and l are sides");
    let too_far = Stretch::try_from(BigUint::ZERO..BigUint::from(10u8).pow(321)).unwrap_err();
    assert_eq!(too_far.to_string(), "a column is past the limit of 320 digits for stretches");
    let bad_index = ENTRIES[0].values(0).err().unwrap();
    assert_eq!(bad_index.to_string(), "the index is outside the range 1 to 10^33");
}

#[test]
fn a_range_of_any_unsigned_type_is_a_stretch() {
    let stretch = |first: u8, count: u8| Stretch::new(first.into(), count.into());
    assert_eq!(Stretch::try_from(5..8u8), stretch(5, 3));
    assert_eq!(Stretch::try_from(5..8usize), stretch(5, 3));
    assert_eq!(Stretch::try_from(std::ops::Range { start: 8u64, end: 5 }), stretch(8, 0));
    let all = Stretch::try_from(1..u128::MAX).unwrap();
    assert_eq!([all.first(), all.end()], [&1u8.into(), &u128::MAX.into()]);
}

#[test]
fn all_values_can_be_keys_and_can_be_shared() {
    fn distinct<T: Clone + Debug + Eq + Hash + Send + Sync>(
        values: impl IntoIterator<Item = T>,
    ) -> usize {
        HashSet::<T>::from_iter(values).len()
    }
    assert_eq!(distinct([fraction(1, 1, 2), fraction(2, 2, 4), fraction(1, 1, 3)]), 2);
    assert_eq!(distinct(["l", "L", "ll"].map(|text| text.parse::<Word>())), 2);
    assert_eq!(distinct(ENTRIES.iter().chain(&ENTRIES)), ENTRIES.len());
    assert!(ENTRIES[0] != ENTRIES[1]);
    type Others = (Golden, Rounding, Stretch, Survey, Occurrences, Batch, TooFar, BadIndex);
    assert_eq!(distinct(None::<Others>), 0);
    assert_eq!(queens_from(BigUint::ZERO).size_hint(), (usize::MAX, None));
}
