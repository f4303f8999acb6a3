//! Writing to a buffer without a panic in the program.

/// Writes `items` from index `at` on. Callers see to it that they fit; this is how to say so at
/// any level of optimisation.
#[inline(always)]
pub fn put<T, const N: usize>(buffer: &mut [T], at: usize, items: [T; N]) {
    if let Some(place) = buffer.get_mut(at..).and_then(<[T]>::first_chunk_mut) {
        *place = items;
    }
}
