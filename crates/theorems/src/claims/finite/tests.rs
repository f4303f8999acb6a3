use queens_generator_compiler::automaton::Automaton;
use queens_generator_compiler::history::construct;

use super::*;
use crate::claims::Counts::{Own, Published};
use crate::evidence::{self, GRAPH, HISTORY, PROOF, assert_fails};

#[test]
fn each_end_of_the_discrepancies_rejects_alone() {
    let check = |least, most| BranchCounts { least, most, ..Default::default() }.check(Own);
    assert!(check(-4, 2).is_ok());
    assert_fails(check(-5, 2), "ranges over -5..2");
    assert_fails(check(-4, 3), "ranges over -4..3");
}

#[test]
fn the_graphs_and_branches_have_the_papers_counts() {
    assert!(graphs(&PROOF, Published).unwrap().statement.contains("2092 vertices and 2603 edges"));
    assert!(branches(&PROOF, Published).is_ok());
}

#[test]
fn the_actual_branch_must_give_the_rows_and_stay_among_the_states() {
    let mut rows = plain::by_definition(100);
    assert!(correspondence(&PROOF, &rows).unwrap().statement.contains("columns 30 to 99 "));
    let first_only = &PROOF.states()[..1];
    assert_fails(
        follow_within(Follower::start(&GRAPH), first_only, &rows[30..]),
        "was not reached",
    );
    rows[99] += 1;
    assert_fails(correspondence(&PROOF, &rows), "column 99 gets row");
}

#[test]
fn the_second_verifier_must_reach_the_same_states_and_successors() {
    assert_fails(second_verifier("", &PROOF), "not a history graph");
    let mut reached = plain::explore(HISTORY).unwrap();
    assert!(same_states(&reached, &PROOF).is_ok());
    let first = reached.keys().next().unwrap().clone();
    reached.insert(plain::State { w: 9, ..first.clone() }, BTreeSet::new());
    assert_fails(same_states(&reached, &PROOF), "reaches 7015 states");
    reached.insert(first, BTreeSet::new());
    assert_fails(same_states(&reached, &PROOF), "the verifiers differ at the state");
}

#[test]
fn another_history_graph_does_not_have_the_published_counts() {
    let longer = StateGraph::explore(&construct(13, 30).unwrap(), 30).unwrap();
    let transducer = Transducer::explore(&longer).unwrap();
    assert!(graphs(&longer, Own).is_ok());
    assert_fails(graphs(&longer, Published), "the number of vertices: found");
    assert_fails(branches(&longer, Published), "the number of choices: found");
    assert_fails(table(&transducer, Published), "the number of pairs: found");
    assert_fails(crate::oeis::refined_sizes(&longer), "published 16876");
}

#[test]
fn an_automaton_that_is_right_but_not_minimal_does_not_have_the_published_counts() {
    let mut states = evidence::automaton().states().to_vec();
    let shared = std::mem::replace(&mut states[1631].on_zero, 1632);
    states.push(states[shared]);
    let transducer = Transducer::explore(&PROOF).unwrap();
    let proved = Proved::check(Automaton::new(states).unwrap(), &transducer).unwrap();
    assert!(automaton(&proved, Own).is_ok());
    assert_fails(automaton(&proved, Published), "the number of states: found 1633, published 1632");
}
