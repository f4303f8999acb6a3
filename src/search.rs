//! Finding the queen on a given line.
//!
//! S(n) − nφ lies between −0.382 and 0.619. With the ranges of δ, an upper queen stands from 1.382
//! rows under the line y = φx to 1.619 over it, and a lower one from 3.382 under y = x/φ to 4.619
//! over it. So the queen on any row, diagonal or antidiagonal is a few columns from where that
//! crosses a golden line. Dividing by the difference of the slopes gives the columns listed below.

use core::fmt;
use core::ops::Range;

use crate::automaton::{row, rows_from};
use crate::golden::{over_phi, times_phi};

/// The column of the queen in `row`, or `None` if that column is past
/// [`LAST_COLUMN`](crate::LAST_COLUMN). Every row holds exactly one queen (OEIS A275896).
///
/// ```
/// assert_eq!(queens::column(8), Some(5));
/// assert_eq!(queens::column(u64::MAX - 1), None);
/// ```
pub fn column(row: u64) -> Option<u64> {
    // Lower queens hold more of the rows, so they are tried first.
    let [upper, lower] = columns_on_row(row);
    let search = |columns| find(columns, |_, found| found == row);
    search(lower).or_else(|| search(upper)).map(|(column, _)| column)
}

/// U(n): how many queens of the columns through `column` stand above the main diagonal. `None`
/// past [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// // Of the rows 0, 2, 4, 1, 3, 8, those are 2, 4 and 8.
/// assert_eq!(queens::upper_count(5), Some(3));
/// ```
pub fn upper_count(mut column: u64) -> Option<u64> {
    // The k-th upper queen is on the k-th diagonal (Lemma 2), and at most three columns back
    // (Corollary 19). The origin is on diagonal 0.
    loop {
        match row(column)?.checked_sub(column) {
            Some(diagonal) => return Some(diagonal),
            None => column -= 1,
        }
    }
}

/// The error of [`winning_move`]: the column is past [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// let error: queens::OutOfRange = queens::winning_move(u64::MAX, 0).unwrap_err();
/// assert_eq!(error.to_string(), "the column is past queens::LAST_COLUMN");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OutOfRange;

/// A winning move from column `x` and row `y`, or `None` if the position is lost.
///
/// Two players take turns moving one queen down, left, or diagonally to the left (up or down),
/// and whoever cannot move loses. The lost positions are the squares (n, q_n). The move returned
/// is to the one in column `x` if that is below `y`, and otherwise to the one in the nearest
/// column that can be reached.
///
/// # Errors
///
/// [`OutOfRange`] if `x` is past [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// assert_eq!(queens::winning_move(5, 8), Ok(None));
/// assert_eq!(queens::winning_move(5, 20), Ok(Some((5, 8))));
/// assert_eq!(queens::winning_move(5, 2), Ok(Some((4, 3))));
/// ```
pub fn winning_move(x: u64, y: u64) -> Result<Option<(u64, u64)>, OutOfRange> {
    let own = row(x).ok_or(OutOfRange)?;
    if own <= y {
        return Ok((own < y).then_some((x, own)));
    }
    let lines = [columns_on_row(y), columns_on_diagonal(x, y), columns_on_antidiagonal(x, y)];
    let attacks = |column: u64, row: u64| row == y || row.abs_diff(y) == x - column;
    let mut nearest: Option<(u64, u64)> = None;
    for columns in lines.as_flattened() {
        let mut columns = columns.start..columns.end.min(x);
        loop {
            // Only a nearer queen matters, and the columns of one line may hold those of others.
            columns.start = columns.start.max(nearest.map_or(0, |(column, _)| column + 1));
            let Some(queen) = find(columns.clone(), attacks) else { break };
            nearest = Some(queen);
        }
    }
    Ok(nearest)
}

/// The columns where an upper queen, and where a lower one, can stand on a line.
type Candidates = [Range<u64>; 2];

fn columns_on_row(y: u64) -> Candidates {
    [around(over_phi(y), 0, 1), around(times_phi(y), 7, 6)]
}

fn columns_on_diagonal(x: u64, y: u64) -> Candidates {
    match y.checked_sub(x) {
        Some(above) => [around(times_phi(above), 2, 3), 0..0],
        None => [0..0, around(times_phi(x - y).saturating_add(x - y), 8, 13)],
    }
}

fn columns_on_antidiagonal(x: u64, y: u64) -> Candidates {
    // x + y may overflow, so each is divided by itself; the crossings may then be up to 2 further.
    let (x_part, y_part) = (over_phi(x), over_phi(y));
    let upper = (x - x_part).saturating_add(y - y_part);
    [around(upper, 2, 0), around(x_part.saturating_add(y_part), 2, 4)]
}

/// The columns from `before` before `column` through `after` after it.
fn around(column: u64, before: u64, after: u64) -> Range<u64> {
    column.saturating_sub(before)..column.saturating_add(after + 1)
}

/// The column and row of the first queen in `columns` that passes `test`.
#[inline]
fn find(columns: Range<u64>, test: impl Fn(u64, u64) -> bool) -> Option<(u64, u64)> {
    if columns.is_empty() {
        return None;
    }
    let mut rows = rows_from(columns.start);
    columns.zip(&mut rows).find(|&(column, row)| test(column, row))
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the column is past queens::LAST_COLUMN")
    }
}

impl core::error::Error for OutOfRange {}
