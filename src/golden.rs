//! Exact division by the golden ratio, and the weights of Zeckendorf digits.

/// The high and low halves of ⌊2^128/φ⌋, which is less than 1/15 below the true value.
pub const HIGH: u128 = 0x9e37_79b9_7f4a_7c15;
pub const LOW: u128 = 0xf39c_c060_5ced_c834;

/// Returns ⌊`x`/φ⌋.
///
/// The product is less than x/(15·2^128) below x/φ, and x/φ is more than 1/(3x) from any integer.
/// So for x below 2^64, no integer lies between the two.
#[inline]
pub const fn over_phi(x: u64) -> u64 {
    ((x as u128 * HIGH + ((x as u128 * LOW) >> 64)) >> 64) as u64
}

/// Returns ⌊`x`·φ⌋, saturating at `u64::MAX`.
#[inline]
pub const fn times_phi(x: u64) -> u64 {
    x.saturating_add(over_phi(x))
}

/// Returns the weight of the digit that has `after` digits after it: 1, 2, 3, 5, and so on. It is
/// also the number of values that this many digits can have. Only constants call this function.
pub const fn weight(after: usize) -> u64 {
    let (mut weight, mut previous, mut place) = (1, 1, 0);
    while place < after {
        (weight, previous, place) = (weight + previous, weight, place + 1);
    }
    weight
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_exact_where_the_quotient_is_nearest_to_an_integer() {
        // F(k + 1)/φ is just above F(k) for even k, and just below it for odd k.
        let mut k = 1;
        let (mut low, mut high) = (1u64, 1u64);
        while let Some(next) = low.checked_add(high) {
            k += 1;
            (low, high) = (high, next);
            assert_eq!(over_phi(high), low - k % 2, "F({k})");
        }
        assert_eq!(k, 92);
    }
}
