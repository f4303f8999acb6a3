//! A line of a list as brackets, separators and the items between them.

use super::cells::Separator;
use super::notation::is_standard;
use super::pattern;

/// What Python, R and PARI write before the parenthesis around a list.
const CONSTRUCTORS: [&str; 7] =
    ["array", "np.array", "numpy.array", "c", "List", "Vec", "Vecsmall"];

const BRACKETS: [char; 4] = ['[', ']', '{', '}'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Open,
    Close,
    Separator,
    /// A number, or several between blanks. It may be in quotes.
    Item(&'a str),
}

/// `line` without what a program prints before a list: `Out[1]=`, `%1 =`, R's `[1]`, or `name =`.
pub fn after_prompt(line: &str) -> &str {
    if line.starts_with(|first: char| first.is_ascii_digit()) {
        return line;
    }
    let prompt = pattern!(
        r#"(?x) ^\s* (?: Out\[\d+\][=:] | %\d+\s*= | \[\d+\]\x20+([\w"']) | \w+\s*:?=\s*([\[{]) )"#
    );
    let Some(prompt) = prompt.captures(line) else { return line };
    // Some are a prompt only before the first character of a list, which is then captured.
    let first = prompt.iter().skip(1).flatten().next();
    &line[first.map_or(prompt[0].len(), |first| first.start())..]
}

/// Whether `line` starts with a prompt, a bracket or a constructor.
pub fn has_list_syntax(line: &str) -> bool {
    let list = after_prompt(line);
    let starts_with_bracket = tokens(list, Separator::Comma).next() == Some(Token::Open);
    list.len() < line.len() || starts_with_bracket || wrapped_integer(list.trim_start()).is_some()
}

/// Whether `line` has a key of a JSON object, or of a dictionary in Python.
pub fn is_json_object(line: &str) -> bool {
    line.contains(':') && pattern!(r#"(^|\{)\s*["'][^"']*["']\s*:"#).is_match(line)
}

/// The tokens of a line that has no prompt and no comment.
pub fn tokens(line: &str, separator: Separator) -> impl Iterator<Item = Token<'_>> {
    // Blanks divide only what is no number as a whole, so that `21 - 1` stays one item.
    let divider = (separator != Separator::Spaces).then_some(separator.character());
    let mut rest = line;
    std::iter::from_fn(move || {
        let (token, after) = next_token(rest, divider)?;
        rest = after;
        Some(token)
    })
}

/// The first token of `text`, and what follows it.
fn next_token(text: &str, divider: Option<char>) -> Option<(Token<'_>, &str)> {
    let is_blank = |character: char| character.is_whitespace() && Some(character) != divider;
    let mut text = text.trim_start_matches(is_blank);
    if text.starts_with("dtype=") {
        text = text.trim_start_matches(|character| character != ')');
    }
    let first = text.chars().next()?;
    let after_first = &text[first.len_utf8()..];
    if let Some((digits, after)) = wrapped_integer(text) {
        return Some((Token::Item(digits), after));
    }
    if let Some(after) =
        CONSTRUCTORS.iter().find_map(|name| text.strip_prefix(name)?.strip_prefix('('))
    {
        return Some((Token::Open, after));
    }
    Some(match first {
        '[' | '{' => (Token::Open, after_first),
        // PARI marks a column with `~`.
        ']' | '}' | ')' => (Token::Close, after_first.strip_prefix('~').unwrap_or(after_first)),
        _ if Some(first) == divider => (Token::Separator, after_first),
        _ => {
            let (len, left_open) = item_len(text, divider);
            let (item, after) = text.split_at(len);
            // A parenthesis is the list's in `(5, 20)`, and the item's in `(1+2)*100`.
            let opens_list = first == '(' && (left_open > 0 || starts_with_tuple(item));
            if opens_list {
                (Token::Open, after_first)
            } else {
                (Token::Item(item.trim_end()), after)
            }
        }
    })
}

/// Whether `item` starts with a parenthesis around several numbers, as `(5 20)` does.
fn starts_with_tuple(item: &str) -> bool {
    let inside = item[1..].split(['(', ')']).next().unwrap_or_default();
    let is_innermost = item[1 + inside.len()..].starts_with(')');
    is_innermost && inside.trim().contains([' ', '\t']) && !is_standard(inside)
}

/// The digits of NumPy's `np.int64(5)` at the start of `text`, and what follows it.
fn wrapped_integer(text: &str) -> Option<(&str, &str)> {
    let name = text.trim_start_matches("np.").trim_start_matches("numpy.");
    let width = name.strip_prefix("int").or_else(|| name.strip_prefix("uint"))?;
    width
        .trim_start_matches(|character: char| character.is_ascii_digit())
        .strip_prefix('(')?
        .split_once(')')
}

/// How long the item at the start of `text` is, and how many parentheses it leaves open.
fn item_len(text: &str, divider: Option<char>) -> (usize, usize) {
    let mut open = 0;
    let mut is_quoted = false;
    for (index, character) in text.char_indices() {
        match character {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '(' => open += 1,
            ')' if open > 0 => open -= 1,
            ')' => return (index, 0),
            _ if Some(character) == divider || BRACKETS.contains(&character) => {
                return (index, open);
            }
            _ => {}
        }
    }
    (text.len(), open)
}
