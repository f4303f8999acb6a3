//! Seeded files whose true numbers are known.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::lists::{at_with, rows};
use crate::run::Run;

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

const CSV: Style = lines(["", ",", ""], "", Some("--input-format csv"));
const STYLES: [Style; 12] = [
    CSV,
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

impl Style {
    fn write(&self, table: &[Vec<String>]) -> String {
        let [open, between, close] = self.row;
        let row = |cells: &[String]| format!("{open}{}{close}", cells.join(between));
        let names = ["alpha", "beta", "gamma"].map(String::from);
        let header = self.under_header.map(|rule| row(&names[..table[0].len()]) + "\n" + rule);
        let rows = Vec::from_iter(table.iter().map(|cells| row(cells))).join(self.between_rows);
        format!("{}{}{rows}{}\n", self.top, header.unwrap_or_default(), self.bottom)
    }
}

fn tables() -> impl Strategy<Value = Vec<Vec<u64>>> {
    let number = || prop_oneof![0..10u64, 100..1000u64, 0..1u64 << 60];
    (2..=3usize).prop_flat_map(move |width| {
        prop::collection::vec(prop::collection::vec(number(), width), 2..6)
    })
}

fn cells_of(table: &[Vec<u64>]) -> Vec<Vec<String>> {
    table.iter().map(|row| row.iter().map(u64::to_string).collect()).collect()
}

fn at(flags: &str, field: usize, text: &str) -> Run {
    at_with(&format!("--field {} {flags}", field + 1), text)
}

fn answers(table: &[Vec<u64>], field: usize) -> String {
    rows(&Vec::from_iter(table.iter().map(|row| row[field])))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        // Starting a process is slow on Windows.
        ..ProptestConfig::with_cases(if cfg!(windows) { 20 } else { 200 })
    })]

    #[test]
    fn every_field_of_a_clean_file_is_read_without_a_note(
        style in select(&STYLES[..]),
        table in tables(),
        field: Index,
        title in select(&["", "# 1 2 3\n", "Queens of the year 2026\n"][..]),
    ) {
        let (text, field) = (style.write(&cells_of(&table)), field.index(table[0].len()));
        prop_assert_eq!(at("", field, &format!("{title}{text}")).text(), answers(&table, field));
        if let Some(flags) = style.stated {
            prop_assert_eq!(at(flags, field, &text).text(), answers(&table, field));
        }
    }

    #[test]
    fn a_title_with_data_gets_a_note(style in select(&STYLES[..]), table in tables()) {
        let text = format!("First set: 5 20 30 40\nSecond set of the year:\n{}", style.write(&cells_of(&table)));
        prop_assert_eq!(at("", 0, &text).noted("line 1: "), answers(&table, 0));
    }

    #[test]
    fn stray_quotes_lose_no_row_silently(
        style in select(&STYLES[..6]),
        table in tables(),
        field: Index,
        quotes in prop::collection::vec(any::<Option<(Index, bool)>>(), 4),
    ) {
        let field = field.index(table[0].len());
        let mut cells = cells_of(&table);
        // The first row stays intact, because it determines the format.
        for (row, quote) in cells[1..].iter_mut().zip(quotes) {
            let Some((cell, is_before)) = quote else { continue };
            let cell = cell.get_mut(row);
            cell.insert(if is_before { 0 } else { cell.len() }, '"');
        }
        let text = style.write(&cells);
        let run = at("", field, &text);
        let message = String::from_utf8_lossy(&run.0.stderr).into_owned();
        if message.is_empty() {
            prop_assert_eq!(run.text(), answers(&table, field), "{}", text);
        } else {
            // Rows may be missing, but each answer belongs to a row, in order.
            let (found, all) = (String::from_utf8(run.0.stdout).unwrap(), answers(&table, field));
            let mut all = all.lines();
            let is_subsequence = found.lines().all(|answer| all.any(|other| other == answer));
            prop_assert!(is_subsequence && message.contains(", line "), "{text}{message}");
        }
    }
}
