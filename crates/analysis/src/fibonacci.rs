//! Fibonacci numbers of any size.

use num_bigint::BigUint;

/// Returns the Fibonacci number F(`k`), where F(1) = F(2) = 1.
///
/// ```
/// assert_eq!(queens_analysis::fibonacci(12), 144u8.into());
/// ```
pub fn fibonacci(k: usize) -> BigUint {
    Adjacent::at(k).this
}

/// Two adjacent Fibonacci numbers.
#[derive(Clone, Debug)]
pub(crate) struct Adjacent {
    /// F(k).
    pub this: BigUint,
    /// F(k + 1).
    pub next: BigUint,
}

impl Adjacent {
    /// Uses the doubling formulas F(2j) = F(j)·(2F(j + 1) − F(j)) and F(2j + 1) = F(j)² + F(j +
    /// 1)².
    pub fn at(k: usize) -> Adjacent {
        if k == 0 {
            return Adjacent { this: BigUint::ZERO, next: 1u8.into() };
        }
        let Adjacent { this, next } = Adjacent::at(k / 2);
        let even = &this * (&next * 2u8 - &this);
        let odd = &this * &this + &next * &next;
        if k % 2 == 1 {
            Adjacent { next: even + &odd, this: odd }
        } else {
            Adjacent { this: even, next: odd }
        }
    }
}

/// Returns `x`/φ, with an error below 2.
pub(crate) fn near_over_phi(x: &BigUint) -> BigUint {
    // F(k)/F(k + 1) is within 1/F(k + 1)² of 1/φ, and for this k that square is above x.
    let Adjacent { this, next } = Adjacent::at(x.bits() as usize * 3 / 4 + 2);
    x * this / next
}
