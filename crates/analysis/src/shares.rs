//! The share of all columns that ends in each state.
//!
//! The columns below N have about φN children. So φ times the share of a state is the sum of the
//! shares of the states that have an edge to it. That system is solved by elimination.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_integer::Integer;

use crate::golden::{Fraction, Golden};
use crate::tree::STATES;

pub(crate) static SHARES: LazyLock<Shares> = LazyLock::new(|| {
    let edges = STATES.iter().flat_map(|from| {
        [false, true].into_iter().filter_map(|one| Some((from.index(), from.step(one)?.index())))
    });
    let edges: Vec<Edge> = edges.collect();
    Shares::checked(&solve(STATES.len(), &edges), &edges).expect("the solution solves its system")
});

/// From one state to another, by their indices.
type Edge = (usize, usize);

/// Numbers that have been seen to solve the system. A share is its weight over their total.
pub(crate) struct Shares {
    weights: Vec<Golden>,
    total: Golden,
}

impl Shares {
    fn checked(solution: &[Fraction], edges: &[Edge]) -> Option<Shares> {
        let common = solution.iter().fold(BigInt::from(1), |common, it| common.lcm(it.parts()[2]));
        let weights: Vec<Golden> = solution.iter().map(|it| it.cleared_by(&common)).collect();
        let mut inflows = vec![Golden::default(); weights.len()];
        for &(from, to) in edges {
            inflows[to] = inflows[to].clone() + weights[from].over_phi();
        }
        let total = weights.iter().cloned().fold(Golden::default(), |sum, it| sum + it);
        (inflows == weights && total != Golden::default()).then_some(Shares { weights, total })
    }

    /// The sum of a `count` for each state, by their weights.
    pub fn weigh(&self, count: impl Fn(queens::State) -> usize) -> Golden {
        let counts = STATES.iter().map(|&state| count(state)).zip(&self.weights);
        let terms = counts.filter(|&(count, _)| count > 0).map(|(count, it)| it.times(count));
        terms.fold(Golden::default(), |sum, term| sum + term)
    }

    pub fn total(&self) -> Fraction {
        self.total.clone().into()
    }
}

/// The equation of one state: its share is a sum of multiples of others.
type Sum = BTreeMap<usize, Fraction>;

/// A solution. Each division is by a number that is not 0, so all others are multiples of it.
fn solve(count: usize, edges: &[Edge]) -> Vec<Fraction> {
    let [zero, one] = [0, 1].map(|it| Fraction::from(Golden::new(it, 0)));
    let (mut sums, mut users) = (vec![Sum::new(); count], vec![BTreeSet::new(); count]);
    for &(from, to) in edges {
        add(&mut sums[to], from, Golden::new(1, 0).over_phi().into());
        users[from].insert(to);
    }

    // Each state in turn is put into the equations that use it: first those that add the least.
    let (mut left, mut order) = (BTreeSet::from_iter(0..count), Vec::new());
    while left.len() > 1 {
        let cost = |&state: &usize| sums[state].len() * users[state].len();
        let state = left.iter().copied().min_by_key(cost).expect("some are left");
        left.remove(&state);
        let mut sum = std::mem::take(&mut sums[state]);
        if let Some(own) = sum.remove(&state) {
            let rest = &one - &own;
            sum.values_mut().for_each(|factor| *factor = &*factor / &rest);
        }
        sum.keys().for_each(|&used| _ = users[used].remove(&state));
        for user in std::mem::take(&mut users[state]) {
            let Some(factor) = sums[user].remove(&state) else { continue };
            for (&used, inner) in &sum {
                add(&mut sums[user], used, &factor * inner);
                users[used].insert(user);
            }
        }
        order.push((state, sum));
    }

    // The state that is left gets 1.
    let mut solution = vec![one; count];
    for (state, sum) in order.into_iter().rev() {
        let terms = sum.iter().map(|(&used, factor)| factor * &solution[used]);
        solution[state] = terms.fold(zero.clone(), |sum, term| &sum + &term);
    }
    solution
}

fn add(sum: &mut Sum, state: usize, factor: Fraction) {
    sum.entry(state).and_modify(|it| *it = &*it + &factor).or_insert(factor);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_solution_is_accepted() {
        // The states of the last digit: 0 is φ times as frequent as 1.
        let edges = [(0, 0), (0, 1), (1, 0)];
        let solution = solve(2, &edges);
        assert_eq!(&solution[0] / &solution[1], Golden::new(0, 1).into());
        assert!(Shares::checked(&solution, &edges).is_some());
        for wrong in [[1, 1], [0, 0]] {
            assert!(Shares::checked(&wrong.map(|it| Golden::new(it, 0).into()), &edges).is_none());
        }
    }
}
