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
    /// The lower queens that still show in R, D or A.
    recent_lower: Vec<(usize, usize)>,
}

impl Board {
    /// The board before column `columns`, by the greedy rule.
    pub fn greedy(columns: usize) -> Board {
        let mut board = Board::default();
        for _ in 0..columns {
            let mut row = board.least_row();
            while board.is_attacked(row) {
                row += 1;
            }
            board.place(row);
        }
        board
    }

    /// Puts the queen of column n in `row`.
    pub fn place(&mut self, row: usize) {
        let column = self.rows.len();
        let uppers = self.upper_counts.last().copied().unwrap_or(0);
        self.rows.push(row);
        self.upper_counts.push(uppers + usize::from(row > column));
        self.used_rows.take(row);
        self.antidiagonals.take(column + row);
        if row > column {
            self.upper_rows.take(row);
            self.upper_diagonals.take(row - column);
        } else {
            self.lower_diagonals.take(column - row);
            self.recent_lower.push((column, row));
        }
        let (n, m, d) = (column + 1, self.least_row(), self.least_diagonal());
        self.recent_lower.retain(|&(x, y)| y >= m || x - y >= d || x + y >= n + m);
    }

    /// q_0, …, q_(n−1).
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// m, the least unused row.
    pub fn least_row(&self) -> usize {
        self.used_rows.least_free
    }

    /// d, the least unused lower diagonal.
    pub fn least_diagonal(&self) -> usize {
        self.lower_diagonals.least_free
    }

    /// U(`column`), for a column that is filled.
    pub fn upper_count(&self, column: usize) -> usize {
        self.upper_counts[column]
    }

    /// σ_`index`, for a column that is filled.
    pub fn symbol(&self, index: usize) -> Symbol {
        Symbol::new(self.rows[index] > index, self.upper_rows.is_taken(index))
    }

    /// The symbols at `indices`.
    pub fn word(&self, indices: Range<usize>) -> Word {
        indices.map(|index| self.symbol(index)).collect()
    }

    /// Each lower queen's column, with its discrepancy d_j − j.
    pub fn discrepancies(&self) -> impl Iterator<Item = (usize, i64)> {
        let lower = self.rows.iter().enumerate().filter(|&(column, &row)| row < column);
        lower.zip(1..).map(|((column, &row), j)| (column, (column - row) as i64 - j))
    }

    /// The record before column n, with `memory` symbols of history and `queued` in the queue.
    pub fn record(&self, memory: usize, queued: usize) -> Record {
        let (n, m, d) = (self.rows.len(), self.least_row(), self.least_diagonal());
        let offsets = |line: fn(usize, usize) -> usize, reference: usize| {
            let lines = self.recent_lower.iter().map(|&(x, y)| line(x, y));
            lines.filter_map(|line| line.checked_sub(reference)).map(|at| at as i32).collect()
        };
        Record {
            width: (n as i64 - (m + d) as i64) as i32,
            lead: (n as i64 - (m + self.upper_count(m - 1)) as i64) as i32,
            rows: offsets(|_, y| y, m),
            diagonals: offsets(|x, y| x - y, d),
            antidiagonals: offsets(|x, y| x + y, n + m),
            history: self.word(m - memory..m),
            queue: self.word(m..m + queued),
        }
    }

    /// Whether an earlier queen attacks `row` in column n.
    fn is_attacked(&self, row: usize) -> bool {
        let column = self.rows.len();
        let diagonals = if row > column { &self.upper_diagonals } else { &self.lower_diagonals };
        self.used_rows.is_taken(row)
            || diagonals.is_taken(row.abs_diff(column))
            || self.antidiagonals.is_taken(column + row)
    }
}

/// Which of a family of parallel lines hold a queen.
#[derive(Clone, Debug, Default)]
struct Lines {
    taken: Vec<bool>,
    least_free: usize,
}

impl Lines {
    fn is_taken(&self, line: usize) -> bool {
        line < self.taken.len() && self.taken[line]
    }

    fn take(&mut self, line: usize) {
        self.taken.resize(self.taken.len().max(line + 1), false);
        self.taken[line] = true;
        while self.is_taken(self.least_free) {
            self.least_free += 1;
        }
    }
}
