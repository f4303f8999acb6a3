//! A program that uses only `row()` and `rows_from()`.
#![no_std]
#![no_main]

mod probe;

fn work() -> u64 {
    let far = core::hint::black_box(10u64.pow(18));
    let mut sum = queens::row(far).unwrap_or(0);
    for row in queens::rows_from(far).take(100_000) {
        sum = sum.wrapping_add(row);
    }
    sum
}
