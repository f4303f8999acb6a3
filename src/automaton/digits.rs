//! The Zeckendorf digits of a `u64`, most significant first.

/// The 92 digits of a `u64` make this many strides of four.
pub const STRIDES: usize = 23;

/// The weights of the digits in a stride. Its value, from 0 to 7, is the sum of those that are 1.
pub const STRIDE_WEIGHTS: [u8; 4] = [5, 3, 2, 1];

/// The two greatest Fibonacci numbers that fit in a `u64`.
const TOP_WEIGHTS: (u64, u64) = {
    let (mut weight, mut below, mut digits) = (1, 1, 1);
    while digits < 4 * STRIDES {
        (weight, below, digits) = (weight + below, weight, digits + 1);
    }
    (weight, below)
};

/// A number that is being read.
pub struct Digits {
    /// The value of the digits that are left.
    pub rest: u64,
    /// S(n) − n, where n is the value of the digits that were read.
    pub lower_base: u64,
    /// The weight of the next digit, and the Fibonacci number before it.
    weights: (u64, u64),
}

impl Digits {
    #[inline]
    pub const fn of(number: u64) -> Digits {
        Digits { rest: number, lower_base: 0, weights: TOP_WEIGHTS }
    }

    /// The value of the next four digits. In 32-bit words this is too much code to repeat.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn next_stride(&mut self) -> u8 {
        let (mut value, mut place) = (0, 0);
        while place < STRIDE_WEIGHTS.len() {
            let (weight, below) = self.weights;
            let one = self.rest >= weight;
            self.rest -= one as u64 * weight;
            self.lower_base += one as u64 * below;
            value += one as u8 * STRIDE_WEIGHTS[place];
            (self.weights, place) = ((below, weight - below), place + 1);
        }
        value
    }
}
