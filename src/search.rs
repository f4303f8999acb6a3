//! Searches for the queen on a given line.
//!
//! S(n) − nφ is between −0.382 and 0.619. Given the ranges of the offset δ, an upper queen is
//! between 1.382 rows below the line y = φx and 1.619 rows above it. A lower queen is between 3.382
//! rows below y = x/φ and 4.619 rows above it. So the queen on any row, diagonal or antidiagonal is
//! within a few columns of the point where that line crosses one of these two. Dividing the
//! distances by the difference of the slopes gives the vicinities below.

use core::fmt;
use core::ops::Range;

use crate::automaton::{Jumping, row_on};
use crate::cursor::Cursor;
use crate::golden::{over_phi, times_phi};
use crate::target::{Native, Target};

/// Returns the column of the queen in `row`, or `None` if that column is past
/// [`LAST_COLUMN`](crate::LAST_COLUMN). Every row contains exactly one queen (OEIS A275896).
///
/// ```
/// assert_eq!(queens::column(8), Some(5));
/// assert_eq!(queens::column(u64::MAX - 1), None);
/// ```
pub fn column(row: u64) -> Option<u64> {
    column_on::<Native>(row)
}

#[inline(always)]
pub fn column_on<T: Jumping>(row: u64) -> Option<u64> {
    // More rows contain a lower queen, so that case is tried first.
    let [upper, lower] = columns_on_row(row);
    let search = |columns| find::<T>(columns, |_, found| found == row);
    search(lower).or_else(|| search(upper)).map(|(column, _)| column)
}

/// Returns U(n), the number of queens above the main diagonal in the columns from 0 through
/// `column`. Returns `None` if `column` is past [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// // Of the rows 0, 2, 4, 1, 3, 8, the rows 2, 4 and 8 are above the diagonal.
/// assert_eq!(queens::upper_count(5), Some(3));
/// ```
pub fn upper_count(column: u64) -> Option<u64> {
    upper_count_on::<Native>(column)
}

#[inline(always)]
pub fn upper_count_on<T: Target>(mut column: u64) -> Option<u64> {
    // The k-th upper queen is on the k-th diagonal (Lemma 2), and the previous upper queen is at
    // most three columns back (Corollary 19). The origin is on diagonal 0.
    loop {
        match row_on::<T>(column)?.checked_sub(column) {
            Some(diagonal) => return Some(diagonal),
            None => column -= 1,
        }
    }
}

/// The error that [`winning_move`] returns if the column is past
/// [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// let error: queens::OutOfRange = queens::winning_move(u64::MAX, 0).unwrap_err();
/// assert_eq!(error.to_string(), "the column is past queens::LAST_COLUMN");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OutOfRange;

/// Returns a winning move from column `x` and row `y`, or `None` if that is a losing position.
///
/// In the queen game, two players take turns moving one queen down, left, or diagonally to the left
/// (up or down). A player who cannot move loses. The losing positions are the squares (n, q_n), so
/// a winning move goes to one of those. If q_x is below `y`, this function returns (`x`, q_x).
/// Otherwise it returns the reachable losing position in the nearest column.
///
/// # Errors
///
/// Returns [`OutOfRange`] if `x` is past [`LAST_COLUMN`](crate::LAST_COLUMN).
///
/// ```
/// assert_eq!(queens::winning_move(5, 8), Ok(None));
/// assert_eq!(queens::winning_move(5, 20), Ok(Some((5, 8))));
/// assert_eq!(queens::winning_move(5, 2), Ok(Some((4, 3))));
/// ```
pub fn winning_move(x: u64, y: u64) -> Result<Option<(u64, u64)>, OutOfRange> {
    winning_move_on::<Native>(x, y)
}

#[inline(always)]
pub fn winning_move_on<T: Target + Jumping>(
    x: u64,
    y: u64,
) -> Result<Option<(u64, u64)>, OutOfRange> {
    let own = row_on::<T>(x).ok_or(OutOfRange)?;
    if own <= y {
        return Ok((own < y).then_some((x, own)));
    }
    let lines = [columns_on_row(y), columns_on_diagonal(x, y), columns_on_antidiagonal(x, y)];
    let attacks = |column: u64, row: u64| row == y || row.abs_diff(y) == x - column;
    let mut nearest: Option<(u64, u64)> = None;
    for columns in lines.as_flattened() {
        let mut columns = columns.start..columns.end.min(x);
        loop {
            // Only a nearer queen matters. The vicinity of one line may also contain the queens of
            // other lines.
            columns.start = columns.start.max(nearest.map_or(0, |(column, _)| column + 1));
            let Some(queen) = find::<T>(columns.clone(), attacks) else { break };
            nearest = Some(queen);
        }
    }
    Ok(nearest)
}

/// How far the column of a queen can be from the column that is computed for its line.
#[derive(Clone, Copy)]
pub struct Vicinity {
    pub before: u64,
    pub after: u64,
}

pub const UPPER_ON_ROW: Vicinity = Vicinity { before: 0, after: 1 };
pub const LOWER_ON_ROW: Vicinity = Vicinity { before: 7, after: 6 };
pub const UPPER_ON_DIAGONAL: Vicinity = Vicinity { before: 2, after: 3 };
pub const LOWER_ON_DIAGONAL: Vicinity = Vicinity { before: 8, after: 13 };
pub const UPPER_ON_ANTIDIAGONAL: Vicinity = Vicinity { before: 2, after: 0 };
pub const LOWER_ON_ANTIDIAGONAL: Vicinity = Vicinity { before: 2, after: 4 };

impl Vicinity {
    fn around(self, column: u64) -> Range<u64> {
        column.saturating_sub(self.before)..column.saturating_add(self.after + 1)
    }
}

/// The columns in which a line can have an upper queen, and those in which it can have a lower one.
type Candidates = [Range<u64>; 2];

fn columns_on_row(y: u64) -> Candidates {
    [UPPER_ON_ROW.around(over_phi(y)), LOWER_ON_ROW.around(times_phi(y))]
}

fn columns_on_diagonal(x: u64, y: u64) -> Candidates {
    match y.checked_sub(x) {
        Some(above) => [UPPER_ON_DIAGONAL.around(times_phi(above)), 0..0],
        None => [0..0, LOWER_ON_DIAGONAL.around(times_phi(x - y).saturating_add(x - y))],
    }
}

fn columns_on_antidiagonal(x: u64, y: u64) -> Candidates {
    // x + y may overflow, so x and y are divided separately. The vicinities allow for the rounding.
    let (x_part, y_part) = (over_phi(x), over_phi(y));
    let upper = (x - x_part).saturating_add(y - y_part);
    let lower = x_part.saturating_add(y_part);
    [UPPER_ON_ANTIDIAGONAL.around(upper), LOWER_ON_ANTIDIAGONAL.around(lower)]
}

/// Returns the column and row of the first queen in `columns` that passes `test`.
#[inline]
fn find<T: Jumping>(columns: Range<u64>, test: impl Fn(u64, u64) -> bool) -> Option<(u64, u64)> {
    if columns.is_empty() {
        return None;
    }
    let mut rows = Cursor::<T::Finder>::at(columns.start);
    columns.zip(core::iter::from_fn(|| rows.next())).find(|&(column, row)| test(column, row))
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("the column is past queens::LAST_COLUMN")
    }
}

impl core::error::Error for OutOfRange {}
