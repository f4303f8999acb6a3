//! Reads a list: every number, or with `--field N` one number of each row.
//!
//! A closing bracket ends a row, and so does a semicolon inside brackets, or the end of a line
//! outside them. A list is either one row, or rows of one number each.

use std::mem;

use super::cells::{Cells, has_decimal_comma, is_number, reject_ambiguous_comma};
use super::lines::check_len;
use super::patterns::{first_cell, is_filler, is_missing, pattern, starts_with_digit};
use super::problem::{Fields, MOST_FIELDS, Problem, Result, for_table};
use super::record::Delimiter;
use super::tokens::{Token, tokens};

/// The lines above a list.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Heading {
    /// There are none, or they cannot be the header of a table.
    #[default]
    None,
    /// The name of the field, as in a CSV file with one field.
    Name,
    /// Other words, which may be the names of fields.
    Title,
}

#[derive(Default)]
pub struct Items {
    heading: Heading,
    /// The index of `--field N`.
    index: Option<usize>,
    /// The first row, for errors.
    fields: Fields,
    /// The lines so far that ended with a backslash, as bc wraps a long number.
    wrapped: String,
    /// Whether the lines outside brackets start with a tab, once there was one.
    is_indented: Option<bool>,
    /// The number of open brackets, now and at the items so far.
    depth: usize,
    item_depth: Option<usize>,
    /// The number of separators since the last item. The start of a row counts as one.
    separators: usize,
    /// The number of items in the current row, and in the first row once it has ended.
    width: usize,
    first_width: Option<usize>,
}

/// What the reading of an item needs to know about its line.
struct Context<'a> {
    text: &'a str,
    /// Whether the separators are semicolons or tabs, as they are beside decimal commas.
    may_have_decimal_commas: bool,
    /// Whether commas that separate items are followed by a space.
    has_spaced_commas: bool,
}

impl Items {
    /// `fields` is the first row, if it is not in brackets.
    pub fn new(heading: Heading, index: Option<usize>, fields: Fields) -> Items {
        Items { heading, index, fields, ..Items::default() }
    }

    pub fn read(&mut self, line: &str, cells: &mut Cells) -> Result {
        // This is the common case, and it gives the same result as the general one.
        let is_plain = !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_digit());
        if is_plain && self.wrapped.is_empty() && self.depth == 0 && self.is_indented == Some(false)
        {
            self.separators = 0;
            self.add(line, cells)?;
            return self.end_row();
        }
        if is_filler(line) {
            return Ok(());
        }
        let text = self.without_comment(line.trim())?;
        if self.depth == 0 && self.wrapped.is_empty() && !text.is_empty() {
            // A first tab may follow an empty cell, unless it is the only tab of every line.
            let has_tab = line.starts_with('\t');
            if *self.is_indented.get_or_insert(has_tab) != has_tab || has_tab && text.contains('\t')
            {
                return Err(Problem::Empty);
            }
        }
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
    pub fn finish(&self) -> Result {
        if self.depth == 0 && self.wrapped.is_empty() { Ok(()) } else { Err(Problem::Unfinished) }
    }

    fn without_comment<'a>(&self, line: &'a str) -> Result<&'a str> {
        let Some(start) = line.find('#') else { return Ok(line) };
        let (before, comment) = line.split_at(start);
        let cell = first_cell(comment);
        if is_missing(cell) || before.ends_with([',', ';']) && cell != "#" {
            return Err(Problem::Missing(cell.to_owned()));
        }
        if self.heading == Heading::Name && pattern!(r"^#\s*\d+$").is_match(line) {
            return Err(Problem::CommentOrRow(Delimiter::Char(',')));
        }
        Ok(before.trim_end())
    }

    fn read_tokens(&mut self, line: &str, cells: &mut Cells) -> Result {
        if line.contains("\":") {
            return Err(Problem::Json);
        }
        let inside_border = line.strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
        let text = inside_border.map_or(line, str::trim);
        let context = Context {
            text,
            may_have_decimal_commas: text.contains([';', '\t']),
            has_spaced_commas: text.contains(", "),
        };
        if self.depth == 0 {
            self.separators = 1;
            if let Some(number) = self.grouped_number(text)? {
                self.add(number, cells)?;
                return self.end_row();
            }
        }
        let is_delimited =
            text.contains([';', '\t', '|']) || context.has_spaced_commas || text.ends_with(',');
        for token in tokens(text) {
            match token {
                Token::Open => {
                    self.start_item()?;
                    self.depth += 1;
                    self.separators = 1;
                }
                Token::Close => {
                    self.depth = self.depth.checked_sub(1).ok_or(Problem::Brackets)?;
                    self.separators = 0;
                    self.end_row()?;
                }
                Token::Separator => self.separators += 1,
                Token::Semicolon => {
                    self.separators += 1;
                    if self.depth > 0 {
                        self.end_row()?;
                    }
                }
                // In `5 8; 20 13` and `1 234; 7`, the spaces may be inside a row or a number.
                _ if is_delimited && self.depth == 0 && self.separators == 0 => {
                    return Err(Problem::TableOrList { advice: self.advice() });
                }
                Token::Quoted(item) => self.add_in(&context, item, cells)?,
                Token::Word(word) => self.add_word(&context, word, cells)?,
            }
        }
        let continues = text.is_empty() || text.ends_with(',');
        match self.depth {
            0 => self.end_row(),
            // In `[5 8⏎20 13]`, the line break may or may not end a row.
            1 if !continues && self.index.is_some() && self.width > 0 => Err(Problem::Brackets),
            _ => Ok(()),
        }
    }

    /// Adds text such as `5,20`, `1,000,000` or `5,00`.
    fn add_word(&mut self, context: &Context, word: &str, cells: &mut Cells) -> Result {
        if !word.contains(',') {
            return self.add_in(context, word, cells);
        }
        // `5,0` is as likely to be a list as `5,1` is.
        let may_be_one = !word.ends_with(",0") && (has_decimal_comma(word) || is_number(word));
        if may_be_one && (word.split(',').any(has_leading_zero) || word.contains("E+")) {
            return self.add_in(context, word, cells);
        }
        if may_be_one && (self.depth == 0 || context.has_spaced_commas) {
            return Err(Problem::OneOrSeveral { text: word.to_owned(), advice: self.advice() });
        }
        word.split(',').try_for_each(|item| self.add_in(context, item, cells))
    }

    /// Returns the number on a `line` such as `1 000`, whose spaces must group digits.
    fn grouped_number<'a>(&self, line: &'a str) -> Result<Option<&'a str>> {
        let text = line.trim_end_matches([',', ';', ' ', '\t']);
        let groups = pattern!(r"^[1-9]\d{0,2}( \d{3})+([.,]00+)?$");
        // The first condition only saves time.
        if !text.bytes().take(4).any(|byte| byte == b' ') || !groups.is_match(text) {
            return Ok(None);
        }
        if text.split([' ', ',', '.']).any(has_leading_zero) {
            return Ok(Some(text));
        }
        // `5 100` and `100 200 300` are lists, but only as the whole input.
        if !self.allows_several() || pattern!(r"^\d\d? \d+ ").is_match(text) {
            return Err(Problem::OneOrSeveral { text: text.to_owned(), advice: self.advice() });
        }
        Ok(None)
    }

    /// Adds one item, unless its line gives it a second reading.
    fn add_in(&mut self, context: &Context, item: &str, cells: &mut Cells) -> Result {
        let is_padded =
            has_leading_zero(item) && context.text.trim_matches(['"', ',', ';']) != item;
        let may_be_term = item.starts_with('+') && self.separators == 0;
        if is_padded || may_be_term {
            return Err(Problem::PartOfNumber(item.to_owned()));
        }
        if context.may_have_decimal_commas {
            reject_ambiguous_comma(item)?;
        }
        self.add(item, cells)
    }

    fn add(&mut self, item: &str, cells: &mut Cells) -> Result {
        self.start_item()?;
        if *self.item_depth.get_or_insert(self.depth) != self.depth {
            return Err(Problem::Brackets);
        }
        if self.depth == 0 {
            let is_below_several = self.first_width.is_some_and(|width| width > 1);
            if is_below_several || self.width > 0 && !self.allows_several() {
                return Err(Problem::TableOrList { advice: self.advice() });
            }
        } else if self.first_width.is_none() && self.width <= MOST_FIELDS {
            self.fields.push(item.to_owned());
        }
        if self.index.is_none_or(|index| index == self.width) {
            cells.push(item)?;
        } else {
            cells.check(item)?;
        }
        self.width += 1;
        Ok(())
    }

    fn start_item(&mut self) -> Result {
        if mem::take(&mut self.separators) > 1 { Err(Problem::Empty) } else { Ok(()) }
    }

    fn end_row(&mut self) -> Result {
        let width = mem::take(&mut self.width);
        if width == 0 {
            return Ok(());
        }
        let is_first = self.first_width.is_none();
        let first_width = *self.first_width.get_or_insert(width);
        match self.index {
            Some(index) if width <= index => Err(Problem::NoField(index)),
            Some(_) if width != first_width => {
                Err(Problem::Width { found: width, expected: first_width })
            }
            None if self.item_depth > Some(1) || !is_first && width.max(first_width) > 1 => {
                Err(Problem::ListOfLists(self.fields.clone()))
            }
            _ => Ok(()),
        }
    }

    /// Returns whether the current line may have several numbers outside brackets.
    fn allows_several(&self) -> bool {
        self.heading == Heading::None && self.first_width.is_none()
    }

    /// Returns how to state that the current line has several numbers.
    fn advice(&self) -> String {
        if self.depth > 0 {
            return "for several, put a comma and a space between them".to_owned();
        }
        let first = if self.heading == Heading::None { "" } else { "delete the title and " };
        // A first line such as `1,000` is one number, and not a row.
        let is_row = !self.fields.iter().any(|field| has_leading_zero(field));
        let table = if is_row { for_table(&self.fields) } else { String::new() };
        format!("for a list, {first}use --input-format list{table}")
    }
}

/// Returns whether `text` starts like `007`, which a list does not contain.
fn has_leading_zero(text: &str) -> bool {
    text.strip_prefix('0').is_some_and(starts_with_digit)
}
