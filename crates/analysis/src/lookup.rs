//! Single queens of any size.

use num_bigint::{BigInt, BigUint};
use queens::State;

use crate::fibonacci::near_over_phi;
use crate::numeral::Numeral;
use crate::tree::{child, side_and_offset};
use crate::{Queen, Side};

/// The maximum distance from a queen to the estimated column at which its line crosses a golden
/// line. The worst case is a lower diagonal, at 4.62·φ² < 13 columns. The error of an estimate is
/// less than 5.
const RADIUS: u8 = 18;

/// Returns an infinite iterator over the queens, starting at `column`.
///
/// ```
/// let rows = queens_analysis::queens_from(5u8.into()).map(|queen| queen.row);
/// assert!(rows.take(3).eq([8u8, 10, 12].map(Into::into)));
/// ```
pub fn queens_from(column: BigUint) -> Queens {
    Queens { numeral: Numeral::of(column), path: vec![State::START] }
}

/// The iterator that [`queens_from`] returns.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Queens {
    numeral: Numeral,
    /// The states before each of the leading digits.
    path: Vec<State>,
}

impl Iterator for Queens {
    type Item = Queen;

    fn next(&mut self) -> Option<Queen> {
        let Numeral { digits, value, shifted } = &self.numeral;
        let mut state = *self.path.last()?;
        for &one in &digits[self.path.len() - 1..] {
            state = child(state, one);
            self.path.push(state);
        }
        let (side, offset) = side_and_offset(state);
        let base = if side == Side::Upper { shifted.clone() } else { shifted - value };
        let queen =
            Queen { column: value.clone(), row: (BigInt::from(base) + offset).into_parts().1 };
        self.path.truncate(self.numeral.increment() + 1);
        Some(queen)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

impl std::iter::FusedIterator for Queens {}

/// Returns the row of the queen in `column`.
///
/// ```
/// let far = queens_analysis::BigUint::from(10u8).pow(25);
/// assert_eq!(queens_analysis::row(&far).to_string(), "16180339887498948482045868");
/// ```
pub fn row(column: &BigUint) -> BigUint {
    match u64::try_from(column).ok().and_then(queens::row) {
        Some(row) => row.into(),
        None => queens_from(column.clone()).next().expect("the queens never end").row,
    }
}

/// Returns the column of the queen in `row`.
pub fn column(row: &BigUint) -> BigUint {
    if let Some(column) = u64::try_from(row).ok().and_then(queens::column) {
        return column.into();
    }
    let over_phi = near_over_phi(row);
    let mut candidates = [row + &over_phi, over_phi].into_iter().flat_map(queens_near);
    candidates.find(|queen| queen.row == *row).expect("every row holds a queen").column
}

/// Returns U(n), the number of queens above the main diagonal in the columns from 0 through
/// `column`.
pub fn upper_count(column: &BigUint) -> BigUint {
    if let Some(count) = u64::try_from(column).ok().and_then(queens::upper_count) {
        return count.into();
    }
    // The k-th upper queen is on the k-th diagonal (Lemma 2), and the previous upper queen is at
    // most three columns back.
    let recent = queens_from(column - 3u8).take(4).filter(|queen| queen.side() == Side::Upper);
    recent
        .last()
        .map(|queen| queen.row - queen.column)
        .expect("at most three lower queens are adjacent")
}

/// Returns a winning move from column `x` and row `y`, or `None` if that is a losing position.
/// [`queens::winning_move`] describes the game, and which move is chosen.
pub fn winning_move(x: &BigUint, y: &BigUint) -> Option<Queen> {
    if let (Ok(x), Ok(y)) = (u64::try_from(x), u64::try_from(y))
        && let Ok(to) = queens::winning_move(x, y)
    {
        return to.map(|(column, row)| Queen { column: column.into(), row: row.into() });
    }
    far_winning_move(x, y)
}

fn far_winning_move(x: &BigUint, y: &BigUint) -> Option<Queen> {
    let own = row(x);
    if own <= *y {
        return (own < *y).then(|| Queen { column: x.clone(), row: own });
    }
    let distance = |a: &BigUint, b: &BigUint| a.max(b) - a.min(b);
    let apart = distance(x, y);
    let sum = x + y;
    let [y_over_phi, apart_over_phi, sum_over_phi] = [y, &apart, &sum].map(near_over_phi);
    let diagonal = apart_over_phi + if y >= x { apart } else { apart * 2u8 };
    // The columns in which the row, the diagonal and the antidiagonal cross the golden lines.
    let crossings = [y + &y_over_phi, y_over_phi, diagonal, sum - &sum_over_phi, sum_over_phi];
    let attacks = |Queen { column, row }: &Queen| {
        let is_in_line = || row == y || distance(row, y) == x - column;
        column < x && is_in_line()
    };
    crossings.into_iter().flat_map(queens_near).filter(attacks).max()
}

/// Returns the queens within [`RADIUS`] of `column`.
fn queens_near(column: BigUint) -> impl Iterator<Item = Queen> {
    queens_from(column.max(RADIUS.into()) - RADIUS).take(2 * usize::from(RADIUS) + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_for_far_moves_agrees_with_the_library() {
        for start in [0, 1u64 << 40] {
            for (x, y) in (start..start + 40).flat_map(|x| (start..start + 70).map(move |y| (x, y)))
            {
                let (x, y) = (x.into(), y.into());
                assert_eq!(far_winning_move(&x, &y), winning_move(&x, &y), "from ({x}, {y})");
            }
        }
    }
}
