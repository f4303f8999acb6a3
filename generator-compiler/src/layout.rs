//! The only definition of each bit layout. The runtime receives these as generated constants.

use std::fmt;
use std::ops::RangeInclusive;

/// A bit field in a packed word.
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

    /// Returns `value` shifted to this field's position.
    pub fn put(self, value: impl Into<i64>) -> Result<u64, DoesNotFit> {
        let value = within(self.name, value.into(), 0..=(1 << self.width) - 1)?;
        Ok((value as u64) << self.shift)
    }

    /// Extracts this field from `word`.
    pub fn of(self, word: u64) -> usize {
        ((word >> self.shift) % (1 << self.width)) as usize
    }
}

/// An entry of a table. It describes the *strip* of columns that the copies produce for one byte of
/// input.
///
/// No field crosses bit 32, because a 32-bit processor reads an entry in two halves.
pub mod entry {
    use super::Field;

    /// The number of columns in the strip.
    pub const LEN: Field = Field::first("LEN", 6);
    /// The increase of the lower base, which is m, the least unused row.
    pub const LOWER_ADVANCE: Field = LEN.then("LOWER_ADVANCE", 6);
    /// The increase of the upper base, which is the column plus the number of upper queens before
    /// it.
    pub const UPPER_ADVANCE: Field = LOWER_ADVANCE.then("UPPER_ADVANCE", 7);
    /// The index of the strip's [words of symbols](super::symbols) in their pool.
    pub const SYMBOLS_AT: Field = UPPER_ADVANCE.then("SYMBOLS_AT", 13);
    /// The index of the strip's [codes](super::code) in their pool.
    pub const CODES_AT: Field = SYMBOLS_AT.then("CODES_AT", 16);
    /// The displacement of the next class. The next lookup depends on it, so it is at the top,
    /// where one shift extracts it.
    pub const NEXT: Field = CODES_AT.then("NEXT", 16);
    /// All the fields.
    pub const FIELDS: [Field; 6] = [LEN, LOWER_ADVANCE, UPPER_ADVANCE, SYMBOLS_AT, CODES_AT, NEXT];

    const _: () = assert!(CODES_AT.shift == 32 && NEXT.shift + NEXT.width == u64::BITS);
}

/// Symbols packed in a byte or a word: two bits each, the oldest lowest.
pub mod symbols {
    use crate::word::Symbol;

    /// The number of symbols in a byte.
    pub const PER_BYTE: usize = 4;
    /// The number of symbols in a `u32` of the pool. The top byte is zero, so the symbols can be
    /// shifted past those that are already in a byte.
    pub const PER_WORD: usize = 12;

    /// Packs at most [`PER_WORD`] symbols.
    pub fn pack(symbols: impl DoubleEndedIterator<Item = Symbol>) -> u32 {
        symbols.rfold(0, |later, symbol| 4 * later + u32::from(symbol.digit()))
    }
}

/// A state of the automaton in 16 bits, as it is stored in the edges that lead to it.
pub mod node {
    use super::Field;

    /// δ plus [`OFFSET_BIAS`].
    pub const OFFSET: Field = Field::first("OFFSET", 3);
    /// The index of the state. At this position it is already the index of the state's eight
    /// strides, so one mask extracts that.
    pub const STATE: Field = OFFSET.then("STATE", 11);
    /// Whether the queen is upper.
    pub const UPPER: Field = STATE.then("UPPER", 1);
    /// Whether the last digit was 1.
    pub const ENDS_IN_ONE: Field = UPPER.then("ENDS_IN_ONE", 1);
    /// All the fields.
    pub const FIELDS: [Field; 4] = [OFFSET, STATE, UPPER, ENDS_IN_ONE];
    /// The bias that makes δ non-negative.
    pub const OFFSET_BIAS: i64 = 3;

    const _: () = assert!(STATE.shift == 3 && ENDS_IN_ONE.shift + 1 == u16::BITS);
}

/// A row as one signed byte. It is an offset from one of two bases, and its sign selects the base.
pub mod code {
    use super::{DoesNotFit, within};

    /// The bias that makes the code of an upper queen non-negative.
    pub const UPPER_BIAS: i64 = 1;
    /// The bias that makes the code of a lower queen negative.
    pub const LOWER_BIAS: i64 = -124;

    /// Returns the code of a queen that is `offset` rows above the base of its side.
    pub fn of(upper: bool, offset: i64) -> Result<u8, DoesNotFit> {
        let (bias, range) = if upper { (UPPER_BIAS, 0..=127) } else { (LOWER_BIAS, -128..=-1) };
        Ok(within("a row's code", offset + bias, range)? as u8)
    }

    /// The inverse of [`of`]. Returns whether the queen is upper, and its offset.
    pub fn read(code: u8) -> (bool, i64) {
        let code = i64::from(code as i8);
        let upper = code >= 0;
        (upper, code - if upper { UPPER_BIAS } else { LOWER_BIAS })
    }
}

/// The error for a value outside the range that the layout allows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DoesNotFit {
    what: &'static str,
    value: i64,
    range: RangeInclusive<i64>,
}

/// Returns `value` if it is in `range`.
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

/// The error for a part of a packed table that differs from what was checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Misread {
    part: &'static str,
    owner: String,
}

impl Misread {
    pub(crate) fn new(part: &'static str, owner: impl Into<String>) -> Misread {
        Misread { part, owner: owner.into() }
    }
}

impl fmt::Display for Misread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {} does not read back", self.part, self.owner)
    }
}

impl std::error::Error for Misread {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_takes_just_the_values_of_its_width() {
        let field = Field::first("A", 2).then("B", 3).then("C", 4);
        assert_eq!([field.put(0), field.put(15)], [Ok(0), Ok(15 << 5)]);
        assert_eq!(field.put(16).unwrap_err().to_string(), "C is 16, outside 0..=15");
        assert_eq!(field.put(-1).unwrap_err().to_string(), "C is -1, outside 0..=15");
        assert_eq!([field.of(0b11 << 9 | 0b1001 << 5 | 0b11111), field.of(0)], [0b1001, 0]);
    }

    #[test]
    fn a_code_keeps_the_sign_of_its_side() {
        let codes = |upper, offsets: [i64; 4]| offsets.map(|offset| code::of(upper, offset).ok());
        assert_eq!(codes(true, [-2, -1, 126, 127]), [None, Some(0), Some(127), None]);
        assert_eq!(codes(false, [-5, -4, 123, 124]), [None, Some(128), Some(255), None]);
        let read = [0, 127, 128, 255].map(code::read);
        assert_eq!(read, [(true, -1), (true, 126), (false, -4), (false, 123)]);
    }
}
