//! The ranges outside which a queen is a *breach*.
//!
//! No real queen is a breach, so no test of a survey could detect ranges that are too wide.
//! Instead, this type has only one value outside the tests, and a test checks that value.

use std::ops::RangeInclusive;

use crate::golden::Golden;
use crate::{BySide, Queen};

/// The deviations that each side may have, when columns and rows are counted from 0.
pub struct Allowed(BySide<RangeInclusive<Golden>>);

impl Allowed {
    /// Knuth's ranges, which count from 1.
    pub fn by_knuth() -> Allowed {
        Allowed(BySide::from_fn(|side| {
            let (low, high) = side.knuth_range().into_inner();
            let shift = side.one_based_shift();
            Golden::from(low) - &shift..=Golden::from(high) - &shift
        }))
    }

    #[cfg(test)]
    pub fn new(ranges: BySide<RangeInclusive<Golden>>) -> Allowed {
        Allowed(ranges)
    }

    pub fn has(&self, queen: &Queen) -> bool {
        self.0[queen.side()].contains(&queen.deviation())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_are_knuths_ranges_counted_from_zero() {
        // [−2, 1] plus 1/φ, which is φ − 1; and [−3, 5] less 1/φ², which is 2 − φ.
        let Allowed(BySide { upper, lower }) = Allowed::by_knuth();
        assert_eq!(upper, Golden::new(-3, 1)..=Golden::new(0, 1));
        assert_eq!(lower, Golden::new(-5, 1)..=Golden::new(3, 1));
    }
}
