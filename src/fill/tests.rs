//! Each kernel at every length and alignment around the edges of blocks.

use std::vec::Vec;

use super::*;
use crate::{LAST_COLUMN, rows_from};

const UNTOUCHED: u64 = 0xdead_beef;

fn writes_its_slice_and_nothing_else(kernel: impl Fn(u64, &mut [u64])) {
    let short = (0..=180).map(|len| (len, 1));
    let over_a_turn = [(2550, 7), (2584, 7), (5300, 7)];
    for first in [0, (1 << 32) - 100, 1_000_000_000_000_000_000, LAST_COLUMN - 5400] {
        let rows: Vec<u64> = rows_from(first).take(5400).collect();
        for (len, every) in short.clone().chain(over_a_turn) {
            for (skipped, before) in
                (0..90).step_by(every).flat_map(|it| [4, 5, 6, 7].map(|b| (it, b)))
            {
                let mut buffer = std::vec![UNTOUCHED; before + len + 64];
                kernel(first + skipped as u64, &mut buffer[before..][..len]);
                let case = (first, skipped, len, before);
                assert_eq!(buffer[before..][..len], rows[skipped..][..len], "{case:?}");
                let mut around = buffer[..before].iter().chain(&buffer[before + len..]);
                assert!(around.all(|&it| it == UNTOUCHED), "{case:?}");
            }
        }
    }
}

#[test]
fn the_portable_kernel() {
    writes_its_slice_and_nothing_else(|start, out| fill_by(Portable, start, out));
}

#[test]
#[cfg(all(target_arch = "x86_64", not(miri)))]
fn the_avx2_kernel() {
    let detected = avx2::Avx2::detect();
    assert_eq!(detected.is_some(), std::is_x86_feature_detected!("avx2"));
    if let Some(kernel) = detected {
        writes_its_slice_and_nothing_else(|start, out| kernel.fill(start, out));
    }
}
