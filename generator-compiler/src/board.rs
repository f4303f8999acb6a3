//! The actual board: the greedy rule, and the records as they are defined on it (Section 4).

use std::ops::Range;

use crate::calculation::Record;
use crate::word::{Symbol, Word};

/// The queens of the columns before some column n.
#[derive(Clone, Debug, Default)]
pub struct Board {
    rows: Vec<usize>,
    upper_counts: Vec<usize>,
    used_rows: Lines,
    upper_rows: Lines,
    upper_diagonals: Lines,
    lower_diagonals: Lines,
    antidiagonals: Lines,
    /// The lower queens that still appear in R, D or A.
    recent_lower: Vec<Square>,
}

#[derive(Clone, Copy, Debug)]
struct Square {
    column: usize,
    row: usize,
}

/// The lines of a lower queen, relative to m, d and n + m. A line before its reference is `None`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct LineOffsets {
    row: Option<usize>,
    diagonal: Option<usize>,
    antidiagonal: Option<usize>,
}

impl Board {
    /// Creates the board before column `columns`, by the greedy rule.
    pub fn greedy(columns: usize) -> Board {
        let mut board = Board::default();
        for _ in 0..columns {
            // Each earlier queen attacks at most three squares of a column.
            let mut rows = board.least_row()..3 * columns;
            let row = rows.find(|&row| !board.is_attacked(row));
            board.place(row.expect("some square is free"));
        }
        board
    }

    /// Puts the queen of column n in `row`.
    pub fn place(&mut self, row: usize) {
        let column = self.rows.len();
        let uppers = self.upper_counts.last().copied().unwrap_or(0);
        self.rows.push(row);
        let is_upper = is_upper(column, row);
        self.upper_counts.push(uppers + usize::from(is_upper));
        self.used_rows.take(row);
        self.antidiagonals.take(column + row);
        if is_upper {
            self.upper_rows.take(row);
            self.upper_diagonals.take(row - column);
        } else {
            self.lower_diagonals.take(column - row);
            self.recent_lower.push(Square { column, row });
        }
        let mut recent = std::mem::take(&mut self.recent_lower);
        recent.retain(|&queen| self.offsets(queen) != LineOffsets::default());
        self.recent_lower = recent;
    }

    /// Returns q_0, …, q_(n−1).
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// Returns m, the least unused row.
    pub fn least_row(&self) -> usize {
        self.used_rows.least_free
    }

    /// Returns d, the least unused lower diagonal.
    pub fn least_diagonal(&self) -> usize {
        self.lower_diagonals.least_free
    }

    /// Returns U(`column`). The column must have its queen.
    pub fn upper_count(&self, column: usize) -> usize {
        self.upper_counts[column]
    }

    /// Returns κ = U(m − 1).
    pub fn uppers_before_least_row(&self) -> usize {
        self.upper_count(self.least_row() - 1)
    }

    /// Returns σ_`index`. That column must have its queen.
    pub fn symbol(&self, index: usize) -> Symbol {
        Symbol::new(is_upper(index, self.rows[index]), self.upper_rows.is_taken(index))
    }

    /// Returns the symbols at `indices`.
    pub fn word(&self, indices: Range<usize>) -> Word {
        indices.map(|index| self.symbol(index)).collect()
    }

    /// Returns the column of each lower queen, with its discrepancy d_j − j.
    pub fn discrepancies(&self) -> impl Iterator<Item = (usize, i64)> {
        let lower = self.rows.iter().enumerate().filter(|&(column, &row)| row < column);
        lower.zip(1..).map(|((column, &row), j)| (column, (column - row) as i64 - j))
    }

    /// Returns the record before column n, with `memory` symbols of history and `queued` symbols in
    /// the queue.
    pub fn record(&self, memory: usize, queued: usize) -> Record {
        let n = self.rows.len();
        let m = self.least_row();
        let d = self.least_diagonal();
        let offsets = |line: fn(LineOffsets) -> Option<usize>| {
            let offsets = self.recent_lower.iter().filter_map(|&queen| line(self.offsets(queen)));
            offsets.map(|offset| offset as i32).collect()
        };
        Record {
            width: (n as i64 - (m + d) as i64) as i32,
            lead: (n as i64 - (m + self.uppers_before_least_row()) as i64) as i32,
            rows: offsets(|lines| lines.row),
            diagonals: offsets(|lines| lines.diagonal),
            antidiagonals: offsets(|lines| lines.antidiagonal),
            history: self.word(m - memory..m),
            queue: self.word(m..m + queued),
        }
    }

    fn offsets(&self, Square { column, row }: Square) -> LineOffsets {
        LineOffsets {
            row: row.checked_sub(self.least_row()),
            diagonal: (column - row).checked_sub(self.least_diagonal()),
            antidiagonal: (column + row).checked_sub(self.rows.len() + self.least_row()),
        }
    }

    /// Returns whether an earlier queen attacks `row` in column n.
    fn is_attacked(&self, row: usize) -> bool {
        let column = self.rows.len();
        let diagonals =
            if is_upper(column, row) { &self.upper_diagonals } else { &self.lower_diagonals };
        self.used_rows.is_taken(row)
            || diagonals.is_taken(row.abs_diff(column))
            || self.antidiagonals.is_taken(column + row)
    }
}

/// Returns whether the square is above the main diagonal.
pub fn is_upper(column: usize, row: usize) -> bool {
    row > column
}

/// The occupied lines in a family of parallel lines.
#[derive(Clone, Debug, Default)]
struct Lines {
    taken: Vec<bool>,
    least_free: usize,
}

impl Lines {
    fn is_taken(&self, line: usize) -> bool {
        self.taken.get(line) == Some(&true)
    }

    fn take(&mut self, line: usize) {
        self.taken.resize(self.taken.len().max(line + 1), false);
        self.taken[line] = true;
        self.least_free +=
            self.taken[self.least_free..].iter().take_while(|&&is_taken| is_taken).count();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_board_is_that_of_section_6_1() {
        let board = Board::greedy(30);
        assert_eq!(board.rows()[20..], [13, 34, 36, 38, 40, 15, 17, 44, 16, 47]);
        assert_eq!((board.least_row(), board.least_diagonal()), (19, 11));
        assert_eq!((board.uppers_before_least_row(), board.word(0..4).code()), (12, 0b00_10_11_00));
        assert!(board.discrepancies().take(3).eq([(3, 1), (4, -1), (9, 1)]));
        let record = "w=0 z=-1 R={} D={1} A={} H_in=230121212223 Q=00322301212";
        assert_eq!(board.record(12, 11).to_string(), record);
    }

    #[test]
    fn the_records_are_those_of_section_4_6() {
        let record = |columns| Board::greedy(columns).record(4, 5).to_string();
        assert_eq!(record(41), "w=2 z=0 R={} D={1,2} A={} H_in=3223 Q=01212");
        assert_eq!(record(42), "w=0 z=1 R={2} D={} A={1} H_in=3223 Q=01212");
        assert_eq!(Board::greedy(48).uppers_before_least_row(), 17);
    }
}
