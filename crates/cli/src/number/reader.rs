//! The grammar of numbers.
//!
//! ```text
//! sum     = [sign] product {sign product}
//! product = power {"*" power}
//! power   = operand [("^" | "**") [sign] power]
//! operand = literal | ["F"] "(" sum ")"
//! literal = digits ["." digits] [("e" | "E") [sign] digits]
//! ```

use num_bigint::BigUint;

use super::Cause;
use super::value::Value;

/// The maximum number of literals in an expression, and of nested parentheses. They bound the work.
pub const MOST_LITERALS: usize = 32;
pub const MOST_DEPTH: usize = 16;

pub fn read(text: &str) -> Result<BigUint, Cause> {
    if text.trim().is_empty() {
        return Err(Cause::Empty);
    }
    let mut reader = Reader { rest: text, literals: 0, depth: 0 };
    let sum = reader.sum()?;
    if reader.rest.trim().is_empty() { sum.natural() } else { Err(Cause::Malformed) }
}

struct Reader<'a> {
    rest: &'a str,
    literals: usize,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn sum(&mut self) -> Result<Value, Cause> {
        let mut sum = Value::default();
        let mut sign = self.sign().or(Some(1));
        while let Some(factor) = sign {
            sum = sum.plus(factor, self.product()?);
            sign = self.sign();
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Value, Cause> {
        let mut product = self.power()?;
        while self.skip("*") {
            product = product.times(self.power()?)?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Result<Value, Cause> {
        let base = self.operand()?;
        if !(self.skip("^") || self.skip("**")) {
            return Ok(base);
        }
        let sign = self.sign().unwrap_or(1);
        base.power(Value::default().plus(sign, self.power()?))
    }

    fn operand(&mut self) -> Result<Value, Cause> {
        let is_fibonacci = self.skip("F(") || self.skip("f(");
        if !(is_fibonacci || self.skip("(")) {
            return self.literal();
        }
        self.depth += 1;
        if self.depth > MOST_DEPTH {
            return Err(Cause::TooDeep);
        }
        let inside = self.sum()?;
        if !self.skip(")") {
            return Err(Cause::Malformed);
        }
        self.depth -= 1;
        if is_fibonacci { inside.fibonacci() } else { Ok(inside) }
    }

    fn literal(&mut self) -> Result<Value, Cause> {
        self.literals += 1;
        if self.literals > MOST_LITERALS {
            return Err(Cause::TooLong);
        }
        self.rest = self.rest.trim_start();
        let mantissa =
            self.take(|character| character.is_ascii_digit() || "_,.".contains(character));
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = ungrouped(whole)? + decimals;
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Cause::Malformed);
        }
        let exponent = self.exponent()?;
        let may_be_thousands = decimals.len() == 3 && whole.len() <= 3 && !whole.starts_with('0');
        let is_scientific = exponent.is_some() || self.is_before_power_of_ten();
        if may_be_thousands && !is_scientific {
            return Err(Cause::Ambiguous);
        }
        Value::scaled(&digits, i128::from(exponent.unwrap_or(0)) - decimals.len() as i128)
    }

    fn is_before_power_of_ten(&self) -> bool {
        let mut ahead = Reader { ..*self };
        ahead.skip("*") && ahead.skip("10") && (ahead.skip("^") || ahead.skip("**"))
    }

    /// Parses the exponent after an `e`, saturating on overflow.
    fn exponent(&mut self) -> Result<Option<i64>, Cause> {
        let Some(rest) = self.rest.strip_prefix(['e', 'E']) else { return Ok(None) };
        self.rest = rest;
        let sign = i64::from(self.sign().unwrap_or(1));
        match self.take(|character| character.is_ascii_digit()) {
            "" => Err(Cause::Malformed),
            digits => Ok(Some(sign * digits.parse().unwrap_or(i64::MAX))),
        }
    }

    fn sign(&mut self) -> Option<i8> {
        let signs = [("+", 1), ("-", -1), ("\u{2212}", -1)];
        signs.into_iter().find(|(token, _)| self.skip(token)).map(|(_, sign)| sign)
    }

    fn skip(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn take(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self
            .rest
            .split_at(self.rest.find(|character| !is_part(character)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }
}

/// Removes the separators from `digits`. Commas must form groups of three, so that neither the
/// decimal `1,5` nor the list `1,2,3` is read as one number.
fn ungrouped(digits: &str) -> Result<String, Cause> {
    if let Some((first, later)) = digits.split_once(',') {
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        let is_in_threes = leads && later.split(',').all(|group| group.len() == 3);
        if !is_in_threes || digits.contains('_') {
            return Err(Cause::Commas);
        }
    }
    if digits.starts_with('_') || digits.ends_with('_') {
        return Err(Cause::Malformed);
    }
    Ok(digits.replace([',', '_'], ""))
}
