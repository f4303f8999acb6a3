//! The greedy queens sequence (OEIS A275895). Put a queen in each column of an infinite board, in
//! the lowest row that no earlier queen attacks; q_n is her row. Columns and rows count from 0.
//!
//! ```
//! let first: Vec<u64> = queens::rows().take(6).collect();
//! assert_eq!(first, [0, 2, 4, 1, 3, 8]);
//! assert_eq!(queens::row(10u64.pow(18)), Some(1_618_033_988_749_894_848));
//! ```
//!
//! | To get | Call |
//! |---|---|
//! | the rows from the first column on | [`rows`] |
//! | the rows from any column on | [`rows_from`] |
//! | many rows in a buffer | [`fill`], [`fill_uninit`] |
//! | one row, or one column | [`row`], [`column()`] |
//! | a row past [`LAST_COLUMN`] | [`placement`], or digit by digit with [`State`] |
//! | how many queens are above the diagonal | [`upper_count`] |
//! | a move in the queen game | [`winning_move`] |
//!
//! Nothing here allocates or panics, and a program links only the tables that it uses. The build
//! script makes those tables, after it has checked a [`certificate`] of each.
//!
//! [`rows`] is the generator of Boon Suan Ho, *Greedy queens and the golden ratio*
//! (arXiv:2609.31336). Sections and lemmas named in this crate are those of that paper.
#![no_std]

#[cfg(target_pointer_width = "16")]
compile_error!("queens needs a 32-bit or 64-bit target: its tables do not fit a 16-bit one");

#[cfg(test)]
extern crate std;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

mod automaton;
pub mod certificate;
mod code;
mod columns;
mod cursor;
mod fill;
mod generated;
mod golden;
mod invariant;
mod search;
mod stream;
mod target;

pub use automaton::{NotZeckendorf, Placement, RowsFrom, State, placement, row, rows_from};
pub use columns::LAST_COLUMN;
pub use fill::{fill, fill_uninit};
pub use search::{OutOfRange, column, upper_count, winning_move};
pub use stream::{Rows, rows};
