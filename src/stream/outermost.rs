//! The reader at the top of the chain. It runs the same table as the links, but it takes the rows
//! of each strip instead of the symbols.

use super::chain::Chain;
use super::table::{Entry, Table};
use crate::code::Bases;

/// The outermost reader of the table `T`, and the chain that it reads.
#[derive(Clone)]
pub struct Outermost<T, const DEPTH: usize, const BYTES: usize> {
    /// The entry of the strip that was returned last.
    pub current: Entry,
    /// The entry of the next strip. It is looked up one strip early, to hide the latency of the
    /// lookup.
    pub upcoming: Entry,
    pub chain: Chain<T, DEPTH, BYTES>,
}

/// The type of an [`Outermost`] that reaches the last column, or that has a given number of links.
/// This is a macro because Rust cannot compute the length of an array from a generic parameter.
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
pub(crate) use outermost;

impl<T: Table, const DEPTH: usize, const BYTES: usize> Outermost<T, DEPTH, BYTES> {
    #[inline(always)]
    pub const fn new() -> Self {
        Outermost { current: Entry::EMPTY, upcoming: T::FIRST, chain: Chain::UNSTARTED }
    }

    /// Returns the codes of the next strip, and advances `bases` to that strip. The result is
    /// `None` only if an invariant is broken.
    #[inline]
    pub fn next_strip(&mut self, bases: &mut Bases) -> Option<&'static [u8]> {
        let byte = self.chain.next_byte(0)?;
        *bases = self.current.advance(*bases);
        self.current = self.upcoming;
        self.upcoming = T::lookup(self.current.next(), byte)?;
        T::codes(self.current)
    }
}
