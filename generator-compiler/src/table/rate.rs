//! How fast a machine writes. The depth of the runtime's chain follows from that.

use std::collections::VecDeque;

use super::TableError;
use super::machine::Machine;

/// A machine that has read k bytes has written at least k times this many symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rate(pub i64);

/// What one byte does to a state of the copies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    /// How many symbols they write.
    pub written: usize,
    /// The index of their next state.
    pub target: usize,
}

/// A graph whose paths are all the inputs that the history graph allows.
#[derive(Clone, Debug, Default)]
pub(super) struct Moves {
    pub of_state: Vec<Vec<Move>>,
    pub start: usize,
}

impl Moves {
    /// Puts one more byte before every input, for which so many symbols are written.
    pub fn start_earlier(&mut self, written: usize) {
        self.of_state.push(vec![Move { written, target: self.start }]);
        self.start = self.of_state.len() - 1;
    }
}

impl Rate {
    /// Checks that `machine` keeps up this rate on every input, however long.
    ///
    /// The *surplus* of an input is what is written for it beyond the rate. This finds the least
    /// surplus with which each state is reached, as one finds shortest paths. It ends, because a
    /// state comes up again only with a smaller surplus, and a negative one is refused.
    pub(super) fn check(self, machine: &Machine) -> Result<(), TableError> {
        let Moves { of_state, start } = &machine.moves;
        let mut least = vec![i64::MAX; of_state.len()];
        least[*start] = machine.first.steps.len() as i64;
        let mut pending = VecDeque::from([*start]);
        while let Some(state) = pending.pop_front() {
            for &Move { written, target } in &of_state[state] {
                let surplus = least[state] + written as i64 - self.0;
                if surplus < 0 {
                    return Err(TableError::TooSlow(self));
                }
                if surplus < least[target] {
                    least[target] = surplus;
                    pending.push_back(target);
                }
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;
    use crate::table::{Classes, SMALL_COPIES, SMALL_RATE, WIDE_COPIES, WIDE_RATE, fuse};

    /// Whether a machine keeps up 5 symbols a byte, if it first writes 2, and then goes along a
    /// path with these lengths and round a loop of that one.
    fn keeps_up(path: &[usize], in_loop: usize) -> bool {
        let mut machine = Machine::default();
        machine.first.steps = TRANSDUCER.opening[..2].to_vec();
        machine.moves.of_state.push(vec![Move { written: in_loop, target: 0 }]);
        for &written in path.iter().rev() {
            machine.moves.start_earlier(written);
        }
        Rate(5).check(&machine).is_ok()
    }

    #[test]
    fn a_machine_may_use_up_its_surplus_and_no_more() {
        assert!(keeps_up(&[3, 9, 1], 5));
        assert!(!keeps_up(&[2, 9, 9], 5));
        assert!(!keeps_up(&[3, 9, 0], 9));
    }

    #[test]
    fn a_slow_loop_is_rejected_whatever_the_surplus() {
        assert!(!keeps_up(&[1000], 4));
    }

    #[test]
    fn a_table_is_rejected_at_any_higher_rate_than_its_own() {
        let classes = Classes::merge(&TRANSDUCER);
        for (count, Rate(rate)) in [(SMALL_COPIES, SMALL_RATE), (WIDE_COPIES, WIDE_RATE)] {
            let error = fuse(&TRANSDUCER, &classes, count, Rate(rate + 1)).unwrap_err();
            assert_eq!(error, TableError::TooSlow(Rate(rate + 1)));
        }
    }
}
