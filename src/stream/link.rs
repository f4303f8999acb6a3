//! One link of the chain. A link runs the table and writes symbols to a buffer.

use super::table::{Entry, Table};
use crate::invariant::{Expected, window_mut};

/// The position of a link in the table, and in the buffers that all links share.
#[derive(Clone, Copy)]
pub struct Link {
    /// The displacement of the class that reads the next input byte.
    pub displacement: u16,
    /// The index of the next byte to deliver.
    pub read: u16,
    /// The index of the bit after the last symbol. The whole bytes before that bit are ready.
    pub end_bit: u16,
}

impl Link {
    /// A link that has not started.
    pub const ZERO: Link = Link { displacement: 0, read: 0, end_bit: 0 };

    /// Creates a link, and writes the first strip to its buffer, which begins at `start`.
    #[inline(always)]
    pub fn new<T: Table>(start: usize, buffers: &mut [u8]) -> Option<Link> {
        let end_bit = append::<T>(T::FIRST, 8 * start, buffers)?;
        Some(Link {
            displacement: T::FIRST.next() as u16,
            read: start as u16,
            end_bit: end_bit as u16,
        })
    }

    /// Returns the index after the last whole byte.
    #[inline(always)]
    pub fn end(&self) -> usize {
        usize::from(self.end_bit / 8)
    }

    /// Returns whether all whole bytes have been taken.
    #[inline(always)]
    pub fn is_drained(&self) -> bool {
        usize::from(self.read) == self.end()
    }

    /// Takes the next byte, which must be ready.
    #[inline(always)]
    pub fn take(&mut self, buffers: &[u8]) -> Option<u8> {
        debug_assert!(usize::from(self.read) < self.end(), "a byte is ready when it is taken");
        let byte = *buffers.get(usize::from(self.read)).debug_expect(IN_BUFFERS)?;
        self.read += 1;
        Some(byte)
    }

    /// Moves the symbols of the incomplete byte to `start`, and continues from there. The link must
    /// be drained.
    #[inline(always)]
    pub fn rewind(&mut self, start: usize, buffers: &mut [u8]) -> Option<()> {
        let unfinished = *buffers.get(self.end()).debug_expect(IN_BUFFERS)?;
        *buffers.get_mut(start).debug_expect(IN_BUFFERS)? = unfinished;
        self.read = start as u16;
        self.end_bit = 8 * self.read + self.end_bit % 8;
        Some(())
    }

    /// Converts bytes of `input` into symbols, until the link reaches the index `goal` or `input`
    /// is drained.
    #[inline(always)]
    pub fn extend<T: Table>(
        &mut self,
        input: &mut Link,
        goal: usize,
        buffers: &mut [u8],
    ) -> Option<()> {
        let mut displacement = usize::from(self.displacement);
        let mut end_bit = usize::from(self.end_bit);
        let mut read = usize::from(input.read);
        // Both limits are always within the buffers. Clamping them removes two bounds checks from
        // the loop.
        debug_assert!(
            goal + 3 * T::WORDS <= buffers.len() && input.end() <= buffers.len(),
            "{IN_BUFFERS}"
        );
        let goal_bit = 8 * goal.min(buffers.len() - 3 * T::WORDS);
        let ready = input.end().min(buffers.len());
        while end_bit < goal_bit && read < ready {
            let entry = T::lookup(displacement, buffers[read])?;
            end_bit = append::<T>(entry, end_bit, buffers)?;
            displacement = entry.next();
            read += 1;
        }
        self.displacement = displacement as u16;
        self.end_bit = end_bit as u16;
        input.read = read as u16;
        Some(())
    }
}

/// Writes the symbols of `entry`, starting at `end_bit`, and returns the index of the bit after
/// them.
///
/// This always writes as many words as the longest strip has, and then counts only the strip's own
/// symbols. That avoids an unpredictable branch on the length.
#[inline(always)]
fn append<T: Table>(entry: Entry, end_bit: usize, buffers: &mut [u8]) -> Option<usize> {
    let mut at = end_bit / 8;
    let used_bits = end_bit % 8;
    let last_byte = *buffers.get(at).debug_expect(IN_BUFFERS)?;
    let (first, others) = T::symbols(entry)?.split_first()?;
    let mut bits = u32::from(last_byte) & ((1 << used_bits) - 1) | first << used_bits;
    *window_mut(buffers, at, IN_BUFFERS)? = bits.to_le_bytes();
    for word in others {
        // A word fills three bytes. The bits that it shifted into the fourth byte precede the next
        // word.
        at += 3;
        bits = bits >> 24 | word << used_bits;
        *window_mut(buffers, at, IN_BUFFERS)? = bits.to_le_bytes();
    }
    Some(end_bit + 2 * entry.len())
}

const IN_BUFFERS: &str = "a link stays within the buffers";
