//! S(n): the number whose Zeckendorf digits are those of n and then a 0.

/// ⌊2^128/φ⌋, in two halves.
const HIGH: u128 = 0x9e37_79b9_7f4a_7c15;
const LOW: u128 = 0xf39c_c060_5ced_c834;

/// Returns S(`column`) = n + ⌊(n + 1)/φ⌋, for a column below 2^63.
///
/// The product is less than x/2^128 below x/φ, and x/φ is more than 1/(3x) from any integer, so the
/// floor is exact.
pub fn shift(column: u64) -> u64 {
    let x = u128::from(column) + 1;
    column + ((x * HIGH + ((x * LOW) >> 64)) >> 64) as u64
}

/// Returns S^k(`column`) for k = `levels`, which is the first column of that level below `column`.
pub fn shift_by(column: u64, levels: usize) -> u64 {
    (0..levels).fold(column, |column, _| shift(column))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_moves_each_digit_up_by_one_place() {
        let pairs = std::iter::successors(Some((1, 2)), |&(a, b): &(u64, u64)| Some((b, a + b)));
        let weights: Vec<(u64, u64)> = pairs.take(89).collect();
        let by_digits = |mut rest: u64| -> u64 {
            let ones = weights
                .iter()
                .rev()
                .filter(|(weight, _)| rest.checked_sub(*weight).map(|less| rest = less).is_some());
            ones.map(|(_, next_weight)| next_weight).sum()
        };
        // The quotient is nearest to an integer just before the weights.
        for column in (0..1000).chain(weights.iter().map(|(weight, _)| weight - 1)) {
            assert_eq!(shift(column), by_digits(column), "{column}");
        }
        assert_eq!(shift_by(5, 10), 610);
    }
}
