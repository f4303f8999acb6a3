//! Seeded property tests: every way to reach a column gives the same row.

#[path = "../src/boundaries.rs"]
mod boundaries;

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use boundaries::{distance, number};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use queens::{
    LAST_COLUMN, Rows, RowsFrom, column, fill, row, rows, rows_from, upper_count, winning_move,
};

#[derive(Clone, Copy, Debug)]
enum Call {
    Next(usize),
    Nth(usize),
    /// A jump to this many columns before the end, if `usize` is large enough.
    NearEnd(u64),
    Fold(usize),
    Clone,
}

fn calls() -> impl Strategy<Value = Vec<Call>> {
    let call = prop_oneof![
        // Small steps land on every place in a strip or a block, and large ones cross many.
        6 => prop_oneof![0..4usize, 0..120usize, 0..3000usize].prop_map(Call::Next),
        8 => distance().prop_map(Call::Nth),
        1 => (0..2000u64).prop_map(Call::NearEnd),
        2 => (0..3000usize).prop_map(Call::Fold),
        2 => Just(Call::Clone),
    ];
    proptest::collection::vec(call, 1..25)
}

fn columns() -> impl Strategy<Value = u64> {
    number().prop_map(|column| column.min(LAST_COLUMN))
}

/// The first `count` rows that `fold` is given. Only unwinding can stop it.
fn folded(rows: impl Iterator<Item = u64>, count: usize) -> Vec<u64> {
    let fold = || {
        rows.fold(Vec::new(), |mut seen, row| {
            if seen.len() == count {
                resume_unwind(Box::new(seen));
            }
            seen.push(row);
            seen
        })
    };
    catch_unwind(AssertUnwindSafe(fold)).unwrap_or_else(|seen| *seen.downcast().unwrap())
}

fn check_calls<I>(mut rows: I, column_of: fn(&I) -> u64, mut at: u64, calls: Vec<Call>)
where
    I: Iterator<Item = u64> + Clone,
{
    let expected = |at: u64, count| (at..).map_while(row).take(count).collect::<Vec<_>>();
    at = at.min(LAST_COLUMN + 1);
    for call in calls {
        match call {
            Call::Next(count) => {
                let next: Vec<u64> = (0..count).filter_map(|_| rows.next()).collect();
                assert_eq!(next, expected(at, count));
                at += count as u64;
            }
            Call::Nth(n) => {
                let column = at.saturating_add(n as u64);
                assert_eq!(rows.nth(n), row(column));
                at = column.saturating_add(1);
            }
            Call::NearEnd(before) => {
                let jump = (LAST_COLUMN - before).checked_sub(at);
                if let Some(n) = jump.and_then(|jump| usize::try_from(jump).ok()) {
                    assert_eq!(rows.nth(n), row(LAST_COLUMN - before));
                    at = LAST_COLUMN - before + 1;
                }
            }
            Call::Fold(count) => assert_eq!(folded(rows.clone(), count), expected(at, count)),
            Call::Clone => rows = rows.clone(),
        }
        at = at.min(LAST_COLUMN + 1);
        assert_eq!(column_of(&rows), at);
        let left = usize::try_from((LAST_COLUMN + 1).saturating_sub(at)).ok();
        assert_eq!(rows.size_hint(), (left.unwrap_or(usize::MAX), left));
    }
}

#[test]
fn a_jump_past_the_end_of_u64_does_not_wrap() {
    let expected = row(1u64.saturating_add(usize::MAX as u64));
    assert_eq!(rows_from(1).nth(usize::MAX), expected);
    assert_eq!(expected.is_none(), usize::BITS == u64::BITS);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(200)
    })]

    #[test]
    fn any_mix_of_calls_on_rows(calls in calls()) {
        check_calls(rows(), Rows::column, 0, calls);
    }

    #[test]
    fn any_mix_of_calls_on_rows_from(start in number(), calls in calls()) {
        check_calls(rows_from(start), RowsFrom::column, start, calls);
    }

    #[test]
    fn fill_equals_stepping(start in number(), len in 0..20_000usize) {
        let mut out = vec![0; len];
        let written = fill(start, &mut out);
        prop_assert!(out[..written].iter().copied().eq(rows_from(start).take(len)));
        prop_assert!(out[written..].iter().all(|&untouched| untouched == 0));
    }

    #[test]
    fn column_inverts_row(start in columns()) {
        for (n, q) in (start..).zip(rows_from(start)).take(200) {
            prop_assert_eq!(column(q), Some(n));
        }
    }

    #[test]
    fn upper_count_grows_at_upper_queens(start in columns()) {
        for (n, q) in (start + 1..).zip(rows_from(start + 1)).take(200) {
            prop_assert_eq!(upper_count(n), upper_count(n - 1).map(|count| count + u64::from(q > n)));
        }
    }

    #[test]
    fn no_two_queens_of_a_stretch_attack(start in columns()) {
        let queens: Vec<(u64, u64)> = (start..).zip(rows_from(start)).take(300).collect();
        for (index, &(x, y)) in queens.iter().enumerate() {
            prop_assert!(queens[..index].iter().all(|&(i, q)| q != y && q.abs_diff(y) != x - i));
        }
    }

    /// The greedy rule at large columns: every square below a queen is attacked from the left.
    #[test]
    fn a_square_under_a_queen_has_a_winning_move(x in columns(), depth in number()) {
        let own = row(x).unwrap();
        let nearby = (1..20).filter_map(|down| own.checked_sub(down));
        for y in nearby.chain(own.checked_sub(depth.max(1))).chain((x < own).then_some(x)) {
            let (n, q) = winning_move(x, y).unwrap().unwrap();
            prop_assert!(n < x && row(n) == Some(q) && (q == y || q.abs_diff(y) == x - n));
        }
    }

    /// From a square on a queen's line, the winning move goes to that queen or to a nearer one.
    #[test]
    fn the_nearest_attacker_is_chosen(n in columns(), distance in number()) {
        let q = row(n).unwrap();
        let x = n.saturating_add(distance.max(1));
        for y in [Some(q), q.checked_add(x - n), q.checked_sub(x - n)].into_iter().flatten() {
            if let Ok(to) = winning_move(x, y) {
                prop_assert!(to.is_some_and(|to| to.0 >= n));
            }
        }
    }
}
