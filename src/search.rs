//! Finding the queen on a given line.
//!
//! The ranges of δ put every queen less than 4.62 rows from the line y = φx or y = x/φ. So the
//! queen on any row, diagonal or antidiagonal is a few columns from where it crosses one of them.

use core::fmt;

use crate::{row, rows_from};

/// How far from a crossing its queen can be. The worst case is a lower diagonal, at 4.62·φ² < 13
/// columns; the estimate of a crossing is off by less than 3 more.
const RADIUS: u64 = 16;

/// The column of the queen in `row`, or `None` if that column is past
/// [`LAST_COLUMN`](crate::LAST_COLUMN). Every row holds exactly one queen (OEIS A275896).
///
/// ```
/// assert_eq!(queens::column(8), Some(5));
/// assert_eq!(queens::column(u64::MAX - 1), None);
/// ```
pub fn column(row: u64) -> Option<u64> {
    let near = |crossing| queens_near(crossing).find(|queen| queen.1 == row);
    near(over_phi(row)).or_else(|| near(times_phi(row))).map(|queen| queen.0)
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
    let diagonal = if y >= x { times_phi(y - x) } else { times_phi(x - y).saturating_add(x - y) };
    let antidiagonal = over_phi(x).saturating_add(over_phi(y));
    let crossings = [over_phi(y), times_phi(y), diagonal, antidiagonal, over_phi(antidiagonal)];
    let attacks =
        |&(column, row): &(u64, u64)| column < x && (row == y || row.abs_diff(y) == x - column);
    Ok(crossings.into_iter().flat_map(queens_near).filter(attacks).max())
}

/// The columns and rows of the queens within [`RADIUS`] of `column`.
fn queens_near(column: u64) -> impl Iterator<Item = (u64, u64)> {
    let columns = column.saturating_sub(RADIUS)..column.saturating_add(RADIUS + 1);
    columns.clone().zip(rows_from(columns.start))
}

/// `x`/φ, too small by less than 1.5.
fn over_phi(x: u64) -> u64 {
    const ONE_OVER_PHI: u128 = 0x9e37_79b9_7f4a_7c15; // ⌊2^64/φ⌋
    ((u128::from(x) * ONE_OVER_PHI) >> 64) as u64
}

/// `x`·φ in the same way, or `u64::MAX`.
fn times_phi(x: u64) -> u64 {
    x.saturating_add(over_phi(x))
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the column is past queens::LAST_COLUMN")
    }
}

impl core::error::Error for OutOfRange {}
