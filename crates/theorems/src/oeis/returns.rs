//! The structure of the gap sequence g: its return words, forbidden factors and 4s.

use std::collections::{BTreeMap, BTreeSet};

use super::graph::{Vertex, Walk};
use super::{Graph, spelled};
use crate::figures::{Figures, agree, figures};
use crate::outcome::{ensure, listed};
use crate::{Failure, Finding, Outcome};

/// The terms of g after one 3, through the next.
type ReturnWord = Vec<usize>;

/// Returns the return words that the graph allows, each with the vertices where it can end.
fn language(graph: &Graph) -> Result<BTreeMap<ReturnWord, BTreeSet<Vertex>>, Failure> {
    let mut words = BTreeMap::<_, BTreeSet<_>>::new();
    for Walk { labels: word, end } in graph.walks(graph.after(|gap| gap == 3), |gap| gap == 3)? {
        words.entry(word).or_default().insert(end);
    }
    Ok(words)
}

/// Splits `gaps` after each 3.
fn pieces(gaps: &[usize]) -> impl Iterator<Item = &[usize]> + Clone {
    gaps.split_inclusive(|&gap| gap == 3).filter(|piece| piece.ends_with(&[3]))
}

figures! {
    /// The counts of the return words.
    WordCounts {
        count: usize = "the number of return words",
        shortest: usize = "the length of the shortest return word",
        longest: usize = "the length of the longest return word",
        fours: usize = "the number of return words with a 4",
    }
}

/// Checks that the graph allows 156 return words, and that they are those in `gaps`.
pub fn words(graph: &Graph, gaps: &[usize]) -> Outcome {
    let allowed = language(graph)?;
    let mut first_ends = BTreeMap::new();
    let mut term = 0;
    for word in pieces(gaps) {
        ensure!(allowed.contains_key(word), "the graph lacks the return word {}", spelled(word));
        term += word.len();
        first_ends.entry(word).or_insert(term);
    }
    let mut catalogue = Vec::new();
    for word in allowed.keys() {
        let first = first_ends.get(&word[..]);
        let first = first.ok_or_else(|| Failure(format!("{} is not seen", spelled(word))))?;
        catalogue.push(format!("{} first ends at term {first}", spelled(word)));
    }
    let lengths = allowed.keys().map(Vec::len);
    let [shortest, longest] =
        [lengths.clone().min(), lengths.max()].map(|length| length.unwrap_or(0));
    let count = allowed.len();
    let fours = allowed.keys().filter(|word| word.contains(&4)).count();
    WordCounts { count, shortest, longest, fours }.agree_with(&WordCounts {
        count: 156,
        shortest: 2,
        longest: 26,
        fours: 5,
    })?;
    let statement = format!(
        "A275888 has exactly {count} return words to 3, of lengths {shortest} to {longest}, \
         {fours} of them with a 4; each occurs by term {}",
        first_ends.values().max().unwrap_or(&0),
    );
    Ok(Finding { statement, catalogue })
}

/// Checks that the graph allows only one successor for 63 return words, and that `gaps` has two for
/// each of the others.
pub fn faithful(graph: &Graph, gaps: &[usize]) -> Outcome {
    let mut seen = BTreeMap::<_, BTreeSet<_>>::new();
    for (word, next) in pieces(gaps).zip(pieces(gaps).skip(1)) {
        seen.entry(word).or_default().insert(next);
    }
    let language = language(graph)?;
    let mut faithful = 0;
    let mut catalogue = Vec::new();
    for (word, ends) in &language {
        let walks = graph.walks(ends.iter().copied(), |gap| gap == 3)?;
        let allowed: BTreeSet<&[usize]> = walks.iter().map(|next| &next.labels[..]).collect();
        let seen = seen.remove(&word[..]).unwrap_or_default();
        let word = spelled(word);
        let successors = listed(seen.iter().map(|next| spelled(next)));
        if allowed.len() == 1 {
            ensure!(seen == allowed, "{word} has one successor in the graph, not [{successors}]");
            faithful += 1;
            catalogue.push(format!("{word} is faithful: always before {successors}"));
        } else {
            ensure!(seen.len() >= 2, "{word} is not seen with two successors");
            catalogue.push(format!("{word} is seen before {successors}"));
        }
    }
    agree("the number of faithful words", faithful, 63)?;
    let statement = format!(
        "exactly {faithful} return words are faithful; each of the other {} is seen with two \
         successors",
        language.len() - faithful,
    );
    Ok(Finding { statement, catalogue })
}

/// Checks that five factors occur neither in the graph nor in `gaps`.
pub fn forbidden(graph: &Graph, gaps: &[usize]) -> Outcome {
    let factors: [&[usize]; 5] = [&[1; 5], &[2; 4], &[3; 2], &[4; 2], &[3, 2, 1, 3]];
    for factor in factors {
        ensure!(!graph.has_walk(factor), "the graph allows {}", spelled(factor));
        ensure!(
            gaps.windows(factor.len()).all(|window| window != factor),
            "{} occurs",
            spelled(factor)
        );
    }
    Ok(format!("{} never occur in A275888", listed(factors.map(spelled))).into())
}

/// Checks that consecutive 4s are at least 71 terms apart, and that at that distance the terms
/// between them are always the same.
pub fn nearest_fours(graph: &Graph, gaps: &[usize]) -> Outcome {
    let fours: Vec<usize> = (0..gaps.len()).filter(|&index| gaps[index] == 4).collect();
    let seen = fours.windows(2).min_by_key(|pair| pair[1] - pair[0]);
    let &[from, to] = seen.unwrap_or_default() else {
        return Err(Failure("no two 4s are seen".to_owned()));
    };
    let distance = to - from;
    let fill = spelled(&gaps[from + 1..to]);

    let starts = graph.after(|gap| gap == 4).into_iter();
    let mut walks: BTreeSet<Walk> = starts.map(Walk::at).collect();
    agree("the least distance seen", distance, 71)?;
    for _ in 0..distance {
        walks = graph.extend(&walks);
        for Walk { labels, .. } in walks.iter().filter(|walk| walk.labels.ends_with(&[4])) {
            ensure!(labels[..] == gaps[from + 1..=to], "the graph allows 4{}", spelled(labels));
        }
    }
    let statement = format!(
        "consecutive 4s in A275888 are at least {distance} terms apart, with one fill at that \
         distance: terms {} and {}",
        from + 1,
        to + 1,
    );
    Ok(Finding { statement, catalogue: vec![format!("the fill is {fill}")] })
}
