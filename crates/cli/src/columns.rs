//! Columns that the library can walk, and how the user counts them.

use num_bigint::BigUint;
use queens_analysis::Queen;
use queens_analysis::golden::Golden;

/// How many rows are made at a time. They stay in the first cache until they are used.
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

    /// A column or a row as the user counts it. The greatest row needs 65 bits then.
    pub fn shown(self, index: u64) -> u128 {
        u128::from(index) + self as u128
    }

    /// The same at any size.
    pub fn shown_big(self, index: &BigUint) -> BigUint {
        index + self as u8
    }

    /// The deviation of `queen`, from her column and row as the user counts them.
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

    /// The last column of a stretch that is not empty.
    pub fn last(self) -> u64 {
        self.first + self.count - 1
    }

    /// Its parts of `len` columns, the last perhaps shorter.
    pub fn parts(self, len: usize) -> impl Iterator<Item = Columns> + Clone {
        let end = self.columns().end;
        let part = move |first| Columns { first, count: (end - first).min(len as u64) };
        self.columns().step_by(len).map(part)
    }

    /// Passes its rows to `take`, at most [`PIECE`] at a time, each time with their first column.
    pub fn for_each_piece(self, mut take: impl FnMut(u64, &[u64])) {
        let mut buffer = [0; PIECE];
        for Columns { first, count } in self.parts(PIECE) {
            let rows = &mut buffer[..count as usize];
            queens::fill(first, rows);
            take(first, rows);
        }
    }
}
