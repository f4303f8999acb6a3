//! Graphs whose walks include the gap sequence g and the run sequence r.

use std::collections::BTreeSet;

use queens_generator_compiler::history::StateGraph;

use crate::Failure;
use crate::outcome::ensure;

/// The index of a state just after an upper queen.
pub type Vertex = usize;

/// A walk, as its labels and the vertex where it ends.
pub type Walk = (Vec<usize>, Vertex);

/// Longer walks than this, where the paper finds none, are taken for a cycle.
const LONGEST_WALK: usize = 100;

/// For each vertex, the labels and targets of its edges.
#[derive(Clone, Debug)]
pub struct Graph(pub Vec<Vec<(usize, Vertex)>>);

impl Graph {
    /// The graph of g: an edge leads from one upper queen to the next, labelled with their gap.
    pub fn of_gaps(proof: &StateGraph) -> Result<Graph, Failure> {
        let follows_upper = |state: usize| proof.states()[state].output.last(1).code() >= 2;
        let edges = proof.successors().iter().map(|successors| {
            successors.iter().map(|&target| (follows_upper(target).into(), target)).collect()
        });
        let mut graph = Graph(edges.collect()).contracted(|label| label == 1, <[usize]>::len)?;
        (0..graph.0.len()).filter(|&it| !follows_upper(it)).for_each(|it| graph.0[it].clear());
        Ok(graph)
    }

    /// The graph of r, from that of g: gaps of 1 and then a gap k > 1 are a lower run of k − 1.
    pub fn of_runs(&self) -> Result<Graph, Failure> {
        self.contracted(|gap| gap > 1, |gaps| gaps[gaps.len() - 1] - 1)
    }

    /// The graph with an edge for each of the [`walks`](Graph::walks) that `stop` ends.
    fn contracted(
        &self,
        stop: impl Fn(usize) -> bool,
        label: impl Fn(&[usize]) -> usize,
    ) -> Result<Graph, Failure> {
        let edges = |source| {
            let walks = self.walks([source], &stop)?;
            Ok(walks.into_iter().map(|(labels, target)| (label(&labels), target)).collect())
        };
        Ok(Graph((0..self.0.len()).map(edges).collect::<Result<_, Failure>>()?))
    }

    /// The targets of the edges whose labels pass `test`.
    pub fn after(&self, test: impl Fn(usize) -> bool) -> BTreeSet<Vertex> {
        self.0.iter().flatten().filter(|edge| test(edge.0)).map(|edge| edge.1).collect()
    }

    /// Each of `walks`, made one edge longer in every way.
    pub fn extend(&self, walks: &BTreeSet<Walk>) -> BTreeSet<Walk> {
        let longer = walks.iter().flat_map(|(labels, end)| {
            self.0[*end]
                .iter()
                .map(move |&(label, target)| ([labels, &[label][..]].concat(), target))
        });
        longer.collect()
    }

    /// The walks from `sources` through the first edge whose label passes `stop`.
    pub fn walks(
        &self,
        sources: impl IntoIterator<Item = Vertex>,
        stop: impl Fn(usize) -> bool,
    ) -> Result<BTreeSet<Walk>, Failure> {
        let mut open: BTreeSet<Walk> = sources.into_iter().map(|it| (Vec::new(), it)).collect();
        let mut ended = BTreeSet::new();
        for length in 0.. {
            let Some((_, vertex)) = open.first() else { break };
            ensure!(length < LONGEST_WALK, "a walk through state {vertex} need never end");
            let stopped: BTreeSet<Walk>;
            (stopped, open) = self.extend(&open).into_iter().partition(|it| stop(it.0[length]));
            ended.extend(stopped);
        }
        Ok(ended)
    }

    /// Whether some walk has these `labels`.
    pub fn has_walk(&self, labels: &[usize]) -> bool {
        let mut ends: BTreeSet<Vertex> = (0..self.0.len()).collect();
        for &label in labels {
            let edges = ends.iter().flat_map(|&end| &self.0[end]);
            ends = edges.filter(|edge| edge.0 == label).map(|edge| edge.1).collect();
        }
        !ends.is_empty()
    }
}
