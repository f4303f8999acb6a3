//! Sources, encodings and line endings.

use super::rows;
use crate::run::{in_folder, queens, saved_forms, with_input};

#[test]
fn the_programs_own_tables_are_read_however_they_are_saved() {
    for form in saved_forms(&queens("rows --from 5 --count 2 --format csv").text()) {
        assert_eq!(with_input("at -", &form).text(), "8\n10\n");
        assert_eq!(with_input("column -", &form).text(), "5\n6\n");
    }
    let bfile = queens("rows --count 3 --format bfile").bytes();
    with_input("column -", &bfile).ended(2, "for a table, use --field N (1='0' 2='0')");
    assert_eq!(with_input("column - --field 2", &bfile).text(), "0\n1\n2\n");
}

#[test]
fn a_file_is_read_after_the_arguments() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("table"), "n,a(n)\n200,324\n201,326\n").unwrap();
    assert_eq!(in_folder(&folder, "at 5 --input table --field N").text(), "8\n324\n326\n");
    for (flags, cause) in [
        ("--field x", "table, line 2: no header names the field 'x'"),
        ("--field 3", "table, line 2: there is no field 3"),
        ("--field 0", "fields count from 1"),
        ("--field=", "the name is empty"),
    ] {
        in_folder(&folder, &format!("at --input table {flags}")).rejected(cause);
    }
    in_folder(&folder, "at --input missing").rejected("cannot read missing");
}

#[test]
fn a_code_page_is_read_if_the_numbers_and_the_name_are_ascii() {
    for input in [&b"Gr\xf6\xdfe;column\nx;5"[..], b"\xd4\xe5\xf0\xe7\xe8\n#\xd2\xe0\xea\n5"] {
        assert_eq!(with_input("at -", input).text(), rows(&[5]));
    }
    with_input("at -", b"column\n1\xa0000").rejected("line 2: the text is not in UTF-8; save");
    for flags in ["", " --delimiter ;"] {
        let line = format!("at - --field größe{flags}");
        with_input(&line, b"Gr\xf6\xdfe;x\n5;1").rejected("save the file as UTF-8");
        assert_eq!(with_input(&line, "Größe;x\n5;1".as_bytes()).text(), rows(&[5]));
    }
}

#[test]
fn concatenated_files_may_have_a_bom_each() {
    assert_eq!(with_input("at -", "\u{feff}5\n\u{feff}20".as_bytes()).text(), rows(&[5, 20]));
}

#[test]
fn spreadsheet_files_and_utf16_without_a_bom_are_rejected() {
    for input in [&b"PK\x03\x04\x14\0"[..], b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0", b"5\0\n\0"] {
        with_input("at -", input).rejected("line 1: this is not text, or is UTF-16 without a BOM");
    }
}
