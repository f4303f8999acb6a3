//! Intervals in Z\[φ\], and where a digit takes them.

use crate::Failure;
use crate::golden::{Golden, Rounding};
use crate::outcome::ensure;

/// The numbers between two ends, with those.
#[derive(Clone, Debug, Default)]
pub struct Interval {
    /// The lower end.
    pub least: Golden,
    /// The upper end.
    pub greatest: Golden,
}

impl Interval {
    pub(super) fn between(least: i8, greatest: i8) -> Interval {
        Interval { least: least.into(), greatest: greatest.into() }
    }

    pub(super) fn holds(&self, other: &Interval) -> bool {
        self.least <= other.least && other.greatest <= self.greatest
    }

    pub(super) fn shifted(&self, by: Golden) -> Interval {
        Interval { least: &self.least + &by, greatest: &self.greatest + by }
    }

    /// Where e goes by `digit`.
    pub(super) fn child(&self, digit: usize) -> Interval {
        let mirrored =
            Interval { least: -self.greatest.over_phi(), greatest: -self.least.over_phi() };
        if digit == 0 { mirrored } else { mirrored.shifted(Golden::new(2, -1)) }
    }

    /// Makes `hull` hold this interval too.
    pub(super) fn widen(self, hull: &mut Option<Interval>) {
        *hull = Some(match hull.take() {
            Some(Interval { least, greatest }) => {
                Interval { least: least.min(self.least), greatest: greatest.max(self.greatest) }
            }
            None => self,
        });
    }

    pub(super) fn outward(&self) -> String {
        let Interval { least, greatest } = self;
        format!("({}, {})", least.decimal(9, Rounding::Down), greatest.decimal(9, Rounding::Up))
    }
}

/// An interval that both digits take into itself. It then holds the fixed point of the digit 0,
/// which is e(0) = 0, and so every e(n).
#[derive(Debug)]
pub(super) struct EveryE(Interval);

impl EveryE {
    pub fn within(interval: Interval) -> Result<EveryE, Failure> {
        for digit in [0, 1] {
            let is_kept = interval.holds(&interval.child(digit));
            ensure!(is_kept, "the digit {digit} leads out of {}", interval.outward());
        }
        Ok(EveryE(interval))
    }

    pub fn interval(&self) -> &Interval {
        &self.0
    }
}
