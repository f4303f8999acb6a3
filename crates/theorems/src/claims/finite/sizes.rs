//! The sizes of the graphs (Proposition 17), of the table (Section 7.3), and of the automaton's
//! proof.

use queens_generator_compiler::automaton::Proved;
use queens_generator_compiler::history::StateGraph;
use queens_generator_compiler::table::{Classes, Path, Table};
use queens_generator_compiler::transducer::Transducer;

use crate::Outcome;
use crate::claims::Counts;
use crate::figures::figures;

figures! {
    /// The sizes of a history graph and of its state graph.
    GraphSizes {
        vertices: usize = "the number of vertices",
        edges: usize = "the number of edges of the history graph",
        states: usize = "the number of states",
        steps: usize = "the number of edges of the state graph",
    }
}

impl GraphSizes {
    pub(crate) fn of(proof: &StateGraph) -> GraphSizes {
        let vertices = proof.history().vertices().len();
        let edges = proof.history().edge_count();
        GraphSizes { vertices, edges, states: proof.states().len(), steps: proof.edge_count() }
    }
}

/// Describes the sizes of `proof`.
pub(crate) fn describe(proof: &StateGraph) -> String {
    let GraphSizes { vertices, edges, states, steps } = GraphSizes::of(proof);
    let memory = proof.history().memory();
    format!(
        "histories of {memory} symbols, {vertices} vertices and {edges} edges: every branch \
         passes, in {states} states and {steps} edges"
    )
}

/// Checks Proposition 17.
pub fn graphs(proof: &StateGraph, counts: Counts) -> Outcome {
    let published = GraphSizes { vertices: 2092, edges: 2603, states: 7014, steps: 8327 };
    counts.agree(&GraphSizes::of(proof), &published)?;
    Ok(describe(proof).into())
}

figures! {
    /// The counts of Section 7.3.
    TableCounts {
        pairs: usize = "the number of pairs",
        records: usize = "the number of paused records",
        edges: usize = "the number of their edges",
        paths: usize = "the number of paths",
        steps: usize = "the number of steps in the paths",
    }
}

/// Checks the construction of the table.
pub fn table(transducer: &Transducer, counts: Counts) -> Outcome {
    let classes = Classes::merge(transducer);
    let bytes = Table::pack(transducer, &classes)?.size();
    let classes = classes.count();
    let all_paths = Path::all(transducer, 4);
    let found @ TableCounts { pairs, records, edges, paths, steps } = TableCounts {
        pairs: transducer.pairs,
        records: transducer.records.len(),
        edges: transducer.edge_count(),
        paths: all_paths.len(),
        steps: all_paths.iter().map(|path| path.steps.len()).sum(),
    };
    counts.agree(
        &found,
        &TableCounts { pairs: 2489, records: 300, edges: 476, paths: 3483, steps: 24811 },
    )?;
    Ok(format!(
        "{pairs} pairs, {records} paused records and {edges} edges, all with z - |Q| >= -4; \
         {paths} paths of {steps} steps; here {classes} classes in {bytes} bytes"
    )
    .into())
}

figures! {
    /// The size of the automaton's proof.
    ProofSize {
        states: usize = "the number of states",
        triples: usize = "the number of triples",
    }
}

/// Checks that the proof of the automaton has the published size.
pub fn automaton(proved: &Proved, counts: Counts) -> Outcome {
    let states = proved.automaton().states().len();
    let triples = proved.triples();
    counts.agree(&ProofSize { states, triples }, &ProofSize { states: 1632, triples: 3502 })?;
    Ok(format!(
        "the automaton of {states} states gives q_n for every n, by induction over {triples} \
         triples"
    )
    .into())
}

#[cfg(test)]
mod tests {
    use queens_generator_compiler::automaton::Automaton;
    use queens_generator_compiler::history::construct;

    use super::*;
    use crate::claims::Counts::{Own, Published};
    use crate::claims::finite::branches;
    use crate::evidence::{self, PROOF, assert_fails};

    #[test]
    fn the_graphs_and_branches_have_the_papers_counts() {
        assert!(
            graphs(&PROOF, Published).unwrap().statement.contains("2092 vertices and 2603 edges")
        );
        assert!(branches(&PROOF, Published).is_ok());
    }

    #[test]
    fn another_history_graph_does_not_have_the_published_counts() {
        let longer = StateGraph::explore(&construct(13, 30).unwrap(), 30).unwrap();
        let transducer = Transducer::explore(&longer).unwrap();
        assert!(graphs(&longer, Own).is_ok());
        assert_fails(graphs(&longer, Published), "the number of vertices: found");
        assert_fails(branches(&longer, Published), "the number of choices: found");
        assert_fails(table(&transducer, Published), "the number of pairs: found");
        assert_fails(crate::oeis::refined_sizes(&longer), "published 16876");
    }

    #[test]
    fn an_automaton_that_is_right_but_not_minimal_does_not_have_the_published_counts() {
        let mut states = evidence::automaton().states().to_vec();
        let shared = std::mem::replace(&mut states[1631].on_zero, 1632);
        states.push(states[shared]);
        let transducer = Transducer::explore(&PROOF).unwrap();
        let proved = Proved::check(Automaton::new(states).unwrap(), &transducer).unwrap();
        assert!(automaton(&proved, Own).is_ok());
        assert_fails(
            automaton(&proved, Published),
            "the number of states: found 1633, published 1632",
        );
    }
}
