//! Calls one iterator between marks, so that `scripts/instructions` can count in a trace.
#![no_std]
#![no_main]

mod probe;

use core::hint::black_box;

const FAR: u64 = 10u64.pow(18);

/// The weight of the highest digit. The step to this column has the deepest carry.
const CARRY: u64 = 7_540_113_804_746_346_429;

#[inline(never)]
#[unsafe(no_mangle)]
fn mark() {
    black_box(0);
}

/// Marks the start of an iterator at `column`, and adds up `count` rows. The loop is in one place,
/// so the compiler inlines `next` as it would in a real program.
#[inline(never)]
fn sum<I: Iterator<Item = u64>>(
    start: impl Fn(u64) -> I,
    column: u64,
    count: usize,
    marks_calls: bool,
) -> u64 {
    mark();
    let rows = start(column);
    mark();
    let mut sum = 0u64;
    for row in rows.take(count) {
        sum = sum.wrapping_add(row);
        if marks_calls {
            mark();
        }
    }
    sum
}

fn measure<I: Iterator<Item = u64>>(count: usize, start: impl Fn(u64) -> I + Copy) -> u64 {
    let far = sum(start, black_box(FAR), black_box(count), black_box(false));
    far ^ sum(start, black_box(CARRY - 100), black_box(count / 10), black_box(true))
}

fn work() -> u64 {
    match option_env!("ITERATOR") {
        Some("rows_from") => measure(100_000, queens::rows_from),
        Some("rows_in") => measure(100_000, |column| queens::rows_in(column..)),
        Some("rows_in.rev") => measure(2000, |column| queens::rows_in(..column).rev()),
        _ => measure(100_000, |_| queens::rows()),
    }
}
