//! The distances between consecutive 4s in A275888, for all n.
//!
//! A 4 is three adjacent lower columns, and the distance between two is the number of upper
//! columns between them. The states of columns n, n + 1 and n + 2 tell whether one starts at n,
//! and fix those triples for the children of n. So a triple's subtree can be summarised, level by
//! level. Once every subtree holds a 4, consecutive 4s lie in one subtree or in two adjacent ones.

use queens_generator_compiler::automaton::{Automaton, StateId, shift};
use queens_generator_compiler::numbering::Numbering;

use crate::outcome::{agree, ensure};
use crate::{Failure, Outcome};

/// How many levels are tried. Columns stay within 64 bits.
const MOST_LEVELS: usize = 40;

/// A place between two columns, by how many columns and upper columns of a stretch precede it.
#[derive(Clone, Copy, Debug, Default)]
struct Place {
    columns: u64,
    uppers: u64,
}

/// Two consecutive 4s: their distance, and the columns where they start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Pair {
    distance: u64,
    columns: [u64; 2],
}

/// What matters of a stretch of columns.
#[derive(Clone, Copy, Debug, Default)]
struct Summary {
    end: Place,
    first: Option<Place>,
    last: Option<Place>,
    nearest: Option<Pair>,
    furthest: Option<Pair>,
}

impl Summary {
    /// Of one column, given whether it and the next two are upper.
    fn column(upper: [bool; 3]) -> Summary {
        let four = (upper == [false; 3]).then(Place::default);
        let end = Place { columns: 1, uppers: upper[0].into() };
        Summary { end, first: four, last: four, ..Summary::default() }
    }

    /// Of this stretch followed by `next`.
    fn then(self, next: Summary) -> Summary {
        let Place { columns, uppers } = self.end;
        let place = |it: Place| Place { columns: columns + it.columns, uppers: uppers + it.uppers };
        let pair = |it: Pair| Pair { columns: it.columns.map(|column| columns + column), ..it };
        let across = self.last.zip(next.first.map(place)).map(|(from, to)| Pair {
            distance: to.uppers - from.uppers,
            columns: [from.columns, to.columns],
        });
        let pairs = |own, later: Option<Pair>| [own, across, later.map(pair)].into_iter().flatten();
        Summary {
            end: place(next.end),
            first: self.first.or(next.first.map(place)),
            last: next.last.map(place).or(self.last),
            nearest: pairs(self.nearest, next.nearest).min_by_key(|it| it.distance),
            furthest: pairs(self.furthest, next.furthest).rev().max_by_key(|it| it.distance),
        }
    }
}

/// The least and the greatest distance.
pub fn distances(automaton: &Automaton) -> Outcome {
    let quadruples = quadruples(automaton);
    let triples: Numbering<&[StateId]> = quadruples.iter().map(|(ids, _)| &ids[..3]).collect();
    let number = |triple: &[StateId]| triples.get(&triple).expect("each triple starts a quadruple");
    let is_upper = |id: StateId| automaton.states()[id].output.upper;

    let mut level = 0;
    let column = |ids: &&[StateId]| Summary::column([ids[0], ids[1], ids[2]].map(is_upper));
    let mut summaries: Vec<Summary> = triples.values().iter().map(column).collect();
    while summaries.iter().any(|summary| summary.first.is_none()) {
        ensure!(level < MOST_LEVELS, "some subtree of {level} levels holds no 4");
        let subtree = |ids: &&[StateId]| {
            let below = automaton.descendants(ids, 1);
            let children = below.windows(3).take(automaton.children(ids[0]).count());
            children.fold(Summary::default(), |sum, child| sum.then(summaries[number(child)]))
        };
        (summaries, level) = (triples.values().iter().map(subtree).collect(), level + 1);
    }

    let adjacent = quadruples.iter().map(|(ids, n)| {
        let before = Place { columns: (0..level).fold(*n, |n, _| shift(n)), uppers: 0 };
        let before = Summary { end: before, ..Summary::default() };
        before.then(summaries[number(&ids[..3])]).then(summaries[number(&ids[1..])])
    });
    let nearest = adjacent.clone().filter_map(|it| it.nearest).min_by_key(|it| it.distance);
    let furthest = adjacent.filter_map(|it| it.furthest).rev().max_by_key(|it| it.distance);
    let (Some(nearest), Some(furthest)) = (nearest, furthest) else {
        return Err(Failure("there are no two 4s".to_owned()));
    };
    agree("the distances", [nearest.distance, furthest.distance], [71, 24853])?;
    let witness = |Pair { distance, columns: [from, to] }| {
        format!("{distance} (the lower runs that start in columns {from} and {to})")
    };
    Ok(format!(
        "consecutive 4s in A275888 are at least {} and at most {} terms apart; from level {level} \
         every subtree holds a 4",
        witness(nearest),
        witness(furthest),
    )
    .into())
}

/// All states that four adjacent columns can have, each with the first such column.
fn quadruples(automaton: &Automaton) -> Vec<(Vec<StateId>, u64)> {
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
    found.values().iter().cloned().zip(columns).collect()
}
