//! The automaton as data, and `automaton.json`.

use std::ops::RangeInclusive;

use serde_json::Value;

use crate::json::{self, Document, FormatError};
use crate::layout::node;
use crate::numbering::Numbering;

/// The index of a state. The start is 0.
pub type StateId = usize;

/// The values of δ that an upper queen may have, and those of a lower one.
pub(super) const UPPER_OFFSETS: RangeInclusive<i8> = -1..=1;
const LOWER_OFFSETS: RangeInclusive<i8> = -3..=4;

/// The position of the queen of a column n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Output {
    /// Whether the queen is upper. The origin is not.
    pub upper: bool,
    /// The offset δ. The row is S(n) + δ for an upper queen, and S(n) − n + δ otherwise.
    pub offset: i8,
}

impl Output {
    /// Returns the row, given n and S(n).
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
        let count = states.len();
        let most = 1 << node::STATE.width;
        if !(1..=most).contains(&count) {
            return Err(FormatError(format!("there are {count} states, not 1 to {most}")));
        }
        let automaton = Automaton { states };
        let mut reached = Numbering::from_iter([0]);
        while let Some(id) = reached.next_unexamined() {
            if let Some(defect) = automaton.defect(id) {
                return Err(FormatError(format!("state {id} {defect}")));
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

    /// Returns what is wrong with the shape of one state, if anything.
    fn defect(&self, id: StateId) -> Option<&'static str> {
        let State { on_zero, on_one, output } = self.states[id];
        let offsets = if output.upper { UPPER_OFFSETS } else { LOWER_OFFSETS };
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

    /// Returns the states, in the order of their indices.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// Returns the states of the children of a column in state `id`.
    pub fn children(&self, id: StateId) -> impl Iterator<Item = StateId> + use<> {
        std::iter::once(self.states[id].on_zero).chain(self.states[id].on_one)
    }

    /// Returns, in order, the states `levels` levels below the consecutive columns in the states
    /// `ids`.
    pub fn descendants(&self, ids: &[StateId], levels: usize) -> Vec<StateId> {
        let mut level = ids.to_vec();
        for _ in 0..levels {
            let mut below = Vec::with_capacity(level.len());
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

    /// Returns the states of the first `count` columns.
    pub fn first_columns(&self, count: usize) -> Vec<StateId> {
        // The start loops on 0, so each level under it begins with column 0.
        let mut level = vec![0];
        for column in 0..count {
            if level.get(column).is_none() {
                level = self.descendants(&level, 1);
            }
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

    /// Returns the text of the certificate.
    pub fn to_json(&self) -> String {
        let row = |&State { on_zero, on_one, output }: &State| {
            let on_one = on_one.map_or("null".to_owned(), |id| id.to_string());
            let side = if output.upper { "upper" } else { "lower" };
            format!("[{on_zero}, {on_one}, \"{side}\", {}]", output.offset)
        };
        json::write(("version", VERSION as usize), "states", self.states.iter().map(row))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(states: &str) -> Result<Automaton, FormatError> {
        Automaton::from_json(&format!(
            r#"{{"version": 1, "states": [{}]}}"#,
            states.replace('\'', "\"")
        ))
    }

    #[test]
    fn the_levels_of_the_least_automaton_are_the_last_digits() {
        let automaton = read("[0, 1, 'lower', -3], [0, null, 'upper', 1]").unwrap();
        assert_eq!(automaton.first_columns(7), [0, 1, 0, 0, 1, 0, 1]);
        assert_eq!(automaton.descendants(&[1, 0], 2), [0, 1, 0, 1, 0]);
        assert!(automaton.states().iter().map(|state| state.output.row(100, 162)).eq([59, 163]));
        assert_eq!(Automaton::from_json(&automaton.to_json()), Ok(automaton));
    }

    #[test]
    fn each_error_of_form_or_shape_is_rejected_with_the_cause() {
        let (start, end) = ("[0, 1, 'lower', 0]", "[0, null, 'upper', 0]");
        let malformed = "entry 0 of \"states\" is not";
        for (first, rest, cause) in [
            ("[0, 1, 'lower']", end, malformed),
            ("[null, 1, 'lower', 0]", end, malformed),
            ("[0, -1, 'lower', 0]", end, malformed),
            ("[0, 1, 'left', 0]", end, malformed),
            ("[0, 1, true, 0]", end, malformed),
            ("[0, 1, 'lower', 0.5]", end, malformed),
            ("[0, 1, 'lower', 256]", end, malformed),
            (
                "[2, 1, 'lower', 0]",
                &format!("{end}, {start}"),
                "state 0 is the start, and does not",
            ),
            ("[0, 2, 'lower', 0]", end, "state 0 has an edge to no listed state"),
            (start, "[2, null, 'upper', 0]", "state 1 has an edge to no listed state"),
            (start, "[1, null, 'upper', 0]", "state 1 leads by 0 to a state without an edge for 1"),
            (start, start, "state 0 leads by 1 to a state with an edge for 1"),
            (start, &format!("{end}, {end}"), "state 2 cannot be reached"),
            (start, &[end; 2047].join(","), "state 2 cannot be reached"),
            (start, &[end; 2048].join(","), "there are 2049 states, not 1 to 2048"),
            ("", "", "there are 0 states"),
        ] {
            let message =
                read(format!("{first},{rest}").trim_matches(',')).unwrap_err().to_string();
            assert!(message.starts_with(cause), "{message}");
        }
        let newer = Automaton::from_json(r#"{"version": 2, "states": []}"#);
        assert_eq!(newer.unwrap_err().to_string(), "\"version\" is 2; only 1 is known");
    }

    #[test]
    fn each_side_has_its_range_of_offsets() {
        for (side, allowed) in [("upper", -1..=1), ("lower", -3..=4)] {
            for offset in -9..9 {
                let error =
                    read(&format!("[0, 1, 'lower', 0], [0, null, '{side}', {offset}]")).err();
                let outside = "state 1 has an offset outside the range of its side".to_owned();
                assert_eq!(error, (!allowed.contains(&offset)).then_some(FormatError(outside)));
            }
        }
    }
}
