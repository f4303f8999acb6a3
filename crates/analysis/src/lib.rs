//! The greedy queens sequence (OEIS A275895) at any size, on top of the [`queens`] library.
//!
//! | To get | Call |
//! |---|---|
//! | one row or column | [`row`], [`column()`], [`upper_count`] |
//! | the queens from any column on | [`queens_from`] |
//! | a move in the queen game | [`winning_move`] |
//! | the checksum of a [`Stretch`] | [`poly63`] |
//! | its extreme deviations | [`Survey::of`] |
//! | where and how often a word of sides occurs | [`Word`] |
//! | the terms of an OEIS entry | [`oeis`] |
//! | exact numbers with the golden ratio | [`golden`] |
//!
//! No question about a stretch walks it: each takes time by the digits of its length. Each takes
//! a function too, which hears the share of the work that is done, from 0 to 1.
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

#[cfg(doctest)]
#[doc = include_str!("../../../docs/stretches.md")]
struct Manual;

mod checksum;
mod fibonacci;
mod fold;
mod frequency;
pub mod golden;
mod lookup;
mod numeral;
pub mod oeis;
mod pattern;
mod queen;
mod shares;
mod side;
mod stretch;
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
pub use survey::{Extremes, Survey};
pub use word::{BadWord, Word};
