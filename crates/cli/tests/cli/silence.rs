//! No number is lost without a note, and lines without numbers cause no note.

use crate::lists::{at, rows};
use crate::run::with_input;

const DUCKDB: &str = "\
┌────────┬───────┐
│ column │  row  │
│ int32  │ int32 │
├────────┼───────┤
│      5 │     8 │
│     20 │    13 │
├────────┴───────┤
│     2 rows     │
└────────────────┘";

const POLARS: &str = "\
shape: (2, 2)
┌─────┬────────┐
│ row ┆ column │
│ --- ┆ ---    │
│ i64 ┆ i64    │
╞═════╪════════╡
│ 8   ┆ 5      │
│ 13  ┆ 20     │
└─────┴────────┘";

#[test]
fn hashes_backslashes_labels_and_boxes_lose_no_row() {
    for table in [
        "tag,column\n#1,5\nb,20",
        "tag,column\na,5\n#2,20",
        "row,column\n8,5\n#N/A,20",
        "     [,1]\n[1,]    5\n[2,]   20",
        "     row column\n[1,]   8      5\n[2,]  13     20",
        "0     5\n1    20\nName: column, dtype: int64",
        "0     5.0\n1    20.0\ndtype: float64",
        "    n\n0   5\n1  20",
        "   column  row\n0       5    8\n1      20   13\n\n[2 rows x 2 columns]",
        "column,2023,2024\n5,1,1\n20,2,2",
        "| # | column |\n|---|---|\n| 1 | 5 |\n| 2 | 20 |",
        "# | column\n--|--\n1 | 5\n2 | 20",
        "#,column\n1,5\n2,20",
        "column,path\n5,C:\\a\\\n20,C:\\2026\\\n",
        "column, note\n5, \"a, b\"\n20, c",
        "\"upper\ncount\",column\n3,5\n13,20",
        "column|row\n5|8\n20|13\n(2 rows)",
        "column  count\n     5      3\n    20     13",
        DUCKDB,
        POLARS,
    ] {
        assert_eq!(with_input("at - --strict", table.as_bytes()).text(), rows(&[5, 20]), "{table}");
    }
    assert_eq!(with_input("at - --field column", b"column,2023,2024\n5,1,1").text(), rows(&[5]));
}

#[test]
fn lines_that_can_hold_no_number_stay_quiet() {
    for input in [
        "My columns\n\n5\n\n20",
        "Queens by column:\n5 20",
        "x =\n\n    5   20\n",
        "# the column numbers\n5\n# 7 is left out\n#7\n20 # twenty",
        "########################\n# Columns\n########################\n5\n20",
        "column\n5\n# a remark\n20",
        "column,row\n5,8\n,,\n\"\",\"\"\n# a remark, and no row\n# from 2026\n20,13",
        "5 # C:\\2026\\\n20",
        "[5, \\\n 20]",
        "(5 20)",
        "column\n\"5\", \"20\"",
        "[1] \"5\"  \"20\"",
    ] {
        assert_eq!(with_input("at - --strict", input.as_bytes()).text(), rows(&[5, 20]), "{input}");
    }
    assert_eq!(at("# nothing yet\n\n[]").text(), "");
    assert_eq!(at("0    5\n20").text(), rows(&[0, 5, 20]));
    assert_eq!(at("0    5").text(), rows(&[0, 5]));
}

#[test]
fn a_number_that_may_be_left_unread_gets_a_note() {
    for (options, input, columns, note) in [
        ("", "# column numbers\n5 20", &[5][..], "line 2: '# column numbers' is read as a header"),
        ("", "Queens by column\n5 20 1000", &[1000], "'Queens by column' is read as a header"),
        ("", "My queens;;\n5;20;300", &[5], "'My queens;;' is read as a header"),
        ("", "# column count\n# a remark\n5 3", &[5, 3], "line 1: '# column count' is skipped"),
        ("", "column\n5\n########\n20", &[5, 20], "line 3: '########' is skipped"),
        ("", "column\n#NV\n20", &[20], "line 2: '#NV' is skipped"),
        ("", "column\n5.0\n\"\"\n20.0", &[5, 20], "line 3: '\\\"\\\"' is skipped"),
        ("", "column\n\"\"\n20.0", &[20], "line 2: "),
        ("", "column\n5\n#20\n300", &[5, 300], "line 3: '#20' is skipped as a comment"),
        ("", "column,row\n#5,8\n20,13", &[20], "line 2: '#5,8' is skipped as a comment"),
        ("", "column,row\n5,8\n#YOK,13", &[5], "line 3: '#YOK,13' is skipped"),
        ("", "5,,20", &[5, 20], "may stand for a missing number"),
        ("", "5;#20;300", &[5], "'#20;300' is skipped"),
        ("", "#[5, 20]", &[], "line 1: '#[5, 20]' is skipped; no number follows"),
        ("", "0     5\n1    20", &[5, 20], "'0' is read as a label"),
        (" --field 1", "#5 8\n20 13", &[20], "line 1: '#5 8' is skipped as a comment"),
        (" --field 2", "5 8 3\n13 7", &[8, 7], "line 2: '13 7' is not as wide"),
        (" --field 2", "side,n\nupper,unknown\nlower,20", &[20], "'upper,unknown' is skipped"),
        (" --field 2", "column,2023\n5,1", &[2023, 1], "'column,2023' is read as a row"),
    ] {
        let run = |more| with_input(&format!("at -{options}{more}"), input.as_bytes());
        assert_eq!(run("").noted(note), rows(columns), "{input}");
        run(" --strict").ended(2, "without --strict");
    }
}

#[test]
fn a_spreadsheets_error_is_rejected_in_any_language() {
    for mark in ["#N/D", "#DIV/0!", "#WERT!", "#¿NOMBRE?", "#Н/Д", "#ЗНАЧ!"] {
        for input in ["column\n5\n@\n20", "5\n@", "column,row\n5,8\n@,13", "row;column\n8;5\n13;@"]
        {
            assert_eq!(at(&input.replace('@', mark)).ended(2, mark), rows(&[5]), "{input}");
        }
        at(&format!("5, {mark}, 20")).rejected(mark);
    }
}

#[test]
fn what_cannot_be_read_is_rejected_with_its_cause() {
    for (input, cause) in [
        (&b"PK\x03\x04\x14\0\x06\0"[..], "such as .xlsx or .ods, and not text; save it as CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an .xls file, and not text; save it as CSV"),
        (b"[1,]    5\n[2,]   20", "line 1: '[1,]    5' shows that R or pandas has put a label"),
        (b"     [,1] [,2]\n[1,]    5    8", "has no field 'column'"),
        (b"column,note\n5,\"open\n20,x", "line 2: a quote is opened and never closed"),
        (b"|column|\n|------|\n|  --  |\n|5|", "line 3: '--' is not"),
        (b"column row\nunknown 8\n20 13", "line 2: 'unknown' is not"),
        (b"[\n {\n  \"column\": 5", "line 3: JSON objects are not read"),
    ] {
        with_input("at -", input).rejected(cause);
    }
    with_input("at - --field 3", b"[[5, 8], [6, 10]]").rejected("there is no field 3");
}
