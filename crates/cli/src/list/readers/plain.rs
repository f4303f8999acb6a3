//! The reader of `--input-format list`.

use super::Reader;
use super::notation::Notation;
use crate::list::line::Line;
use crate::list::problem::ParseError;
use crate::list::report::{Reason, Report};

pub struct Plain {
    expects_header: bool,
    notation: Notation,
}

impl Plain {
    pub fn new(has_header: bool) -> Plain {
        Plain { expects_header: has_header, notation: Notation::default() }
    }
}

impl Reader for Plain {
    fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError> {
        let (data, comment) = line.text.split_at(line.text.find('#').unwrap_or(line.text.len()));
        if line.is_cut && !comment.is_empty() {
            return Err(ParseError::TooLong("comment"));
        }
        if self.expects_header && !data.trim().is_empty() {
            // The header ends with the last part of its line.
            self.expects_header = line.is_cut;
            report.skip(line, data, Reason::Header);
        } else {
            let items = data.split(|c: char| c.is_whitespace() || c == ',' || c == ';');
            for item in items.filter(|item| !item.is_empty()) {
                let number = self.notation.read(item, ',', &mut report.warnings)?;
                report.number(line, item, number);
            }
        }
        if !comment.is_empty() {
            report.skip(line, comment, Reason::Comment);
        }
        Ok(())
    }
}
