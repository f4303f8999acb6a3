//! The baseline: Knuth's method, on bit-packed occupancy arrays (Section 7.5 of the paper).
//!
//! Try the few rows from the least unused row up to the least unused lower diagonal. If all are
//! attacked, the queen takes the next upper diagonal, where nothing can attack it.

/// A set of lines, one bit each.
struct Lines(Vec<u64>);

impl Lines {
    fn new(count: usize) -> Lines {
        Lines(vec![0; count / 64 + 2])
    }

    #[inline]
    fn is_taken(&self, line: usize) -> bool {
        self.0[line / 64] >> (line % 64) & 1 != 0
    }

    #[inline]
    fn take(&mut self, line: usize) {
        self.0[line / 64] |= 1 << (line % 64);
    }
}

/// The rows of the columns before some limit.
pub struct Knuth {
    rows: Lines,
    lower_diagonals: Lines,
    antidiagonals: Lines,
    columns: std::ops::Range<usize>,
    least_row: usize,
    least_diagonal: usize,
    uppers: usize,
}

impl Knuth {
    pub fn new(count: usize) -> Knuth {
        let height = count + count / 8 * 5 + 16;
        Knuth {
            rows: Lines::new(height),
            lower_diagonals: Lines::new(count / 2 + 16),
            antidiagonals: Lines::new(count + height),
            columns: 0..count,
            least_row: 0,
            least_diagonal: 0,
            uppers: 0,
        }
    }
}

impl Iterator for Knuth {
    type Item = u64;

    #[inline(always)]
    fn next(&mut self) -> Option<u64> {
        let column = self.columns.next()?;
        let mut row = self.least_row;
        while row + self.least_diagonal <= column {
            if !self.antidiagonals.is_taken(column + row)
                && !self.rows.is_taken(row)
                && !self.lower_diagonals.is_taken(column - row)
            {
                self.rows.take(row);
                self.lower_diagonals.take(column - row);
                self.antidiagonals.take(column + row);
                while self.rows.is_taken(self.least_row) {
                    self.least_row += 1;
                }
                while self.lower_diagonals.is_taken(self.least_diagonal) {
                    self.least_diagonal += 1;
                }
                return Some(row as u64);
            }
            row += 1;
        }
        self.uppers += 1;
        row = column + self.uppers;
        self.rows.take(row);
        self.antidiagonals.take(column + row);
        Some(row as u64)
    }
}
