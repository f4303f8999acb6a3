//! Follows the advice in each note and error.

use crate::lists::rows;
use crate::run::{with_arguments, with_input};

/// What a user does in response to a message.
enum Remedy {
    /// Adds these options.
    Add(&'static str),
    /// Replaces this part of the input with the second string.
    Write(&'static str, &'static str),
}
use Remedy::{Add, Write};

const AS_LIST: &str = " --input-format list";
const AS_CSV: &str = " --input-format csv";

#[test]
fn following_a_message_gives_the_other_meaning() {
    for (input, advice, remedy, columns) in [
        ("column,row\n#5,8\n20,13", "remove the #", Write("#", ""), &[5, 20][..]),
        ("column\n5\n#20", "remove the #", Write("#", ""), &[5, 20]),
        ("Queens by column\n5 20 9", "end it with a colon", Write("n\n", "n:\n"), &[5, 20, 9]),
        ("# column numbers\n5 20", "end it with a colon", Write("s\n", "s:\n"), &[5, 20]),
        ("My queens;;\n5;20;9", "end it with a colon", Write("s;", "s:;"), &[5, 20, 9]),
        ("My numbers\n5 20", "end a title with a colon", Write("s\n", "s:\n"), &[5, 20]),
        ("n,a(n)\n5,8", "pick one with --field", Add(" --field n"), &[5]),
        ("     [,1] [,2]\n[1,]    5    8", "pick one with --field", Add(" --field 3"), &[8]),
        ("column\trow\n7\t5\t8\n9\t6\t10", "use --field 1", Add(" --field 1"), &[7, 9]),
        ("0     5\n1    20", "use --field 1", Add(" --field 1"), &[0, 1]),
        ("[1,]    5\n[2,]   20", "use --field 2", Add(" --field 2"), &[5, 20]),
        ("3     5\n7    20\nName: n, dtype: int64", "use --field 2", Add(" --field 2"), &[5, 20]),
        ("200,324\n201,326", "use --field N", Add(" --field 2"), &[324, 326]),
        ("4 -2\n5 -1", "use --field N", Add(" --field 1"), &[4, 5]),
        ("5,8\n20,13", "use --field N", Add(" --field 1"), &[5, 20]),
        ("1 234 567", "drop the separators", Write(" ", ""), &[1_234_567]),
        ("5 8\n20 13", "use --field N", Add(" --field 2"), &[8, 13]),
        ("[[5, 8], [20, 13]]", "use --field N", Add(" --field 1"), &[5, 20]),
        ("[[ 5  8]\n [20 13]]", "use --field N", Add(" --field 2"), &[8, 13]),
        ("[(5, 8), (20, 13)]", "use --field N", Add(" --field 2"), &[8, 13]),
        ("[5, 8; 20, 13]", "use --field N", Add(" --field 1"), &[5, 20]),
        ("column;row\n5,000;8", "save it without them", Write(",000", ""), &[5]),
        (
            "1.23457E+11",
            "save all its digits",
            Write("1.23457E+11", "123456789012"),
            &[123_456_789_012],
        ),
        ("2026-12-23", "put spaces around each -", Write("-", " - "), &[1991]),
        ("10,00,000", "drop the separators", Write(",", ""), &[1_000_000]),
        ("10,07,020", "use --input-format list", Add(AS_LIST), &[10, 7, 20]),
        ("200,324\n1 0", "use --input-format list", Add(AS_LIST), &[200, 324, 1, 0]),
        ("1 234 567", "use --input-format list", Add(AS_LIST), &[1, 234, 567]),
        ("5 8\n20 13", "use --input-format list", Add(AS_LIST), &[5, 8, 20, 13]),
        ("1,234, 2,345", "use --input-format list", Add(AS_LIST), &[1, 234, 2, 345]),
        ("5 8; 100 162", "use --input-format list", Add(AS_LIST), &[5, 8, 100, 162]),
        ("1,234, 2,345", "remove those", Write("1,234, 2,345", "1234, 2345"), &[1234, 2345]),
        ("[100 162; 200 324]", "use --field N", Add(" --field 1"), &[100, 200]),
        ("V1\n5", "use --header", Add(" --header"), &[5]),
        ("Queens by column\n5 20 9", "use --header", Add(" --header"), &[9]),
        ("# column numbers\n5 20", "use --header", Add(" --header"), &[5]),
        ("My queens;;\n5;20;9", "use --header", Add(" --header"), &[5]),
        ("Set A: 5 20\nSet B:\n7", "start it with #", Write("Set A", "# Set A"), &[7]),
        ("Data\nV1\n5", "start it with #", Write("V1", "# V1"), &[5]),
        ("column,x\n5,\"a\n6,b\"", "confirm with --input-format csv", Add(AS_CSV), &[5]),
        ("column\tx\n5\t\"a\n6\tb\"", "--input-format tsv", Add(" --input-format tsv"), &[5]),
        ("column,x\n5,\"a\n6,b\"", "remove the stray quote", Write("\"", ""), &[5, 6]),
        ("5\n[[1]]\n[1] 7", "remove it", Write("[[1]]", ""), &[5, 7]),
        ("1.000", "write it without the point", Write(".", ""), &[1000]),
        ("column,column\n5,20", "use --field N", Add(" --field 2"), &[20]),
        ("  column row upper count\n0 5 8 3", "use --field N", Add(" --field 2"), &[5]),
    ] {
        let message = String::from_utf8(with_input("at -", input.as_bytes()).0.stderr).unwrap();
        assert!(message.contains(advice), "{input}: {message}");
        let followed = match remedy {
            Add(options) => with_input(&format!("at -{options}"), input.as_bytes()),
            Write(part, other) => with_input("at -", input.replace(part, other).as_bytes()),
        };
        assert!(followed.0.stderr.is_empty(), "{input}: {:?}", followed.0);
        assert_eq!(followed.text(), rows(columns), "{input}");
    }
}

#[test]
fn following_a_message_about_a_numbered_field_gives_the_other_meaning() {
    for (field, input, flags, columns) in [
        ("2", "upper 5\nlower 20", &["--header"][..], &[20][..]),
        ("2", "upper 5\nlower 20", &["--delimiter", " "], &[5, 20]),
        ("2", "| 2026 | b |\n|---|---|\n| x | 5 |", &["--header"], &[5]),
        ("2", "column,2023\n5,1", &["--header"], &[1]),
        ("1", "n,x\n5,000;7", &["--input-format", "csv"], &[5]),
    ] {
        let run = |flags: &[&str]| {
            with_arguments(&[&["at", "-", "--field", field], flags].concat(), input.as_bytes())
        };
        let message = String::from_utf8(run(&[]).0.stderr).unwrap().replace('"', "");
        assert!(message.contains(&format!("use {}", flags.join(" "))), "{input}: {message}");
        assert_eq!(run(flags).text(), rows(columns), "{input}");
    }
}

#[test]
fn a_field_that_no_header_names_can_be_taken_by_its_number() {
    with_input("at - --field n", b"5,8").rejected("use --field N");
    assert_eq!(with_input("at - --field 1", b"5,8").text(), rows(&[5]));
}
