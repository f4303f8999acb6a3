//! The greedy queens sequence ([OEIS A275895](https://oeis.org/A275895)).
//!
//! Put a queen in each column of an infinite board, in the lowest row that no earlier queen
//! attacks. The row of the queen in column n is q_n. Columns and rows count from 0.
//!
//! ```
//! let first: Vec<u64> = queens::rows().take(6).collect();
//! assert_eq!(first, [0, 2, 4, 1, 3, 8]);
//! assert_eq!(queens::row(10u64.pow(18)), Some(1_618_033_988_749_894_848));
//! ```
//!
//! The crate is `no_std`, and no function allocates or panics.
//!
//! # Which function to use
//!
//! A program links only the tables that it uses. Their size depends on the target: 64-bit Unix and
//! Windows are *wide* targets, with larger and faster tables. All others, such as firmware and
//! wasm, are *small* targets. The times are rough figures for wide targets, in units of one row of
//! [`rows`].
//!
//! | To get | Call | Relative time | Tables, wide | Tables, small |
//! |---|---|---|---|---|
//! | the rows from column 0 on | [`rows`] | 1 per row | 100 KiB | 14 KiB |
//! | the rows from any column on | [`rows_from`] | 0.6 to 1 per row | 143 KiB | 9 KiB |
//! | the rows of a range, in either direction | [`rows_in`] | 1 per row in a loop, 1.5 backwards, and 0.4 in `sum` | 143 KiB | 9 KiB |
//! | many rows in a buffer | [`fill`], [`fill_uninit`] | 0.2 per row, if the buffer fits the cache | 143 KiB | 9 KiB |
//! | one row | [`row`] | 50 | 41 KiB | 7 KiB |
//! | the number of queens above the diagonal | [`upper_count`] | 1 to 4 calls of `row` | 41 KiB | 7 KiB |
//! | the column of a row | [`column()`] | 120 | 143 KiB | 9 KiB |
//! | a move in the queen game | [`winning_move`] | 200 | 143 KiB | 9 KiB |
//! | a row past [`LAST_COLUMN`] | [`placement`], [`State`] | one lookup for each digit | 7 KiB | 7 KiB |
//!
//! All functions except `rows` share their tables, so their sizes do not add up. Calling `nth`,
//! `skip` or `step_by` on [`Rows`] also links the tables of `rows_from`.
//!
//! On small targets, prefer `rows_from(0)` to `rows()`. It is as fast on average, it is smaller,
//! and its slowest call is much shorter.
//!
//! # Examples
//!
//! A range of columns, forwards and backwards:
//!
//! ```
//! assert_eq!(queens::rows_in(3..7).collect::<Vec<_>>(), [1, 3, 8, 10]);
//! assert_eq!(queens::rows_in(3..7).rev().collect::<Vec<_>>(), [10, 8, 3, 1]);
//! ```
//!
//! Add rows as `u128`. Two large rows can overflow `u64`, and a release build wraps silently:
//!
//! ```
//! let far = 10u64.pow(18);
//! let sum: u128 = queens::rows_in(far..far + 100).map(u128::from).sum();
//! assert_eq!(sum, 124_803_398_874_989_490_999);
//! ```
//!
//! Rows with their column numbers:
//!
//! ```
//! let columns = 3..6;
//! let squares: Vec<(u64, u64)> = columns.clone().zip(queens::rows_in(columns)).collect();
//! assert_eq!(squares, [(3, 1), (4, 3), (5, 8)]);
//! ```
//!
//! A long job can save its position as one number, and resume from it later. With `rows_from` for
//! both runs, the program links only one set of tables:
//!
//! ```
//! let mut rows = queens::rows_from(0);
//! let before: Vec<u64> = rows.by_ref().take(3).collect();
//! let checkpoint: u64 = rows.column();
//!
//! let after: Vec<u64> = queens::rows_from(checkpoint).take(3).collect();
//! assert_eq!([before, after], [[0, 2, 4], [1, 3, 8]]);
//! ```
//!
//! Starting at any column is cheap, so a range can be split between threads:
//!
//! ```
//! const PART: u64 = 250_000;
//! let sum_of = |part: u64| queens::rows_in(part * PART..(part + 1) * PART).map(u128::from).sum::<u128>();
//!
//! let total: u128 = std::thread::scope(|scope| {
//!     let threads: Vec<_> = (0..4).map(|part| scope.spawn(move || sum_of(part))).collect();
//!     threads.into_iter().map(|thread| thread.join().unwrap()).sum()
//! });
//! assert_eq!(total, queens::rows().take(1_000_000).map(u128::from).sum());
//! ```
//!
//! With rayon, iterate over the parts in parallel: `(0..4).into_par_iter().map(sum_of).sum()`.
//!
//! # Skipping rows
//!
//! `skip`, `nth` and `step_by` are fast only when they are called directly on the iterators of this
//! crate. After an adapter such as `zip` or `map`, they compute every row that they skip:
//! `(0u64..).zip(rows()).skip(n)` walks all n rows. Start at the column instead, with
//! `(n..).zip(rows_from(n))`.
//!
//! # Correctness and related packages
//!
//! The build script checks a [`certificate`] for each table before it generates the table. A proof
//! in Lean shows that the tables, and a model of every function of this crate, are correct for
//! every input.
//!
//! The package `queens-analysis` handles columns of any size, and answers questions about ranges
//! that are too long to iterate over, such as sums, counts and extremes.
//!
//! [`rows`] is the generator of Boon Suan Ho, *Greedy queens and the golden ratio*
//! (arXiv:2609.31336). Sections and lemmas named in this crate are those of that paper.
#![no_std]

#[cfg(target_pointer_width = "16")]
compile_error!("queens needs a 32-bit or 64-bit target: its tables do not fit a 16-bit one");

#[cfg(test)]
extern crate std;

#[cfg(all(doctest, repository))]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../PACKAGE.md")]
struct PublishedReadme;

mod automaton;
#[cfg(test)]
mod boundaries;
pub mod certificate;
mod code;
mod columns;
mod cursor;
mod fill;
mod generated;
mod golden;
mod invariant;
#[cfg(all(test, repository))]
mod lean_tests;
mod range;
mod search;
mod stream;
#[cfg(test)]
mod table_sizes;
mod target;

pub use automaton::{NotZeckendorf, Placement, RowsFrom, State, placement, row, rows_from};
pub use columns::LAST_COLUMN;
pub use fill::{fill, fill_uninit};
pub use range::{RowsIn, rows_in};
pub use search::{OutOfRange, column, upper_count, winning_move};
pub use stream::{Rows, rows};
