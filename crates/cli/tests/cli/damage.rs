//! A damaged table gives the same answers, or a note, or a refusal.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::lists::rows;
use crate::run::with_input;

/// What becomes of a cell. `@` stands for what it held.
const DAMAGES: [&str; 10] =
    ["", "\"\"", "#@", "# @", "#N/A", "#NV", "#ЗНАЧ!", "########", "NA", "Err:502"];

/// How a table tells which field is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Header {
    Names,
    /// pandas and R add a label to each row.
    NamesAndLabels,
    /// NumPy writes the names as a comment.
    Comment,
    /// There is none, and `--field` gives the number.
    None,
}

fn cell_of(name: &str, column: u64) -> String {
    match name {
        "column" => column.to_string(),
        "side" => "upper".into(),
        _ => (column % 97).to_string(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(600)
    })]

    #[test]
    fn one_damaged_cell_changes_no_answer_silently(
        separator in select(&[",", ", ", ";", "\t", " | ", " "][..]),
        names in (1..=3usize)
            .prop_flat_map(|count| Just(["column", "row", "side"][..count].to_vec()).prop_shuffle()),
        header in select(&[Header::Names, Header::NamesAndLabels, Header::Comment, Header::None][..]),
        title in select(&["", "My queens\n", "# saved\n"][..]),
        columns in prop::collection::vec(prop_oneof![0..100u64, 1000..1u64 << 50], 2..5),
        damage in select(&DAMAGES[..]),
        damaged_row: Index,
        damaged_cell: Index,
    ) {
        // An emptied cell of a single field is a blank line, and without a header a `#` is a comment.
        let is_single = names.len() == 1 && header != Header::NamesAndLabels;
        prop_assume!(!is_single || header == Header::Names && !damage.is_empty());

        let mut table = Vec::new();
        for (index, &column) in columns.iter().enumerate() {
            let label = (header == Header::NamesAndLabels).then(|| index.to_string());
            table.push(Vec::from_iter(label.into_iter().chain(names.iter().map(|name| cell_of(name, column)))));
        }
        let cell = damaged_cell.get_mut(damaged_row.get_mut::<Vec<String>>(&mut table));
        *cell = damage.replace('@', cell);

        let (above, options) = match header {
            Header::Names => (names.join(separator), String::new()),
            Header::NamesAndLabels => (format!(" {separator}{}", names.join(separator)), String::new()),
            Header::Comment => (format!("# {}", names.join(separator)), String::new()),
            Header::None => {
                let place = names.iter().position(|&name| name == "column").unwrap();
                (String::new(), format!(" --field {}", place + 1))
            }
        };
        let lines = Vec::from_iter(table.iter().map(|cells| cells.join(separator)));
        let text = format!("{title}{above}\n{}\n", lines.join("\n"));

        let run = with_input(&format!("at -{options}"), text.as_bytes());
        let message = String::from_utf8_lossy(&run.0.stderr).into_owned();
        if message.is_empty() {
            prop_assert_eq!(run.text(), rows(&columns), "{}{}", options, text);
        } else {
            let status = if message.contains("error: ") { 2 } else { 0 };
            prop_assert!(message.contains(", line "), "{text}{message}");
            prop_assert_eq!(run.0.status.code(), Some(status));
        }
    }
}
