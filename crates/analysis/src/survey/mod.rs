//! The extreme deviations of a stretch, and the queens outside Knuth's ranges.

mod allowed;
mod extremes;

use num_bigint::BigUint;

use crate::{BySide, Queen, Side, Stretch};
use allowed::Allowed;
use extremes::extremes;

/// The queens with the extreme deviations on one side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Extremes<T = Queen> {
    /// The queen with the least deviation.
    pub least: T,
    /// The queen with the greatest deviation.
    pub greatest: T,
}

/// A summary of the deviations in a stretch. The origin is excluded.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Survey {
    /// The extremes of each side, or `None` if the stretch has no queen on that side.
    pub extremes: BySide<Option<Extremes>>,
    /// The number of queens outside [Knuth's range](Side::knuth_range) for their side.
    pub breaches: BigUint,
    /// The first such queen.
    pub first_breach: Option<Queen>,
}

impl Survey {
    /// Surveys `stretch`. Every comparison is exact.
    pub fn of(stretch: &Stretch, mut progress: impl FnMut(f64)) -> Survey {
        let first = stretch.first.clone().max(1u8.into());
        let without_origin = Stretch { end: stretch.end.clone().max(first.clone()), first };
        Survey::against(&Allowed::by_knuth(), &without_origin, &mut progress)
    }

    /// Finds the breaches by bisection, which continues only where the extremes are outside the
    /// range.
    fn against(allowed: &Allowed, stretch: &Stretch, progress: &mut dyn FnMut(f64)) -> Survey {
        let extremes = extremes(stretch, progress);
        let outside = (Side::BOTH.iter().flat_map(|&side| &extremes[side]))
            .flat_map(|Extremes { least, greatest }| [least, greatest])
            .find(|queen| !allowed.has(queen))
            .cloned();
        let (breaches, first_breach) = match outside {
            None => (BigUint::ZERO, None),
            Some(only) if stretch.count() == 1u8.into() => (1u8.into(), Some(only)),
            Some(_) => {
                let middle = (&stretch.first + &stretch.end) / 2u8;
                let earlier = Stretch { first: stretch.first.clone(), end: middle.clone() };
                let later = Stretch { first: middle, end: stretch.end.clone() };
                let [earlier, later] =
                    [earlier, later].map(|half| Survey::against(allowed, &half, &mut |_| ()));
                (earlier.breaches + later.breaches, earlier.first_breach.or(later.first_breach))
            }
        };
        Survey { extremes, breaches, first_breach }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::golden::Golden;
    use crate::queens_from;

    #[test]
    fn narrower_ranges_are_breached_at_either_end_of_either_side() {
        let stretch = Stretch::new(BigUint::from(1u8) << 70u8, 150u8.into()).unwrap();
        for side in Side::BOTH {
            for (low, high) in [(0, 9), (-9, 1)] {
                let mut ranges = BySide::from_fn(|_| Golden::from(-9)..=Golden::from(9));
                ranges[side] = Golden::from(low)..=Golden::new(-high, high);
                let all = queens_from(stretch.first.clone()).take(150);
                let outside: Vec<Queen> = all
                    .filter(|queen| !ranges[queen.side()].contains(&queen.deviation()))
                    .collect();
                let survey = Survey::against(&Allowed::new(ranges), &stretch, &mut |_| ());
                assert_eq!(
                    (survey.breaches, survey.first_breach),
                    (outside.len().into(), Some(outside[0].clone()))
                );
            }
        }
    }
}
