//! The automaton as data, and `automaton.json`.

use serde_json::Value;

use crate::json::{self, Document, FormatError};
use crate::layout::node;
use crate::numbering::Numbering;

/// The index of a state. The start is 0.
pub type StateId = usize;

/// Where the queen of a column n stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Output {
    /// Whether she is upper. The origin is not.
    pub upper: bool,
    /// δ: her row is S(n) + δ if she is upper, and S(n) − n + δ if not.
    pub offset: i8,
}

impl Output {
    /// The row, given n and S(n).
    pub fn row(self, column: i64, shifted: i64) -> i64 {
        shifted - if self.upper { 0 } else { column } + self.offset as i64
    }
}

/// One state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct State {
    /// Where the digit 0 leads.
    pub on_zero: StateId,
    /// Where the digit 1 leads, unless the last digit was 1.
    pub on_one: Option<StateId>,
    /// The queen of the columns whose digits end here.
    pub output: Output,
}

/// An automaton of the right shape (step 1 of the check). Its outputs may still be wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    states: Vec<State>,
}

/// The version of `automaton.json` that is written, and the newest that is read.
const VERSION: u64 = 1;

impl Automaton {
    /// Checks that `states` read exactly the Zeckendorf strings, with offsets in their ranges.
    pub fn new(states: Vec<State>) -> Result<Automaton, FormatError> {
        let (count, most) = (states.len(), 1 << node::STATE.width);
        if !(1..=most).contains(&count) {
            return Err(FormatError(format!("there are {count} states, not 1 to {most}")));
        }
        let automaton = Automaton { states };
        let mut reached = Numbering::from_iter([0]);
        while let Some(id) = reached.next_unexamined() {
            if let Some(fault) = automaton.fault(id) {
                return Err(FormatError(format!("state {id} {fault}")));
            }
            for child in automaton.children(id) {
                reached.number(child);
            }
        }
        match (0..count).find(|id| reached.get(id).is_none()) {
            Some(id) => Err(FormatError(format!("state {id} cannot be reached"))),
            None => Ok(automaton),
        }
    }

    /// What is wrong with the shape of one state.
    fn fault(&self, id: StateId) -> Option<&'static str> {
        let State { on_zero, on_one, output } = self.states[id];
        let offsets = if output.upper { -1..=1 } else { -3..=4 };
        if id == 0 && on_zero != 0 {
            Some("is the start, and does not loop on 0")
        } else if self.children(id).any(|child| child >= self.states.len()) {
            Some("has an edge to no listed state")
        } else if self.states[on_zero].on_one.is_none() {
            Some("leads by 0 to a state without an edge for 1")
        } else if on_one.is_some_and(|child| self.states[child].on_one.is_some()) {
            Some("leads by 1 to a state with an edge for 1")
        } else if !offsets.contains(&output.offset) {
            Some("has an offset outside the range of its side")
        } else {
            None
        }
    }

    /// The states, each at its index.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// The states of the children of a column in state `id`.
    pub fn children(&self, id: StateId) -> impl Iterator<Item = StateId> + use<> {
        std::iter::once(self.states[id].on_zero).chain(self.states[id].on_one)
    }

    /// The states `levels` below the consecutive columns in the states `ids`, in order.
    pub fn descendants(&self, ids: &[StateId], levels: usize) -> Vec<StateId> {
        let mut level = ids.to_vec();
        for _ in 0..levels {
            let mut below = Vec::with_capacity(2 * level.len());
            for &id in &level {
                let state = &self.states[id];
                below.push(state.on_zero);
                if let Some(child) = state.on_one {
                    below.push(child);
                }
            }
            level = below;
        }
        level
    }

    /// The states of the first `count` columns.
    pub fn first_columns(&self, count: usize) -> Vec<StateId> {
        let mut level = vec![0];
        while level.len() < count {
            level = self.descendants(&level, 1);
        }
        level.truncate(count);
        level
    }

    /// Reads a certificate, and checks its shape.
    pub fn from_json(text: &str) -> Result<Automaton, FormatError> {
        let document = Document::parse(text)?;
        let version = document.number("version")?;
        if version != VERSION {
            return Err(FormatError(format!("\"version\" is {version}; only {VERSION} is known")));
        }
        let form = "[state, state or null, \"upper\" or \"lower\", offset]";
        let id = |value: &Value| value.as_u64()?.try_into().ok();
        Automaton::new(document.rows("states", form, |row| {
            let [on_zero, on_one, side, offset] = row else { return None };
            let upper = match side.as_str()? {
                "upper" => true,
                "lower" => false,
                _ => return None,
            };
            Some(State {
                on_zero: id(on_zero)?,
                on_one: if on_one.is_null() { None } else { Some(id(on_one)?) },
                output: Output { upper, offset: offset.as_i64()?.try_into().ok()? },
            })
        })?)
    }

    /// The certificate.
    pub fn to_json(&self) -> String {
        let row = |&State { on_zero, on_one, output }: &State| {
            let on_one = on_one.map_or("null".to_owned(), |id| id.to_string());
            let side = if output.upper { "upper" } else { "lower" };
            format!("[{on_zero}, {on_one}, \"{side}\", {}]", output.offset)
        };
        json::write(("version", VERSION as usize), "states", self.states.iter().map(row))
    }
}
