//! One lookup in the overlapped table (Section 7.3 of the paper).

use crate::generated::table::{
    CODES, CODES_AT, ENTRIES, LOWER_ADVANCE, MOST_STEPS, NEXT, SYMBOL_BITS, SYMBOLS, UPPER_ADVANCE,
};

/// How many codes are read at once: more than an entry has, so that no loop depends on its count.
pub const SPAN: usize = MOST_STEPS.next_power_of_two();

/// What four symbols of the queen word do to a copy of the calculation.
#[derive(Clone, Copy)]
pub struct Entry(u64);

impl Entry {
    /// The entry of the class at `base` for the four symbols in `input`.
    ///
    /// The compiler has shown that the true word always finds one.
    #[inline]
    pub fn find(base: u32, input: u8) -> Option<Entry> {
        // The input is known early. Taking it first leaves only a load to wait for the base.
        ENTRIES.get(usize::from(input)..)?.get(base as usize).copied().map(Entry)
    }

    /// The base of the class that follows.
    #[inline]
    pub fn next(self) -> u32 {
        NEXT.of(self.0)
    }

    /// How many queens are placed: 3 to 12.
    #[inline]
    pub fn count(self) -> usize {
        SYMBOL_BITS.of(self.0) as usize / 2
    }

    /// Their symbols in base four, the newest least significant, and how many bits those take.
    #[inline]
    pub fn symbols(self) -> (u32, u32) {
        (SYMBOLS.of(self.0), SYMBOL_BITS.of(self.0))
    }

    /// Their rows, as codes on the bases m and n + U(n − 1); then bytes of no meaning.
    #[inline]
    pub fn codes(self) -> &'static [u8; SPAN] {
        let codes = CODES.get(CODES_AT.of(self.0) as usize..);
        codes.and_then(<[u8]>::first_chunk).unwrap_or(&[0; SPAN])
    }

    /// How far those two bases move.
    #[inline]
    pub fn advances(self) -> (i16, i16) {
        (LOWER_ADVANCE.of(self.0) as i16, UPPER_ADVANCE.of(self.0) as i16)
    }
}
