//! The lists of all words that occur, against the rows and against the search for one word.

use std::collections::BTreeSet;

use queens_analysis::{BadWord, BigUint, Word};

fn listed(len: usize) -> Vec<String> {
    Word::occurring(len).unwrap().iter().map(Word::to_string).collect()
}

fn first(word: &str) -> Option<BigUint> {
    word.parse::<Word>().unwrap().first_from(&BigUint::ZERO, |_| ()).unwrap()
}

fn sides(first: u64, count: usize) -> String {
    let letter = |(column, row)| if row >= column { 'u' } else { 'l' };
    (first..).zip(queens::rows_from(first)).take(count).map(letter).collect()
}

fn words_in(text: &str, len: usize) -> BTreeSet<&str> {
    (len..=text.len()).map(|end| &text[end - len..end]).collect()
}

#[test]
fn the_known_counts_hold() {
    let counts = (1..=12).chain([32, 64]).map(|len| listed(len).len());
    assert!(counts.eq([2, 4, 8, 15, 26, 45, 76, 125, 196, 298, 439, 617, 10_377, 30_323]));
}

#[test]
fn other_lengths_are_rejected() {
    assert_eq!(Word::occurring(0), Err(BadWord::Empty));
    assert_eq!([65, usize::MAX].map(Word::occurring), [const { Err(BadWord::TooLong) }; 2]);
}

#[test]
fn the_lists_have_the_words_of_the_rows_in_alphabetical_order() {
    let text = sides(0, 300_000);
    for len in [1, 2, 7, 9] {
        assert!(listed(len).iter().eq(words_in(&text, len)), "{len} letters");
    }
    let longest = listed(64);
    assert!(longest.is_sorted());
    for text in [&text[..20_000], &sides(1 << 60, 20_000)] {
        let is_listed = |word| longest.binary_search_by(|other| other.as_str().cmp(word)).is_ok();
        assert!(words_in(text, 64).into_iter().all(is_listed));
    }
}

/// The words that are missing are the hardest ones: all their shorter parts occur.
#[test]
fn a_listed_word_occurs_and_any_other_never_does() {
    for (len, samples) in [(6, usize::MAX), (13, 6), (64, 6)] {
        let (shorter, words) = (listed(len - 1), listed(len));
        let extended =
            shorter.iter().flat_map(|word| ["l", "u"].map(|last| format!("{word}{last}")));
        let (occurring, missing): (Vec<String>, Vec<String>) = extended
            .filter(|word| shorter.binary_search(&word[1..].to_owned()).is_ok())
            .partition(|word| words.binary_search(word).is_ok());
        assert_eq!(occurring, words);
        for (words, occurs) in [(occurring, true), (missing, false)] {
            for word in words.iter().step_by(words.len().div_ceil(samples)) {
                assert_eq!(first(word).is_some(), occurs, "{word}");
            }
        }
    }
}
