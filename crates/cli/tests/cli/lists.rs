//! Lists and tables as other programs write them.

use crate::run::{Run, in_folder, queens, saved_forms, with_input};

pub fn at(input: &str) -> Run {
    at_with("", input)
}

pub fn at_with(flags: &str, input: &str) -> Run {
    with_input(format!("at - {flags}").trim_end(), input.as_bytes())
}

pub fn rows(columns: &[u64]) -> String {
    columns.iter().map(|&column| format!("{}\n", queens::row(column).unwrap())).collect()
}

#[test]
fn lists_of_many_programs_are_read_without_a_note() {
    for list in [
        "5 20 300",
        "5, 20, 300",
        "5,20,300",
        "5;20;300",
        "5\t20\t300",
        "[5,20,300]",
        "{5, 20, 300}",
        "(5, 20, 300)",
        "[5,\n 20,\n 300]",
        "[\n  5,\n  20,\n  300\n]",
        "[5,\n20,300]",
        "5, 20,\n300",
        r#"["5", "20", "300"]"#,
        "['5', '20', '300']",
        "[  5  20 300]",
        "array([  5,  20, 300], dtype=uint64)",
        "[np.int64(5), np.int64(20), np.int64(300)]",
        "5.000000000000000000e+00\n2.000000000000000000e+01\n3.000000000000000000e+02",
        "Out[1]= {5, 20, 3*^2}",
        "%1 = [5, 20, 300]~",
        "[1]   5  20 300",
        "columns = [F(5), 21 - 1, (1+2)*100]",
        "# a comment\n5 # five\n20#\n\n300",
        "n\n5\n20\n300",
        "The column of each queen\n\nN\n5\n20\n300",
        "Column\n5\n20\n300",
        "5;;\n;;\n20;;\n300;;",
    ] {
        let run = at(list);
        assert!(run.0.stderr.is_empty(), "{list}: {}", String::from_utf8_lossy(&run.0.stderr));
        assert_eq!(run.text(), rows(&[5, 20, 300]), "{list}");
    }
}

#[test]
fn a_header_picks_the_field() {
    for table in [
        "column,row\n200,324\n201,326",
        "Row;COLUMN\n324;200\n;\n326;201,00",
        "sep=;\nMy queens, 2026;\n;\n\"row\";\"column\"\n\"324\";\"200\"\n326;201",
        ",column,row\n0,200,324\n1,201,326",
        "   column  row\n0     200  324\n1     201  326",
        "# column row\n200 324\n201 326 # two",
        "column\trow\tmy note\n200\t324\tfirst, #1\n201\t326\t",
        "note,column,row\n\"two\nlines\",200,324\n\"a \"\"b\"\", c\",201,326",
    ] {
        let by_column = at(table);
        let by_row = with_input("column -", table.as_bytes());
        assert!(
            by_column.0.stderr.is_empty(),
            "{table}: {}",
            String::from_utf8_lossy(&by_column.0.stderr)
        );
        assert_eq!([by_column.text(), by_row.text()], ["324\n326\n", "200\n201\n"], "{table}");
    }
    assert_eq!(at(",0\n0,200\n1,201").text(), "324\n326\n");
    for form in saved_forms(&queens("rows --from 95 --count 9 --format csv").text()) {
        assert_eq!(with_input("at -", &form).text(), queens("rows --from 95 --count 9").text());
    }
    assert_eq!(with_input("at -", b"Gr\xf6\xdfe;column\nx;1\xa0000").text(), rows(&[1000]));
}

#[test]
fn the_option_picks_the_field() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("table"), "n,a(n)\n200,324\n201,326\n").unwrap();
    assert_eq!(in_folder(&folder, "at 5 --input table --field N").text(), "8\n324\n326\n");
    assert_eq!(in_folder(&folder, "column --input table --field 2").text(), "200\n201\n");
    assert_eq!(with_input("at - --field 1", b"4 -2\n5 -1").text(), "3\n8\n");
    assert_eq!(with_input("at - --field 1", b"200,324\n201,326").text(), "324\n326\n");
    for (options, cause) in [
        ("", "line 2: the header 'n,a(n)' has no field 'column'; pick one with --field"),
        (" --field x", "no header names the field 'x'"),
        (" --field 3", "table, line 2: there is no field 3"),
        (" --field 0", "fields count from 1"),
        (" --field=", "the name is empty"),
    ] {
        in_folder(&folder, &format!("at --input table{options}")).rejected(cause);
    }
    in_folder(&folder, "at --input missing").rejected("cannot read missing");
    queens("at 5 --field 1").rejected("--field needs a table");
    at("column,row\n1,000,1618").rejected("3 fields under a header of 2");
    at("column,row\n#DIV/0!,324").rejected("line 2: '#DIV/0!,324' has a spreadsheet error");
    at("column,column\n1,2").rejected("names 'column' twice");
}

#[test]
fn what_could_mean_something_else_gets_one_note() {
    for (input, columns, note) in [
        ("200,324\n201,326", &[200_324, 201_326][..], "--field"),
        ("4 -2\n5 -1", &[2, 4], "--field"),
        ("0 0\n1 2\n2 4", &[0, 0, 1, 2, 2, 4], "--field"),
        ("5,8\n200,324", &[5, 8, 200, 324], "--field"),
        ("[[5, 8], [6, 10]]", &[5, 8, 6, 10], "--field"),
        ("1 000 000", &[1_000_000], "the one number"),
        ("1 234 567", &[1, 234, 567], "3 numbers"),
        ("1.23457E+17\n2.5E+17", &[123_457 * 10u64.pow(12), 25 * 10u64.pow(16)], "rounded"),
        ("1,23457E+11", &[123_457_000_000], "rounded"),
        ("V1\n5", &[5], "'V1' is skipped as a header"),
        ("five", &[], "no number follows"),
    ] {
        assert_eq!(at(input).noted(note), rows(columns), "{input}");
        assert_eq!(with_input("at - --quiet", input.as_bytes()).text(), rows(columns));
    }
}

#[test]
fn one_kind_of_note_does_not_hide_another() {
    for (input, lines) in [
        ("column,x\n5,a\n# 6,b\n1.23457E+17,c\n7,\"d\n8,e\"\n# 9,f", &[3, 4, 5][..]),
        ("V1\n1 234 567\n1.23457E+17", &[1, 2, 3]),
        ("Column x\n5 1\n\"6\"0 2", &[2, 3]),
    ] {
        let notes = String::from_utf8(at(input).0.stderr).unwrap();
        let places = notes.lines().map(|note| note.split(": ").nth(1).unwrap());
        let expected = lines.iter().map(|line| format!("standard input, line {line}"));
        assert!(places.eq(expected), "{notes}");
    }
}

#[test]
fn groups_of_digits_and_wrapped_numbers_are_one_number() {
    for million in [
        "1\u{202f}000\u{202f}000",
        "1\u{a0}000\u{a0}000",
        "1'000'000",
        "1.000.000",
        "1.000.000,00",
        "1000\\\n000",
        "10\\\r\n00\\\r\n000\r\n",
    ] {
        assert_eq!(at(million).text(), rows(&[1_000_000]), "{million}");
    }
}

#[test]
fn a_mistyped_number_is_rejected_even_on_the_first_line() {
    for bad in [
        "1O0",
        "l00",
        "O5",
        "x123",
        "1e",
        "F(5",
        "-5",
        "NaN",
        "#N/A",
        "1.000",
        "10,00,000",
        "[1, ..., 9]",
    ] {
        at(&format!("{bad}\n5")).rejected("line 1: ");
    }
    assert_eq!(at("5\nn\n6").ended(2, "line 2: 'n' is not"), "8\n");
    assert_eq!(with_input("at - -q", b"3 2\n4 -2").ended(2, "'-2' is negative"), rows(&[3, 2]));
}
