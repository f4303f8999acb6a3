//! Algorithm 3, from the text of a certificate.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::calculation::{State, last};
use super::rows::by_definition;
use crate::Failure;
use crate::outcome::ensure;

/// For each vertex, the labels of the edges that leave it.
type Graph = BTreeMap<Vec<u8>, Vec<u8>>;

/// Every state that is reached from column 30, with its successors.
pub fn explore(certificate: &str) -> Result<BTreeMap<State, BTreeSet<State>>, Failure> {
    let (memory, graph) = read(certificate).ok_or(Failure("not a history graph".to_owned()))?;
    let labels = |vertex: &[u8]| graph.get(vertex).map_or(&[][..], Vec::as_slice);
    for (vertex, symbols) in &graph {
        let leads_to_vertex = |&s: &u8| graph.contains_key(&last(vertex, &[s]));
        ensure!(symbols.iter().all(leads_to_vertex), "an edge from {vertex:?} leads nowhere");
    }
    let (sigma, start) = starting_board(memory)?;
    for window in sigma[1..].windows(memory + 1) {
        let (vertex, s) = (&window[..memory], window[memory]);
        ensure!(labels(vertex).contains(&s), "the start needs an edge {s} from {vertex:?}");
    }

    let mut reached = BTreeMap::new();
    let mut unexamined = vec![start];
    while let Some(state) = unexamined.pop() {
        if reached.contains_key(&state) {
            continue;
        }
        ensure!(state.satisfies_condition(), "{state:?} violates Condition 15");
        let mut successors = BTreeSet::new();
        let mut branches = vec![state.clone()];
        while let Some(branch) = branches.pop() {
            if let Some(step) = branch.step() {
                ensure!(labels(&state.h_out).contains(&step.s), "{state:?} fails the output check");
                successors.insert(step.next);
                continue;
            }
            for &s in labels(&last(&branch.h_in, &branch.q)) {
                branches.push(State { q: [&branch.q[..], &[s]].concat(), ..branch.clone() });
            }
        }
        unexamined.extend(successors.iter().cloned());
        reached.insert(state, successors);
    }
    Ok(reached)
}

fn read(certificate: &str) -> Option<(usize, Graph)> {
    let json: Value = serde_json::from_str(certificate.trim_start_matches('\u{feff}')).ok()?;
    let memory = json["memory"].as_u64().filter(|memory| (4..=18).contains(memory))?;
    let mut graph = Graph::new();
    for vertex in json["vertices"].as_array()? {
        let (h, mask) = (vertex[0].as_u64()?, vertex[1].as_u64()?);
        let word = (0..memory).rev().map(|place| (h / 4u64.pow(place as u32) % 4) as u8);
        graph.insert(word.collect(), (0..4).filter(|s| mask >> s & 1 == 1).collect());
    }
    Some((memory as usize, graph))
}

/// σ_0, …, σ_29, and the state before column 30.
fn starting_board(memory: usize) -> Result<(Vec<u8>, State), Failure> {
    let n = 30;
    let queens: Vec<(i32, i32)> = (0..).zip(by_definition(30).iter().map(|&q| q as i32)).collect();
    let upper: Vec<_> = queens.iter().copied().filter(|(x, y)| y > x).collect();
    let lower: Vec<_> = queens.iter().copied().filter(|(x, y)| y < x).collect();
    let symbol = |i| {
        2 * u8::from(upper.iter().any(|it| it.0 == i)) + u8::from(upper.iter().any(|it| it.1 == i))
    };
    let sigma: Vec<u8> = (0..n).map(symbol).collect();

    let m = (0..).find(|&row| queens.iter().all(|&(_, y)| y != row)).unwrap_or(0);
    let d = (1..).find(|&magnitude| lower.iter().all(|(x, y)| x - y != magnitude)).unwrap_or(0);
    let kappa = upper.iter().filter(|&&(x, _)| x < m).count() as i32;
    ensure!(kappa >= 12, "U(m - 1) is {kappa} at the start");
    ensure!(
        (1..).zip(&lower).all(|(j, (x, y))| (x - y - j).abs() <= 4),
        "some |d_j - j| is over 4"
    );
    let offsets = |offset: &dyn Fn(i32, i32) -> i32| {
        lower.iter().map(|&(x, y)| offset(x, y)).filter(|&offset| offset >= 0).collect()
    };
    let (before_m, from_m) = sigma.split_at(m as usize);
    let state = State {
        w: n - m - d,
        z: n - m - kappa,
        r: offsets(&|_, y| y - m),
        d: offsets(&|x, y| x - y - d),
        a: offsets(&|x, y| x + y - n - m),
        h_in: before_m[before_m.len() - memory..].to_vec(),
        q: from_m.to_vec(),
        h_out: sigma[sigma.len() - memory..].to_vec(),
    };
    Ok((sigma, state))
}
