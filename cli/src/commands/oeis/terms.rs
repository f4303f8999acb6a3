//! The endless streams of which the entries are made. None keeps more than a few terms.

use std::collections::BTreeSet;

use itertools::Itertools;

/// Wide enough for the square of a column, and signed for differences.
pub type Term = i128;

/// The queen in column x and row y.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Queen {
    pub x: Term,
    pub y: Term,
}

impl Queen {
    /// Whether she is on or above the main diagonal: the OEIS counts the origin as upper.
    pub fn is_up(self) -> bool {
        self.y >= self.x
    }

    /// The number of her square, when the squares are numbered antidiagonal by antidiagonal.
    pub fn square(self) -> Term {
        (self.x + self.y) * (self.x + self.y + 1) / 2 + self.x
    }
}

pub fn by_column() -> impl Iterator<Item = Queen> {
    (0..).zip(queens::rows()).map(|(x, y)| Queen { x, y: y.into() })
}

pub fn by_row() -> impl Iterator<Item = Queen> {
    sorted_by(|queen| queen.y)
}

pub fn by_antidiagonal() -> impl Iterator<Item = Queen> {
    sorted_by(|queen| queen.x + queen.y)
}

/// The queens in the order of y or of x + y.
///
/// Each side is nearly in that order: its rows stay within a band of height 8 along a line of
/// slope 1/φ or more, so a queen 16 places later on the same side has a greater row.
fn sorted_by(key: fn(Queen) -> Term) -> impl Iterator<Item = Queen> {
    let side = |up: bool| {
        let mut keyed = by_column().filter(move |it| it.is_up() == up).map(move |it| (key(it), it));
        let mut waiting: BTreeSet<_> = keyed.by_ref().take(16).collect();
        keyed.filter_map(move |next| {
            waiting.insert(next);
            waiting.pop_first()
        })
    };
    side(true).merge(side(false)).map(|(_, queen)| queen)
}

/// The columns of one side.
pub fn columns(up: bool) -> impl Iterator<Item = Term> {
    by_column().filter(move |queen| queen.is_up() == up).map(|queen| queen.x)
}

/// The lengths of the runs of columns of one side.
pub fn runs(up: bool) -> impl Iterator<Item = Term> {
    let runs = by_column().map(Queen::is_up).dedup_with_count();
    runs.filter(move |&(_, side)| side == up).map(|(len, _)| len as Term)
}

pub fn lengths_of_equal_runs(terms: impl Iterator<Item = Term>) -> impl Iterator<Item = Term> {
    terms.dedup_with_count().map(|(len, _)| len as Term)
}

pub fn differences(terms: impl Iterator<Item = Term>) -> impl Iterator<Item = Term> {
    terms.tuple_windows().map(|(earlier, later)| later - earlier)
}

/// The running total, when each up queen adds `up` and each other one adds `low`.
pub fn tally(up: Term, low: Term) -> impl Iterator<Item = Term> {
    by_column().scan(0, move |total, queen| {
        *total += if queen.is_up() { up } else { low };
        Some(*total)
    })
}
