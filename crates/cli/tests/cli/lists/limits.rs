//! Long inputs, and the limit on a line.

use super::{at_with, rows};

const LIMIT: usize = 64 << 20;

/// A reader that takes quadratic time needs minutes for these.
#[test]
fn long_inputs_are_read_to_their_end() {
    let columns = Vec::from_iter((100..999).cycle().take(150_000));
    assert!(at_with("", &format!("{columns:?}").replace(' ', "")).text() == rows(&columns));
    for (item, separator, column) in [
        ("1'000'567", ";", 1_000_567),
        ("1,000,567", " ", 1_000_567),
        ("\"1,234,567\"", ",", 1_234_567),
        ("1e3 - 21", ",", 979),
        ("12345\\\n678", ", ", 12_345_678),
    ] {
        let input = vec![item; 10_000].join(separator);
        assert!(at_with("", &input).text() == rows(&[column; 10_000]), "{item:?}");
    }
    assert!(at_with("--field 1", &"(5 1) ".repeat(50_000)).text() == rows(&[5; 50_000]));

    let quotes = format!("column,x\n5,\"a\n{}", "6,\"\"\n".repeat(40_000));
    for flags in ["", "--input-format csv"] {
        at_with(flags, &quotes).rejected("line 2: a quote is opened");
    }
    at_with("", &format!("{}5, 6", "(".repeat(100_000))).ended(2, "ends inside brackets");
}

#[test]
fn a_header_is_found_above_any_number_of_comments() {
    let comments = "# a\n".repeat(20_000);
    for header in ["column,row", "# column row"] {
        let row = if header.contains(',') { "5,8" } else { "5 8" };
        assert_eq!(at_with("", &format!("{comments}{header}\n{comments}{row}")).text(), rows(&[5]));
    }
}

#[test]
fn a_title_with_a_number_needs_a_header_within_a_hundred_lines() {
    let input = |titles| "Part 1\n".repeat(titles) + "column\n5";
    assert_eq!(at_with("", &input(100)).text(), rows(&[5]));
    assert_eq!(at_with("", &("\n".repeat(200) + &input(1))).text(), rows(&[5]));
    at_with("", &input(101)).rejected("line 1: 'Part 1' has both words and numbers");
}

#[test]
fn the_limit_on_a_line_is_exact() {
    let row = |len: usize| format!("column,note\n5,{}\n20,b", "a".repeat(len - 2));
    assert_eq!(at_with("--input-format csv", &row(LIMIT)).text(), rows(&[5, 20]));
    at_with("", &row(LIMIT + 1)).rejected("line 2: the line is past the limit of 64 MiB");
}

#[test]
fn joined_lines_have_the_same_limit() {
    let zeros = "0".repeat(10_000);
    assert_eq!(at_with("", &format!("{zeros}\\\n{zeros}5")).text(), rows(&[5]));
    let lines = |end: &str| ("1".repeat(1 << 20) + end).repeat(65);
    let quoted = format!("column,note\n5,\"\n{}", lines("\n"));
    at_with("--input-format csv", &quoted).rejected("line 2: the line is past the limit");
    at_with("", &format!("5\n{}", lines("\\\n"))).ended(2, "the line is past the limit");
}
