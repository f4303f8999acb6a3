//! Conversions of a quotient (a + bφ)/c, where c is positive, to text and to `f64`.

use std::fmt::{self, Alignment, Write};

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::ToPrimitive;

use super::{Golden, Rounding};

/// Returns `number / divisor` with `places` decimal places.
pub fn decimal(number: &Golden, divisor: &BigInt, places: u32, rounding: Rounding) -> String {
    let unit = BigInt::from(10).pow(places);
    let floor_times = |factor: BigInt| (number * factor).floor().div_floor(divisor);
    let scaled = match rounding {
        Rounding::Down => floor_times(unit),
        Rounding::Nearest => (floor_times(unit * 2u8) + 1u8) >> 1,
        Rounding::Up => -floor_times(-unit),
    };
    let sign = if scaled.sign() == Sign::Minus { "-" } else { "" };
    // The zeros are added by hand, because a format width is limited to 16 bits.
    let (digits, places) = (scaled.magnitude().to_string(), places as usize);
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, decimals) = digits.split_at(digits.len() - places);
    format!("{sign}{whole}{}{decimals}", if places == 0 { "" } else { "." })
}

/// Returns the `f64` nearest to `number / divisor`.
///
/// This evaluates the quotient with a lower and an upper bound for √5. It increases their precision
/// until both give the same `f64`, which the first attempt almost always does.
pub fn float(number: &Golden, divisor: &BigInt) -> f64 {
    // The quotient is (x + y√5)/(2·divisor).
    let (x, y) = (&number.a * 2u8 + &number.b, &number.b);
    // If the two terms cancel, divide x² − 5y² by x − y√5 instead, whose terms do not.
    let norm = (x.sign() * y.sign() == Sign::Minus).then(|| &x * &x - y * y * 5u8);
    let mut bits = 128usize;
    loop {
        let root = (BigInt::from(5) << (2 * bits)).sqrt();
        let [first, second] = [&root + 1u8, root].map(|root| {
            let ratio = match &norm {
                Some(norm) => {
                    Ratio::new_raw(norm << bits, ((&x << bits) - y * root) * divisor * 2u8)
                }
                None => Ratio::new_raw((&x << bits) + y * root, divisor << (bits + 1)),
            };
            ratio.to_f64().expect("the denominator is not 0")
        });
        if first == second {
            return first;
        }
        bits *= 2;
    }
}

/// Writes `text` with the formatter's width, fill and alignment. Unlike [`fmt::Formatter::pad`],
/// this ignores the precision, because a truncated number would be a different number.
pub fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let padding = f.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(Alignment::Left) | None => 0,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Right) => padding,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (before..padding).try_for_each(|_| f.write_char(fill))
}
