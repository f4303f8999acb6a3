//! Ranges of columns within the library's limit, and zero-based or one-based numbering.

use num_bigint::BigUint;
use queens_analysis::Queen;
use queens_analysis::golden::Golden;

/// The number of rows that are computed at a time. They stay in the L1 cache until they are used.
pub const PIECE: usize = 2048;

/// The number that the user gives to the first column and the first row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Zero = 0,
    One = 1,
}

impl Origin {
    pub fn one_if(one_based: bool) -> Origin {
        if one_based { Origin::One } else { Origin::Zero }
    }

    /// Converts a column or a row to the user's numbering. The greatest row then needs 65 bits.
    pub fn shown(self, index: u64) -> u128 {
        u128::from(index) + self as u128
    }

    /// Does the same for a number of any size.
    pub fn shown_big(self, index: &BigUint) -> BigUint {
        index + self as u8
    }

    /// Returns the deviation of `queen`, in the user's numbering.
    pub fn deviation(self, queen: &Queen) -> Golden {
        queen.deviation() + queen.side().one_based_shift() * self as u8
    }
}

/// Consecutive columns, counted from 0, none of them past [`queens::LAST_COLUMN`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Columns {
    pub first: u64,
    pub count: u64,
}

impl Columns {
    pub fn columns(self) -> std::ops::Range<u64> {
        self.first..self.first + self.count
    }

    /// Returns the last column. The range must not be empty.
    pub fn last(self) -> u64 {
        self.first + self.count - 1
    }

    /// Splits the range into parts of `len` columns. The last part may be shorter.
    pub fn parts(self, len: usize) -> impl Iterator<Item = Columns> + Clone {
        let end = self.columns().end;
        let part = move |first| Columns { first, count: (end - first).min(len as u64) };
        self.columns().step_by(len).map(part)
    }

    /// Calls `take` with a first column and its rows, at most [`PIECE`] rows at a time.
    pub fn for_each_piece(self, mut take: impl FnMut(u64, &[u64])) {
        let mut buffer = [0; PIECE];
        for Columns { first, count } in self.parts(PIECE) {
            let rows = &mut buffer[..count as usize];
            queens::fill(first, rows);
            take(first, rows);
        }
    }
}
