//! All claims, in the order in which they build on each other.

use queens_analysis::Word;
use queens_generator_compiler::automaton::{Automaton, Proved};
use queens_generator_compiler::history::{HistoryGraph, START_COLUMN, StateGraph};
use queens_generator_compiler::transducer::Transducer;

use crate::claims::deviations::{self, Deviations};
use crate::claims::forest::Forest;
use crate::claims::{
    Counts, chain, fills, finite, fours, frequencies, histories, occurring, sharper,
};
use crate::oeis::{self, Graph, Prefix, returns, runs};
use crate::{Failure, Outcome};

/// The texts of the certificates, and the counts that each must have.
#[derive(Clone, Copy, Debug)]
pub struct Evidence<'a> {
    /// `history.json`.
    pub history: (&'a str, Counts),
    /// `automaton.json`.
    pub automaton: (&'a str, Counts),
}

/// Which claims are checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// The claims about the two certificates.
    Certificates,
    /// Those claims, and everything that follows from them.
    All,
}

/// A claim that was checked.
#[derive(Clone, Debug)]
pub struct Claim {
    /// The location of the claim in the paper.
    pub place: &'static str,
    /// Whether it holds.
    pub outcome: Outcome,
}

/// The location that is shown for claims that are not in the paper.
const HERE: &str = "New here";

/// Checks the claims, and passes each one to `report`. It stops at a failure that later claims
/// depend on.
pub fn verify(evidence: Evidence, scope: Scope, mut report: impl FnMut(Claim)) {
    Run(&mut report).all(evidence, scope);
}

struct Run<'a>(&'a mut dyn FnMut(Claim));

impl Run<'_> {
    fn claim(&mut self, place: &'static str, outcome: Outcome) {
        (self.0)(Claim { place, outcome });
    }

    /// Returns a result that later claims need, or reports its failure.
    fn ground<T>(&mut self, place: &'static str, made: Result<T, impl Into<Failure>>) -> Option<T> {
        made.map_err(|error| self.claim(place, Err(error.into()))).ok()
    }

    fn all(&mut self, evidence: Evidence, scope: Scope) -> Option<()> {
        let (text, counts) = evidence.history;
        let graph = self.ground("Appendix A1", HistoryGraph::from_json(text))?;
        let proof = self.ground("Proposition 17", StateGraph::explore(&graph, START_COLUMN))?;
        self.claim("Proposition 17", finite::graphs(&proof, counts));
        self.claim("Appendix A1", finite::branches(&proof, counts));
        self.claim("Appendix A1", finite::second_verifier(text, &proof));
        self.claim(
            "Appendix A1",
            finite::correspondence(&proof, &queens_reference::by_definition(3000)),
        );
        self.claim("Section 6.6", sharper::states(proof.states(), counts));
        self.claim("Section 6.6", sharper::starting_columns(proof.board()));
        let transducer = self.ground("Section 7.3", Transducer::explore(&proof))?;
        self.claim("Section 7.3", finite::table(&transducer, counts));

        let (text, counts) = evidence.automaton;
        let automaton = self.ground(HERE, Automaton::from_json(text))?;
        let proved = self.ground(HERE, Proved::check(automaton, &transducer))?;
        self.claim(HERE, finite::automaton(&proved, counts));

        if scope == Scope::All {
            let rows = queens_reference::by_occupancy(1_000_000);
            self.claim("Appendix A2", histories::lengths(histories::TRIED));
            self.claim("Section 7.1", chain::one_symbol_at_a_time(&rows));
            let refined = self.ground("Appendix A3", oeis::refine())?;
            self.runs_and_gaps(&graph, &refined, &Prefix::of(&rows));
            let deviations = self.ground(HERE, Deviations::of(proved.automaton()))?;
            self.claim(HERE, deviations::bounds(&deviations));
            self.claim("Revised paper", deviations::knuth_ranges(&deviations));
            let forest = self.ground(HERE, Forest::of(proved.automaton()))?;
            self.claim(HERE, fours::distances(&forest));
            self.claim(HERE, fills::fills(&forest));
            self.claim(HERE, frequencies::of_terms(Word::frequency));
            self.claim(HERE, deviations::inside_the_revision(&deviations));
            self.claim("Revised paper", occurring::of_graphs(&refined, occurring::COLUMNS));
        }
        Some(())
    }

    fn runs_and_gaps(
        &mut self,
        history: &HistoryGraph,
        refined: &StateGraph,
        prefix: &Prefix,
    ) -> Option<()> {
        self.claim("Appendix A3", oeis::refined_sizes(refined));
        let gaps = self.ground("Appendix A3", Graph::of_gaps(refined))?;
        let lengths = gaps.of_runs().and_then(|runs| runs::run_lengths(&runs));
        let lengths = self.ground("Corollary 19", lengths)?;
        self.claim("Corollary 19", runs::equal_runs(&lengths, prefix));
        for outcome in runs::value_sets(history, &lengths, prefix) {
            self.claim("Corollary 19", outcome);
        }
        for check in [returns::words, returns::faithful, returns::forbidden, returns::nearest_fours]
        {
            self.claim("Section 6.5", check(&gaps, &prefix.upper_gaps));
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::{AUTOMATON, HISTORY, assert_fails};

    fn outcomes(history: &str, automaton: &str, scope: Scope) -> Vec<Outcome> {
        let history = (history, Counts::Published);
        let automaton = (automaton, Counts::Published);
        let mut outcomes = Vec::new();
        verify(Evidence { history, automaton }, scope, |claim| outcomes.push(claim.outcome));
        outcomes
    }

    #[test]
    fn a_failure_that_later_claims_need_ends_the_run() {
        let no_edges = r#"{"memory": 12, "vertices": []}"#;
        for (history, cause) in
            [("", "not valid JSON"), (no_edges, "the starting board follows it")]
        {
            let [only] = outcomes(history, AUTOMATON, Scope::All).try_into().unwrap();
            assert_fails(only, cause);
        }
    }

    #[test]
    fn a_wrong_automaton_fails_after_the_published_claims_on_the_history() {
        let wrong = AUTOMATON.replacen(r#""lower", 0"#, r#""lower", 1"#, 1);
        let mut outcomes = outcomes(HISTORY, &wrong, Scope::All);
        assert_fails(outcomes.pop().unwrap(), "state 0 differs from the greedy rule");
        assert!(outcomes.len() == 7 && outcomes.iter().all(Result::is_ok));
    }

    #[test]
    fn all_published_claims_hold() {
        let findings = outcomes(HISTORY, AUTOMATON, Scope::All).into_iter().map(Result::unwrap);
        let statements: Vec<String> = findings.map(|finding| finding.statement).collect();
        assert_eq!(statements.len(), 28);
        // The claims would also hold for fewer columns, so this checks the paper's ranges.
        let extents = ["in columns 30 to 2999", "the same 1000000 rows"];
        let counts = ["each occurs by term 108015", "each of the other 93 is seen"];
        for part in extents.into_iter().chain(counts) {
            assert!(statements.iter().any(|statement| statement.contains(part)), "{part}");
        }
    }
}
