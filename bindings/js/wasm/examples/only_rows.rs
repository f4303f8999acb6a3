//! A module that uses only `rows()`, to measure its size.
#![no_std]

#[path = "../src/trap.rs"]
mod trap;

/// The paper's checksum of the first `count` rows.
#[unsafe(no_mangle)]
pub extern "C" fn checksum(count: usize) -> u64 {
    let step = |hash: u64, row: u64| (hash ^ row).wrapping_mul(1_099_511_628_211);
    queens::rows().take(count).fold(14_695_981_039_346_656_037, step)
}
