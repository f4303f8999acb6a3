//! A queen and its square.

use num_bigint::{BigInt, BigUint};

use crate::Side;
use crate::golden::Golden;

/// The queen of one column. Both numbers count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Queen<T = BigUint> {
    /// The column n.
    pub column: T,
    /// The row q_n.
    pub row: T,
}

impl<T: Ord + Clone + Into<BigInt>> Queen<T> {
    /// Returns the queen's side of the main diagonal.
    pub fn side(&self) -> Side {
        Side::of(&self.column, &self.row)
    }

    /// Returns the queen's height above the golden line of its side.
    pub fn deviation(&self) -> Golden {
        Golden::deviation(self.column.clone(), self.row.clone())
    }
}
