//! The infinite streams from which the entries are built. Each one omits its first `skipped` terms
//! without computing them, and keeps only a few terms in memory.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_bigint::BigUint;

use crate::fibonacci::near_over_phi;
use crate::pattern::Pattern;
use crate::{Queen, queens_from, upper_count};

/// Signed, for differences.
pub type Term = i128;

pub type Point = Queen<Term>;

/// The two sides as the OEIS defines them: the origin is up.
pub const UP: bool = true;
pub const LOW: bool = false;

fn is_up(queen: &Point) -> bool {
    queen.row >= queen.column
}

pub fn sum(queen: Point) -> Term {
    queen.column + queen.row
}

fn big(term: Term) -> BigUint {
    term.unsigned_abs().into()
}

fn small(number: BigUint) -> Term {
    number.try_into().expect("the index is at most LAST_START")
}

pub fn by_column(skipped: Term) -> impl Iterator<Item = Point> {
    let mut near = queens::rows_from(skipped.try_into().unwrap_or(u64::MAX));
    let mut far = None;
    (skipped..).map(move |column| {
        let row = near.next().map_or_else(|| far_row(&mut far, column), Term::from);
        Point { column, row }
    })
}

/// Returns the next row past the library's last column.
#[cold]
fn far_row(queens: &mut Option<crate::Queens>, column: Term) -> Term {
    let queens = queens.get_or_insert_with(|| queens_from(big(column)));
    small(queens.next().expect("the queens never end").row)
}

/// Returns the number of columns before `column` that are up.
fn ups_before(column: Term) -> Term {
    if column == 0 { 0 } else { small(upper_count(&big(column - 1))) + 1 }
}

fn over_phi(x: Term) -> Term {
    small(near_over_phi(&big(x)))
}

/// The number of terms by which a sorted stream starts early. The queens are within 5 rows of their
/// lines, and U is within 2 of its line. So the order is correct well before the first requested
/// term.
const LEAD_IN: Term = 128;

pub fn by_row(skipped: Term) -> impl Iterator<Item = Point> {
    let y = (skipped - LEAD_IN).max(0);
    sorted_by(|queen| queen.row, over_phi(y), y + over_phi(y), skipped)
}

pub fn by_antidiagonal(skipped: Term) -> impl Iterator<Item = Point> {
    // Each side has s/φ³ queens under the antidiagonal s: those before s/φ², and those before s/φ.
    let each = (skipped - LEAD_IN).max(0) / 2;
    let upper_column = each + over_phi(each);
    sorted_by(sum, upper_column, each + upper_column, skipped)
}

/// Returns the queens in the order of y or of x + y, starting at one column for each side.
///
/// Each side is nearly in that order: its rows stay within a band of height 8 along a line of
/// slope 1/φ or more, so a queen 16 places later on the same side has a greater row.
fn sorted_by(
    key: fn(Point) -> Term,
    upper_column: Term,
    lower_column: Term,
    skipped: Term,
) -> impl Iterator<Item = Point> {
    let side = |up: bool, column: Term| {
        let mut keyed = by_column(column)
            .filter(move |queen| is_up(queen) == up)
            .map(move |queen| (key(queen), queen));
        let mut waiting: BTreeSet<_> = keyed.by_ref().take(16).collect();
        keyed.filter_map(move |next| {
            waiting.insert(next);
            waiting.pop_first()
        })
    };
    let not_made = ups_before(upper_column) + lower_column - ups_before(lower_column);
    let merged = side(UP, upper_column).merge(side(LOW, lower_column));
    merged.map(|(_, queen)| queen).skip((skipped - not_made) as usize)
}

/// Returns the first column of the occurrence of `sides` that has `earlier` occurrences before it.
fn occurrence<const N: usize>(sides: [bool; N], earlier: Term) -> Term {
    let bits = sides.iter().rev().fold(0, |bits, &up| 2 * bits + u64::from(up));
    small(Pattern { len: N as u32, test: |found| found == bits }.nth(&big(earlier)))
}

/// The columns of one side.
pub fn columns(up: bool, skipped: Term) -> impl Iterator<Item = Term> {
    by_column(occurrence([up], skipped))
        .filter(move |queen| is_up(queen) == up)
        .map(|queen| queen.column)
}

/// The lengths of the runs of columns of one side.
pub fn runs(up: bool, skipped: Term) -> impl Iterator<Item = Term> {
    // Each run except the one at the origin follows a column of the other side.
    let earlier = skipped - Term::from(up);
    runs_from(if earlier < 0 { 0 } else { occurrence([!up, up], earlier) }, up)
}

fn runs_from(column: Term, up: bool) -> impl Iterator<Item = Term> {
    let runs = by_column(column).map(|queen| is_up(&queen)).dedup_with_count();
    runs.filter(move |&(_, side)| side == up).map(|(len, _)| len as Term)
}

/// The lengths of the runs of equal terms in the lower [`runs`].
pub fn runs_of_lower_runs(skipped: Term) -> impl Iterator<Item = Term> {
    // The pattern is an upper column followed by two lower runs of different lengths. With the
    // upper run between them and the column that ends them, that is at most 1 + 3 + 5 + 3 + 1
    // columns (Corollary 19).
    let is_change = |sides: u64| {
        let first = (sides >> 1).trailing_zeros();
        let rest = sides.unbounded_shr(1 + first);
        sides & 0b11 == 0b01 && first != (rest >> rest.trailing_ones()).trailing_zeros()
    };
    let column = match skipped {
        0 => 0,
        _ => small(Pattern { len: 13, test: is_change }.nth(&big(skipped - 1))),
    };
    let lower_runs = runs_from(column, LOW).skip(usize::from(skipped > 0));
    lower_runs.dedup_with_count().map(|(len, _)| len as Term)
}

pub fn differences(terms: impl Iterator<Item = Term>) -> impl Iterator<Item = Term> {
    terms.tuple_windows().map(|(earlier, later)| later - earlier)
}

/// Returns a running total that starts at column `skipped`. Each up queen adds `up`, and each other
/// queen adds `low`.
pub fn tally(up: Term, low: Term, skipped: Term) -> impl FnMut(Point) -> Term {
    let mut total = low * skipped + (up - low) * ups_before(skipped);
    move |queen| {
        total += low + (up - low) * Term::from(is_up(&queen));
        total
    }
}
