//! Inputs that are easy to misread when the format is detected.

use crate::lists::{at, at_with, rows};
use crate::run::Run;

fn field(index: usize, input: &str) -> Run {
    at_with(&format!("--field {index}"), input)
}

#[test]
fn these_are_read_without_a_note() {
    for (index, input) in [
        (2, "| a | b |\n|---|---|\n| 1 | 5 |\n| 2 | 20 |"),
        (2, "| a | b\n|---|---\n| 1 | 5\n| 2 | 20"),
        (2, "| 1 | 5 |\n| 2 | 20 |"),
        (1, "┌────┬───┐\n│ é  │ b │\n├────┼───┤\n│  5 │ 1 │\n│ 20 │ 2 │\n└────┴───┘"),
        (2, "a|b|c\n|5|\n|20|"),
        (2, "|5|8\n3|20|9"),
        (1, "[5 8; 20 162]"),
        (1, "n,name\n5,a;b\n20,c"),
        (2, "name,n\na|b,5\nc,20"),
        (2, "Report 2026\nside column\nupper 5\nlower 20"),
        (1, "(5 1) (20 1)"),
    ] {
        assert_eq!(field(index, input).text(), rows(&[5, 20]), "{input}");
    }
    for input in [
        "name column\nfoo 5\n\"bar 20",
        "[[1]]\n[1] 5\n\n[[2]]\n[1] 20",
        "[[1]]\n[[1]][[1]]\n[1] 5\n\n[[1]][[2]]\n[1] 20",
        "[[5]]\n[[20]]",
        "array([5,\n 20], dtype='<u8')",
        "Report 2026\nSaved at 12:30:15\nn\n5\n20",
        "Count: 2\ncolumn\n5\n20",
        "Count: 2\ncolumn,x\n5,1\n20,2",
        "column,note\n5,\"a\n2nd line\n...\n\"\n20,b",
        "id,column,note,x\n1,5,\"a\nb\",7\n2,20,c,8",
    ] {
        assert_eq!(at(input).text(), rows(&[5, 20]), "{input}");
    }
    assert_eq!(at("\"1,234\",5,6").text(), rows(&[1234, 5, 6]));
    assert_eq!(at("1 000; 5 20").text(), rows(&[1000, 5, 20]));
    assert_eq!(at("5,20,300, 400").text(), rows(&[5, 20, 300, 400]));
    assert_eq!(field(1, "[1 000; 2 000]").text(), rows(&[1000, 2000]));
}

#[test]
fn these_get_a_note_with_the_line_number() {
    for (input, columns, note) in [
        (
            "column,note\n5,\"a\n6,b\n7,\"c\"\n8,d",
            &[5, 8][..],
            "line 2: '\\\"a' is read as one quoted",
        ),
        ("note,column\n\"a,5\n\"c\",7", &[7], "line 2: '\\\"a,5' is read as one quoted cell"),
        ("column,x\n5,\"a\n1e3,b\n2^10,c\"\n8,d", &[5, 8], "line 2: '\\\"a' is read as one quoted"),
        ("1,234, 2,345", &[1, 234, 2, 345], "line 1: '1,234, 2,345' is split at every comma"),
        ("Set A: 5 20 30\nSet B:\n7", &[7], "line 1: 'Set A: 5 20 30' is skipped"),
        ("n=5\nSet B:\n7", &[7], "line 1: 'n=5' is skipped"),
        ("Set 1: 5\nSet B:\n7", &[7], "line 1: 'Set 1: 5' is skipped"),
        ("Data\nSet A: 5 20\ncolumn,x\n7,1", &[7], "line 2: 'Set A: 5 20' is skipped"),
        ("[5 8; 100 162]", &[5, 8, 100_162], "'100 162' is read as the one number"),
        ("5 8;9\n100 162;7", &[5, 8, 9, 100_162, 7], "line 2: '100 162;7' has a separator"),
        ("column,x\n\"1\"0,a", &[10], "line 2: '\\\"1\\\"0,a' has digits that may not"),
    ] {
        assert_eq!(at(input).noted(note), rows(columns), "{input}");
        at_with("--strict", input).ended(2, "without --strict");
    }
    let run = field(2, "Upper 5\nLower unknown\nMiddle 20");
    assert_eq!(run.noted("line 1: 'Upper 5' is skipped"), rows(&[20]));
}

#[test]
fn these_are_rejected_at_the_right_line() {
    for input in ["upper 5\nlower unknown\nmiddle 20", "Upper 5\nLower unknown\nUpper 20"] {
        assert_eq!(field(2, input).ended(2, "line 2: 'unknown' is not"), rows(&[5]));
    }
    field(3, "| a | b |\n|---|---|\n| 5 | 20 |").rejected("there is no field 3");
    at("5, dtype=7, 20").rejected("line 1: 'dtype=7' is not");
    at("5 \"20").rejected("line 1: ");
    at("sep=5\n20").noted("line 1: 'sep=5' is skipped");
    at("column,x\n5,\"a\n6,b\n7,c").rejected("line 2: a quote is opened");
}
