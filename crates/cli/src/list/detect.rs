//! Chooses the reader from the first lines, if no format is stated.
//!
//! A line that names the field starts a table, and everything above it is a title. Otherwise the
//! data starts at the first line with a number. It is a table with `--field N`, and a list without.

use super::items::{Heading, Items};
use super::lines::{Line, Lines};
use super::options::Selection;
use super::patterns::{
    DELIMITERS, has_words, is_blank, is_comment, is_filler, is_introduction, is_json_object,
    is_title, is_underline, pattern,
};
use super::problem::{Fields, Problem, Rejection, for_table};
use super::record::Delimiter;
use super::table::Table;
use super::{Reader, by_index};

/// The number of lines above the data that are searched for a header.
const MOST_LINES_ABOVE: usize = 100;

/// Returns the reader, and leaves in `lines` what it must read.
pub fn reader(lines: &mut Lines, selection: Selection) -> Result<Reader, Rejection> {
    let mut top = Top { lines, selection, above: Vec::new() };
    // The first line with a number. It is a title only if a header follows.
    let mut numbered: Option<Line> = None;
    let mut is_past_stated_header = false;
    while let Some(line) = top.next_line()? {
        let may_be_data = is_past_stated_header || !is_title(&line.text);
        if may_be_data && let Some(reader) = top.under_header(&line.text, Some(&line))? {
            return Ok(reader);
        }
        if selection.has_header && !is_past_stated_header {
            is_past_stated_header = true;
        } else if may_be_data {
            let first = numbered.unwrap_or_else(|| line.clone());
            let is_far = line.number - first.number >= MOST_LINES_ABOVE as u64;
            if is_far || !top.may_precede_data(&line.text) {
                return top.without_header(first, true);
            }
            numbered = Some(first);
        }
        top.keep(line);
        let next = top.lines.next()?;
        top.lines.put_back(next.filter(|next| !is_underline(&next.text)));
    }
    top.without_data(numbered)
}

/// The top of the input.
struct Top<'a> {
    lines: &'a mut Lines,
    selection: Selection<'a>,
    /// The titles, headers and comments so far.
    above: Vec<Line>,
}

impl Top<'_> {
    /// Returns the next line that is not filler or a comment. The comments are kept.
    fn next_line(&mut self) -> Result<Option<Line>, Rejection> {
        while let Some(mut line) = self.lines.next_except(|line| is_filler(&line.text))? {
            if is_comment(&line.text) {
                self.keep(line);
            } else if is_json_object(&line.text) {
                return Err(Problem::Json.at(line.number));
            } else if !self.is_banner(&line)? {
                let is_open = |delimiter| Delimiter::Char(delimiter).split(&line.text).is_open;
                if line.has_unpaired_quote() && DELIMITERS.into_iter().any(is_open) {
                    self.lines.close_quote(&mut line)?;
                }
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    /// Returns whether `line` is a row of `#` beside a comment. Elsewhere it is a missing number.
    fn is_banner(&mut self, line: &Line) -> Result<bool, Rejection> {
        if !line.text.trim().bytes().all(|byte| byte == b'#') {
            return Ok(false);
        }
        let next = self.lines.next_except(|line| is_blank(&line.text))?;
        let is_banner =
            self.above.last().into_iter().chain(&next).any(|line| is_comment(&line.text));
        self.lines.put_back(next);
        Ok(is_banner)
    }

    fn keep(&mut self, line: Line) {
        if self.above.len() == MOST_LINES_ABOVE {
            let is_remark =
                |line: &Line| is_comment(&line.text) && !self.selection.name.occurs_in(&line.text);
            self.above.remove(self.above.iter().position(is_remark).unwrap_or(0));
        }
        self.above.push(line);
    }

    /// Returns whether a `line` with a number may be a header that names the field, or a title
    /// above one.
    fn may_precede_data(&self, line: &str) -> bool {
        let Selection { name, index, has_header } = self.selection;
        let date_or_pandas_header =
            pattern!(r"^\W{0,3}\d+([-/:]\d+[-/:]|\.\d\d?\.)\d|^[,;\t]0\s*$");
        let may_be_header = name.is_given && name.occurs_in(line);
        index.is_none()
            && !has_header
            && (may_be_header || has_words(line) || date_or_pandas_header.is_match(line))
    }

    /// Returns the reader for the last header that names the field and fits `row`, if there is one.
    /// The reader gets the lines below the header, and then `next`.
    fn under_header(
        &mut self,
        row: &str,
        next: Option<&Line>,
    ) -> Result<Option<Reader>, Rejection> {
        let Selection { name, index: None, has_header } = self.selection else { return Ok(None) };
        // A comment, or a line without the name, is the header only if no other line is.
        let mut candidates = Vec::from_iter(self.above.iter().rev());
        candidates.sort_by_key(|line| (is_comment(&line.text), !name.occurs_in(&line.text)));
        for header in candidates {
            let shape = name.shape(&header.text, row, has_header);
            let Some(shape) = shape.map_err(|problem| problem.at(header.number))? else { continue };
            let below = self.above.iter().filter(|line| line.number > header.number);
            self.lines.put_back(below.chain(next).cloned());
            if shape.delimiter != Delimiter::Spaces || shape.width > 1 {
                return Ok(Some(Reader::Table(Table::detected(shape, true))));
            }
            let heading = if is_comment(&header.text) { Heading::Title } else { Heading::Name };
            let fields = next.map(|row| by_index::fields(row, Some(header))).unwrap_or_default();
            return Ok(Some(Reader::Items(Items::new(heading, None, fields))));
        }
        Ok(None)
    }

    /// Returns the reader for data that starts at `first`. Without a later line of data, a `first`
    /// with words is not a title.
    fn without_header(self, first: Line, is_above_data: bool) -> Result<Reader, Rejection> {
        let Selection { name, index, has_header } = self.selection;
        // A row of a table may start with a word in brackets, such as `[info]`.
        let text = first.text.trim();
        let is_bracketed =
            text.starts_with(['[', '(', '{']) && !pattern!(r"^.[A-Za-z]+[\])]").is_match(text);
        if let Some(index) = index
            && !is_bracketed
        {
            let table = by_index::table(self.lines, self.selection, index, &self.above, first)?;
            return Ok(Reader::Table(table));
        }

        let title = self.titles().rfind(|title| title.number < first.number);
        let fields = if is_bracketed { Fields::new() } else { by_index::fields(&first, title) };
        if name.is_given {
            return Err(name.not_found(&self.above, fields).at(first.number));
        }
        if index.is_none() && !has_header && has_words(text) {
            let as_title = if is_above_data { "if it is a title, start it with #; " } else { "" };
            let advice = format!("{as_title}for a list, delete the words{}", for_table(&fields));
            return Err(Problem::WordsAndNumbers { text: first.text, advice }.at(first.number));
        }
        // If lines after `first` were read, it is a date or has an empty item, and is rejected.
        let items = Items::new(self.heading(), index, fields);
        self.lines.put_back([first]);
        Ok(Reader::Items(items))
    }

    /// A header without rows is an empty table, but a title without numbers may be a mistake.
    fn without_data(mut self, numbered: Option<Line>) -> Result<Reader, Rejection> {
        // With `--field N`, a comment such as `#tag|5` may be the only row.
        let may_be_row =
            |line: &&Line| self.selection.index.is_some() && line.text.contains(char::is_numeric);
        let last = self.titles().next_back().or(self.above.iter().rfind(may_be_row));
        let Some(last) = last.cloned() else { return Ok(Reader::StatedList) };
        // A header fits itself. Its reader checks the comments below it.
        if is_title(&last.text)
            && let Some(reader) = self.under_header(&last.text, None)?
        {
            return Ok(reader);
        }
        match numbered {
            Some(first) => self.without_header(first, false),
            None if self.selection.has_header && is_title(&last.text) => Ok(Reader::StatedList),
            None => Err(Problem::NoNumber.at(last.number)),
        }
    }

    fn titles(&self) -> impl DoubleEndedIterator<Item = &Line> {
        self.above.iter().filter(|line| !is_comment(&line.text))
    }

    /// Returns whether the lines above a list may name the fields of a table.
    fn heading(&self) -> Heading {
        let may_have_names = |line: &Line| {
            let mut words = line.text.split(|c: char| !c.is_alphanumeric());
            let has_name = words.any(|word| word.eq_ignore_ascii_case(self.selection.name.text));
            if is_comment(&line.text) {
                has_name && !line.text.contains(':')
            } else {
                !is_introduction(&line.text)
            }
        };
        if self.above.iter().any(may_have_names) { Heading::Title } else { Heading::None }
    }
}
