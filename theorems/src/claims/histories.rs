//! Twelve is the least length of history that works (Appendix A2).

use std::ops::RangeInclusive;

use queens_generator_compiler::history::{CheckError, START_COLUMN, StateGraph, construct};

use crate::Outcome;
use crate::outcome::{agree, listed};

/// The lengths that the paper tries.
pub const TRIED: RangeInclusive<usize> = 4..=14;

/// Which of `lengths` fail, and how.
pub fn lengths(lengths: RangeInclusive<usize>) -> Outcome {
    let (mut failed, mut too_wide, mut passed) = (Vec::new(), Vec::new(), Vec::new());
    for memory in lengths {
        match construct(memory, START_COLUMN) {
            Ok(graph) => {
                StateGraph::explore(&graph, START_COLUMN)?;
                passed.push(memory);
            }
            Err(CheckError::Unbounded(state)) => {
                failed.push(memory);
                too_wide.extend((state.record.width == 5).then_some(memory));
            }
            Err(error) => return Err(error.into()),
        }
    }
    let published = [4..=11, 5..=11, 12..=14].map(Vec::from_iter);
    agree(
        "the lengths that fail, have w = 5, and pass",
        [&failed, &too_wide, &passed],
        published.each_ref(),
    )?;
    let [failed, too_wide, passed] = [failed, too_wide, passed].map(listed);
    Ok(format!(
        "histories of length {failed} violate Condition 15 ({too_wide} with w = 5); {passed} succeed"
    )
    .into())
}
