//! Splits a line of a list into brackets, separators and the text between them.

use super::cells::is_number;
use super::patterns::starts_with_digit;
use crate::number::MOST_DEPTH;

pub enum Token<'a> {
    Open,
    Close,
    /// A comma, a tab or a bar.
    Separator,
    Semicolon,
    /// The text in quotes, which is one item.
    Quoted(&'a str),
    /// An item, or items with commas but no spaces between them, such as `5,20` or `1,000`.
    Word(&'a str),
}

/// Returns the tokens of `line`.
pub fn tokens(mut line: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        line = line.trim_start_matches(' ');
        let first = *line.as_bytes().first()?;
        let (token, len) = match first {
            b'[' | b'{' => (Token::Open, 1),
            b'(' if !starts_expression(line) => (Token::Open, 1),
            b']' | b'}' | b')' => (Token::Close, 1),
            b',' | b'\t' | b'|' => (Token::Separator, 1),
            b';' => (Token::Semicolon, 1),
            _ => quoted(line).unwrap_or_else(|| word(line)),
        };
        line = &line[len..];
        // After a comma or a bracket, a tab is only whitespace.
        if first != b'\t' && !matches!(token, Token::Quoted(_) | Token::Word(_)) {
            line = line.trim_start_matches([' ', '\t']);
        }
        Some(token)
    })
}

fn ends_item(c: char) -> bool {
    matches!(c, ' ' | '\t' | ',' | ';' | '|' | '[' | ']' | '{' | '}' | ')')
}

/// Returns the token and the length of the quoted item at the start of `text`, if there is one.
fn quoted(text: &str) -> Option<(Token<'_>, usize)> {
    let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''))?;
    let (item, after) = text[1..].split_once(quote)?;
    let is_whole = after.chars().next().is_none_or(ends_item);
    is_whole.then_some((Token::Quoted(item.trim()), text.len() - after.len()))
}

/// Returns the word at the start of `text`, and its length. It includes parentheses, operators
/// between spaces, and commas between digits.
fn word(text: &str) -> (Token<'_>, usize) {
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
    (Token::Word(&text[..len]), len)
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
        let is_one_operand = inside.contains(OPERATORS) && is_number(inside);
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
