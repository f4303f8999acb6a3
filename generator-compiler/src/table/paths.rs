//! Paths through the transducer, as the paper counts them. The tables need only those that the
//! history graph allows.

use crate::transducer::{Step, Transducer};
use crate::word::{Symbol, Word};

/// Consecutive edges of the transducer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path {
    /// The index of the first record.
    pub source: usize,
    /// The symbols read.
    pub input: Word,
    /// The steps of all edges, joined.
    pub steps: Vec<Step>,
    /// The index of the last record.
    pub target: usize,
}

impl Path {
    /// Returns every path of `len` edges.
    pub fn all(transducer: &Transducer, len: usize) -> Vec<Path> {
        let empty = |at| Path { source: at, input: Word::default(), steps: Vec::new(), target: at };
        let mut paths: Vec<Path> = (0..transducer.records.len()).map(empty).collect();
        for _ in 0..len {
            paths = paths.iter().flat_map(|path| path.extensions(transducer)).collect();
        }
        paths
    }

    fn extensions(&self, transducer: &Transducer) -> impl Iterator<Item = Path> {
        Symbol::ALL.into_iter().filter_map(|symbol| {
            let edge = transducer.edge(self.target, symbol)?;
            Some(Path {
                source: self.source,
                input: self.input.then(symbol),
                steps: [&self.steps[..], &edge.steps].concat(),
                target: edge.target,
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn the_paths_of_four_edges_have_the_papers_counts() {
        let paths = Path::all(&TRANSDUCER, 4);
        assert_eq!((paths.len(), paths.iter().map(|path| path.steps.len()).sum()), (3483, 24811));
    }
}
