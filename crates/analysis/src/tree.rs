//! The automaton's states as a tree: the children of a column are its extensions by one digit.

use std::sync::LazyLock;

use queens::{Placement, State};

use crate::Side;

/// All states, in the order of their indices.
pub(crate) static STATES: LazyLock<Vec<State>> = LazyLock::new(|| {
    let mut found = vec![None; State::COUNT];
    let mut unexamined = vec![State::START];
    while let Some(state) = unexamined.pop() {
        if found[state.index()].replace(state).is_none() {
            unexamined.extend(children(state));
        }
    }
    found.into_iter().map(|state| state.expect("the build has reached every state")).collect()
});

/// Returns the states of the one or two children of a column in `state`, in order.
pub(crate) fn children(state: State) -> impl Iterator<Item = State> {
    [false, true].into_iter().filter_map(move |one| state.step(one))
}

/// Returns the state after a digit, which must be valid in `state`.
pub(crate) fn child(state: State, one: bool) -> State {
    state.step(one).expect("no two adjacent digits are ones")
}

/// Returns the side and the offset δ of a column in `state`.
pub(crate) fn side_and_offset(state: State) -> (Side, i8) {
    match state.placement() {
        Placement::Upper { offset } => (Side::Upper, offset),
        Placement::Lower { offset } => (Side::Lower, offset),
    }
}

/// Returns whether q_n ≥ n. Words and the OEIS count the origin as upper.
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
