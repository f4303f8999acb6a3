//! The stretch of the queen word that levels 8 and 9 under a triple determine, and the state of the
//! true calculation in it. Indices count from N_9, and U from N_8, as in [`step`](super::step).

use std::fmt;
use std::ops::Range;

use super::StateId;
use super::levels::Levels;
use super::machine::UPPER_OFFSETS;
use crate::transducer::{Counters, Transducer};
use crate::word::Symbol;

/// The number of indices that are excluded at each end of level 9, because a queen from outside
/// level 8 might have its row there.
pub(super) const MARGIN: usize = 1;

// A column before level 8 has S(c) ≤ N_9 − 1, so its upper row is at most at index δ − 1. A column
// after it has S(c) at or past the end of level 9, so its row is at most −δ before that end.
const _: () = assert!(*UPPER_OFFSETS.end() <= MARGIN as i8);
const _: () = assert!(-*UPPER_OFFSETS.start() <= MARGIN as i8);

/// Why the step fails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WindowError {
    /// Level 9 below the left column has no upper queen that would determine U.
    NoUpperQueen,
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
    /// The calculation places a different queen from the one that this state gives.
    WrongQueen(StateId),
}

/// The queen word on level 9. Its column bits are true throughout, and its row bits at the
/// [`trusted`](Window::trusted) indices.
#[derive(Clone, Debug)]
pub(super) struct Window {
    pub symbols: Vec<Symbol>,
    /// U just before index 0.
    uppers_before: i64,
}

/// The true calculation, at a pause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pause {
    /// The index of its record.
    pub record: usize,
    /// p: the index of its next input.
    pub position: usize,
}

impl Window {
    /// Creates the window below three adjacent columns.
    pub fn under(columns: [&Levels; 3]) -> Result<Window, WindowError> {
        let len = columns.iter().map(|column| column.ninth.len()).sum();
        let mut upper_rows = vec![false; len];
        let mut base = 0;
        for column in columns {
            for claim in &column.eighth {
                // A row before level 9 wraps to an index past it.
                if let Some(is_taken) = upper_rows.get_mut((base + claim.row) as usize) {
                    *is_taken |= claim.upper;
                }
            }
            base += column.ninth.len() as i64;
        }
        let mut symbols = Vec::with_capacity(len);
        for column in columns {
            for claim in &column.ninth {
                symbols.push(Symbol::new(claim.upper, upper_rows[symbols.len()]));
            }
        }
        // By Lemma 2, an upper queen has U = q − column, and U was one less before that queen.
        let [left, ..] = columns;
        let first_upper = (0..).zip(&left.ninth).find(|(_, claim)| claim.upper);
        let (column, claim) = first_upper.ok_or(WindowError::NoUpperQueen)?;
        Ok(Window { symbols, uppers_before: claim.row - column - 1 })
    }

    /// Returns the indices whose symbols are correct.
    pub fn trusted(&self) -> Range<usize> {
        MARGIN..self.symbols.len() - MARGIN
    }

    /// Runs all records until one is left. The true record is among them, and has an edge for
    /// every true symbol, so it is that one.
    pub fn synchronise(&self, transducer: &Transducer) -> Result<Pause, WindowError> {
        let mut records: Vec<usize> = (0..transducer.records.len()).collect();
        let mut reached_at = vec![usize::MAX; records.len()];
        for position in self.trusted() {
            let input = self.symbols[position].digit() as usize;
            let mut targets = Vec::new();
            for &record in &records {
                let Some(edge) = &transducer.edges[record][input] else { continue };
                if std::mem::replace(&mut reached_at[edge.target], position) != position {
                    targets.push(edge.target);
                }
            }
            match targets[..] {
                [] => return Err(WindowError::NoSurvivor),
                [record] => return Ok(Pause { record, position: position + 1 }),
                _ => records = targets,
            }
        }
        Err(WindowError::NoConvergence)
    }

    /// Returns the counters at `pause`: m = p − |Q|, n = m + U(m − 1) + z, and U(n − 1) = m + w −
    /// |D| (proof of Lemma 20).
    pub fn counters(&self, transducer: &Transducer, pause: Pause) -> Result<Counters, WindowError> {
        let record = transducer.records[pause.record].record();
        let m = pause.position.checked_sub(record.queue.len()).ok_or(WindowError::OutsideWindow)?;
        let uppers = self.symbols[..m].iter().filter(|symbol| symbol.upper_column()).count();
        let least_row = m as i64;
        let kappa = self.uppers_before + uppers as i64;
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
            Self::NoUpperQueen => f.write_str("the ninth level has no upper queen"),
            Self::NoSurvivor => f.write_str("no paused record can read the word"),
            Self::NoConvergence => f.write_str("the paused records do not converge"),
            Self::MissingEdge => f.write_str("the last paused record cannot read the word"),
            Self::OutsideWindow => f.write_str("a counter needs a symbol outside the window"),
            Self::NotCovered => f.write_str("the calculation does not cover the tenth level"),
            Self::WrongQueen(id) => write!(f, "state {id} differs from the calculation"),
        }
    }
}

impl std::error::Error for WindowError {}
