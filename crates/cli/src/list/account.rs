//! Stage 4: the one place in which verdicts become answers, notes and refusals.

use super::lines::{Line, placed};
use super::verdict::{Doubt, Fault, Reason, Verdict};
use crate::error::{Error, Result};
use crate::input::Source;
use crate::notes::Note;
use crate::number::Numbers;

pub struct Account {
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

impl Account {
    pub fn new(source: Source, is_strict: bool) -> Account {
        Account {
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
        verdict: std::result::Result<Verdict, Fault>,
    ) -> Result<Vec<Numbers>> {
        match verdict.map_err(|fault| self.refusal(line.number, &fault))? {
            Verdict::Numbers(numbers, doubts) => {
                debug_assert!(!numbers.is_empty(), "a line without numbers has a reason");
                for doubt in &doubts {
                    self.doubt(line.number, doubt)?;
                }
                self.has_answered = true;
                return Ok(numbers);
            }
            Verdict::Skipped(doubt) => self.doubt(line.number, &doubt)?,
            Verdict::Passed(_) if self.has_answered => {}
            Verdict::Passed(reason) => {
                if reason == Reason::Heading || line.text.contains(char::is_numeric) {
                    self.unanswered = Some(line.clone());
                }
            }
        }
        Ok(Vec::new())
    }

    /// Notes a `doubt` about the line with this `number`, or refuses it.
    pub fn doubt(&mut self, number: u64, doubt: &Doubt) -> Result {
        if self.is_strict {
            let remark = format!("without --strict, {doubt}");
            return Err(Error::Refused(placed(&self.source, number, remark)));
        }
        let note = match doubt {
            Doubt::Heading(_) | Doubt::CommentedRow(_) | Doubt::Missing(_) | Doubt::NoNumber(_) => {
                &mut self.skipped
            }
            Doubt::Rounded(_) => &mut self.rounded,
            _ => &mut self.divided,
        };
        note.make(|| placed(&self.source, number, doubt));
        Ok(())
    }

    /// The end of the run, for a `fault` of the line with this `number`.
    pub fn refusal(&self, number: u64, fault: &Fault) -> Error {
        Error::Refused(placed(&self.source, number, fault))
    }

    /// Says so if the input has ended without the answer that it seemed to ask for.
    pub fn close(&mut self) -> Result {
        match self.unanswered.take() {
            Some(line) if !self.has_answered => {
                self.doubt(line.number, &Doubt::NoNumber(line.text))
            }
            _ => Ok(()),
        }
    }
}
