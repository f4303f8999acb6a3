//! Tests each failure of these claims, on a small graph that is built for it.

use queens_generator_compiler::history::HistoryGraph;

use super::runs::RunLengths;
use super::*;
use crate::evidence::{GRAPH, assert_fails};
use queens_reference::by_occupancy;

fn terms(digits: &str) -> Vec<usize> {
    digits.bytes().map(|digit| usize::from(digit - b'0')).collect()
}

/// The graph in which each of `words` leads from vertex 0 back to it.
fn cycles(words: &[&str]) -> Graph {
    let mut edges = vec![Vec::new()];
    for word in words {
        let mut source = 0;
        for (place, label) in (1..).zip(terms(word)) {
            let target = if place == word.len() { 0 } else { edges.len() };
            edges[source].push(Edge { label, target });
            edges.resize(edges.len().max(target + 1), Vec::new());
            source = target;
        }
    }
    Graph { edges }
}

fn lengths() -> RunLengths {
    RunLengths { ones: (1..=9).chain([11]).collect(), twos: (1..=6).collect(), threes: [1].into() }
}

#[test]
fn the_prefix_begins_as_the_entries_do() {
    let prefix = Prefix::of(&by_occupancy(200));
    let Prefix { upper_columns, lower_runs, upper_runs, equal_runs, upper_gaps, lower_gaps } =
        prefix;
    let found = [upper_columns, lower_runs, upper_runs, equal_runs, upper_gaps, lower_gaps];
    let expected = ["012567", "221122", "341144", "222522", "113111", "151225"];
    assert_eq!(found.map(|terms| spelled(&terms[..6])), expected);
}

#[test]
fn every_walk_must_end() {
    assert_fails(cycles(&["1"]).of_runs(), "need never end");
    let runs = cycles(&["1124"]).of_runs().unwrap();
    assert!(runs.has_walk(&[1, 3, 1]) && !runs.has_walk(&[1, 1]) && !runs.has_walk(&[2]));
}

#[test]
fn the_graph_of_r_must_have_small_labels() {
    let found = runs::run_lengths(&cycles(&["11123", "1223"])).unwrap();
    assert_eq!(found, RunLengths { ones: [1, 3].into(), twos: [1, 2].into(), threes: [1].into() });
    assert_fails(runs::run_lengths(&cycles(&["124"])), "has a label over 3");
}

#[test]
fn the_early_runs_must_be_eleven_and_fit_the_sets() {
    let prefix = Prefix::of(&by_occupancy(1000));
    assert!(runs::equal_runs(&lengths(), &prefix).is_ok());
    let other_sets = RunLengths { twos: [1].into(), ..lengths() };
    assert_fails(runs::equal_runs(&other_sets, &prefix), "L_2: found {1},");
    let with_runs =
        |equal_runs| runs::equal_runs(&lengths(), &Prefix { equal_runs, ..prefix.clone() });
    assert_fails(with_runs(vec![2, 10]), "term 3 of r starts a run of 10 1s");
    assert_fails(with_runs(vec![7]), "term 1 of r starts a run of 7 2s");
    assert_fails(with_runs(vec![2]), "the number of early runs: found 1,");
}

#[test]
fn a_run_is_early_if_the_term_before_it_starts_before_column_79() {
    // With runs of one term each, one more run is early than there are such terms.
    let early = |upper_columns: Vec<usize>, upper_gaps| {
        let equal_runs = vec![1; 9];
        let lower_runs = vec![1; 9];
        let prefix =
            Prefix { upper_columns, upper_gaps, equal_runs, lower_runs, ..Prefix::of(&[]) };
        runs::equal_runs(&lengths(), &prefix)
    };
    assert_fails(early(vec![75, 76, 78, 80], vec![1, 2, 2, 2]), "found 3,");
    assert_fails(early(vec![77, 79], vec![2, 2]), "found 2,");
}

#[test]
fn the_values_must_be_allowed_and_seen() {
    let few = Prefix::of(&by_occupancy(20));
    for outcome in runs::value_sets(&GRAPH, &lengths(), &few) {
        assert_fails(outcome, "is seen to take");
    }
    let all_lower = HistoryGraph::from_json(r#"{"memory": 12, "vertices": [[0, 1]]}"#).unwrap();
    for outcome in runs::value_sets(&all_lower, &RunLengths::default(), &few) {
        assert_fails(outcome, "the values allowed");
    }
}

#[test]
fn the_return_words_must_be_allowed_and_seen() {
    let check = |seen| returns::words(&cycles(&["13", "223"]), &terms(seen));
    assert_fails(check("13443"), "the graph lacks the return word 443");
    assert_fails(check("1322"), "223 is not seen");
    assert_fails(check("13223"), "the number of return words: found 2,");
}

#[test]
fn a_word_must_be_seen_with_its_one_successor_or_with_two() {
    let (one, two) = (cycles(&["13223"]), cycles(&["13", "223"]));
    assert_fails(
        returns::faithful(&one, &terms("1313")),
        "13 has one successor in the graph, not [13]",
    );
    assert_fails(returns::faithful(&one, &terms("1322313")), "faithful words: found 2,");
    assert_fails(returns::faithful(&two, &terms("1322313")), "13 is not seen with two successors");
    assert_fails(returns::faithful(&two, &terms("131322322313")), "faithful words: found 0,");
}

#[test]
fn each_forbidden_factor_must_be_neither_allowed_nor_seen() {
    assert!(returns::forbidden(&cycles(&["12"]), &terms("1111222")).is_ok());
    for factor in ["11111", "2222", "33", "44", "3213"] {
        let allowing = cycles(&[&format!("{factor}5")]);
        assert_fails(returns::forbidden(&allowing, &[]), &format!("the graph allows {factor}"));
        assert_fails(returns::forbidden(&cycles(&[]), &terms(factor)), &format!("{factor} occurs"));
    }
}

#[test]
fn the_nearest_4s_must_be_71_apart_with_one_fill() {
    let word = |fill: &str, len| format!("{}4", fill.repeat(len));
    let seen = terms(&format!("{}{}{}", word("2", 9), word("1", 80), word("1", 70)));
    let check = |words: &[&str]| returns::nearest_fours(&cycles(words), &seen);
    let finding = check(&[&word("1", 70), &word("2", 71)]).unwrap();
    assert!(finding.statement.ends_with("terms 91 and 162"));
    assert_eq!(finding.catalogue, [format!("the fill is {}", "1".repeat(70))]);
    assert_fails(check(&[&word("2", 70)]), "the graph allows 4222");
    assert_fails(check(&[&word("1", 69)]), "the graph allows 4111");
    assert_fails(returns::nearest_fours(&cycles(&[]), &terms("141")), "no two 4s are seen");
    assert_fails(returns::nearest_fours(&cycles(&[]), &terms("414")), "distance seen: found 2,");
}
