//! The chain of copies that regenerates the queen word (Section 7.4, Algorithm 6).
//!
//! Each copy writes the word from σ_30 on, four symbols to a byte, and reads it from the copy
//! below, which is about φ times less far along. A refill walks down and up the chain in a loop:
//! the copies hold all the state, so there is no recursion.

use crate::buffer::put;
use crate::columns::LAST_COLUMN;
use crate::generated::inner::{
    ENTRIES, NEXT, SEED_SYMBOL_BITS, SEED_SYMBOLS, START_BASE, SYMBOL_BITS, SYMBOLS,
};
use crate::generated::run::LONGEST;

/// How many bytes the top copy makes in one refill. Each copy below makes half as many.
const TOP_BUDGET: usize = 256;

/// How many copies there are.
const DEPTH: usize = depth_for(LAST_COLUMN);

/// How many copies suffice for the columns through `last`.
///
/// The chain's reader is the first of the fused copies. Each of those is behind the next, and the
/// last is at most two runs past the column: one is being read, and one is looked up. Only within
/// the seed does it read sooner than that.
///
/// A copy that has made P bytes has read at most P − 3 (equation 31), and less than P/φ < 5P/8
/// (Proposition 21). The copy below has made at most its buffer more. The last one is never asked
/// for more than its seed.
const fn depth_for(last: u64) -> usize {
    let (mut depth, mut made) = (0, (last + 2 * LONGEST) / 4);
    while made > SEED_BYTES as u64 {
        let read = if made < 16 { made - 3 } else { made - made / 8 * 3 };
        // A refill is made for a byte that is then read, and stops by its budget plus two.
        made = if read <= SEED_BYTES as u64 { read } else { read + budget(depth) as u64 + 1 };
        depth += 1;
    }
    depth
}

/// The whole bytes that each copy starts with.
const SEED_BYTES: usize = SEED_SYMBOL_BITS as usize / 8;

/// The budget of the copy at `level`, the top being 0.
const fn budget(level: usize) -> usize {
    if level < TOP_BUDGET.ilog2() as usize { TOP_BUDGET >> level } else { 1 }
}

/// Where its buffer starts. Each has room for its budget, and for four bytes written at its end.
const fn buffer_start(level: usize) -> usize {
    2 * (TOP_BUDGET - budget(level)) + 4 * level
}

type Buffers = [u8; buffer_start(DEPTH)];

/// One copy of the calculation.
#[derive(Clone, Copy)]
struct Link {
    /// The base of its class in the table.
    base: u16,
    /// Its ready bytes are `buffers[read..end]`.
    read: u16,
    end: u16,
    /// The low `carried` bits of `carry` are the symbols that do not fill a byte yet.
    carry: u8,
    carried: u8,
}

/// All copies but the fused ones.
#[derive(Clone)]
pub struct Chain {
    links: [Link; DEPTH],
    buffers: Buffers,
}

impl Chain {
    /// A chain that the first refill will seed. Zeros can be written where they will stay; seeds
    /// would be put together elsewhere and moved, which takes as much stack again.
    pub const UNSEEDED: Chain = Chain {
        links: [Link { base: 0, read: 0, end: 0, carry: 0, carried: 0 }; DEPTH],
        buffers: [0; buffer_start(DEPTH)],
    };

    /// The next byte of the queen word.
    #[inline]
    pub fn next_byte(&mut self) -> u8 {
        if self.links[0].read == self.links[0].end {
            self.refill();
        }
        self.links[0].read += 1;
        self.buffers.get(usize::from(self.links[0].read - 1)).copied().unwrap_or(0)
    }

    /// Fills the top buffer, which is empty. Inlined, it would make every run save its registers.
    #[cold]
    #[inline(never)]
    fn refill(&mut self) {
        if self.links[0].end == 0 {
            return self.seed();
        }
        let mut level = 0;
        while let Some([link, input, ..]) = self.links.get_mut(level..) {
            if link.read == link.end {
                link.read = buffer_start(level) as u16;
                link.end = link.read;
            }
            let goal = buffer_start(level) + budget(level);
            if link.run(input, &mut self.buffers, goal) != Some(true) {
                level += 1;
            } else if level > 0 {
                level -= 1;
            } else {
                return;
            }
        }
    }

    /// Gives every copy the symbols that it has written when it first pauses.
    fn seed(&mut self) {
        let (carry, carried) = (SEED_SYMBOLS as u8, SEED_SYMBOL_BITS as u8 % 8);
        let bytes = ((SEED_SYMBOLS >> carried) as u32).to_be_bytes();
        for (level, link) in self.links.iter_mut().enumerate() {
            let start = buffer_start(level);
            let (read, end) = (start as u16, (start + SEED_BYTES) as u16);
            *link = Link { base: START_BASE, read, end, carry, carried };
            put(&mut self.buffers, start, bytes);
        }
    }
}

impl Link {
    /// Makes bytes until its buffer reaches `goal`, or `input` has none. Tells if it reached it.
    ///
    /// The true word always finds an entry, so this is never `None`.
    #[inline]
    fn run(&mut self, input: &mut Link, buffers: &mut Buffers, goal: usize) -> Option<bool> {
        let (mut carry, mut carried) = (u32::from(self.carry), u32::from(self.carried));
        let (mut base, mut end) = (u32::from(self.base), usize::from(self.end));
        let mut read = usize::from(input.read);
        // The limits are within the buffers anyway; saying so lifts checks out of the loop.
        let (goal, ready) =
            (goal.min(buffers.len() - 4), usize::from(input.end).min(buffers.len()));
        while end < goal && read < ready {
            // The byte is added first, since each lookup waits for the base from the one before.
            let entry = *ENTRIES.get(usize::from(buffers[read])..)?.get(base as usize)?;
            carry = carry << SYMBOL_BITS.of(entry) | SYMBOLS.of(entry);
            carried += SYMBOL_BITS.of(entry);
            // All four bytes are written, and only the whole ones count: no branch is needed.
            put(buffers, end, carry.rotate_right(carried).to_be_bytes());
            (end, carried) = (end + carried as usize / 8, carried % 8);
            (base, read) = (NEXT.of(entry), read + 1);
        }
        (self.base, self.end, input.read) = (base as u16, end as u16, read as u16);
        (self.carry, self.carried) = (carry as u8, carried as u8);
        Some(end >= goal)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_more_copies_work_than_the_depth_allows_for() {
        let (mut chain, mut read) = (Chain::UNSEEDED, 0);
        for goal in [10, 100, 10_000, 1_000_000, 10_000_000] {
            while read < goal {
                chain.next_byte();
                read += 1;
            }
            let is_read = |(level, link): (usize, &Link)| link.read != buffer_start(level) as u16;
            let deepest = chain.links.iter().enumerate().rposition(is_read).unwrap();
            // So many bytes are read only once their reader is φ times further.
            let depth = depth_for(4 * read * 8 / 5);
            assert!((depth / 2..depth).contains(&(deepest + 1)), "{deepest} of {depth} at {read}");
        }
    }
}
