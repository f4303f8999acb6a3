//! Searches for the automaton. The result is checked afterwards, so this module needs no proof.
//!
//! Two columns share a node if the queen word around them is the same. The search ends after about
//! 90,000 nodes, with columns near 10^8. It stores one byte for each column.

use std::collections::HashMap;

use super::{Automaton, Output, State, shift};
use crate::FormatError;
use crate::numbering::Numbering;
use crate::transducer::{Counters, Transducer};
use crate::word::Symbol;

/// The last column that always has its own node.
const LAST_EARLY: usize = 170;
/// A later column n is identified by the symbols from n − `BEHIND` to before n + `AHEAD`.
const BEHIND: usize = 130;
const AHEAD: usize = 24;

/// Constructs the minimal automaton. Its states are numbered breadth first, with 0 before 1.
pub fn construct(transducer: &Transducer) -> Result<Automaton, FormatError> {
    let mut columns = Columns::new(transducer);
    let mut nodes = HashMap::from([(Node::Early(0), 0)]);
    let mut witnesses = vec![(0, false)];
    let mut states = Vec::new();
    while let Some(&(column, ends_in_one)) = witnesses.get(states.len()) {
        let mut child = |one: bool| {
            let child = shift(column as u64) as usize + usize::from(one);
            *nodes.entry(columns.node(child, one)).or_insert_with(|| {
                witnesses.push((child, one));
                witnesses.len() - 1
            })
        };
        let on_zero = child(false);
        let on_one = (!ends_in_one).then(|| child(true));
        states.push(State { on_zero, on_one, output: columns.facts[column].output() });
    }
    Automaton::new(minimise(&states))
}

/// Moore's algorithm: splits classes of states until the edges respect them.
fn minimise(states: &[State]) -> Vec<State> {
    let mut classes = vec![0; states.len()];
    loop {
        let mut quotient = Numbering::default();
        let refined: Vec<usize> = states
            .iter()
            .map(|state| {
                let on_zero = classes[state.on_zero];
                let on_one = state.on_one.map(|id| classes[id]);
                quotient.number(State { on_zero, on_one, output: state.output })
            })
            .collect();
        // Classes are numbered by their first states, which keeps the breadth-first order.
        if refined == classes {
            return quotient.values().to_vec();
        }
        classes = refined;
    }
}

/// The data that is assumed to determine the subtree of a column.
#[derive(PartialEq, Eq, Hash)]
enum Node {
    Early(usize),
    Late { around: Vec<Symbol>, facts: Facts, ends_in_one: bool },
}

/// A column n in a byte: σ_n, then δ and U(n − 1) + n − S(n) in three bits each.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Facts(u8);

impl Facts {
    fn new(symbol: Symbol, column: i64, row: i64, uppers_before: i64) -> Facts {
        let shifted = shift(column as u64) as i64;
        let offset = row - Output { upper: symbol.upper_column(), offset: 0 }.row(column, shifted);
        let [offset, excess] =
            [offset, uppers_before + column - shifted].map(|small| (small + 3) & 7);
        Facts(symbol.digit() | (offset << 2 | excess << 5) as u8)
    }

    fn symbol(self) -> Symbol {
        Symbol::ALL[usize::from(self.0 & 3)]
    }

    fn output(self) -> Output {
        Output { upper: self.symbol().upper_column(), offset: (self.0 >> 2 & 7) as i8 - 3 }
    }
}

/// The columns so far, which the transducer extends by reading its own output.
struct Columns<'a> {
    transducer: &'a Transducer,
    facts: Vec<Facts>,
    record: usize,
    position: usize,
    counters: Counters,
}

impl<'a> Columns<'a> {
    fn new(transducer: &'a Transducer) -> Columns<'a> {
        let board = transducer.paused_board();
        let facts = board.rows().iter().enumerate().map(|(column, &row)| {
            let uppers_before = board.upper_count(column.saturating_sub(1));
            Facts::new(board.symbol(column), column as i64, row as i64, uppers_before as i64)
        });
        let position = transducer.board.rows().len();
        let counters = Counters::of(&board);
        Columns { transducer, facts: facts.collect(), record: 0, position, counters }
    }

    fn node(&mut self, column: usize, ends_in_one: bool) -> Node {
        while self.facts.len() < column + AHEAD {
            self.read_symbol();
        }
        if column <= LAST_EARLY {
            return Node::Early(column);
        }
        let around = self.facts[column - BEHIND..column + AHEAD].iter().map(|facts| facts.symbol());
        Node::Late { around: around.collect(), facts: self.facts[column], ends_in_one }
    }

    fn read_symbol(&mut self) {
        let edge = self.transducer.edge(self.record, self.facts[self.position].symbol());
        let edge = edge.expect("the queen word follows a checked history graph");
        for &step in &edge.steps {
            let Counters { column, uppers, .. } = self.counters;
            self.facts.push(Facts::new(step.symbol, column, self.counters.place(step), uppers));
        }
        self.record = edge.target;
        self.position += 1;
    }
}
