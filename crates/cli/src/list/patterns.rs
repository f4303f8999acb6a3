//! Classifies lines and words.

/// Returns a regular expression that is compiled on first use.
macro_rules! pattern {
    ($text:literal) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> = std::sync::LazyLock::new(|| {
            regex_lite::Regex::new($text).expect("the pattern is valid")
        });
        &*PATTERN
    }};
}
pub(super) use pattern;

/// The delimiters that are detected, in the order in which they are tried.
pub const DELIMITERS: [char; 4] = ['\t', ';', '|', ','];

/// The character that replaces bytes that are not UTF-8, such as the letters of a code page.
pub const UNDECODED: char = char::REPLACEMENT_CHARACTER;

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// Returns whether `line` is empty, or is a record of empty cells. A single `""` is not: pandas
/// writes it for a missing number.
pub fn is_blank(line: &str) -> bool {
    let is_separator = |c: char| c.is_whitespace() || DELIMITERS.contains(&c);
    line.chars().all(|c| is_separator(c) || c == '"')
        && line.trim() != "\"\""
        && line.split(is_separator).all(|cell| cell.is_empty() || cell == "\"\"")
}

/// Returns whether `line` cannot be data: it is blank, a rule, a border, the first line of Excel's
/// CSV, or the footer of psql or MySQL.
pub fn is_filler(line: &str) -> bool {
    let line = line.trim();
    if line.chars().all(is_stroke) && pattern!(r"---|===|[─━═]|\|:?-|-:?\||-- +--").is_match(line)
    {
        return true;
    }
    // This condition only saves time.
    let may_be_frame = line.starts_with("sep=") || line.contains(" row");
    may_be_frame && pattern!(r"^(sep=\D*|\(\d+ rows?\)|\d+ rows? in set\b.*)$").is_match(line)
        || is_blank(line)
}

/// Returns whether `line` is a rule, given that it is directly under a title or a header. Elsewhere
/// a short one may stand for missing numbers.
pub fn is_underline(line: &str) -> bool {
    line.trim().len() > 1 && line.chars().all(is_stroke)
}

/// Returns whether `line` introduces what follows, like `My columns:`.
pub fn is_introduction(line: &str) -> bool {
    line.trim_end_matches([' ', '\t', ',', ';']).ends_with(':')
}

pub fn is_json_object(line: &str) -> bool {
    line.trim_start().starts_with(['[', '{']) && line.contains("\":")
}

fn is_stroke(c: char) -> bool {
    matches!(c, '-' | '=' | '+' | '|' | ':' | ' ' | '\t' | '\u{2500}'..='\u{257f}')
}

/// Returns whether `cell` is what a program writes for a missing number, such as `NA` or
/// `########`. The error values of spreadsheets, such as `#N/A` and `#WERT!`, are in capitals in
/// every language.
pub fn is_missing(cell: &str) -> bool {
    let Some(name) = cell.strip_prefix('#') else {
        return pattern!(r"^(NA|<NA>|\\N|Err:\d+|(?i:n/a|nan|inf|null|none))$").is_match(cell);
    };
    let is_word = name.contains(char::is_uppercase) && name.chars().all(char::is_alphabetic);
    let is_marked = name.contains(is_letter) && name.contains(['/', '!', '?']);
    let is_error = (is_word || is_marked) && !name.contains(char::is_lowercase);
    is_error || name.starts_with('#') && name.trim_matches('#').is_empty()
}

/// Returns the start of `text`, up to a space, a delimiter or a closing bracket.
pub fn first_cell(text: &str) -> &str {
    let is_end = |c: char| c.is_whitespace() || DELIMITERS.contains(&c) || "])}".contains(c);
    text.split(is_end).next().unwrap_or_default()
}

/// Returns whether `line` starts with a `#` that is neither a missing number nor a whole cell.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim();
    line.strip_prefix('#').is_some_and(|rest| {
        let is_cell = rest.starts_with(DELIMITERS) || rest.trim_start().starts_with('|');
        !is_cell && !is_missing(first_cell(line))
    })
}

/// Returns the part of `line` before its first `#`.
pub fn before_comment(line: &str) -> &str {
    line.split_once('#').map_or(line, |(before, _)| before)
}

/// Returns whether `text` has words, and no number. A name such as `V1` is a word.
pub fn is_title(text: &str) -> bool {
    let is_text = |part: &str| !part.contains(char::is_numeric) || is_word(part);
    text.trim() == "#" || parts(text).all(is_text) && parts(text).any(is_word)
}

/// Returns whether `line` has a word, other than the `F` of a Fibonacci number.
pub fn has_words(line: &str) -> bool {
    parts(before_comment(line)).any(|part| is_word(part) && !part.eq_ignore_ascii_case("F"))
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() || c == UNDECODED
}

/// Splits `text` into words, numbers and missing values.
fn parts(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(is_letter(c) || c.is_numeric() || r"_./\#!?".contains(c)))
}

/// Returns whether `part` is a word, and not a mistyped number such as `l00` or a missing one.
fn is_word(part: &str) -> bool {
    if !part.contains(is_letter) || part.starts_with(char::is_numeric) || is_missing(part) {
        return false;
    }
    let is_mostly_letters =
        part.matches(char::is_numeric).count() <= part.matches(is_letter).count();
    let is_mistyped = pattern!(r"^[OoIlSBeE.#]*\d[\dOoIlSB.]*$").is_match(part);
    let is_oeis_entry = pattern!(r"^A\d{6}\b").is_match(part);
    is_mostly_letters && !is_mistyped || is_oeis_entry
}
