//! Rows encoded as bytes. The queens of nearby columns are close to one of two rows, called the
//! *bases*: one for the upper queens, and one for the lower queens. A one-byte *code* holds a
//! queen's offset from its base. The top bit of the code selects the base.

use crate::generated::code::{LOWER_BIAS, UPPER_BIAS};
use crate::golden::over_phi;

/// The amount by which a negative code increases when it is read as unsigned.
pub const UNSIGNED_GAIN: i64 = 256;

/// The values to add to a code to get its row: one for upper queens, and one for lower queens. Each
/// value is a base minus the bias of the codes of that side.
#[derive(Clone, Copy)]
pub struct Bases(pub [u64; 2]);

impl Bases {
    /// The bases in column 0.
    pub const ORIGIN: Bases = Bases::new(0, 0);

    /// A placeholder. The compiler initialises an all-zero engine in place. It builds any other
    /// engine elsewhere and moves it, which doubles the stack use.
    pub const BLANK: Bases = Bases([0; 2]);

    #[inline]
    pub const fn new(lower: u64, upper: u64) -> Bases {
        Bases([
            upper.wrapping_add_signed(-UPPER_BIAS),
            lower.wrapping_add_signed(-LOWER_BIAS - UNSIGNED_GAIN),
        ])
    }

    /// Returns the automaton's bases in column n: S(n) − n = ⌊(n + 1)/φ⌋, and S(n).
    #[inline]
    pub const fn of_column(column: u64) -> Bases {
        let lower = over_phi(column.wrapping_add(1));
        Bases::new(lower, lower.wrapping_add(column))
    }

    /// Returns the bases increased by these amounts. They may wrap past the last column, where no
    /// row is read.
    #[inline]
    pub const fn advanced(self, lower: u64, upper: u64) -> Bases {
        Bases([self.0[0].wrapping_add(upper), self.0[1].wrapping_add(lower)])
    }

    /// Decodes a row. On small processors, indexing is cheaper than a conditional.
    #[inline]
    pub const fn row(&self, code: u8) -> u64 {
        self.0[code as usize / 128].wrapping_add(code as u64)
    }

    /// Converts the bases for use with signed codes.
    #[inline]
    pub const fn signed(self) -> SignedBases {
        SignedBases { upper: self.0[0], lower: self.0[1].wrapping_add_signed(UNSIGNED_GAIN) }
    }
}

/// Bases for vector code, which cannot index an array but can select by sign.
#[derive(Clone, Copy)]
pub struct SignedBases {
    pub lower: u64,
    pub upper: u64,
}

impl SignedBases {
    /// Decodes a row.
    #[inline]
    pub const fn row(self, code: u8) -> u64 {
        let code = code as i8 as i64;
        (if code < 0 { self.lower } else { self.upper }).wrapping_add_signed(code)
    }
}

/// Returns the code of a queen that is `offset` rows above the base of its side.
#[inline]
pub const fn code(is_upper: bool, offset: i8) -> u8 {
    (offset as i64 + if is_upper { UPPER_BIAS } else { LOWER_BIAS }) as u8
}
