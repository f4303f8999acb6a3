//! `column` and `winning_move` against a plain, wide search, at every state of the automaton.

use std::collections::BTreeMap;

use queens::{column, row, rows_from, winning_move};
use queens_generator_compiler::automaton::{Automaton, shift};

/// Returns, for each state, the first column that leads to it and some large ones.
fn columns_of_every_state() -> Vec<u64> {
    let automaton = Automaton::from_json(queens::certificate::AUTOMATON).unwrap();
    let mut level = BTreeMap::from([(0, [0, 0])]);
    let mut found = Vec::new();
    let mut seen = vec![false; automaton.states().len()];
    for digits in 0..88 {
        // The least and the greatest column of each state, among those of so many digits.
        let mut below = BTreeMap::new();
        for (&state, &[least, greatest]) in &level {
            if !std::mem::replace(&mut seen[state], true) || digits >= 86 {
                found.extend([least, greatest]);
            }
            for (digit, child) in (0..).zip(automaton.children(state)) {
                let [low, high] = below.entry(child).or_insert([u64::MAX, 0]);
                *low = (shift(least) + digit).min(*low);
                *high = (shift(greatest) + digit).max(*high);
            }
        }
        level = below;
    }
    assert_eq!(seen, [true; 1632]);
    found.sort_unstable();
    found.dedup();
    found
}

/// The queens around the first column where `is_past` holds of the line of one side.
fn around_crossing(upper: bool, is_past: impl Fn(i128, i128) -> bool) -> Vec<(u64, u64)> {
    let (mut low, mut high) = (0, (1 << 63) - 1);
    while low < high {
        let n = u64::midpoint(low, high);
        let base = if upper { shift(n) } else { shift(n) - n };
        if is_past(n.into(), base.into()) { high = n } else { low = n + 1 }
    }
    let first = low.saturating_sub(40);
    (first..).zip(rows_from(first)).take(80).collect()
}

fn plain_winning_move(x: u64, y: u64) -> Option<(u64, u64)> {
    let own = row(x).unwrap();
    if own <= y {
        return (own < y).then_some((x, own));
    }
    let (wide_x, wide_y) = (i128::from(x), i128::from(y));
    let near_lines = [true, false].into_iter().flat_map(|upper| {
        [
            around_crossing(upper, |_, q| q >= wide_y),
            around_crossing(upper, |n, q| (q - n).abs() >= (wide_y - wide_x).abs()),
            around_crossing(upper, |n, q| q + n >= wide_y + wide_x),
        ]
    });
    near_lines.flatten().filter(|&(n, q)| n < x && (q == y || q.abs_diff(y) == x - n)).max()
}

#[test]
fn the_queen_of_every_state_is_found_in_its_row() {
    for n in columns_of_every_state() {
        assert_eq!(column(row(n).unwrap()), Some(n));
    }
}

#[test]
fn the_queen_of_every_state_is_found_on_each_of_its_lines() {
    let mut moves_to_queen = 0;
    let columns = columns_of_every_state();
    for &n in &columns {
        // This queen is the nearest attacker of the squares just beyond it, unless the queen there
        // is lower.
        let q = row(n).unwrap();
        let x = (n + 1..).find(|&x| row(x).unwrap() > x).unwrap();
        for y in [Some(q), Some(q + x - n), q.checked_sub(x - n)].into_iter().flatten() {
            let expected = plain_winning_move(x, y);
            assert_eq!(winning_move(x, y), Ok(expected), "from ({x}, {y})");
            moves_to_queen += usize::from(expected == Some((n, q)));
        }
    }
    assert!(moves_to_queen > 2 * columns.len());
}
