//! A reader's description of one line: which parts are numbers, and why the others are skipped.

use std::ops::Range;

use super::line::Line;
use super::problem::{Ambiguity, Warning};
use crate::number::Numbers;

#[derive(Default)]
pub struct Report {
    /// In the order of the text. Separators and brackets belong to no part.
    pub parts: Vec<Part>,
    pub warnings: Vec<Warning>,
    /// For a row of a detected table: its delimiter, and the index of the selected field.
    pub table: Option<(char, usize)>,
}

pub struct Part {
    /// The position in the whole input, as [`Line::range_of`] gives it.
    pub range: Range<u64>,
    pub content: Content,
}

pub enum Content {
    Number(Numbers),
    Skipped(Reason),
}

/// Why a part of a line is skipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Comment,
    Header,
    /// A line of text above a list.
    Title,
    /// A line of text above a table.
    Caption,
    /// A rule, a footer, or something else that a program prints around a table.
    Frame,
    /// A field other than the selected one, or a row label.
    OtherField,
    /// A prompt such as `Out[1]=`, or a type name such as `int64`.
    Syntax,
}

impl Report {
    pub fn clear(&mut self) {
        self.parts.clear();
        self.warnings.clear();
        self.table = None;
    }

    /// Records that `text`, a slice of `line`, is `number`.
    pub fn number(&mut self, line: &Line, text: &str, number: Numbers) {
        self.parts.push(Part { range: line.range_of(text), content: Content::Number(number) });
    }

    /// Records that `text`, a slice of `line`, is skipped.
    pub fn skip(&mut self, line: &Line, text: &str, reason: Reason) {
        self.parts.push(Part { range: line.range_of(text), content: Content::Skipped(reason) });
    }

    pub fn warn(&mut self, text: &str, ambiguity: Ambiguity) {
        self.warnings.push(Warning::new(text, ambiguity));
    }

    pub fn numbers(&self) -> impl Iterator<Item = &Numbers> {
        self.parts.iter().filter_map(|part| match &part.content {
            Content::Number(number) => Some(number),
            Content::Skipped(_) => None,
        })
    }

    pub fn has_numbers(&self) -> bool {
        self.numbers().next().is_some()
    }
}
