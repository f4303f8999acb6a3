//! Reads a list: every number, or with `--field N` one number of each row.
//!
//! A closing bracket ends a row, and so does the end of a line outside brackets.

use std::mem;

use super::cells::{Cells, has_decimal_comma, is_number, reject_ambiguous_comma};
use super::lines::check_len;
use super::patterns::{
    first_cell, is_filler, is_missing, pattern, starts_with_digit, without_prompt,
};
use super::problem::Problem;
use super::tokens::{Token, Tokens};

/// The line above a list.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Heading {
    /// There is none, or it cannot be the header of a table.
    #[default]
    None,
    /// The name of the field, as in a CSV file with one field.
    Name,
    /// Words that may be the names of several fields.
    Names,
}

#[derive(Default)]
pub struct Items {
    heading: Heading,
    /// The index of `--field N`.
    index: Option<usize>,
    /// The lines so far that ended with a backslash, as bc wraps a long number.
    wrapped: String,
    /// The number of open brackets, now and at the last item.
    depth: usize,
    item_depth: Option<usize>,
    /// The number of separators since the last item. The start of a row counts as one.
    separators: usize,
    /// The number of items in the current row and in the first row, and the number of rows.
    width: usize,
    first_width: usize,
    rows: u64,
    /// Whether digits such as `1 000` or `5 100` were read as one number, once there were any.
    spaces_group: Option<bool>,
}

/// What the reading of an item needs to know about its line.
struct Context<'a> {
    text: &'a str,
    /// Whether R printed the line, so that it is part of one vector.
    is_vector: bool,
    /// Whether the separators are semicolons or tabs, as they are beside decimal commas.
    may_have_decimal_commas: bool,
    /// Whether commas that separate items are followed by a space.
    has_spaced_commas: bool,
}

impl Items {
    pub fn new(heading: Heading, index: Option<usize>) -> Items {
        Items { heading, index, ..Items::default() }
    }

    pub fn read(&mut self, line: &str, cells: &mut Cells) -> Result<(), Problem> {
        // This is the common case, and it gives the same result as the general one.
        let is_plain = !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_digit());
        if is_plain && self.wrapped.is_empty() && self.depth == 0 && self.width == 0 {
            self.separators = 0;
            self.add(line, cells)?;
            return self.end_row(false);
        }
        if is_filler(line) {
            return Ok(());
        }
        let text = self.without_comment(line.trim())?;
        check_len(self.wrapped.len() + text.len())?;
        if let Some(start) = text.strip_suffix('\\') {
            self.wrapped.push_str(start);
            Ok(())
        } else if self.wrapped.is_empty() {
            self.read_tokens(text, cells)
        } else {
            let whole = mem::take(&mut self.wrapped) + text;
            self.read_tokens(&whole, cells)
        }
    }

    /// Checks the end of the input.
    pub fn finish(&mut self) -> Result<(), Problem> {
        if self.depth > 0 || !self.wrapped.is_empty() {
            return Err(Problem::Unfinished);
        }
        self.end_row(false)
    }

    fn without_comment<'a>(&self, line: &'a str) -> Result<&'a str, Problem> {
        let Some(start) = line.find('#') else { return Ok(line) };
        let (before, comment) = line.split_at(start);
        let cell = first_cell(comment);
        if is_missing(cell) || before.ends_with([',', ';']) && cell != "#" {
            return Err(Problem::Missing(cell.to_owned()));
        }
        if self.heading == Heading::Name && pattern!(r"^#\s*\d+$").is_match(line) {
            return Err(Problem::CommentOrRow(','));
        }
        Ok(before.trim_end())
    }

    fn read_tokens(&mut self, line: &str, cells: &mut Cells) -> Result<(), Problem> {
        if line.contains("\":") {
            return Err(Problem::Json);
        }
        let text = without_prompt(line);
        let context = Context {
            text,
            is_vector: line.starts_with('[') && text.len() < line.len(),
            may_have_decimal_commas: text.contains([';', '\t']),
            has_spaced_commas: text.contains(", "),
        };
        let semicolons_end_rows = text.contains(';') && pattern!(r"\d +\d").is_match(text);
        if self.depth == 0 {
            self.separators = 1;
        }
        for token in Tokens::of(text) {
            match token {
                Token::Open => {
                    self.start_item()?;
                    self.depth += 1;
                    self.separators = 1;
                }
                Token::Close => {
                    self.depth = self.depth.checked_sub(1).ok_or(Problem::Brackets)?;
                    self.separators = 0;
                    self.end_row(true)?;
                }
                Token::Comma => self.separators += 1,
                Token::Semicolon => {
                    self.separators += 1;
                    if self.depth > 0 || semicolons_end_rows {
                        self.end_row(self.depth > 0)?;
                    }
                }
                Token::Item(item) => self.add_in(&context, item, cells)?,
                Token::Word(word) => self.add_word(&context, word, cells)?,
                Token::Groups(groups) => self.add_groups(&context, groups, cells)?,
            }
        }
        let continues = context.is_vector || text.is_empty() || text.ends_with(',');
        match self.depth {
            0 if !continues => self.end_row(false),
            // In `[5 8⏎20 13]`, the line break may or may not end a row.
            1 if !continues && self.index.is_some() && self.width > 0 => Err(Problem::Brackets),
            _ => Ok(()),
        }
    }

    /// Adds text such as `5,20`, `1,000,000` or `5,00`.
    fn add_word(
        &mut self,
        context: &Context,
        word: &str,
        cells: &mut Cells,
    ) -> Result<(), Problem> {
        if !word.contains(',') {
            return self.add_in(context, word, cells);
        }
        // `5,0` is as likely to be a list as `5,1` is.
        let may_be_one = !word.ends_with(",0") && (has_decimal_comma(word) || is_number(word));
        if may_be_one && (word.split(',').any(has_leading_zero) || word.contains("E+")) {
            return self.add_in(context, word, cells);
        }
        if may_be_one && (self.depth == 0 || context.has_spaced_commas) {
            return Err(Problem::OneOrSeveral(word.to_owned()));
        }
        word.split(',').try_for_each(|item| self.add_in(context, item, cells))
    }

    /// Adds text such as `1 000`, `5 100` or `1 234 567`.
    fn add_groups(
        &mut self,
        context: &Context,
        groups: &str,
        cells: &mut Cells,
    ) -> Result<(), Problem> {
        let is_printed_list = self.depth > 0 || context.is_vector;
        let is_one = !is_printed_list && groups.split([' ', ',', '.']).any(has_leading_zero);
        if !is_printed_list {
            let is_several = groups == context.text && !pattern!(r"^\d\d? \d+ ").is_match(groups);
            if !is_one && !is_several || *self.spaces_group.get_or_insert(is_one) != is_one {
                return Err(Problem::OneOrSeveral(groups.to_owned()));
            }
        }
        if is_one {
            return self.add_in(context, groups, cells);
        }
        groups.split(' ').try_for_each(|item| self.add_in(context, item, cells))
    }

    /// Adds one item, unless its line gives it a second reading.
    fn add_in(&mut self, context: &Context, item: &str, cells: &mut Cells) -> Result<(), Problem> {
        let is_padded =
            has_leading_zero(item) && context.text.trim_matches(['"', ',', ';']) != item;
        let may_be_term = item.starts_with('+') && self.separators == 0;
        if is_padded || may_be_term {
            return Err(Problem::PartOfNumber(item.to_owned()));
        }
        if context.may_have_decimal_commas {
            reject_ambiguous_comma(item)?;
        }
        if self.heading == Heading::Names && self.width > 0 && self.depth == 0 && !context.is_vector
        {
            return Err(Problem::TableOrList { is_bracketed: false });
        }
        self.add(item, cells)
    }

    fn add(&mut self, item: &str, cells: &mut Cells) -> Result<(), Problem> {
        self.start_item()?;
        if self.index.is_none_or(|index| index == self.width) {
            cells.push(item)?;
        } else {
            cells.check(item)?;
        }
        // A label such as `[1,]` or `[[1]]` is in brackets, and its data is not.
        let last = self.item_depth.replace(self.depth).unwrap_or(self.depth);
        let is_alike = match self.index {
            Some(_) => last == self.depth,
            None => (last == 0) == (self.depth == 0),
        };
        self.width += 1;
        if is_alike { Ok(()) } else { Err(Problem::Brackets) }
    }

    fn start_item(&mut self) -> Result<(), Problem> {
        if mem::take(&mut self.separators) > 1 {
            Err(Problem::Missing(String::new()))
        } else {
            Ok(())
        }
    }

    fn end_row(&mut self, is_bracketed: bool) -> Result<(), Problem> {
        let width = mem::take(&mut self.width);
        if width == 0 {
            return Ok(());
        }
        self.rows += 1;
        if self.rows == 1 {
            self.first_width = width;
        }
        match self.index {
            Some(index) if width <= index => Err(Problem::NoField(index)),
            Some(_) if width != self.first_width => {
                Err(Problem::Width { found: width, expected: self.first_width })
            }
            None if self.rows == 2 && width > 1 && width == self.first_width => {
                Err(Problem::TableOrList { is_bracketed })
            }
            _ => Ok(()),
        }
    }
}

/// Returns whether `text` starts like `007`, which a list does not contain.
fn has_leading_zero(text: &str) -> bool {
    text.strip_prefix('0').is_some_and(starts_with_digit)
}
