//! The starting board (Section 6.1).

use crate::{Refusal, State};

/// The data that the verifier takes from a board.
#[derive(Debug)]
pub struct Start {
    /// σ_0, …, σ_(n−1).
    pub sigma: Vec<u8>,
    /// The state before column n.
    pub state: State,
}

/// Checks the board with these `rows`, and gives its state with histories of `memory` symbols.
pub fn start(rows: &[usize], memory: usize) -> Result<Start, Refusal> {
    let n = rows.len() as i32;
    // The origin is neither upper nor lower.
    let queens = (0..).zip(rows.iter().map(|&q| q as i32)).skip(1);
    let (upper, lower): (Vec<_>, Vec<_>) = queens.partition(|(x, y)| y.cmp(x).is_gt());
    let symbol = |i| {
        let (u, b) = (upper.iter().any(|&(x, _)| x == i), upper.iter().any(|&(_, y)| y == i));
        2 * u8::from(u) + u8::from(b)
    };
    let sigma: Vec<u8> = (0..n).map(symbol).collect();

    let m = (0..n).find(|&row| !rows.contains(&(row as usize))).unwrap_or(n);
    let d = (1..n).find(|&magnitude| lower.iter().all(|(x, y)| x - y != magnitude)).unwrap_or(n);
    let (before_m, from_m) = sigma.split_at(m as usize);
    let kappa = before_m.iter().map(|&symbol| i32::from(symbol / 2)).sum();
    if kappa < 12 {
        return Err(Refusal::EarlyStart(kappa));
    }
    if (1..).zip(&lower).any(|(j, (x, y))| (x - y - j).abs() > 4) {
        return Err(Refusal::StartDiscrepancy);
    }
    let offsets = |offset: &dyn Fn(i32, i32) -> i32| {
        lower.iter().map(|&(x, y)| offset(x, y)).filter(|&offset| offset >= 0).collect()
    };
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
    Ok(Start { sigma, state })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::by_definition;

    #[test]
    fn the_states_are_those_of_the_paper() {
        let state = |columns| start(&by_definition(columns), 12).unwrap().state;
        let first = "w=0 z=-1 R={} D={1} A={} H_in=230121212223 Q=00322301212 H_out=300322301212";
        assert_eq!(Ok(state(30)), first.parse());
        let State { w, z, r, d, a, .. } = state(42);
        assert_eq!((w, z, r, d, a), (0, 1, [2].into(), [].into(), [1].into()));
    }

    #[test]
    fn a_start_needs_twelve_upper_queens_before_m() {
        assert_eq!(start(&by_definition(28), 12).unwrap_err(), Refusal::EarlyStart(9));
    }

    #[test]
    fn a_start_needs_small_discrepancies() {
        // The next lower queen is the twelfth, so in row 18 of column 30 it has d_j − j = 0.
        let error_of = |row| start(&[by_definition(30), vec![row]].concat(), 12).err();
        let rejected = || Some(Refusal::StartDiscrepancy);
        assert_eq!([13, 14, 22, 23].map(error_of), [rejected(), None, None, rejected()]);
    }
}
