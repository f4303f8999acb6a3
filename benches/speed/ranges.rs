//! `rows_in` near column 10^18, consumed in each way.

use std::hint::black_box;

use crate::race::{contender, race};
use crate::work::{CHECKSUM_START, FAR, ROWS, all_by_loop, checksum, knuth_row, knuth_sum};

fn rows() -> queens::RowsIn {
    queens::rows_in(black_box(FAR..FAR + ROWS))
}

pub fn run() {
    let add = u64::wrapping_add;
    // The sum overflows, which is an error only in a debug build.
    let [_, sums @ ..] = race(
        "The sum of rows_in(10^18..10^18 + 10^8)",
        [
            knuth_sum(),
            contender("sum", ROWS, || add(CHECKSUM_START, rows().sum())),
            contender("rev and sum", ROWS, || add(CHECKSUM_START, rows().rev().sum())),
            contender("a for loop", ROWS, || all_by_loop(rows(), add)),
            contender("a for loop, backwards", ROWS, || all_by_loop(rows().rev(), add)),
        ],
    );
    assert_eq!(sums, [sums[0]; 4], "the methods disagree");
    let [_, folded, looped] = race(
        "The checksum of the same range",
        [
            knuth_row(),
            contender("fold", ROWS, || rows().fold(CHECKSUM_START, checksum)),
            contender("a for loop", ROWS, || all_by_loop(rows(), checksum)),
        ],
    );
    assert_eq!(folded, looped, "the methods disagree");
}
