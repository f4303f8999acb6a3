//! The states of consecutive blocks.
//!
//! A *group* is the columns that differ only in their last 28 digits. The first twelve of those
//! digits select a *list* of blocks, the next eight a block, and the last eight a column. The walk
//! counts through the lists of a group, and then looks up the next group.

use super::chunks::{self, BEFORE, Place, follow, joined, strides_of};
use crate::automaton::node::{LONG_BLOCK, Node};
use crate::generated::automaton::STRIDES;
use crate::golden::weight;
use crate::invariant::{Expected, window_mut};

/// How many blocks ahead `fill` prefetches codes. Near the end of a list, the prefetched block is a
/// guess.
pub const GUESS_AHEAD: usize = 3;

/// The place of the chunk that selects a list.
pub const LIST_PLACE: Place = Place::at(16);

/// The number of lists and of columns in a group, after a digit 0 and after a digit 1.
pub const GROUP_LISTS: [u16; 2] = [weight(12) as u16, weight(11) as u16];
pub const GROUP_COLUMNS: [u64; 2] = [weight(28), weight(27)];

const IS_LISTED: &str = "a walk stays within its list";

/// An iterator over the states of consecutive block numbers. A block number is a column without its
/// last eight digits.
#[derive(Clone)]
pub struct Walk {
    /// The node of the current group, and the first column of the next one.
    pub group: Node,
    pub next_group: u64,
    /// The index of the current list in its group.
    pub list: u16,
    /// The states of that list, and extra entries for prefetching.
    pub listed: [Node; LONG_BLOCK + GUESS_AHEAD],
    /// The unread states are `listed[read..len]`.
    pub read: u8,
    pub len: u8,
}

impl Walk {
    /// A walk that must [`start`](Walk::start) before it is used.
    pub const BLANK: Walk = Walk {
        group: Node::BLANK,
        next_group: 0,
        list: 0,
        listed: [Node::BLANK; LONG_BLOCK + GUESS_AHEAD],
        read: 0,
        len: 0,
    };

    /// Starts at the block of `column`, and returns the index of `column` in that block.
    #[inline]
    pub fn start(&mut self, column: u64) -> u64 {
        let (list, rest) = LIST_PLACE.split(self.enter_group(column));
        let [a, b, c, d] = strides_of(rest);
        self.enter_list(list as u16);
        self.read = joined(a, b);
        joined(c, d).into()
    }

    /// Returns the state of the current block, and advances to the next block.
    #[inline]
    pub fn advance(&mut self) -> Node {
        self.ensure_listed();
        let node = self.listed.get(usize::from(self.read)).debug_expect(IS_LISTED);
        self.read += 1;
        *node.unwrap_or(&Node::START)
    }

    /// Returns the states of the next several blocks, each paired with a later state to prefetch.
    #[inline]
    pub fn upcoming(&mut self) -> impl Iterator<Item = (Node, Node)> {
        self.ensure_listed();
        let (read, len) = (usize::from(self.read), usize::from(self.len));
        let listed = &self.listed;
        let ahead =
            |by| listed.get(read + by..len + by).debug_expect(IS_LISTED).unwrap_or_default();
        ahead(0).iter().copied().zip(ahead(GUESS_AHEAD).iter().copied())
    }

    /// Advances past `count` of the [`upcoming`](Walk::upcoming) blocks.
    #[inline]
    pub fn pass(&mut self, count: u8) {
        self.read += count;
    }

    #[inline]
    fn ensure_listed(&mut self) {
        if self.read == self.len {
            self.turn();
            self.read = 0;
        }
    }

    /// Moves to the next list. Without `cold`, `fill` keeps its bases on the stack because of this
    /// call.
    #[cold]
    #[inline(never)]
    fn turn(&mut self) {
        let mut list = self.list + 1;
        if list == GROUP_LISTS[usize::from(self.group.ends_in_one())] {
            self.enter_group(self.next_group);
            list = 0;
        }
        self.enter_list(list);
    }

    /// Moves to the group of `column`, and returns the index of `column` in that group.
    #[inline(always)]
    fn enter_group(&mut self, column: u64) -> u64 {
        let (group, index) = chunks::group_of(column);
        self.group = group;
        self.next_group = column - index + GROUP_COLUMNS[usize::from(group.ends_in_one())];
        index
    }

    /// Lists the states of a list of the current group. Each value of their first stride writes
    /// eight states, and the next value overwrites those that do not exist.
    #[inline(always)]
    fn enter_list(&mut self, list: u16) {
        let [_, a, b, c] = strides_of(list.into());
        let top = follow(self.group, [a, b, c]);
        for (node, before) in strides_below(top).into_iter().zip(BEFORE) {
            if let Some(place) =
                window_mut(&mut self.listed, before.into(), "the list is long enough")
            {
                *place = strides_below(node);
            }
        }
        self.list = list;
        self.len = top.double_fan() as u8;
    }
}

/// Returns the node after each value of the next stride. After a 1, only the first five exist.
#[inline]
fn strides_below(node: Node) -> [Node; 8] {
    let row = STRIDES.get(8 * node.state()..).and_then(<[u16]>::first_chunk);
    row.debug_expect("every state has its strides").unwrap_or(&[0; 8]).map(Node)
}
