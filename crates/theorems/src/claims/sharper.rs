//! The facts behind the sharper constants (Section 6.6).

use std::cmp::Ordering::Less;

use queens_generator_compiler::board::Board;
use queens_generator_compiler::history::State;

use super::Counts;
use crate::Outcome;
use crate::figures::figures;
use crate::outcome::ensure;
use queens_analysis::golden::{Golden, Rounding};

figures! {
    /// Whether the bounds of equation (27) are sharp.
    Attained {
        low: bool = "whether -4 is attained",
        high: bool = "whether 1 is attained",
    }
}

/// Checks equation (27): −4 ≤ w − |D| − φ|R| ≤ 1 in every state.
pub fn states(states: &[State], counts: Counts) -> Outcome {
    let bounds = Golden::from(-4)..=Golden::from(1);
    let mut values = Vec::new();
    for state @ State { record, .. } in states {
        let value = Golden::new(record.width - record.diagonals.count(), -record.rows.count());
        let rounded = || value.decimal(3, Rounding::Nearest);
        ensure!(bounds.contains(&value), "w - |D| - phi |R| is {} in the state {state}", rounded());
        values.push(value);
    }
    let attaining = |end: &Golden| values.iter().filter(|&value| value == end).count();
    let (low, high) = (attaining(bounds.start()), attaining(bounds.end()));
    counts
        .agree(&Attained { low: low > 0, high: high > 0 }, &Attained { low: true, high: true })?;
    Ok(format!(
        "-4 <= w - |D| - phi |R| <= 1 in all {} states; {low} attain -4 and {high} attain 1",
        states.len()
    )
    .into())
}

/// Checks the base case of the induction in Proposition 21.
pub fn starting_columns(board: &Board) -> Outcome {
    // Multiplied by φ, −3/φ < U(n) − n/φ < 2/φ says that φU(n) − n is between −3 and 2.
    let columns = board.rows().len();
    for n in 0..columns {
        let scaled = Golden::new(-(n as i64), board.upper_count(n));
        let is_inside =
            (Golden::from(-3).cmp(&scaled), scaled.cmp(&Golden::from(2))) == (Less, Less);
        ensure!(is_inside, "U({n}) - {n}/phi is outside (-3/phi, 2/phi)");
    }
    for (column, discrepancy) in board.discrepancies() {
        ensure!(discrepancy <= 2, "the lower queen in column {column} has d_j - j = {discrepancy}");
    }
    Ok(format!("before column {columns}, -3/phi < U(n) - n/phi < 2/phi and d_j - j <= 2").into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::claims::Counts::{Own, Published};
    use crate::evidence::assert_fails;

    /// Returns a state with this w, and with these numbers of members in D and in R.
    fn state(width: i32, diagonals: i32, rows: i32) -> State {
        let mut state = State::start(&Board::greedy(30), 12);
        state.record.width = width;
        (state.record.diagonals, state.record.rows) =
            ((0..diagonals).collect(), (0..rows).collect());
        state
    }

    #[test]
    fn each_bound_of_equation_27_must_hold_and_be_attained() {
        let (low, high) = (state(-2, 2, 0), state(3, 2, 0));
        assert!(
            states(&[low, high, high], Published)
                .unwrap()
                .statement
                .ends_with("1 attain -4 and 2 attain 1")
        );
        assert_fails(states(&[high], Published), "whether -4 is attained");
        assert_fails(states(&[low], Published), "whether 1 is attained");
        assert_fails(states(&[state(0, 1, 2)], Own), "is -4.236 in the state w=0");
        assert_fails(states(&[state(3, 0, 1)], Own), "is 1.382 in the state w=3");
    }

    #[test]
    fn each_bound_on_the_starting_columns_rejects_alone() {
        let check = |rows: &[usize]| {
            let mut board = Board::default();
            for &row in rows {
                board.place(row);
            }
            starting_columns(&board)
        };
        assert!(starting_columns(&Board::greedy(30)).is_ok() && check(&[0, 2, 4, 0]).is_ok());
        assert_fails(check(&[0, 2, 4, 6, 8]), "U(4) - 4/phi is outside");
        assert_fails(check(&[0, 0, 0, 0]), "U(3) - 3/phi is outside");
        assert_fails(check(&[0, 2, 4, 6, 0]), "has d_j - j = 3");
    }
}
