//! The distances between consecutive 4s in A275888, for all n.
//!
//! The distance between two 4s is the number of upper columns between them.

use super::forest::{Forest, Leaf, Neighbours};
use crate::Outcome;
use crate::figures::{Figures, figures};

/// A boundary between two columns, as the numbers of columns and of upper columns before it in a
/// stretch.
#[derive(Clone, Copy, Debug, Default)]
struct Place {
    columns: u64,
    uppers: u64,
}

/// Two consecutive 4s: their distance, and the columns where they start.
#[derive(Clone, Copy, Debug, Default)]
struct Pair {
    distance: u64,
    columns: [u64; 2],
}

/// The summary of a stretch of columns.
#[derive(Clone, Copy, Debug, Default)]
struct Summary {
    end: Place,
    first: Option<Place>,
    last: Option<Place>,
    nearest: Option<Pair>,
    furthest: Option<Pair>,
}

impl Summary {
    /// Returns the summary of one column.
    fn column(leaf: Leaf) -> Summary {
        let four = leaf.starts_four.then(Place::default);
        let end = Place { columns: 1, uppers: leaf.is_upper.into() };
        Summary { end, first: four, last: four, ..Summary::default() }
    }

    /// Returns the summary of this stretch followed by `next`.
    fn then(self, next: Summary) -> Summary {
        let Place { columns, uppers } = self.end;
        let place = |place: Place| Place {
            columns: columns + place.columns,
            uppers: uppers + place.uppers,
        };
        let pair =
            |pair: Pair| Pair { columns: pair.columns.map(|column| columns + column), ..pair };
        let across = self.last.zip(next.first.map(place)).map(|(from, to)| Pair {
            distance: to.uppers - from.uppers,
            columns: [from.columns, to.columns],
        });
        let pairs = |own, later: Option<Pair>| [own, across, later.map(pair)].into_iter().flatten();
        Summary {
            end: place(next.end),
            first: self.first.or(next.first.map(place)),
            last: next.last.map(place).or(self.last),
            nearest: pairs(self.nearest, next.nearest).min_by_key(|pair| pair.distance),
            furthest: pairs(self.furthest, next.furthest).rev().max_by_key(|pair| pair.distance),
        }
    }
}

figures! {
    /// The extreme distances.
    Distances {
        least: u64 = "the least distance",
        greatest: u64 = "the greatest distance",
    }
}

/// Checks the least and the greatest distance.
pub fn distances(forest: &Forest) -> Outcome {
    let mut pairs = Vec::new();
    let take = |Neighbours { column, left, right }: Neighbours<&Summary>| {
        let before = Summary { end: Place { columns: column, uppers: 0 }, ..Summary::default() };
        let Summary { nearest, furthest, .. } = before.then(*left).then(*right);
        pairs.extend(nearest.into_iter().chain(furthest));
    };
    forest.for_each_neighbours(Summary::column, |left, right| left.then(*right), take);
    let nearest = pairs.iter().copied().min_by_key(|pair| pair.distance).unwrap_or_default();
    let furthest = pairs.iter().copied().rev().max_by_key(|pair| pair.distance).unwrap_or_default();
    let found = Distances { least: nearest.distance, greatest: furthest.distance };
    found.agree_with(&Distances { least: 71, greatest: 24853 })?;
    let witness = |Pair { distance, columns: [from, to] }| {
        format!("{distance} (the lower runs that start in columns {from} and {to})")
    };
    Ok(format!(
        "consecutive 4s in A275888 are at least {} and at most {} terms apart; from level {} \
         every subtree holds a 4",
        witness(nearest),
        witness(furthest),
        forest.level,
    )
    .into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{assert_fails, automaton, by_last_digit};

    #[test]
    fn the_distances_must_be_those_of_the_witnesses() {
        let all_lower = Forest::of(&by_last_digit([false, false])).unwrap();
        assert_fails(distances(&all_lower), "the least distance: found 0, published 71");
        let statement = distances(&Forest::of(&automaton()).unwrap()).unwrap().statement;
        assert!(
            statement.contains("134971 and 135086") && statement.contains("21457719 and 21497932")
        );
    }
}
