//! A program that uses only `rows_in()`, in both directions.
#![no_std]
#![no_main]

mod probe;

fn work() -> u64 {
    let far = core::hint::black_box(10u64.pow(18));
    let forwards = queens::rows_in(far..far + 10_000).fold(0, u64::wrapping_add);
    queens::rows_in(far..far + 1000).rfold(forwards, u64::wrapping_add)
}
