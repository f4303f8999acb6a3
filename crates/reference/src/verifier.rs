//! Algorithm 3, from the text of a certificate.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::calculation::last;
use crate::start::{Start, start};
use crate::{Refusal, State, by_definition};

/// A history graph.
struct Graph {
    memory: usize,
    /// For each vertex, the labels of the edges that leave it.
    labels: BTreeMap<Vec<u8>, Vec<u8>>,
}

/// Returns every state that is reached from column 30, with its successors.
pub fn explore(certificate: &str) -> Result<BTreeMap<State, BTreeSet<State>>, Refusal> {
    let graph = Graph::read(certificate).ok_or(Refusal::NotAGraph)?;
    for (vertex, labels) in &graph.labels {
        if !labels.iter().all(|&s| graph.labels.contains_key(&last(vertex, &[s]))) {
            return Err(Refusal::LooseEdge(vertex.clone()));
        }
    }
    let Start { sigma, state } = start(&by_definition(30), graph.memory)?;
    for word in sigma[1..].windows(graph.memory + 1) {
        if !graph.labels(&word[..graph.memory]).contains(&word[graph.memory]) {
            return Err(Refusal::StartEdge(word.to_vec()));
        }
    }

    let mut reached = BTreeMap::new();
    let mut unexamined = vec![state];
    while let Some(state) = unexamined.pop() {
        if let Entry::Vacant(new) = reached.entry(state) {
            let successors = graph.successors(new.key())?;
            unexamined.extend(successors.iter().cloned());
            new.insert(successors);
        }
    }
    Ok(reached)
}

impl Graph {
    fn read(certificate: &str) -> Option<Graph> {
        let json: Value = serde_json::from_str(certificate.trim_start_matches('\u{feff}')).ok()?;
        let memory = json["memory"].as_u64().filter(|memory| (4..=18).contains(memory))?;
        let mut labels = BTreeMap::new();
        for vertex in json["vertices"].as_array()? {
            let h = vertex[0].as_u64()?;
            let mask = vertex[1].as_u64()?;
            let word = (0..memory).rev().map(|place| (h / 4u64.pow(place as u32) % 4) as u8);
            labels.insert(word.collect(), (0..4).filter(|s| mask >> s & 1 == 1).collect());
        }
        Some(Graph { memory: memory as usize, labels })
    }

    fn labels(&self, vertex: &[u8]) -> &[u8] {
        self.labels.get(vertex).map_or(&[], Vec::as_slice)
    }

    /// Checks `state`, and follows each of its branches.
    fn successors(&self, state: &State) -> Result<BTreeSet<State>, Refusal> {
        if !state.satisfies_condition() {
            return Err(Refusal::Unbounded(state.clone().into()));
        }
        let mut successors = BTreeSet::new();
        let mut branches = vec![state.clone()];
        while let Some(branch) = branches.pop() {
            let Some(step) = branch.step() else {
                for &s in self.labels(&last(&branch.h_in, &branch.q)) {
                    let mut answered = branch.clone();
                    answered.q.push(s);
                    branches.push(answered);
                }
                continue;
            };
            if !self.labels(&state.h_out).contains(&step.s) {
                return Err(Refusal::OutputEdge(state.clone().into()));
            }
            successors.insert(step.next);
        }
        Ok(successors)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns a certificate that has only the first `edges` edges of the starting board.
    fn of_the_start(edges: usize) -> String {
        let sigma = start(&by_definition(30), 12).unwrap().sigma;
        let vertex = |at: usize| {
            let code = sigma[at + 1..][..12].iter().fold(0, |code, &s| 4 * code + u64::from(s));
            format!("[{code}, {}]", if at < edges { 1 << sigma[at + 13] } else { 0 })
        };
        let vertices: Vec<String> = (0..=edges).map(vertex).collect();
        format!(r#"{{"memory": 12, "vertices": [{}]}}"#, vertices.join(","))
    }

    #[test]
    fn a_text_that_is_no_graph_is_rejected() {
        let error_of = |memory: &str, vertices: &str| {
            explore(&format!(r#"{{"memory": {memory}, "vertices": {vertices}}}"#)).unwrap_err()
        };
        for (memory, vertices) in [
            ("4", "["),
            ("-4", "[]"),
            ("3", "[]"),
            ("19", "[]"),
            ("4", "7"),
            ("4", "[[-1, 0]]"),
            ("4", "[[0]]"),
        ] {
            assert_eq!(error_of(memory, vertices), Refusal::NotAGraph, "{memory} {vertices}");
        }
        assert_eq!(error_of("4", "[[27, 4]]"), Refusal::LooseEdge(vec![0, 1, 2, 3]));
    }

    #[test]
    fn the_graph_must_hold_the_word_of_the_start_and_every_output() {
        let Start { sigma, state } = start(&by_definition(30), 12).unwrap();
        assert_eq!(explore(&of_the_start(0)), Err(Refusal::StartEdge(sigma[1..14].to_vec())));
        assert_eq!(explore(&of_the_start(16)), Err(Refusal::StartEdge(sigma[17..].to_vec())));
        assert_eq!(explore(&of_the_start(17)), Err(Refusal::OutputEdge(state.into())));
    }

    #[test]
    fn a_state_must_satisfy_condition_15() {
        let wide = State { w: 5, ..start(&by_definition(30), 12).unwrap().state };
        let graph = Graph::read(&of_the_start(17)).unwrap();
        assert_eq!(graph.successors(&wide), Err(Refusal::Unbounded(wide.into())));
    }
}
