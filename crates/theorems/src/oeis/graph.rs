//! Graphs whose walks include the gap sequence g and the run sequence r.

use std::collections::BTreeSet;

use queens_generator_compiler::history::StateGraph;
use queens_generator_compiler::word::Symbol;

use crate::Failure;

/// The index of a state just after an upper queen.
pub type Vertex = usize;

/// An edge from some vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// A term of the sequence.
    pub label: usize,
    /// Where it leads.
    pub target: Vertex,
}

/// Consecutive edges.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Walk {
    /// Their labels.
    pub labels: Vec<usize>,
    /// Where the last one leads.
    pub end: Vertex,
}

impl Walk {
    /// The empty walk.
    pub fn at(end: Vertex) -> Walk {
        Walk { labels: Vec::new(), end }
    }
}

/// A longer walk than this is treated as a cycle. The paper finds none.
const LONGEST_WALK: usize = 100;

/// A graph with labelled edges.
#[derive(Clone, Debug)]
pub struct Graph {
    /// For each vertex, the edges that leave it.
    pub edges: Vec<Vec<Edge>>,
}

impl Graph {
    /// Builds the graph of g. An edge leads from one upper queen to the next, and is labelled with
    /// their gap.
    pub fn of_gaps(proof: &StateGraph) -> Result<Graph, Failure> {
        let follows_upper =
            |state: usize| proof.states()[state].output.last(1).symbols().all(Symbol::upper_column);
        let edge = |&target: &usize| Edge { label: follows_upper(target).into(), target };
        let edges = proof
            .successors()
            .iter()
            .map(|successors| successors.iter().map(edge).collect())
            .collect();
        let mut graph = Graph { edges }.contracted(|label| label == 1, <[usize]>::len)?;
        for (vertex, edges) in graph.edges.iter_mut().enumerate() {
            if !follows_upper(vertex) {
                edges.clear();
            }
        }
        Ok(graph)
    }

    /// Builds the graph of r from that of g. Gaps of 1 followed by a gap k > 1 give a lower run of
    /// length k − 1.
    pub fn of_runs(&self) -> Result<Graph, Failure> {
        self.contracted(|gap| gap > 1, |gaps| gaps[gaps.len() - 1] - 1)
    }

    /// Returns the graph with an edge for each of the [`walks`](Graph::walks) that `stop` ends.
    fn contracted(
        &self,
        stop: impl Fn(usize) -> bool,
        label: impl Fn(&[usize]) -> usize,
    ) -> Result<Graph, Failure> {
        let edges = |source| {
            let walks = self.walks([source], &stop)?;
            Ok(walks
                .iter()
                .map(|walk| Edge { label: label(&walk.labels), target: walk.end })
                .collect())
        };
        Ok(Graph { edges: (0..self.edges.len()).map(edges).collect::<Result<_, Failure>>()? })
    }

    /// Returns the targets of the edges whose labels pass `test`.
    pub fn after(&self, test: impl Fn(usize) -> bool) -> BTreeSet<Vertex> {
        self.edges
            .iter()
            .flatten()
            .filter(|edge| test(edge.label))
            .map(|edge| edge.target)
            .collect()
    }

    /// Extends each of `walks` by one edge, in every possible way.
    pub fn extend(&self, walks: &BTreeSet<Walk>) -> BTreeSet<Walk> {
        let longer = walks.iter().flat_map(|Walk { labels, end }| {
            let along = |edge: &Edge| Walk {
                labels: [labels, &[edge.label][..]].concat(),
                end: edge.target,
            };
            self.edges[*end].iter().map(along)
        });
        longer.collect()
    }

    /// Returns the walks from `sources` through the first edge whose label passes `stop`.
    pub fn walks(
        &self,
        sources: impl IntoIterator<Item = Vertex>,
        stop: impl Fn(usize) -> bool,
    ) -> Result<BTreeSet<Walk>, Failure> {
        let mut open: BTreeSet<Walk> = sources.into_iter().map(Walk::at).collect();
        let mut ended = BTreeSet::new();
        for last in 0..LONGEST_WALK {
            let stopped: BTreeSet<Walk>;
            (stopped, open) =
                self.extend(&open).into_iter().partition(|walk| stop(walk.labels[last]));
            ended.extend(stopped);
            if open.is_empty() {
                return Ok(ended);
            }
        }
        Err(Failure(format!("a walk of {LONGEST_WALK} edges need never end")))
    }

    /// Returns whether some walk has these `labels`.
    pub fn has_walk(&self, labels: &[usize]) -> bool {
        let mut ends: BTreeSet<Vertex> = (0..self.edges.len()).collect();
        for &label in labels {
            let edges = ends.iter().flat_map(|&end| &self.edges[end]);
            ends = edges.filter(|edge| edge.label == label).map(|edge| edge.target).collect();
        }
        !ends.is_empty()
    }
}
