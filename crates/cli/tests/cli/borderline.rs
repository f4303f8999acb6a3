//! Inputs that almost match a rule of the detection, and that only one of its conditions decides.

use crate::lists::{at_with, rows};

#[test]
fn these_headings_select_the_right_numbers() {
    for (flags, input) in [
        ("", "column,\n5,1\n20,2"),
        ("", "column,2023,2024,2025\n5,1,1,1\n20,2,2,2"),
        ("", "| column | row |\n| --- | --- |\n| 5 | 8 |\n| 20 | 13 |"),
        ("", "     Queens\n5 20"),
        ("", "# column\n5\n#7\n20"),
        ("", "# column row\n# a remark\n5 8\n20 13"),
        ("", " column\n0 5\n1 20"),
        ("", "  n column\n0 1 5\n1 2 20"),
        ("", "count  column\n300000 5\n400000 20"),
        ("", "column\trow\t\n5\t8\t3\n20\t13\t4"),
        ("--field 1", "Results\nn\n5\n20"),
        ("--field 1", "column\t2023\n5\t1\n20\t2"),
        ("--field 1", "n,x\n5\n20,3"),
        ("--field 1", "n,x\n# a,b\n5;1\n20;2"),
        ("--field 2", "Data file\n#version 2\nside,n\nupper,5\nlower,20"),
        ("--field n", "N\nsaved today\nn\n5\n20"),
    ] {
        assert_eq!(at_with(flags, input).text(), rows(&[5, 20]), "{input}");
    }
}

#[test]
fn text_in_a_table_is_not_mistaken_for_syntax() {
    for input in [
        "column,note\n5,first row\n20,b",
        "column,note\n5,dtype: int64\n20,b",
        "column,note\n5,a\n20,\"two\nlines\"",
        "column,path\n5,\\\n20,a",
        "column,note\n# see 7,\"x\n5,a\n20,b",
        "column,row\n5,8\n;\n20,13",
        "column\n5\n# 7 is left out\n20",
        "name column\n\"a #1\" 5\n\"b\" 20 # two",
        "x,column\na,5 # five\nb,20",
        "x,column\na,5\nb,20\\",
    ] {
        assert_eq!(at_with("", input).text(), rows(&[5, 20]), "{input}");
    }
}

#[test]
fn these_lists_are_read_without_a_note() {
    for (flags, input, columns) in [
        ("", "(5,20,300)", &[5, 20, 300][..]),
        ("", "[5,20,]", &[5, 20]),
        ("", "[5,300, [20]]", &[5, 300, 20]),
        ("", "5, 20,\n7, 9", &[5, 20, 7, 9]),
        ("", "[1]  5 20\n[3]  7  9", &[5, 20, 7, 9]),
        ("", "Some queens here\n[1] 5 20", &[5, 20]),
        ("", "Out[1]= 5\n20", &[5, 20]),
        ("", "[[5, 20, 300]]\n[1] 7", &[5, 20, 300, 7]),
        ("", "(21 - 1)*5, 7", &[100, 7]),
        ("", "100 162;7", &[100_162, 7]),
        ("", "column;x\n1e3;a\n5,00;b", &[1000, 5]),
        ("", "9.007199254740991E+15", &[(1 << 53) - 1]),
        ("--field 1", "Out[1]= {{5, 8}, {20, 13}}", &[5, 20]),
    ] {
        assert_eq!(at_with(flags, input).text(), rows(columns), "{input}");
    }
}

#[test]
fn these_get_a_note() {
    for (flags, input, columns, note) in [
        ("", "Queens by column\n5, 20, 9", &[5, 20, 9][..], "line 1: 'Queens by column' is skip"),
        ("", "Queens by column\n[5 20 9 ]", &[5, 20, 9], "line 1: 'Queens by column' is skipped"),
        ("", "Queens; by column\n5;20", &[5, 20], "line 1: 'Queens; by column' is skipped"),
        ("", "n,\n5,8", &[5], "'n,' is read as a header that selects one field"),
        ("", "n column\n5 7", &[7], "'n column' is read as a header that selects one field"),
        ("", "n column\n0 5 7", &[7], "'n column' is read as a header that selects one field"),
        ("", "# column row\n5 20 300", &[5, 20, 300], "line 1: '# column row' is skipped"),
        ("", "n\n# 5\n20", &[20], "line 2: '# 5' is skipped as a comment"),
        ("", "tag,column\n# a,7\nb,5", &[5], "line 2: '# a,7' is skipped as a comment"),
        ("", "tag,column\na,5\n7,20\n#3,9", &[5, 20], "line 4: '#3,9' is skipped as a comment"),
        ("", "5\n###", &[5], "line 2: '###' is skipped, and may stand for a missing number"),
        ("", "5 #N/A 20", &[5], "line 1: '#N/A 20' is skipped, and may stand for a missing"),
        ("", "0     5\n2    20", &[0, 5, 2, 20], "in rows of 2 numbers"),
        ("", "[[5,\n8\n],\n[20,\n13\n]]", &[5, 8, 20, 13], "in rows of 2 numbers"),
        ("", "array([5], dtype=int64)\n20 7\n9 8", &[5, 20, 7, 9, 8], "in rows of 2 numbers"),
        ("", "[1,234, 2,345]", &[1, 234, 2, 345], "'1,234, 2,345]' is split at every comma"),
        ("", "[\n20,300\n]", &[20, 300], "'20,300' is read as 2 numbers"),
        ("", "[5]\n20,300", &[5, 20_300], "'20,300' is read as the one number"),
        ("", "[5]\n4 -2", &[5, 2], "'4 -2' is read as the one number"),
        ("", "1 020", &[1020], "'1 020' is read as the one number"),
        ("", "2.5E+17", &[25 * 10u64.pow(16)], "if it is rounded"),
        ("--field 2", "column,row\n#5,8\n20,13", &[13], "line 2: '#5,8' is skipped as a comment"),
        ("--field row", "column,row\n#5,8\n20,13", &[13], "line 2: '#5,8' is skipped as a comment"),
        // These notes end before the advice that would fail on the input.
        ("", "[5, 8; 20, 13]", &[5, 8, 20, 13], "for a table, use --field N\n"),
        ("--field 1", "x\t7\n5\t1", &[5], "if it is one, use --header\n"),
    ] {
        assert_eq!(at_with(flags, input).noted(note), rows(columns), "{input}");
    }
}

#[test]
fn these_are_rejected_with_the_right_cause() {
    for (flags, input, answered, cause) in [
        ("", "-\n5", &[][..], "line 1: '-' is not"),
        ("", "F(5", &[], "line 1: 'F(5' is not"),
        ("", "column x\n5? 2", &[], "line 2: '5?' is not"),
        ("", "column,row\n5,8\n#N/A", &[5], "line 3: '#N/A'"),
        ("", "column row\n5 8\n#N/A x", &[5], "line 3: '#N/A x'"),
        ("", "# column row\n\"\" 8\n20 13", &[], "line 2: the number is empty"),
        ("", "│ column │\n├────────┤\n│ NULL   │\n│ 5      │", &[], "line 3: 'NULL' is not"),
        ("--field 2", "[5 8]\n20", &[8], "line 2: there is no field 2"),
        ("--field 2", "upper 5\nlower\nmiddle x\nupper 20", &[5], "line 2: there is no field 2"),
        ("--input-format list", "5\n\"6\n7", &[5], "line 2: '\\\"6' is not"),
    ] {
        assert_eq!(at_with(flags, input).ended(2, cause), rows(answered), "{input}");
    }
}
