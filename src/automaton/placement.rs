//! Runs the automaton on digits that the caller supplies, for columns of any size.

use core::fmt;

use super::State;

/// The position of the queen of a column n, relative to S(n).
///
/// S(n) is the number whose Zeckendorf digits are those of n followed by a 0. It equals ⌊(n + 1)φ⌋
/// − 1, where φ is the golden ratio.
///
/// ```
/// use queens::Placement;
///
/// // 4 is 101, so S(4) is 1010, which is 7. The row is 7 − 4 + 0.
/// assert_eq!(queens::placement([true, false, true]), Ok(Placement::Lower { offset: 0 }));
/// assert_eq!(queens::row(4), Some(3));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Placement {
    /// The queen is above the main diagonal, in row S(n) + `offset`.
    Upper {
        /// From −1 to 1.
        offset: i8,
    },
    /// The queen is below the main diagonal or at the origin, in row S(n) − n + `offset`.
    Lower {
        /// From −3 to 4.
        offset: i8,
    },
}

/// The error that [`placement`] returns if two adjacent digits are 1.
///
/// ```
/// let error: queens::NotZeckendorf = queens::placement([true, true]).unwrap_err();
/// assert_eq!(error.to_string(), "not Zeckendorf digits: two adjacent ones");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotZeckendorf;

/// Returns the position of the queen in the column that has these Zeckendorf digits. There can be
/// any number of digits.
///
/// The most significant digit comes first, and `true` means 1. Starting from the last digit, the
/// weights are 1, 2, 3, 5, 8, and so on. Leading zeros are allowed. An empty sequence means column
/// 0.
///
/// # Errors
///
/// Returns [`NotZeckendorf`] if two adjacent digits are 1.
///
/// ```
/// use queens::Placement;
///
/// // 6 = 5 + 1 is 1001, and S(6) = 8 + 2 is 10010.
/// let digits = "1001".chars().map(|digit| digit == '1');
/// let row = match queens::placement(digits)? {
///     Placement::Upper { offset } => 10 + offset,
///     Placement::Lower { offset } => 10 - 6 + offset,
/// };
/// assert_eq!(row, 10);
/// # Ok::<(), queens::NotZeckendorf>(())
/// ```
pub fn placement(digits: impl IntoIterator<Item = bool>) -> Result<Placement, NotZeckendorf> {
    digits
        .into_iter()
        .try_fold(State::START, State::step)
        .map(State::placement)
        .ok_or(NotZeckendorf)
}

impl fmt::Display for NotZeckendorf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("not Zeckendorf digits: two adjacent ones")
    }
}

impl core::error::Error for NotZeckendorf {}
