//! A program that uses only `rows()`.
#![no_std]
#![no_main]

mod probe;

fn work() -> u64 {
    let mut sum = 0u64;
    for row in queens::rows().take(core::hint::black_box(100_000)) {
        sum = sum.wrapping_add(row);
    }
    sum
}
