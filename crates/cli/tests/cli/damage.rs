//! A table with one damaged cell gives the same answers, or a note, or an error. The answers that
//! come with a note or before an error are checked too.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::lists::rows;
use crate::run::with_input;

/// The replacements for a cell. `@` stands for its original text.
const DAMAGES: [&str; 10] =
    ["", "\"\"", "#@", "# @", "#N/A", "#NV", "#ЗНАЧ!", "########", "NA", "Err:502"];

/// How the field of a table is selected.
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
        let damaged = damaged_row.index(table.len());
        let cell = damaged_cell.get_mut(&mut table[damaged]);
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
            return Ok(());
        }
        let is_rejected = message.contains("error: ");
        prop_assert!(message.contains(", line "), "{text}{message}");
        prop_assert_eq!(run.0.status.code(), Some(if is_rejected { 2 } else { 0 }));

        // Only the damaged row may be missing, and an error may end the answers early.
        let answers = String::from_utf8(run.0.stdout).unwrap();
        let undamaged = [&columns[..damaged], &columns[damaged + 1..]].concat();
        let is_expected = |columns: &[u64]| {
            let expected = rows(columns);
            if is_rejected { expected.starts_with(&answers) } else { expected == answers }
        };
        // Damage near the top can change the detected format. Then the input is read as a list, or
        // its first rows are skipped as titles.
        let data = lines.iter().flat_map(|line| line.split('#').next().unwrap().split(|c| ",;|\t ".contains(c)));
        let all_numbers = Vec::from_iter(data.filter_map(|cell| cell.parse().ok()));
        let has_other_format = damaged <= 1
            && (is_expected(&all_numbers) || message.contains("is skipped") && rows(&columns).ends_with(&answers));
        prop_assert!(
            is_expected(&columns) || is_expected(&undamaged) || has_other_format,
            "{options}\n{text}{message}{answers}"
        );
    }
}
