//! Rows in bulk, one block at a time.
//!
//! Lean model: `lean/Queens/Model/Fill.lean`.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]
mod avx2;
pub mod kernel;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(miri)))]
mod simd128;
#[cfg(test)]
mod tests;

use core::mem::MaybeUninit;

use kernel::{BlockSlots, Kernel, LONG, SHORT, Slot, expand, fill_by};

use crate::automaton::Block;
use crate::automaton::columns::Columns;
use crate::columns::columns_from;
use crate::cursor::Cursor;
use crate::invariant::Expected;
use crate::target::Native;

/// Whether this is firmware, for which the table of blocks is too large.
const IS_COMPACT: bool = cfg!(all(target_os = "none", not(target_family = "wasm")));

/// Writes the rows of consecutive columns to `out`, starting at column `start`. Returns the number
/// of rows written.
///
/// This fills all of `out`, unless [`LAST_COLUMN`](crate::LAST_COLUMN) is reached. In that case the
/// rest of `out` is unchanged.
///
/// This is the fastest way to compute many rows. It works best with a reused buffer of a few
/// thousand rows. On a target without an operating system, other than wasm, it saves flash instead:
/// it uses the tables of [`rows_from`](crate::rows_from), and is about as fast.
///
/// ```
/// let mut rows = [0; 4];
/// assert_eq!(queens::fill(3, &mut rows), 4);
/// assert_eq!(rows, [1, 3, 8, 10]);
/// assert_eq!(queens::fill(queens::LAST_COLUMN, &mut rows), 1);
/// ```
pub fn fill(start: u64, out: &mut [u64]) -> usize {
    fill_slots(start, out)
}

/// Like [`fill`], but for uninitialised memory. If it returns n, the first n elements of `out` are
/// initialised.
///
/// ```
/// let mut rows = Vec::with_capacity(4);
/// let count = queens::fill_uninit(3, &mut rows.spare_capacity_mut()[..4]);
/// // SAFETY: `count` rows have been written.
/// unsafe { rows.set_len(count) };
/// assert_eq!(rows, [1, 3, 8, 10]);
/// ```
#[inline]
pub fn fill_uninit(start: u64, out: &mut [MaybeUninit<u64>]) -> usize {
    fill_slots(start, out)
}

#[inline(always)]
fn fill_slots(start: u64, out: &mut [impl Slot]) -> usize {
    let len = columns_from(start).min(out.len() as u64) as usize;
    // The automaton must not be started past the last column.
    if len == 0 {
        return 0;
    }
    let out =
        out.get_mut(..len).debug_expect("no more rows are written than fit").unwrap_or_default();
    if IS_COMPACT {
        fill_compactly(start, out);
        return len;
    }
    #[cfg(all(
        target_arch = "x86_64",
        target_feature = "sse2",
        not(target_env = "sgx"),
        not(miri)
    ))]
    if let Some(kernel) = avx2::Avx2::detect() {
        kernel.fill(start, out);
        return len;
    }
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(miri)))]
    let kernel = simd128::Simd128;
    #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128", not(miri))))]
    let kernel = Portable;
    fill_by::<Native>(kernel, start, out);
    len
}

/// Fills `out` with the engine of small targets.
#[inline]
pub fn fill_compactly(start: u64, out: &mut [impl Slot]) {
    let mut rows = Cursor::<Columns>::at(start);
    for slot in out {
        *slot = Slot::of(rows.next().debug_expect("`out` ends by the last column").unwrap_or(0));
    }
}

/// The kernel that works on every target. The compiler vectorises it where possible.
#[cfg_attr(all(target_feature = "simd128", not(miri)), expect(dead_code))]
pub struct Portable;

impl Kernel for Portable {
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
