//! Finds adjacent columns whose sides pass a test.
//!
//! A *joint* is the boundary between two stretches. An occurrence that crosses a joint lies within
//! a few columns on each side of it. So a summary stores the sides at both ends, in addition to its
//! count.

use std::collections::HashMap;

use num_bigint::BigUint;
use queens::State;

use crate::Stretch;
use crate::fibonacci::fibonacci;
use crate::fold::{Extent, Level, Question, fold};
use crate::numeral::Numeral;
use crate::tree::{child, is_up};

/// The occurrences that lie entirely within a stretch. They may overlap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Occurrences {
    /// The first column of the first occurrence.
    pub first: Option<BigUint>,
    /// The number of occurrences.
    pub count: BigUint,
}

/// A test of the sides of `len` adjacent columns, where `len` is from 1 to 64. The test receives
/// the sides as bits: the first column is the lowest bit, and 1 means upper.
pub(crate) struct Pattern<F> {
    pub len: u32,
    pub test: F,
}

/// The first and the last `len` sides of a stretch. `len` is less than the length of the pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Ends {
    head: u64,
    tail: u64,
    len: u32,
}

/// The summary of a stretch for one pattern.
#[derive(Clone, Default)]
pub(crate) struct Found {
    ends: Ends,
    occurrences: Occurrences,
}

/// Each level from `first` on has the same ends as the one `period` above.
pub(crate) struct Repeat {
    pub first: usize,
    pub period: usize,
}

impl Repeat {
    /// Returns a stretch that starts at `column`, and that has an occurrence if any later column
    /// has one.
    ///
    /// After a Fibonacci number, the columns are the subtrees below the digit 1, one of each level.
    /// So one whole period of the levels, with the joint after it, contains every case.
    fn stands_for_all_from(&self, column: &BigUint) -> Stretch {
        // The subtree of level k under the digit 1 starts in column F(k + 2).
        let settled = Numeral::len_for(column).max(self.first);
        Stretch { first: column.clone(), end: fibonacci(settled + self.period + 3) }
    }
}

fn low_bits(bits: u128, count: u32) -> u64 {
    (bits & ((1 << count) - 1)) as u64
}

impl<F: Fn(u64) -> bool> Pattern<F> {
    pub fn occurrences(&self, stretch: &Stretch, progress: impl FnMut(f64)) -> Occurrences {
        let Occurrences { first, count } =
            fold(self, stretch, progress).unwrap_or_default().occurrences;
        Occurrences { first: first.map(|place| place + &stretch.first), count }
    }

    /// Returns the first occurrence at or after `column`, or `None` if there is none.
    pub fn first_from(&self, column: &BigUint, progress: impl FnMut(f64)) -> Option<BigUint> {
        let stretch = self.until_levels_repeat(|_| ()).stands_for_all_from(column);
        self.occurrences(&stretch, progress).first
    }

    /// Calls `visit` on each level through the first period. The ends of the subtrees, and whether
    /// they contain an occurrence, have finitely many possible values, so the levels eventually
    /// repeat.
    pub fn until_levels_repeat(&self, mut visit: impl FnMut(&Level<Found>)) -> Repeat {
        let mut level = Level::zero(self);
        let mut seen = HashMap::new();
        loop {
            let outline = |found: &Found| (found.ends, found.occurrences.first.is_some());
            let outlines: Vec<_> = level.summaries.iter().map(outline).collect();
            if let Some(first) = seen.insert(outlines, level.number) {
                return Repeat { first, period: level.number - first };
            }
            visit(&level);
            level = level.above(self);
        }
    }

    /// Returns where the occurrences across a joint start, relative to the first stored side of
    /// `left`.
    pub fn crossings(&self, left: &Found, right: &Found) -> impl Iterator<Item = u32> {
        let (left, right) = (left.ends, right.ends);
        let joint = u128::from(left.tail) | u128::from(right.head) << left.len;
        let places = 0..(left.len + right.len + 1).saturating_sub(self.len);
        places.filter(move |at| (self.test)(low_bits(joint >> at, self.len)))
    }

    /// Returns the first column of the occurrence that has `earlier` occurrences before it. It must
    /// exist.
    pub fn nth(&self, earlier: &BigUint) -> BigUint {
        let is_past = |found: &Found| found.occurrences.count > *earlier;
        // Go up until the subtree of the first columns has enough occurrences.
        let mut top = Level::zero(self);
        let mut levels = Vec::new();
        while !is_past(top.under(State::START)) {
            let above = top.above(self);
            levels.push(std::mem::replace(&mut top, above));
        }
        // Descend to the column that completes it, with a summary of all columns to the left.
        let mut state = State::START;
        let mut before = Found::default();
        let mut column = BigUint::ZERO;
        for level in levels.iter().rev() {
            let through_left = self.join(&before, &column, level.under(child(state, false)));
            let goes_right = !is_past(&through_left);
            if goes_right {
                before = through_left;
                column += Extent::of_subtree(false, level.number).columns;
            }
            state = child(state, goes_right);
        }
        column + 1u8 - self.len
    }
}

impl<F: Fn(u64) -> bool> Question for Pattern<F> {
    type Summary = Found;
    /// The number of columns.
    type Move = BigUint;

    fn column(&self, state: State) -> Found {
        let side = u64::from(is_up(state));
        if self.len > 1 {
            return Found { ends: Ends { head: side, tail: side, len: 1 }, ..Found::default() };
        }
        let first = (self.test)(side).then_some(BigUint::ZERO);
        let occurrences = Occurrences { count: first.is_some().into(), first };
        Found { occurrences, ..Found::default() }
    }

    fn prepare(&self, extent: &Extent) -> BigUint {
        extent.columns.clone()
    }

    fn join(&self, left: &Found, by: &BigUint, right: &Found) -> Found {
        let joined =
            |earlier: u64, later: u64| u128::from(earlier) | u128::from(later) << left.ends.len;
        let joint_len = left.ends.len + right.ends.len;
        let mut crossing = self.crossings(left, right);
        let first_crossing = crossing.next();
        let crossings = crossing.count() + usize::from(first_crossing.is_some());
        // The first occurrence lies in the left part, or else across the joint, or else to the right.
        let first = (left.occurrences.first.clone())
            .or_else(|| first_crossing.map(|at| by - (left.ends.len - at)))
            .or_else(|| right.occurrences.first.as_ref().map(|place| place + by));
        let count = &left.occurrences.count + &right.occurrences.count + crossings;

        // If one part is shorter than the pattern, the ends include sides of the other part.
        let len = joint_len.min(self.len - 1);
        let head = low_bits(joined(left.ends.head, right.ends.head), len);
        let tail = (joined(left.ends.tail, right.ends.tail) >> (joint_len - len)) as u64;
        Found { ends: Ends { head, tail, len }, occurrences: Occurrences { first, count } }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// All known words occur early in a period, so no search would show that the period is too
    /// short.
    #[test]
    fn a_search_without_an_end_takes_a_whole_period_and_one_level_more() {
        for (first, period, column) in [(9, 1, 0), (66, 72, 0), (3, 5, u64::MAX)] {
            let stretch = Repeat { first, period }.stands_for_all_from(&column.into());
            let is_inside = |&level: &usize| {
                stretch.first <= fibonacci(level + 2) && fibonacci(level + 3) <= stretch.end
            };
            let levels = (first..500).filter(is_inside).count();
            assert!((period + 1..period + 6).contains(&levels), "{levels} for {period}");
        }
    }
}
