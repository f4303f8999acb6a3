//! Seeded files whose true numbers are known.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestCaseResult, TestRunner};

use super::rows;
use crate::run::{saved_forms, with_input};

/// The text around the rows and the cells of a table.
#[derive(Clone, Copy, Debug)]
struct Style {
    top: &'static str,
    /// `None` if the format has no header.
    under_header: Option<&'static str>,
    row: [&'static str; 3],
    between_rows: &'static str,
    bottom: &'static str,
    /// The flags that state this format, if there are any.
    stated: Option<&'static str>,
}

const fn lines(row: [&'static str; 3], rule: &'static str, stated: Option<&'static str>) -> Style {
    Style { top: "", under_header: Some(rule), row, between_rows: "\n", bottom: "", stated }
}

const fn nested(row: [&'static str; 3], between_rows: &'static str) -> Style {
    Style { top: "[", under_header: None, row, between_rows, bottom: "]", stated: None }
}

const STYLES: [Style; 14] = [
    lines(["", ",", ""], "", Some("--input-format csv")),
    lines(["\"", "\",\"", "\""], "", Some("--input-format csv")),
    lines(["", ", ", ""], "", None),
    lines(["", "\t", ""], "", Some("--input-format tsv")),
    lines(["", ";", ""], "", Some("--delimiter ;")),
    lines(["", " ", ""], "", None),
    lines(["| ", " | ", " |"], "|---|---|\n", None),
    lines([" ", " | ", ""], "---+---\n", None),
    Style { top: "+----+\n", bottom: "\n+----+", ..lines(["| ", " | ", " |"], "+----+\n", None) },
    Style {
        top: "┌────┐\n", bottom: "\n└────┘", ..lines(["│ ", " │ ", " │"], "├────┤\n", None)
    },
    nested(["[", ", ", "]"], ", "),
    nested(["(", ", ", ")"], ",\n "),
    nested(["[", " ", "]"], "\n "),
    nested(["", " ", ""], "; "),
];

/// How the field `column` is selected.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Selection {
    Header,
    /// NumPy writes the header as a comment.
    Comment,
    IndexUnderHeader,
    Index,
    /// There is no header and no flag, so only a file with one field has one reading.
    Nothing,
}

const SELECTIONS: [Selection; 6] = {
    use Selection::*;
    [Header, Header, Comment, IndexUnderHeader, Index, Nothing]
};

/// The replacements for a cell. `@` stands for its original text.
const DAMAGES: [&str; 10] =
    ["", "\"\"", "#@", "\"@", "@\"", "#N/A", "#NV", "#ЗНАЧ!", "########", "NA"];

#[derive(Clone, Debug)]
struct File {
    style: Style,
    selection: Selection,
    is_stated: bool,
    title: &'static str,
    /// `column` and up to two other fields, in any order.
    names: Vec<&'static str>,
    columns: Vec<u64>,
    decimals: &'static str,
    /// The row, the cell, and its replacement.
    damage: Option<(Index, Index, &'static str)>,
    form: Index,
}

prop_compose! {
    fn files(is_damaged: bool)(
        style in select(&STYLES[..]),
        selection in select(&SELECTIONS[..]),
        is_stated in prop::bool::weighted(0.2),
        title in select(&["", "", "My queens\n", "# saved in 2026\n", "Report of May 2026\n\n"][..]),
        names in (1..=3usize).prop_flat_map(|count| Just(["column", "row", "side"][..count].to_vec()).prop_shuffle()),
        columns in prop::collection::vec(prop_oneof![0..10u64, 100..1000u64, 0..1u64 << 60], 2..6),
        decimals in select(&["", "", ".0"][..]),
        damage in (any::<Index>(), any::<Index>(), select(&DAMAGES[..])),
        form: Index,
    ) -> File {
        let damage = is_damaged.then_some(damage);
        File { style, selection, is_stated, title, names, columns, decimals, damage, form }
    }
}

impl File {
    fn cells(&self) -> Vec<Vec<String>> {
        let cell = |name, column: u64| match name {
            "column" => format!("{column}{}", self.decimals),
            "side" if self.style.under_header.is_some() => "upper".into(),
            _ => (column % 997).to_string(),
        };
        let row = |&column: &u64| self.names.iter().map(|&name| cell(name, column)).collect();
        let mut table: Vec<Vec<String>> = self.columns.iter().map(row).collect();
        if let Some((row, cell, damage)) = self.damage {
            let row = row.index(table.len());
            let cell = cell.get_mut(&mut table[row]);
            *cell = damage.replace('@', cell);
        }
        table
    }

    /// Returns the flags and the text.
    fn written(&self) -> (String, String) {
        let Style { top, under_header, row: [open, between, close], .. } = self.style;
        let row = |cells: &str| format!("{open}{cells}{close}");
        let names = self.names.join(between);
        let header = match (self.selection, under_header) {
            (Selection::Header | Selection::IndexUnderHeader, Some(rule)) => {
                format!("{}\n{rule}", row(&names))
            }
            (Selection::Comment, Some("")) => format!("# {}\n", row(&names)),
            _ => String::new(),
        };
        let is_named = !header.is_empty() && self.selection != Selection::IndexUnderHeader;
        let mut flags = String::new();
        if !is_named && self.selection != Selection::Nothing {
            let index = self.names.iter().position(|&name| name == "column").unwrap();
            flags = format!(" --field {}", index + 1);
        }
        let stated =
            self.style.stated.filter(|_| self.is_stated && self.selection != Selection::Comment);
        flags.extend(stated.map(|format| format!(" {format}")));

        let title = if stated.is_some() { "" } else { self.title };
        let rows = Vec::from_iter(self.cells().iter().map(|cells| row(&cells.join(between))));
        let rows = rows.join(self.style.between_rows);
        (flags, format!("{title}{top}{header}{rows}{}\n", self.style.bottom))
    }

    /// Checks that the file gives its numbers or is rejected, and counts it if it is read.
    fn check(&self, read: &Cell<u32>) -> TestCaseResult {
        let (flags, text) = self.written();
        let run =
            with_input(&format!("at -{flags}"), self.form.get::<Vec<u8>>(&saved_forms(&text)));
        if run.0.status.success() {
            prop_assert_eq!(run.text(), rows(&self.columns), "{}\n{}", flags, text);
            read.set(read.get() + 1);
        } else {
            run.ended(2, ", line ");
        }
        Ok(())
    }
}

/// Returns the share of the `files` that are read.
fn share_read(files: impl Strategy<Value = File>) -> f64 {
    // Starting a process is slow on Windows.
    let cases = if cfg!(windows) { 50 } else { 1000 };
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(cases)
    };
    let read = Cell::new(0);
    TestRunner::new(config)
        .run(&files, |file| file.check(&read))
        .unwrap_or_else(|error| panic!("{error}"));
    f64::from(read.get()) / f64::from(cases)
}

#[test]
fn most_clean_files_are_read_and_none_is_misread() {
    let share = share_read(files(false));
    assert!(share > 0.7, "{share}");
}

#[test]
fn no_file_with_a_damaged_cell_is_misread() {
    // With one field, an emptied cell is a blank line, and a `#` starts a comment.
    let is_table = |file: &File| file.names.len() > 1 && file.selection != Selection::Nothing;
    let share = share_read(files(true).prop_filter("a table", is_table));
    assert!(share > 0.1, "{share}");
}
