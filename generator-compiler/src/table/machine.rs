//! Copies as a finite machine on bytes, and the check that a class and a byte determine what it
//! does.
//!
//! The search runs on records. On classes it could enter a class by one record and leave it by
//! another, and the calculation has never checked such a path.

use std::collections::BTreeMap;

use super::copies::Copies;
use super::rate::{Move, Moves};
use super::{Classes, TableError};
use crate::layout::symbols;
use crate::numbering::Numbering;
use crate::transducer::{Step, Transducer};
use crate::word::Word;

/// The response of a class to one input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Response {
    pub steps: Vec<Step>,
    pub next_class: usize,
}

/// A class of the machine is a list of classes, one for each copy.
#[derive(Clone, Debug, Default)]
pub(super) struct Machine {
    /// The response before any input.
    pub first: Response,
    /// For each class, its response to each four symbols that it accepts.
    pub classes: Vec<BTreeMap<Word, Response>>,
    /// The possible inputs. A class represents several states of the copies, so the classes alone
    /// would allow far more.
    pub moves: Moves,
}

impl Machine {
    /// Follows every input that the history graph allows, from `start` on, which is class 0.
    pub fn explore(
        transducer: &Transducer,
        classes: &Classes,
        start: Copies,
    ) -> Result<Machine, TableError> {
        let mut lists = Numbering::<Vec<usize>>::default();
        let mut class_of = |copies: &Copies| {
            lists.number(copies.records.iter().map(|&record| classes.of(record)).collect())
        };
        let mut machine = Machine::default();
        let mut reached = Numbering::from_iter([start]);
        while let Some(source) = reached.next_unexamined() {
            let class = class_of(&source);
            let mut moves = Vec::new();
            for input in source.inputs(transducer) {
                let mut target = source.clone();
                let steps = target.read(transducer, input)?;
                let written = steps.len();
                machine.add(class, input, Response { steps, next_class: class_of(&target) })?;
                moves.push(Move { written, target: reached.number(target) });
            }
            machine.moves.of_state.push(moves);
        }
        Ok(machine)
    }

    /// Records this response for `class`. It fails if the class already has a different one.
    pub fn add(&mut self, class: usize, input: Word, response: Response) -> Result<(), TableError> {
        let count = self.classes.len().max(class.max(response.next_class) + 1);
        self.classes.resize_with(count, BTreeMap::new);
        match self.classes[class].entry(input).or_insert_with(|| response.clone()) {
            known if *known == response => Ok(()),
            _ => Err(TableError::Conflict { class, input }),
        }
    }

    /// Returns every response: the first, and then the others in the order of their classes.
    pub fn responses(&self) -> impl Iterator<Item = &Response> {
        std::iter::once(&self.first).chain(self.classes.iter().flat_map(BTreeMap::values))
    }

    /// Returns the maximum number of steps in one response.
    pub fn longest(&self) -> usize {
        self.responses().map(|response| response.steps.len()).max().unwrap_or(0)
    }
}

/// Packs four symbols into the byte that copies pass to each other.
pub(super) fn byte(input: Word) -> usize {
    symbols::pack(input.symbols()) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn states_of_one_class_must_agree_on_steps_and_successor() {
        let step = TRANSDUCER.opening[0];
        let check = |steps, next_class| {
            let mut machine = Machine::default();
            let input = step.symbol.into();
            machine.add(0, input, Response { steps: vec![step], next_class: 1 }).unwrap();
            machine.add(0, input, Response { steps, next_class }).err()
        };
        let conflict = Some(TableError::Conflict { class: 0, input: step.symbol.into() });
        assert_eq!(check(vec![step], 1), None);
        assert_eq!(check(vec![], 1), conflict);
        assert_eq!(check(vec![step], 2), conflict);
    }

    #[test]
    fn classes_that_join_unlike_records_are_rejected() {
        let one_class = Classes { of_record: vec![0; TRANSDUCER.records.len()], count: 1 };
        for count in [1, 4] {
            let (start, _) = Copies::start(&TRANSDUCER, count).unwrap();
            let error = Machine::explore(&TRANSDUCER, &one_class, start).unwrap_err();
            assert!(matches!(error, TableError::Conflict { class: 0, .. }), "{error}");
        }
    }

    #[test]
    fn an_edge_that_the_search_needs_may_not_be_missing() {
        let mut transducer = TRANSDUCER.clone();
        let classes = Classes::merge(&TRANSDUCER);
        transducer.edges[200] = Default::default();
        let (start, _) = Copies::start(&transducer, 1).unwrap();
        let error = Machine::explore(&transducer, &classes, start).unwrap_err();
        assert!(matches!(error, TableError::MissingEdge { record: 200, .. }), "{error}");
    }
}
