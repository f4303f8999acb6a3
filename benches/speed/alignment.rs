//! The same loop at each of the four positions in a cache line that the compiler may choose.
//!
//! The loops are only a few instructions long, so their position can change their speed.

use crate::race::{Contender, contender, race};
use crate::work::{FAR, by_loop, checksum, knuth_sum, rows_after_a_jump};

/// The rounds are short, so that some of them have the core to themselves on a shared host.
const ROWS: u64 = 5_000_000;

pub fn run() {
    let floor = || contender("the checksum alone", ROWS, || by_loop(0.., ROWS, checksum));
    let rows_from = || queens::rows_from(std::hint::black_box(FAR));
    race_positions("The checksum of rows()", floor(), queens::rows, checksum);
    race_positions("The checksum of rows_from(10^18)", floor(), rows_from, checksum);
    race_positions("The checksum of rows() after a jump", floor(), rows_after_a_jump, checksum);
    race_positions("The sum of rows()", knuth_sum(), queens::rows, u64::wrapping_add);
}

fn race_positions<I: Iterator<Item = u64>>(
    title: &str,
    baseline: Contender,
    rows: impl Fn() -> I + Copy,
    step: impl Fn(u64, u64) -> u64 + Copy,
) {
    let name = |padding| format!("after {padding} bytes of padding");
    let [_, results @ ..] = race(
        title,
        [
            baseline,
            contender(name(0), ROWS, || padded_loop::<0, I>(rows, step)),
            contender(name(16), ROWS, || padded_loop::<16, I>(rows, step)),
            contender(name(32), ROWS, || padded_loop::<32, I>(rows, step)),
            contender(name(48), ROWS, || padded_loop::<48, I>(rows, step)),
        ],
    );
    assert_eq!(results, [results[0]; 4], "the copies disagree");
}

/// A copy of the loop whose code starts `PADDING` bytes after the start of a cache line. Processors
/// other than x86-64 get no padding.
#[inline(never)]
#[allow(unsafe_code)]
fn padded_loop<const PADDING: usize, I: Iterator<Item = u64>>(
    rows: impl Fn() -> I,
    step: impl Fn(u64, u64) -> u64,
) -> u64 {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: this emits only `nop` instructions.
    unsafe {
        std::arch::asm!(".p2align 6", ".skip {}, 0x90", const PADDING, options(nostack));
    }
    by_loop(rows(), ROWS, step)
}
