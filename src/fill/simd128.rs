//! The kernel for wasm with SIMD, where the compiler does not vectorise the portable one.

use core::arch::wasm32::*;

use super::kernel::{BlockSlots, Kernel, LANES, LONG, SHORT, Slot};
use crate::automaton::Block;
use crate::code::SignedBases;

pub struct Simd128;

impl Kernel for Simd128 {
    #[inline(always)]
    fn write(&self, block: Block, slots: &mut BlockSlots<impl Slot>) {
        let bases = block.bases.signed();
        let codes = block.codes();
        expand(bases, &codes[..SHORT], slots);
        if block.is_long() {
            expand(bases, &codes[SHORT..LONG], &mut slots[SHORT..]);
        }
    }
}

/// Writes the rows of `codes`, eight at a time: widens the codes, selects the bases by sign, and
/// adds.
#[inline(always)]
fn expand(bases: SignedBases, codes: &[u8], out: &mut [impl Slot]) {
    let upper = u64x2_splat(bases.upper);
    let to_lower = u64x2_splat(bases.lower.wrapping_sub(bases.upper));
    for (codes, out) in codes.chunks_exact(LANES).zip(out.chunks_exact_mut(LANES)) {
        let codes = u64::from_le_bytes(core::array::from_fn(|index| codes[index]));
        let codes = i16x8_extend_low_i8x16(u64x2_splat(codes));
        let fours = [i32x4_extend_low_i16x8(codes), i32x4_extend_high_i16x8(codes)];
        let twos = fours.map(|four| [i64x2_extend_low_i32x4(four), i64x2_extend_high_i32x4(four)]);
        for (&codes, out) in twos.as_flattened().iter().zip(out.chunks_exact_mut(2)) {
            // The high half of a widened code contains only sign bits. This avoids a 64-bit shift,
            // which is slow in wasm engines.
            let is_lower = i32x4_shuffle::<1, 1, 3, 3>(codes, codes);
            let rows = i64x2_add(i64x2_add(upper, codes), v128_and(is_lower, to_lower));
            out[0] = Slot::of(u64x2_extract_lane::<0>(rows));
            out[1] = Slot::of(u64x2_extract_lane::<1>(rows));
        }
    }
}
