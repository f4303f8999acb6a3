//! Bounds on the distance of every queen from its golden line.
//!
//! Let e(n) = S(n) − nφ. On either side, a queen's deviation is e(n) + δ. The child of n by the
//! digit d has e = −e(n)/φ + d(2 − φ). So intervals that contain e for the columns of each state
//! map to new such intervals, whose error is φ times smaller. All arithmetic is exact, in Z\[φ\].

mod interval;

use queens_analysis::{BySide, Side};
use queens_generator_compiler::automaton::Automaton;

pub use interval::Interval;

use crate::figures::agree;
use crate::outcome::ensure;
use crate::{Failure, Outcome};
use interval::EveryE;
use queens_analysis::golden::Golden;

/// The number of times that the intervals are mapped. It is the number of digits in the longest
/// columns that are considered.
const ROUNDS: usize = 100;

/// Intervals for the deviations of upper queens, q − nφ, and of lower ones, q − n/φ.
#[derive(Clone, Debug)]
pub struct Deviations {
    /// Intervals that contain all deviations.
    pub outer: BySide<Interval>,
    /// Intervals whose ends are deviations of actual queens.
    pub inner: BySide<Interval>,
}

impl Deviations {
    /// The deviations of the queens that `automaton` gives.
    pub fn of(automaton: &Automaton) -> Result<Deviations, Failure> {
        let outer = iterate(automaton, Start::Anywhere(EveryE::within(Interval::between(-1, 1))?));
        Ok(Deviations { outer, inner: iterate(automaton, Start::AtTheOrigin) })
    }
}

/// What is known of e before the first round.
enum Start {
    /// In each state, it lies in this interval.
    Anywhere(EveryE),
    /// In the first state, it takes the value 0.
    AtTheOrigin,
}

/// Maps an interval for e in each state along the edges, and gives the deviations that result.
fn iterate(automaton: &Automaton, start: Start) -> BySide<Interval> {
    let of_state = |id| match &start {
        Start::Anywhere(every) => Some(every.interval().clone()),
        Start::AtTheOrigin => (id == 0).then(Interval::default),
    };
    let mut intervals: Vec<_> = (0..automaton.states().len()).map(of_state).collect();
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
        interval.shifted(state.output.offset.into()).widen(&mut hulls[side]);
    }
    BySide::from_fn(|side| hulls[side].take().unwrap_or_default())
}

/// Checks the bounds to nine decimal places, rounded outwards, and that no last digit can be
/// improved.
pub fn bounds(deviations: &Deviations) -> Outcome {
    let published =
        BySide { upper: "(-0.762211402, 1.232556174)", lower: "(-2.887916663, 3.977938567)" };
    let found = BySide::from_fn(|side| deviations.outer[side].outward());
    for side in Side::BOTH {
        let name = side.name();
        let reached = deviations.inner[side].outward();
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

/// Checks both ends of both of Knuth's ranges.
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

/// Checks that the bounds are strictly inside those of Theorem 2 of the revised paper.
pub fn inside_the_revision(deviations: &Deviations) -> Outcome {
    // Eight times each end, with √5 = 2φ − 1.
    let eighths = |whole: i32, roots: i32| Golden::new(whole - roots, 2 * roots);
    let theorem = [
        (Side::Upper, eighths(-49, 19), eighths(-8, 8), "((19 sqrt 5 - 49)/8, sqrt 5 - 1)"),
        (Side::Lower, eighths(120, -64), eighths(104, -32), "(15 - 8 sqrt 5, 13 - 4 sqrt 5)"),
    ];
    let mut parts = Vec::new();
    for (side, low, high, theirs) in theorem {
        let ours = &deviations.outer[side];
        let name = side.name();
        let is_inside = low < &ours.least * 8 && &ours.greatest * 8 < high;
        ensure!(is_inside, "the {name} bounds {} are not inside {theirs}", ours.outward());
        parts.push(format!("the {name} ones inside {theirs}"));
    }
    Ok(format!("these bounds sharpen the revised paper's Theorem 2: {}", parts.join(", ")).into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{assert_fails, automaton, by_last_digit};

    #[test]
    fn the_starting_interval_must_map_into_itself() {
        assert!(EveryE::within(Interval::between(-1, 1)).is_ok());
        assert_fails(EveryE::within(Interval::between(0, 1)), "the digit 0 leads out of");
        assert_fails(EveryE::within(Interval::between(0, 0)), "the digit 1 leads out of");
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
    fn each_end_of_each_of_knuths_ranges_rejects_alone() {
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
    fn each_end_of_the_revised_theorem_rejects_alone() {
        let check = |side: Side, least: [i8; 2], greatest: [i8; 2]| {
            let [least, greatest] = [least, greatest].map(|[a, b]| Golden::new(a, b));
            let mut outer = BySide::<Interval>::default();
            outer[side] = Interval { least, greatest };
            inside_the_revision(&Deviations { inner: outer.clone(), outer })
        };
        // 17 − 11φ is −0.798, and the theorem's first end is −0.814. The others are met exactly.
        assert!(
            check(Side::Upper, [17, -11], [1, 0]).is_ok()
                && check(Side::Lower, [-2, 0], [4, 0]).is_ok()
        );
        assert_fails(check(Side::Upper, [4, -3], [0, 0]), "the upper bounds (-0.854");
        assert_fails(check(Side::Upper, [0, 0], [-2, 2]), "the upper bounds (0.0");
        assert_fails(check(Side::Lower, [23, -16], [0, 0]), "the lower bounds (-2.888");
        assert_fails(check(Side::Lower, [0, 0], [17, -8]), "the lower bounds (0.0");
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
