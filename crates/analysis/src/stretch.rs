//! Consecutive columns, and the few subtrees that make them up.

use std::fmt;

use num_bigint::BigUint;
use queens::State;

use crate::numeral::Numeral;
use crate::tree::child;

/// Consecutive columns, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub(crate) first: BigUint,
    /// The column after the last.
    pub(crate) end: BigUint,
}

/// A column past the limit of [`Stretch::MOST_DIGITS`] digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooFar;

/// The columns whose digits go on from `state` by `level` more.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Subtree {
    pub state: State,
    pub level: usize,
}

impl Stretch {
    /// The most decimal digits that a column of a stretch may have.
    pub const MOST_DIGITS: u32 = 320;

    /// The `count` columns from `first` on.
    ///
    /// # Errors
    ///
    /// [`TooFar`] if a column has more than [`MOST_DIGITS`](Stretch::MOST_DIGITS) digits.
    pub fn new(first: BigUint, count: BigUint) -> Result<Stretch, TooFar> {
        let end = &first + count;
        if end > BigUint::from(10u8).pow(Stretch::MOST_DIGITS) {
            Err(TooFar)
        } else {
            Ok(Stretch { first, end })
        }
    }

    /// Its first column.
    pub fn first(&self) -> &BigUint {
        &self.first
    }

    /// The column after its last.
    pub fn end(&self) -> &BigUint {
        &self.end
    }

    /// The number of its columns.
    pub fn count(&self) -> BigUint {
        &self.end - &self.first
    }

    /// Its subtrees from left to right: at most two of each level, and one more column.
    pub(crate) fn subtrees(&self) -> Vec<Subtree> {
        let len = Numeral::room_for(&self.end);
        let [first, end] =
            [&self.first, &self.end].map(|it| Numeral::with_len(len, it.clone()).digits);
        // The two paths part where `first` goes on by 0, and `end` by 1.
        let Some(fork) = (0..len).find(|&at| first[at] != end[at]) else { return Vec::new() };
        let shared = first[..fork].iter().fold(State::START, |state, &one| child(state, one));

        // The siblings on one side of a path under the fork, and the state where the path ends.
        let beside = |digits: &[bool], sibling: bool| {
            let (mut found, mut state) = (Vec::new(), child(shared, digits[fork]));
            for (&one, level) in digits[fork + 1..].iter().zip((0..len - fork - 1).rev()) {
                let beside = state.step(sibling).filter(|_| one != sibling);
                found.extend(beside.map(|state| Subtree { state, level }));
                state = child(state, one);
            }
            (found, state)
        };
        let ((after_first, state), (before_end, _)) = (beside(&first, true), beside(&end, false));
        let first_column = [Subtree { state, level: 0 }];
        first_column.into_iter().chain(after_first.into_iter().rev()).chain(before_end).collect()
    }
}

impl fmt::Display for TooFar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a column is past the limit of {} digits for stretches", Stretch::MOST_DIGITS)
    }
}

impl std::error::Error for TooFar {}
