//! The greedy queens sequence (OEIS A275895) for numbers of any size, built on the [`queens`]
//! library.
//!
//! A *stretch* is a range of consecutive columns. The *side* of a queen is upper if the queen is
//! above the main diagonal, and lower otherwise. Upper queens are close to the line y = φx, and
//! lower queens to y = x/φ, where φ is the golden ratio. A queen's *deviation* is its height above
//! that line.
//!
//! | To get | Call |
//! |---|---|
//! | one row or column | [`row`], [`column()`], [`upper_count`] |
//! | the queens from any column on | [`queens_from`] |
//! | a move in the queen game | [`winning_move`] |
//! | the sum of the rows of a [`Stretch`], or their checksum | [`sum()`], [`poly63`] |
//! | the extreme deviations in a stretch | [`Survey::of`] |
//! | which words of sides occur, where, and how often | [`Word`] |
//! | the terms of an OEIS entry | [`oeis`] |
//! | exact numbers with the golden ratio | [`golden`] |
//!
//! These functions do not iterate over a stretch. Their time depends on the number of digits of its
//! length. Each one takes a progress callback, which receives the completed fraction of the work,
//! from 0 to 1.
//!
//! ```
//! use queens_analysis::{BigUint, Stretch, poly63};
//!
//! let googol = Stretch::try_from(BigUint::ZERO..BigUint::from(10u8).pow(100))?;
//! assert_eq!(poly63(&googol, |_| ()), 0x6ab8_9e46_a46d_9fe8);
//! # Ok::<(), queens_analysis::TooFar>(())
//! ```

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

mod checksum;
mod fibonacci;
mod fold;
mod frequency;
pub mod golden;
mod lookup;
mod numeral;
mod occurring;
pub mod oeis;
mod pattern;
mod queen;
mod shares;
mod side;
mod stretch;
mod sum;
mod survey;
mod tree;
mod word;

pub use checksum::poly63;
pub use fibonacci::fibonacci;
pub use lookup::{Queens, column, queens_from, row, upper_count, winning_move};
pub use num_bigint::{BigInt, BigUint};
pub use pattern::Occurrences;
pub use queen::Queen;
pub use side::{BySide, Side};
pub use stretch::{Stretch, TooFar};
pub use sum::sum;
pub use survey::{Extremes, Survey};
pub use word::{BadWord, Word};
