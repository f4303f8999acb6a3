//! Classes of paused records that respond alike to every input that they share.

use std::collections::BTreeMap;

use super::{Path, TableError};
use crate::numbering::Numbering;
use crate::transducer::{Edge, Step, Transducer};
use crate::word::Word;

/// A partition of the paused records. The first record is in class 0.
#[derive(Clone, Debug)]
pub struct Classes {
    of_record: Vec<usize>,
    count: usize,
}

/// What a class does with each input that it accepts: the steps, and the class after them.
pub(super) type Responses<'a> = BTreeMap<Word, (&'a [Step], usize)>;

impl Classes {
    /// Puts each record in the first class that can take it, then checks every edge.
    pub fn merge(transducer: &Transducer) -> Result<Classes, TableError> {
        let mut partition = Partition::discrete(transducer);
        let mut leaders: Vec<usize> = Vec::new();
        for record in 0..transducer.records.len() {
            match leaders.iter().find_map(|&leader| partition.merged(leader, record)) {
                Some(merged) => partition = merged,
                None => leaders.push(record),
            }
        }
        let mut roots = Numbering::default();
        let records = 0..transducer.records.len();
        let of_record = records.map(|record| roots.number(partition.root(record))).collect();
        let classes = Classes { of_record, count: roots.values().len() };
        classes.responses(&Path::all(transducer, 1))?;
        Ok(classes)
    }

    /// The class of the record with index `record`.
    pub fn of(&self, record: usize) -> usize {
        self.of_record[record]
    }

    /// The number of classes.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Replaces the ends of `paths` by their classes, and checks that a class and an input
    /// determine the response.
    pub(super) fn responses<'a>(
        &self,
        paths: &'a [Path],
    ) -> Result<Vec<Responses<'a>>, TableError> {
        let mut responses = vec![Responses::new(); self.count];
        for path in paths {
            let (class, response) = (self.of(path.source), (&*path.steps, self.of(path.target)));
            if *responses[class].entry(path.input).or_insert(response) != response {
                return Err(TableError::Conflict(class, path.input));
            }
        }
        Ok(responses)
    }
}

/// A union-find forest, whose roots hold one edge for each symbol that their class accepts.
#[derive(Clone)]
struct Partition<'a> {
    nodes: Vec<Node<'a>>,
}

#[derive(Clone, Copy)]
struct Node<'a> {
    parent: usize,
    edges: [Option<&'a Edge>; 4],
}

impl<'a> Partition<'a> {
    fn discrete(transducer: &'a Transducer) -> Partition<'a> {
        let node = |(parent, edges): (usize, &'a [Option<Edge>; 4])| Node {
            parent,
            edges: edges.each_ref().map(Option::as_ref),
        };
        Partition { nodes: transducer.edges.iter().enumerate().map(node).collect() }
    }

    fn root(&self, mut record: usize) -> usize {
        while self.nodes[record].parent != record {
            record = self.nodes[record].parent;
        }
        record
    }

    /// The partition with two records joined, and their successors as far as that forces.
    fn merged(&self, a: usize, b: usize) -> Option<Partition<'a>> {
        let mut merged = self.clone();
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (kept, joined) = (merged.root(a), merged.root(b));
            if kept == joined {
                continue;
            }
            merged.nodes[joined].parent = kept;
            for (input, edge) in merged.nodes[joined].edges.into_iter().enumerate() {
                let Some(edge) = edge else { continue };
                let known = *merged.nodes[kept].edges[input].get_or_insert(edge);
                if known.steps != edge.steps {
                    return None;
                }
                pending.push((known.target, edge.target));
            }
        }
        Some(merged)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculation::Queen;
    use crate::word::Symbol;

    #[test]
    fn records_of_one_class_must_agree_on_steps_and_successor() {
        let classes = Classes { of_record: vec![0, 0, 1], count: 2 };
        let [_, _, symbol, _] = Symbol::ALL;
        let step = Step { queen: Queen::Upper, symbol, row_advance: 0 };
        let path = |source, steps, target| Path { source, input: symbol.into(), steps, target };
        let conflict = Some(TableError::Conflict(0, symbol.into()));
        let check = |other| classes.responses(&[path(0, vec![step], 0), other]).err();
        assert_eq!(check(path(1, vec![step], 1)), None);
        assert_eq!(check(path(1, vec![], 1)), conflict);
        assert_eq!(check(path(1, vec![step], 2)), conflict);
    }
}
