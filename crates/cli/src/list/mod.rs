//! Reads lists and tables of numbers, as people and other programs write them.
//!
//! | Module | Task |
//! |---|---|
//! | [`lines`] | Decodes the input into lines |
//! | [`options`], [`detect`] | Produce a [`Format`], from the flags or from the first lines |
//! | [`readers`] | Read each line in that format, and [`Report`] what each part of it is |
//! | [`audit`] | Checks the reports against the raw text, independently of the readers |
//! | [`diagnostics`] | Turns warnings into notes, or into errors under `--strict` |

mod audit;
mod detect;
mod diagnostics;
mod format;
mod line;
mod lines;
mod options;
mod problem;
mod readers;
mod report;
mod wording;

use std::collections::VecDeque;

use audit::Audit;
use diagnostics::Diagnostics;
use format::Format;
use line::Line;
use lines::Lines;
pub use options::ListOptions;
use readers::{Joiner, Reader, is_empty};
use report::Report;

use crate::error::Result;
use crate::input::Source;
use crate::number::Numbers;

pub struct List {
    input: Input,
    /// The lines that detection has seen, and the reader has not.
    buffered: VecDeque<Line>,
    reader: Box<dyn Reader>,
    report: Report,
    /// The number of the line that `report` describes.
    line_number: u64,
}

/// The stages that do not depend on the reader.
struct Input {
    lines: Lines,
    joiner: Joiner,
    audit: Audit,
    diagnostics: Diagnostics,
    has_ended: bool,
}

impl List {
    /// Opens `source`, and detects its format unless the `options` state it. Without `--field`, the
    /// field of a table is the one named `default_name`.
    pub fn open(source: &Source, options: &ListOptions, default_name: &str) -> Result<List> {
        let stated = options.stated_format(default_name);
        let is_detected = stated.is_none();
        let mut input = Input {
            lines: Lines::open(source)?,
            joiner: Joiner::new(is_detected),
            audit: Audit::new(is_detected),
            diagnostics: Diagnostics::new(source.clone(), options.strict, is_detected),
            has_ended: false,
        };
        let mut buffered = VecDeque::new();
        let format = match stated {
            Some(format) => format,
            None => input.detect(options, default_name, &mut buffered)?,
        };
        let reader = format.into_reader();
        Ok(List { input, buffered, reader, report: Report::default(), line_number: 0 })
    }

    /// Reads one more line, which may have no [`numbers`](List::numbers). Returns `false` at the
    /// end of the input.
    pub fn read_line(&mut self) -> Result<bool> {
        self.report.clear();
        let input = &mut self.input;
        let line = match self.buffered.pop_front() {
            Some(line) => line,
            None if input.has_ended => return self.finish().map(|()| false),
            None => match input.advance(|text| self.reader.has_open_quote(text))? {
                Some(line) => line,
                None => return Ok(true),
            },
        };
        self.line_number = line.number;
        let result = self.reader.read(&line, &mut self.report);
        result.map_err(|error| input.diagnostics.error(line.number, &error))?;
        input.diagnostics.record(&line, &self.report)?;
        for (number, warning) in input.audit.check(line.end(), &self.report) {
            input.diagnostics.warn(number, &warning)?;
        }
        Ok(true)
    }

    /// Returns the numbers of the line that was read last.
    pub fn numbers(&self) -> impl Iterator<Item = &Numbers> {
        self.report.numbers()
    }

    /// Returns whether reading the next line may block.
    pub fn may_block(&self) -> bool {
        self.buffered.is_empty() && self.input.lines.may_block()
    }

    /// Returns an error about the line that was read last.
    pub fn error(&self, message: &str) -> crate::error::Error {
        self.input.diagnostics.error(self.line_number, message)
    }

    fn finish(&mut self) -> Result {
        let Input { audit, diagnostics, .. } = &mut self.input;
        let last = self.reader.final_warning().map(|warning| (self.line_number, warning));
        for (number, warning) in audit.finish().into_iter().chain(last) {
            diagnostics.warn(number, &warning)?;
        }
        diagnostics.finish()
    }
}

impl Input {
    /// Reads one line of the source. Returns it, joined to any lines that it continues, or `None`
    /// if the joined line is not complete yet.
    fn advance(&mut self, has_open_quote: impl Fn(&str) -> bool) -> Result<Option<Line>> {
        let joined = match self.lines.next()? {
            Some(line) => {
                self.audit.add(&line);
                self.joiner.join(line, has_open_quote)
            }
            None => {
                self.has_ended = true;
                self.joiner.finish()
            }
        };
        joined.map_err(|(number, error)| self.diagnostics.error(number, &error))
    }

    /// Detects the format, and appends to `buffered` every line that the detection took.
    fn detect(
        &mut self,
        options: &ListOptions,
        default_name: &str,
        buffered: &mut VecDeque<Line>,
    ) -> Result<Format> {
        let mut failure = Ok(());
        let lines = std::iter::from_fn(|| {
            while !self.has_ended && failure.is_ok() {
                match self.advance(detect::has_open_quote) {
                    Ok(Some(line)) if !is_empty(&line.text) => {
                        buffered.push_back(line.clone());
                        return Some(line);
                    }
                    other => failure = other.map(drop),
                }
            }
            None
        });
        let format = detect::detect(lines, options.field.clone(), default_name, options.header);
        failure?;
        format.map_err(|(number, error)| self.diagnostics.error(number, &error))
    }
}
