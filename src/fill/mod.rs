//! Rows in bulk.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]
mod avx2;
pub mod kernel;
mod strips;
#[cfg(test)]
mod tests;

use core::mem::MaybeUninit;

use kernel::{Portable, fill_by};
use strips::{Slot, fill_by_strips};

use crate::columns::columns_from;
use crate::invariant::Expected;
use crate::target::{Native, Target};

/// Writes the rows of consecutive columns to `out`, starting at column `start`. Returns the number
/// of rows written.
///
/// This fills all of `out`, unless [`LAST_COLUMN`](crate::LAST_COLUMN) is reached. In that case the
/// rest of `out` is unchanged.
///
/// This is the fastest way to compute many rows. It works best with a reused buffer of a few
/// thousand rows.
///
/// ```
/// let mut rows = [0; 4];
/// assert_eq!(queens::fill(3, &mut rows), 4);
/// assert_eq!(rows, [1, 3, 8, 10]);
/// assert_eq!(queens::fill(queens::LAST_COLUMN, &mut rows), 1);
/// ```
pub fn fill(start: u64, out: &mut [u64]) -> usize {
    fill_on::<Native>(start, out)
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
    fill_on::<Native>(start, out)
}

/// The implementation of [`fill`] for the kind of target `T`.
#[inline(always)]
pub fn fill_on<T: Target>(start: u64, out: &mut [impl Slot]) -> usize {
    let len = columns_from(start).min(out.len() as u64) as usize;
    // The automaton must not be started past the last column.
    if len == 0 {
        return 0;
    }
    let out =
        out.get_mut(..len).debug_expect("no more rows are written than fit").unwrap_or_default();
    if !T::IS_WIDE {
        fill_by_strips(start, out);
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
    fill_by(Portable, start, out);
    len
}
