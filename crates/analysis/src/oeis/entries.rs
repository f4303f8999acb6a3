//! The entries of the OEIS that follow from the sequence.
//!
//! Their pages swap "above" and "below" between entries, and the formula of A065188 has a wrong
//! sign. The definitions here follow the entries' data.

use num_bigint::BigInt;

use super::streams::*;
use super::{Batch, Entry, Terms};

fn batches(mut terms: impl Iterator<Item = Term> + Send + Sync + 'static) -> Terms {
    Box::new(std::iter::repeat_with(move || {
        let mut batch = vec![0; Batch::LEN];
        for (place, term) in batch.iter_mut().zip(&mut terms) {
            *place = term;
        }
        Batch::Small(batch)
    }))
}

/// Returns one `term` for each queen. Through the library's last column, the rows are computed in
/// bulk.
fn each_queen(skipped: Term, mut term: impl FnMut(Point) -> Term + Send + Sync + 'static) -> Terms {
    let mut rows = [0; Batch::LEN];
    Box::new((skipped..).step_by(Batch::LEN).map(move |first| {
        let filled = first.try_into().map_or(0, |first| queens::fill(first, &mut rows));
        let near = |at: usize| Point { column: first + at as Term, row: rows[at].into() };
        Batch::Small(match filled {
            Batch::LEN => (0..Batch::LEN).map(near).map(&mut term).collect(),
            _ => by_column(first).take(Batch::LEN).map(&mut term).collect(),
        })
    }))
}

/// Returns the numbers of the queens' squares. The squares are numbered along successive
/// antidiagonals, starting at `first`.
fn squares(skipped: Term, first: Term) -> Terms {
    let mut queens = by_antidiagonal(skipped);
    Box::new(std::iter::repeat_with(move || {
        let queens: Vec<Point> = queens.by_ref().take(Batch::LEN).collect();
        let small = |queen: &Point| {
            Some(sum(*queen).checked_mul(sum(*queen) + 1)? / 2 + queen.column + first)
        };
        let large = |queen: &Point| {
            BigInt::from(sum(*queen)) * (sum(*queen) + 1) / 2 + queen.column + first
        };
        let all_small = queens.iter().map(small).collect::<Option<_>>();
        all_small.map_or_else(|| Batch::Large(queens.iter().map(large).collect()), Batch::Small)
    }))
}

const fn entry(
    number: u32,
    first_index: u128,
    meaning: &'static str,
    terms: fn(Term) -> Terms,
) -> Entry {
    Entry { number, first_index, meaning, is_row_by_row: false, terms }
}

const fn row_by_row(
    number: u32,
    first_index: u128,
    meaning: &'static str,
    terms: fn(Term) -> Terms,
) -> Entry {
    Entry { is_row_by_row: true, ..entry(number, first_index, meaning, terms) }
}

/// All supported entries, in the order of their A-numbers.
// Each function returns the terms of its entry, without the first `k`.
#[rustfmt::skip]
pub static ENTRIES: [Entry; 26] = [
    row_by_row(65_185, 1, "q(n-1) - (n-1)", |k| each_queen(k, |queen| queen.row - queen.column)),
    row_by_row(65_188, 1, "q(n-1) + 1: the rows, counted from 1",
        |k| each_queen(k, |queen| queen.row + 1)),
    entry(65_189, 1, "the inverse of A065188",
        |k| batches(by_row(k).map(|queen| queen.column + 1))),
    entry(199_134, 1, "A275893 + 1", |k| batches(columns(LOW, k).map(|x| x + 1))),
    entry(275_884, 1, "A275894 + 1", |k| batches(columns(UP, k).map(|x| x + 1))),
    entry(275_885, 1, "the lengths of the runs of columns with q(n) < n",
        |k| batches(runs(LOW, k))),
    entry(275_886, 1, "the lengths of the runs of columns with q(n) >= n",
        |k| batches(runs(UP, k))),
    entry(275_887, 1, "the lengths of the runs in A275885", |k| batches(runs_of_lower_runs(k))),
    entry(275_888, 1, "the differences of A275894", |k| batches(differences(columns(UP, k)))),
    entry(275_889, 1, "the differences of A275893", |k| batches(differences(columns(LOW, k)))),
    row_by_row(275_890, 1, "how many terms of A275894 are below n",
        |k| each_queen(k, tally(1, 0, k))),
    row_by_row(275_891, 1, "how many terms of A275893 are below n",
        |k| each_queen(k, tally(0, 1, k))),
    row_by_row(275_892, 1, "A275890 - A275891", |k| each_queen(k, tally(1, -1, k))),
    entry(275_893, 0, "the columns with q(n) < n", |k| batches(columns(LOW, k))),
    entry(275_894, 0, "the columns with q(n) >= n", |k| batches(columns(UP, k))),
    row_by_row(275_895, 0, "q(n): the rows", |k| each_queen(k, |queen| queen.row)),
    entry(275_896, 0, "the inverse of A275895", |k| batches(by_row(k).map(|queen| queen.column))),
    entry(275_897, 1, "(x+y)(x+y+1)/2 + x, for the queens (x, y) by increasing x+y",
        |k| squares(k, 0)),
    entry(275_898, 1, "A275897 + 1", |k| squares(k, 1)),
    entry(275_899, 1, "A275901 + 1", |k| batches(by_antidiagonal(k).map(|queen| queen.column + 1))),
    entry(275_900, 1, "A275902 + 1", |k| batches(by_antidiagonal(k).map(|queen| queen.row + 1))),
    entry(275_901, 0, "x, for the queens (x, y) by increasing x+y",
        |k| batches(by_antidiagonal(k).map(|queen| queen.column))),
    entry(275_902, 0, "y, for the queens (x, y) by increasing x+y",
        |k| batches(by_antidiagonal(k).map(|queen| queen.row))),
    entry(276_324, 1, "A276783 + 1", |k| batches(by_antidiagonal(k).map(|queen| sum(queen) + 1))),
    entry(276_325, 1, "x - y, for the queens (x, y) by increasing x+y",
        |k| batches(by_antidiagonal(k).map(|queen| queen.column - queen.row))),
    entry(276_783, 0, "the sums x+y of the queens (x, y), in increasing order",
        |k| batches(by_antidiagonal(k).map(sum))),
];
