//! Splits a line of a list into brackets, separators and the text between them.

use super::patterns::{is_constructor, is_scalar_type, pattern, starts_with_digit};
use crate::number::MOST_DEPTH;

pub enum Token<'a> {
    Open,
    Close,
    Comma,
    Semicolon,
    /// One item: the text in quotes, or the argument of a type such as `np.int64`.
    Item(&'a str),
    /// An item, or items with commas but no spaces between them, such as `5,20` or `1,000`.
    Word(&'a str),
    /// Digits with single spaces that may group them, such as `1 234 567`.
    Groups(&'a str),
}

pub struct Tokens<'a> {
    rest: &'a str,
    /// Whether the last token was an item. Groups cannot follow an item and a space.
    is_after_item: bool,
}

impl<'a> Tokens<'a> {
    pub fn of(line: &'a str) -> Tokens<'a> {
        Tokens { rest: line, is_after_item: false }
    }

    /// Returns the first token of `self.rest`, which is not empty, and its length.
    fn first(&self) -> (Token<'a>, usize) {
        let rest = self.rest;
        match rest.as_bytes()[0] {
            b'[' | b'{' => return (Token::Open, 1),
            b'(' if !starts_expression(rest) => return (Token::Open, 1),
            // PARI marks a column vector with `~`.
            b']' if rest.starts_with("]~") => return (Token::Close, 2),
            b']' | b'}' | b')' => return (Token::Close, 1),
            b',' => return (Token::Comma, 1),
            b';' => return (Token::Semicolon, 1),
            _ => {}
        }
        if !self.is_after_item
            && let Some(len) = groups_len(rest)
        {
            return (Token::Groups(&rest[..len]), len);
        }
        if let Some(token) = enclosed(rest) {
            return token;
        }
        let len = word_len(rest);
        (Token::Word(&rest[..len]), len)
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.rest = self.rest.trim_start_matches(' ');
        if self.rest.starts_with(['\t', '|']) {
            self.is_after_item = false;
            self.rest = self.rest.trim_start_matches([' ', '\t', '|']);
        }
        // NumPy ends an array with its type.
        if self.rest.starts_with("dtype=")
            && let Some(found) = pattern!(r"^dtype=[\w.'<>]+\)").find(self.rest)
        {
            self.rest = &self.rest[found.end() - 1..];
        }
        if self.rest.is_empty() {
            return None;
        }
        let (token, len) = self.first();
        self.rest = &self.rest[len..];
        self.is_after_item = matches!(token, Token::Item(_) | Token::Word(_) | Token::Groups(_));
        Some(token)
    }
}

fn ends_item(c: char) -> bool {
    matches!(c, ' ' | '\t' | ',' | ';' | '|' | '[' | ']' | '{' | '}' | ')')
}

/// Returns the token and the length of a quoted item, of `np.int64(5)` or of `array(`.
fn enclosed(text: &str) -> Option<(Token<'_>, usize)> {
    let (start, closing) = match text.chars().next()? {
        quote @ ('"' | '\'') => (1, quote),
        'a'..='z' | 'A'..='Z' => {
            let name = text.split(|c: char| c == '(' || ends_item(c)).next()?;
            text[name.len()..].strip_prefix('(')?;
            if is_constructor(name) {
                return Some((Token::Open, name.len() + 1));
            }
            (is_scalar_type(name).then_some(name.len() + 1)?, ')')
        }
        _ => return None,
    };
    let (item, after) = text[start..].split_once(closing)?;
    let is_whole = after.chars().next().is_none_or(ends_item);
    is_whole.then_some((Token::Item(item.trim()), text.len() - after.len()))
}

/// Returns the length of the groups at the start of `text`, if a delimiter or the end follows them.
fn groups_len(text: &str) -> Option<usize> {
    // This condition only saves time.
    if !text.bytes().take(4).any(|byte| byte == b' ') || !starts_with_digit(text) {
        return None;
    }
    let groups = pattern!(r"^([1-9]\d{0,2}(?: \d{3})+(?:[.,]00+)?) *(?:$|[;\t|]|,$|, )");
    Some(groups.captures(text)?.get(1)?.end())
}

/// Returns the length of the word at the start of `text`. It includes parentheses, operators
/// between spaces, and commas between digits.
fn word_len(text: &str) -> usize {
    let mut len = 0;
    while let Some(c) = text[len..].chars().next() {
        let rest = &text[len..];
        len += match c {
            '(' => parentheses_len(rest).unwrap_or(1),
            ',' if starts_with_digit(&rest[1..]) => 1,
            ' ' => match spaced_operator_len(rest) {
                Some(operator) => operator,
                None => break,
            },
            _ if ends_item(c) => break,
            _ => c.len_utf8(),
        };
    }
    len
}

fn spaced_operator_len(text: &str) -> Option<usize> {
    let operators = [" + ", " - ", " − ", " * ", " ** ", " ^ ", " .. "];
    operators.into_iter().find(|operator| text.starts_with(operator)).map(str::len)
}

/// Returns whether the parenthesis at the start of `text` is part of a number, and not a bracket.
fn starts_expression(text: &str) -> bool {
    const OPERATORS: [char; 5] = ['+', '-', '−', '*', '^'];
    parentheses_len(text).is_some_and(|len| {
        let (inside, after) = text.split_at(len);
        let is_one_operand = inside.contains(OPERATORS) && super::cells::is_number(inside);
        is_one_operand || after.trim_start().starts_with(OPERATORS)
    })
}

/// Returns the length of the parentheses at the start of `text`, if they can be part of a number.
fn parentheses_len(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' if depth < MOST_DEPTH => depth += 1,
            b')' if depth == 1 => return Some(at + 1),
            b')' => depth -= 1,
            b'(' | b',' | b';' => return None,
            _ => {}
        }
    }
    None
}
