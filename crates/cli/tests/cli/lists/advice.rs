//! Follows the advice in each kind of error.

use super::rejected::REJECTED;
use super::{at_with, rows};

/// What a user does in response to a message.
enum Remedy {
    /// Adds these flags.
    Add(&'static str),
    /// Replaces this part of the input with the second string.
    Write(&'static str, &'static str),
}
use Remedy::{Add, Write};

/// The flags, the input, a part of its error, the remedy, and the numbers that are then read.
#[rustfmt::skip]
const CASES: &[(&str, &str, &str, Remedy, &[u64])] = &[
    ("", "5\0", "save it as CSV in UTF-8", Write("\0", ""), &[5]),
    ("", "1\u{fffd}000", "save the file as UTF-8", Write("\u{fffd}", "\u{a0}"), &[1000]),
    ("", "[{\"n\": 5}]", "extract the numbers", Write("{\"n\": 5}", "5"), &[5]),
    ("", "1O0", "correct it", Write("O", "0"), &[100]),
    ("", "1.000", "write it without the point", Write(".", ""), &[1000]),
    ("", "column\n#NV\n20", "delete it", Write("#NV", ""), &[20]),
    ("", "column,x\n,a\n20,b", "fill it in", Write(",a", "5,a"), &[5, 20]),
    ("", "10-5", "write the result", Write("10-5", "5"), &[5]),
    ("", "column;row\n5,000;8", "without the comma", Write(",", ""), &[5000]),
    ("", "1.23E+5", "save all its digits", Write("1.23E+5", "123456"), &[123_456]),
    ("", "1 234 567", "remove the separators", Write(" ", ""), &[1_234_567]),
    ("", "1 234 567", "use --input-format list", Add("--input-format list"), &[1, 234, 567]),
    ("", "200,324\n201,326", "--field N", Add("--field 2"), &[324, 326]),
    ("", "10,00,000", "remove the separators", Write(",", ""), &[1_000_000]),
    ("", "10,07,020", "its leading zeros", Write(",0", ", "), &[10, 7, 20]),
    ("", "1,000\n1,234,567", "remove the separators", Write(",", ""), &[1000, 1_234_567]),
    ("", "[1,234, 5]", "a comma and a space", Write(",2", ", 2"), &[1, 234, 5]),
    ("", "Numbers\n5 20", "delete the title", Write("Numbers", ""), &[5, 20]),
    ("", "column: 5, 20", "for a list, delete the words", Write("column:", ""), &[5, 20]),
    ("", "5 8\n20 13", "use --field N", Add("--field 2"), &[8, 13]),
    ("", "5 8\n20 13", "--input-format list", Add("--input-format list"), &[5, 8, 20, 13]),
    ("", "[[5, 8], [20, 13]]", "use --field N", Add("--field 1"), &[5, 20]),
    ("", "[5]\n20", "correct them", Write("[5]", "5"), &[5, 20]),
    ("", "[5, 20", "complete it", Write("20", "20]"), &[5, 20]),
    ("", "Report 2026\n5", "start it with #", Write("R", "# R"), &[5]),
    ("", "side column\nupper 5", "use --field N", Add("--field 2"), &[5]),
    ("", "upper 5\nlower 20", "use --field N", Add("--field 2"), &[5, 20]),
    ("", "Queens by column\n5 20 9", "use --field NAME", Add("--field column"), &[9]),
    ("", "Queens by column\n5 20 9", "delete the title", Write("Queens by column", ""), &[5, 20, 9]),
    ("--field 2", "n,2023\n5,1", "use --header", Add("--header"), &[1]),
    ("--field 2 --header", "Data\nn,2023\n5,1", "on the first line", Write("Data", "a,b"), &[2023, 1]),
    ("", "column,column\n5,20", "use --field N", Add("--field 2"), &[20]),
    ("--input-format csv", "5,8", "use --field N", Add("--field 1"), &[5]),
    ("--field 1", "5;a,b", "use --delimiter", Add("--delimiter ;"), &[5]),
    ("--field 3", "5,8", "check --field", Write("8", "8,9"), &[9]),
    ("", "column,row\n5,8\n20", "correct the row", Write("20", "20,13"), &[5, 20]),
    ("", "column\trow\n1\t5\t8", "use --field N", Add("--field 2"), &[5]),
    ("", "column,x\n5,\"a", "close it", Write("a", "a\""), &[5]),
    ("--delimiter ;", "column;x\n5;a\"b", "double each quote", Write("a\"b", "\"a\"\"b\""), &[5]),
    ("", "column,row\n#5,8\n20,13", "remove the #", Write("#", ""), &[5, 20]),
    ("", "tag,column\n#1,5", "use --input-format csv", Add("--input-format csv"), &[5]),
    ("", "tag;column\n#1;5", "use --delimiter \";\"", Add("--delimiter ;"), &[5]),
    ("", "column,x\n5,\"a\n6,b\"", "remove the quotes", Write("\"", ""), &[5, 6]),
    ("", "column\tx\n5\t\"a\n6\tb\"", "--input-format tsv", Add("--input-format tsv"), &[5]),
];

#[test]
fn following_a_message_settles_the_input() {
    for (flags, input, advice, remedy, columns) in CASES {
        let run = at_with(flags, input);
        assert!(!run.0.status.success(), "{input:?}");
        run.ended(2, advice);
        let followed = match remedy {
            Add(more) => at_with(format!("{flags} {more}").trim(), input),
            Write(part, other) => at_with(flags, &input.replace(part, other)),
        };
        assert!(followed.0.stderr.is_empty(), "{input:?}: {:?}", followed.0);
        assert_eq!(followed.text(), rows(columns), "{input:?}");
    }
}

fn message(flags: &str, input: &str) -> String {
    String::from_utf8(at_with(flags, input).0.stderr).unwrap()
}

#[test]
fn the_advice_to_select_a_field_shows_a_row() {
    for (flags, input, row) in [
        ("", "5 8\n20 13", "(1='5' 2='8')"),
        ("", "column\n\"1\",5", "(1='1' 2='5')"),
        ("", "[[5, 8], [20, 13]]", "(1='5' 2='8')"),
        ("", "[5]\n[20, 13]", "(1='5')"),
        (
            "",
            "[[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]]",
            "(1='1' 2='2' 3='3' 4='4' 5='5' 6='6' 7='7' 8='8' ...)",
        ),
        ("", "| upper | 5 |", "(1='upper' 2='5')"),
        ("", "n,x\na;b,5", "(1='a;b' 2='5')"),
        ("", "column,column\n5,20", "(1='column' 2='column')"),
        ("--input-format tsv", "5\t8", "(1='5' 2='8')"),
        ("", "abcdefghijkl,abcdefghijklm,5", "(1='abcdefghijkl' 2='abcdefghijkl...' 3='5')"),
        ("", "a 2 3 4 5 6 7 8", "(1='a' 2='2' 3='3' 4='4' 5='5' 6='6' 7='7' 8='8')"),
        ("", "a 2 3 4 5 6 7 8 9", "(1='a' 2='2' 3='3' 4='4' 5='5' 6='6' 7='7' 8='8' ...)"),
    ] {
        let message = message(flags, input);
        assert!(message.contains(&format!("use --field N {row}")), "{message}");
    }
}

#[test]
fn advice_that_would_not_work_is_not_given() {
    for (flags, input, advice) in [
        ("", "column: 5, 20", "#"),
        ("", "A000201 ,1,3,4,6,\nA000202 ,1,3", "#"),
        ("", "5\n20 13", "--field"),
        ("", "1,000\n1,234", "--field"),
        ("", "5 8\n20 13", "title"),
        ("", "[1,234, 5]", "--input-format"),
        ("--field 1", "#5  8\n20  13", "--delimiter"),
        ("", "| column |\n|--|\n|5|\n#| 7 |\n# 7 |", "--delimiter"),
    ] {
        let message = message(flags, input);
        assert!(message.starts_with("error: ") && !message.contains(advice), "{message}");
    }
}

/// A suggested flag may lead to another error. If it succeeds, it gives numbers, and a field has
/// the number that was shown for it.
#[test]
#[cfg_attr(windows, ignore = "starting a process is slow")]
fn no_suggested_flag_gives_other_numbers_or_none() {
    let mut successes = 0;
    for (flags, input, _) in REJECTED.iter().flat_map(|(_, cases)| *cases) {
        let message = message(flags, input);
        let stated =
            ["--header", "--input-format list", "--input-format csv", "--input-format tsv"];
        let mut suggestions = Vec::from_iter(
            stated
                .iter()
                .filter(|flag| message.contains(**flag))
                .map(|flag| (format!("{flags} {flag}"), None)),
        );
        let kept = if flags.starts_with("--field") { "" } else { flags };
        for field in 1..=8 {
            if let Some((_, rest)) = message.split_once(&format!("{field}='")) {
                let shown = rest.split('\'').next().unwrap().parse::<u64>().ok();
                suggestions.push((format!("{kept} --field {field}"), shown));
            }
        }
        for (flags, shown) in suggestions {
            let run = at_with(flags.trim(), input);
            if run.0.status.success() {
                let answers = run.text();
                let start = rows(shown.as_slice());
                assert!(!answers.is_empty() && answers.contains(&start), "{flags} {input:?}");
                successes += 1;
            }
        }
    }
    assert!(successes > 100, "{successes}");
}
