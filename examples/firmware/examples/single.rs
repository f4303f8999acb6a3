//! A program that uses only `row()`.
#![no_std]
#![no_main]

mod probe;

fn work() -> u64 {
    queens::row(core::hint::black_box(10u64.pow(18))).unwrap_or(0)
}
