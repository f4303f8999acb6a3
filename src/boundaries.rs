//! The numbers at which a mistake is most likely. The property tests and the transcript for Lean
//! take their arguments from here. The tests in `tests/` include this file too.

use std::sync::LazyLock;
use std::vec::Vec;

use proptest::prelude::*;
use proptest::sample::select;

use super::LAST_COLUMN;

/// 1, 2, 3, 5, …: the weights of the 92 digits of a `u64`, and one more.
pub static WEIGHTS: LazyLock<Vec<u128>> = LazyLock::new(|| {
    let pairs = core::iter::successors(Some((1, 2)), |&(weight, next)| Some((next, weight + next)));
    pairs.map(|(weight, _)| weight).take(93).collect()
});

/// Returns columns that end in at least this many strides of zeros, so that the step to them
/// carries.
///
/// Each stride takes each of its values in turn. The digit above it is 0 or 1, which decides how
/// many values it has, and the digits above that are all zeros or as many ones as can be.
pub fn carries(fewest_zero_strides: usize) -> impl Iterator<Item = u64> {
    let patterns = || (1..1 << 5).filter(|digits: &u32| digits & digits >> 1 == 0);
    let at_place = move |place: usize| {
        let weight = move |digit: usize| WEIGHTS.get(place + digit).copied().unwrap_or(1 << 64);
        let high_ones: u128 = (place + 6..90).step_by(2).map(|high| WEIGHTS[high]).sum();
        patterns().flat_map(move |digits| {
            let value: u128 = (0..5).filter(|digit| digits >> digit & 1 == 1).map(weight).sum();
            [value, value + high_ones]
        })
    };
    let columns = (4 * fewest_zero_strides..92).step_by(4).flat_map(at_place);
    columns.filter(|&column| column <= LAST_COLUMN.into()).map(|column| column as u64)
}

/// Returns the numbers within `radius` of any of `middles`, in order.
fn around(middles: impl IntoIterator<Item = u64>, radius: u64) -> Vec<u64> {
    let near = |middle: u64| middle.saturating_sub(radius)..=middle.saturating_add(radius);
    let mut numbers = Vec::from_iter(middles.into_iter().flat_map(near));
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// Returns the numbers around 0, the last column, and the ends of `u32`, `usize` and `u64`. There
/// are few enough to try every pair.
pub fn ends() -> Vec<u64> {
    around([0, 1 << u32::BITS, LAST_COLUMN, u64::MAX], 1)
}

/// Returns the [`ends`], and the numbers around every power of two and every carry.
pub fn all() -> Vec<u64> {
    let powers = (0..u64::BITS).map(|shift| 1 << shift);
    around(ends().into_iter().chain(powers).chain(carries(0)), 1)
}

/// Any argument: a boundary, a number near one, or a random number of any bit length.
pub fn number() -> impl Strategy<Value = u64> + Clone {
    let boundary = prop_oneof![select(ends()), select(all())];
    let near =
        (boundary.clone(), -3000..3000i64).prop_map(|(n, step)| n.saturating_add_signed(step));
    let random = (any::<u64>(), 0..u64::BITS).prop_map(|(n, shift)| n >> shift);
    prop_oneof![2 => boundary, 1 => near, 1 => random]
}

/// An argument of `nth` or `nth_back`: within a strip, across some strips, or any [`number`].
pub fn distance() -> impl Strategy<Value = usize> + Clone {
    let any = number().prop_map(|n| usize::try_from(n).unwrap_or(usize::MAX));
    prop_oneof![0..4usize, 0..120usize, 0..700usize, any]
}
