//! The table: a state machine that reads the queen word and writes the same word further ahead.
//!
//! The machine reads one byte, which holds four symbols, at a time. For each byte it looks up an
//! [`Entry`]. The entry describes a *strip* of later columns: their rows and their symbols.
//! `docs/table.md` has a worked example, and the compiler's `layout` module defines the bits.

use crate::code::Bases;
use crate::generated::entry::{CODES_AT, LEN, LOWER_ADVANCE, NEXT, SYMBOLS_AT, UPPER_ADVANCE};
use crate::generated::{small, wide};
use crate::invariant::Expected;
use crate::target::{Small, Wide};

/// The table of one kind of target.
pub trait Table {
    /// The entry of the strip that starts in column 0. It needs no input.
    const FIRST: Entry;
    /// The entries of all classes, overlapped. An unused slot is 0.
    const ENTRIES: &[u64];
    /// The codes of the rows of the strips.
    const CODES: &[u8];
    /// The symbols of the strips: twelve in the low three bytes of each word, with the first symbol
    /// in the lowest bits.
    const SYMBOLS: &[u32];
    /// The number of words that the longest strip takes.
    const WORDS: usize;
    /// After reading k bytes, the table has written at least k times this many columns. The build
    /// checks this for every input.
    const RATE: u64;

    /// Returns the entry for `byte` of the class at `displacement`.
    #[inline(always)]
    fn lookup(displacement: usize, byte: u8) -> Option<Entry> {
        let entry = Self::ENTRIES.get(displacement + usize::from(byte)).copied();
        debug_assert!(entry.is_some_and(|bits| bits != 0), "the true word always finds an entry");
        entry.map(Entry)
    }

    /// Returns the codes of a strip.
    #[inline(always)]
    fn codes(entry: Entry) -> Option<&'static [u8]> {
        let start = CODES_AT.of(entry.0) as usize;
        Self::CODES.get(start..start + entry.len()).debug_expect("a strip's codes are in the pool")
    }

    /// Returns the symbols of a strip, padded with arbitrary symbols to [`WORDS`](Table::WORDS)
    /// words.
    #[inline(always)]
    fn symbols(entry: Entry) -> Option<&'static [u32]> {
        let start = SYMBOLS_AT.of(entry.0) as usize;
        let words = Self::SYMBOLS.get(start..start + Self::WORDS);
        words.debug_expect("a strip's symbols are in the pool")
    }
}

macro_rules! table {
    ($target:ty, $generated:ident) => {
        impl Table for $target {
            const FIRST: Entry = Entry($generated::FIRST);
            const ENTRIES: &[u64] = &$generated::ENTRIES;
            const CODES: &[u8] = &$generated::CODES;
            const SYMBOLS: &[u32] = &$generated::SYMBOLS;
            const WORDS: usize = $generated::WORDS;
            const RATE: u64 = $generated::RATE;
        }
    };
}
table!(Wide, wide);
table!(Small, small);

/// A strip of columns, and the class that reads the next byte.
#[derive(Clone, Copy)]
pub struct Entry(pub u64);

impl Entry {
    /// A strip of no columns.
    pub const EMPTY: Entry = Entry(0);

    /// Returns the number of columns in the strip.
    #[inline(always)]
    pub const fn len(self) -> usize {
        LEN.of(self.0) as usize
    }

    /// Returns the displacement of the next class.
    #[inline(always)]
    pub fn next(self) -> usize {
        NEXT.of(self.0) as usize
    }

    /// Returns the bases after the strip, given those before it.
    #[inline(always)]
    pub fn advance(self, bases: Bases) -> Bases {
        bases.advanced(LOWER_ADVANCE.of(self.0).into(), UPPER_ADVANCE.of(self.0).into())
    }
}
