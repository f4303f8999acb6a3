//! The extreme deviations of a stretch, exactly.
//!
//! Every decision is made in Z\[φ\]. A fixed-point estimate with a known error only passes over
//! the queens that are certainly between the extremes so far and inside Knuth's range.

use std::sync::LazyLock;

use queens_theorems::claims::deviations::{KNUTH_RANGES, one_based_shifts};
use queens_theorems::golden::Golden;

use crate::queen::Queen;
use crate::stretch::PIECE;

/// Estimates are in units of 2^−POINT.
const POINT: u32 = 20;

/// 2^128/φ, rounded down.
const ONE_OVER_PHI: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c834;

/// j/φ for each place j in a piece, rounded down.
static RISES: [u32; PIECE] = {
    let (mut rises, mut j) = ([0; PIECE], 0);
    while j < PIECE {
        rises[j] = ((j as u128 * (ONE_OVER_PHI >> 64)) >> (64 - POINT)) as u32;
        j += 1;
    }
    rises
};

/// More than the error of an estimate, which has two terms that are each a unit off at worst.
const GUARD: i64 = 3;

/// For each side, the least and the greatest zero-based deviation in Knuth's range.
static ALLOWED: LazyLock<[[Golden; 2]; 2]> = LazyLock::new(|| {
    let end = |side: usize, end: i8| Golden::new(end, 0) - one_based_shifts()[side].clone();
    [0, 1].map(|side| [end(side, KNUTH_RANGES[side].0), end(side, KNUTH_RANGES[side].1)])
});

/// What is known of some consecutive queens.
#[derive(Debug, Default)]
pub struct Survey {
    /// For each side, the queens with the least and the greatest deviation.
    pub extremes: [Option<[Queen; 2]>; 2],
    pub breaches: u64,
    pub first_breach: Option<Queen>,
    /// For each side, the estimates that cannot change any of that.
    dull: [Estimates; 2],
}

/// The `count` estimates from `least` on, modulo 2^32.
#[derive(Clone, Copy, Debug, Default)]
struct Estimates {
    least: u32,
    count: u32,
}

impl Survey {
    /// Adds the queens in these `rows`, at most [`PIECE`] of them, from column `first` on.
    pub fn add(&mut self, first: u64, rows: &[u64]) {
        assert!(rows.len() <= PIECE);
        match *rows {
            _ if self.are_dull(first, rows) => {}
            [row] => self.examine(Queen { column: first, row }),
            _ => {
                let (earlier, later) = rows.split_at(rows.len() / 2);
                self.add(first, earlier);
                self.add(first + earlier.len() as u64, later);
            }
        }
    }

    /// Adds the queens of a `later` survey.
    pub fn append(&mut self, later: &Survey) {
        later.extremes.iter().flatten().flatten().for_each(|&queen| self.rank(queen));
        self.breaches += later.breaches;
        self.first_breach = self.first_breach.or(later.first_breach);
    }

    /// Whether the estimates show that none of these queens matters. It has no branch, so that the
    /// compiler can take several queens at once.
    fn are_dull(&self, first: u64, rows: &[u64]) -> bool {
        // Either deviation is a whole number less n/φ. Both are counted from a little below
        // first/φ. The whole number must then be under 2^11, or its estimate could wrap.
        const MARGIN: u32 = 8;
        let (high, low) = (ONE_OVER_PHI >> 64, u128::from(ONE_OVER_PHI as u64));
        let start = u128::from(first) * high + ((u128::from(first) * low) >> 64);
        let base = ((start >> 64) as u64).wrapping_sub(MARGIN.into());
        let line = MARGIN << POINT | (start as u64 >> (64 - POINT)) as u32;
        let [upper, lower] =
            self.dull.map(|it| Estimates { least: it.least.wrapping_add(line), ..it });

        let (mut wholes, mut misses) = (0, 0);
        for (index, (&row, &rise)) in rows.iter().zip(&RISES).enumerate() {
            let column = first + index as u64;
            let if_upper = (column.wrapping_sub(row) as i64 >> 63) as u64;
            let pick = |upper: u32, lower: u32| lower ^ ((upper ^ lower) & if_upper as u32);
            let whole = row.wrapping_sub(column & if_upper).wrapping_sub(base);
            let estimate = ((whole as u32) << POINT).wrapping_sub(rise);
            let past_least = estimate.wrapping_sub(pick(upper.least, lower.least));
            wholes |= whole;
            misses |= u32::from(past_least >= pick(upper.count, lower.count));
        }
        wholes < 1 << 11 && misses == 0
    }

    fn examine(&mut self, queen: Queen) {
        if queen.column == 0 {
            return;
        }
        let [least, greatest] = &ALLOWED[queen.side() as usize];
        if !(least..=greatest).contains(&&queen.deviation()) {
            self.breaches += 1;
            self.first_breach.get_or_insert(queen);
        }
        self.rank(queen);
    }

    fn rank(&mut self, queen: Queen) {
        let [least, greatest] = self.extremes[queen.side() as usize].get_or_insert([queen; 2]);
        *least = std::cmp::min_by_key(*least, queen, |it| it.deviation());
        *greatest = std::cmp::max_by_key(*greatest, queen, |it| it.deviation());

        let [low, high] = ALLOWED[queen.side() as usize].clone();
        let units = |queen: &Queen| {
            let units = queen.deviation().clamp(low.clone(), high.clone()).times(1i64 << POINT);
            i64::try_from(units.floor()).expect("Knuth's ranges are small")
        };
        let (least, greatest) = (units(least) + 1 + GUARD, units(greatest) - GUARD);
        self.dull[queen.side() as usize] =
            Estimates { least: least as u32, count: (greatest - least).max(0) as u32 };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::queen::Side;

    fn survey(first: u64, rows: &[u64]) -> Survey {
        let mut survey = Survey::default();
        for (first, piece) in (first..).step_by(PIECE).zip(rows.chunks(PIECE)) {
            survey.add(first, piece);
        }
        survey
    }

    #[test]
    fn the_constant_is_exact() {
        let scaled = Golden::new(-1, 1).times(1u128 << 64).times(1u128 << 64);
        assert_eq!(scaled.floor(), ONE_OVER_PHI.into());
    }

    #[test]
    fn passing_over_queens_changes_nothing() {
        for first in [1, 1 << 32, 1 << 53, 1 << 63, queens::LAST_COLUMN - 19_999] {
            let rows: Vec<u64> = queens::rows_from(first).take(20_000).collect();
            let exactly = |side| {
                let all = (first..).zip(&rows).map(|(column, &row)| Queen { column, row });
                let mut queens: Vec<Queen> = all.filter(|it| it.side() == side).collect();
                queens.sort_by_cached_key(|it| it.deviation());
                Some([queens[0], queens[queens.len() - 1]])
            };
            assert_eq!(survey(first, &rows).extremes, Side::BOTH.map(exactly));
        }
    }

    #[test]
    fn deviations_that_differ_by_far_less_than_a_unit_are_told_apart() {
        // F(80)·φ is within 10^−16 of F(81), below it; F(81)·φ is as near to F(82), above it.
        let [f80, f81, f82] =
            [23_416_728_348_467_685, 37_889_062_373_143_906, 61_305_790_721_611_591];
        let mut survey = Survey::default();
        for (column, row) in [(1, 2), (2, 4), (2 + f81, 4 + f82), (2 + f80, 4 + f81)] {
            survey.add(column, &[row]);
            assert_eq!(survey.extremes[0].unwrap()[1].column == column, column != 2 + f81);
        }
    }

    #[test]
    fn every_breach_is_counted_however_wide() {
        let first = 1 << 60;
        let mut rows: Vec<u64> = queens::rows_from(first).take(9000).collect();
        for (at, by) in
            [(3000, 1 << 24), (3001, 9), (5000, -9), (7000, 1 << 62), (8000, -(1 << 24))]
        {
            rows[at] = rows[at].wrapping_add_signed(by);
        }
        let mut whole = survey(first, &rows[..4000]);
        whole.append(&survey(first + 4000, &rows[4000..]));
        assert_eq!((whole.breaches, whole.first_breach.unwrap().column), (5, first + 3000));
    }
}
