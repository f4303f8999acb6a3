//! Each kernel at every length and alignment around the edges of blocks.

use std::vec::Vec;

use super::kernel::{BlockSlots, Kernel, LONG};
use super::*;
use crate::automaton::tests::carries::{AROUND, crossings};
use crate::automaton::wide::blocks::Block;
use crate::target::{Small, Wide};
use crate::{LAST_COLUMN, rows_from};

const UNTOUCHED: u64 = 0xdead_beef;

fn writes_its_slice_and_nothing_else(kernel: impl Fn(u64, &mut [u64])) {
    let short = (0..=180).map(|len| (len, 1));
    let over_a_turn = [(2550, 7), (2584, 7), (5300, 7)];
    for first in [0, (1 << 32) - 100, 1_000_000_000_000_000_000, LAST_COLUMN - 5400] {
        let rows: Vec<u64> = rows_from(first).take(5400).collect();
        for (len, every) in short.clone().chain(over_a_turn) {
            for (skipped, before) in (0..90)
                .step_by(every)
                .flat_map(|skipped| [4, 5, 6, 7].map(|before| (skipped, before)))
            {
                let mut buffer = std::vec![UNTOUCHED; before + len + 64];
                kernel(first + skipped as u64, &mut buffer[before..][..len]);
                let case = (first, skipped, len, before);
                assert_eq!(buffer[before..][..len], rows[skipped..][..len], "{case:?}");
                let mut around = buffer[..before].iter().chain(&buffer[before + len..]);
                assert!(around.all(|&slot| slot == UNTOUCHED), "{case:?}");
            }
        }
    }
}

#[test]
fn the_strips_of_small_targets() {
    writes_its_slice_and_nothing_else(fill_by_strips);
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

/// The rows would be correct even if no kernel were called, and then the tests above would test no
/// kernel.
#[test]
fn the_kernel_writes_all_but_the_ends() {
    struct Zeros;

    impl Kernel for Zeros {
        fn write(&self, _: Block, slots: &mut BlockSlots<impl Slot>) {
            slots.fill_with(|| Slot::of(0));
        }
    }

    let mut out = [UNTOUCHED; 1000];
    fill_by(Zeros, 1, &mut out);
    assert_eq!(out[LONG..1000 - size_of::<BlockSlots<u8>>()].iter().max(), Some(&0));
}

#[test]
fn every_way_to_fill_crosses_every_carry() {
    let ways: [fn(u64, &mut [u64]); 3] = [
        |start, out| fill_by(Portable, start, out),
        |start, out| assert_eq!(fill_on::<Wide>(start, out), out.len()),
        |start, out| assert_eq!(fill_on::<Small>(start, out), out.len()),
    ];
    for (start, rows) in crossings() {
        // The carry occurs first within the whole blocks, and then within the last rows.
        for len in [rows.len(), rows.len().min(AROUND as usize + 2)] {
            for way in ways {
                let mut out = std::vec![UNTOUCHED; len];
                way(*start, &mut out);
                assert_eq!(out, rows[..len], "from column {start}");
            }
        }
    }
}

#[test]
fn memory_that_is_not_initialised_gets_the_same_rows() {
    let mut out = [MaybeUninit::new(UNTOUCHED); 200];
    assert_eq!(fill_uninit(LAST_COLUMN - 149, &mut out), 150);
    // SAFETY: every slot was initialised when it was made.
    #[expect(unsafe_code)]
    let out = out.map(|slot| unsafe { slot.assume_init() });
    assert!(out.into_iter().eq(rows_from(LAST_COLUMN - 149).chain([UNTOUCHED; 50])));
}
