//! Long lines of lists and tables, and the limit on their length.

use crate::lists::{at, at_with, rows};
use crate::run::in_folder;

/// The documented limit on a row, a comment and a quoted cell, in bytes.
const LIMIT: usize = 1 << 18;

#[test]
fn a_list_on_one_long_line_streams() {
    let folder = tempfile::tempdir().unwrap();
    let columns = Vec::from_iter((100..999).cycle().take(150_000));
    std::fs::write(folder.path().join("list"), format!("{columns:?}").replace(' ', "")).unwrap();
    assert!(in_folder(&folder, "at --input list").text() == rows(&columns));
}

/// Each part of this line, taken alone, looks like one number with groups of digits.
#[test]
fn the_parts_of_a_long_line_are_not_read_as_whole_lines() {
    let input = "100 ".repeat(LIMIT / 4) + "100\n100";
    for flags in ["", "--input-format list"] {
        assert!(at_with(flags, &input).text() == rows(&[100; LIMIT / 4 + 2]));
    }
}

/// Without its semicolon, the first part would be two numbers.
#[test]
fn each_part_of_a_long_line_shows_the_separator() {
    let input = format!("100 162;7;{}9", " ".repeat(LIMIT));
    assert_eq!(at(&input).text(), rows(&[100_162, 7, 9]));
}

#[test]
fn a_long_line_is_never_cut_inside_a_number() {
    for (item, separator, column) in [
        ("1 234 567", ";", 1_234_567),
        ("1 234 567", "\t", 1_234_567),
        ("1 234 567", ", ", 1_234_567),
        ("1,234,567", " ", 1_234_567),
        ("\"1,234,567\"", ",", 1_234_567),
        ("1000 - 21", ",", 979),
        ("12345\\\n678", ", ", 12_345_678),
    ] {
        // Each padding moves the cut to another place in the item.
        for padding in [0, 3, 6] {
            let input = " ".repeat(padding) + &vec![item; 30_000].join(separator);
            let output = at_with("-q", &input).text();
            assert!(output == rows(&[column; 30_000]), "{item:?} and {separator:?}");
        }
    }
}

/// A reader that takes quadratic time needs minutes for these.
#[test]
fn long_inputs_are_read_to_their_end() {
    let quotes = format!("column,x\n5,\"a\n{}", "6,\"\"\n".repeat(40_000));
    at(&quotes).rejected("line 2: a quote is opened");
    at_with("--input-format csv", &quotes).rejected("line 2: a quote is opened");
    assert!(at_with("--field 1", &"(5 1) ".repeat(50_000)).text() == rows(&[5; 50_000]));
    assert_eq!(at(&format!("{}5, 6", "(".repeat(100_000))).text(), rows(&[5, 6]));
    assert_eq!(at(&format!("{}5", "# a\n".repeat(100_000))).text(), rows(&[5]));
}

#[test]
fn what_must_be_held_whole_has_a_limit() {
    let folder = tempfile::tempdir().unwrap();
    let long = |part: &str| part.repeat(150_000);
    for (input, cause) in [
        (format!("column,row\n5{}", long(",8")), "the row is past the limit"),
        (format!("# {}", long("a ")), "the comment is past the limit"),
        (format!("column,note\n5,\"{}", long("ab\n")), "the quoted cell is past the limit"),
        (long("12\\\n"), "the line is past the limit"),
    ] {
        std::fs::write(folder.path().join("list"), input).unwrap();
        in_folder(&folder, "at --input list").rejected(cause);
    }
}

#[test]
fn the_limit_is_exact() {
    let row = |len: usize| format!("column,note\n5,{}\n20,b", "a".repeat(len - 2));
    let cell = |len: usize| format!("column,note\n5,\"\n{}\n\"\n20,b", "a".repeat(len - 4));
    for flags in ["", "--input-format csv"] {
        let run = |input: String| at_with(flags, &input);
        assert_eq!([run(row(LIMIT)).text(), run(cell(LIMIT)).text()], [&*rows(&[5, 20]); 2]);
        run(row(LIMIT + 1)).rejected("line 2: the row is past the limit of 262144 bytes");
        run(cell(LIMIT + 1)).rejected("line 2: the quoted cell is past the limit");
    }
}
