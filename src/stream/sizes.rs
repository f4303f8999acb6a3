//! How large the chain is: the budget and the buffer of each link, and how many links there are.
//!
//! Levels count the links from the top, which is 0. The twin in Lean,
//! `lean/Queens/Model/Table.lean`, loads these numbers.

use super::table::Table;

/// How many bytes the top link makes in one refill.
const TOP_BUDGET: usize = 192;

/// How many bytes the link at `level` makes in one refill: half as many as the one above, since it
/// has less to do, but at least one.
#[inline(always)]
pub const fn budget(level: usize) -> usize {
    if level < TOP_BUDGET.ilog2() as usize { TOP_BUDGET >> level } else { 1 }
}

/// Where its buffer starts among the others.
///
/// A link writes while it is short of its budget, and each write touches three bytes for a word and
/// one more. So much room follows the halving budgets of the links above.
#[inline(always)]
pub const fn buffer_start<T: Table>(level: usize) -> usize {
    2 * (TOP_BUDGET - budget(level)) + (3 * T::WORDS + 1) * level
}

/// How many links suffice for the columns through `last`.
///
/// Each link is *asked* for some bytes by the one above. It reads only while it is less than its
/// budget ahead of a byte that is wanted, and so the rate bounds what it asks of the link below.
/// The last link is asked for no more than its first strip, for which it reads nothing.
pub const fn depth_for<T: Table>(last: u64) -> usize {
    // The outermost reader takes one byte more than it needs, since it looks a strip ahead.
    let mut asked = asked_of_input::<T>(last) + 1;
    let mut level = 0;
    while asked > T::FIRST.len() as u64 / 4 {
        let most_made = (asked - 1) + (budget(level) as u64 - 1);
        // Up to three more symbols wait for their byte to fill.
        asked = asked_of_input::<T>(4 * most_made + 3);
        level += 1;
    }
    level + 1
}

/// How many bytes the table takes, if it takes one only when it has written at most `symbols`.
const fn asked_of_input<T: Table>(symbols: u64) -> u64 {
    symbols / T::RATE + 1
}
