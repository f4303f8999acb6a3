//! The extreme deviations of a stretch, and the queens outside Knuth's ranges.
//!
//! On either side a deviation is S(n) − nφ + δ. Moving a stretch adds the same to all of its
//! deviations, so its extremes stay its extremes.

use std::cmp::Ordering;
use std::ops::RangeInclusive;
use std::rc::Rc;

use num_bigint::{BigInt, BigUint};
use queens::State;

use crate::fold::{Question, Span, fold};
use crate::golden::Golden;
use crate::tree::side_and_offset;
use crate::{BySide, Queen, Side, Stretch, row};

/// The queens with the extreme deviations on one side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extremes<T = Queen> {
    /// The one furthest below her line.
    pub least: T,
    /// The one furthest above it.
    pub greatest: T,
}

/// What the deviations of a stretch come to. The origin is left out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Survey {
    /// Those of each side that has a queen.
    pub extremes: BySide<Option<Extremes>>,
    /// How many queens are outside [Knuth's range](Side::knuth_range) for their side.
    pub breaches: BigUint,
    /// The first of them.
    pub first_breach: Option<Queen>,
}

impl Survey {
    /// Surveys `stretch`. Every comparison is exact.
    pub fn of(stretch: &Stretch, mut progress: impl FnMut(f64)) -> Survey {
        let allowed = BySide::from_fn(|side| {
            let (low, high) = side.knuth_range().into_inner();
            let [low, high] = [low, high].map(|end| Golden::new(end, 0) - side.one_based_shift());
            low..=high
        });
        let first = stretch.first.clone().max(1u8.into());
        let stretch = Stretch { end: stretch.end.clone().max(first.clone()), first };
        Survey::against(&allowed, &stretch, &mut progress)
    }

    /// Finds the breaches by halving, and only where the extremes are outside the range.
    fn against(
        allowed: &BySide<RangeInclusive<Golden>>,
        stretch: &Stretch,
        progress: &mut dyn FnMut(f64),
    ) -> Survey {
        let extremes = extremes(stretch, progress);
        let outside = (Side::BOTH.iter().flat_map(|&side| &extremes[side]))
            .flat_map(|it| [&it.least, &it.greatest])
            .find(|it| !allowed[it.side()].contains(&it.deviation()))
            .cloned();
        let (breaches, first_breach) = match outside {
            None => (BigUint::ZERO, None),
            Some(only) if stretch.count() == 1u8.into() => (1u8.into(), Some(only)),
            Some(_) => {
                let middle = (&stretch.first + &stretch.end) / 2u8;
                let earlier = Stretch { first: stretch.first.clone(), end: middle.clone() };
                let later = Stretch { first: middle, end: stretch.end.clone() };
                let [earlier, later] =
                    [earlier, later].map(|it| Survey::against(allowed, &it, &mut |_| ()));
                (earlier.breaches + later.breaches, earlier.first_breach.or(later.first_breach))
            }
        };
        Survey { extremes, breaches, first_breach }
    }
}

fn extremes(stretch: &Stretch, progress: impl FnMut(f64)) -> BySide<Option<Extremes>> {
    let found = fold(&Scale::for_columns(&stretch.count()), stretch, progress).unwrap_or_default();
    let queen = |candidate: &Candidate| {
        let column = &stretch.first + &candidate.column;
        Queen { row: row(&column), column }
    };
    BySide::from_fn(|side| {
        found[side]
            .as_ref()
            .map(|it| Extremes { least: queen(&it.least), greatest: queen(&it.greatest) })
    })
}

/// Turns a + bφ into an integer, so that the deviations of one stretch keep their order.
struct Scale {
    one: BigInt,
    /// ⌊`one`·φ⌋.
    phi: BigInt,
}

impl Scale {
    /// Two deviations differ by some a + bφ with |b| < `count`, which is further than 1/(3·count)
    /// from 0. The error is below count/`one`, so with `one` above 3·count² the sign is right.
    fn for_columns(count: &BigUint) -> Scale {
        let one = BigInt::from(1) << (2 * count.bits() + 2);
        Scale { phi: Golden::new(0, one.clone()).floor(), one }
    }
}

/// A column and its scaled deviation, or how far both move.
struct Candidate {
    column: BigUint,
    deviation: BigInt,
}

impl Candidate {
    /// `left`, unless `right` is further in the direction `wanted` once it is moved `by`.
    fn better(wanted: Ordering, left: Option<&Rc<Self>>, by: &Self, right: &Self) -> Rc<Self> {
        let deviation = &right.deviation + &by.deviation;
        match left {
            Some(left) if deviation.cmp(&left.deviation) != wanted => left.clone(),
            _ => Rc::new(Candidate { column: &right.column + &by.column, deviation }),
        }
    }
}

impl Question for Scale {
    type Summary = BySide<Option<Extremes<Rc<Candidate>>>>;
    type Move = Candidate;

    fn column(&self, state: State) -> Self::Summary {
        let (side, offset) = side_and_offset(state);
        let only = Rc::new(Candidate { column: BigUint::ZERO, deviation: &self.one * offset });
        BySide::from_fn(|it| {
            (it == side).then(|| Extremes { least: only.clone(), greatest: only.clone() })
        })
    }

    fn prepare(&self, Span { columns, shifted }: &Span) -> Candidate {
        let [a, b] = [shifted, columns].map(|it| BigInt::from(it.clone()));
        Candidate { column: columns.clone(), deviation: a * &self.one - b * &self.phi }
    }

    fn join(&self, left: &Self::Summary, by: &Candidate, right: &Self::Summary) -> Self::Summary {
        BySide::from_fn(|side| {
            let Some(Extremes { least, greatest }) = &right[side] else {
                return left[side].clone();
            };
            let left = left[side].as_ref();
            Some(Extremes {
                least: Candidate::better(Ordering::Less, left.map(|it| &it.least), by, least),
                greatest: Candidate::better(
                    Ordering::Greater,
                    left.map(|it| &it.greatest),
                    by,
                    greatest,
                ),
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{fibonacci, queens_from};

    #[test]
    fn the_scale_tells_apart_the_nearest_deviations() {
        // F(k + 1) − F(k)·φ is the nearest to 0 that so few columns can give, and changes sign.
        for k in 2..500 {
            let span = Span { columns: fibonacci(k), shifted: fibonacci(k + 1) };
            let difference = Scale::for_columns(&(fibonacci(k) + 1u8)).prepare(&span).deviation;
            assert_eq!(difference > BigInt::ZERO, k % 2 == 0, "{k}");
        }
    }

    /// The same question with no scale: each queen is a deviation in Z[φ], and a column.
    struct Exact;

    impl Question for Exact {
        type Summary = BySide<Option<Extremes<Rc<(Golden, BigUint)>>>>;
        type Move = (Golden, BigUint);

        fn column(&self, state: State) -> Self::Summary {
            let (side, offset) = side_and_offset(state);
            let only = Rc::new((Golden::new(offset, 0), BigUint::ZERO));
            let mut summary = Self::Summary::default();
            summary[side] = Some(Extremes { least: only.clone(), greatest: only });
            summary
        }

        fn prepare(&self, Span { columns, shifted }: &Span) -> Self::Move {
            (Golden::new(shifted.clone(), -BigInt::from(columns.clone())), columns.clone())
        }

        fn join(
            &self,
            left: &Self::Summary,
            by: &Self::Move,
            right: &Self::Summary,
        ) -> Self::Summary {
            let moved = |it: &Self::Move| Rc::new((it.0.clone() + by.0.clone(), &it.1 + &by.1));
            BySide::from_fn(|side| {
                let right = right[side].as_ref();
                let right = right
                    .map(|it| Extremes { least: moved(&it.least), greatest: moved(&it.greatest) });
                left[side].clone().into_iter().chain(right).reduce(|left, right| Extremes {
                    least: left.least.min(right.least),
                    greatest: left.greatest.max(right.greatest),
                })
            })
        }
    }

    #[test]
    fn very_long_stretches_have_the_extremes_that_need_no_scale() {
        let ten_to = |power| BigUint::from(10u8).pow(power);
        for (first, count) in [(ten_to(0), ten_to(100)), (ten_to(70), ten_to(45))] {
            let stretch = Stretch::new(first, count).unwrap();
            let exact = fold(&Exact, &stretch, |_| ()).unwrap();
            let survey = Survey::of(&stretch, |_| ());
            for side in Side::BOTH {
                let (found, exact) =
                    (survey.extremes[side].clone().unwrap(), exact[side].clone().unwrap());
                let expected = [exact.least, exact.greatest].map(|it| &stretch.first + &it.1);
                assert_eq!([found.least.column, found.greatest.column], expected);
            }
        }
    }

    #[test]
    fn narrower_ranges_are_breached_at_either_end_of_either_side() {
        let stretch = Stretch::new(BigUint::from(1u8) << 70u8, 150u8.into()).unwrap();
        for side in Side::BOTH {
            for (low, high) in [(0, 9), (-9, 1)] {
                let mut allowed = BySide::from_fn(|_| Golden::new(-9, 0)..=Golden::new(9, 0));
                allowed[side] = Golden::new(low, 0)..=Golden::new(-high, high);
                let all = queens_from(stretch.first.clone()).take(150);
                let outside: Vec<Queen> =
                    all.filter(|it| !allowed[it.side()].contains(&it.deviation())).collect();
                let survey = Survey::against(&allowed, &stretch, &mut |_| ());
                assert_eq!(
                    (survey.breaches, survey.first_breach),
                    (outside.len().into(), Some(outside[0].clone()))
                );
            }
        }
    }
}
