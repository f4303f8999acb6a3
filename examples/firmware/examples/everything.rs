//! A program that uses the whole library, none of which may panic or format.
#![no_std]
#![no_main]

mod probe;

use core::hint::black_box;

fn work() -> u64 {
    let n = black_box(1 << 60);
    let jump = black_box(1000);
    let mut rows = [0; 100];
    black_box((queens::row(n), queens::column(n), queens::upper_count(n)));
    black_box((queens::winning_move(n, 5).ok(), queens::placement(black_box([true, false])).ok()));
    black_box(queens::fill(n, black_box(&mut rows[..])));
    black_box((queens::rows_from(n).nth(jump), queens::rows_from(n).last()));
    black_box((queens::rows_in(n..).nth(jump), queens::rows_in(..n).nth_back(jump)));
    black_box((queens::rows_in(..=n).count(), queens::rows_in(..=n).last()));
    let mut stream = queens::rows();
    black_box((stream.next(), stream.nth(jump), stream.size_hint(), stream.column()));
    stream.next().unwrap_or(0)
}
