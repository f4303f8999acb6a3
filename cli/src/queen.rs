//! A queen on her square, and her side of the main diagonal.

use queens_theorems::golden::Golden;

/// As an index, the order is that of the deviations in `queens_theorems`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Upper = 0,
    /// The origin counts as one of these.
    Lower = 1,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Upper, Side::Lower];

    pub fn name(self) -> &'static str {
        if self == Side::Upper { "upper" } else { "lower" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Queen {
    pub column: u64,
    pub row: u64,
}

impl Queen {
    pub fn side(self) -> Side {
        if self.row > self.column { Side::Upper } else { Side::Lower }
    }

    pub fn deviation(self) -> Golden {
        Golden::deviation(self.column, self.row)
    }
}
