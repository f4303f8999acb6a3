//! The inductive step, for three adjacent columns n, n + 1 and n + 2.
//!
//! Levels 8 and 9 under them give a window of the queen word. The paused records turn that
//! window into queens, which must be those of level 10 under n + 1.
//!
//! Write N_k for S^k(n). No number here depends on n, as each is measured from some N_k:
//!
//! | From | Quantities |
//! |---|---|
//! | N_8 | U on the window |
//! | N_9 | the window's indices, m, lower rows of level 10, U on level 10 |
//! | N_10 | columns of level 10 |
//! | N_11 | upper rows of level 10 |
//!
//! The identities between them survive because N_(k+2) = N_(k+1) + N_k.

use std::fmt;

use super::{Automaton, StateId, shift};
use crate::calculation::Queen;
use crate::transducer::{Counters, Transducer};
use crate::word::Symbol;

/// How many indices at each end of level 9 are left out: other columns might reach their rows.
const MARGIN: usize = 4;

/// Why the step fails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WindowError {
    /// No paused record can read the window.
    NoSurvivor,
    /// Several records are left at its end.
    NoConvergence,
    /// The one record that is left has no edge for a symbol.
    MissingEdge,
    /// A counter needs a symbol outside the window.
    OutsideWindow,
    /// The queens placed do not cover the columns to be proved.
    NotCovered,
    /// The calculation places another queen than this state claims.
    WrongQueen(StateId),
}

/// A queen under a state, with her row measured as if that state stood for column 0.
#[derive(Clone, Copy, Debug)]
struct Claim {
    state: StateId,
    upper: bool,
    row: i64,
}

/// Levels 8, 9 and 10 under each state.
pub(super) struct Expansions(Vec<[Vec<Claim>; 3]>);

/// The queen word on level 9, and U there.
struct Window {
    symbols: Vec<Symbol>,
    /// U at index 0.
    first_count: i64,
}

impl Expansions {
    pub fn new(automaton: &Automaton) -> Expansions {
        // The digits of j fit in the zeros that end N_k, so S(N_k + j) = N_(k+1) + S(j).
        let widest = automaton.descendants(&[0], 10).len() as u64;
        let shifts: Vec<i64> = (0..widest).map(|column| shift(column) as i64).collect();
        let states = automaton.states();
        let expand = |id: StateId| {
            let mut level = automaton.descendants(&[id], 7);
            [8, 9, 10].map(|_| {
                level = automaton.descendants(&level, 1);
                let mut claims = Vec::with_capacity(level.len());
                for &state in &level {
                    let (output, column) = (states[state].output, claims.len());
                    let row = output.row(column as i64, shifts[column]);
                    claims.push(Claim { state, upper: output.upper, row });
                }
                claims
            })
        };
        Expansions((0..states.len()).map(expand).collect())
    }

    /// Makes the step for the columns whose states are `triple`.
    pub fn check(&self, triple: [StateId; 3], transducer: &Transducer) -> Result<(), WindowError> {
        let window = self.window(triple)?;
        let (mut record, position) = window.synchronise(transducer)?;
        let mut counters = window.counters(transducer, record, position)?;

        // S^k(n + 1) − N_k is the width of level k under n.
        let [_, lower_base, first_column] = self.0[triple[0]].each_ref().map(|it| it.len() as i64);
        let upper_base = first_column + lower_base;
        let claims = &self.0[triple[1]][2];
        if counters.column > first_column {
            return Err(WindowError::NotCovered);
        }
        for &symbol in &window.symbols[position..window.end()] {
            let edge = transducer.edge(record, symbol).ok_or(WindowError::MissingEdge)?;
            record = edge.target;
            for &step in &edge.steps {
                let (index, row) = (counters.column - first_column, counters.place(step));
                if index < 0 {
                    continue;
                }
                let claim = claims[index as usize];
                let base = if claim.upper { upper_base } else { lower_base };
                if claim.upper != matches!(step.queen, Queen::Upper) || base + claim.row != row {
                    return Err(WindowError::WrongQueen(claim.state));
                }
                if index as usize + 1 == claims.len() {
                    return Ok(());
                }
            }
        }
        Err(WindowError::NotCovered)
    }

    fn window(&self, triple: [StateId; 3]) -> Result<Window, WindowError> {
        let levels = triple.map(|id| &self.0[id]);
        let len: usize = levels.iter().map(|[_, nine, _]| nine.len()).sum();
        let (mut upper_rows, mut base) = (vec![false; len], 0);
        for [eight, nine, _] in levels {
            for claim in eight {
                let row = base + claim.row;
                if claim.upper && 0 <= row && row < len as i64 {
                    upper_rows[row as usize] = true;
                }
            }
            base += nine.len() as i64;
        }
        let mut symbols = Vec::with_capacity(len);
        for [_, nine, _] in levels {
            for claim in nine {
                symbols.push(Symbol::new(claim.upper, upper_rows[symbols.len()]));
            }
        }
        // Lemma 2: an upper queen has U = q − column, and U was one less before her.
        let mut claims = (0..).zip(&levels[0][1]);
        let (column, claim) = claims.find(|it| it.1.upper).ok_or(WindowError::OutsideWindow)?;
        Ok(Window { symbols, first_count: claim.row - column - i64::from(column > 0) })
    }
}

impl Window {
    fn end(&self) -> usize {
        self.symbols.len() - MARGIN
    }

    /// Runs all records until one is left, and returns it with the index of its next input.
    /// The true record is among them, and has an edge for every true symbol, so it is that one.
    fn synchronise(&self, transducer: &Transducer) -> Result<(usize, usize), WindowError> {
        let mut records: Vec<usize> = (0..transducer.records.len()).collect();
        let mut seen_at = vec![0; records.len()];
        for position in MARGIN..self.end() {
            let (input, mut targets) = (self.symbols[position].digit() as usize, Vec::new());
            for &record in &records {
                let Some(edge) = &transducer.edges[record][input] else { continue };
                if std::mem::replace(&mut seen_at[edge.target], position) != position {
                    targets.push(edge.target);
                }
            }
            match targets[..] {
                [] => return Err(WindowError::NoSurvivor),
                [record] => return Ok((record, position + 1)),
                _ => records = targets,
            }
        }
        Err(WindowError::NoConvergence)
    }

    /// The counters of `record` when its next input is at `position`: m = p − |Q|,
    /// n = m + U(m − 1) + z, and U(n − 1) = m + w − |D| (proof of Lemma 20).
    fn counters(
        &self,
        transducer: &Transducer,
        record: usize,
        position: usize,
    ) -> Result<Counters, WindowError> {
        let record = transducer.records[record].record();
        let m = position.checked_sub(record.queue.len()).filter(|&m| m > MARGIN);
        let m = m.ok_or(WindowError::OutsideWindow)?;
        let uppers = self.symbols[1..m].iter().filter(|symbol| symbol.upper_column()).count();
        let (least_row, kappa) = (m as i64, self.first_count + uppers as i64);
        Ok(Counters {
            column: least_row + kappa + record.lead as i64,
            least_row,
            uppers: least_row + (record.width - record.diagonals.count()) as i64,
        })
    }
}

impl fmt::Display for WindowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSurvivor => write!(f, "no paused record can read the word"),
            Self::NoConvergence => write!(f, "the paused records do not converge"),
            Self::MissingEdge => write!(f, "the last paused record cannot read the word"),
            Self::OutsideWindow => write!(f, "a counter needs a symbol outside the window"),
            Self::NotCovered => write!(f, "the calculation does not cover the tenth level"),
            Self::WrongQueen(id) => write!(f, "state {id} differs from the calculation"),
        }
    }
}

impl std::error::Error for WindowError {}
