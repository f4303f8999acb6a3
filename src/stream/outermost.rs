//! The outermost copy of the calculation, which makes rows where the others make symbols.

use super::chain::Chain;
use super::entry::{Entry, SPAN};
use crate::buffer::put;
use crate::code::{Bases, code, widen};
use crate::cursor::Run;
use crate::generated::table::{MOST_STEPS, SEED_ROWS, START_BASE, START_LOWER, START_UPPER};
use crate::target::WIDE;

/// How many lookups make a run.
const LOOKUPS: usize = if WIDE { 20 } else { 8 };

/// Room for their codes.
pub const CAPACITY: usize = (LOOKUPS * MOST_STEPS + SPAN).next_power_of_two();

/// How far the lower base of a run lies above m, so that its codes stay negative to the end.
const HEADROOM: i16 = 1 << 14;

#[derive(Clone)]
pub struct Outermost {
    /// The base of its class in the table; `None` before the seed.
    base: Option<u32>,
    /// m and n + U(n − 1).
    bases: Bases,
    chain: Chain,
}

impl Outermost {
    #[inline]
    pub fn new() -> Outermost {
        Outermost { base: None, bases: Bases::new(START_LOWER, START_UPPER), chain: Chain::new() }
    }

    /// First the rows before the first pause, and then those of a few lookups at a time.
    #[inline]
    pub fn next_run(&mut self, codes: &mut [i16; CAPACITY]) -> Run {
        let Some(base) = &mut self.base else {
            self.base = Some(START_BASE.into());
            for (place, &row) in codes.iter_mut().zip(&SEED_ROWS) {
                *place = code(true, row.into());
            }
            return Run { bases: Bases::new(0, 0), len: SEED_ROWS.len() };
        };
        let mut class = *base;
        let inputs = self.chain.next_bytes(LOOKUPS).iter();
        let entries =
            inputs.map_while(|&input| Entry::find(class, input).inspect(|it| class = it.next()));
        let run = decode(entries, &mut self.bases, codes);
        *base = class;
        run
    }
}

/// Writes the codes of `entries` as one run, and moves `bases` past them.
///
/// Each entry writes a whole span and moves on by its true count, so no branch depends on it.
#[inline]
pub fn decode(
    entries: impl Iterator<Item = Entry>,
    bases: &mut Bases,
    codes: &mut [i16; CAPACITY],
) -> Run {
    let run_bases = bases.advanced(HEADROOM as u64, 0);
    // What each upper code gains, and what a lower one gains more.
    let (mut len, mut upper, mut to_lower) = (0, 0, -HEADROOM);
    for entry in entries {
        let own = entry.codes();
        let rebase = |code: i16| code + upper + (code >> 15 & to_lower);
        put(codes, len, core::array::from_fn::<_, SPAN, _>(|index| rebase(widen(own[index]))));
        let (lower_advance, upper_advance) = entry.advances();
        (upper, to_lower) = (upper + upper_advance, to_lower + lower_advance - upper_advance);
        len += entry.count();
    }
    *bases = run_bases.advanced((upper + to_lower) as u64, upper as u64);
    Run { bases: run_bases, len }
}
