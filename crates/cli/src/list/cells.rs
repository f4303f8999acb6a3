//! A line as cells.

use super::patterns::GROUPS_BETWEEN_BLANKS;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Separator(char);

impl Separator {
    pub const TAB: Separator = Separator('\t');
    pub const COMMA: Separator = Separator(',');
    /// Any run of blanks.
    pub const BLANK: Separator = Separator(' ');

    /// The one that `line` shows. The others may then stand inside its cells.
    pub fn of(line: &str) -> Separator {
        let bare: String = line.trim().split('"').step_by(2).collect();
        let only_groups = |it| it == ',' && GROUPS_BETWEEN_BLANKS.is_match(&bare);
        let divides = |&it: &char| bare.contains(it) && !only_groups(it);
        ['\t', ';', '|', ','].into_iter().find(divides).map_or(Separator::BLANK, Separator)
    }

    /// The cells of `line`, as in CSV, without the blanks and quotes around them.
    pub fn cells(self, line: &str) -> Vec<&str> {
        let is_blank = self == Separator::BLANK;
        // A quote opens at the start of a cell, or right after one that closes.
        let (mut is_quoted, mut may_open) = (false, true);
        let divides = |it: char| {
            is_quoted = if it == '"' { !is_quoted && may_open } else { is_quoted };
            let divides = !is_quoted && (it == self.0 || is_blank && it.is_ascii_whitespace());
            may_open = divides || it == '"' || may_open && it.is_whitespace();
            divides
        };
        line.split(divides).filter(|cell| !is_blank || !cell.is_empty()).map(unquoted).collect()
    }
}

/// `text` without the blanks and the pair of quotes around it.
pub fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).map_or(text, str::trim)
}

/// How many `cells` there are, but for empty ones at the end.
pub fn filled(cells: &[&str]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// After how many characters of `line` its `cell` ends.
pub fn end_of(cell: &str, line: &str) -> usize {
    line[..cell.as_ptr().addr() - line.as_ptr().addr() + cell.len()].chars().count()
}

pub fn uncommented(line: &str) -> &str {
    line.split_once('#').map_or(line, |(before, _)| before)
}
