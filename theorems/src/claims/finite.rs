//! The finite verification, and what is built on it (Appendix A1, Section 7.3).

use std::collections::{BTreeSet, HashSet};

use queens_generator_compiler::automaton::Proved;
use queens_generator_compiler::calculation::{Queen, Record};
use queens_generator_compiler::history::{START_COLUMN, State, StateGraph};
use queens_generator_compiler::table::{Classes, Path, Table};
use queens_generator_compiler::transducer::Transducer;
use queens_generator_compiler::word::{Symbol, Word};

use super::Counts;
use crate::follow::Follower;
use crate::outcome::ensure;
use crate::{Outcome, plain};

/// The sizes of a history graph and of its state graph.
pub(crate) fn sizes(proof: &StateGraph) -> [usize; 4] {
    let graph = proof.history();
    [graph.vertices().len(), graph.edge_count(), proof.states().len(), proof.edge_count()]
}

/// Those sizes in words.
pub(crate) fn describe(proof: &StateGraph) -> String {
    let ([vertices, edges, states, steps], memory) = (sizes(proof), proof.history().memory());
    format!(
        "histories of {memory} symbols, {vertices} vertices and {edges} edges: every branch \
         passes, in {states} states and {steps} edges"
    )
}

/// Proposition 17.
pub fn graphs(proof: &StateGraph, counts: Counts) -> Outcome {
    counts.agree("the sizes of the graphs", sizes(proof), [2092, 2603, 7014, 8327])?;
    Ok(describe(proof).into())
}

/// The rest of the table in Appendix A1.
pub fn branches(proof: &StateGraph, counts: Counts) -> Outcome {
    let (mut choices, mut dead, mut request, mut advance) = (0, 0, 0, 0);
    let mut discrepancies = Vec::new();
    for state in proof.states() {
        let (branches, record) = (state.branches(proof.history()), state.record);
        choices += branches.chosen.len();
        dead += branches.dead_requests;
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
    discrepancies.sort_unstable();
    let lower = discrepancies.len();
    let [least, most] = [discrepancies.first(), discrepancies.last()].map(|it| *it.unwrap_or(&0));
    ensure!(-4 <= least && most <= 2, "w - r - |D| ranges over {least}..{most}");
    let found = (choices, lower, request, advance, least, most, dead);
    counts.agree("the counts of the branches", found, (7612, 3153, 5, 5, -4, 2, 0))?;
    Ok(format!(
        "{choices} choices, {lower} of them lower; largest request {request}, largest advance \
         {advance}; w - r - |D| ranges over {least}..{most}; {dead} dead requests"
    )
    .into())
}

/// The second verifier, given the `certificate`, reaches the states and successors of `proof`.
pub fn second_verifier(certificate: &str, proof: &StateGraph) -> Outcome {
    let reached = plain::explore(certificate)?;
    let translate = |state: &State| plain_state(&state.record, state.output);
    for (state, successors) in proof.states().iter().zip(proof.successors()) {
        let successors: BTreeSet<_> =
            successors.iter().map(|&index| translate(&proof.states()[index])).collect();
        let is_same = reached.get(&translate(state)) == Some(&successors);
        ensure!(is_same, "the verifiers differ at the state {state}");
    }
    let (states, edges) = (reached.len(), reached.values().map(BTreeSet::len).sum::<usize>());
    ensure!(states == proof.states().len(), "the second verifier reaches {states} states");
    Ok(format!("a second verifier reaches the same {states} states and {edges} edges").into())
}

/// A record and an output history of the compiler's, as a state of the plain implementation.
pub fn plain_state(record: &Record, output: Word) -> plain::State {
    let digits = |word: Word| word.symbols().map(Symbol::digit).collect();
    plain::State {
        w: record.width,
        z: record.lead,
        r: record.rows.iter().collect(),
        d: record.diagonals.iter().collect(),
        a: record.antidiagonals.iter().collect(),
        h_in: digits(record.history),
        q: digits(record.queue),
        h_out: digits(output),
    }
}

/// The actual branch gives these `rows` and their records, and stays in the state graph.
pub fn correspondence(proof: &StateGraph, rows: &[usize]) -> Outcome {
    let states: HashSet<&State> = proof.states().iter().collect();
    let mut follower = Follower::start(proof.history());
    for &row in &rows[START_COLUMN..] {
        follower.advance(row)?;
        ensure!(states.contains(&follower.state), "the state {} was not reached", follower.state);
    }
    let last = rows.len() - 1;
    Ok(format!(
        "in columns {START_COLUMN} to {last} the actual branch gives the queen and the records \
         of the board"
    )
    .into())
}

/// The construction of the table passes its checks.
pub fn table(transducer: &Transducer, counts: Counts) -> Outcome {
    let classes = Classes::merge(transducer)?;
    let (bytes, classes) = (Table::pack(transducer, &classes)?.size(), classes.count());
    let (pairs, records, edges) =
        (transducer.pairs, transducer.records.len(), transducer.edge_count());
    let paths = Path::all(transducer, 4);
    let (steps, paths) = (paths.iter().map(|path| path.steps.len()).sum(), paths.len());
    let found = [pairs, records, edges, paths, steps];
    counts.agree("the counts of the table", found, [2489, 300, 476, 3483, 24811])?;
    Ok(format!(
        "{pairs} pairs, {records} paused records and {edges} edges, all with z - |Q| >= -4; \
         {paths} paths of {steps} steps; here {classes} classes in {bytes} bytes"
    )
    .into())
}

/// The proof of the automaton, which `proved` stands for, has the published size.
pub fn automaton(proved: &Proved, counts: Counts) -> Outcome {
    let (states, triples) = (proved.automaton().states().len(), proved.triples());
    counts.agree("the states and triples", [states, triples], [1632, 3502])?;
    Ok(format!(
        "the automaton of {states} states gives q_n for every n, by induction over {triples} \
         triples"
    )
    .into())
}
