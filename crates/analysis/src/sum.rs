//! The exact sum of the rows of a stretch.
//!
//! Let L(n) = S(n) − n. The row of column n is L(n) + u·n + δ, where u is 1 for an upper queen and
//! 0 otherwise. Let g = L(n + 1) − L(n), which is 0 if n ends in the digit 1, and 1 otherwise. Then
//! the row is the sum of two parts:
//!
//! - L(n) + g·n, which is n·L(n + 1) − (n − 1)·L(n). Its sum depends only on the ends of the
//!   stretch.
//! - (u − g)·n + δ. The fold adds this up. The sum of u − g over any stretch is a small number, so
//!   a join multiplies no two large numbers.

use num_bigint::{BigInt, BigUint};
use queens::State;

use crate::fold::{Extent, Question, fold};
use crate::numeral::Numeral;
use crate::tree::side_and_offset;
use crate::{Side, Stretch};

/// Returns the sum of the rows in `stretch`.
///
/// ```
/// use queens_analysis::{Stretch, sum};
///
/// let stretch = Stretch::try_from(10u64.pow(18)..10u64.pow(18) + 100)?;
/// assert_eq!(sum(&stretch, |_| ()), 124_803_398_874_989_490_999u128.into());
/// # Ok::<(), queens_analysis::TooFar>(())
/// ```
pub fn sum(stretch: &Stretch, progress: impl FnMut(f64)) -> BigUint {
    let Some(rest) = fold(&Remainder, stretch, progress) else { return BigUint::ZERO };
    let first_part_before = |column: &BigUint| {
        let lower = Numeral::of(column.clone()).shifted - column;
        BigInt::from(lower) * (BigInt::from(column.clone()) - 1)
    };
    let first_part = first_part_before(&stretch.end) - first_part_before(&stretch.first);
    let total: BigInt = first_part + rest.moved(&stretch.first.clone().into());
    total.try_into().expect("no row is negative")
}

/// The second part of the rows.
struct Remainder;

#[derive(Clone)]
struct Sums {
    /// The sum of (u − g)·n + δ, with n counted from the first column.
    total: BigInt,
    /// The sum of u − g.
    excess: i32,
}

impl Sums {
    /// Returns the total if the first column is `first`.
    fn moved(&self, first: &BigInt) -> BigInt {
        first * self.excess + &self.total
    }
}

impl Question for Remainder {
    type Summary = Sums;
    /// The number of columns.
    type Move = BigInt;

    fn column(&self, state: State) -> Sums {
        let (side, offset) = side_and_offset(state);
        let excess = i32::from(side == Side::Upper) - i32::from(state.step(true).is_some());
        Sums { total: offset.into(), excess }
    }

    fn prepare(&self, extent: &Extent) -> BigInt {
        extent.columns.clone().into()
    }

    fn join(&self, left: &Sums, by: &BigInt, right: &Sums) -> Sums {
        Sums { total: right.moved(by) + &left.total, excess: left.excess + right.excess }
    }
}
