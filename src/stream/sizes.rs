//! The sizes of the chain: the budget and the buffer of each link, and the number of links.
//!
//! The top link is at level 0.

use super::table::Table;

/// The number of bytes that the top link produces in one refill.
const TOP_BUDGET: usize = 192;

/// Returns the number of bytes that the link at `level` produces in one refill. Each link has less
/// work than the link above it, so its budget is half as large, but at least 1.
#[inline(always)]
pub const fn budget(level: usize) -> usize {
    if level < TOP_BUDGET.ilog2() as usize { TOP_BUDGET >> level } else { 1 }
}

/// Returns the index at which the buffer of the link at `level` starts.
///
/// A link writes while it is below its budget. Each write touches three bytes for each word, and
/// one more byte. So each buffer above this one takes its budget plus that margin.
#[inline(always)]
pub const fn buffer_start<T: Table>(level: usize) -> usize {
    2 * (TOP_BUDGET - budget(level)) + (3 * T::WORDS + 1) * level
}

/// Returns a number of links that is sufficient for the columns through `last`.
///
/// Each link is *asked* for some bytes by the link above it. A link reads input only while it is
/// less than its budget ahead of a requested byte. So the rate bounds the number of bytes that it
/// asks of the link below. The last link is asked for no more than its first strip, which needs no
/// input.
pub const fn depth_for<T: Table>(last: u64) -> usize {
    // The outermost reader looks one strip ahead, so it takes one extra byte.
    let mut asked = asked_of_input::<T>(last) + 1;
    let mut level = 0;
    while asked > T::FIRST.len() as u64 / 4 {
        let most_made = (asked - 1) + (budget(level) as u64 - 1);
        // Up to three more symbols are in an incomplete byte.
        asked = asked_of_input::<T>(4 * most_made + 3);
        level += 1;
    }
    level + 1
}

/// Returns the number of bytes that the table reads, if it reads a byte only when it has written at
/// most `symbols` symbols.
const fn asked_of_input<T: Table>(symbols: u64) -> u64 {
    symbols / T::RATE + 1
}
