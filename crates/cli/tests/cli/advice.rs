//! The advice in each note and refusal, followed.

use crate::lists::rows;
use crate::run::with_input;

/// What a user does about a message.
enum Remedy {
    /// Adds these options.
    Add(&'static str),
    /// Replaces this part of the input with that.
    Write(&'static str, &'static str),
}
use Remedy::{Add, Write};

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
        ("2026-12-23", "a difference needs blanks", Write("-", " - "), &[1991]),
        ("10,00,000", "drop the separators", Write(",", ""), &[1_000_000]),
        ("10,07,020", "or the leading zeros", Write(",0", ","), &[10, 7, 20]),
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
fn a_field_that_no_header_names_can_be_taken_by_its_number() {
    with_input("at - --field n", b"5,8").rejected("use --field N");
    assert_eq!(with_input("at - --field 1", b"5,8").text(), rows(&[5]));
}
