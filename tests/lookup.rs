//! The automaton against the table engine, at landmarks, and at the end.

use std::collections::HashSet;

use queens::{
    LAST_COLUMN, Placement, State, column, fill, placement, row, rows, rows_from, upper_count,
    winning_move,
};

/// 1, 2, 3, 5, …, as far as the digits of a `u64` go.
fn weights() -> Vec<u128> {
    let pairs = std::iter::successors(Some((1, 2)), |&(a, b)| Some((b, a + b)));
    pairs.map(|pair| pair.0).take(92).collect()
}

/// The row of any `u64`, by way of `placement`.
fn wide_row(column: u64) -> u128 {
    let weights = weights();
    let mut rest = u128::from(column);
    let mut digits = Vec::new();
    let mut shifted = 0;
    for (place, &weight) in weights.iter().enumerate().rev() {
        digits.push(rest >= weight);
        if rest >= weight {
            rest -= weight;
            shifted += weight + weights[place.saturating_sub(1)];
        }
    }
    match placement(digits).unwrap() {
        Placement::Upper { offset } => shifted.checked_add_signed(offset.into()),
        Placement::Lower { offset } => {
            (shifted - u128::from(column)).checked_add_signed(offset.into())
        }
    }
    .unwrap()
}

#[test]
fn the_two_engines_agree_on_ten_million_rows() {
    let mut filled = vec![0; 10_000_000];
    assert_eq!(fill(0, &mut filled), filled.len());
    let mut uppers = 0;
    for (n, ((streamed, stepped), filled)) in (0..).zip(rows().zip(rows_from(0)).zip(filled)) {
        assert_eq!((stepped, filled, row(n)), (streamed, streamed, Some(streamed)), "column {n}");
        uppers += u64::from(streamed > n);
        if n < 200_000 {
            assert_eq!((column(streamed), upper_count(n)), (Some(n), Some(uppers)));
        }
    }
}

#[test]
fn every_way_agrees_around_the_landmarks() {
    let fibonacci = weights().into_iter().map(|weight| weight as u64);
    for landmark in fibonacci.chain([1 << 32, 1 << 53, 1 << 63, LAST_COLUMN, u64::MAX]) {
        for start in landmark.saturating_sub(5)..=landmark.saturating_add(5) {
            let columns = (start..=LAST_COLUMN).take(130);
            let expected: Vec<u64> = columns.map(|n| wide_row(n).try_into().unwrap()).collect();
            let mut filled = [0; 130];
            let written = fill(start, &mut filled);
            assert_eq!(filled[..written], expected);
            assert_eq!(rows_from(start).take(130).collect::<Vec<_>>(), expected);

            let first = expected.first().copied();
            assert_eq!(row(start), first);
            assert_eq!(first.and_then(column), first.map(|_| start));
            assert_eq!(upper_count(start).is_some(), first.is_some());
            if let Ok(jump) = usize::try_from(start) {
                assert_eq!([rows().nth(jump), rows_from(0).nth(jump)], [first; 2]);
            }
        }
    }
}

#[test]
fn the_last_column_is_the_last_before_an_overflow() {
    assert!(wide_row(LAST_COLUMN + 1) > u128::from(u64::MAX));
    assert!((LAST_COLUMN - 100..=LAST_COLUMN).all(|n| wide_row(n) <= u128::from(u64::MAX)));
    assert!(winning_move(LAST_COLUMN, u64::MAX - 9).is_ok());
    assert!(winning_move(LAST_COLUMN + 1, 0).is_err());
}

#[test]
fn column_finds_exactly_the_rows_of_the_columns_in_range() {
    let last: Vec<(u64, u64)> = (LAST_COLUMN - 400..).zip(rows_from(LAST_COLUMN - 400)).collect();
    assert!(last.iter().any(|queen| queen.1 == u64::MAX));
    for row in u64::MAX - 200..=u64::MAX {
        assert_eq!(column(row), last.iter().find(|queen| queen.1 == row).map(|queen| queen.0));
    }
    for past in (LAST_COLUMN + 1..LAST_COLUMN + 100).filter_map(|n| wide_row(n).try_into().ok()) {
        assert_eq!(column(past), None);
    }
}

#[test]
fn the_published_far_value_holds_at_compile_time() {
    const FAR: Option<u64> = row(1_000_000_000_000_000_000);
    assert_eq!(FAR, Some(1_618_033_988_749_894_848));
}

#[test]
fn adjacent_ones_are_rejected_and_leading_zeros_are_not() {
    let read = |digits: &str| placement(digits.chars().map(|digit| digit == '1'));
    for digits in ["11", "0110", "1010011", "110100"] {
        assert!(read(digits).is_err(), "{digits}");
    }
    assert_eq!(read("0000101"), read("101"));
    assert_eq!(read(""), Ok(Placement::Lower { offset: 0 }));
}

#[test]
fn each_error_names_its_cause() {
    let not_digits = placement([true, true]).unwrap_err();
    assert!(not_digits.to_string().contains("two adjacent ones"));
    assert!(
        winning_move(u64::MAX, 0).unwrap_err().to_string().contains("past queens::LAST_COLUMN")
    );
}

#[test]
fn the_states_are_numbered_without_a_gap() {
    let mut states = HashSet::new();
    let mut unexamined = vec![State::START];
    while let Some(state) = unexamined.pop() {
        if states.insert(state) {
            unexamined.extend([state.step(false), state.step(true)].into_iter().flatten());
        }
    }
    let mut indices = Vec::from_iter(states.into_iter().map(State::index));
    indices.sort_unstable();
    assert!(indices.into_iter().eq(0..State::COUNT));
    assert_eq!(format!("{:?}", State::START), "State(0)");
}

#[test]
fn winning_move_agrees_with_a_brute_force_solution_of_the_game() {
    // Every move lowers 2x + y, so the positions under a limit on that form a whole game.
    const LIMIT: u64 = 500;
    let mut lost = HashSet::new();
    for (x, y) in (0..LIMIT / 2).flat_map(|x| (0..LIMIT - 2 * x).map(move |y| (x, y))) {
        let down = (0..y).map(|to| (x, to));
        let left = (1..=x).flat_map(|t| {
            [Some(y), y.checked_sub(t), Some(y + t)]
                .into_iter()
                .flatten()
                .map(move |to| (x - t, to))
        });
        let best = down.chain(left).find(|to| lost.contains(to));
        assert_eq!(winning_move(x, y), Ok(best), "from ({x}, {y})");
        if best.is_none() {
            lost.insert((x, y));
        }
    }
}

#[test]
fn the_witness_of_the_greatest_distance_between_4s_is_on_the_board() {
    let (first, last) = (21_457_719, 21_497_932);
    let is_upper: Vec<bool> = (first..last + 3).zip(rows_from(first)).map(|(n, q)| q > n).collect();
    let fours = (first..).zip(is_upper.windows(3)).filter(|(_, sides)| *sides == [false; 3]);
    assert!(fours.map(|(column, _)| column).eq([first, last]));
    assert_eq!(is_upper.iter().filter(|&&upper| upper).count(), 24853);
}
