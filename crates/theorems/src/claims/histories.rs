//! Twelve is the least length of history that works (Appendix A2).

use std::ops::RangeInclusive;

use queens_generator_compiler::history::{CheckError, START_COLUMN, StateGraph, construct};

use crate::Outcome;
use crate::figures::{Figures, figures};
use crate::outcome::listed;

/// The lengths that the paper tries.
pub const TRIED: RangeInclusive<usize> = 4..=14;

figures! {
    /// The result for each length.
    Results {
        failed: Vec<usize> = "the lengths that fail",
        too_wide: Vec<usize> = "the lengths that fail with w = 5",
        passed: Vec<usize> = "the lengths that pass",
    }
}

/// Checks which of `lengths` fail, and how.
pub fn lengths(lengths: RangeInclusive<usize>) -> Outcome {
    let mut found = Results::default();
    for memory in lengths {
        match construct(memory, START_COLUMN) {
            Ok(graph) => {
                let proof = StateGraph::explore(&graph, START_COLUMN)?;
                found.passed.push(proof.history().memory());
            }
            Err(CheckError::Unbounded(state)) => {
                found.failed.push(memory);
                found.too_wide.extend((state.record.width == 5).then_some(memory));
            }
            Err(error) => return Err(error.into()),
        }
    }
    let [failed, too_wide, passed] = [4..=11, 5..=11, 12..=14].map(Vec::from_iter);
    found.agree_with(&Results { failed, too_wide, passed })?;
    let [failed, too_wide, passed] = [found.failed, found.too_wide, found.passed].map(listed);
    Ok(format!(
        "histories of length {failed} violate Condition 15 ({too_wide} with w = 5); {passed} succeed"
    )
    .into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::assert_fails;

    #[test]
    fn other_lengths_do_not_give_the_published_verdicts() {
        assert_fails(lengths(4..=4), "the lengths that fail: found [4],");
        assert_fails(lengths(4..=11), "the lengths that pass: found [],");
        assert_fails(lengths(19..=19), "the starting board is too short");
    }
}
