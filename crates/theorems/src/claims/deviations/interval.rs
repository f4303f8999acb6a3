//! Intervals in Z\[φ\], and their images when a digit is appended.

use crate::Failure;
use crate::outcome::ensure;
use queens_analysis::golden::{Golden, Rounding};

/// A closed interval.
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

    /// Returns the image of the interval when `digit` is appended.
    pub(super) fn child(&self, digit: usize) -> Interval {
        let mirrored =
            Interval { least: -self.greatest.over_phi(), greatest: -self.least.over_phi() };
        if digit == 0 { mirrored } else { mirrored.shifted(Golden::new(2, -1)) }
    }

    /// Extends `hull` to contain this interval.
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

/// An interval that both digits map into itself. It contains the fixed point of the digit 0, which
/// is e(0) = 0, and so it contains every e(n).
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
