//! Lists and tables of numbers, as people and other programs write them.
//!
//! | Stage | Does |
//! |---|---|
//! | [`lines`] | Decodes the lines, and gives them no meaning |
//! | [`readers`] | Each reads one dialect strictly, and knows nothing of the others |
//! | [`choice`] | Offers the lines through the first data to the readers, and keeps one |
//! | [`diagnostics`] | Turns what the reader says of each line into answers, notes and refusals |
//!
//! The invariant is in the type [`Report`]: a line gives its numbers, or a reason why it gives none.

mod choice;
mod diagnostics;
mod lines;
mod readers;
mod report;
mod wording;

use crate::error::Result;
use crate::input::Source;
use crate::number::Numbers;
pub use choice::Field;
use choice::{Choice, Offer, Opening};
use diagnostics::Diagnostics;
use lines::{Line, Lines};
use readers::{Joiner, Reader};
use report::Report;

/// How far the reading has come.
enum Stage {
    /// No data has come yet.
    Opening(Opening),
    Reading(Reader),
    Ended,
}

pub struct List {
    lines: Lines,
    joiner: Joiner,
    stage: Stage,
    diagnostics: Diagnostics,
}

impl List {
    /// Without a `field`, a header may name the `usual` one.
    pub fn open(
        source: &Source,
        field: Option<Field>,
        usual: &str,
        is_strict: bool,
    ) -> Result<List> {
        Ok(List {
            lines: Lines::open(source)?,
            joiner: Joiner::default(),
            stage: Stage::Opening(Opening::new(field, usual)),
            diagnostics: Diagnostics::new(source.clone(), is_strict),
        })
    }

    /// The numbers of the next line, which may have none. `None` after the last.
    pub fn next_line(&mut self) -> Result<Option<Vec<Numbers>>> {
        if matches!(self.stage, Stage::Ended) {
            return Ok(None);
        }
        match self.lines.next()? {
            Some(line) => self.join(line).map(Some),
            None => self.end().map(Some),
        }
    }

    /// Whether the next line may have to be waited for.
    pub fn may_block(&self) -> bool {
        self.lines.may_block()
    }

    /// A `remark` on the last line, after its place.
    pub fn place(&self, remark: &str) -> String {
        self.lines.place(remark)
    }

    /// Reads `line`, with any before it that it completes.
    fn join(&mut self, line: Line) -> Result<Vec<Numbers>> {
        let number = line.number;
        let joined = match &self.stage {
            Stage::Reading(reader) => self.joiner.join(line, |text| reader.has_open_quote(text)),
            _ => self.joiner.join(line, Opening::has_open_quote),
        };
        match joined.map_err(|fault| self.diagnostics.refusal(number, &fault))? {
            Some(line) => self.read(line),
            None => Ok(Vec::new()),
        }
    }

    fn read(&mut self, line: Line) -> Result<Vec<Numbers>> {
        let offer = match &mut self.stage {
            Stage::Reading(reader) => return self.diagnostics.enter(&line, reader.read(&line)),
            Stage::Opening(opening) => opening.offer(&line),
            Stage::Ended => unreachable!("no line is read after the last"),
        };
        match offer.map_err(|fault| self.diagnostics.refusal(line.number, &fault))? {
            Offer::Declined(reason) => self.diagnostics.enter(&line, Ok(Report::Passed(reason))),
            Offer::Taken(choice) => self.begin(*choice),
        }
    }

    /// Has the chosen reader read the lines that waited for it.
    fn begin(&mut self, choice: Choice) -> Result<Vec<Numbers>> {
        let Choice { mut reader, warning, waiting } = choice;
        if let Some((number, warning)) = warning {
            self.diagnostics.warning(number, &warning)?;
        }
        let mut numbers = Vec::new();
        for line in waiting {
            numbers.extend(self.diagnostics.enter(&line, reader.read(&line))?);
        }
        self.stage = Stage::Reading(reader);
        Ok(numbers)
    }

    /// Reads whatever still waits for a line that will not come.
    fn end(&mut self) -> Result<Vec<Numbers>> {
        let last = self.lines.number();
        let unjoined = self.joiner.end().map_err(|fault| self.diagnostics.refusal(last, &fault))?;
        let mut numbers = unjoined.map_or(Ok(Vec::new()), |line| self.read(line))?;
        if let Stage::Opening(opening) = &self.stage {
            numbers.extend(self.begin(opening.end())?);
        }
        if let Stage::Reading(reader) = std::mem::replace(&mut self.stage, Stage::Ended)
            && let Some(warning) = reader.final_warning()
        {
            self.diagnostics.warning(last, &warning)?;
        }
        self.diagnostics.close()?;
        Ok(numbers)
    }
}
