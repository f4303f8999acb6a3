//! Relying on an invariant without linking a panic.
//!
//! An index that is always in range still makes the compiler link a panic, and the formatting code
//! behind it. So this crate asks with `get`, and falls back on some harmless value. That fallback
//! is never taken, and a debug build says so.

/// What was looked up, where an invariant says that it is there.
pub trait Expected {
    /// `self`. A debug build panics with `invariant` if there is nothing.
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

/// The `N` items of `items` from index `at` on, where `invariant` says that there are so many.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn window_mut<'a, T, const N: usize>(
    items: &'a mut [T],
    at: usize,
    invariant: &str,
) -> Option<&'a mut [T; N]> {
    items.get_mut(at..).and_then(<[T]>::first_chunk_mut).debug_expect(invariant)
}
