//! Splits a line of a list into brackets, separators and items.

use super::cells::Separator;
use super::notation::is_standard;
use super::pattern;
use crate::number::MOST_DEPTH;

/// The names that Python, R and PARI write before the parentheses of a list.
const CONSTRUCTORS: [&str; 7] =
    ["array", "np.array", "numpy.array", "c", "List", "Vec", "Vecsmall"];

const BRACKETS: [char; 4] = ['[', ']', '{', '}'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Open,
    Close,
    Separator,
    /// The `dtype=int64` after a NumPy array.
    Type(&'a str),
    /// A number, or several numbers separated by spaces. It may be in quotes.
    Item(&'a str),
}

/// Removes the prompt that a program prints before a list: `Out[1]=`, `%1 =`, R's `[1]`, or `name
/// =`.
pub fn after_prompt(line: &str) -> &str {
    if line.starts_with(|first: char| first.is_ascii_digit()) {
        return line;
    }
    let prompt = pattern!(
        r#"(?x) ^\s* (?: Out\[\d+\][=:] | %\d+\s*= | \[\d+\]\x20+([\w"']) | \w+\s*:?=\s*([\[{]) )"#
    );
    let Some(prompt) = prompt.captures(line) else { return line };
    // Some prompts count only before the first character of a list, which the pattern then
    // captures.
    let first = prompt.iter().skip(1).flatten().next();
    &line[first.map_or(prompt[0].len(), |first| first.start())..]
}

/// Returns whether `line` starts with a prompt, a bracket or a constructor.
pub fn has_list_syntax(line: &str) -> bool {
    let list = after_prompt(line);
    let starts_with_bracket = tokens(list, Separator::Comma).next() == Some(Token::Open);
    list.len() < line.len() || starts_with_bracket || wrapped_integer(list.trim_start()).is_some()
}

/// Returns whether `line` starts with the `[1]` that R prints before a vector.
pub fn has_r_prompt(line: &str) -> bool {
    line.trim_start().starts_with('[') && pattern!(r#"^\s*\[\d+\] +[\w"']"#).is_match(line)
}

/// Returns whether `line` is like the `[[1]]` that R prints before an element of a list.
pub fn is_r_list_label(line: &str) -> bool {
    line.contains("[[") && pattern!(r"^\s*(\[\[\d+\]\])+\s*$").is_match(line)
}

/// Returns whether `line` has a key of a JSON object or of a Python dictionary.
pub fn is_json_object(line: &str) -> bool {
    line.contains(':') && pattern!(r#"(^|\{)\s*["'][^"']*["']\s*:"#).is_match(line)
}

/// Returns the tokens of a line that has no prompt and no comment.
pub fn tokens(line: &str, separator: Separator) -> impl Iterator<Item = Token<'_>> {
    // Spaces split an item later, and only if it is not one number. So `21 - 1` stays one item.
    let divider = (separator != Separator::Spaces).then_some(separator.character());
    let mut rest = line;
    std::iter::from_fn(move || {
        let (token, after) = next_token(rest, divider)?;
        rest = after;
        Some(token)
    })
}

/// Returns the first token of `text`, and the rest.
fn next_token(text: &str, divider: Option<char>) -> Option<(Token<'_>, &str)> {
    let is_blank = |character: char| character.is_whitespace() && Some(character) != divider;
    let text = text.trim_start_matches(is_blank);
    if text.starts_with("dtype=")
        && let Some(found) = pattern!(r#"^dtype=['"<>|]*[A-Za-z][\w.]*['"]?\s*\)"#).find(text)
    {
        let (name, after) = text.split_at(found.end() - ")".len());
        return Some((Token::Type(name), after));
    }
    let first = text.chars().next()?;
    let after_first = &text[first.len_utf8()..];
    if let Some((_, _, after)) = wrapped_integer(text) {
        return Some((Token::Item(&text[..text.len() - after.len()]), after));
    }
    if let Some(after) =
        CONSTRUCTORS.iter().find_map(|name| text.strip_prefix(name)?.strip_prefix('('))
    {
        return Some((Token::Open, after));
    }
    Some(match first {
        '[' | '{' => (Token::Open, after_first),
        // PARI marks a column vector with `~`.
        ']' | '}' | ')' => (Token::Close, after_first.strip_prefix('~').unwrap_or(after_first)),
        _ if Some(first) == divider => (Token::Separator, after_first),
        '(' if starts_with_tuple(text) => (Token::Open, after_first),
        _ => {
            let (len, left_open) = item_len(text, divider);
            let (item, after) = text.split_at(len);
            // The parenthesis belongs to the list in `(5, 20)`, and to the item in `(1+2)*100`.
            if first == '(' && left_open > 0 {
                (Token::Open, after_first)
            } else {
                (Token::Item(item.trim_end()), after)
            }
        }
    })
}

/// Returns whether `text` starts with parentheses around several numbers, as `(5 20)` does.
fn starts_with_tuple(text: &str) -> bool {
    let inside = text[1..].split(['(', ')']).next().unwrap_or_default();
    let is_innermost = text[1 + inside.len()..].starts_with(')');
    is_innermost && inside.trim().contains([' ', '\t']) && !is_standard(inside)
}

/// Splits a `text` that starts with NumPy's `np.int64(5)` into the type name, the digits, and the
/// rest.
pub fn wrapped_integer(text: &str) -> Option<(&str, &str, &str)> {
    let name = text.trim_start_matches("np.").trim_start_matches("numpy.");
    let width = name.strip_prefix("int").or_else(|| name.strip_prefix("uint"))?;
    let call = width.trim_start_matches(|character: char| character.is_ascii_digit());
    let (digits, rest) = call.strip_prefix('(')?.split_once(')')?;
    Some((&text[..text.len() - call.len()], digits, rest))
}

/// Returns the length of the item at the start of `text`, and the number of parentheses that it
/// leaves open.
fn item_len(text: &str, divider: Option<char>) -> (usize, usize) {
    let mut open = 0;
    let mut is_quoted = false;
    for (index, character) in text.char_indices() {
        match character {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            // No number is nested so deeply. Stopping here keeps the total time linear.
            '(' if open == MOST_DEPTH && text.starts_with('(') => return (text.len(), open),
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
