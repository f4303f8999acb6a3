//! The code that `build.rs` generates: the tables, and the bit layouts that the compiler's `layout`
//! module defines.

/// A bit field in a packed word.
#[derive(Clone, Copy)]
pub struct Field {
    shift: u32,
    width: u32,
}

impl Field {
    /// Extracts this field from `word`.
    #[inline]
    pub const fn of(self, word: u64) -> u32 {
        (word >> self.shift) as u32 & ((1 << self.width) - 1)
    }
}

// The modules `entry`, `small` and `wide`.
include!(concat!(env!("OUT_DIR"), "/table.rs"));

pub mod code {
    include!(concat!(env!("OUT_DIR"), "/code.rs"));
}

pub mod automaton {
    use super::Field;
    include!(concat!(env!("OUT_DIR"), "/automaton.rs"));
}

pub mod blocks {
    /// One cache line.
    #[repr(align(64))]
    pub struct CacheLine(pub [u8; 64]);

    include!(concat!(env!("OUT_DIR"), "/blocks.rs"));
}
