//! The counts of the branches (Appendix A1).

use queens_generator_compiler::calculation::Queen;
use queens_generator_compiler::history::StateGraph;

use crate::Outcome;
use crate::claims::Counts;
use crate::figures::figures;
use crate::outcome::ensure;

figures! {
    /// The table in Appendix A1. A discrepancy is w − r − |D|, at a lower choice.
    BranchCounts {
        choices: usize = "the number of choices",
        lower: usize = "the number of lower choices",
        request: usize = "the largest request",
        advance: i32 = "the largest advance",
        least: i32 = "the least discrepancy",
        most: i32 = "the greatest discrepancy",
        dead: usize = "the number of dead requests",
    }
}

impl BranchCounts {
    fn of(proof: &StateGraph) -> BranchCounts {
        let mut choices = 0;
        let mut request = 0;
        let mut advance = 0;
        let mut discrepancies = Vec::new();
        let all =
            || proof.states().iter().map(|state| (state.record, state.branches(proof.history())));
        for (record, branches) in all() {
            choices += branches.chosen.len();
            for branch in branches.chosen {
                if let Queen::Lower(r) = branch.choice.queen {
                    discrepancies.push(record.width - r - record.diagonals.count());
                }
                for ending in branch.endings {
                    advance = advance.max(ending.row_advance);
                    if ending.queue != record.queue {
                        request = request.max(ending.queue.len() - 1);
                    }
                }
            }
        }
        BranchCounts {
            lower: discrepancies.len(),
            least: discrepancies.iter().copied().min().unwrap_or(0),
            most: discrepancies.iter().copied().max().unwrap_or(0),
            dead: all().map(|(_, branches)| branches.dead_requests).sum(),
            choices,
            request,
            advance,
        }
    }

    fn check(self, counts: Counts) -> Outcome {
        let BranchCounts { choices, lower, request, advance, least, most, dead } = self;
        ensure!(-4 <= least && most <= 2, "w - r - |D| ranges over {least}..{most}");
        let published = BranchCounts {
            choices: 7612,
            lower: 3153,
            request: 5,
            advance: 5,
            least: -4,
            most: 2,
            dead: 0,
        };
        counts.agree(&self, &published)?;
        Ok(format!(
            "{choices} choices, {lower} of them lower; largest request {request}, largest advance \
             {advance}; w - r - |D| ranges over {least}..{most}; {dead} dead requests"
        )
        .into())
    }
}

/// Checks the rest of the table in Appendix A1.
pub fn branches(proof: &StateGraph, counts: Counts) -> Outcome {
    BranchCounts::of(proof).check(counts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::claims::Counts::Own;
    use crate::evidence::assert_fails;

    #[test]
    fn each_end_of_the_discrepancies_rejects_alone() {
        let check = |least, most| BranchCounts { least, most, ..Default::default() }.check(Own);
        assert!(check(-4, 2).is_ok());
        assert_fails(check(-5, 2), "ranges over -5..2");
        assert_fails(check(-4, 3), "ranges over -4..3");
    }
}
