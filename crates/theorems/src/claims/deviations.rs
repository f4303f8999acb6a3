//! How far the queens stand from the golden lines, for every column.
//!
//! Put e(n) = S(n) − nφ. On either side, a queen's deviation is e(n) + δ. The child of n by the
//! digit d has e = −e(n)/φ + d(2 − φ). So intervals that hold e for the columns of each state
//! give such intervals again, φ times nearer to the truth. All of it is exact, in Z\[φ\].

use queens_analysis::{BySide, Side};
use queens_generator_compiler::automaton::Automaton;

use crate::figures::agree;
use crate::golden::{Golden, Rounding};
use crate::outcome::ensure;
use crate::{Failure, Outcome};

/// How often the intervals are mapped: the longest columns that are considered, in digits.
const ROUNDS: usize = 100;

/// The numbers between two ends, with those.
#[derive(Clone, Debug, Default)]
pub struct Interval {
    /// The lower end.
    pub least: Golden,
    /// The upper end.
    pub greatest: Golden,
}

/// Intervals for the deviations of upper queens, q − nφ, and of lower ones, q − n/φ.
#[derive(Clone, Debug)]
pub struct Deviations {
    /// Intervals that hold them all.
    pub outer: BySide<Interval>,
    /// Intervals whose ends are deviations of actual queens.
    pub inner: BySide<Interval>,
}

impl Interval {
    fn between(least: i8, greatest: i8) -> Interval {
        Interval { least: Golden::new(least, 0), greatest: Golden::new(greatest, 0) }
    }

    fn holds(&self, other: &Interval) -> bool {
        self.least <= other.least && other.greatest <= self.greatest
    }

    fn shifted(&self, by: Golden) -> Interval {
        Interval { least: self.least.clone() + by.clone(), greatest: self.greatest.clone() + by }
    }

    /// Where e goes by `digit`.
    fn child(&self, digit: usize) -> Interval {
        let mirrored =
            Interval { least: -self.greatest.over_phi(), greatest: -self.least.over_phi() };
        if digit == 0 { mirrored } else { mirrored.shifted(Golden::new(2, -1)) }
    }

    /// Makes `hull` hold this interval too.
    fn widen(self, hull: &mut Option<Interval>) {
        *hull = Some(match hull.take() {
            Some(Interval { least, greatest }) => {
                Interval { least: least.min(self.least), greatest: greatest.max(self.greatest) }
            }
            None => self,
        });
    }

    fn outward(&self) -> String {
        let Interval { least, greatest } = self;
        format!("({}, {})", least.decimal(9, Rounding::Down), greatest.decimal(9, Rounding::Up))
    }
}

impl Deviations {
    /// The deviations of the queens that `automaton` gives.
    pub fn of(automaton: &Automaton) -> Result<Deviations, Failure> {
        let count = automaton.states().len();
        let everything = vec![Some(holding_every_e(Interval::between(-1, 1))?); count];
        let mut origin = vec![None; count];
        origin[0] = Some(Interval::between(0, 0));
        Ok(Deviations { outer: iterate(automaton, everything), inner: iterate(automaton, origin) })
    }
}

/// `interval`, if both digits take it into itself. It then holds the fixed point of the digit 0,
/// which is e(0) = 0, and so every e(n).
fn holding_every_e(interval: Interval) -> Result<Interval, Failure> {
    for digit in [0, 1] {
        let is_kept = interval.holds(&interval.child(digit));
        ensure!(is_kept, "the digit {digit} leads out of {}", interval.outward());
    }
    Ok(interval)
}

/// Maps an interval for e in each state along the edges, and gives the deviations that result.
fn iterate(automaton: &Automaton, mut intervals: Vec<Option<Interval>>) -> BySide<Interval> {
    for _ in 0..ROUNDS {
        let mut below = vec![None; intervals.len()];
        for (id, interval) in intervals.iter().enumerate() {
            let Some(interval) = interval else { continue };
            for (digit, child) in automaton.children(id).enumerate() {
                interval.child(digit).widen(&mut below[child]);
            }
        }
        intervals = below;
    }
    let mut hulls = BySide::<Option<Interval>>::default();
    for (state, interval) in automaton.states().iter().zip(intervals) {
        let Some(interval) = interval else { continue };
        let side = if state.output.upper { Side::Upper } else { Side::Lower };
        interval.shifted(Golden::new(state.output.offset, 0)).widen(&mut hulls[side]);
    }
    BySide::from_fn(|side| hulls[side].take().unwrap_or_default())
}

/// The bounds to nine decimals, rounded outwards, and that no such decimal could be better.
pub fn bounds(deviations: &Deviations) -> Outcome {
    let published =
        BySide { upper: "(-0.762211402, 1.232556174)", lower: "(-2.887916663, 3.977938567)" };
    let found = BySide::from_fn(|side| deviations.outer[side].outward());
    for side in Side::BOTH {
        let (name, reached) = (side.name(), deviations.inner[side].outward());
        ensure!(
            found[side] == reached,
            "the {name} bounds are not sharp: queens reach only {reached}"
        );
        agree(&format!("the {name} bounds"), &found[side][..], published[side])?;
    }
    let BySide { upper, lower } = found;
    Ok(format!(
        "upper queens have q_n - n phi in {upper}, lower ones q_n - n/phi in {lower}; each end \
         is sharp to these digits"
    )
    .into())
}

/// Both halves of both of Knuth's ranges.
pub fn knuth_ranges(deviations: &Deviations) -> Outcome {
    let mut parts = Vec::new();
    for (side, name) in [(Side::Upper, "s(c) - c phi"), (Side::Lower, "s(c) - c/phi")] {
        let interval = deviations.outer[side].shifted(side.one_based_shift());
        let ((low, high), found) = (side.knuth_range().into_inner(), interval.outward());
        let is_inside = Interval::between(low, high).holds(&interval);
        ensure!(is_inside, "{name} is only known to be in {found}, not in [{low}, {high}]");
        parts.push(format!("{name} in {found}, inside [{low}, {high}]"));
    }
    Ok(format!("Knuth's ranges hold for every c >= 1: {}", parts.join("; or ")).into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{assert_fails, automaton, by_last_digit};

    #[test]
    fn the_starting_interval_must_map_into_itself() {
        assert!(holding_every_e(Interval::between(-1, 1)).is_ok());
        assert_fails(holding_every_e(Interval::between(0, 1)), "the digit 0 leads out of");
        assert_fails(holding_every_e(Interval::between(0, 0)), "the digit 1 leads out of");
    }

    #[test]
    fn the_last_digit_alone_divides_the_values_of_e() {
        // e is in (φ − 2, φ − 1), and is above √5 − 2 exactly if n ends in 1.
        let Deviations { outer, inner } = Deviations::of(&by_last_digit([false, true])).unwrap();
        for found in [outer, inner] {
            assert_eq!(found.lower.outward(), "(-0.381966012, 0.236067978)");
            assert_eq!(found.upper.outward(), "(0.236067977, 0.618033989)");
        }
    }

    #[test]
    fn each_end_of_each_of_knuths_ranges_refuses_alone() {
        let check = |side: Side, least, greatest| {
            let mut outer = BySide::<Interval>::default();
            outer[side] = Interval::between(least, greatest).shifted(-side.one_based_shift());
            knuth_ranges(&Deviations { inner: outer.clone(), outer })
        };
        assert!(check(Side::Upper, -2, 1).is_ok() && check(Side::Lower, -3, 5).is_ok());
        assert_fails(check(Side::Upper, -3, 1), "not in [-2, 1]");
        assert_fails(check(Side::Upper, -2, 2), "not in [-2, 1]");
        assert_fails(check(Side::Lower, -4, 5), "not in [-3, 5]");
        assert_fails(check(Side::Lower, -3, 6), "not in [-3, 5]");
    }

    #[test]
    fn the_bounds_must_be_sharp_and_the_published_ones() {
        let found = Deviations::of(&automaton()).unwrap();
        assert!(bounds(&found).is_ok());
        for side in Side::BOTH {
            let mut changed = found.clone();
            changed.inner[side] = Interval::default();
            assert_fails(bounds(&changed), &format!("the {} bounds are not sharp", side.name()));
            changed.outer[side] = Interval::default();
            assert_fails(bounds(&changed), &format!("the {} bounds: found", side.name()));
        }
    }
}
