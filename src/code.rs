//! Rows as signed bytes. Nearby queens stand close to one of two rows, so a *code* can
//! hold an offset from one of two bases, and in its sign, which one.

use crate::generated::code::{LOWER_BIAS, UPPER_BIAS};
use crate::golden::over_phi;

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

    /// The automaton's bases in column n: S(n) − n = ⌊(n + 1)/φ⌋, and S(n).
    #[inline]
    pub const fn of_column(column: u64) -> Bases {
        let lower = over_phi(column.wrapping_add(1));
        Bases::new(lower, lower.wrapping_add(column))
    }

    /// The bases moved up. Past the last column they may wrap, but no row is read there.
    #[inline]
    pub const fn advanced(self, lower: u64, upper: u64) -> Bases {
        Bases { lower: self.lower.wrapping_add(lower), upper: self.upper.wrapping_add(upper) }
    }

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
