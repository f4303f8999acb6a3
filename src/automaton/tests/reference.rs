//! The certificate, read digit by digit, without this crate's code or the compiler's.

use std::collections::VecDeque;
use std::sync::LazyLock;
use std::vec;
use std::vec::Vec;

use serde_json::Value;

use crate::boundaries::WEIGHTS;

pub struct State {
    pub index: usize,
    /// The states after the digits 0 and 1.
    pub edges: [Option<usize>; 2],
    pub is_upper: bool,
    pub offset: i8,
}

pub static STATES: LazyLock<Vec<State>> = LazyLock::new(|| {
    let certificate: Value = serde_json::from_str(crate::certificate::AUTOMATON).unwrap();
    let state = |(index, fields): (usize, &Value)| State {
        index,
        edges: [0, 1].map(|digit| fields[digit].as_u64().map(|index| index as usize)),
        is_upper: fields[2] == "upper",
        offset: fields[3].as_i64().unwrap().try_into().unwrap(),
    };
    certificate["states"].as_array().unwrap().iter().enumerate().map(state).collect()
});

/// The least column of each state.
pub static FIRST_COLUMNS: LazyLock<Vec<u64>> = LazyLock::new(|| {
    let mut columns = vec![None; STATES.len()];
    let mut unexamined = VecDeque::from([(0, 0)]);
    while let Some((state, column)) = unexamined.pop_front() {
        if columns[state].is_none() {
            columns[state] = Some(column);
            let children = STATES[state].edges.into_iter().flatten();
            unexamined.extend(children.zip(with_zeros(column, 1) as u64..));
        }
    }
    columns.into_iter().map(|column| column.expect("every state has a column")).collect()
});

/// Returns the place of each digit of `number`, from the highest 1 on, and whether it is 1.
fn digits(number: u64) -> impl Iterator<Item = (usize, bool)> {
    let weights = &WEIGHTS[..];
    let mut rest = u128::from(number);
    (0..weights.partition_point(|&weight| weight <= rest)).rev().map(move |place| {
        let is_one = rest >= weights[place];
        rest -= if is_one { weights[place] } else { 0 };
        (place, is_one)
    })
}

/// Returns `number` with `count` zeros appended to its digits.
pub fn with_zeros(number: u64, count: usize) -> u128 {
    let weights = &WEIGHTS[..];
    digits(number).filter(|&(_, is_one)| is_one).map(|(place, _)| weights[place + count]).sum()
}

pub fn state(column: u64) -> &'static State {
    let states = &STATES[..];
    let step = |state: &State, (_, is_one)| &states[state.edges[usize::from(is_one)].unwrap()];
    digits(column).fold(&states[0], step)
}

/// Returns the row of `column`, by the theorem of `docs/automaton.md`.
pub fn row(column: u64) -> u64 {
    let (state, shifted) = (state(column), with_zeros(column, 1));
    let base = if state.is_upper { shifted } else { shifted - u128::from(column) };
    base.checked_add_signed(state.offset.into()).unwrap().try_into().unwrap()
}

/// Returns the columns that are `root` with `count` more digits.
pub fn below(root: u64, count: usize) -> core::ops::Range<u64> {
    let [first, end] = [root, root + 1].map(|root| with_zeros(root, count).try_into().unwrap());
    first..end
}
