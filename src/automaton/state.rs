//! The public interface to the automaton's states.

use core::fmt;

use super::Placement;
use super::node::Node;
use crate::generated::automaton::EDGES;

/// The state of the automaton after it has read some Zeckendorf digits of a column.
///
/// Columns with the same state have the same [`Placement`]. If the same digits are appended to
/// both, they again have the same state.
///
/// ```
/// use queens::{Placement, State};
///
/// let one = State::START.step(true).unwrap();
/// assert_eq!(one.placement(), Placement::Upper { offset: 0 });
/// assert_eq!(one.step(true), None);
/// assert!(one.index() < State::COUNT);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct State(Node);

impl State {
    /// The state before any digit. It is also the state of column 0.
    pub const START: State = State(Node::START);

    /// The number of states. It may change between versions.
    pub const COUNT: usize = EDGES.len() / 2;

    /// Returns the state after one more digit, where `true` means 1. Returns `None` for a 1 after a
    /// 1.
    #[inline]
    pub const fn step(self, one: bool) -> Option<State> {
        if one && self.0.ends_in_one() { None } else { Some(State(self.0.step(one))) }
    }

    /// Returns the position of the queen in the column whose digits lead to this state.
    #[inline]
    pub const fn placement(self) -> Placement {
        let offset = self.0.offset();
        if self.0.is_upper() { Placement::Upper { offset } } else { Placement::Lower { offset } }
    }

    /// Returns a unique index below [`COUNT`](State::COUNT), for use in tables. The numbering may
    /// change between versions.
    #[inline]
    pub const fn index(self) -> usize {
        self.0.state()
    }
}

impl fmt::Debug for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("State").field(&self.index()).finish()
    }
}
