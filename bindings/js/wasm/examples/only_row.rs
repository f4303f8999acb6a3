//! A module that uses only `row()`, to measure its size.
#![no_std]

#[path = "../src/trap.rs"]
mod trap;

/// The row of `column`, or 0 past the last.
#[unsafe(no_mangle)]
pub extern "C" fn row(column: u64) -> u64 {
    queens::row(column).unwrap_or(0)
}
