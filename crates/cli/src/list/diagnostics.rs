//! Prints warnings as notes, and adds the source and the line number to each message.

use std::fmt::Display;

use super::line::Line;
use super::lines::located;
use super::problem::{Ambiguity, Warning};
use super::report::{Content, Reason, Report};
use crate::error::{Error, Result};
use crate::input::Source;
use crate::notes::Note;

pub struct Diagnostics {
    source: Source,
    /// Whether a warning is an error.
    is_strict: bool,
    /// Each kind of note is printed once: for skipped lines, for how a line is split, for rounded
    /// numbers, and for digits that were probably lost.
    skipped: Note,
    split: Note,
    rounded: Note,
    lost: Note,
    /// Whether the end of the input needs a warning if it has no number.
    expects_number: bool,
    /// Until there is a number, the last line from which a user might have expected one.
    last_skipped: Option<(u64, Warning)>,
}

impl Diagnostics {
    pub fn new(source: Source, is_strict: bool, is_detected: bool) -> Diagnostics {
        Diagnostics {
            source,
            is_strict,
            skipped: Note::default(),
            split: Note::default(),
            rounded: Note::default(),
            lost: Note::default(),
            expects_number: is_detected,
            last_skipped: None,
        }
    }

    /// Handles the reader's warnings about `line`.
    pub fn record(&mut self, line: &Line, report: &Report) -> Result {
        for warning in &report.warnings {
            self.warn(line.number, warning)?;
        }
        self.expects_number = self.expects_number && !report.has_numbers();
        if self.expects_number {
            let is_heading = report.parts.iter().any(|part| {
                use Reason::{Caption, Header, Title};
                matches!(part.content, Content::Skipped(Header | Title | Caption))
            });
            if is_heading || line.text.contains(char::is_numeric) {
                self.last_skipped =
                    Some((line.number, Warning::new(&line.text, Ambiguity::NoNumber)));
            }
        }
        Ok(())
    }

    /// Prints a note about the line with this `number`, or returns an error under `--strict`.
    pub fn warn(&mut self, number: u64, warning: &Warning) -> Result {
        if self.is_strict {
            return Err(self.error(number, format_args!("without --strict, {warning}")));
        }
        let note = match warning.ambiguity {
            Ambiguity::Header
            | Ambiguity::RowAsHeader(_)
            | Ambiguity::Title
            | Ambiguity::CommentedRow
            | Ambiguity::Missing
            | Ambiguity::NoNumber => &mut self.skipped,
            Ambiguity::Rounded => &mut self.rounded,
            Ambiguity::QuotedRows(_) | Ambiguity::Unaccounted => &mut self.lost,
            _ => &mut self.split,
        };
        note.make(|| located(&self.source, number, warning));
        Ok(())
    }

    /// Returns an error about the line with this `number`.
    pub fn error(&self, number: u64, message: impl Display) -> Error {
        Error::Rejected(located(&self.source, number, message))
    }

    /// Warns if the input has digits or a heading, but no number.
    pub fn finish(&mut self) -> Result {
        match self.last_skipped.take() {
            Some((number, warning)) if self.expects_number => self.warn(number, &warning),
            _ => Ok(()),
        }
    }
}
