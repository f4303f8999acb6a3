//! The reader of a detected format. It reads every line, including those that detection has seen.

use super::{Frame, Items, Reader, Table, is_comment_or_missing};
use crate::list::line::Line;
use crate::list::problem::{Ambiguity, ParseError, Warning};
use crate::list::report::{Reason, Report};

pub enum Dialect {
    List(Items),
    Table(Table),
}

/// The lines above the data, by their numbers.
#[derive(Default)]
pub struct Preamble {
    /// The last title or header, or 0. The dialect reads the comments below that line, because they
    /// may be rows.
    pub last_heading: u64,
    /// Whether that line is a header.
    pub has_header: bool,
    /// Whether that header is only the name of the field. The list under it is then a table.
    pub names_list: bool,
    /// The first line of data.
    pub first_row: u64,
    /// The guesses that detection made, each with the line that it is about.
    pub warnings: Vec<(u64, Warning)>,
    /// The first label of what seems to be a pandas Series. The footer of the Series confirms it.
    pub series_label: Option<String>,
}

pub struct Detected {
    preamble: Preamble,
    dialect: Dialect,
    frame: Frame,
}

impl Detected {
    pub fn new(mut preamble: Preamble, dialect: Dialect) -> Detected {
        let frame = Frame::new(preamble.series_label.take());
        Detected { preamble, dialect, frame }
    }

    /// Returns the reason to skip all of `line`, or `None` if the dialect must read it.
    fn reason_to_skip(&mut self, line: &Line) -> Option<Reason> {
        let is_table = matches!(self.dialect, Dialect::Table(_));
        let Preamble { last_heading, has_header, names_list, first_row, .. } = self.preamble;
        if line.number >= first_row {
            self.frame.takes(&line.text, is_table).then_some(Reason::Frame)
        } else if self.frame.takes_above(&line.text) {
            Some(Reason::Frame)
        } else if line.number > last_heading {
            None
        } else if line.number == last_heading && has_header {
            Some(Reason::Header)
        } else if is_comment_or_missing(&line.text) {
            Some(Reason::Comment)
        } else {
            Some(if is_table || names_list { Reason::Caption } else { Reason::Title })
        }
    }
}

impl Reader for Detected {
    fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError> {
        let guesses = self.preamble.warnings.iter().filter(|(number, _)| *number == line.number);
        report.warnings.extend(guesses.map(|(_, warning)| warning.clone()));
        match (self.reason_to_skip(line), &mut self.dialect) {
            (Some(reason), _) => report.skip(line, &line.text, reason),
            (None, Dialect::List(items)) => items.read(line, report)?,
            (None, Dialect::Table(table)) => table.read(line, report)?,
        }
        Ok(())
    }

    fn has_open_quote(&self, text: &str) -> bool {
        match &self.dialect {
            Dialect::List(_) => false,
            Dialect::Table(table) => table.separator().has_open_quote(text),
        }
    }

    fn final_warning(&self) -> Option<Warning> {
        self.frame.unconfirmed_label().map(|label| Warning::new(label, Ambiguity::Label))
    }
}
