//! The automaton is reproducible, and its proof rejects every change that these tests make.

use queens_generator_compiler::automaton::{Automaton, Proved, State};
use queens_generator_compiler::transducer::Transducer;
use queens_generator_compiler::{checked_transducer, construct_automaton, construct_history};

const HISTORY: &str = include_str!("../../certificate/history.json");
const AUTOMATON: &str = include_str!("../../certificate/automaton.json");

fn evidence() -> (Automaton, Transducer) {
    (Automaton::from_json(AUTOMATON).unwrap(), checked_transducer(HISTORY).unwrap())
}

/// The first states, the last, and some between.
fn sample() -> impl Iterator<Item = usize> {
    (0..4).chain((4..1628).step_by(37)).chain(1628..1632)
}

/// Returns whether the change passes the check of the shape. It must never pass the proof.
fn reaches_proof(evidence: &(Automaton, Transducer), id: usize, changed: State) -> bool {
    let mut states = evidence.0.states().to_vec();
    assert_ne!(std::mem::replace(&mut states[id], changed), changed);
    let Ok(automaton) = Automaton::new(states) else { return false };
    assert!(Proved::check(automaton, &evidence.1).is_err(), "state {id} as {changed:?}");
    true
}

#[test]
fn the_construction_gives_the_committed_certificates() {
    assert!(construct_history(12).unwrap().lines().eq(HISTORY.lines()));
    assert!(construct_automaton().unwrap().lines().eq(AUTOMATON.lines()));
}

#[test]
fn a_changed_output_is_rejected() {
    let evidence = evidence();
    for id in sample() {
        let [mut moved, mut flipped] = [evidence.0.states()[id]; 2];
        moved.output.offset += if moved.output.offset > 0 { -1 } else { 1 };
        flipped.output.upper ^= true;
        flipped.output.offset = flipped.output.offset.clamp(-1, 1);
        assert!(reaches_proof(&evidence, id, moved) && reaches_proof(&evidence, id, flipped));
    }
}

#[test]
fn a_changed_edge_is_rejected() {
    let evidence = evidence();
    let states = evidence.0.states();
    // The hardest change to see is to a state that looks the same for a step.
    let similar = |id: usize| {
        let looks = |id: usize| (states[id].output, states[id].on_one.is_some());
        (1..states.len())
            .map(|step| (id + step) % states.len())
            .find(|&other| looks(other) == looks(id))
    };
    let mut rejected_by_proof = 0;
    for id in sample() {
        let state = states[id];
        let on_zero = similar(state.on_zero).map(|on_zero| State { on_zero, ..state });
        let on_one = state.on_one.and_then(similar).map(|to| State { on_one: Some(to), ..state });
        for changed in [on_zero, on_one].into_iter().flatten() {
            rejected_by_proof += usize::from(reaches_proof(&evidence, id, changed));
        }
    }
    assert!(rejected_by_proof >= 30, "{rejected_by_proof}");
}
