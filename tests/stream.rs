//! Compares `rows()` with independent calculations, and with published values.

use queens::{LAST_COLUMN, Rows, RowsFrom, rows, rows_from};
use queens_reference::{by_definition, by_occupancy};

fn checksum(rows: impl Iterator<Item = u64>) -> (u64, u64) {
    rows.fold((0, 14_695_981_039_346_656_037), |(_, hash), row| {
        (row, (hash ^ row).wrapping_mul(1_099_511_628_211))
    })
}

#[test]
fn the_first_3000_rows_follow_the_defining_rule() {
    assert!(rows().take(3000).eq(by_definition(3000).into_iter().map(|row| row as u64)));
}

#[test]
fn the_first_million_rows_match_occupancy_arrays() {
    let expected = by_occupancy(1_000_000).into_iter().map(|row| row as u64);
    assert!(rows().take(1_000_000).eq(expected));
}

#[test]
fn the_published_checksums_hold() {
    assert_eq!(checksum(rows().take(1_000_000)), (1_618_033, 0xa1ea_cbe1_584d_cd3c));
    assert_eq!(checksum(rows().take(10_000_000)), (16_180_339, 0xe90a_b7b7_e59e_99ad));
    assert_eq!(checksum(rows().take(100_000_000)), (161_803_397, 0xea78_3936_04ed_1025));
}

#[test]
fn the_published_checksum_of_a_billion_rows_holds() {
    assert_eq!(checksum(rows().take(1_000_000_000)), (1_618_033_987, 0x264e_17a4_d3b5_354d));
}

#[test]
fn the_iterators_are_small_and_can_be_shared() {
    fn size<T: Send + Sync + Clone + std::iter::FusedIterator>() -> usize {
        size_of::<T>()
    }
    let is_wide = cfg!(all(target_pointer_width = "64", any(unix, windows)));
    assert!(size::<Rows>() <= if is_wide { 1024 } else { 1536 }, "{}", size::<Rows>());
    assert!(size::<RowsFrom>() < 256, "{}", size::<RowsFrom>());
}

#[test]
fn debug_shows_the_column_and_no_table() {
    let mut rows = rows();
    rows.nth(99);
    assert_eq!(format!("{rows:?}"), "Rows { column: 100, .. }");
    assert_eq!(format!("{:?}", rows_from(7)), "RowsFrom { column: 7, .. }");
}

#[test]
fn count_and_last_answer_at_once() {
    let all = usize::try_from(LAST_COLUMN + 1).ok();
    assert_eq!(rows().size_hint(), (all.unwrap_or(usize::MAX), all));
    assert_eq!([rows().count(), rows_from(0).count()], [all.unwrap_or(usize::MAX); 2]);
    let lasts = [rows().last(), rows_from(0).last(), rows_from(LAST_COLUMN).last()];
    assert_eq!(lasts, [queens::row(LAST_COLUMN); 3]);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn long_jumps_return_at_once() {
    const FAR: usize = 1_000_000_000_000_000_000;
    assert_eq!(rows().nth(FAR), Some(1_618_033_988_749_894_848));
    assert!(rows().skip(FAR).take(1000).eq(rows_from(FAR as u64).take(1000)));
    assert!(rows().step_by(FAR).map(Some).eq((0..12).map(|k| queens::row(k * FAR as u64))));

    let mut near_end = rows();
    near_end.nth(LAST_COLUMN as usize - 300);
    let collected = near_end.clone().fold(Vec::new(), |rows, row| [rows, vec![row]].concat());
    assert_eq!(collected, rows_from(LAST_COLUMN - 299).collect::<Vec<_>>());
    assert_eq!(near_end.nth(300), None);
    assert_eq!((near_end.next(), near_end.clone().count(), near_end.last()), (None, 0, None));
    assert_eq!(rows().skip(7).nth(usize::MAX - 7), None);
}
