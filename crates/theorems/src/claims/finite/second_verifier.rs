//! The comparison with the reference's verifier (Appendix A1).

use std::collections::{BTreeMap, BTreeSet};

use queens_generator_compiler::calculation::Record;
use queens_generator_compiler::history::{State, StateGraph};
use queens_generator_compiler::word::Word;

use crate::Outcome;
use crate::outcome::ensure;

/// Checks that the second verifier reaches the states and successors of `proof`, given the
/// `certificate`.
pub fn second_verifier(certificate: &str, proof: &StateGraph) -> Outcome {
    same_states(&queens_reference::explore(certificate)?, proof)
}

fn same_states(
    reached: &BTreeMap<queens_reference::State, BTreeSet<queens_reference::State>>,
    proof: &StateGraph,
) -> Outcome {
    let translated: Vec<_> =
        proof.states().iter().map(|state| reference_state(&state.record, state.output)).collect();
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
fn reference_state(record: &Record, output: Word) -> queens_reference::State {
    State { record: *record, output }.to_string().parse().expect("both use the paper's notation")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{HISTORY, PROOF, assert_fails};

    #[test]
    fn the_second_verifier_must_reach_the_same_states_and_successors() {
        assert_fails(second_verifier("", &PROOF), "not a history graph");
        let mut reached = queens_reference::explore(HISTORY).unwrap();
        assert!(same_states(&reached, &PROOF).is_ok());
        let first = reached.keys().next().unwrap().clone();
        reached.insert(queens_reference::State { w: 9, ..first.clone() }, BTreeSet::new());
        assert_fails(same_states(&reached, &PROOF), "reaches 7015 states");
        reached.insert(first, BTreeSet::new());
        assert_fails(same_states(&reached, &PROOF), "the verifiers differ at the state");
    }
}
