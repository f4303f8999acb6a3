//! The finite verification, and what is built on it (Appendix A1, Section 7.3).

use std::collections::{BTreeMap, BTreeSet, HashSet};

use queens_generator_compiler::automaton::Proved;
use queens_generator_compiler::calculation::{Queen, Record};
use queens_generator_compiler::history::{START_COLUMN, State, StateGraph};
use queens_generator_compiler::table::{Classes, Path, Table};
use queens_generator_compiler::transducer::Transducer;
use queens_generator_compiler::word::Word;

use super::Counts;
use crate::figures::figures;
use crate::follow::Follower;
use crate::outcome::ensure;
use crate::{Failure, Outcome, plain};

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
    /// The table in Appendix A1. A discrepancy is w − r − |D|, at a lower choice.
    BranchCounts {
        choices: usize = "the number of choices",
        lower: usize = "the number of lower choices",
        request: usize = "the largest request",
        advance: i32 = "the largest advance",
        least: i32 = "the least discrepancy",
        most: i32 = "the greatest discrepancy",
        dead: usize = "the number of dead requests",
    }
}

impl BranchCounts {
    fn of(proof: &StateGraph) -> BranchCounts {
        let mut choices = 0;
        let mut request = 0;
        let mut advance = 0;
        let mut discrepancies = Vec::new();
        let all =
            || proof.states().iter().map(|state| (state.record, state.branches(proof.history())));
        for (record, branches) in all() {
            choices += branches.chosen.len();
            for branch in branches.chosen {
                if let Queen::Lower(r) = branch.choice.queen {
                    discrepancies.push(record.width - r - record.diagonals.count());
                }
                for ending in branch.endings {
                    advance = advance.max(ending.row_advance);
                    if ending.queue != record.queue {
                        request = request.max(ending.queue.len() - 1);
                    }
                }
            }
        }
        BranchCounts {
            lower: discrepancies.len(),
            least: discrepancies.iter().copied().min().unwrap_or(0),
            most: discrepancies.iter().copied().max().unwrap_or(0),
            dead: all().map(|(_, branches)| branches.dead_requests).sum(),
            choices,
            request,
            advance,
        }
    }

    fn check(self, counts: Counts) -> Outcome {
        let BranchCounts { choices, lower, request, advance, least, most, dead } = self;
        ensure!(-4 <= least && most <= 2, "w - r - |D| ranges over {least}..{most}");
        let published = BranchCounts {
            choices: 7612,
            lower: 3153,
            request: 5,
            advance: 5,
            least: -4,
            most: 2,
            dead: 0,
        };
        counts.agree(&self, &published)?;
        Ok(format!(
            "{choices} choices, {lower} of them lower; largest request {request}, largest advance \
             {advance}; w - r - |D| ranges over {least}..{most}; {dead} dead requests"
        )
        .into())
    }
}

/// Checks the rest of the table in Appendix A1.
pub fn branches(proof: &StateGraph, counts: Counts) -> Outcome {
    BranchCounts::of(proof).check(counts)
}

/// Checks that the second verifier reaches the states and successors of `proof`, given the
/// `certificate`.
pub fn second_verifier(certificate: &str, proof: &StateGraph) -> Outcome {
    same_states(&plain::explore(certificate)?, proof)
}

fn same_states(
    reached: &BTreeMap<plain::State, BTreeSet<plain::State>>,
    proof: &StateGraph,
) -> Outcome {
    let translated: Vec<_> =
        proof.states().iter().map(|state| plain_state(&state.record, state.output)).collect();
    for (index, successors) in proof.successors().iter().enumerate() {
        let successors =
            successors.iter().map(|&successor| translated[successor].clone()).collect();
        let is_same = reached.get(&translated[index]) == Some(&successors);
        ensure!(is_same, "the verifiers differ at the state {}", proof.states()[index]);
    }
    let states = reached.len();
    let edges = reached.values().map(BTreeSet::len).sum::<usize>();
    ensure!(states == proof.states().len(), "the second verifier reaches {states} states");
    Ok(format!("a second verifier reaches the same {states} states and {edges} edges").into())
}

/// Converts the compiler's record and output history to the reference's state, through their text.
pub fn plain_state(record: &Record, output: Word) -> plain::State {
    State { record: *record, output }.to_string().parse().expect("both use the paper's notation")
}

/// Checks that the actual branch gives these `rows` and their records, and stays in the state
/// graph.
pub fn correspondence(proof: &StateGraph, rows: &[usize]) -> Outcome {
    follow_within(Follower::start(proof.history()), proof.states(), &rows[START_COLUMN..])?;
    let last = rows.len() - 1;
    Ok(format!(
        "in columns {START_COLUMN} to {last} the actual branch gives the queen and the records \
         of the board"
    )
    .into())
}

fn follow_within(mut follower: Follower, states: &[State], rows: &[usize]) -> Result<(), Failure> {
    let states: HashSet<&State> = states.iter().collect();
    for &row in rows {
        follower.advance(row)?;
        ensure!(states.contains(&follower.state), "the state {} was not reached", follower.state);
    }
    Ok(())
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
mod tests;
