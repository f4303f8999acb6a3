//! The automaton is reproducible, and its proof refuses every change that was tried.

use queens_generator_compiler::automaton::{Automaton, Proved, State};
use queens_generator_compiler::transducer::Transducer;
use queens_generator_compiler::{checked_transducer, construct_automaton};

const AUTOMATON: &str = include_str!("../../certificate/automaton.json");

fn evidence() -> (Automaton, Transducer) {
    let history = include_str!("../../certificate/history.json");
    (Automaton::from_json(AUTOMATON).unwrap(), checked_transducer(history).unwrap())
}

/// The first states, the last, and some between.
fn sample() -> impl Iterator<Item = usize> {
    (0..4).chain((4..1628).step_by(37)).chain(1628..1632)
}

/// Whether the change passes the check of shape; in no case may it pass the proof.
fn reaches_proof(evidence: &(Automaton, Transducer), id: usize, changed: State) -> bool {
    let mut states = evidence.0.states().to_vec();
    assert_ne!(std::mem::replace(&mut states[id], changed), changed);
    let Ok(automaton) = Automaton::new(states) else { return false };
    assert!(Proved::check(automaton, &evidence.1).is_err(), "state {id} as {changed:?}");
    true
}

#[test]
fn the_construction_gives_the_committed_certificate() {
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
    let twin = |id: usize| {
        let looks = |id: usize| (states[id].output, states[id].on_one.is_some());
        (1..states.len())
            .map(|step| (id + step) % states.len())
            .find(|&other| looks(other) == looks(id))
    };
    let mut rejected_by_proof = 0;
    for id in sample() {
        let state = states[id];
        let on_zero = twin(state.on_zero).map(|on_zero| State { on_zero, ..state });
        let on_one = state.on_one.and_then(twin).map(|to| State { on_one: Some(to), ..state });
        for changed in [on_zero, on_one].into_iter().flatten() {
            rejected_by_proof += usize::from(reaches_proof(&evidence, id, changed));
        }
    }
    assert!(rejected_by_proof >= 30, "{rejected_by_proof}");
}
