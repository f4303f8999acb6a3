//! Where some adjacent columns have sides that pass a test.
//!
//! An occurrence that crosses the *joint* between two stretches lies within the last few columns
//! before it and the first few after it. So a summary keeps those, beside its count.

use std::collections::HashMap;

use num_bigint::BigUint;
use queens::State;

use crate::Stretch;
use crate::fibonacci::fibonacci;
use crate::fold::{Level, Question, Span, fold};
use crate::numeral::Numeral;
use crate::tree::{child, is_up};

/// The occurrences that lie wholly in a stretch. They may overlap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Occurrences {
    /// The first column of the first one.
    pub first: Option<BigUint>,
    /// How many there are.
    pub count: BigUint,
}

/// A test of the sides of `len` adjacent columns, from 1 to 64. It gets them as bits: the first
/// column is the lowest, and 1 is upper.
pub(crate) struct Pattern<F> {
    pub len: u32,
    pub test: F,
}

/// The sides at the two ends of a stretch: `len` of each, which is less than the pattern's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Ends {
    head: u64,
    tail: u64,
    len: u32,
}

/// What a stretch holds of a pattern.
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
    /// A stretch from `column` on that has an occurrence if any later column has.
    ///
    /// Past a weight, the columns are the subtrees under the digit 1, one of each level. So one
    /// whole period of the levels, with the joint after it, stands for all.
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

    /// The first occurrence from `column` on, if there ever is one.
    pub fn first_from(&self, column: &BigUint, progress: impl FnMut(f64)) -> Option<BigUint> {
        let stretch = self.until_levels_repeat(|_| ()).stands_for_all_from(column);
        self.occurrences(&stretch, progress).first
    }

    /// Shows `visit` each level through the first period. The ends of the subtrees, and whether
    /// they hold an occurrence, can take finitely many forms, so they come to repeat.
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

    /// Where the occurrences across a joint start, from the first kept side of `left` on.
    pub fn crossings(&self, left: &Found, right: &Found) -> impl Iterator<Item = u32> {
        let (left, right) = (left.ends, right.ends);
        let joint = u128::from(left.tail) | u128::from(right.head) << left.len;
        let places = 0..(left.len + right.len + 1).saturating_sub(self.len);
        places.filter(move |at| (self.test)(low_bits(joint >> at, self.len)))
    }

    /// The first column of the occurrence that has `earlier` ones before it. There must be one.
    pub fn nth(&self, earlier: &BigUint) -> BigUint {
        let is_past = |found: &Found| found.occurrences.count > *earlier;
        // Climb until the subtree of the first columns holds enough occurrences.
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
                column += Span::of_subtree(false, level.number).columns;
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

    fn prepare(&self, span: &Span) -> BigUint {
        span.columns.clone()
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

        // A part that is shorter than the pattern leaves room for sides of the other.
        let len = joint_len.min(self.len - 1);
        let head = low_bits(joined(left.ends.head, right.ends.head), len);
        let tail = (joined(left.ends.tail, right.ends.tail) >> (joint_len - len)) as u64;
        Found { ends: Ends { head, tail, len }, occurrences: Occurrences { first, count } }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The words that are known occur early in a period, so no search shows that it is whole.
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
