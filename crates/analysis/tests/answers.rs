//! Compares every result with rows that are computed one by one, and with published values.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use queens_analysis::golden::Golden;
use queens_analysis::*;

fn ten_to(power: u32) -> BigUint {
    BigUint::from(10u8).pow(power)
}

fn stretch(first: &BigUint, count: impl Into<BigUint>) -> Stretch {
    Stretch::new(first.clone(), count.into()).unwrap()
}

/// Columns near the origin, near Fibonacci numbers, near the end of `u64`, and of 200 digits.
fn columns() -> impl Strategy<Value = BigUint> {
    let landmarks = prop_oneof![
        Just(BigUint::from(200u8)),
        (14..1000usize).prop_map(fibonacci),
        Just(BigUint::from(1u8) << 64u8),
        Just(BigUint::from(queens::LAST_COLUMN)),
        any::<u64>().prop_map(|seed| ten_to(199) + BigUint::from(seed).pow(10)),
    ];
    (landmarks, prop_oneof![Just(200), 0..200u8]).prop_map(|(landmark, before)| landmark - before)
}

/// Each row from its own digits.
fn one_by_one(first: &BigUint, count: usize) -> Vec<Queen> {
    (0..count).map(|j| first + j).map(|column| Queen { row: row(&column), column }).collect()
}

fn letters(queens: &[Queen]) -> String {
    queens.iter().map(|queen| if queen.row >= queen.column { 'u' } else { 'l' }).collect()
}

fn extremes_of(queens: &[Queen]) -> BySide<Option<Extremes>> {
    BySide::from_fn(|side| {
        let own = || {
            queens.iter().filter(move |queen| queen.side() == side && queen.column != BigUint::ZERO)
        };
        let least = own().min_by_key(|queen| queen.deviation())?.clone();
        Some(Extremes { least, greatest: own().max_by_key(|queen| queen.deviation())?.clone() })
    })
}

const P: u64 = 1_099_511_628_211;

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(40)
    })]

    #[test]
    fn short_stretches_agree_with_their_rows(first in columns(), count in 0..400usize, len in 1..=64usize) {
        let stretch = stretch(&first, count);
        let queens = one_by_one(&first, count + 64);
        let text = letters(&queens);
        let queens = &queens[..count];
        prop_assert!(queens_from(first.clone()).take(count).eq(queens.iter().cloned()));

        prop_assert_eq!(sum(&stretch, |_| ()), queens.iter().map(|queen| &queen.row).sum::<BigUint>());
        let sum = queens.iter().fold(BigUint::ZERO, |sum, queen| (sum * P + &queen.row) % (1u64 << 63));
        prop_assert_eq!(BigUint::from(poly63(&stretch, |_| ())), sum);
        let survey = Survey::of(&stretch, |_| ());
        prop_assert_eq!((survey.extremes, survey.breaches), (extremes_of(queens), BigUint::ZERO));

        for word in [&text[..1], &text[..len], &text[count / 2..][..len], &text[count..][..1 + len / 9]] {
            let places: Vec<usize> = (0..count).filter(|&at| text[at..count].starts_with(word)).collect();
            let expected = Occurrences { first: places.first().map(|&at| &first + at), count: places.len().into() };
            let parsed: Word = word.parse().unwrap();
            prop_assert_eq!(parsed.occurrences(&stretch, |_| ()), expected);
            prop_assert_eq!(parsed.first_from(&first, |_| ()), Ok(text.find(word).map(|at| &first + at)));
        }
    }

    #[test]
    fn adjacent_stretches_combine_to_their_union(first in columns(), counts in [0..1u64 << 40, 2..1u64 << 40]) {
        let middle = &first + counts[0];
        let parts = [stretch(&first, counts[0]), stretch(&middle, counts[1]), stretch(&first, counts[0] + counts[1])];

        let [left, right, whole] = parts.each_ref().map(|part| sum(part, |_| ()));
        prop_assert_eq!(left + right, whole);

        let [left, right, whole] = parts.each_ref().map(|part| BigUint::from(poly63(part, |_| ())));
        let modulus = BigUint::from(1u64 << 63);
        prop_assert_eq!((left * BigUint::from(P).modpow(&counts[1].into(), &modulus) + right) % modulus, whole);

        let [left, right, whole] = parts.each_ref().map(|part| Survey::of(part, |_| ()).extremes);
        let both = [left.upper, left.lower, right.upper, right.lower].into_iter().flatten();
        prop_assert_eq!(extremes_of(&both.flat_map(|side| [side.least, side.greatest]).collect::<Vec<_>>()), whole);

        let word: Word = "ul".parse().unwrap();
        let [left, right, whole] = parts.each_ref().map(|part| word.occurrences(part, |_| ()).count);
        let is_crossed = counts[0] > 0 && letters(&one_by_one(&(middle - 1u8), 2)) == "ul";
        prop_assert_eq!(left + right + u8::from(is_crossed), whole);
    }

    #[test]
    fn single_answers_fit_the_rows(first in columns(), distance in columns()) {
        let mut uppers = upper_count(&first);
        for queen in one_by_one(&(&first + 1u8), 12) {
            uppers += u8::from(queen.side() == Side::Upper);
            prop_assert_eq!((column(&queen.row), upper_count(&queen.column)), (queen.column.clone(), uppers.clone()));
            prop_assert!((Golden::new(-3, 0)..Golden::new(4, 0)).contains(&queen.deviation()));
            prop_assert_eq!(winning_move(&queen.column, &queen.row), None);
            // From a square on the queen's row or diagonal, the winning move goes to it or to a
            // nearer queen.
            let x = &queen.column + &distance + 1u8;
            let down = (queen.row > distance).then(|| &queen.row - &distance - 1u8);
            for y in [Some(queen.row.clone()), Some(&queen.row + &distance + 1u8), down].into_iter().flatten() {
                let to = winning_move(&x, &y).unwrap();
                prop_assert!(to.column >= queen.column && to.row == row(&to.column));
            }
        }
    }
}

#[test]
fn the_rows_are_those_of_the_greedy_rule() {
    let expected = queens_reference::by_occupancy(20_000).into_iter().map(BigUint::from);
    assert!(queens_from(BigUint::ZERO).take(20_000).map(|queen| queen.row).eq(expected));
}

#[test]
fn the_queens_cross_a_carry_of_every_length() {
    // The step to a Fibonacci number changes all digits. No stretch has more than 1540 of them.
    for k in (3..1540).chain([10_000]) {
        let first = fibonacci(k) - 1u8;
        assert!(queens_from(first.clone()).take(2).eq(one_by_one(&first, 2)), "F({k})");
    }
}

#[test]
fn the_known_values_hold() {
    let first = |power| stretch(&BigUint::ZERO, ten_to(power));
    let sums = [6, 10, 100].map(|power| poly63(&first(power), |_| ()));
    assert_eq!(sums, [0x4d7b_9020_2023_81ef, 0x2681_75a7_0feb_c7ec, 0x6ab8_9e46_a46d_9fe8]);
    for (power, count) in [(6, 186u64), (9, 185_758), (18, 185_422_884_576_451)] {
        let found = "LLl".parse::<Word>().unwrap().occurrences(&first(power), |_| ());
        assert_eq!(found, Occurrences { first: Some(4970u16.into()), count: count.into() });
    }
    let BySide { upper, lower } = Survey::of(&first(18), |_| ()).extremes;
    let columns = [upper, lower]
        .into_iter()
        .flatten()
        .flat_map(|side| [side.least.column, side.greatest.column]);
    let known = [
        88_177_599_612_199_658u64,
        373_526_306_050_036_708,
        74_346_131_904_764_758,
        70_904_534_136_408_639,
    ];
    assert!(columns.eq(known.map(BigUint::from)));
}

#[test]
fn far_queens_are_found_however_far_they_stand_from_their_lines() {
    let BySide { upper, lower } = Survey::of(&stretch(&ten_to(30), ten_to(20)), |_| ()).extremes;
    for queen in [upper, lower].into_iter().flatten().flat_map(|side| [side.least, side.greatest]) {
        assert_eq!(column(&queen.row), queen.column);
        // At this distance, a search around one line of a square cannot find the queen by chance on
        // another line.
        let x = queens_from(&queen.column + 100u8).find(|later| later.side() == Side::Upper);
        let x = x.unwrap().column;
        let apart = &x - &queen.column;
        for y in [&queen.row - &apart, queen.row.clone(), &queen.row + &apart] {
            let to = winning_move(&x, &y);
            assert!(to.is_some_and(|to| to.column >= queen.column), "from ({x}, {y})");
        }
    }
}

#[test]
fn the_upper_count_of_a_far_column_looks_back_past_three_lower_queens() {
    let word: Word = "ulll".parse().unwrap();
    let upper = word.first_from(&ten_to(30), |_| ()).unwrap().unwrap();
    assert_eq!(upper_count(&(&upper + 3u8)), row(&upper) - upper);
}

#[test]
fn the_origin_is_lower_but_words_count_it_as_upper() {
    assert_eq!(Queen { column: 0, row: 0 }.side(), Side::Lower);
    let found = "u".parse::<Word>().unwrap().occurrences(&stretch(&BigUint::ZERO, 1u8), |_| ());
    assert_eq!(found, Occurrences { first: Some(BigUint::ZERO), count: 1u8.into() });
}

#[test]
fn progress_rises_to_one() {
    let mut shares = vec![0.0];
    poly63(&stretch(&BigUint::ZERO, ten_to(9)), |share| shares.push(share));
    assert!(shares.is_sorted_by(|earlier, later| earlier < later), "{shares:?}");
    assert_eq!(shares.last(), Some(&1.0));
}

#[test]
fn some_words_never_occur() {
    let first = |word: &str, from: u8| {
        word.parse::<Word>().unwrap().first_from(&from.into(), |_| ()).unwrap()
    };
    assert_eq!(
        [first("llll", 0), first("uuuuuu", 0), first(&"ul".repeat(32), 0)],
        [None, None, None]
    );
}

#[test]
fn bad_words_and_far_stretches_are_rejected() {
    let errors = ["", "lx", &"u".repeat(65)].map(|text| text.parse::<Word>().unwrap_err());
    assert_eq!(errors, [BadWord::Empty, BadWord::Letter('x'), BadWord::TooLong]);
    let last = ten_to(Stretch::MOST_DIGITS) - 1u8;
    assert!(
        Stretch::new(last.clone(), 1u8.into()).is_ok()
            && Stretch::new(last.clone(), 2u8.into()).is_err()
    );
    assert!("u".parse::<Word>().unwrap().first_from(&(last + 1u8), |_| ()).is_err());
}

#[test]
fn long_sums_agree_with_a_loop_and_add_up() {
    for first in [0, 10u64.pow(19)] {
        let columns = first..first + 3_000_000;
        let expected: u128 = queens::rows_in(columns.clone()).map(u128::from).sum();
        assert_eq!(sum(&Stretch::try_from(columns).unwrap(), |_| ()), expected.into());
    }
    let [left, right, whole] = [(BigUint::ZERO, 3u8), (ten_to(100) * 3u8, 4), (BigUint::ZERO, 7)]
        .map(|(first, parts)| sum(&stretch(&first, ten_to(100) * parts), |_| ()));
    assert_eq!(left + right, whole);
}
