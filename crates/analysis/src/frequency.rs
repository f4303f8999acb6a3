//! The share of all columns in which a pattern starts.
//!
//! An occurrence of two or more sides crosses one highest joint: that between the two children of
//! some state, each grown by k levels. Such joints have the state's share over φ^(k + 1). What
//! crosses them comes to repeat with k, so the sum is a finite part and a geometric series.

use crate::golden::{Fraction, Golden};
use crate::pattern::{Pattern, Repeat};
use crate::shares::SHARES;
use crate::tree::{child, is_up};

impl<F: Fn(u64) -> bool> Pattern<F> {
    pub fn frequency(&self) -> Fraction {
        if self.len == 1 {
            let weight = SHARES.weigh(|state| (self.test)(is_up(state).into()).into());
            return &Fraction::from(weight) / &SHARES.total();
        }
        let mut crossings = Vec::new();
        let Repeat { first, period } = self.until_levels_repeat(|level| {
            crossings.push(SHARES.weigh(|state| {
                let Some(right) = state.step(true) else { return 0 };
                self.crossings(level.under(child(state, false)), level.under(right)).count()
            }));
        });
        let sum_below = |end: usize| {
            let terms = crossings[..end].iter().cloned().rev();
            Fraction::from(terms.fold(Golden::default(), |later, term| (later + term).over_phi()))
        };
        let (early, one) = (sum_below(first), Golden::new(1, 0));
        let shrink = (0..period).fold(one.clone(), |power, _| power.over_phi());
        let series = &(&sum_below(first + period) - &early) / &Fraction::from(one - shrink);
        &(&early + &series) / &SHARES.total()
    }
}
