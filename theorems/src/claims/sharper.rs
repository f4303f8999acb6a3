//! The facts behind the sharper constants (Section 6.6).

use queens_generator_compiler::board::Board;
use queens_generator_compiler::history::State;

use super::Counts;
use crate::Outcome;
use crate::golden::{Golden, Rounding};
use crate::outcome::ensure;

/// Equation (27): −4 ≤ w − |D| − φ|R| ≤ 1 in every state.
pub fn states(states: &[State], counts: Counts) -> Outcome {
    let bounds = Golden::new(-4, 0)..=Golden::new(1, 0);
    let mut values = Vec::new();
    for state @ State { record, .. } in states {
        let value = Golden::new(record.width - record.diagonals.count(), -record.rows.count());
        let rounded = || value.decimal(3, Rounding::Nearest);
        ensure!(bounds.contains(&value), "w - |D| - phi |R| is {} in the state {state}", rounded());
        values.push(value);
    }
    let attaining = |end: &Golden| values.iter().filter(|&value| value == end).count();
    let (low, high) = (attaining(bounds.start()), attaining(bounds.end()));
    counts.agree("whether both ends are attained", low > 0 && high > 0, true)?;
    Ok(format!(
        "-4 <= w - |D| - phi |R| <= 1 in all {} states; {low} attain -4 and {high} attain 1",
        states.len()
    )
    .into())
}

/// The base of the induction in Proposition 21.
pub fn starting_columns(board: &Board) -> Outcome {
    // Multiplied by φ, −3/φ < U(n) − n/φ < 2/φ says that φU(n) − n is between −3 and 2.
    let columns = board.rows().len();
    for n in 0..columns {
        let scaled = Golden::new(-(n as i64), board.upper_count(n));
        let is_inside = Golden::new(-3, 0) < scaled && scaled < Golden::new(2, 0);
        ensure!(is_inside, "U({n}) - {n}/phi is outside (-3/phi, 2/phi)");
    }
    for (column, discrepancy) in board.discrepancies() {
        ensure!(discrepancy <= 2, "the lower queen in column {column} has d_j - j = {discrepancy}");
    }
    Ok(format!("before column {columns}, -3/phi < U(n) - n/phi < 2/phi and d_j - j <= 2").into())
}
