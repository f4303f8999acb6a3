//! The *fills* of A275888: the sequences of terms that can occur between two consecutive 4s.
//!
//! The terms between two 4s and the sides of the columns between them determine each other. Two
//! consecutive 4s are found when the stretches that contain them are joined. That happens for each
//! subtree of the [`Forest`] that has two children, and for each two adjacent subtrees.

use std::collections::{BTreeMap, BTreeSet};

use super::forest::{Forest, Leaf};
use crate::figures::{Figures, figures};
use crate::{Finding, Outcome};

/// For each of some columns, 1 if it is upper. Bytes are compared faster than `bool`s.
type Sides = Vec<u8>;

/// The parts of a stretch that fills can share with other stretches.
#[derive(Clone, Debug)]
struct Ends {
    /// The columns before its first 4, or all if it has none.
    head: Sides,
    /// The columns from its last 4 on.
    tail: Option<Sides>,
}

impl Ends {
    fn column(leaf: Leaf) -> Ends {
        let own = vec![leaf.is_upper.into()];
        match leaf.starts_four {
            true => Ends { head: Vec::new(), tail: Some(own) },
            false => Ends { head: own, tail: None },
        }
    }

    /// Returns the ends of this stretch followed by `next`. A fill that they complete is added to
    /// `fills`.
    fn then(&self, next: &Ends, fills: &mut BTreeSet<Sides>) -> Ends {
        let and_next = |sides: &Sides| [&sides[..], &next.head].concat();
        let Some(tail) = &self.tail else {
            return Ends { head: and_next(&self.head), tail: next.tail.clone() };
        };
        let tail = match &next.tail {
            Some(later) => {
                fills.insert(and_next(tail));
                later.clone()
            }
            None => and_next(tail),
        };
        Ends { head: self.head.clone(), tail: Some(tail) }
    }
}

figures! {
    /// What the paper's companion repository conjectures.
    FillCounts {
        fills: usize = "the number of fills",
        distances: usize = "the number of distances",
        at_71: usize = "the fills at distance 71",
        at_877: usize = "the fills at distance 877",
        at_8362: usize = "the fills at distance 8362",
    }
}

/// Checks the number of different fills, and their distances.
pub fn fills(forest: &Forest) -> Outcome {
    let mut fills = BTreeSet::new();
    let mut across = BTreeSet::new();
    forest.for_each_neighbours(
        Ends::column,
        |left, right| left.then(right, &mut fills),
        |joint| {
            joint.left.then(joint.right, &mut across);
        },
    );
    fills.append(&mut across);
    let mut by_distance = BTreeMap::<usize, usize>::new();
    for fill in &fills {
        *by_distance.entry(fill.iter().map(|&gap| usize::from(gap)).sum()).or_default() += 1;
    }
    let at = |distance| by_distance.get(&distance).copied().unwrap_or(0);
    let found @ FillCounts { fills, distances, at_71, at_877, at_8362 } = FillCounts {
        fills: fills.len(),
        distances: by_distance.len(),
        at_71: at(71),
        at_877: at(877),
        at_8362: at(8362),
    };
    found.agree_with(&FillCounts {
        fills: 657,
        distances: 588,
        at_71: 1,
        at_877: 3,
        at_8362: 4,
    })?;
    let statement = format!(
        "between consecutive 4s in A275888 there are exactly {fills} fills, at {distances} \
         distances: {at_71} at 71, {at_877} at 877, {at_8362} at 8362"
    );
    let line = |(distance, count)| format!("fills at distance {distance}: {count}");
    Ok(Finding { statement, catalogue: by_distance.into_iter().map(line).collect() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{assert_fails, automaton, by_last_digit};

    #[test]
    fn other_sides_have_other_fills() {
        let all_lower = Forest::of(&by_last_digit([false, false])).unwrap();
        assert_fails(fills(&all_lower), "the number of fills: found 1, published 657");
    }

    #[test]
    fn the_fills_are_the_published_ones() {
        let catalogue = fills(&Forest::of(&automaton()).unwrap()).unwrap().catalogue;
        assert_eq!((catalogue.len(), &catalogue[0][..]), (588, "fills at distance 71: 1"));
        assert!(catalogue[587].starts_with("fills at distance 24853: "));
    }
}
