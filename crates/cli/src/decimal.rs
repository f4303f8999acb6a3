//! Decimal text for numbers that are near each other.
//!
//! All digits but the last four are kept from one number to the next, and those four come from a
//! table. So a number costs two copies of a fixed length, and no division.

use std::io::Write;

use crate::columns::Origin;

/// The buffer length for one number. A number needs far less, but with this length a `u8` index
/// needs no bounds check.
pub const SLOT_BYTES: usize = 256 + 8;

const HEAD: usize = 16;

/// The texts 0000 to 9999.
static TAILS: [[u8; 4]; 10_000] = {
    const fn digit(value: usize) -> u8 {
        b'0' + (value % 10) as u8
    }
    let mut tails = [[0; 4]; 10_000];
    let mut n = 0;
    while n < tails.len() {
        tails[n] = [digit(n / 1000), digit(n / 100), digit(n / 10), digit(n)];
        n += 1;
    }
    tails
};

/// Writes indices in the user's numbering, each followed by one more byte.
#[derive(Clone, Copy)]
pub struct Decimal {
    /// The kept digits are `head[..len]`.
    head: [u8; HEAD],
    len: u8,
    /// The index that is shown as those digits and 0000.
    start: u64,
    origin: Origin,
}

impl Decimal {
    pub fn new(origin: Origin) -> Decimal {
        let mut decimal = Decimal { head: [0; HEAD], len: 0, start: 0, origin };
        decimal.write_all_digits(10_000, 0, &mut [0; SLOT_BYTES]);
        decimal
    }

    /// Writes `index` and then `end`, and returns the number of bytes written.
    #[inline(always)]
    pub fn write(&mut self, index: u64, end: u8, out: &mut [u8; SLOT_BYTES]) -> usize {
        let distance = usize::try_from(index.wrapping_sub(self.start)).ok();
        let Some(&tail) = distance.and_then(|distance| TAILS.get(distance)) else {
            return self.write_all_digits(index, end, out);
        };
        let len = usize::from(self.len);
        let ending = u64::from(u32::from_le_bytes(tail)) | u64::from(end) << 32;
        out[..HEAD].copy_from_slice(&self.head);
        out[len..len + 8].copy_from_slice(&ending.to_le_bytes());
        len + 5
    }

    #[cold]
    fn write_all_digits(&mut self, index: u64, end: u8, out: &mut [u8; SLOT_BYTES]) -> usize {
        let shown = self.origin.shown(index);
        let mut rest = &mut out[..];
        write!(rest, "{shown}").expect("the buffer is long enough");
        let digits = SLOT_BYTES - rest.len();
        if let Some(len @ 1..) = digits.checked_sub(4) {
            self.head[..len].copy_from_slice(&out[..len]);
            (self.len, self.start) = (len as u8, index - (shown % 10_000) as u64);
        }
        out[digits] = end;
        digits + 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_std_back_and_forth_across_every_power_of_ten() {
        for origin in [Origin::Zero, Origin::One] {
            let mut decimal = Decimal::new(origin);
            let mut out = [0; SLOT_BYTES];
            for middle in (0..20).map(|power| 10u64.pow(power)).chain([20_000, u64::MAX]) {
                for step in [-3, -2, -1, 0, -1, 1, -2, 2, 9_998, 9_999, 10_000, -10_001, 0] {
                    let index = middle.saturating_add_signed(step);
                    let len = decimal.write(index, b';', &mut out);
                    assert_eq!(&out[..len], format!("{};", origin.shown(index)).as_bytes());
                }
            }
        }
    }
}
