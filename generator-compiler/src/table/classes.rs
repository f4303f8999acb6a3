//! Classes of paused records that give the same response to every input that they share.
//!
//! This is only a search. [`machine`](super::machine) checks what it finds.

use crate::numbering::Numbering;
use crate::transducer::{Edge, Transducer};

/// A partition of the paused records. The first record is in class 0.
#[derive(Clone, Debug)]
pub struct Classes {
    pub(super) of_record: Vec<usize>,
    pub(super) count: usize,
}

impl Classes {
    /// Puts each record in the first compatible class.
    pub fn merge(transducer: &Transducer) -> Classes {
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
        Classes { of_record, count: roots.values().len() }
    }

    /// Returns the class of the record with index `record`.
    pub fn of(&self, record: usize) -> usize {
        self.of_record[record]
    }

    /// Returns the number of classes.
    pub fn count(&self) -> usize {
        self.count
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

    /// Returns the partition in which two records are merged, together with any successors that
    /// this forces.
    fn merged(&self, a: usize, b: usize) -> Option<Partition<'a>> {
        let mut merged = self.clone();
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let kept = merged.root(a);
            let joined = merged.root(b);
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
