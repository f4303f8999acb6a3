//! Seeded sequences of calls from both ends, on both kinds of target, compared with `row`.

use core::ops::Bound::{Excluded, Included};
use core::ops::Range;
use std::vec::Vec;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::span::{BUFFER_LEN, SHORTEST_BUFFERED, Span};
use crate::automaton::Jumping;
use crate::automaton::tests::carries::crossings;
use crate::boundaries::{distance, ends, number};
use crate::columns::clip;
use crate::target::{Small, Target, Wide};
use crate::{LAST_COLUMN, row};

#[derive(Clone, Copy, Debug)]
enum Call {
    Next(usize),
    NextBack(usize),
    Nth(usize),
    NthBack(usize),
    Fold,
    Rfold,
}

fn calls() -> impl Strategy<Value = Vec<Call>> {
    let call = prop_oneof![
        3 => (0..70usize).prop_map(Call::Next),
        3 => (0..70usize).prop_map(Call::NextBack),
        3 => distance().prop_map(Call::Nth),
        3 => distance().prop_map(Call::NthBack),
        1 => Just(Call::Fold),
        1 => Just(Call::Rfold),
    ];
    proptest::collection::vec(call, 1..20)
}

/// Ranges around any column, and between any two.
fn ranges() -> impl Strategy<Value = Range<u64>> {
    let radius = || prop_oneof![2 => 0..4u64, 5 => 0..200u64, 2 => 0..3000u64];
    let short = (number(), radius(), radius()).prop_map(|(middle, before, after)| {
        (middle.saturating_sub(before), middle.saturating_add(after))
    });
    let long = (number(), number()).prop_map(|(a, b)| (a.min(b), a.max(b)));
    prop_oneof![3 => short, 1 => long].prop_map(|(start, end)| clip(Included(start), Excluded(end)))
}

fn push(mut rows: Vec<u64>, row: u64) -> Vec<u64> {
    rows.push(row);
    rows
}

/// Makes the same calls on the span and on the standard library's range of its columns.
fn check_calls<T: Target + Jumping>(mut columns: Range<u64>, calls: &[Call]) {
    let mut span = Span::<T>::new(columns.clone());
    for &call in calls {
        let rows = columns.clone().filter_map(row);
        match call {
            Call::Next(count) => {
                (0..count).for_each(|_| assert_eq!(span.next(), columns.next().and_then(row)));
            }
            Call::NextBack(count) => (0..count)
                .for_each(|_| assert_eq!(span.next_back(), columns.next_back().and_then(row))),
            Call::Nth(n) => assert_eq!(span.nth(n), columns.nth(n).and_then(row)),
            Call::NthBack(n) => assert_eq!(span.nth_back(n), columns.nth_back(n).and_then(row)),
            Call::Fold | Call::Rfold if span.len > 10_000 => {}
            Call::Fold => assert_eq!(span.clone().fold(Vec::new(), push), Vec::from_iter(rows)),
            Call::Rfold => {
                assert_eq!(span.clone().rfold(Vec::new(), push), Vec::from_iter(rows.rev()));
            }
        }
        assert_eq!(span.len, columns.end - columns.start);
        assert!(columns.is_empty() || span.columns() == columns);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(400)
    })]

    #[test]
    fn any_sequence_of_calls_agrees_with_row(columns in ranges(), calls in calls()) {
        check_calls::<Wide>(columns.clone(), &calls);
        check_calls::<Small>(columns, &calls);
    }
}

#[test]
fn every_end_is_a_valid_distance_within_a_strip() {
    for n in ends().into_iter().filter_map(|n| usize::try_from(n).ok()) {
        let calls =
            [Call::Next(1), Call::NextBack(1), Call::NthBack(n), Call::Nth(n), Call::NextBack(1)];
        check_calls::<Wide>(0..1 << 40, &calls);
        check_calls::<Small>(0..1 << 40, &calls);
    }
}

#[test]
fn both_kinds_of_target_cross_every_carry_backwards() {
    for (first, rows) in crossings() {
        let columns = *first..first + rows.len() as u64;
        let expected = Vec::from_iter(rows.iter().rev().copied());
        assert_eq!(Span::<Wide>::new(columns.clone()).rfold(Vec::new(), push), expected);
        assert_eq!(Span::<Small>::new(columns).rfold(Vec::new(), push), expected);
    }
}

#[test]
fn folds_are_correct_at_the_edges_of_the_buffer() {
    for edge in [SHORTEST_BUFFERED, BUFFER_LEN as u64, 2 * BUFFER_LEN as u64] {
        for len in edge - 1..=edge + 1 {
            let columns = LAST_COLUMN + 1 - len..LAST_COLUMN + 1;
            check_calls::<Wide>(columns, &[Call::Fold, Call::Rfold]);
        }
    }
}
