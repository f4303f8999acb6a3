//! The program of a crate outside this repository.

use std::sync::Mutex;

static ROWS: Mutex<queens::Rows> = Mutex::new(queens::rows());

fn checksum(rows: impl Iterator<Item = u64>) -> u64 {
    rows.fold(14_695_981_039_346_656_037, |hash, row| (hash ^ row).wrapping_mul(1_099_511_628_211))
}

fn main() {
    let mut filled = vec![0; 1_000_000];
    queens::fill(0, &mut filled);
    assert_eq!(checksum(queens::rows().take(filled.len())), 0xa1ea_cbe1_584d_cd3c);
    assert_eq!(checksum(queens::rows_in(..1_000_000)), 0xa1ea_cbe1_584d_cd3c);
    assert_eq!(ROWS.lock().unwrap().nth(5), Some(8));
    assert_eq!(checksum(filled.into_iter()), 0xa1ea_cbe1_584d_cd3c);
}
