//! How fast a machine writes. The depth of the runtime's chain follows from that.

use std::collections::VecDeque;

use super::TableError;

/// A machine that has read k bytes has written at least k times this many symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rate(pub i64);

/// The effect of one byte on a state of the copies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    /// The number of symbols that the copies write.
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
    /// Adds one byte before every input, for which `written` symbols are written.
    pub fn start_earlier(&mut self, written: usize) {
        self.of_state.push(vec![Move { written, target: self.start }]);
        self.start = self.of_state.len() - 1;
    }
}

impl Rate {
    /// Checks that a machine with these `moves` has this rate on every input, if it writes
    /// `written_first` symbols before it reads anything.
    ///
    /// The *surplus* of an input is the number of symbols that are written for it beyond the rate.
    /// This function finds the least surplus with which each state is reached, by a shortest-path
    /// search. The search ends, because a state is revisited only with a smaller surplus, and a
    /// negative surplus is an error.
    pub(super) fn check(self, moves: &Moves, written_first: usize) -> Result<(), TableError> {
        let Moves { of_state, start } = moves;
        let mut least = vec![i64::MAX; of_state.len()];
        least[*start] = written_first as i64;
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

    /// Returns whether a machine writes 5 symbols for each byte. It first writes 2 symbols, then
    /// follows a path with these lengths, and then a loop of length `in_loop`.
    fn keeps_up(path: &[usize], in_loop: usize) -> bool {
        let mut moves = Moves::default();
        moves.of_state.push(vec![Move { written: in_loop, target: 0 }]);
        for &written in path.iter().rev() {
            moves.start_earlier(written);
        }
        Rate(5).check(&moves, 2).is_ok()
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
