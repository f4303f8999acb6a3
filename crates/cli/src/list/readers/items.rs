//! The reader of a detected list. It reads every number, with any brackets and separators.

use super::cells::{Separator, unquoted};
use super::comment::Comment;
use super::frame::is_series_footer;
use super::lexer::{
    Token, after_prompt, has_r_prompt, is_json_object, is_r_list_label, tokens, wrapped_integer,
};
use super::notation::{Notation, is_local, is_standard, starts_like_number};
use super::{is_empty, pattern};
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError};
use crate::list::report::{Reason, Report};
use crate::number::Numbers;

/// How the numbers of a list are arranged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Plain,
    /// They are under one name, so they are a table of one field.
    Column,
    /// They are in inner lists, and only the number at this index of each is read.
    Rows(usize),
}

pub struct Items {
    shape: Shape,
    /// The key that a JSON object would have for the numbers.
    name: String,
    /// Whether a line such as `[[1]]` is the label of an element of an R list.
    pub has_r_labels: bool,
    /// Whether the previous line was such a line, and was read as a number.
    is_after_possible_label: bool,
    /// Whether the next line is the rest of a line that was cut.
    is_within_line: bool,
    notation: Notation,
    /// The first separator that has split a line. After that, a comma also splits `200,324`, and a
    /// space also splits `4 -2`.
    separator: Option<Separator>,
    /// The number of open brackets.
    depth: usize,
    /// The number of items in the current *row*, and in the previous one. A row is an inner list,
    /// or a line outside brackets.
    width: usize,
    width_above: usize,
    /// The width of two equally wide rows that ended on the current line.
    table_width: Option<usize>,
}

impl Items {
    pub fn new(shape: Shape, name: &str) -> Items {
        Items {
            shape,
            name: name.to_owned(),
            has_r_labels: false,
            is_after_possible_label: false,
            is_within_line: false,
            notation: Notation::default(),
            separator: None,
            depth: 0,
            width: 0,
            width_above: 0,
            table_width: None,
        }
    }

    pub fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError> {
        let is_whole = !std::mem::replace(&mut self.is_within_line, line.is_cut) && !line.is_cut;
        let is_after_label = std::mem::take(&mut self.is_after_possible_label);
        // This is the fast path, for the usual list of one number on each line.
        if let Some(number) = Numbers::plain(line.text.trim())
            && self.depth == 0
            && !matches!(self.shape, Shape::Rows(_))
        {
            (self.width, self.width_above) = (0, 1);
            report.number(line, &line.text, number);
            return Ok(());
        }

        let (data, comment) = line.text.split_at(line.text.find('#').unwrap_or(line.text.len()));
        let is_label = self.depth == 0 && is_r_list_label(data);
        if is_after_label && has_r_prompt(data) {
            return Err(ParseError::RListLabel);
        } else if is_label && self.has_r_labels {
            report.skip(line, data, Reason::Syntax);
        } else if !is_empty(data) {
            self.is_after_possible_label = is_label;
            self.read_data(line, data.trim_end().trim_end_matches('\\'), is_whole, report)?;
        }
        if let Some(whole) = Comment::whole(comment) {
            if let Some(ambiguity) = self.check_comment(line, data, whole)? {
                report.warn(comment, ambiguity);
            }
            report.skip(line, comment, Reason::Comment);
        }
        Ok(())
    }

    /// Returns an error or an ambiguity if the `comment` after `data` may be in place of a number.
    fn check_comment(
        &self,
        line: &Line,
        data: &str,
        comment: Comment,
    ) -> Result<Option<Ambiguity>, ParseError> {
        let is_whole_line = data.trim().is_empty();
        let is_in_place_of_item =
            is_whole_line || data.trim_end_matches(' ').ends_with([',', ';', '\t', '[']);
        let is_number = starts_like_number(unquoted(comment.0)) && is_standard(unquoted(comment.0));
        let is_cell = is_whole_line && self.shape == Shape::Column && is_number;
        let splits_cells = data.ends_with([',', ';']) && starts_like_number(comment.0);

        if line.is_cut {
            Err(ParseError::TooLong("comment"))
        } else if is_in_place_of_item && comment.is_error() {
            Err(ParseError::ErrorValue(line.text.clone()))
        } else if is_in_place_of_item && comment.may_be_error() || starts_with_error(comment) {
            Ok(Some(Ambiguity::Missing))
        } else {
            Ok((is_cell || splits_cells).then_some(Ambiguity::CommentedRow))
        }
    }

    /// Reads `data`, which is `line` without its comment. `is_whole` is false for each part of a
    /// line that was cut.
    fn read_data(
        &mut self,
        line: &Line,
        data: &str,
        is_whole: bool,
        report: &mut Report,
    ) -> Result<(), ParseError> {
        if is_json_object(data) {
            return Err(ParseError::JsonObject(self.name.clone()));
        }
        if is_series_footer(data) || is_matrix_row(data) {
            return Err(ParseError::Labelled(data.to_owned()));
        }
        let list = after_prompt(data);
        let prompt = &data[..data.len() - list.len()];
        if is_whole && self.is_one_number(unquoted(data)) {
            self.read_one_number(line, unquoted(data), report)?;
        } else {
            report.skip(line, prompt, Reason::Syntax);
            self.split(line, list, report)?;
            if is_whole && may_be_one_or_several(list) {
                report.warn(list, Ambiguity::SeveralNumbers(report.numbers().count()));
            }
        }

        // R wraps a long list, and starts each of its lines with a prompt.
        let continues = line.is_cut || !prompt.is_empty() || data.ends_with(',');
        if self.depth == 0 && continues {
            (self.width, self.width_above) = (0, 0);
        } else if self.depth == 0 {
            self.end_row()?;
        }
        if let Some(width) = self.table_width.take() {
            let is_plain = self.depth == 0 && !data.contains([']', '}', ')', '"', '\'', '|']);
            report.warn(data, Ambiguity::LikeTable { width, is_plain });
        }
        Ok(())
    }

    /// Returns whether all of `text` is one number, although it may contain a comma or a space.
    fn is_one_number(&self, text: &str) -> bool {
        let is_split = match self.separator {
            Some(Separator::Comma) => text.contains(','),
            Some(Separator::Spaces) => has_sign_after_space(text),
            _ => false,
        };
        // `1 234` and `5,0` are lists. But no item of a list starts with 0, as in `1 000`.
        let has_group_of_zeros = text.contains(" 0") || text.ends_with("000");
        let is_list = may_be_one_or_several(text) && !has_group_of_zeros;
        !is_split && (is_standard(text) || is_local(text) && !is_list)
    }

    fn read_one_number(
        &mut self,
        line: &Line,
        text: &str,
        report: &mut Report,
    ) -> Result<(), ParseError> {
        let number = self.add(line, text, Separator::Comma, report)?;
        let may_be_several = if text.contains(',') {
            !is_local(text)
        } else {
            has_sign_after_space(text) || may_be_one_or_several(text)
        };
        if may_be_several {
            report.warn(text, Ambiguity::OneNumber(number.first));
        }
        Ok(())
    }

    fn split(&mut self, line: &Line, list: &str, report: &mut Report) -> Result<(), ParseError> {
        let separator = Separator::shown_by(list);
        let tokens = Vec::from_iter(tokens(list, separator));
        let is_split = tokens.contains(&Token::Separator);
        for (index, &token) in tokens.iter().enumerate() {
            // Octave and PARI end each row of a matrix with a semicolon.
            let is_in_matrix = separator == Separator::Semicolon && self.depth > 0;
            match token {
                Token::Open => self.depth += 1,
                Token::Close => {
                    self.depth = self.depth.saturating_sub(1);
                    self.end_row()?;
                }
                Token::Separator if is_in_matrix => self.end_row()?,
                Token::Separator => {
                    if separator != Separator::Tab && is_gap(&tokens[index.saturating_sub(1)..]) {
                        report
                            .warn(&separator.character().to_string().repeat(2), Ambiguity::Missing);
                    }
                }
                Token::Type(name) => report.skip(line, name, Reason::Syntax),
                Token::Item(item) if unquoted(item).is_empty() => {
                    report.warn(item, Ambiguity::Missing)
                }
                Token::Item(mut item) => {
                    if let Some((name, digits, _)) = wrapped_integer(item) {
                        report.skip(line, name, Reason::Syntax);
                        item = digits;
                    }
                    // `100 162` is a row of the matrix if a field is selected. Otherwise it is one
                    // number, with a warning.
                    let may_be_row =
                        is_in_matrix && may_be_one_or_several(item) && !item.contains(" 0");
                    let is_row = may_be_row && matches!(self.shape, Shape::Rows(_));
                    for part in parts(item, if is_row { Separator::Spaces } else { separator }) {
                        if is_split && has_leading_zero(part) {
                            return Err(ParseError::LeadingZero(list.to_owned()));
                        }
                        let number = self.add(line, part, separator, report)?;
                        if may_be_row && part.contains(' ') {
                            report.warn(part, Ambiguity::RowAsNumber(number.first));
                        }
                    }
                }
            }
        }

        // A bracket on a line of its own opens a comma-separated list.
        let count = report.numbers().count();
        let shown = match tokens[..] {
            [Token::Open, ..] if count == 0 => Some(Separator::Comma),
            _ => (is_split || count > 1).then_some(separator),
        };
        self.separator = self.separator.or(shown);
        Ok(())
    }

    /// Reads the next number of the row, and reports it as a number if it is selected.
    fn add(
        &mut self,
        line: &Line,
        item: &str,
        between: Separator,
        report: &mut Report,
    ) -> Result<Numbers, ParseError> {
        let is_selected = !matches!(self.shape, Shape::Rows(index) if index != self.width);
        let warnings = if is_selected { &mut report.warnings } else { &mut Vec::new() };
        let number = self.notation.read(item, between.character(), warnings)?;
        if is_selected {
            report.number(line, item, number.clone());
        } else {
            report.skip(line, item, Reason::OtherField);
        }
        self.width += 1;
        Ok(number)
    }

    /// Ends the current row, unless it is empty. Two rows of the same width look like a table.
    fn end_row(&mut self) -> Result<(), ParseError> {
        let width = std::mem::take(&mut self.width);
        if width == 0 {
            return Ok(());
        }
        let width_above = std::mem::replace(&mut self.width_above, width);
        match self.shape {
            Shape::Rows(index) if width <= index => return Err(ParseError::NoField(index)),
            Shape::Rows(_) => {}
            _ if width > 1 && width == width_above => self.table_width = Some(width),
            _ => {}
        }
        Ok(())
    }
}

/// Returns the numbers of an item: the item itself, or the two parts of `5 20`, or those of `5, 20`
/// between semicolons.
fn parts(item: &str, between: Separator) -> Vec<&str> {
    let bare = unquoted(item);
    let is_one = !bare.contains([' ', '\t'])
        || between != Separator::Spaces && is_local(bare)
        || is_standard(bare) && !has_sign_after_space(bare);
    if is_one {
        return vec![bare];
    }
    // The quotes may be around the whole item, as in `"5 20"`, or around each part.
    let list = if bare.contains(['"', '\'']) || is_local(bare) { item } else { bare };
    let cells = Separator::Spaces.cells(&list.replace(", ", "  "));
    cells.into_iter().map(|cell| unquoted(&list[cell.bytes])).collect()
}

/// Returns whether `tokens` start with an item, two or more separators, and another item, as in
/// `5,,20`.
fn is_gap(tokens: &[Token]) -> bool {
    let [Token::Item(_), Token::Separator, Token::Separator, rest @ ..] = tokens else {
        return false;
    };
    matches!(rest.iter().find(|&&token| token != Token::Separator), Some(Token::Item(_)))
}

/// Returns whether the first word of `comment` is a spreadsheet error, as in `5 #N/A 20`.
fn starts_with_error(comment: Comment) -> bool {
    comment.0.split(' ').next().is_some_and(|word| Comment(word).is_error())
}

/// Matches a row of an R matrix, such as `[1,]  5`.
fn is_matrix_row(line: &str) -> bool {
    line.contains(",]") && pattern!(r"^\s*\[\d+,\] +\S").is_match(line)
}

/// Matches an item such as `000`, which is more likely to be a group of digits.
fn has_leading_zero(item: &str) -> bool {
    item.strip_prefix('0').and_then(Numbers::plain).is_some()
}

/// Matches text such as `4 -2`, which is a difference or two numbers.
fn has_sign_after_space(text: &str) -> bool {
    text.contains(['-', '+', '\u{2212}']) && pattern!(r"\d\s+[-+\x{2212}]\d").is_match(text)
}

/// Matches text such as `1 234 567` or `1,5`.
fn may_be_one_or_several(text: &str) -> bool {
    pattern!(r"^\s*(\d+,\d+|[1-9]\d{0,2}( \d{3})+)\s*$").is_match(text)
}
