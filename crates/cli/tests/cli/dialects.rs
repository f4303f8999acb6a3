//! The first lines determine how all later lines are read.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::lists::{at, rows};
use crate::run::{saved_forms, with_input};

#[test]
fn tables_of_other_programs_are_read_without_a_note() {
    for table in [
        "   column  row  upper count\n0       5    8            3\n1      20   33           13",
        "   upper count  column\n0            3       5\n1           13      20",
        "side column\nupper 5\nlower 20",
        "   column\n0       5\n1      20",
        "  column\n0 5\n1 20",
        "\"column\"\t\"row\"\n\"1\"\t5\t8\n\"2\"\t20\t33",
        "column\trow\n1\t5\t8\n2\t20\t33",
        "\"column\" \"upper count\"\n\"7\" 5 3\n\"9\" 20 13",
        "| row | column |\n|----:|:-------|\n| 8 | 5 |\n| 33 | 20 |",
        "|column|\n|-|\n|5|\n|20|",
        " column | row \n--------+-----\n      5 |   8\n     20 |  33\n(2 rows)",
        " column \n--------\n      5\n     20\n(2 rows)",
        "+--------+\n| column |\n+--------+\n|      5 |\n|     20 |\n+--------+",
        "\ncolumn row\n------ ---\n     5   8\n    20  33",
        "column\trow\n5\t\n20\t33",
        "column;row\n5,00;8\n20,000;33",
    ] {
        for line in ["at -", "at - --field column", "at - --strict"] {
            let run = with_input(line, table.as_bytes());
            assert!(run.0.stderr.is_empty(), "{table}: {}", String::from_utf8_lossy(&run.0.stderr));
            assert_eq!(run.text(), rows(&[5, 20]), "{table}");
        }
    }
    assert_eq!(with_input("at - --field 2", b"side n\nupper 5\nlower 20").text(), rows(&[5, 20]));
    assert_eq!(at("column;row\n2,500E+03;1").text(), rows(&[2500]));
}

#[test]
fn a_guess_gets_one_note_and_is_rejected_if_strict() {
    for (options, input, columns, note) in [
        (
            "",
            "column;row\n5,000;8,000\n6,000;1",
            &[5000, 6000][..],
            "line 2: '5,000' is read as 5000",
        ),
        ("", "column\trow\n7\t5\t8\n9\t6\t10", &[5, 6], "line 2: '7' is read as a label"),
        ("", "200,324\n201,326", &[200_324, 201_326], "line 1: '200,324' is read as the one"),
        ("", "column row\n5\n20 33", &[5, 20, 33], "'column row' is skipped"),
        ("", "V1\n5", &[5], "'V1' is skipped"),
        ("", "1.23457E+11", &[123_457_000_000], "rounded"),
        (" --field 2", "upper 5\nlower 20", &[20], "'upper 5' is skipped"),
    ] {
        assert_eq!(
            with_input(&format!("at -{options}"), input.as_bytes()).noted(note),
            rows(columns)
        );
        with_input(&format!("at - -q --strict{options}"), input.as_bytes())
            .rejected("without --strict");
    }
}

#[test]
fn a_line_outside_the_dialect_ends_the_run_with_its_number() {
    for (input, answered, cause) in [
        ("column\nNA\n5", &[][..], "line 2: 'NA' is not"),
        ("column\nunknown\n5", &[], "line 2: 'unknown' is not"),
        ("column,row\nnone given\n5,8", &[], "line 2: there is 1 field under a header of 2"),
        ("NA\n5", &[], "line 1: 'NA' is not"),
        ("id,column,row\n1,5,8\n20,13", &[5], "line 3: there are 2 fields under a header of 3"),
        ("  column row\n0 5 8\n20 33", &[5], "line 3: there are 2 fields"),
        ("  column row upper count\n0 5 8 3", &[], "line 2: the names are not aligned"),
        ("column\trow\n\t8\n20\t33", &[], "line 2: the number is empty"),
        ("column\trow\n5\n20\t33", &[], "line 2: there is 1 field"),
        ("5\n--\n6", &[5], "line 2: '--' is not"),
        ("2026-12-23\n5", &[], "line 1: '2026-12-23' is a date"),
        (
            "{\"column\": 5, \"row\": 8}",
            &[],
            "line 1: JSON objects are not read; pass them through jq",
        ),
    ] {
        assert_eq!(at(input).ended(2, cause), rows(answered), "{input}");
    }
    let short = with_input("at - --field 2", b"id,n,row\n1,5,8\n20,13");
    assert_eq!(short.ended(2, "line 3: there are 2 fields"), rows(&[5]));
    let mixed = with_input("at - -q", b"column;row\n5,000;1\n6,00;1");
    assert_eq!(mixed.ended(2, "line 3: '6,00' has a decimal comma"), rows(&[5000]));
}

/// How a program writes a table.
#[derive(Clone, Debug)]
struct Style {
    separator: &'static str,
    quote: &'static str,
    names: Vec<&'static str>,
    has_index: bool,
    title: &'static str,
    rule: &'static str,
    decimals: &'static str,
}

impl Style {
    fn write(&self, columns: &[u64]) -> String {
        let line = |label: String, cell: &dyn Fn(&str) -> String| {
            // Only a table with spaces or tabs can omit the name above the index.
            let is_left_out = label.is_empty() && self.separator.trim().is_empty();
            let label = (self.has_index && !is_left_out).then_some(label);
            let cells = label.into_iter().chain(self.names.iter().map(|name| cell(name)));
            let quoted: Vec<_> = cells.map(|cell| format!("{0}{cell}{0}", self.quote)).collect();
            quoted.join(self.separator) + "\n"
        };
        let decimals = if self.separator == ";" {
            self.decimals.replace('.', ",")
        } else {
            self.decimals.into()
        };
        let data = columns.iter().enumerate().map(|(index, column)| {
            line(index.to_string(), &|name| match name {
                "Column" => format!("{column}{decimals}"),
                "side" => "upper".into(),
                _ => (column % 1000).to_string(),
            })
        });
        let header = line(String::new(), &str::to_owned);
        format!("{}{header}{}{}", self.title, self.rule, String::from_iter(data))
    }
}

prop_compose! {
    fn styles()(
        separator in select(&[",", ", ", ";", "\t", "|", " | ", " ", "   "][..]),
        quote in select(&["", "\""][..]),
        names in Just(vec!["Column", "side", "row"]).prop_shuffle(),
        has_index: bool,
        title in select(&["", "My queens\n", "Report 2026\n\nby column\n", "# saved\n"][..]),
        rule in select(&["", "------ ---\n", "|---|:-:|\n", "=======\n"][..]),
        decimals in select(&["", ".0", ".00"][..]),
    ) -> Style {
        Style { separator, quote, names, has_index, title, rule, decimals }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(400)
    })]

    #[test]
    fn numbers_written_in_any_dialect_are_read_back(
        style in styles(),
        columns in prop::collection::vec(prop_oneof![0..1000u64, 0..1u64 << 60], 1..5),
        form: prop::sample::Index,
    ) {
        let text = style.write(&columns);
        let run = with_input("at - -q", form.get::<Vec<u8>>(&saved_forms(&text)));
        prop_assert!(run.0.stderr.is_empty(), "{text}{}", String::from_utf8_lossy(&run.0.stderr));
        prop_assert_eq!(run.text(), rows(&columns), "{}", text);
    }
}
