//! The part of the audit that applies to a detected format. Here every digit is accounted for, but
//! another reading of the text would give other numbers.

use super::{Finding, Piece};
use crate::list::problem::Ambiguity;
use crate::list::report::{Content, Reason};

/// The characters that can both group the digits of a number and separate numbers.
const SEPARATORS: [char; 2] = [' ', ','];

#[derive(Default)]
pub struct Ambiguities {
    /// For each of the [`SEPARATORS`], whether it has been read inside a number, and between two.
    is_inside: [bool; 2],
    is_between: [bool; 2],
}

/// The commas between the numbers of one line.
#[derive(Default)]
struct Commas {
    /// The offset of the first number.
    offset: usize,
    with_space: bool,
    before_three_digits: bool,
    others: bool,
}

/// Returns how many consecutive numbers a part may contain, if it is skipped for `reason` without
/// a warning. `None` means any number.
fn silent_numbers(reason: Reason) -> Option<usize> {
    match reason {
        // "Report 2026" is a title, but "Set A: 5" may be data.
        Reason::Title => Some(1),
        // Data above a table is less likely than data above a list.
        Reason::Caption => Some(2),
        Reason::Comment | Reason::Header | Reason::Frame | Reason::OtherField | Reason::Syntax => {
            None
        }
    }
}

impl Ambiguities {
    /// Returns the first ambiguity in the `pieces` of `text`. For a table, `table` has the delimiter
    /// and the index of the selected field.
    pub fn find<'a>(
        &mut self,
        text: &str,
        pieces: impl Iterator<Item = Piece<'a>>,
        table: Option<(char, usize)>,
    ) -> Option<Finding> {
        let mut commas = Commas::default();
        let mut is_after_number = false;
        for piece in pieces {
            let ambiguity = match *piece.content {
                Content::Skipped(reason) => skipped(text, &piece, reason, table),
                Content::Number(_) => {
                    commas.add(&piece, is_after_number);
                    self.number(&piece, is_after_number)
                }
            };
            if let Some(ambiguity) = ambiguity {
                return Some((piece.offset, ambiguity));
            }
            is_after_number = matches!(piece.content, Content::Number(_));
        }
        let may_be_groups = commas.with_space && commas.before_three_digits && !commas.others;
        may_be_groups.then_some((commas.offset, Ambiguity::GroupsAsItems))
    }

    fn number(&mut self, piece: &Piece, is_after_number: bool) -> Option<Ambiguity> {
        let is_quoted = piece.gap.ends_with(['"', '\'']) || piece.text.starts_with(['"', '\'']);
        let mut is_inconsistent = false;
        for (index, separator) in SEPARATORS.into_iter().enumerate() {
            let is_inside = !is_quoted && may_separate_digits(piece.text, separator);
            let is_between = is_after_number
                && !piece.gap.is_empty()
                && piece.gap.chars().all(|character| character == separator);
            self.is_inside[index] |= is_inside;
            self.is_between[index] |= is_between;
            is_inconsistent |=
                (is_inside || is_between) && self.is_inside[index] && self.is_between[index];
        }
        is_inconsistent.then_some(Ambiguity::InconsistentSeparator)
    }
}

impl Commas {
    fn add(&mut self, piece: &Piece, is_after_number: bool) {
        match piece.gap {
            _ if !is_after_number => self.offset = piece.offset,
            "," if piece.text.len() == 3 && is_digits(piece.text) => {
                self.before_three_digits = true
            }
            "," => self.others = true,
            gap => self.with_space |= gap.starts_with(", ") && gap[1..].trim_start().is_empty(),
        }
    }
}

fn skipped(
    text: &str,
    piece: &Piece,
    reason: Reason,
    table: Option<(char, usize)>,
) -> Option<Ambiguity> {
    if silent_numbers(reason).is_some_and(|most| consecutive_numbers(piece.text) > most) {
        return Some(Ambiguity::Title);
    }
    let (delimiter, field) = table.filter(|_| piece.text.contains('\n'))?;
    has_row(text, piece, delimiter, field).then_some(Ambiguity::QuotedRows(delimiter))
}

/// Returns whether `separator` occurs in `text` between two numbers. A number does not start with
/// 0, so `1 000` is not an example.
fn may_separate_digits(text: &str, separator: char) -> bool {
    let is_example = |bytes: &[u8]| matches!(*bytes, [b'0'..=b'9', middle, b'1'..=b'9'] if char::from(middle) == separator);
    text.as_bytes().windows(3).any(is_example)
}

/// Returns the length of the longest sequence of numbers among the words of `text`. A word that
/// introduces values, as `A:` and `x=` do, starts a sequence and counts as one number.
fn consecutive_numbers(text: &str) -> usize {
    let words = text.split(|c: char| c.is_whitespace() || ",;|[](){}\"".contains(c));
    let lengths = words.filter(|word| !word.is_empty()).scan(0, |length, word| {
        *length = match word.rsplit_once([':', '=']) {
            None if is_digits(word) => *length + 1,
            Some((_, "")) => 1,
            // A time such as 12:30 does not start with a letter.
            Some((name, value)) if name.starts_with(char::is_alphabetic) && is_digits(value) => 2,
            _ => 0,
        };
        Some(*length)
    });
    lengths.max().unwrap_or(0)
}

/// Returns whether the quoted cell `piece` contains the selected field of a row, if quotes are
/// ignored and each line of `text` is a row.
fn has_row(text: &str, piece: &Piece, delimiter: char, field: usize) -> bool {
    let first_line = text[..piece.offset].rfind('\n').map_or(0, |line_feed| line_feed + 1);
    let lines = text[first_line..piece.offset + piece.text.len()].lines();
    let cells = lines.filter_map(|line| line.split(delimiter).nth(field));
    let is_in_piece = |cell: &&str| cell.as_ptr() >= piece.text.as_ptr();
    cells.filter(is_in_piece).any(|cell| may_be_number(cell.trim_matches([' ', '"'])))
}

/// Returns whether `text` has a digit, and only characters that occur in some notation of a number.
fn may_be_number(text: &str) -> bool {
    let is_allowed =
        |c: char| c.is_ascii_digit() || c.is_whitespace() || "eEF.,'_+-*^()".contains(c);
    text.contains(|c: char| c.is_ascii_digit()) && text.chars().all(is_allowed)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
