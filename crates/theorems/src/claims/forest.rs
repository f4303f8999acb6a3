//! All columns as finitely many subtrees, each of which holds a 4 of A275888.
//!
//! A 4 is three adjacent lower columns. The states of columns n, n + 1 and n + 2 determine whether
//! a 4 starts at n, and they determine the triples of the children of n. So the subtree below n can
//! be summarised from its triple, level by level. Once every subtree contains a 4, consecutive 4s
//! are in one subtree or in two adjacent ones.

use queens_generator_compiler::automaton::{Automaton, StateId, Triple, shift, shift_by};
use queens_generator_compiler::numbering::Numbering;

use crate::Failure;

/// How many levels are tried. A subtree then has up to 196,418 columns.
const MOST_LEVELS: usize = 25;

/// The triples that occur, and how they follow from each other.
#[derive(Clone, Debug)]
pub struct Forest {
    /// For each triple, the properties of its left column.
    leaves: Vec<Leaf>,
    /// For each triple, the triples of the children of that column.
    children: Vec<Vec<usize>>,
    neighbours: Vec<Neighbours<usize>>,
    /// The least level at which every subtree holds a 4.
    pub(super) level: usize,
}

/// One column.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leaf {
    pub is_upper: bool,
    pub starts_four: bool,
}

/// Two adjacent subtrees.
#[derive(Clone, Copy, Debug)]
pub(super) struct Neighbours<T> {
    /// A column where they start.
    pub column: u64,
    pub left: T,
    pub right: T,
}

impl Forest {
    /// The subtrees of `automaton`.
    pub fn of(automaton: &Automaton) -> Result<Forest, Failure> {
        let mut triples = Numbering::default();
        let mut neighbours = Vec::new();
        for (column, states) in quadruples(automaton) {
            let both: Vec<usize> =
                Triple::all_in(&states).map(|triple| triples.number(triple)).collect();
            neighbours.push(Neighbours { column, left: both[0], right: both[1] });
        }
        let is_upper = |id: StateId| automaton.states()[id].output.upper;
        let leaf = |triple: &Triple| Leaf {
            is_upper: is_upper(triple.left),
            starts_four: triple.states().map(is_upper) == [false; 3],
        };
        let children = |triple: &Triple| {
            let below = automaton.descendants(&triple.states(), 1);
            let own = Triple::all_in(&below).take(automaton.children(triple.left).count());
            own.map(|triple| triples.get(&triple).expect("each triple starts a quadruple"))
                .collect()
        };
        let mut forest = Forest {
            leaves: triples.values().iter().map(leaf).collect(),
            children: triples.values().iter().map(children).collect(),
            neighbours,
            level: 0,
        };
        let has_four = forest.levels(|leaf| leaf.starts_four, |&left, &right| left || right);
        let level = has_four.take(MOST_LEVELS).position(|level| !level.contains(&false));
        forest.level =
            level.ok_or(Failure(format!("some subtree of {MOST_LEVELS} levels holds no 4")))?;
        Ok(forest)
    }

    /// Summarises the subtrees of [`level`](Forest::level), and passes on each pair of them that
    /// can be adjacent. `join` makes the summary of a stretch from those of its two parts.
    pub(super) fn for_each_neighbours<S: Clone>(
        &self,
        of_leaf: impl Fn(Leaf) -> S,
        join: impl FnMut(&S, &S) -> S,
        mut take: impl FnMut(Neighbours<&S>),
    ) {
        let summaries = self.levels(of_leaf, join).nth(self.level).unwrap_or_default();
        for &Neighbours { column, left, right } in &self.neighbours {
            let column = shift_by(column, self.level);
            take(Neighbours { column, left: &summaries[left], right: &summaries[right] });
        }
    }

    /// Returns, for each level from 0 on, the summary of the subtree of each triple.
    fn levels<S: Clone>(
        &self,
        of_leaf: impl Fn(Leaf) -> S,
        mut join: impl FnMut(&S, &S) -> S,
    ) -> impl Iterator<Item = Vec<S>> {
        let mut level: Vec<S> = Vec::new();
        std::iter::repeat_with(move || {
            let subtree = |children: &Vec<usize>| match children[..] {
                [left, right] => join(&level[left], &level[right]),
                _ => level[children[0]].clone(),
            };
            level = match level.is_empty() {
                true => self.leaves.iter().copied().map(&of_leaf).collect(),
                false => self.children.iter().map(subtree).collect(),
            };
            level.clone()
        })
    }
}

/// Returns all states that four adjacent columns can have, each with the first column where they
/// occur.
fn quadruples(automaton: &Automaton) -> Vec<(u64, Vec<StateId>)> {
    let mut found = Numbering::from_iter([automaton.first_columns(4)]);
    let mut columns = vec![0];
    while let Some(ids) = found.next_unexamined() {
        let below = automaton.descendants(&ids, 1);
        let children = below.windows(4).take(automaton.children(ids[0]).count());
        for (child, ids) in (shift(columns[found.number(ids)])..).zip(children) {
            if found.number(ids.to_vec()) == columns.len() {
                columns.push(child);
            }
        }
    }
    columns.into_iter().zip(found.values().iter().cloned()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{assert_fails, automaton, by_last_digit};

    #[test]
    fn every_subtree_must_come_to_hold_a_4() {
        assert_eq!(Forest::of(&by_last_digit([false, false])).unwrap().level, 0);
        assert_fails(Forest::of(&by_last_digit([false, true])), "of 25 levels holds no 4");
        assert_eq!(Forest::of(&automaton()).unwrap().level, 23);
    }
}
