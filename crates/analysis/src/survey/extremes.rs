//! The queens of a stretch that are furthest from their lines.
//!
//! On either side a deviation is S(n) − nφ + δ. Moving a stretch adds the same to all of its
//! deviations, so its extremes stay its extremes.

use std::cmp::Ordering;
use std::rc::Rc;

use num_bigint::{BigInt, BigUint};
use queens::State;

use super::Extremes;
use crate::fold::{Extent, Question, fold};
use crate::golden::Golden;
use crate::tree::side_and_offset;
use crate::{BySide, Queen, Stretch, row};

pub fn extremes(stretch: &Stretch, progress: impl FnMut(f64)) -> BySide<Option<Extremes>> {
    let found = fold(&Scale::for_columns(&stretch.count()), stretch, progress).unwrap_or_default();
    let queen = |candidate: &Candidate| {
        let column = &stretch.first + &candidate.column;
        Queen { row: row(&column), column }
    };
    BySide::from_fn(|side| {
        let Extremes { least, greatest } = found[side].as_ref()?;
        Some(Extremes { least: queen(least), greatest: queen(greatest) })
    })
}

/// Maps a + bφ to an integer, and preserves the order of the deviations in one stretch.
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

/// A column and its scaled deviation, or the change of both.
struct Candidate {
    column: BigUint,
    deviation: BigInt,
}

impl Candidate {
    /// Returns `left`, unless `right`, moved by `by`, is further in the direction `wanted`.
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
        BySide::from_fn(|wanted| {
            (wanted == side).then(|| Extremes { least: only.clone(), greatest: only.clone() })
        })
    }

    fn prepare(&self, Extent { columns, shifted }: &Extent) -> Candidate {
        let [a, b] = [shifted, columns].map(|part| BigInt::from(part.clone()));
        Candidate { column: columns.clone(), deviation: a * &self.one - b * &self.phi }
    }

    fn join(&self, left: &Self::Summary, by: &Candidate, right: &Self::Summary) -> Self::Summary {
        BySide::from_fn(|side| {
            let Some(Extremes { least, greatest }) = &right[side] else {
                return left[side].clone();
            };
            let left = left[side].as_ref();
            Some(Extremes {
                least: Candidate::better(Ordering::Less, left.map(|left| &left.least), by, least),
                greatest: Candidate::better(
                    Ordering::Greater,
                    left.map(|left| &left.greatest),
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
    use crate::{Side, Survey, fibonacci};

    #[test]
    fn the_scale_is_as_fine_as_its_argument_needs() {
        for count in
            (0..200).flat_map(|bits| [0u8, 1].map(|less| (BigUint::from(2u8) << bits) - less))
        {
            assert!(Scale::for_columns(&count).one > (&count * &count * 3u8).into(), "{count}");
        }
    }

    #[test]
    fn the_scale_distinguishes_the_nearest_deviations() {
        // F(k + 1) − F(k)·φ is the smallest difference that this many columns can give, and its
        // sign alternates.
        for k in 2..500 {
            let extent = Extent { columns: fibonacci(k), shifted: fibonacci(k + 1) };
            let difference = Scale::for_columns(&(fibonacci(k) + 1u8)).prepare(&extent).deviation;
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
            let only = Rc::new((Golden::from(offset), BigUint::ZERO));
            let mut summary = Self::Summary::default();
            summary[side] = Some(Extremes { least: only.clone(), greatest: only });
            summary
        }

        fn prepare(&self, Extent { columns, shifted }: &Extent) -> Self::Move {
            (Golden::new(shifted.clone(), -BigInt::from(columns.clone())), columns.clone())
        }

        fn join(
            &self,
            left: &Self::Summary,
            by: &Self::Move,
            right: &Self::Summary,
        ) -> Self::Summary {
            let moved =
                |(deviation, column): &Self::Move| Rc::new((deviation + &by.0, column + &by.1));
            BySide::from_fn(|side| {
                let right = right[side].as_ref();
                let right = right.map(|right| Extremes {
                    least: moved(&right.least),
                    greatest: moved(&right.greatest),
                });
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
                let found = survey.extremes[side].clone().unwrap();
                let exact = exact[side].clone().unwrap();
                let expected = [exact.least, exact.greatest].map(|queen| &stretch.first + &queen.1);
                assert_eq!([found.least.column, found.greatest.column], expected);
            }
        }
    }
}
