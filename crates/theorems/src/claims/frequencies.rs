//! How often each term occurs in A275888, the gaps between upper columns.

use queens_analysis::Word;

use crate::Outcome;
use crate::figures::{Figures, figures};
use crate::outcome::{ensure, listed};
use queens_analysis::golden::{Fraction, Rounding};

figures! {
    /// The frequencies, to nine decimals.
    Decimals {
        shares: Vec<String> = "the frequencies of the terms",
        distance: String = "the mean distance between 4s",
    }
}

/// Checks the frequencies of the terms 1 to 4, and the mean distance between 4s, given the exact
/// `frequency` of words of sides. That comes from the library's automaton, and not from the evidence.
pub fn of_terms(frequency: impl Fn(Word) -> Fraction) -> Outcome {
    // Each upper column starts a term.
    let terms = frequency("u".parse()?);
    let mut shares = Vec::new();
    for word in ["uu", "ulu", "ullu", "ulllu"] {
        shares.push(frequency(word.parse()?) / &terms);
    }
    let sum: Fraction = shares.iter().sum();
    ensure!(sum == 1.into(), "the frequencies of the terms 1 to 4 add up to {sum}");

    let decimals = |number: &Fraction| number.decimal(9, Rounding::Nearest);
    let found = Decimals {
        shares: shares.iter().map(decimals).collect(),
        distance: decimals(&(Fraction::from(1) / &shares[3])),
    };
    let shares =
        ["0.546806455", "0.288653121", "0.164240403", "0.000300021"].map(String::from).into();
    found.agree_with(&Decimals { shares, distance: "3333.105298798".into() })?;
    Ok(format!(
        "by the embedded automaton, the terms 1 to 4 of A275888 have the frequencies {}; 4s are on average {} terms apart",
        listed(&found.shares),
        found.distance,
    )
    .into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::assert_fails;

    /// The true frequencies, with `changes` in units of 10^-15.
    fn changed(changes: &[(&str, i64)]) -> Outcome {
        of_terms(|word| {
            let changed = changes.iter().find(|(letters, _)| letters.parse() == Ok(word));
            let change = changed.map_or(0, |&(_, change)| change);
            word.frequency() + Fraction::new(change.into(), 10u64.pow(15))
        })
    }

    #[test]
    fn the_sum_the_shares_and_the_distance_each_reject_alone() {
        assert!(changed(&[]).is_ok());
        assert_fails(changed(&[("uu", 1)]), "add up to");
        assert_fails(
            changed(&[("uu", 1 << 30), ("ulu", -1 << 30)]),
            "the frequencies of the terms: found",
        );
        assert_fails(changed(&[("uu", 1), ("ulllu", -1)]), "the mean distance between 4s: found");
    }
}
