//! The *share* of each state: the fraction of all columns whose digits lead to it.
//!
//! The columns below N have about φN children. So φ times the share of a state is the sum of the
//! shares of the states that have an edge to it. That system is solved by elimination.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use num_bigint::BigInt;

use crate::golden::{Fraction, Golden};
use crate::tree::{STATES, children};

pub(crate) static SHARES: LazyLock<Shares> = LazyLock::new(|| {
    let edges =
        STATES.iter().flat_map(|&from| children(from).map(move |to| (from.index(), to.index())));
    let edges: Vec<Edge> = edges.collect();
    Shares::checked(solve(STATES.len(), &edges), &edges).expect("the solution solves its system")
});

/// The indices of a source state and a target state.
type Edge = (usize, usize);

/// A verified solution of the system. The share of a state is its weight divided by the total.
pub(crate) struct Shares {
    weights: Vec<Golden>,
    total: Golden,
}

impl Shares {
    /// Accepts `weights` if they solve the system and are not 0.
    fn checked(weights: Vec<Golden>, edges: &[Edge]) -> Option<Shares> {
        let mut inflows = vec![Golden::default(); weights.len()];
        for &(from, to) in edges {
            inflows[to] += weights[from].over_phi();
        }
        let total: Golden = weights.iter().sum();
        (inflows == weights && total != Golden::default()).then_some(Shares { weights, total })
    }

    /// Returns the weighted sum of `count` over all states.
    pub fn weigh(&self, count: impl Fn(queens::State) -> usize) -> Golden {
        let counts = STATES.iter().map(|&state| count(state)).zip(&self.weights);
        counts.filter(|&(count, _)| count > 0).map(|(count, weight)| weight * count).sum()
    }

    pub fn total(&self) -> Fraction {
        self.total.clone().into()
    }
}

/// The equation of one state: its share is a linear combination of other shares.
type Sum = BTreeMap<usize, Fraction>;

/// The equations of the states that have not been eliminated.
struct System {
    sums: Vec<Sum>,
    /// For each state, the states whose equations contain it.
    users: Vec<BTreeSet<usize>>,
}

/// Returns a solution for `count` states. No division by 0 occurs, so all other solutions are
/// multiples of it.
///
/// This is Gaussian elimination. Each state except the last is expressed in terms of the remaining
/// states, and is substituted into their equations. The last share is arbitrary, and the others
/// follow in reverse order.
fn solve(count: usize, edges: &[Edge]) -> Vec<Golden> {
    let mut system = System { sums: vec![Sum::new(); count], users: vec![BTreeSet::new(); count] };
    for &(from, to) in edges {
        system.add(to, from, Golden::from(1).over_phi().into());
    }

    let mut left = BTreeSet::from_iter(0..count);
    let mut eliminated = Vec::new();
    while left.len() > 1 {
        let state =
            left.iter().copied().min_by_key(|&state| system.cost(state)).expect("some are left");
        left.remove(&state);
        eliminated.push((state, system.eliminate(state)));
    }

    // Reducing large fractions is slow. So the few denominators scale the whole solution instead.
    let mut solution = vec![Golden::default(); count];
    solution[left.pop_first().expect("one is left")] = Golden::from(1);
    for (state, sum) in eliminated.into_iter().rev() {
        let term =
            |(&used, factor): (&usize, &Fraction)| factor * &Fraction::from(solution[used].clone());
        let share: Fraction = sum.iter().map(term).sum();
        let denominator = share.parts()[2];
        if *denominator != BigInt::from(1) {
            solution.iter_mut().for_each(|weight| *weight = &*weight * denominator.clone());
        }
        solution[state] = share.cleared_by(denominator);
    }
    solution
}

impl System {
    /// Adds `factor` times the share of `used` to the equation of `user`.
    fn add(&mut self, user: usize, used: usize, factor: Fraction) {
        self.sums[user].entry(used).and_modify(|known| *known += &factor).or_insert(factor);
        self.users[used].insert(user);
    }

    /// Returns the number of terms that eliminating `state` would add. Choosing the minimum keeps
    /// the sums short.
    fn cost(&self, state: usize) -> usize {
        self.sums[state].len() * self.users[state].len()
    }

    /// Removes `state` from all equations, and returns its share in terms of the others.
    fn eliminate(&mut self, state: usize) -> Sum {
        let mut sum = std::mem::take(&mut self.sums[state]);
        // x = own·x + rest means that x = rest/(1 − own).
        if let Some(own) = sum.remove(&state) {
            let divisor = Fraction::from(1) - own;
            for factor in sum.values_mut() {
                *factor /= &divisor;
            }
        }
        for &used in sum.keys() {
            self.users[used].remove(&state);
        }
        for user in std::mem::take(&mut self.users[state]) {
            let Some(outer) = self.sums[user].remove(&state) else { continue };
            for (&used, inner) in &sum {
                self.add(user, used, &outer * inner);
            }
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_solution_is_accepted() {
        // The states of the last digit: 0 is φ times as frequent as 1.
        let edges = [(0, 0), (0, 1), (1, 0)];
        let solution = solve(2, &edges);
        assert_eq!(solution[0].over_phi(), solution[1]);
        assert!(Shares::checked(solution, &edges).is_some());
        for wrong in [[1, 1], [0, 0]] {
            assert!(Shares::checked(wrong.map(Golden::from).into(), &edges).is_none());
        }
    }
}
