//! The local calculation: one queen from the records alone (Section 4.5, Algorithm 1).
//!
//! A stage that needs a symbol past the end of the queue returns a [`Request`] and changes nothing.
//! The caller appends a symbol and calls the stage again. A caller that branches does so for each
//! edge of the history graph. A caller that pauses does so for the next input symbol.

use std::fmt;

use crate::offsets::Offsets;
use crate::word::{Symbol, Word};

/// How many columns before m can affect a test, given z ≥ −4 (Section 7.2).
pub const REACH: usize = 4;

/// An advance of m that takes any z ≤ 5 below −4. The row search stops there, because its result
/// then always violates Condition 15. Without this limit, it would not end on some invalid graphs.
const FATAL_ADVANCE: i32 = 11;

/// Everything that the calculation reads before column n: a local state without its output history.
///
/// Here m is the least unused row and d the least unused lower diagonal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Record {
    /// w = n − m − d: the lower candidates are the rows m, …, m + w.
    pub width: i32,
    /// z = n − m − U(m − 1), which places column n among the upper rows.
    pub lead: i32,
    /// R: the rows of lower queens, from m.
    pub rows: Offsets,
    /// D: the diagonals of lower queens, from d.
    pub diagonals: Offsets,
    /// A: the antidiagonals of lower queens, from n + m.
    pub antidiagonals: Offsets,
    /// H_in: the symbols that end at index m − 1.
    pub history: Word,
    /// Q: the symbols from index m on.
    pub queue: Word,
}

/// The calculation needs the symbol after the end of the queue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Request;

/// How far the queue is extended before the first test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookahead {
    /// To z, as in Algorithm 1.
    Branching,
    /// To max(1, z, w + 1), which covers every test (Section 7.2).
    Pausing,
}

/// The first of the five tests that a lower candidate fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attack {
    /// r ∈ R.
    LowerRow,
    /// w − r ∈ D.
    LowerDiagonal,
    /// r ∈ A.
    LowerAntidiagonal,
    /// b_(m+r) = 1.
    UpperRow,
    /// 2h + Γ(h) = z + r, for the upper column m + h given as h.
    UpperAntidiagonal(i32),
}

/// The position of a queen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Queen {
    /// On the first free upper diagonal (Lemma 2).
    Upper,
    /// In row m + r, given as r.
    Lower(i32),
}

/// The queen of a column and the symbol σ_n that the column adds to the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Choice {
    /// The queen.
    pub queen: Queen,
    /// σ_n.
    pub symbol: Symbol,
}

/// The result of updating the references.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Update {
    /// μ: how far the least unused row moves.
    pub row_advance: i32,
    /// The record before the next column.
    pub record: Record,
}

impl Record {
    /// Checks Condition 15: w ≤ 4, −4 ≤ z ≤ 5, and R and D are subsets of 1..4.
    pub fn is_bounded(&self) -> bool {
        self.width <= 4
            && (-4..=5).contains(&self.lead)
            && self.rows.is_within(1, 4)
            && self.diagonals.is_within(1, 4)
    }

    /// Returns the record after a request was answered with `symbol`.
    pub fn reading(&self, symbol: Symbol) -> Record {
        Record { queue: self.queue.then(symbol), ..*self }
    }

    /// Returns last(H_in·Q), the vertex of the history graph that answers the next request.
    pub fn window(&self) -> Word {
        self.history.slide(self.queue)
    }

    /// Runs the first two stages: chooses the queen and produces the new symbol.
    pub fn choose(&self, lookahead: Lookahead) -> Result<Choice, Request> {
        self.require(match lookahead {
            Lookahead::Branching => self.lead,
            Lookahead::Pausing => self.lead.max(self.width + 1).max(1),
        })?;
        let mut queen = Queen::Upper;
        for offset in 0..=self.width {
            if self.attack(offset)?.is_none() {
                queen = Queen::Lower(offset);
                break;
            }
        }
        // J(z) − J(z − 1) counts the retained upper queens whose relative row is z.
        let upper_row = self.upper_column(|h, gamma| h + gamma == self.lead).is_some();
        Ok(Choice { queen, symbol: Symbol::new(queen == Queen::Upper, upper_row) })
    }

    /// Returns the attack on the lower candidate in row m + `offset`, if there is one.
    pub fn attack(&self, offset: i32) -> Result<Option<Attack>, Request> {
        Ok(if self.rows.contains(offset) {
            Some(Attack::LowerRow)
        } else if self.diagonals.contains(self.width - offset) {
            Some(Attack::LowerDiagonal)
        } else if self.antidiagonals.contains(offset) {
            Some(Attack::LowerAntidiagonal)
        } else {
            let antidiagonal = self.lead + offset;
            self.require(1 + offset.max(antidiagonal.div_euclid(2)))?;
            if self.symbol(offset)?.upper_row() {
                Some(Attack::UpperRow)
            } else {
                self.upper_column(|h, gamma| 2 * h + gamma == antidiagonal)
                    .map(Attack::UpperAntidiagonal)
            }
        })
    }

    /// Runs the last two stages: records `queen`, and advances the references and the input words.
    pub fn update(&self, queen: Queen) -> Result<Update, Request> {
        let Record { mut rows, mut diagonals, mut antidiagonals, .. } = *self;
        if let Queen::Lower(offset) = queen {
            rows = rows.with(offset);
            diagonals = diagonals.with(self.width - offset);
            antidiagonals = antidiagonals.with(offset);
        }
        let diagonal_advance = diagonals.least_missing();
        let row_advance = self.least_free_row(rows)?;
        let (passed, queue) = self.queue.split_at(row_advance as usize);
        let passed_uppers = passed.symbols().filter(|symbol| symbol.upper_column()).count();
        let record = Record {
            width: self.width + 1 - row_advance - diagonal_advance,
            lead: self.lead + 1 - row_advance - passed_uppers as i32,
            rows: rows.rebased(row_advance),
            diagonals: diagonals.rebased(diagonal_advance),
            antidiagonals: antidiagonals.rebased(1 + row_advance),
            history: self.history.slide(passed),
            queue,
        };
        Ok(Update { row_advance, record })
    }

    /// Returns μ, the least offset from m whose row has no upper queen and is not among the lower
    /// `rows`.
    fn least_free_row(&self, rows: Offsets) -> Result<i32, Request> {
        for offset in 0..FATAL_ADVANCE {
            if !(self.symbol(offset)?.upper_row() || rows.contains(offset)) {
                return Ok(offset);
            }
        }
        Ok(FATAL_ADVANCE)
    }

    /// The paper's Extend(`len`).
    fn require(&self, len: i32) -> Result<(), Request> {
        if len <= self.queue.len() as i32 { Ok(()) } else { Err(Request) }
    }

    /// Returns σ_(m + `offset`).
    fn symbol(&self, offset: i32) -> Result<Symbol, Request> {
        self.queue.get(offset as usize).ok_or(Request)
    }

    /// Returns the offset h of a retained upper column whose h and Γ(h) pass `test`.
    fn upper_column(&self, test: impl Fn(i32, i32) -> bool) -> Option<i32> {
        let before = self.history.last(REACH);
        let mut gamma = -(before.column_bits().code().count_ones() as i32);
        for (h, symbol) in (-(REACH as i32)..).zip(before.symbols().chain(self.queue.symbols())) {
            if symbol.upper_column() {
                gamma += 1;
                if test(h, gamma) {
                    return Some(h);
                }
            }
        }
        None
    }
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Record { width, lead, rows, diagonals, antidiagonals, history, queue } = self;
        let sets = format!("R={rows} D={diagonals} A={antidiagonals}");
        write!(f, "w={width} z={lead} {sets} H_in={history} Q={queue}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Board;

    #[test]
    fn each_clause_of_condition_15_rejects_alone() {
        let record = Board::greedy(30).record(12, 0);
        let passing = |with: &dyn Fn(i32) -> Record, tried: std::ops::Range<i32>| {
            tried.filter(|&value| with(value).is_bounded()).collect::<Vec<_>>()
        };
        let only = |offset| Offsets::from_iter([offset]);
        assert_eq!(passing(&|width| Record { width, ..record }, 3..9), [3, 4]);
        assert_eq!(passing(&|lead| Record { lead, ..record }, -9..9), Vec::from_iter(-4..=5));
        assert_eq!(passing(&|offset| Record { rows: only(offset), ..record }, 0..9), [1, 2, 3, 4]);
        assert_eq!(
            passing(&|offset| Record { diagonals: only(offset), ..record }, 0..9),
            [1, 2, 3, 4]
        );
    }

    #[test]
    fn each_step_gives_the_next_queen_and_record_of_the_board() {
        let rows = Board::greedy(1500).rows().to_vec();
        let mut board = Board::greedy(30);
        for (column, &row) in rows.iter().enumerate().skip(30) {
            let record = board.record(12, 9);
            let m = board.least_row();
            let choice = record.choose(Lookahead::Branching).unwrap();
            let update = record.update(choice.queen).unwrap();
            board.place(row);
            let queen = if row > column { Queen::Upper } else { Queen::Lower((row - m) as i32) };
            assert_eq!(choice, Choice { queen, symbol: board.symbol(column) });
            assert_eq!(update.record, board.record(12, 9 - update.row_advance as usize));
        }
    }

    #[test]
    fn an_answered_request_queues_the_next_symbol_of_the_board() {
        let board = Board::greedy(30);
        let next = board.symbol(board.least_row() + 2);
        assert_eq!(board.record(12, 2).reading(next), board.record(12, 3));
    }

    #[test]
    fn the_antidiagonal_test_waits_for_every_column_that_could_reach_it() {
        // With z + r = 4, the column m + 2 could attack.
        let attack = |queued| Record { lead: 4, ..Board::greedy(30).record(12, queued) }.attack(0);
        assert!(attack(2).is_err() && attack(3).is_ok());
    }

    #[test]
    fn a_row_search_that_finds_no_free_row_ends_in_an_error() {
        let queue = std::iter::repeat_n(Symbol::new(false, true), 20).collect();
        let record = Record { lead: 5, queue, ..Board::greedy(30).record(12, 0) };
        let update = record.update(Queen::Upper).unwrap();
        assert_eq!((update.row_advance, update.record.lead), (11, -5));
    }
}
