//! Stage 4: the one place in which verdicts become answers, notes and refusals.

use super::lines::{Line, located};
use super::report::{ParseError, Reason, Report, Warning};
use crate::error::{Error, Result};
use crate::input::Source;
use crate::notes::Note;
use crate::number::Numbers;

pub struct Diagnostics {
    source: Source,
    /// Whether a doubt is refused, and not only noted.
    is_strict: bool,
    /// A note of each kind is made once: for lines that are skipped, for how a line is divided, and
    /// for rounded numbers.
    skipped: Note,
    divided: Note,
    rounded: Note,
    has_answered: bool,
    /// Until there is an answer, the last line from which a user might have expected one.
    unanswered: Option<Line>,
}

impl Diagnostics {
    pub fn new(source: Source, is_strict: bool) -> Diagnostics {
        Diagnostics {
            source,
            is_strict,
            skipped: Note::default(),
            divided: Note::default(),
            rounded: Note::default(),
            has_answered: false,
            unanswered: None,
        }
    }

    /// Takes what was said of `line`, and returns the numbers that are to be answered.
    pub fn enter(
        &mut self,
        line: &Line,
        report: std::result::Result<Report, ParseError>,
    ) -> Result<Vec<Numbers>> {
        match report.map_err(|fault| self.refusal(line.number, &fault))? {
            Report::Numbers(numbers, warnings) => {
                debug_assert!(!numbers.is_empty(), "a line without numbers has a reason");
                for warning in &warnings {
                    self.warning(line.number, warning)?;
                }
                self.has_answered = true;
                return Ok(numbers);
            }
            Report::Skipped(warning) => self.warning(line.number, &warning)?,
            Report::Passed(_) if self.has_answered => {}
            Report::Passed(reason) => {
                if reason == Reason::Heading || line.text.contains(char::is_numeric) {
                    self.unanswered = Some(line.clone());
                }
            }
        }
        Ok(Vec::new())
    }

    /// Notes a `warning` about the line with this `number`, or refuses it.
    pub fn warning(&mut self, number: u64, warning: &Warning) -> Result {
        if self.is_strict {
            let remark = format!("without --strict, {warning}");
            return Err(Error::Rejected(located(&self.source, number, remark)));
        }
        let note = match warning {
            Warning::Heading(_)
            | Warning::CommentedRow(_)
            | Warning::Missing(_)
            | Warning::NoNumber(_) => &mut self.skipped,
            Warning::Rounded(_) => &mut self.rounded,
            _ => &mut self.divided,
        };
        note.make(|| located(&self.source, number, warning));
        Ok(())
    }

    /// The end of the run, for a `fault` of the line with this `number`.
    pub fn refusal(&self, number: u64, fault: &ParseError) -> Error {
        Error::Rejected(located(&self.source, number, fault))
    }

    /// Says so if the input has ended without the answer that it seemed to ask for.
    pub fn close(&mut self) -> Result {
        match self.unanswered.take() {
            Some(line) if !self.has_answered => {
                self.warning(line.number, &Warning::NoNumber(line.text))
            }
            _ => Ok(()),
        }
    }
}
