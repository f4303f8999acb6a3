//! Corollary 19: the exact sets of values of five sequences.

use std::collections::{BTreeMap, BTreeSet};

use queens_generator_compiler::history::HistoryGraph;
use queens_generator_compiler::word::Symbol;

use super::{Graph, Prefix, START_COLUMN};
use crate::figures::{Figures, agree, figures};
use crate::outcome::{ensure, listed};
use crate::{Failure, Outcome};

/// A set of lengths or gaps.
pub type Values = BTreeSet<usize>;

figures! {
    /// The lengths that a maximal run of 1s, 2s or 3s in r can have in its graph.
    RunLengths {
        ones: Values = "L_1",
        twos: Values = "L_2",
        threes: Values = "L_3",
    }
}

impl RunLengths {
    /// L_1, L_2 and L_3.
    fn all(&self) -> [&Values; 3] {
        [&self.ones, &self.twos, &self.threes]
    }
}

/// L_1, L_2 and L_3, from the graph of r.
pub fn run_lengths(runs: &Graph) -> Result<RunLengths, Failure> {
    ensure!(runs.after(|label| label > 3).is_empty(), "the graph of r has a label over 3");
    let lengths = |c: usize| -> Result<Values, Failure> {
        let walks = runs.walks(runs.after(|label| label != c), |label| label != c)?;
        Ok(walks.iter().map(|walk| walk.labels.len() - 1).filter(|&length| length > 0).collect())
    };
    Ok(RunLengths { ones: lengths(1)?, twos: lengths(2)?, threes: lengths(3)? })
}

/// Checks that the three sets are the published ones, and that they contain the runs that the graph
/// does not cover.
pub fn equal_runs(lengths: &RunLengths, prefix: &Prefix) -> Outcome {
    let ones = (1..=9).chain([11]).collect();
    lengths.agree_with(&RunLengths { ones, twos: (1..=6).collect(), threes: [1].into() })?;

    // The graph covers a run if the term before it is an edge, which starts at an upper queen.
    let gaps = prefix.upper_columns.iter().zip(&prefix.upper_gaps);
    let early_terms = gaps.filter(|&(&column, &gap)| gap > 1 && column + 1 < START_COLUMN).count();
    let mut term = 0;
    let mut early = 0;
    for &length in &prefix.equal_runs {
        if term > early_terms {
            break;
        }
        let c = prefix.lower_runs[term];
        let fits = lengths.all().get(c - 1).is_some_and(|lengths| lengths.contains(&length));
        ensure!(fits, "term {} of r starts a run of {length} {c}s", term + 1);
        (term, early) = (term + length, early + 1);
    }
    agree("the number of early runs", early, 11)?;
    let [ones, twos, threes] = lengths.all().map(listed);
    Ok(format!(
        "L_1 = {{{ones}}}, L_2 = {{{twos}}}, L_3 = {{{threes}}}; the {early} runs before the \
         graph applies have such lengths too"
    )
    .into())
}

/// Checks that each of the five sequences takes exactly the values that the graphs allow.
pub fn value_sets(history: &HistoryGraph, lengths: &RunLengths, prefix: &Prefix) -> [Outcome; 5] {
    // Every short factor of the word is in a vertex. So if no vertex has a run of full length, the
    // vertices bound all runs.
    let longest_run = |upper: bool| {
        let longest = history.vertices().map(|vertex| {
            let bits: Vec<bool> = vertex.symbols().map(Symbol::upper_column).collect();
            bits.split(|&bit| bit != upper).map(<[bool]>::len).max()
        });
        longest.max().flatten().unwrap_or(0)
    };
    let (lower, upper) = (longest_run(false), longest_run(true));
    let up_to = |most: usize| (1..=most).collect::<Values>();
    let equal = lengths.all().into_iter().flatten().copied().collect();
    [
        value_set("A275885", &prefix.lower_runs, up_to(lower), up_to(3)),
        value_set("A275886", &prefix.upper_runs, up_to(upper), up_to(5)),
        value_set("A275887", &prefix.equal_runs, equal, (1..=9).chain([11]).collect()),
        value_set("A275888", &prefix.upper_gaps, up_to(lower + 1), up_to(4)),
        value_set("A275889", &prefix.lower_gaps, up_to(upper + 1), up_to(6)),
    ]
}

fn value_set(entry: &str, terms: &[usize], allowed: Values, published: Values) -> Outcome {
    agree(&format!("the values allowed in {entry}"), &allowed, &published)?;
    let mut witnesses = BTreeMap::new();
    for (index, &term) in (1..).zip(terms) {
        witnesses.entry(term).or_insert(index);
    }
    let seen: Values = witnesses.keys().copied().collect();
    ensure!(seen == allowed, "{entry} is seen to take {seen:?}, and may take {allowed:?}");
    let witnesses = listed(witnesses.iter().map(|(term, index)| format!("a({index}) = {term}")));
    Ok(format!("{entry} takes exactly the values {{{}}}: {witnesses}", listed(allowed)).into())
}
