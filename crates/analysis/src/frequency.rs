//! The fraction of all columns at which a pattern starts.
//!
//! A *joint* is the boundary between the subtrees of two siblings. An occurrence of two or more
//! sides crosses exactly one highest joint: the one between the two children of some state, each
//! extended by k levels. The frequency of such joints is the state's share divided by φ^(k + 1).
//! The occurrences across them are eventually periodic in k, so the sum is a finite part plus a
//! geometric series.

use crate::fold::Level;
use crate::golden::{Fraction, Golden};
use crate::pattern::{Found, Pattern, Repeat};
use crate::shares::SHARES;
use crate::tree::{child, is_up};

impl<F: Fn(u64) -> bool> Pattern<F> {
    pub fn frequency(&self) -> Fraction {
        // A pattern of one side crosses no joint, so the weights of its states are added directly.
        if self.len == 1 {
            let weight = SHARES.weigh(|state| (self.test)(is_up(state).into()).into());
            return Fraction::from(weight) / SHARES.total();
        }

        let mut weights = Vec::new();
        let Repeat { first, period } =
            self.until_levels_repeat(|level| weights.push(self.weight_across_joints(level)));
        let before_period = discounted(&weights[..first]);
        let first_period = discounted(&weights[..first + period]) - &before_period;

        // Each period has the same weights as the previous one, and is `period` levels deeper.
        let ratio = (0..period).fold(Golden::from(1), |power, _| power.over_phi());
        let all_periods = Fraction::from(first_period) / Fraction::from(Golden::from(1) - ratio);
        (Fraction::from(before_period) + all_periods) / SHARES.total()
    }

    /// Returns the weighted number of occurrences across the joint below each state, when the two
    /// subtrees are of this `level`.
    fn weight_across_joints(&self, level: &Level<Found>) -> Golden {
        SHARES.weigh(|state| {
            let Some(right) = state.step(true) else { return 0 };
            self.crossings(level.under(child(state, false)), level.under(right)).count()
        })
    }
}

/// Returns the sum of `weights[k]`/φ^(k + 1), by Horner's rule.
fn discounted(weights: &[Golden]) -> Golden {
    weights.iter().rfold(Golden::default(), |later, weight| (later + weight).over_phi())
}
