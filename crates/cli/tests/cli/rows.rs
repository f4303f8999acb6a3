use queens::LAST_COLUMN;

use crate::run::queens;

/// What `rows` must print, by the table engine or a jump, and std's formatting.
fn expected(first: u64, count: usize, format: &str, origin: u128) -> Vec<u8> {
    let mut bytes = Vec::from(if format == "csv" { "column,row\n" } else { "" });
    for (column, row) in (first..).zip(queens::rows().skip(first as usize)).take(count) {
        let [column, row] = [column, row].map(|number| u128::from(number) + origin);
        bytes.extend(match format {
            "lines" => format!("{row}\n").into_bytes(),
            "bfile" => format!("{column} {row}\n").into_bytes(),
            "csv" => format!("{column},{row}\n").into_bytes(),
            _ => u64::try_from(row).unwrap().to_le_bytes().into(),
        });
    }
    bytes
}

#[test]
fn the_ends_of_a_stretch() {
    assert_eq!(queens("rows").bytes(), expected(0, 20, "lines", 0));
    assert_eq!(queens("rows --to 5").text(), "0\n2\n4\n1\n3\n8\n");
    assert_eq!(queens("rows --from 5 --to 5").text(), "8\n");
    assert_eq!(queens("rows --one-based --to 4 --format bfile").text(), "1 1\n2 3\n3 5\n4 2\n");
    assert_eq!(queens("rows --count 0").text(), "");
    assert_eq!(queens(&format!("rows --from {LAST_COLUMN}-2")).text().lines().count(), 3);
}

#[test]
fn every_format_is_right_wherever_the_numbers_grow_a_digit() {
    let powers = [4, 5, 10, 16, 19].map(|power| 10u64.pow(power));
    let rows = powers.into_iter().filter_map(queens::column);
    for (middle, origin) in rows.chain(powers).zip([0, 1].into_iter().cycle()) {
        for format in ["lines", "bfile", "csv", "binary"] {
            let first = middle.saturating_sub(9000);
            let flag = if origin == 1 { " --one-based" } else { "" };
            let line =
                format!("rows --from {first}+{origin} --count 25000 --format {format}{flag}");
            assert!(queens(&line).bytes() == expected(first, 25_000, format, origin), "{line}");
        }
    }
}

#[test]
fn the_output_does_not_depend_on_the_threads() {
    let expected = expected(0, 1_000_000, "bfile", 0);
    for threads in [1, 2, 3, 64] {
        let line = format!("rows --count 1e6 --format bfile --threads {threads}");
        assert!(queens(&line).bytes() == expected, "{line}");
    }
}

#[test]
fn the_row_of_65_bits_is_right_as_text_and_rejected_as_binary() {
    let last = format!("rows --one-based --from {LAST_COLUMN}-98 --count 100");
    let text = queens(&last).text();
    assert!(text.contains("\n18446744073709551616\n"));
    assert_eq!(text.as_bytes(), expected(LAST_COLUMN - 99, 100, "lines", 1));
    queens(&format!("{last} --format binary")).rejected("2^64");
    let before = queens::column(u64::MAX).unwrap();
    let line = format!("rows --one-based --format binary --from {before} --to {before}");
    assert_eq!(queens(&line).bytes(), expected(before - 1, 1, "binary", 1));
}

#[test]
fn a_stretch_that_cannot_be_is_rejected_before_any_output() {
    for command in ["checksum", "plot"] {
        for (bounds, cause) in [
            (format!("--from {LAST_COLUMN} --count 2"), "ends past the last column"),
            ("--from 5 --count 2^64-1".into(), "ends past the last column"),
            (format!("--to {LAST_COLUMN}+1"), "--to is past the last column"),
            (format!("--from {LAST_COLUMN}+1 --count 1"), "--from is past the last column"),
            ("--from 5 --to 4".into(), "--to is before --from"),
        ] {
            queens(&format!("{command} {bounds}")).rejected(cause);
        }
    }
    queens("rows --from 5 --to 4").rejected("--to is before --from");
    queens("rows --count 2^64").rejected("past the limit of 18446744073709551615 columns");
    queens(&format!("rows --from {LAST_COLUMN} --count 2 --format binary")).rejected("too large");
    for command in ["checksum --method poly63", "scan", "find u"] {
        queens(&format!("{command} --to 10^320")).rejected("past the limit of 320 digits");
    }
    queens("rows --one-based --from 0").rejected("start at 1");
    queens("checksum").rejected("--count or --to");
    queens("scan --count 0").rejected("no column");
}

#[test]
fn checksums_are_the_published_ones() {
    let text = queens("checksum --count 1e8").text();
    assert_eq!(text, "last row 161803397\nchecksum ea78393604ed1025\n");
    let hash = (14_695_981_039_346_656_037u64 ^ 8).wrapping_mul(1_099_511_628_211);
    assert_eq!(
        queens("checksum --from 5 --to 5").text(),
        format!("last row 8\nchecksum {hash:016x}\n")
    );
}

#[test]
fn rows_go_on_past_the_end_of_the_library() {
    for first in [u128::from(LAST_COLUMN) - 3, u128::from(u64::MAX) - 3, 1 << 100] {
        let columns: Vec<String> = (first..first + 8).map(|column| column.to_string()).collect();
        let rows = queens(&format!("at {}", columns.join(" "))).text();
        assert_eq!(queens(&format!("rows --from {first} --count 8")).text(), rows);
        let lines = (first + 1..)
            .zip(rows.lines())
            .map(|(n, row)| format!("{n},{}", row.parse::<u128>().unwrap() + 1));
        let csv = queens(&format!("rows --one-based --format csv --from {first}+1 --to {first}+8"))
            .text();
        assert!(csv.lines().skip(1).eq(lines));
    }
    assert_eq!(queens("rows --from 10^5000").text().lines().count(), 20);
}
