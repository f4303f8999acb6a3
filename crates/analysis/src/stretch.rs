//! Ranges of columns, and their decomposition into subtrees.

use std::fmt;
use std::ops::Range;

use num_bigint::BigUint;
use queens::State;

use crate::numeral::Numeral;
use crate::tree::child;

/// A range of consecutive columns, counted from 0.
///
/// ```
/// let stretch = queens_analysis::Stretch::try_from(5..8u64)?;
/// assert_eq!(stretch.count(), 3u8.into());
/// # Ok::<(), queens_analysis::TooFar>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Stretch {
    pub(crate) first: BigUint,
    /// The column after the last.
    pub(crate) end: BigUint,
}

/// The error for a column that has more than [`Stretch::MOST_DIGITS`] digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TooFar;

/// The columns that are formed by appending `level` digits to a column in `state`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Subtree {
    pub state: State,
    pub level: usize,
}

impl Stretch {
    /// The maximum number of decimal digits in a column of a stretch.
    pub const MOST_DIGITS: u32 = 320;

    /// Creates the stretch of `count` columns that starts at `first`.
    ///
    /// # Errors
    ///
    /// Returns [`TooFar`] if a column has more than [`MOST_DIGITS`](Stretch::MOST_DIGITS) digits.
    pub fn new(first: BigUint, count: BigUint) -> Result<Stretch, TooFar> {
        let end = &first + count;
        if end > BigUint::from(10u8).pow(Stretch::MOST_DIGITS) {
            Err(TooFar)
        } else {
            Ok(Stretch { first, end })
        }
    }

    /// Returns the first column.
    pub fn first(&self) -> &BigUint {
        &self.first
    }

    /// Returns the column after the last one.
    pub fn end(&self) -> &BigUint {
        &self.end
    }

    /// Returns the number of columns.
    pub fn count(&self) -> BigUint {
        &self.end - &self.first
    }

    /// Returns the subtrees from left to right: at most two of each level, and one more column.
    ///
    /// The digits of a column are a path down the tree. The stretch is everything between the paths
    /// of `first` and `end`: the first column itself, the subtrees to the right of its path, and
    /// the subtrees to the left of the other path.
    pub(crate) fn subtrees(&self) -> Vec<Subtree> {
        let len = Numeral::len_for(&self.end);
        let first = Numeral::with_len(len, self.first.clone()).digits;
        let end = Numeral::with_len(len, self.end.clone()).digits;
        // The two paths separate where `first` has the digit 0 and `end` has the digit 1.
        let Some(fork) = (0..len).find(|&place| first[place] != end[place]) else {
            return Vec::new();
        };
        let after_first = branches(&first, fork, true);
        let before_end = branches(&end, fork, false);

        let state = first.iter().fold(State::START, |state, &one| child(state, one));
        let first_column = Subtree { state, level: 0 };
        // The lowest branch to the right of a path is the nearest to it.
        [first_column].into_iter().chain(after_first.into_iter().rev()).chain(before_end).collect()
    }
}

/// Returns the subtrees that branch from the path of `digits` with the digit `branch`, from the top
/// down. Only those below the digit at `fork` are included.
fn branches(digits: &[bool], fork: usize, branch: bool) -> Vec<Subtree> {
    let mut found = Vec::new();
    let mut state = State::START;
    for (place, &one) in digits.iter().enumerate() {
        let may_leave = place > fork && one != branch;
        if may_leave && let Some(sibling) = state.step(branch) {
            found.push(Subtree { state: sibling, level: digits.len() - 1 - place });
        }
        state = child(state, one);
    }
    found
}

macro_rules! from_ranges {
    ($($unsigned:ty),*) => {$(
        impl TryFrom<Range<$unsigned>> for Stretch {
            type Error = TooFar;

            /// Converts a range. The stretch is empty if the range ends before it starts.
            fn try_from(range: Range<$unsigned>) -> Result<Stretch, TooFar> {
                let first = BigUint::from(range.start);
                let count = BigUint::from(range.end).max(first.clone()) - &first;
                Stretch::new(first, count)
            }
        }
    )*};
}
from_ranges!(u8, u16, u32, u64, u128, usize, BigUint);

impl fmt::Display for TooFar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let limit = Stretch::MOST_DIGITS;
        f.pad(&format!("a column is past the limit of {limit} digits for stretches"))
    }
}

impl std::error::Error for TooFar {}
