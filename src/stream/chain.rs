//! The chain of copies that regenerates the queen word (Section 7.4, Algorithm 6).
//!
//! Each copy writes the word from σ_30 on, four symbols to a byte, and reads it from the copy
//! below, which is about φ times less far along. A refill walks down and up the chain in a loop:
//! the copies hold all the state, so there is no recursion.

use super::entry::Entry;
use super::outermost::CAPACITY;
use crate::buffer::put;
use crate::columns::LAST_COLUMN;
use crate::generated::table::{SEED_SYMBOL_BITS, SEED_SYMBOLS, START_BASE};
use crate::target::WIDE;

/// How many bytes the top copy makes in one refill. Each copy below makes half as many.
const TOP_BUDGET: usize = if WIDE { 1024 } else { 256 };

/// How many copies there are.
const DEPTH: usize = depth_for(LAST_COLUMN);

/// How many copies suffice for the columns through `last`.
///
/// A copy that has made P bytes has read at most P − 3 (equation 31), and less than P/φ < 5P/8
/// (Proposition 21). The copy below has made at most its buffer more. The last one is never asked
/// for more than its seed.
const fn depth_for(last: u64) -> usize {
    // The outermost copy is at most a run, of four rows to a byte, ahead of its column.
    let (mut depth, mut made) = (0, last / 4 + CAPACITY as u64 / 4);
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

/// All copies but the outermost.
#[derive(Clone)]
pub struct Chain {
    links: [Link; DEPTH],
    buffers: Buffers,
}

impl Chain {
    #[inline]
    pub fn new() -> Chain {
        let (carry, carried) = (SEED_SYMBOLS as u8, SEED_SYMBOL_BITS as u8 % 8);
        let seed = (SEED_SYMBOLS >> carried) as u32;
        let link = Link { base: START_BASE, read: 0, end: 0, carry, carried };
        let mut chain = Chain { links: [link; DEPTH], buffers: [0; buffer_start(DEPTH)] };
        for (level, link) in chain.links.iter_mut().enumerate() {
            let start = buffer_start(level);
            (link.read, link.end) = (start as u16, (start + SEED_BYTES) as u16);
            put(&mut chain.buffers, start, seed.to_be_bytes());
        }
        chain
    }

    /// The next bytes of the queen word: `most` of them, or fewer where a buffer ends.
    #[inline]
    pub fn next_bytes(&mut self, most: usize) -> &[u8] {
        if self.links[0].read == self.links[0].end {
            self.refill();
        }
        let Link { read, end, .. } = self.links[0];
        self.links[0].read = end.min(read + most as u16);
        self.buffers.get(read.into()..self.links[0].read.into()).unwrap_or_default()
    }

    /// Fills the top buffer, which is empty.
    #[inline(never)]
    fn refill(&mut self) {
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
}

impl Link {
    /// Makes bytes until its buffer reaches `goal`, or `input` has none. Tells if it reached it.
    ///
    /// The true word always finds an entry, so this is never `None`.
    #[inline]
    fn run(&mut self, input: &mut Link, buffers: &mut Buffers, goal: usize) -> Option<bool> {
        let mut carry = Carry { symbols: self.carry.into(), bits: self.carried.into() };
        let (mut base, mut end) = (u32::from(self.base), usize::from(self.end));
        let mut read = usize::from(input.read);
        // The limits are within the buffers anyway; saying so lifts checks out of the loops.
        let (goal, ready) =
            (goal.min(buffers.len() - 4), usize::from(input.end).min(buffers.len()));
        // Two lookups share a store, as long as the first cannot reach the goal.
        while WIDE && end + 4 <= goal && read + 1 < ready {
            let first = Entry::find(base, buffers[read])?;
            let second = Entry::find(first.next(), buffers[read + 1])?;
            carry = carry.then(first).then(second);
            put(buffers, end, carry.symbols.rotate_right(carry.bits).to_be_bytes());
            (base, read, end) = (second.next(), read + 2, end + carry.take_bytes());
        }
        while end < goal && read < ready {
            let entry = Entry::find(base, buffers[read])?;
            carry = carry.then(entry);
            put(buffers, end, (carry.symbols as u32).rotate_right(carry.bits).to_be_bytes());
            (base, read, end) = (entry.next(), read + 1, end + carry.take_bytes());
        }
        (self.base, self.end, input.read) = (base as u16, end as u16, read as u16);
        (self.carry, self.carried) = (carry.symbols as u8, carry.bits as u8);
        Some(end >= goal)
    }
}

/// The low `bits` of `symbols` are those that have yet to be counted as bytes.
#[derive(Clone, Copy)]
struct Carry {
    symbols: usize,
    bits: u32,
}

impl Carry {
    #[inline]
    fn then(self, entry: Entry) -> Carry {
        let (symbols, bits) = entry.symbols();
        Carry { symbols: self.symbols << bits | symbols as usize, bits: self.bits + bits }
    }

    /// Drops the whole bytes, and returns how many they were.
    #[inline]
    fn take_bytes(&mut self) -> usize {
        let bytes = self.bits / 8;
        self.bits %= 8;
        bytes as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_more_copies_work_than_the_depth_allows_for() {
        let (mut chain, mut read) = (Chain::new(), 0);
        for goal in [10, 100, 10_000, 1_000_000, 10_000_000] {
            while read < goal {
                read += chain.next_bytes(1).len() as u64;
            }
            let is_read = |(level, link): (usize, &Link)| link.read != buffer_start(level) as u16;
            let deepest = chain.links.iter().enumerate().rposition(is_read).unwrap();
            // So many bytes are read only once the outermost copy is φ times further.
            let depth = depth_for(4 * read * 8 / 5);
            assert!((depth / 2..depth).contains(&(deepest + 1)), "{deepest} of {depth} at {read}");
        }
    }
}
