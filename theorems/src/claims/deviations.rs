//! How far the queens stand from the golden lines, for every column.
//!
//! Put e(n) = S(n) − nφ. On either side, a queen's deviation is e(n) + δ. The child of n by the
//! digit d has e = −e(n)/φ + d(2 − φ). So intervals that hold e for the columns of each state
//! give such intervals again, φ times nearer to the truth. All of it is exact, in Z\[φ\].

use queens_generator_compiler::automaton::Automaton;

use crate::Outcome;
use crate::golden::{Golden, Rounding};
use crate::outcome::{agree, ensure};

/// How often the intervals are mapped: the longest columns that are considered, in digits.
const ROUNDS: usize = 100;

/// The numbers from the first through the second.
#[derive(Clone, Debug)]
pub struct Interval(pub Golden, pub Golden);

/// Intervals for the deviations of upper queens, q − nφ, and of lower ones, q − n/φ.
#[derive(Clone, Debug)]
pub struct Deviations {
    /// For each side, an interval that holds them all.
    pub outer: [Interval; 2],
    /// For each side, an interval whose ends are deviations of actual queens.
    pub inner: [Interval; 2],
}

impl Interval {
    fn shifted(&self, by: Golden) -> Interval {
        Interval(self.0.clone() + by.clone(), self.1.clone() + by)
    }

    /// Makes `hull` hold this interval too.
    fn widen(self, hull: &mut Option<Interval>) {
        *hull = Some(match hull.take() {
            Some(Interval(low, high)) => Interval(low.min(self.0), high.max(self.1)),
            None => self,
        });
    }

    fn outward(&self) -> String {
        format!("({}, {})", self.0.decimal(9, Rounding::Down), self.1.decimal(9, Rounding::Up))
    }
}

impl Deviations {
    /// The deviations of the queens that `automaton` gives.
    pub fn of(automaton: &Automaton) -> Deviations {
        let count = automaton.states().len();
        // Both maps take [−1, 1] into itself, and e(0) = 0.
        let everything = vec![Some(Interval(Golden::new(-1, 0), Golden::new(1, 0))); count];
        let mut origin = vec![None; count];
        origin[0] = Some(Interval(Golden::default(), Golden::default()));
        Deviations { outer: iterate(automaton, everything), inner: iterate(automaton, origin) }
    }
}

fn iterate(automaton: &Automaton, mut intervals: Vec<Option<Interval>>) -> [Interval; 2] {
    for _ in 0..ROUNDS {
        let mut below = vec![None; intervals.len()];
        for (id, interval) in intervals.iter().enumerate() {
            let Some(Interval(low, high)) = interval else { continue };
            let mirrored = Interval(-high.over_phi(), -low.over_phi());
            for (digit, child) in (0..).zip(automaton.children(id)) {
                mirrored.shifted(Golden::new(2 * digit, -digit)).widen(&mut below[child]);
            }
        }
        intervals = below;
    }
    let mut sides = [None, None];
    for (state, interval) in automaton.states().iter().zip(intervals) {
        let Some(interval) = interval else { continue };
        let side = &mut sides[usize::from(!state.output.upper)];
        interval.shifted(Golden::new(state.output.offset, 0)).widen(side);
    }
    sides.map(|side| side.unwrap_or(Interval(Golden::default(), Golden::default())))
}

/// The bounds to nine decimals, rounded outwards, and that no such decimal could be better.
pub fn bounds(deviations: &Deviations) -> Outcome {
    let outer = deviations.outer.each_ref().map(Interval::outward);
    let inner = deviations.inner.each_ref().map(Interval::outward);
    ensure!(outer == inner, "the bounds {outer:?} are not sharp: queens reach only {inner:?}");
    let published = ["(-0.762211402, 1.232556174)", "(-2.887916663, 3.977938567)"];
    agree("the bounds", outer.each_ref().map(String::as_str), published)?;
    let [upper, lower] = outer;
    Ok(format!(
        "upper queens have q_n - n phi in {upper}, lower ones q_n - n/phi in {lower}; each end \
         is sharp to these digits"
    )
    .into())
}

/// What counting from 1 adds to the deviation of an upper queen, −1/φ, and of a lower one, 1/φ².
pub fn one_based_shifts() -> [Golden; 2] {
    [Golden::new(1, -1), Golden::new(2, -1)]
}

/// Knuth's ranges for the one-based deviations of upper and lower queens.
pub const KNUTH_RANGES: [(i8, i8); 2] = [(-2, 1), (-3, 5)];

/// Both halves of both of Knuth's ranges.
pub fn knuth_ranges(deviations: &Deviations) -> Outcome {
    let mut parts = Vec::new();
    for (side, name) in ["s(c) - c phi", "s(c) - c/phi"].into_iter().enumerate() {
        let interval = deviations.outer[side].shifted(one_based_shifts()[side].clone());
        let ((low, high), found) = (KNUTH_RANGES[side], interval.outward());
        let is_inside = Golden::new(low, 0) <= interval.0 && interval.1 <= Golden::new(high, 0);
        ensure!(is_inside, "{name} is only known to be in {found}, not in [{low}, {high}]");
        parts.push(format!("{name} in {found}, inside [{low}, {high}]"));
    }
    Ok(format!("Knuth's ranges hold for every c >= 1: {}", parts.join("; or ")).into())
}
