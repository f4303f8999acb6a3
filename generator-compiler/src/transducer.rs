//! Paused records, and the transducer that they form (Sections 7.2 and 7.3).

use std::fmt;

use crate::board::Board;
use crate::calculation::{Lookahead, Queen, REACH, Record, Request};
use crate::history::{HistoryGraph, State, StateGraph};
use crate::numbering::Numbering;
use crate::word::{Symbol, Word};

/// The output of one step of the calculation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Step {
    /// The queen.
    pub queen: Queen,
    /// σ_n.
    pub symbol: Symbol,
    /// μ: how far the least unused row moves.
    pub row_advance: i32,
}

/// The three counters that turn steps into rows. The rows are linear in them, so they may be
/// absolute or measured from any origin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// n, the next column.
    pub column: i64,
    /// m, the least unused row.
    pub least_row: i64,
    /// U(n − 1).
    pub uppers: i64,
}

impl Counters {
    /// Returns the counters before the next column of `board`.
    pub fn of(board: &Board) -> Counters {
        let column = board.rows().len();
        Counters {
            column: column as i64,
            least_row: board.least_row() as i64,
            uppers: board.upper_count(column - 1) as i64,
        }
    }

    /// Returns n + U(n − 1). An upper queen in the next column is one row above it.
    pub fn upper_base(self) -> i64 {
        self.column + self.uppers
    }

    /// Applies `step`, and returns the row of its queen.
    pub fn place(&mut self, step: Step) -> i64 {
        let row = match step.queen {
            Queen::Lower(offset) => self.least_row + offset as i64,
            Queen::Upper => {
                self.uppers += 1;
                self.upper_base()
            }
        };
        self.column += 1;
        self.least_row += step.row_advance as i64;
        row
    }
}

/// A record whose next step needs one more symbol. It keeps only the last [`REACH`] column bits of
/// its input history. It has z − |Q| ≥ −4, so a copy stays ahead of its input (Section 7.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PausedRecord(Record);

impl PausedRecord {
    fn new(mut record: Record) -> Result<PausedRecord, TransducerError> {
        record.history = record.history.last(REACH).column_bits();
        if record.lead - (record.queue.len() as i32) < -4 {
            return Err(TransducerError::ShortLead(record.into()));
        }
        Ok(PausedRecord(record))
    }

    /// Runs steps from `record` until one makes a request.
    pub fn run(mut record: Record) -> Result<(Vec<Step>, PausedRecord), TransducerError> {
        let mut steps = Vec::new();
        while record.is_bounded() {
            let Ok((step, next)) = step(&record) else {
                return Ok((steps, PausedRecord::new(record)?));
            };
            steps.push(step);
            record = next;
        }
        Err(TransducerError::Unbounded(record.into()))
    }

    /// Appends `symbol` to the queue and runs to the next pause.
    pub fn read(&self, symbol: Symbol) -> Result<(Vec<Step>, PausedRecord), TransducerError> {
        PausedRecord::run(self.0.reading(symbol))
    }

    /// Returns the records.
    pub fn record(&self) -> &Record {
        &self.0
    }
}

fn step(record: &Record) -> Result<(Step, Record), Request> {
    let choice = record.choose(Lookahead::Pausing)?;
    let update = record.update(choice.queen)?;
    let step = Step { queen: choice.queen, symbol: choice.symbol, row_advance: update.row_advance };
    Ok((step, update.record))
}

/// The response of a paused record to one symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The steps up to the next pause.
    pub steps: Vec<Step>,
    /// The index of the record there.
    pub target: usize,
}

/// Every paused record and input that can occur in the actual process.
#[derive(Clone, Debug)]
pub struct Transducer {
    /// The records; the first is that of the first pause.
    pub records: Vec<PausedRecord>,
    /// For each record, its edge for each symbol.
    pub edges: Vec<[Option<Edge>; 4]>,
    /// How many pairs of a record and a vertex of the history graph were explored.
    pub pairs: usize,
    /// The history graph that defines the possible inputs.
    pub history: HistoryGraph,
    /// The starting board. The first input is the symbol of its next column.
    pub board: Board,
    /// The steps from the starting board to the first pause.
    pub opening: Vec<Step>,
}

/// Why the paused records cannot drive a chain of copies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TransducerError {
    /// This record is reached, and violates Condition 15.
    Unbounded(Box<Record>),
    /// This paused record has z − |Q| < −4, so a copy might not stay ahead of its input.
    ShortLead(Box<Record>),
}

impl Transducer {
    /// Follows every input that the checked history graph allows (Algorithm 5, lines 1 to 10).
    pub fn explore(proof: &StateGraph) -> Result<Transducer, TransducerError> {
        let history = proof.history();
        let start = State::start(proof.board(), history.memory()).record;
        let (opening, first) = PausedRecord::run(start)?;
        let mut records = Numbering::from_iter([first]);
        let mut pairs = Numbering::from_iter([(0, start.window())]);
        let mut edges: Vec<[Option<Edge>; 4]> = vec![Default::default()];
        while let Some((source, vertex)) = pairs.next_unexamined() {
            for symbol in history.labels(vertex) {
                let input = symbol.digit() as usize;
                let target = match &edges[source][input] {
                    Some(edge) => edge.target,
                    None => {
                        let (steps, next) = records.values()[source].read(symbol)?;
                        let target = records.number(next);
                        edges.resize_with(records.values().len(), Default::default);
                        edges[source][input] = Some(Edge { steps, target });
                        target
                    }
                };
                pairs.number((target, vertex.slide(symbol.into())));
            }
        }
        let records = records.values().to_vec();
        let pairs = pairs.values().len();
        let board = proof.board().clone();
        Ok(Transducer { records, edges, pairs, history: history.clone(), board, opening })
    }

    /// Returns the edge for `symbol` of the record with index `source`.
    pub fn edge(&self, source: usize, symbol: Symbol) -> Option<&Edge> {
        self.edges[source][symbol.digit() as usize].as_ref()
    }

    /// Returns the number of edges.
    pub fn edge_count(&self) -> usize {
        self.edges.iter().flatten().flatten().count()
    }

    /// Returns the symbols from the starting board to the first pause.
    pub fn opening_word(&self) -> Word {
        self.opening.iter().map(|step| step.symbol).collect()
    }

    /// Returns the board at the first pause.
    pub fn paused_board(&self) -> Board {
        let mut board = self.board.clone();
        let mut counters = Counters::of(&board);
        for &step in &self.opening {
            board.place(counters.place(step) as usize);
        }
        board
    }
}

impl fmt::Display for TransducerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unbounded(record) => write!(f, "the record {record} violates Condition 15"),
            Self::ShortLead(record) => {
                write!(f, "the paused record {record} has z - |Q| < -4")
            }
        }
    }
}

impl std::error::Error for TransducerError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn the_counters_turn_steps_into_rows() {
        let mut counters = Counters::of(&Board::greedy(48));
        assert_eq!(counters, Counters { column: 48, least_row: 29, uppers: 30 });
        let step = |queen, row_advance| Step { queen, symbol: Symbol::ALL[0], row_advance };
        assert_eq!(counters.place(step(Queen::Lower(2), 3)), 31);
        assert_eq!(counters.place(step(Queen::Upper, 0)), 80);
        assert_eq!(counters, Counters { column: 50, least_row: 32, uppers: 31 });
        assert_eq!(Counters::of(&Board::greedy(3)).uppers, 2);
    }

    #[test]
    fn a_record_that_violates_condition_15_is_rejected() {
        let wide = Record { width: 5, ..Board::greedy(30).record(12, 1) };
        assert_eq!(PausedRecord::run(wide), Err(TransducerError::Unbounded(wide.into())));
    }

    #[test]
    fn a_pause_with_too_short_a_lead_is_rejected() {
        // With w = 4 the calculation pauses immediately, because it needs five symbols.
        let pause =
            |lead| PausedRecord::run(Record { width: 4, lead, ..Board::greedy(30).record(12, 2) });
        assert_eq!(pause(-2).unwrap().0, []);
        assert!(matches!(pause(-3), Err(TransducerError::ShortLead(record)) if record.lead == -3));
    }

    #[test]
    fn the_transducer_has_the_papers_counts() {
        let counts = (TRANSDUCER.pairs, TRANSDUCER.records.len(), TRANSDUCER.edge_count());
        assert_eq!(counts, (2489, 300, 476));
        assert_eq!(TRANSDUCER.paused_board().rows(), Board::greedy(48).rows());
        let edges = Symbol::ALL.map(|symbol| TRANSDUCER.edge(0, symbol).cloned());
        assert_eq!(edges, TRANSDUCER.edges[0]);
    }
}
