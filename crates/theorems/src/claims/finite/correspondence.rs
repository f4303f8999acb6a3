//! The comparison of the actual branch with the board (Appendix A1).

use std::collections::HashSet;

use queens_generator_compiler::history::{START_COLUMN, State, StateGraph};

use crate::follow::Follower;
use crate::outcome::ensure;
use crate::{Failure, Outcome};

/// Checks that the actual branch gives these `rows` and their records, and stays in the state
/// graph.
pub fn correspondence(proof: &StateGraph, rows: &[usize]) -> Outcome {
    follow_within(Follower::start(proof.history()), proof.states(), &rows[START_COLUMN..])?;
    let last = rows.len() - 1;
    Ok(format!(
        "in columns {START_COLUMN} to {last} the actual branch gives the queen and the records \
         of the board"
    )
    .into())
}

fn follow_within(mut follower: Follower, states: &[State], rows: &[usize]) -> Result<(), Failure> {
    let states: HashSet<&State> = states.iter().collect();
    for &row in rows {
        follower.advance(row)?;
        ensure!(states.contains(&follower.state), "the state {} was not reached", follower.state);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{GRAPH, PROOF, assert_fails};

    #[test]
    fn the_actual_branch_must_give_the_rows_and_stay_among_the_states() {
        let mut rows = queens_reference::by_definition(100);
        assert!(correspondence(&PROOF, &rows).unwrap().statement.contains("columns 30 to 99 "));
        let first_only = &PROOF.states()[..1];
        assert_fails(
            follow_within(Follower::start(&GRAPH), first_only, &rows[30..]),
            "was not reached",
        );
        rows[99] += 1;
        assert_fails(correspondence(&PROOF, &rows), "column 99 gets row");
    }
}
