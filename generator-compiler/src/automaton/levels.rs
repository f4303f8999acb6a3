//! The automaton's outputs for the columns several levels below a state.

use super::{Automaton, StateId, shift, shift_by};

/// The states of three adjacent columns: n, n + 1 and n + 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Triple {
    /// The state of n.
    pub left: StateId,
    /// The state of n + 1.
    pub middle: StateId,
    /// The state of n + 2.
    pub right: StateId,
}

impl Triple {
    /// Returns the triples of adjacent states in `level`.
    pub fn all_in(level: &[StateId]) -> impl Iterator<Item = Triple> {
        level.windows(3).map(|ids| Triple { left: ids[0], middle: ids[1], right: ids[2] })
    }

    /// Returns the states from left to right.
    pub fn states(self) -> [StateId; 3] {
        [self.left, self.middle, self.right]
    }
}

/// A queen according to the automaton, before it is proved correct.
#[derive(Clone, Copy, Debug)]
pub(super) struct Claim {
    pub state: StateId,
    pub upper: bool,
    pub row: i64,
}

/// Three levels below one state, with rows measured as if that state were column 0. By Lemma B they
/// are then the same for every column in that state.
#[derive(Clone, Debug)]
pub(super) struct Levels {
    pub eighth: Vec<Claim>,
    pub ninth: Vec<Claim>,
    pub tenth: Vec<Claim>,
}

impl Levels {
    /// Returns the levels below each state.
    pub fn of_each_state(automaton: &Automaton) -> Vec<Levels> {
        // The digits of j fit in the zeros that end S^k(n), so S(S^k(n) + j) = S^(k+1)(n) + S(j).
        let shifts: Vec<i64> = (0..shift_by(1, 10)).map(|j| shift(j) as i64).collect();
        let states = automaton.states();
        let claims = |level: &[StateId]| {
            let mut claims = Vec::with_capacity(level.len());
            for &state in level {
                let output = states[state].output;
                let j = claims.len();
                claims.push(Claim {
                    state,
                    upper: output.upper,
                    row: output.row(j as i64, shifts[j]),
                });
            }
            claims
        };
        let under = |id: StateId| {
            let eighth = automaton.descendants(&[id], 8);
            let ninth = automaton.descendants(&eighth, 1);
            let tenth = automaton.descendants(&ninth, 1);
            Levels { eighth: claims(&eighth), ninth: claims(&ninth), tenth: claims(&tenth) }
        };
        (0..states.len()).map(under).collect()
    }
}
