//! The fold that computes every result about a stretch. `docs/stretches.md` explains it.
//!
//! S(n) is the column n with a Zeckendorf digit 0 appended. A *subtree* of *level* k is the set of
//! columns that are formed by appending k digits to one column.
//!
//! A summary measures columns from the first column n of its stretch, and rows from the bases S(n)
//! and S(n) − n. So the summary of a subtree depends only on its state and its level. It is
//! computed from the summaries of its one or two children.

use std::ops::AddAssign;

use num_bigint::BigUint;
use queens::State;

use crate::Stretch;
use crate::fibonacci::Adjacent;
use crate::tree::{STATES, child};

/// A property of a stretch that can be computed from the same property of its two parts.
pub(crate) trait Question {
    type Summary: Clone;

    /// An [`Extent`] in the form that [`join`](Question::join) needs. It is computed once for each
    /// level.
    type Move;

    /// Returns the summary of one column in `state`.
    fn column(&self, state: State) -> Self::Summary;

    fn prepare(&self, extent: &Extent) -> Self::Move;

    /// Returns the summary of two adjacent stretches. `by` is the extent of the left one.
    fn join(&self, left: &Self::Summary, by: &Self::Move, right: &Self::Summary) -> Self::Summary;
}

/// The increase of n and of S(n) over a stretch.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extent {
    pub columns: BigUint,
    pub shifted: BigUint,
}

impl Extent {
    /// Returns the extent of a subtree of `level`, whose root ends in 1 or in 0.
    pub fn of_subtree(ends_in_one: bool, level: usize) -> Extent {
        let Adjacent { this, next } = Adjacent::at(level + 2 - usize::from(ends_in_one));
        Extent { columns: this, shifted: next }
    }
}

impl AddAssign for Extent {
    fn add_assign(&mut self, other: Extent) {
        self.columns += other.columns;
        self.shifted += other.shifted;
    }
}

/// The summaries of all subtrees of one level.
pub(crate) struct Level<S> {
    pub number: usize,
    /// Indexed by the state.
    pub summaries: Vec<S>,
}

impl<S: Clone> Level<S> {
    pub fn zero(question: &impl Question<Summary = S>) -> Level<S> {
        Level { number: 0, summaries: STATES.iter().map(|&state| question.column(state)).collect() }
    }

    pub fn above(&self, question: &impl Question<Summary = S>) -> Level<S> {
        let by = question.prepare(&Extent::of_subtree(false, self.number));
        let summary = |&state: &State| {
            let left = self.under(child(state, false));
            match state.step(true) {
                Some(right) => question.join(left, &by, self.under(right)),
                None => left.clone(),
            }
        };
        Level { number: self.number + 1, summaries: STATES.iter().map(summary).collect() }
    }

    pub fn under(&self, state: State) -> &S {
        &self.summaries[state.index()]
    }
}

/// Returns the summary of `stretch`, or `None` if it is empty. Only two levels are in memory at a
/// time.
pub(crate) fn fold<Q: Question>(
    question: &Q,
    stretch: &Stretch,
    mut progress: impl FnMut(f64),
) -> Option<Q::Summary> {
    let subtrees = stretch.subtrees();
    let top = subtrees.iter().map(|subtree| subtree.level).max()?;
    let mut level = Level::zero(question);
    let mut summaries = vec![None; subtrees.len()];
    loop {
        for (subtree, summary) in subtrees.iter().zip(&mut summaries) {
            if subtree.level == level.number {
                *summary = Some(level.under(subtree.state).clone());
            }
        }
        if level.number == top {
            break;
        }
        level = level.above(question);
        progress(level.number as f64 / top as f64);
    }

    let mut whole = None;
    let mut extent = Extent::default();
    for (subtree, summary) in subtrees.iter().zip(summaries.into_iter().flatten()) {
        whole = Some(match whole {
            Some(left) => question.join(&left, &question.prepare(&extent), &summary),
            None => summary,
        });
        extent += Extent::of_subtree(subtree.state.step(true).is_none(), subtree.level);
    }
    whole
}
