//! Rows and columns of any size, by the library's automaton on Zeckendorf digits.

use std::mem::swap;

use num_bigint::{BigInt, BigUint};
use queens::Placement;

/// The row of the queen in `column`.
pub fn row(column: &BigUint) -> BigUint {
    let small = u64::try_from(column).ok().and_then(queens::row);
    small.map_or_else(|| Numeral::of(column.clone()).row(), BigUint::from)
}

/// The column of the queen in `row`.
pub fn column(row: &BigUint) -> BigUint {
    let small = u64::try_from(row).ok().and_then(queens::column);
    small.map_or_else(|| search(row), BigUint::from)
}

/// The column of a `row` from 5 on.
///
/// That row is S(n) + δ or S(n) − n + δ, with δ from −3 to 4. Both bases grow with n. They equal
/// r − 5, or fall just short of it, in the parent and in the first child of r − 5. From there they
/// pass r + 3 within 18 columns.
fn search(row: &BigUint) -> BigUint {
    let below = Numeral::of(row - 5u8);
    let onwards = |from| std::iter::successors(Some(from), |it: &Numeral| Some(it.next())).take(18);
    let mut candidates = onwards(below.parent()).chain(onwards(below.first_child()));
    candidates.find(|it| it.row() == *row).expect("every row holds a queen").value
}

/// A number n, with its digits and S(n).
struct Numeral {
    /// Most significant first.
    digits: Vec<bool>,
    value: BigUint,
    shifted: BigUint,
}

impl Numeral {
    /// Takes the digits greedily. The time is quadratic: seconds for the longest numbers.
    fn of(value: BigUint) -> Numeral {
        let (mut weight, mut below, mut len) = (BigUint::from(1u8), BigUint::from(1u8), 1);
        while weight <= value {
            below += &weight;
            swap(&mut weight, &mut below);
            len += 1;
        }
        let (mut digits, mut rest, mut gained) = (Vec::new(), value.clone(), BigUint::ZERO);
        for _ in 0..len {
            let is_one = rest >= weight;
            digits.push(is_one);
            if is_one {
                rest -= &weight;
                gained += &below;
            }
            weight -= &below;
            swap(&mut weight, &mut below);
        }
        Numeral { digits, shifted: &value + gained, value }
    }

    fn row(&self) -> BigUint {
        let placement = queens::placement(self.digits.iter().copied());
        let row = match placement.expect("no two adjacent digits are ones") {
            Placement::Upper { offset } => BigInt::from(self.shifted.clone()) + offset,
            Placement::Lower { offset } => BigInt::from(&self.shifted - &self.value) + offset,
        };
        row.into_parts().1
    }

    fn last_digit(&self) -> u8 {
        u8::from(self.digits.last() == Some(&true))
    }

    /// Without its last digit.
    fn parent(&self) -> Numeral {
        let shifted = &self.value - self.last_digit();
        let value = &self.shifted - &self.value - self.last_digit();
        Numeral { digits: self.digits[..self.digits.len() - 1].to_vec(), value, shifted }
    }

    /// With a 0 appended.
    fn first_child(&self) -> Numeral {
        let digits = [&self.digits[..], &[false]].concat();
        Numeral { digits, value: self.shifted.clone(), shifted: &self.shifted + &self.value }
    }

    /// n + 1: the last 00 becomes 01, or else a 1 goes in front. The digits after it become zeros.
    fn next(&self) -> Numeral {
        let mut digits = [&[false], &self.digits[..]].concat();
        let at = digits.windows(2).rposition(|pair| pair == [false; 2]).map_or(0, |it| it + 1);
        digits[at..].fill(false);
        digits[at] = true;
        let shifted = &self.shifted + (2 - self.last_digit());
        Numeral { digits, value: &self.value + 1u8, shifted }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_big_way_agrees_with_the_library() {
        for n in (0..5000).chain((1..500).map(|k| k * 12_345_678_901_234_567)) {
            assert_eq!(Numeral::of(n.into()).row(), queens::row(n).unwrap().into());
            assert_eq!(search(&(n + 5).into()), queens::column(n + 5).unwrap().into());
        }
    }

    #[test]
    fn column_inverts_row_where_carries_are_longest() {
        let (mut fibonacci, mut next) = (BigUint::from(55u8), BigUint::from(89u8));
        for _ in 0..200 {
            for n in (0..20u8).map(|step| &fibonacci - 10u8 + step) {
                assert_eq!([column(&row(&n)), row(&column(&n))], [n.clone(), n]);
            }
            (fibonacci, next) = (next.clone(), fibonacci + next);
        }
    }
}
