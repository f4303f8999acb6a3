//! The five sequences, as far as some first rows determine them.

/// The beginnings of the sequences. Term 1 of each is at index 0.
#[derive(Clone, Debug)]
pub struct Prefix {
    /// The columns with q_n ≥ n: the upper ones and the origin.
    pub upper_columns: Vec<usize>,
    /// r, A275885.
    pub lower_runs: Vec<usize>,
    /// A275886.
    pub upper_runs: Vec<usize>,
    /// A275887: the lengths of the runs of equal terms of r.
    pub equal_runs: Vec<usize>,
    /// g, A275888.
    pub upper_gaps: Vec<usize>,
    /// A275889.
    pub lower_gaps: Vec<usize>,
}

impl Prefix {
    /// Computes the terms that `rows` determine.
    pub fn of(rows: &[usize]) -> Prefix {
        let is_upper: Vec<bool> = rows.iter().enumerate().map(|(n, &row)| row >= n).collect();
        let (upper_columns, lower_columns): (Vec<usize>, Vec<usize>) =
            (0..rows.len()).partition(|&n| is_upper[n]);
        let gaps = |columns: &[usize]| columns.windows(2).map(|pair| pair[1] - pair[0]).collect();
        // The runs alternate, and the first holds the origin.
        let runs = run_lengths(&is_upper);
        let lower_runs: Vec<usize> = runs.iter().copied().skip(1).step_by(2).collect();
        Prefix {
            upper_runs: runs.into_iter().step_by(2).collect(),
            equal_runs: run_lengths(&lower_runs),
            upper_gaps: gaps(&upper_columns),
            lower_gaps: gaps(&lower_columns),
            lower_runs,
            upper_columns,
        }
    }
}

/// Returns the lengths of the runs of equal terms, except the last run, which may continue.
fn run_lengths<T: PartialEq>(terms: &[T]) -> Vec<usize> {
    let mut lengths: Vec<usize> = terms.chunk_by(T::eq).map(<[T]>::len).collect();
    lengths.pop();
    lengths
}
