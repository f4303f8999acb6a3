//! Rows as bytes. Nearby queens stand close to one of two rows, their *bases*: one for the upper
//! queens, and one for the lower. So a *code* of one byte can hold a queen's offset from her base,
//! and in its top bit, which base that is.
//!
//! Its twin in Lean is `lean/Queens/Model/Rows.lean`.

use crate::generated::code::{LOWER_BIAS, UPPER_BIAS};
use crate::golden::over_phi;

/// What a negative code gains when it is read without its sign.
const UNSIGNED_GAIN: i64 = 256;

/// What to add to a code to get its row: for upper queens, and for lower ones. Each is a base, less
/// what the codes of its side hold beyond the offset.
#[derive(Clone, Copy)]
pub struct Bases(pub [u64; 2]);

impl Bases {
    /// The bases in column 0.
    pub const ORIGIN: Bases = Bases::new(0, 0);

    /// What holds a place until it is set. An engine of nothing but zeros is written where it will
    /// stay; any other is put together elsewhere and moved, which takes as much stack again.
    pub const BLANK: Bases = Bases([0; 2]);

    #[inline]
    pub const fn new(lower: u64, upper: u64) -> Bases {
        Bases([
            upper.wrapping_add_signed(-UPPER_BIAS),
            lower.wrapping_add_signed(-LOWER_BIAS - UNSIGNED_GAIN),
        ])
    }

    /// The automaton's bases in column n: S(n) − n = ⌊(n + 1)/φ⌋, and S(n).
    #[inline]
    pub const fn of_column(column: u64) -> Bases {
        let lower = over_phi(column.wrapping_add(1));
        Bases::new(lower, lower.wrapping_add(column))
    }

    /// The bases moved up. Past the last column they may wrap, but no row is read there.
    #[inline]
    pub const fn advanced(self, lower: u64, upper: u64) -> Bases {
        Bases([self.0[0].wrapping_add(upper), self.0[1].wrapping_add(lower)])
    }

    /// The row that `code` stands for. On small processors an index is cheaper than a choice.
    #[inline]
    pub const fn row(&self, code: u8) -> u64 {
        self.0[code as usize / 128].wrapping_add(code as u64)
    }

    /// The same bases, for codes that are read with their sign.
    #[inline]
    pub const fn signed(self) -> SignedBases {
        SignedBases { upper: self.0[0], lower: self.0[1].wrapping_add_signed(UNSIGNED_GAIN) }
    }
}

/// Bases for vector registers, which cannot index, but can choose by a sign.
#[derive(Clone, Copy)]
pub struct SignedBases {
    pub lower: u64,
    pub upper: u64,
}

impl SignedBases {
    /// The row that `code` stands for.
    #[inline]
    pub const fn row(self, code: u8) -> u64 {
        let code = code as i8 as i64;
        (if code < 0 { self.lower } else { self.upper }).wrapping_add_signed(code)
    }
}

/// The code of a queen that is `offset` rows above the base of her side.
#[inline]
pub const fn code(is_upper: bool, offset: i8) -> u8 {
    (offset as i64 + if is_upper { UPPER_BIAS } else { LOWER_BIAS }) as u8
}
