//! The automaton's states, for those who build on them.

use core::fmt;

use super::{Node, Placement};
use crate::generated::automaton::EDGES;

/// What the automaton knows of a column after some of its Zeckendorf digits. Columns in the same
/// state have the same [`Placement`], and so do their extensions by the same further digits.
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
    /// The state before any digit: that of column 0.
    pub const START: State = State(Node::START);

    /// How many states there are. This may change between versions.
    pub const COUNT: usize = EDGES.len() / 2;

    /// The state after one more digit, `true` for 1; `None` for a 1 after a 1.
    #[inline]
    pub const fn step(self, one: bool) -> Option<State> {
        if one && self.0.ends_in_one() { None } else { Some(State(self.0.step(one))) }
    }

    /// The queen of the column whose digits end here.
    #[inline]
    pub const fn placement(self) -> Placement {
        let offset = self.0.offset();
        if self.0.is_upper() { Placement::Upper { offset } } else { Placement::Lower { offset } }
    }

    /// A number below [`COUNT`](State::COUNT) that no other state has, for tables. The numbering
    /// may change between versions.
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
