//! The automaton's states as a tree: the children of a column are its extensions by one digit.

use std::sync::LazyLock;

use queens::{Placement, State};

use crate::Side;

/// Every state, at its index.
pub(crate) static STATES: LazyLock<Vec<State>> = LazyLock::new(|| {
    let mut found = vec![None; State::COUNT];
    let mut unexamined = vec![State::START];
    while let Some(state) = unexamined.pop() {
        if found[state.index()].replace(state).is_none() {
            unexamined.extend([false, true].into_iter().filter_map(|one| state.step(one)));
        }
    }
    found.into_iter().map(|state| state.expect("the build has reached every state")).collect()
});

/// The state after a digit that may follow.
pub(crate) fn child(state: State, one: bool) -> State {
    state.step(one).expect("no two adjacent digits are ones")
}

/// The side of a column in `state`, and δ.
pub(crate) fn side_and_offset(state: State) -> (Side, i8) {
    match state.placement() {
        Placement::Upper { offset } => (Side::Upper, offset),
        Placement::Lower { offset } => (Side::Lower, offset),
    }
}

/// Whether q_n ≥ n: words and the OEIS count the origin as upper.
pub(crate) fn is_up(state: State) -> bool {
    state == State::START || side_and_offset(state).0 == Side::Upper
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_origin_is_in_the_start_state() {
        let edges = STATES.iter().flat_map(|state| [state.step(false), state.step(true)]);
        assert_eq!(edges.filter(|&target| target == Some(State::START)).count(), 1);
    }
}
