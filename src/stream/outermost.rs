//! The reader at the top of the chain. It runs the same table as the links do, but takes the rows
//! of each strip where they take the symbols.
//!
//! Its twin in Lean is `lean/Queens/Model/Rows.lean`.

use super::chain::Chain;
use super::table::{Entry, Table};
use crate::code::Bases;

/// The outermost reader of the table `T`, and the chain that it reads.
#[derive(Clone)]
pub struct Outermost<T, const DEPTH: usize, const BYTES: usize> {
    /// The entry of the strip that was handed out last.
    pub current: Entry,
    /// That of the next. It is looked up a strip early, so that no one waits for it.
    pub upcoming: Entry,
    pub chain: Chain<T, DEPTH, BYTES>,
}

/// The type of an [`Outermost`] that reaches the last column, or that has so many links. Rust
/// cannot yet compute the length of an array from a generic parameter.
macro_rules! outermost {
    ($table:ty) => {
        outermost!($table, $crate::stream::sizes::depth_for::<$table>($crate::LAST_COLUMN))
    };
    ($table:ty, $depth:expr) => {
        $crate::stream::outermost::Outermost<
            $table,
            { $depth },
            { $crate::stream::sizes::buffer_start::<$table>($depth) },
        >
    };
}
pub(super) use outermost;

impl<T: Table, const DEPTH: usize, const BYTES: usize> Outermost<T, DEPTH, BYTES> {
    #[inline(always)]
    pub fn new() -> Self {
        Outermost { current: Entry::EMPTY, upcoming: T::FIRST, chain: Chain::UNSTARTED }
    }

    /// The codes of the next strip, to which it moves `bases`. Only a broken invariant leaves none.
    #[inline]
    pub fn next_strip(&mut self, bases: &mut Bases) -> Option<&'static [u8]> {
        let byte = self.chain.next_byte(0)?;
        *bases = self.current.advance(*bases);
        self.current = self.upcoming;
        self.upcoming = T::lookup(self.current.next(), byte)?;
        T::codes(self.current)
    }
}
