//! The other baseline: a loop that only stores.

/// Fills `buffer` with `value`, using AVX2 if it is available.
#[allow(unsafe_code)]
pub fn store(buffer: &mut [u64], value: u64) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: AVX2 was just detected.
        return unsafe { store_avx2(buffer, value) };
    }
    buffer.fill(value);
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
#[target_feature(enable = "avx2")]
unsafe fn store_avx2(buffer: &mut [u64], value: u64) {
    use std::arch::x86_64::{__m256i, _mm256_set1_epi64x};
    // SAFETY: the caller has AVX2, and any bits are valid both as integers and as vectors.
    let ((head, vectors, tail), vector) =
        unsafe { (buffer.align_to_mut::<__m256i>(), _mm256_set1_epi64x(value as i64)) };
    head.fill(value);
    vectors.fill(vector);
    tail.fill(value);
}
