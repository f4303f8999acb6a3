//! The audit, given readers that have bugs.

use super::super::diagnostics::Diagnostics;
use super::super::line::Line;
use super::super::lines::Lines;
use super::super::problem::ParseError;
use super::super::readers::{Joiner, Plain, Reader};
use super::super::report::{Content, Part, Report};
use super::super::{Input, List};
use super::Audit;
use crate::error::Error;
use crate::input::Source;
use crate::number::Numbers;

type Bug = fn(&mut Vec<Part>);

/// A correct reader, whose report on line 2 is then changed.
struct Faulty(Plain, Bug);

impl Reader for Faulty {
    fn read(&mut self, line: &Line, report: &mut Report) -> Result<(), ParseError> {
        self.0.read(line, report)?;
        if line.number == 2 {
            self.1(&mut report.parts);
        }
        Ok(())
    }
}

/// Reads three lines with `--strict`, and returns the error message.
fn message_for(bug: Bug) -> Option<String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "5\n20;1e3 300 # 7\n9\n").unwrap();
    let source = Source::File(file.path().into());
    let input = Input {
        lines: Lines::open(&source).unwrap(),
        joiner: Joiner::new(false),
        audit: Audit::new(false),
        diagnostics: Diagnostics::new(source, true, false),
        has_ended: false,
    };
    let reader = Box::new(Faulty(Plain::new(false), bug));
    let mut list =
        List { input, buffered: [].into(), reader, report: Report::default(), line_number: 0 };
    loop {
        match list.read_line() {
            Ok(true) => {}
            Ok(false) => return None,
            Err(Error::Rejected(message)) => return Some(message),
            Err(other) => panic!("{other:?}"),
        }
    }
}

fn number(first: u64, count: u64) -> Content {
    Content::Number(Numbers { first: first.into(), count })
}

#[test]
fn a_correct_reader_passes() {
    assert_eq!(message_for(|_| {}), None);
}

#[test]
fn each_kind_of_bug_in_a_reader_is_reported() {
    let bugs: [(&str, Bug); 10] = [
        ("'20;1e3 300 # 7'", |parts| parts.clear()),
        ("'1e3 300 # 7'", |parts| drop(parts.remove(1))),
        ("'7'", |parts| drop(parts.pop())),
        ("'300 # 7'", |parts| parts[2].content = number(301, 1)),
        ("'300 # 7'", |parts| parts[2].content = number(300, 2)),
        // A number is returned twice.
        ("';1e3 300 # 7'", |parts| {
            parts.insert(0, Part { range: parts[0].range.clone(), content: number(20, 1) });
        }),
        // Two numbers are merged.
        ("'20;1e3 300 # 7'", |parts| parts[0].range.end = parts.remove(1).range.end),
        // One number is split.
        ("'20;1e3 300 # 7'", |parts| {
            let start = parts[0].range.start;
            parts[0] = Part { range: start + 1..start + 2, content: number(0, 1) };
            parts.insert(0, Part { range: start..start + 1, content: number(2, 1) });
        }),
        // A number is made from no text, or from text without digits.
        ("';1e3 300 # 7'", |parts| {
            let end = parts[0].range.end;
            parts.insert(1, Part { range: end..end, content: number(0, 1) });
        }),
        ("'e3 300 # 7'", |parts| {
            let start = parts[1].range.start;
            let part = |offset, first| Part {
                range: start + offset..start + offset + 1,
                content: number(first, 1),
            };
            parts.splice(1..2, [part(0, 1), part(1, 0), part(2, 3)]);
        }),
    ];
    for (excerpt, bug) in bugs {
        let message = message_for(bug).unwrap_or_default();
        let expected = format!("line 2: without --strict, {excerpt} has digits that may not");
        assert!(message.contains(&expected), "{excerpt}: {message}");
    }
}

#[test]
fn a_line_that_no_reader_saw_is_reported() {
    let mut audit = Audit::new(false);
    for text in ["", "x", "lost 5"] {
        audit.add(&Line::new(0, 0, text.to_owned(), false));
    }
    let [(number, warning)] = &audit.finish()[..] else { panic!("expected one warning") };
    assert_eq!((*number, &*warning.excerpt), (3, "'5'"));
}
