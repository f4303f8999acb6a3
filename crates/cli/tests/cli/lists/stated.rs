//! `--input-format`, `--delimiter` and `--header`.

use super::{at_with, rows};
use crate::run::{queens, saved_forms, with_input};

#[test]
fn a_stated_list_is_split_at_every_separator() {
    for (input, columns) in [
        ("200,324\n1 0", &[200, 324, 1, 0][..]),
        ("1,234, 2,345;;1;000\t007", &[1, 234, 2, 345, 1, 0, 7]),
        ("# 2026\n\n5 # 6\n#N/A\n1e3 3..4", &[5, 1000, 3, 4]),
        ("# only 1 comment", &[]),
    ] {
        for form in saved_forms(input) {
            assert_eq!(with_input("at - --input-format list", &form).text(), rows(columns));
        }
    }
    assert_eq!(at_with("--input-format list --header", "# x\n\n1 2 # y\n5").text(), rows(&[5]));
    assert_eq!(with_input("column - --input-format list", b"8,10").text(), "5\n6\n");
}

#[test]
fn a_stated_list_rejects_other_text() {
    for item in ["n", "[5]", "\"5\"", "5|6", "12\\", "-"] {
        let run = at_with("--input-format list", &format!("5\n{item}\n6"));
        assert_eq!(run.ended(2, "line 2: "), rows(&[5]), "{item}");
    }
}

#[test]
fn stated_tables_are_read() {
    for (flags, input) in [
        ("", "row,Column\n8,5\n\n13,20"),
        ("", "5\n20"),
        ("", "column,x\n5,a\x1f\n20,\u{feff}"),
        ("", ",\nrow,column\n,\n8,5\n\"\",\"\"\n13,20\n,,"),
        (" --field 1", ",x\n5,1\n20,2"),
        ("", "n\n5\n20"),
        ("", ",x\n0,5\n1,20"),
        ("", "tag,column\n#a,5\n# 7,20"),
        ("", "column,x\n5,\"a\n6,b\n\n7,\"\"c\"\"\"\n\"20\",\"\""),
        ("", "\"a\nb\",column\n1,5\n2, 20 "),
        (" --field a\"b", "x,\"A\"\"b\"\n1,5\n2,20"),
        (" --field 2", "upper,5\nlower,20"),
        (" --field 2", "side,n\nupper,5\nlower,20"),
        (" --field 1", "#,x\n5,a;b\n20,c"),
        (" --field 2 --header", "2023,2024\n1,5\n2,20"),
        (" --field 1 --header", "-1\n5\n20"),
        (" --header", "7\n5\n20"),
    ] {
        for (format, delimiter) in [
            ("--input-format csv", ","),
            ("--input-format tsv", "\t"),
            ("--delimiter tab", "\t"),
            ("--delimiter \\t", "\t"),
            ("--input-format tsv --delimiter @", "@"),
        ] {
            let run = at_with(&format!("{format}{flags}"), &input.replace(',', delimiter));
            assert_eq!(run.text(), rows(&[5, 20]), "{format}: {input}");
        }
    }
    for form in saved_forms("column,x\n5,a\n20,b") {
        assert_eq!(with_input("at - --input-format csv", &form).text(), rows(&[5, 20]));
    }
    assert_eq!(at_with("--input-format csv", "\"1,000\"").text(), rows(&[1000]));
}

#[test]
fn a_stated_table_rejects_what_rfc_4180_does_not_allow() {
    for (flags, input, answered, cause) in [
        ("", "column\n5\n\"1\"0", &[5][..], "line 3: '\\\"1\\\"0' has a malformed quote"),
        ("", "column,x\n5,a\"b\n6,c\"", &[], "line 2: 'a\\\"b' has a malformed quote"),
        ("", "column,x\n5,\"a\n6,b\n7,\"c\"\n8,d", &[], "line 2: "),
        ("", "column,x\n5,a\n6,\"b\n7,c", &[5], "line 3: a quote is opened and never closed"),
        ("", "column,x\n5,a\n6", &[5], "line 3: the number of fields is 1, and not 2"),
        ("", "column\n5\n# 6", &[5], "line 3: '# 6' is not a number"),
        ("", "column\n12\\\n34", &[], "line 2: "),
        ("", "column\n\"1\n000\"", &[], "line 2: "),
        ("", "column,x\n,a", &[], "line 2: a cell or an item is empty"),
        (" --field 1", ",8\n20,13", &[], "line 1: a cell or an item is empty"),
        (" --field 2", "upper,\nlower,20", &[], "line 1: a cell or an item is empty"),
        ("", "column,a\"b\n5,1", &[], "line 1: 'a\\\"b' has a malformed quote"),
        (
            "",
            "5,8",
            &[],
            "line 1: no header names the field 'column' and fits the rows; use --field N",
        ),
        ("", "column,COLUMN", &[], "names 'column' twice"),
        (" --field n", "5", &[], "no header names the field 'n'"),
        (" --field 1", "5,a\n6,b,c", &[5], "line 2: the number of fields is 3, and not 2"),
        (" --field 3", "5,8", &[], "line 1: there is no field 3"),
    ] {
        let run = at_with(&format!("--input-format csv{flags}"), input);
        assert_eq!(run.ended(2, cause), rows(answered), "{input}");
    }
}

#[test]
fn a_first_cell_that_is_a_bad_number_is_not_a_header() {
    for cell in ["1O0", "-5", "NA"] {
        let run = at_with("--input-format csv --field 1", &format!("{cell},x\n5,y"));
        run.rejected(&format!("line 1: '{cell}' "));
    }
}

#[test]
fn the_header_flag_works_with_a_detected_format() {
    for (flags, input) in [
        ("", "2026\n5\n20"),
        ("", "# saved\n2026 2027 column\n1 1 5\n2 2 20"),
        (" --field 2", "2023;2024\n1;5\n2;20"),
        (" --field 2", "2023\n1;5\n2;20"),
    ] {
        assert_eq!(at_with(&format!("--header{flags}"), input).text(), rows(&[5, 20]), "{input}");
    }
    at_with("--header", "n\nunknown\n5").rejected("line 2: 'unknown' is not");
}

#[test]
fn flags_that_make_no_sense_are_rejected() {
    for flags in ["--field 1", "--delimiter ;"] {
        queens(&format!("at 5 - --input-format list {flags}")).rejected("a list has no fields");
    }
    for flag in ["--field 1", "--header", "--delimiter ;", "--input-format csv"] {
        queens(&format!("at 5 {flag}")).rejected("needs a table or a list");
    }
    with_input("at - --delimiter §", "column§x\n5§a\x1f".as_bytes()).rejected("must be ASCII");
    queens("at - --delimiter ab").rejected("expected one character");
    for delimiter in ["\"", "7"] {
        queens(&format!("at - --delimiter {delimiter}")).rejected("cannot be used");
    }
}
