//! A program that uses only `fill()`.
#![no_std]
#![no_main]

mod probe;

use core::hint::black_box;

fn work() -> u64 {
    let mut rows = [0; 16];
    let count = queens::fill(black_box(10u64.pow(18) - 15), black_box(&mut rows[..]));
    if count != rows.len() || rows[15] != 1_618_033_988_749_894_848 {
        semihosting::process::exit(1);
    }
    rows[0]
}
