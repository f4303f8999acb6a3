//! Algorithm 1, with the paper's letters and its full count J.

use std::collections::BTreeSet;

/// The eight records. Words are lists of digits, oldest first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[expect(missing_docs, reason = "each field is the record with its letter")]
pub struct State {
    pub w: i32,
    pub z: i32,
    pub r: BTreeSet<i32>,
    pub d: BTreeSet<i32>,
    pub a: BTreeSet<i32>,
    pub h_in: Vec<u8>,
    pub q: Vec<u8>,
    pub h_out: Vec<u8>,
}

/// The calculation for one column.
#[derive(Clone, Debug)]
pub struct Step {
    /// The offset r of a lower queen; `None` for an upper one.
    pub choice: Option<i32>,
    /// The new symbol.
    pub s: u8,
    /// How far m moves.
    pub mu: i32,
    /// The successor.
    pub next: State,
}

impl State {
    /// Runs Algorithm 1 without its output check. Returns `None` if it makes a request.
    pub fn step(&self) -> Option<Step> {
        let State { w, z, .. } = *self;
        self.extend(z)?;
        let mut choice = None;
        for r in 0..=w {
            let is_attacked =
                self.r.contains(&r) || self.d.contains(&(w - r)) || self.a.contains(&r);
            if is_attacked {
                continue;
            }
            self.extend(symbols_to_test(z, r))?;
            if self.b(r) == 0 && !self.upper_offsets().any(|h| 2 * h + self.gamma(h) == z + r) {
                choice = Some(r);
                break;
            }
        }
        let s = (2 * i32::from(choice.is_none()) + self.j(z) - self.j(z - 1)) as u8;

        let mut r = self.r.clone();
        let mut d = self.d.clone();
        let mut a = self.a.clone();
        if let Some(c) = choice {
            r.insert(c);
            d.insert(w - c);
            a.insert(c);
        }
        let nu = (0..).zip(&d).take_while(|(h, member)| h == *member).count() as i32;
        // If the queue ends before a free row is found, that is a request.
        let mu = (0..self.q.len() as i32).find(|&h| !r.contains(&h) && self.b(h) == 0)?;
        let from =
            |set: BTreeSet<i32>, by| set.iter().map(|x| x - by).filter(|&x| x >= 0).collect();
        let (p, q) = self.q.split_at(mu as usize);
        let next = State {
            w: w + 1 - mu - nu,
            z: z + 1 - mu - (0..mu).map(|h| self.u(h)).sum::<i32>(),
            r: from(r, mu),
            d: from(d, nu),
            a: from(a, 1 + mu),
            h_in: last(&self.h_in, p),
            q: q.to_vec(),
            h_out: last(&self.h_out, &[s]),
        };
        Some(Step { choice, s, mu, next })
    }

    /// Like [`step`](State::step), but also returns `None` until the queue has the length that
    /// Section 7.2 requires.
    pub fn step_or_pause(&self) -> Option<Step> {
        self.extend(1.max(self.z).max(self.w + 1))?;
        self.step()
    }

    /// Returns whether the state satisfies Condition 15.
    pub fn satisfies_condition(&self) -> bool {
        let small = self.r.iter().chain(&self.d).all(|x| (1..=4).contains(x));
        self.w <= 4 && (-4..=5).contains(&self.z) && small
    }

    fn extend(&self, k: i32) -> Option<()> {
        (self.q.len() as i32 >= k).then_some(())
    }

    /// Returns σ_(m+h).
    fn sigma(&self, h: i32) -> i32 {
        let index = h.unsigned_abs() as usize;
        (if h < 0 { self.h_in[self.h_in.len() - index] } else { self.q[index] }).into()
    }

    fn u(&self, h: i32) -> i32 {
        self.sigma(h) / 2
    }

    fn b(&self, h: i32) -> i32 {
        self.sigma(h) % 2
    }

    fn upper_offsets(&self) -> impl Iterator<Item = i32> {
        (-(self.h_in.len() as i32)..self.q.len() as i32).filter(|&h| self.u(h) == 1)
    }

    fn gamma(&self, h: i32) -> i32 {
        let sum = |from: i32, to: i32| (from..=to).map(|i| self.u(i)).sum::<i32>();
        if h >= 0 { sum(0, h) } else { -sum(h + 1, -1) }
    }

    fn j(&self, x: i32) -> i32 {
        let added = self.upper_offsets().filter(|&h| h >= 0 && h + self.gamma(h) <= x);
        let subtracted = self.upper_offsets().filter(|&h| h < 0 && h + self.gamma(h) > x);
        added.count() as i32 - subtracted.count() as i32
    }
}

/// Returns the length of the queue that the upper tests of candidate `r` need.
fn symbols_to_test(z: i32, r: i32) -> i32 {
    1 + r.max((z + r).div_euclid(2))
}

/// Appends `more` to `window`, and returns as many final symbols as `window` has.
pub(crate) fn last(window: &[u8], more: &[u8]) -> Vec<u8> {
    [window, more].concat()[more.len()..].to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::by_definition;
    use crate::start::start;

    #[test]
    fn each_clause_of_condition_15_rejects_alone() {
        let state = start(&by_definition(30), 12).unwrap().state;
        let passing = |with: &dyn Fn(i32) -> State, tried: std::ops::Range<i32>| {
            tried.filter(|&value| with(value).satisfies_condition()).collect::<Vec<_>>()
        };
        assert_eq!(passing(&|w| State { w, ..state.clone() }, 3..9), [3, 4]);
        assert_eq!(passing(&|z| State { z, ..state.clone() }, -9..9), Vec::from_iter(-4..=5));
        assert_eq!(passing(&|x| State { r: [x].into(), ..state.clone() }, 0..9), [1, 2, 3, 4]);
        assert_eq!(passing(&|x| State { d: [x].into(), ..state.clone() }, 0..9), [1, 2, 3, 4]);
    }

    #[test]
    fn each_step_gives_the_next_state_of_the_board() {
        let rows = by_definition(200);
        for n in 30..200 {
            let state = |columns| start(&rows[..columns], 12).unwrap().state;
            let Step { s, mut next, .. } = state(n).step().unwrap();
            next.q.push(s);
            assert_eq!(next, state(n + 1), "column {n}");
        }
    }

    #[test]
    fn the_antidiagonal_test_waits_for_every_column_that_could_reach_it() {
        // The candidate r = 2 needs three symbols; the first free row is then known too.
        let step = |q| {
            format!("w=2 z=0 R={{}} D={{}} A={{0,1}} H_in=0000 Q={q}")
                .parse::<State>()
                .unwrap()
                .step()
        };
        assert!(step("00").is_none() && step("000").is_some());
        assert_eq!(symbols_to_test(5, 1), 4);
    }

    #[test]
    fn a_pause_waits_for_the_symbols_that_any_test_could_need() {
        // The first candidate is free, so Algorithm 1 needs only two symbols.
        let state =
            |q: &str| format!("w=3 z=0 R={{}} D={{}} A={{}} H_in=0000 Q={q}").parse::<State>();
        assert_eq!(state("000").unwrap().step().unwrap().choice, Some(0));
        assert!(state("000").unwrap().step_or_pause().is_none());
        assert_eq!(state("0000").unwrap().step_or_pause().unwrap().mu, 1);
    }
}
