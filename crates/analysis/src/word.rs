//! Words of sides, such as `lll`.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigUint;

use crate::golden::Fraction;
use crate::pattern::Pattern;
use crate::{Occurrences, Stretch, TooFar, occurring};

/// The sides of 1 to 64 adjacent columns. A word is parsed from the letters `u` (upper) and `l`
/// (lower), in either case. The origin counts as `u`, as in the OEIS.
///
/// ```
/// let word: queens_analysis::Word = "ULL".parse()?;
/// assert_eq!((word.to_string(), word.len()), ("ull".to_owned(), 3));
/// # Ok::<(), queens_analysis::BadWord>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Word {
    /// The first letter is the lowest bit, and 1 is `u`.
    bits: u64,
    len: u32,
}

/// The error for a string or a length that no [`Word`] has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BadWord {
    /// There are no letters.
    Empty,
    /// The string contains this character, which is neither `u` nor `l`.
    Letter(char),
    /// There are more than 64 letters.
    TooLong,
}

/// The number of columns that [`Word::first_from`] searches before it analyses all later columns.
/// Most words that occur at all occur within this distance.
const SOON: u32 = 1 << 20;

impl Word {
    /// Returns every word of `len` letters that occurs, in alphabetical order. The list is complete
    /// for all columns.
    ///
    /// ```
    /// let words = queens_analysis::Word::occurring(4)?;
    /// assert_eq!((words.len(), words[0].to_string()), (15, "lllu".to_owned()));
    /// # Ok::<(), queens_analysis::BadWord>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns [`BadWord`] unless `len` is from 1 to 64.
    pub fn occurring(len: usize) -> Result<Vec<Word>, BadWord> {
        let len = match len {
            0 => return Err(BadWord::Empty),
            1..=64 => len as u32,
            _ => return Err(BadWord::TooLong),
        };
        let word = |bits: u64| Word { bits: bits.reverse_bits() >> (u64::BITS - len), len };
        Ok(occurring::words(len).into_iter().map(word).collect())
    }

    /// Returns the number of letters.
    #[expect(clippy::len_without_is_empty, reason = "no word is empty")]
    pub fn len(self) -> usize {
        self.len as usize
    }

    /// Returns how often the word occurs in `stretch`, and where it first occurs.
    pub fn occurrences(self, stretch: &Stretch, progress: impl FnMut(f64)) -> Occurrences {
        self.pattern().occurrences(stretch, progress)
    }

    /// Returns the first column, at or after `column`, at which the word starts. `None` means that
    /// the word provably never occurs there or later.
    ///
    /// # Errors
    ///
    /// Returns [`TooFar`] if `column` is past the limit of a [`Stretch`].
    pub fn first_from(
        self,
        column: &BigUint,
        progress: impl FnMut(f64),
    ) -> Result<Option<BigUint>, TooFar> {
        let start = Stretch::new(column.clone(), 1u8.into())?;
        let soon = self.occurrences(&Stretch { end: column + SOON, ..start }, |_| ()).first;
        Ok(soon.or_else(|| self.pattern().first_from(column, progress)))
    }

    /// Returns the exact limiting fraction of all columns at which the word starts.
    ///
    /// Counts approach it slowly. The count of `lll` in 10^18 columns differs from its frequency
    /// times 10^18 by 3.1 million.
    ///
    /// ```
    /// let upper: queens_analysis::Word = "u".parse()?;
    /// assert_eq!(upper.frequency().to_string(), "(-1 + 1 phi)/1");
    /// # Ok::<(), queens_analysis::BadWord>(())
    /// ```
    pub fn frequency(self) -> Fraction {
        self.pattern().frequency()
    }

    pub(crate) fn pattern(self) -> Pattern<impl Fn(u64) -> bool> {
        Pattern { len: self.len, test: move |sides| sides == self.bits }
    }
}

impl FromStr for Word {
    type Err = BadWord;

    fn from_str(text: &str) -> Result<Word, BadWord> {
        let mut word = Word { bits: 0, len: 0 };
        for letter in text.chars() {
            let bit: u64 = match letter {
                'u' | 'U' => 1,
                'l' | 'L' => 0,
                _ => return Err(BadWord::Letter(letter)),
            };
            word.bits |= bit.checked_shl(word.len).ok_or(BadWord::TooLong)?;
            word.len += 1;
        }
        if word.len == 0 { Err(BadWord::Empty) } else { Ok(word) }
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = |place: u32| if self.bits >> place & 1 == 1 { 'u' } else { 'l' };
        f.pad(&String::from_iter((0..self.len).map(letter)))
    }
}

impl fmt::Display for BadWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            BadWord::Empty => f.pad("the word is empty"),
            BadWord::Letter(letter) => {
                f.pad(&format!("the word has {letter:?}, but only u and l are sides"))
            }
            BadWord::TooLong => f.pad("the word is past the limit of 64 letters"),
        }
    }
}

impl std::error::Error for BadWord {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_without_an_end_finds_what_the_rows_show() {
        let letter = |(column, row)| if row >= column { 'u' } else { 'l' };
        let text: String = (0..50_000).zip(queens::rows()).map(letter).collect();
        for (word, from) in [("u", 0), ("lll", 0), ("lll", 4971), (&text[..64], 1)] {
            let found = word.parse::<Word>().unwrap().pattern().first_from(&from.into(), |_| ());
            assert_eq!(found, Some((from + text[from..].find(word).unwrap()).into()), "{word}");
        }
    }

    #[test]
    fn a_word_that_does_not_come_soon_is_found_all_the_same() {
        // Find the first word of 64 letters that does not occur within those columns.
        let mut seen = std::collections::HashSet::new();
        let mut bits = 0;
        let is_new_and_late = |&(column, row): &(u64, u64)| {
            bits = bits >> 1 | u64::from(row >= column) << 63;
            column >= 63 && seen.insert(bits) && column > SOON.into()
        };
        let (last, _) = (0..1 << 26).zip(queens::rows()).find(is_new_and_late).unwrap();
        let found = Word { bits, len: 64 }.first_from(&BigUint::ZERO, |_| ());
        assert_eq!(found, Ok(Some((last - 63).into())));
    }
}
