//! Every claim holds on the true evidence, and fails on evidence that was tampered with.

use std::sync::LazyLock;

use queens_generator_compiler::automaton::{Automaton, Proved};
use queens_generator_compiler::board::Board;
use queens_generator_compiler::history::{HistoryGraph, StateGraph, construct};
use queens_generator_compiler::transducer::Transducer;
use queens_theorems::claims::Counts::{Own, Published};
use queens_theorems::claims::deviations::{self, Deviations};
use queens_theorems::claims::{chain, finite, fours, histories, sharper};
use queens_theorems::oeis::{self, Graph, Prefix, returns, runs};
use queens_theorems::{Evidence, Outcome, Scope, plain, verify};

const HISTORY: &str = include_str!("../../certificate/history.json");
const AUTOMATON: &str = include_str!("../../certificate/automaton.json");

static ROWS: LazyLock<Vec<usize>> = LazyLock::new(|| plain::by_occupancy(1_000_000));
static PREFIX: LazyLock<Prefix> = LazyLock::new(|| Prefix::of(&ROWS));
static GAPS: LazyLock<Graph> = LazyLock::new(|| Graph::of_gaps(&oeis::refine().unwrap()).unwrap());

fn proof(memory: usize) -> StateGraph {
    StateGraph::explore(&construct(memory, 30).unwrap(), 30).unwrap()
}

/// The automaton with the output of one state changed.
fn with_output(id: usize, upper: bool, offset: i8) -> Automaton {
    let mut states = Automaton::from_json(AUTOMATON).unwrap().states().to_vec();
    (states[id].output.upper, states[id].output.offset) = (upper, offset);
    Automaton::new(states).unwrap()
}

/// The graph of g with one more edge: a loop, after the first edge that has the same label.
fn with_loop(label: usize) -> Graph {
    let (mut graph, vertex) = (GAPS.clone(), GAPS.after(|it| it == label).pop_last().unwrap());
    graph.0[vertex].push((label, vertex));
    graph
}

#[track_caller]
fn assert_fails(outcome: Outcome, cause: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn all_claims_hold() {
    let mut held = 0;
    let evidence = Evidence { history: (HISTORY, Published), automaton: (AUTOMATON, Published) };
    verify(evidence, Scope::All, |claim| held += usize::from(claim.outcome.map(|_| true).unwrap()));
    assert_eq!(held, 24);
}

#[test]
fn the_two_plain_ways_to_the_rows_agree() {
    assert_eq!(plain::by_definition(3000), ROWS[..3000]);
}

#[test]
fn another_history_graph_has_other_counts() {
    let longer = proof(13);
    let transducer = Transducer::explore(&longer).unwrap();
    assert!(finite::graphs(&longer, Own).is_ok());
    assert_fails(finite::graphs(&longer, Published), "published [2092, 2603, 7014, 8327]");
    assert_fails(finite::branches(&longer, Published), "published (7612, 3153");
    assert_fails(finite::table(&transducer, Published), "published [2489, 300");
    assert_fails(finite::second_verifier(HISTORY, &longer), "the verifiers differ at the state");
    assert_fails(oeis::refined_sizes(&longer), "published [16876");
}

#[test]
fn both_verifiers_need_every_edge() {
    let lines: Vec<&str> = HISTORY.lines().collect();
    for line in lines[1..lines.len() - 1].iter().step_by(100) {
        let (vertex, rest) = line.split_once(' ').unwrap();
        let mask: u8 = rest.trim_end_matches([']', ',']).parse().unwrap();
        let damaged = HISTORY.replace(line, &format!("{vertex} {}],", mask & (mask - 1)));
        assert!(plain::explore(&damaged).is_err());
        assert!(StateGraph::explore(&HistoryGraph::from_json(&damaged).unwrap(), 30).is_err());
    }
}

#[test]
fn a_wrong_row_is_noticed() {
    let mut rows = ROWS[..3000].to_vec();
    rows[2999] += 1;
    assert_fails(finite::correspondence(&proof(12), &rows), "column 2999 gets row");
    assert_fails(chain::one_symbol_at_a_time(&rows), "column 2999 gets row");
    assert_fails(chain::one_symbol_at_a_time(&ROWS[..999_000]), "the copies and placements");
}

#[test]
fn the_sharper_bounds_can_fail() {
    let mut state = proof(12).states()[0];
    assert_fails(sharper::states(&[state], Published), "whether both ends are attained");
    state.record.width = 3;
    assert_fails(sharper::states(&[state], Own), "is 2.000 in the state w=3");

    let board = |rows: &[usize]| {
        let mut board = Board::default();
        rows.iter().for_each(|&row| board.place(row));
        board
    };
    assert_fails(sharper::starting_columns(&board(&[0, 2, 4, 6, 8])), "U(4)");
    assert_fails(sharper::starting_columns(&board(&[0, 2, 4, 6, 0])), "has d_j - j = 3");
}

#[test]
fn other_lengths_give_another_verdict() {
    assert_fails(histories::lengths(4..=11), "the lengths that fail");
}

#[test]
fn the_claims_on_runs_can_fail() {
    let lengths = runs::run_lengths(&GAPS.of_runs().unwrap()).unwrap();
    let mut with_ten = lengths.clone();
    with_ten[0].insert(10);
    assert_fails(runs::equal_runs(&with_ten, &PREFIX), "L_1, L_2 and L_3");
    let mut early_ten = PREFIX.clone();
    early_ten.equal_runs[0] = 10;
    assert_fails(runs::equal_runs(&lengths, &early_ten), "starts a run of 10");
    assert!(runs::run_lengths(&with_loop(2).of_runs().unwrap()).is_err());

    let history = HistoryGraph::from_json(HISTORY).unwrap();
    for outcome in runs::value_sets(&history, &lengths, &Prefix::of(&ROWS[..20])) {
        assert_fails(outcome, "is seen to take");
    }
    let all_lower = HistoryGraph::from_json(r#"{"memory": 12, "vertices": [[0, 1]]}"#).unwrap();
    for outcome in runs::value_sets(&all_lower, &with_ten, &PREFIX) {
        assert_fails(outcome, "the values allowed");
    }
}

#[test]
fn the_claims_on_gaps_can_fail() {
    let (gaps, few) = (&PREFIX.upper_gaps[..], &PREFIX.upper_gaps[..50_000]);
    assert_fails(returns::words(&GAPS, few), "is not seen");
    assert_fails(returns::words(&GAPS, &[4, 4, 3]), "lacks the return word 443");
    assert_fails(returns::words(&with_loop(3), gaps), "3 is not seen");
    assert_fails(returns::faithful(&GAPS, few), "successor");
    assert_fails(returns::forbidden(&with_loop(2), gaps), "the graph allows 2222");
    assert_fails(returns::forbidden(&GAPS, &[3, 2, 1, 3]), "3213 occurs");
    assert_fails(returns::nearest_fours(&with_loop(4), gaps), "the graph allows 44");
    assert_fails(returns::nearest_fours(&GAPS, few), "the least distance seen");
}

#[test]
fn the_claims_on_the_automaton_can_fail() {
    let wide = Deviations::of(&with_output(1631, false, -3));
    assert_fails(deviations::bounds(&wide), "the bounds");
    let mut wider = wide.clone();
    wider.outer[1].0 = wider.outer[1].0.clone() + wider.outer[1].0.clone();
    assert_fails(deviations::bounds(&wider), "are not sharp");
    assert_fails(deviations::knuth_ranges(&wider), "not in [-3, 5]");
    assert_fails(fours::distances(&with_output(1000, false, 0)), "the distances");
}

#[test]
fn an_automaton_that_is_right_but_not_minimal_has_other_counts() {
    let mut states = Automaton::from_json(AUTOMATON).unwrap().states().to_vec();
    let shared = std::mem::replace(&mut states[1631].on_zero, 1632);
    states.push(states[shared]);
    let transducer = Transducer::explore(&proof(12)).unwrap();
    let proved = Proved::check(Automaton::new(states).unwrap(), &transducer).unwrap();
    assert!(finite::automaton(&proved, Own).is_ok());
    assert_fails(finite::automaton(&proved, Published), "found [1633,");
}
