//! Symbols of the queen word σ, and short stretches of it (Section 4.2).

use std::fmt;

/// A symbol σ_i = 2·u_i + b_i: whether column i and row i hold upper queens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u8);

impl Symbol {
    /// The alphabet, in order.
    pub const ALL: [Symbol; 4] = [Symbol(0), Symbol(1), Symbol(2), Symbol(3)];

    /// Creates the symbol with this column bit and this row bit.
    pub fn new(upper_column: bool, upper_row: bool) -> Symbol {
        Symbol(2 * upper_column as u8 + upper_row as u8)
    }

    /// Returns the column bit u_i.
    pub fn upper_column(self) -> bool {
        self.0 & 2 != 0
    }

    /// Returns the row bit b_i.
    pub fn upper_row(self) -> bool {
        self.0 & 1 != 0
    }

    /// Returns the symbol as a digit from 0 to 3.
    pub fn digit(self) -> u8 {
        self.0
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Consecutive symbols, at most [`Word::MAX_LEN`] of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word {
    code: u128,
    len: usize,
}

impl Word {
    /// The maximum length of a word.
    pub const MAX_LEN: usize = 63;

    /// Returns the word of `len` symbols with this [`code`](Word::code), if there is one.
    pub fn from_code(code: u128, len: usize) -> Option<Word> {
        (len <= Word::MAX_LEN && code >> (2 * len) == 0).then_some(Word { code, len })
    }

    /// Returns the word as a number in base four. The newest symbol is the least significant digit.
    pub fn code(self) -> u128 {
        self.code
    }

    /// Returns the number of symbols.
    pub fn len(self) -> usize {
        self.len
    }

    /// Returns whether the word is empty.
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    /// Returns the symbol at `index`. The oldest symbol is at index 0.
    pub fn get(self, index: usize) -> Option<Symbol> {
        (index < self.len).then(|| Symbol((self.code >> (2 * (self.len - 1 - index))) as u8 & 3))
    }

    /// Returns the symbols, oldest first.
    pub fn symbols(self) -> impl DoubleEndedIterator<Item = Symbol> {
        (0..self.len).filter_map(move |index| self.get(index))
    }

    /// Returns this word followed by `symbol`.
    pub fn then(self, symbol: Symbol) -> Word {
        assert!(self.len < Word::MAX_LEN, "the word is full");
        Word { code: 4 * self.code + symbol.0 as u128, len: self.len + 1 }
    }

    /// Returns the last `len` symbols.
    pub fn last(self, len: usize) -> Word {
        self.split_at(self.len - len).1
    }

    /// Returns the first `len` symbols, and the rest.
    pub fn split_at(self, len: usize) -> (Word, Word) {
        let rest = self.len - len;
        let head = Word { code: self.code >> (2 * rest), len };
        (head, Word { code: self.code & ((1 << (2 * rest)) - 1), len: rest })
    }

    /// Slides this window W along `more`. The result is the paper's last(W·more), which is as long
    /// as W.
    pub fn slide(self, more: Word) -> Word {
        let code = (self.code << (2 * more.len)) + more.code;
        Word { code: code & ((1 << (2 * self.len)) - 1), len: self.len }
    }

    /// Returns the word with every row bit cleared.
    pub fn column_bits(self) -> Word {
        Word { code: self.code & u128::from_ne_bytes([0b1010_1010; 16]), len: self.len }
    }
}

impl From<Symbol> for Word {
    fn from(symbol: Symbol) -> Word {
        Word::default().then(symbol)
    }
}

impl FromIterator<Symbol> for Word {
    fn from_iter<I: IntoIterator<Item = Symbol>>(symbols: I) -> Word {
        symbols.into_iter().fold(Word::default(), Word::then)
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.symbols().try_for_each(|symbol| write!(f, "{symbol}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn word(digits: &str) -> Word {
        digits.bytes().map(|digit| Symbol::ALL[usize::from(digit - b'0')]).collect()
    }

    #[test]
    fn a_symbol_is_its_two_bits() {
        let bits = [(false, false), (false, true), (true, false), (true, true)];
        assert_eq!(bits.map(|(column, row)| Symbol::new(column, row)), Symbol::ALL);
        assert_eq!(Symbol::ALL.map(|symbol| (symbol.upper_column(), symbol.upper_row())), bits);
        assert_eq!(Symbol::ALL.map(Symbol::digit), [0, 1, 2, 3]);
    }

    #[test]
    fn a_word_is_its_symbols_in_base_four() {
        let five = word("30213");
        assert_eq!((five.code(), five.len(), five.to_string()), (0x327, 5, "30213".to_owned()));
        assert_eq!((five.is_empty(), word("").is_empty(), five.get(5)), (false, true, None));
        assert_eq!(five.split_at(2), (word("30"), word("213")));
        assert_eq!(five.last(1), Symbol::ALL[3].into());
        assert_eq!(five.slide(word("102")), word("13102"));
        assert_eq!(five.column_bits(), word("20202"));
    }

    #[test]
    fn a_code_must_fit_its_length() {
        assert_eq!([63, 64].map(|code| Word::from_code(code, 3)), [Some(word("333")), None]);
        assert_eq!([63, 64].map(|len| Word::from_code(0, len).is_some()), [true, false]);
    }
}
