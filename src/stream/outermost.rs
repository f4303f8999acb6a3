//! The outermost copies of the calculation, fused into one table that makes a run of each byte.

use super::chain::Chain;
use crate::code::Bases;
use crate::cursor::Run;
use crate::generated::run::{CODES_AT, LEN, LOWER_ADVANCE, NEXT, UPPER_ADVANCE};
use crate::generated::{small, wide};

/// The copies of a wide target or of a small one, and the chain that they read.
#[derive(Clone)]
pub struct Outermost<const WIDE: bool> {
    /// The entry of the next run. It is looked up a run early, so that no one waits for it.
    entry: u64,
    /// m and n + U(n − 1) before that run.
    bases: Bases,
    chain: Chain,
}

impl<const WIDE: bool> Outermost<WIDE> {
    const FIRST: u64 = if WIDE { wide::FIRST } else { small::FIRST };
    const RUNS: &[u64] = if WIDE { &wide::RUNS } else { &small::RUNS };
    const CODES: &[u8] = if WIDE { &wide::CODES } else { &small::CODES };

    #[inline(always)]
    pub fn new() -> Self {
        Outermost { entry: Self::FIRST, bases: Bases::new(0, 0), chain: Chain::UNSEEDED }
    }

    #[inline]
    pub fn next_run(&mut self) -> Run {
        let entry = self.entry;
        let slot = NEXT.of(entry) as usize + usize::from(self.chain.next_byte());
        // The true word always finds an entry.
        self.entry = Self::RUNS.get(slot).copied().unwrap_or(0);
        Self::run(entry, &mut self.bases)
    }

    /// The run of `entry`. It starts at `bases`, which it moves to its end.
    #[inline]
    pub fn run(entry: u64, bases: &mut Bases) -> Run {
        let (start, len) = (CODES_AT.of(entry) as usize, LEN.of(entry) as usize);
        let run = Run { bases: *bases, codes: Self::CODES.get(start..start + len).unwrap_or(&[]) };
        *bases = bases.advanced(LOWER_ADVANCE.of(entry).into(), UPPER_ADVANCE.of(entry).into());
        run
    }
}
