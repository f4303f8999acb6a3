//! The x86-64 kernel. It widens four codes, selects each base by the sign of the code, adds, and
//! stores.
//!
//! This is the crate's only unsafe code. The safe equivalent is [`Portable`](super::kernel::Portable).
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::sync::atomic::{AtomicU8, Ordering};

use super::kernel::{BlockSlots, Kernel, LANES, LONG, SHORT, fill_by};
use super::strips::Slot;
use crate::automaton::wide::blocks::Block;
use crate::code::SignedBases;
use crate::generated::blocks::CacheLine;

/// Proof that the processor and the operating system support AVX2.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    /// Detects AVX2, and caches the result.
    #[inline]
    pub fn detect() -> Option<Avx2> {
        const UNKNOWN: u8 = 2;
        static SUPPORTED: AtomicU8 = AtomicU8::new(UNKNOWN);
        if SUPPORTED.load(Ordering::Relaxed) == UNKNOWN {
            SUPPORTED.store(is_supported().into(), Ordering::Relaxed);
        }
        (SUPPORTED.load(Ordering::Relaxed) == 1).then_some(Avx2(()))
    }

    #[inline]
    pub fn fill(self, start: u64, out: &mut [impl Slot]) {
        // SAFETY: `self` exists, so AVX2 is supported.
        unsafe { fill(self, start, out) }
    }
}

#[cold]
fn is_supported() -> bool {
    // SAFETY: every x86-64 processor has CPUID, and `allows_avx2` runs XGETBV only after OSXSAVE.
    unsafe { allows_avx2(|leaf| __cpuid_count(leaf, 0), || _xgetbv(0)) }
}

/// Returns whether a processor that reports these values has AVX2, and the operating system saves
/// its registers.
fn allows_avx2(cpuid: impl Fn(u32) -> CpuidResult, saved_state: impl Fn() -> u64) -> bool {
    const OSXSAVE_AND_AVX: u32 = 1 << 27 | 1 << 28;
    const XMM_AND_YMM_STATE: u64 = 1 << 1 | 1 << 2;
    const AVX2: u32 = 1 << 5;
    let has_avx = cpuid(1).ecx & OSXSAVE_AND_AVX == OSXSAVE_AND_AVX;
    let is_saved = has_avx && saved_state() & XMM_AND_YMM_STATE == XMM_AND_YMM_STATE;
    let has_avx2 = cpuid(0).eax >= 7 && cpuid(7).ebx & AVX2 != 0;
    is_saved && has_avx2
}

/// # Safety
///
/// AVX2 must be supported.
#[target_feature(enable = "avx2")]
unsafe fn fill(kernel: Avx2, start: u64, out: &mut [impl Slot]) {
    fill_by(kernel, start, out);
}

impl Kernel for Avx2 {
    #[inline(always)]
    fn write(&self, block: Block, slots: &mut BlockSlots<impl Slot>) {
        let bases = block.bases.signed();
        let codes = block.codes();
        // A store across two cache lines costs twice as much, so only the first store may be
        // unaligned.
        let aligned = (slots.as_ptr().addr() / size_of::<u64>()).wrapping_neg() % LANES;
        // SAFETY: `self` exists, so AVX2 is supported.
        unsafe {
            expand(bases, &codes[..LANES], &mut slots[..LANES]);
            let codes = &codes[aligned..];
            let slots = &mut slots[aligned..];
            expand(bases, &codes[..SHORT], &mut slots[..SHORT]);
            if block.is_long() {
                expand(bases, &codes[SHORT..LONG], &mut slots[SHORT..LONG]);
            }
        }
    }

    /// Prefetching helps because the written rows evict the codes from the L1 cache.
    #[inline(always)]
    fn prefetch(&self, codes: *const CacheLine) {
        // SAFETY: a prefetch reads nothing, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(codes.cast()) }
    }
}

/// Writes the rows of `codes`, four at a time.
///
/// # Safety
///
/// AVX2 must be supported.
#[inline(always)]
unsafe fn expand(bases: SignedBases, codes: &[u8], out: &mut [impl Slot]) {
    for (codes, out) in codes.chunks_exact(LANES).zip(out.chunks_exact_mut(LANES)) {
        // SAFETY: AVX2 is supported, and the two chunks hold four codes and four rows.
        unsafe {
            let upper = _mm256_castsi256_pd(_mm256_set1_epi64x(bases.upper as i64));
            let lower = _mm256_castsi256_pd(_mm256_set1_epi64x(bases.lower as i64));
            let codes = _mm256_cvtepi8_epi64(_mm_loadu_si32(codes.as_ptr()));
            let base = _mm256_blendv_pd(upper, lower, _mm256_castsi256_pd(codes));
            let rows = _mm256_add_epi64(_mm256_castpd_si256(base), codes);
            _mm256_storeu_si256(out.as_mut_ptr().cast(), rows);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Simulates a processor with this last leaf, and with these bits in leaf 1, in leaf 7 and in
    /// its saved state.
    fn allows([last_leaf, features, extended, saved]: [u32; 4]) -> bool {
        let cpuid = |leaf| match leaf {
            0 => CpuidResult { eax: last_leaf, ebx: 0, ecx: 0, edx: 0 },
            1 => CpuidResult { eax: 0, ebx: 0, ecx: features, edx: 0 },
            7 => CpuidResult { eax: 0, ebx: extended, ecx: 0, edx: 0 },
            _ => panic!("leaf {leaf} is not about AVX2"),
        };
        allows_avx2(cpuid, || {
            assert!(features & 1 << 27 != 0, "XGETBV would fault without OSXSAVE");
            saved.into()
        })
    }

    #[test]
    fn any_one_thing_that_is_missing_rules_out_avx2() {
        assert!(allows([7, 0x1800_0000, 0x20, 6]));
        assert!(allows([u32::MAX; 4]));
        assert!(!allows([6, u32::MAX, u32::MAX, u32::MAX]));
        for (register, bit) in [(1, 27), (1, 28), (2, 5), (3, 1), (3, 2)] {
            let mut registers = [u32::MAX; 4];
            registers[register] -= 1 << bit;
            assert!(!allows(registers), "register {register}, bit {bit}");
        }
    }
}
