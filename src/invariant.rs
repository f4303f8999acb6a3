//! Helpers that rely on an invariant without linking panic code.
//!
//! Indexing links panic and formatting code, even if the index is always in range. So this crate
//! uses `get`, with a harmless fallback value. The fallback is never used, and a debug build
//! asserts that.

/// The result of a lookup that an invariant guarantees to succeed.
pub trait Expected {
    /// Returns `self`. If the lookup failed, a debug build panics with the message `invariant`.
    fn debug_expect(self, invariant: &str) -> Self;
}

impl<T> Expected for Option<T> {
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn debug_expect(self, invariant: &str) -> Self {
        debug_assert!(self.is_some(), "broken invariant: {invariant}");
        self
    }
}

/// Returns the `N` items of `items` that start at index `at`. `invariant` guarantees that they
/// exist.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn window_mut<'a, T, const N: usize>(
    items: &'a mut [T],
    at: usize,
    invariant: &str,
) -> Option<&'a mut [T; N]> {
    items.get_mut(at..).and_then(<[T]>::first_chunk_mut).debug_expect(invariant)
}
