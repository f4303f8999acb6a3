//! The reader of a list: every number, whatever brackets and separators stand around it.

use super::cells::{Separator, unquoted};
use super::comment::Comment;
use super::frame::is_series_footer;
use super::lexer::{Token, after_prompt, is_json_object, tokens};
use super::notation::{Notation, is_local, is_standard, starts_like_number};
use super::{is_empty, pattern};
use crate::list::lines::Line;
use crate::list::report::{ParseError, Reason, Report, Warning};
use crate::number::Numbers;

/// What the numbers of a list are taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Plain,
    /// They stand under one name, and so are a table of one field.
    Column,
    /// They are in inner lists, and only the one at this index of each is wanted.
    Rows(usize),
}

pub struct Items {
    shape: Shape,
    /// The name that a JSON object would have for the numbers.
    name: String,
    notation: Notation,
    /// The first that has divided a line. After that a comma divides `200,324`, and a blank `4 -2`.
    separator: Option<Separator>,
    /// How many brackets are open.
    depth: usize,
    /// How many numbers the present *row* has, and the one before it had. A row is an inner list,
    /// or a line outside brackets.
    width: usize,
    width_above: usize,
    /// What the present line has given so far.
    numbers: Vec<Numbers>,
    warnings: Vec<Warning>,
}

impl Items {
    pub fn new(shape: Shape, name: &str) -> Items {
        Items {
            shape,
            name: name.to_owned(),
            notation: Notation::default(),
            separator: None,
            depth: 0,
            width: 0,
            width_above: 0,
            numbers: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn read(&mut self, line: &Line) -> Result<Report, ParseError> {
        // This is the quick way, for the usual list of one number a line.
        if let Some(number) = Numbers::plain(line.text.trim())
            && self.depth == 0
            && !matches!(self.shape, Shape::Rows(_))
        {
            (self.width, self.width_above) = (0, 1);
            return Ok(Report::Numbers(vec![number], Vec::new()));
        }

        let (data, comment) = match line.text.split_once('#') {
            Some((data, comment)) => (data, Some(Comment(comment))),
            None => (&line.text[..], None),
        };
        if !is_empty(data) {
            self.read_data(data.trim_end().trim_end_matches('\\'), line.is_cut)?;
        }
        if let Some(comment) = comment {
            self.check_comment(line, data, comment)?;
        }

        let numbers = std::mem::take(&mut self.numbers);
        let mut warnings = std::mem::take(&mut self.warnings);
        Ok(if !numbers.is_empty() {
            Report::Numbers(numbers, warnings)
        } else if let Some(warning) = warnings.pop() {
            Report::Skipped(warning)
        } else {
            Report::Passed(if comment.is_some() { Reason::Comment } else { Reason::Empty })
        })
    }

    /// Doubts or refuses a `comment` after `data` that may stand for a number.
    fn check_comment(
        &mut self,
        line: &Line,
        data: &str,
        comment: Comment,
    ) -> Result<(), ParseError> {
        let text = || line.text.clone();
        let is_whole_line = data.trim().is_empty();
        let is_in_place_of_item =
            is_whole_line || data.trim_end_matches(' ').ends_with([',', ';', '\t', '[']);
        let is_number = starts_like_number(unquoted(comment.0)) && is_standard(unquoted(comment.0));
        let is_cell = is_whole_line && self.shape == Shape::Column && is_number;
        let splits_cells = data.ends_with([',', ';']) && starts_like_number(comment.0);
        let may_be_error =
            is_in_place_of_item && comment.may_be_error() || starts_with_error(comment);

        if line.is_cut {
            return Err(ParseError::TooLong("comment"));
        } else if is_in_place_of_item && comment.is_error() {
            return Err(ParseError::ErrorValue(text()));
        } else if may_be_error {
            self.warnings.push(Warning::Missing(format!("#{}", comment.0)));
        } else if is_cell || splits_cells {
            self.warnings.push(Warning::CommentedRow(format!("#{}", comment.0)));
        }
        Ok(())
    }

    fn read_data(&mut self, data: &str, is_cut: bool) -> Result<(), ParseError> {
        if is_json_object(data) {
            return Err(ParseError::JsonObject(self.name.clone()));
        }
        if is_series_footer(data) || is_matrix_row(data) {
            return Err(ParseError::Labelled(data.to_owned()));
        }
        let list = after_prompt(data);
        let whole = unquoted(data);
        if !is_cut && self.is_one_number(whole) {
            self.read_one_number(whole)?;
        } else {
            self.divide(list)?;
        }

        // R wraps a long list, and starts each of its lines with a prompt.
        let continues = is_cut || list.len() < data.len() || data.ends_with(',');
        if self.depth == 0 && continues {
            (self.width, self.width_above) = (0, 0);
        } else if self.depth == 0 {
            self.end_row(data)?;
        }
        Ok(())
    }

    /// Whether all of `line` is one number, although it may hold a comma or a blank.
    fn is_one_number(&self, line: &str) -> bool {
        let is_split = match self.separator {
            Some(Separator::Comma) => line.contains(','),
            Some(Separator::Spaces) => has_sign_after_space(line),
            _ => false,
        };
        // `1 234` and `5,0` are lists. But no item of a list starts with 0, as in `1 000`.
        let has_group_of_zeros = line.contains(" 0") || line.ends_with("000");
        let is_list = may_be_one_or_several(line) && !has_group_of_zeros;
        !is_split && (is_standard(line) || is_local(line) && !is_list)
    }

    fn read_one_number(&mut self, line: &str) -> Result<(), ParseError> {
        let number = self.add(line, Separator::Comma)?;
        let may_be_several = if line.contains(',') {
            !is_local(line)
        } else {
            has_sign_after_space(line) || may_be_one_or_several(line)
        };
        if may_be_several {
            self.warnings.push(Warning::OneNumber(line.to_owned(), number.first));
        }
        Ok(())
    }

    fn divide(&mut self, line: &str) -> Result<(), ParseError> {
        let separator = Separator::shown_by(line);
        let tokens = Vec::from_iter(tokens(line, separator));
        let is_split = tokens.contains(&Token::Separator);
        for (index, &token) in tokens.iter().enumerate() {
            match token {
                Token::Open => self.depth += 1,
                Token::Close => {
                    self.depth = self.depth.saturating_sub(1);
                    self.end_row(line)?;
                }
                // Octave and PARI end a row of a matrix so.
                Token::Separator if separator == Separator::Semicolon && self.depth > 0 => {
                    self.end_row(line)?;
                }
                Token::Separator => {
                    if separator != Separator::Tab && is_gap(&tokens[index.saturating_sub(1)..]) {
                        self.warnings
                            .push(Warning::Missing(separator.character().to_string().repeat(2)));
                    }
                }
                Token::Item(item) if unquoted(item).is_empty() => {
                    self.warnings.push(Warning::Missing(item.to_owned()));
                }
                Token::Item(item) => {
                    for part in parts(item, separator) {
                        if is_split && has_leading_zero(&part) {
                            return Err(ParseError::LeadingZero(line.to_owned()));
                        }
                        self.add(&part, separator)?;
                    }
                }
            }
        }

        if may_be_one_or_several(line) {
            self.warnings.push(Warning::SeveralNumbers(line.to_owned(), self.numbers.len()));
        }
        // A bracket on a line of its own opens a list of the usual kind.
        let shown = match tokens[..] {
            [Token::Open, ..] if self.numbers.is_empty() => Some(Separator::Comma),
            _ => (is_split || self.numbers.len() > 1).then_some(separator),
        };
        self.separator = self.separator.or(shown);
        Ok(())
    }

    /// Reads the next number of the row, and takes it if it is wanted.
    fn add(&mut self, item: &str, between: Separator) -> Result<Numbers, ParseError> {
        let (number, warning) = self.notation.read(item, between)?;
        if !matches!(self.shape, Shape::Rows(index) if index != self.width) {
            self.numbers.push(number.clone());
            self.warnings.extend(warning);
        }
        self.width += 1;
        Ok(number)
    }

    /// Ends the row, unless it has not begun. Two rows of one width look like a table.
    fn end_row(&mut self, line: &str) -> Result<(), ParseError> {
        let width = std::mem::take(&mut self.width);
        if width == 0 {
            return Ok(());
        }
        let is_like_table = width > 1 && width == self.width_above;
        self.width_above = width;
        match self.shape {
            Shape::Rows(index) if width <= index => return Err(ParseError::NoField(index)),
            Shape::Rows(_) => {}
            // One doubt is enough for a line, which may have thousands of rows.
            _ if is_like_table && !matches!(self.warnings.last(), Some(Warning::LikeTable(..))) => {
                self.warnings.push(Warning::LikeTable(line.to_owned(), width));
            }
            _ => {}
        }
        Ok(())
    }
}

/// The numbers of an item: itself, or the two of `5 20`, or of `5, 20` between semicolons.
fn parts(item: &str, between: Separator) -> Vec<String> {
    let bare = unquoted(item);
    let is_one = !bare.contains([' ', '\t'])
        || between != Separator::Spaces && is_local(bare)
        || is_standard(bare) && !has_sign_after_space(bare);
    if is_one {
        return vec![bare.to_owned()];
    }
    // The quotes may be around the whole, as in `"5 20"`, or around each part.
    let list = if bare.contains(['"', '\'']) || is_local(bare) { item } else { bare };
    Separator::Spaces.cells(&list.replace(", ", " ")).into_iter().map(|cell| cell.text).collect()
}

/// Whether `tokens` start with an item, two separators or more, and another item, as `5,,20` does.
fn is_gap(tokens: &[Token]) -> bool {
    let [Token::Item(_), Token::Separator, Token::Separator, rest @ ..] = tokens else {
        return false;
    };
    matches!(rest.iter().find(|&&token| token != Token::Separator), Some(Token::Item(_)))
}

/// Whether the first word of `comment` is a spreadsheet's error, as in `5 #N/A 20`.
fn starts_with_error(comment: Comment) -> bool {
    comment.0.split(' ').next().is_some_and(|word| Comment(word).is_error())
}

/// As in `[1,]  5`, which R prints.
fn is_matrix_row(line: &str) -> bool {
    line.contains(",]") && pattern!(r"^\s*\[\d+,\] +\S").is_match(line)
}

/// As in `000`, which is more likely a group of digits than an item.
fn has_leading_zero(item: &str) -> bool {
    item.strip_prefix('0').and_then(Numbers::plain).is_some()
}

/// As in `4 -2`, which is a difference or two numbers.
fn has_sign_after_space(text: &str) -> bool {
    text.contains(['-', '+', '\u{2212}']) && pattern!(r"\d\s+[-+\x{2212}]\d").is_match(text)
}

/// As in `1 234 567` or `1,5`.
fn may_be_one_or_several(text: &str) -> bool {
    pattern!(r"^\s*(\d+,\d+|[1-9]\d{0,2}( \d{3})+)\s*$").is_match(text)
}
