//! Rows as signed bytes. Nearby queens stand close to one of two rows, so a byte can hold an
//! offset from one of two bases, and in its sign, which one.

use crate::generated::code::{LOWER_BIAS, UPPER_BIAS};

/// The two bases, less the biases that give the codes their signs.
#[derive(Clone, Copy)]
pub struct Bases {
    pub lower: u64,
    pub upper: u64,
}

impl Bases {
    #[inline]
    pub const fn new(lower: u64, upper: u64) -> Bases {
        Bases {
            lower: lower.wrapping_add_signed(-LOWER_BIAS),
            upper: upper.wrapping_add_signed(-UPPER_BIAS),
        }
    }

    /// The bases moved up. Past the last column they may wrap, but no row is read there.
    #[inline]
    pub const fn advanced(self, lower: u64, upper: u64) -> Bases {
        Bases { lower: self.lower.wrapping_add(lower), upper: self.upper.wrapping_add(upper) }
    }

    /// The row that `code` stands for.
    #[inline]
    pub const fn row(self, code: u8) -> u64 {
        let base = if (code as i8) < 0 { self.lower } else { self.upper };
        base.wrapping_add_signed(code as i8 as i64)
    }
}
