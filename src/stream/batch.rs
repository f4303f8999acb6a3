//! The rows of several lookups, ready to be handed out one by one.

use super::ROOMY;
use super::entry::{Entry, SPAN};
use crate::code::Bases;
use crate::generated::table::{MOST_STEPS, SEED_ROWS};
use crate::put;

/// How many lookups make a batch.
pub const LOOKUPS: usize = if ROOMY { 16 } else { 8 };

/// Room for their rows. Indices are taken modulo this, which costs less than checking them.
const CAPACITY: usize = (LOOKUPS * MOST_STEPS).next_power_of_two();

/// Consecutive rows. Each is a code on one of the two bases of the lookup that placed it.
#[derive(Clone)]
pub struct Batch {
    /// For each lookup, its upper base and then its lower one.
    bases: [u64; 2 * LOOKUPS],
    /// For each row, the index of its base.
    picks: [u8; CAPACITY + SPAN],
    codes: [u8; CAPACITY + SPAN],
    pub len: usize,
}

impl Batch {
    /// The rows before the first pause. They are small enough to be their own codes.
    #[inline]
    pub fn seed() -> Batch {
        let (picks, mut codes) = ([0; CAPACITY + SPAN], [0; CAPACITY + SPAN]);
        put(&mut codes, 0, SEED_ROWS);
        Batch { bases: [0; 2 * LOOKUPS], picks, codes, len: SEED_ROWS.len() }
    }

    /// The row at `index`, which is below `len`.
    #[inline]
    pub fn row(&self, index: usize) -> u64 {
        let (pick, code) = (self.picks[index % CAPACITY], self.codes[index % CAPACITY]);
        self.bases[usize::from(pick) % (2 * LOOKUPS)].wrapping_add_signed((code as i8).into())
    }

    /// Makes this a batch of one row, or of none.
    #[inline]
    pub fn hold(&mut self, row: Option<u64>) {
        (self.bases[0], self.picks[0], self.codes[0]) = (row.unwrap_or(0), 0, 0);
        self.len = row.is_some().into();
    }

    /// Makes this the batch of `entries`, and returns `bases` as they leave them.
    ///
    /// Each entry writes a whole span and moves on by its true count, so no branch depends on it.
    #[inline]
    pub fn decode(&mut self, entries: impl Iterator<Item = Entry>, mut bases: Bases) -> Bases {
        let (mut len, mut upper_picks) = (0, [0; SPAN]);
        for (pair, entry) in self.bases.chunks_exact_mut(2).zip(entries) {
            let (at, codes) = (len % CAPACITY, *entry.codes());
            let picks: [u8; SPAN] = core::array::from_fn(|i| upper_picks[i] + (codes[i] >> 7));
            put(&mut self.picks, at, picks);
            put(&mut self.codes, at, codes);
            put(pair, 0, [bases.upper, bases.lower]);

            let (lower, upper) = entry.advances();
            (bases, len) = (bases.advanced(lower, upper), len + entry.count());
            upper_picks = upper_picks.map(|pick| pick + 2);
        }
        self.len = len;
        bases
    }
}
