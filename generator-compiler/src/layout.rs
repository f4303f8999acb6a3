//! The one definition of each bit layout. The runtime gets these as generated constants.

use std::fmt;
use std::ops::RangeInclusive;

/// A run of bits in a packed word.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// The name of the generated constant.
    pub name: &'static str,
    /// The lowest bit.
    pub shift: u32,
    /// The number of bits.
    pub width: u32,
}

impl Field {
    const fn first(name: &'static str, width: u32) -> Field {
        Field { name, shift: 0, width }
    }

    const fn then(self, name: &'static str, width: u32) -> Field {
        Field { name, shift: self.shift + self.width, width }
    }

    /// `value` in this field's place.
    pub fn put(self, value: impl Into<i64>) -> Result<u64, DoesNotFit> {
        let value = within(self.name, value.into(), 0..=(1 << self.width) - 1)?;
        Ok((value as u64) << self.shift)
    }
}

/// In an entry of any overlapped table, the base of the next class. The next lookup waits for it,
/// and at the top one shift reaches it.
pub const NEXT: Field = Field { name: "NEXT", shift: 48, width: 16 };

/// An entry of the inner copies' table: the symbols that one copy writes for a byte.
pub mod entry {
    use super::Field;
    pub use super::NEXT;

    /// How many bits the new symbols take: twice their number.
    pub const SYMBOL_BITS: Field = Field::first("SYMBOL_BITS", 8);
    /// Those symbols in base four, the newest least significant.
    pub const SYMBOLS: Field = SYMBOL_BITS.then("SYMBOLS", 24);
    /// All the fields.
    pub const FIELDS: [Field; 3] = [SYMBOL_BITS, SYMBOLS, NEXT];

    const _: () = assert!(SYMBOLS.shift + SYMBOLS.width <= NEXT.shift);
}

/// An entry of the outermost copies' table: the run of rows that they make of a byte.
pub mod run {
    use super::{Field, NEXT};

    /// How many queens are placed.
    pub const LEN: Field = Field::first("LEN", 8);
    /// How far m moves.
    pub const LOWER_ADVANCE: Field = LEN.then("LOWER_ADVANCE", 8);
    /// Where the codes of the rows start.
    pub const CODES_AT: Field = LOWER_ADVANCE.then("CODES_AT", 16);
    /// How far n + U(n − 1) moves.
    pub const UPPER_ADVANCE: Field = CODES_AT.then("UPPER_ADVANCE", 8);
    /// All the fields.
    pub const FIELDS: [Field; 5] = [LEN, LOWER_ADVANCE, CODES_AT, UPPER_ADVANCE, NEXT];
    /// The most rows in a run.
    pub const LONGEST: i64 = u8::MAX as i64;

    const _: () = assert!(UPPER_ADVANCE.shift + UPPER_ADVANCE.width <= NEXT.shift);
}

/// A state of the automaton in 16 bits, as the edges that lead to it store it.
pub mod node {
    use super::Field;

    /// δ plus [`OFFSET_BIAS`].
    pub const OFFSET: Field = Field::first("OFFSET", 3);
    /// Whether the queen is upper.
    pub const UPPER: Field = OFFSET.then("UPPER", 1);
    /// Whether the last digit was 1.
    pub const ENDS_IN_ONE: Field = UPPER.then("ENDS_IN_ONE", 1);
    /// The index of the state.
    pub const STATE: Field = ENDS_IN_ONE.then("STATE", 11);
    /// All the fields.
    pub const FIELDS: [Field; 4] = [OFFSET, UPPER, ENDS_IN_ONE, STATE];
    /// Added to δ, it leaves no negative number.
    pub const OFFSET_BIAS: i64 = 3;

    const _: () = assert!(STATE.shift + STATE.width == u16::BITS);
}

/// A row as one signed byte: an offset from one of two bases, and in its sign, which one.
pub mod code {
    use super::{DoesNotFit, within};

    /// Added to an upper queen's offset, it leaves the code at or above zero.
    pub const UPPER_BIAS: i64 = 1;
    /// Added to a lower queen's offset, it leaves the code below zero.
    pub const LOWER_BIAS: i64 = -124;

    /// The code of a queen that is `offset` rows above the base of her side.
    pub fn of(upper: bool, offset: i64) -> Result<u8, DoesNotFit> {
        let (bias, range) = if upper { (UPPER_BIAS, 0..=127) } else { (LOWER_BIAS, -128..=-1) };
        Ok(within("a row's code", offset + bias, range)? as u8)
    }
}

/// A value outside the range that the layout has for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DoesNotFit {
    what: &'static str,
    value: i64,
    range: RangeInclusive<i64>,
}

/// `value`, if it lies in `range`.
pub(crate) fn within(
    what: &'static str,
    value: i64,
    range: RangeInclusive<i64>,
) -> Result<i64, DoesNotFit> {
    if range.contains(&value) { Ok(value) } else { Err(DoesNotFit { what, value, range }) }
}

impl fmt::Display for DoesNotFit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is {}, outside {:?}", self.what, self.value, self.range)
    }
}

impl std::error::Error for DoesNotFit {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_takes_just_the_values_of_its_width() {
        let field = Field::first("A", 2).then("B", 3).then("C", 4);
        assert_eq!([field.put(0), field.put(15)], [Ok(0), Ok(15 << 5)]);
        assert_eq!(field.put(16).unwrap_err().to_string(), "C is 16, outside 0..=15");
        assert_eq!(field.put(-1).unwrap_err().to_string(), "C is -1, outside 0..=15");
    }

    #[test]
    fn a_code_keeps_the_sign_of_its_side() {
        let codes = |upper, offsets: [i64; 4]| offsets.map(|it| code::of(upper, it).ok());
        assert_eq!(codes(true, [-2, -1, 126, 127]), [None, Some(0), Some(127), None]);
        assert_eq!(codes(false, [-5, -4, 123, 124]), [None, Some(128), Some(255), None]);
    }
}
