//! All words of sides that occur.
//!
//! The states of two adjacent columns determine those of their children. So the pairs of states that
//! ever occur are those that the columns 0 and 1 lead to. Every word lies below one such pair, on a
//! level where each column has more descendants than a word has letters.

use std::collections::HashSet;

use queens::State;

use crate::tree::{STATES, child, children, is_up};

/// A column has at least 89 descendants on this level.
const LEVEL: usize = 10;

/// Returns each word of `len` letters once, in increasing order. The first letter is the highest of
/// `len` bits, and 1 is `u`.
pub fn words(len: u32) -> Vec<u64> {
    let texts = Vec::from_iter(STATES.iter().map(|&state| sides_below(state)));
    let pairs = adjacent_states().into_iter().map(|pair| pair.map(|state| &texts[state.index()]));
    let mut words = Vec::new();
    // Many states have the same text.
    for [left, right] in HashSet::<_>::from_iter(pairs) {
        let mut word = 0;
        for (index, &is_up) in left.iter().chain(&right[..len as usize - 1]).enumerate() {
            word = (word << 1 | u64::from(is_up)) & u64::MAX >> (u64::BITS - len);
            if index + 1 >= len as usize {
                words.push(word);
            }
        }
    }
    words.sort_unstable();
    words.dedup();
    words
}

/// Returns the states of the columns n and n + 1, for all n.
fn adjacent_states() -> HashSet<[State; 2]> {
    let mut pairs = HashSet::new();
    let mut unexamined = vec![[State::START, child(State::START, true)]];
    while let Some(pair) = unexamined.pop() {
        if pairs.insert(pair) {
            let below = Vec::from_iter(pair.into_iter().flat_map(children));
            unexamined.extend(below.windows(2).map(|pair| [pair[0], pair[1]]));
        }
    }
    pairs
}

/// Returns whether each column on the [`LEVEL`] below `state` counts as upper.
fn sides_below(state: State) -> Vec<bool> {
    let grow = |states: Vec<State>, _| states.into_iter().flat_map(children).collect();
    (0..LEVEL).fold(vec![state], grow).into_iter().map(is_up).collect()
}
