//! The exports that the class `Queens` wraps.
#![no_std]

mod trap;

/// How many rows one call of [`fill`] makes.
const PIECE: usize = 4096;

static mut BUFFER: [u64; PIECE] = [0; PIECE];

/// [`queens::LAST_COLUMN`].
#[unsafe(no_mangle)]
pub extern "C" fn last_column() -> u64 {
    queens::LAST_COLUMN
}

/// Returns the row of a column, which must not be past the last column.
#[unsafe(no_mangle)]
pub extern "C" fn row(column: u64) -> u64 {
    queens::row(column).unwrap_or(0)
}

/// Returns the column of a row, or a number past the last column.
#[unsafe(no_mangle)]
pub extern "C" fn column(row: u64) -> u64 {
    queens::column(row).unwrap_or(u64::MAX)
}

/// Returns the number of upper queens through a column, which must not be past the last column.
#[unsafe(no_mangle)]
pub extern "C" fn upper_count(column: u64) -> u64 {
    queens::upper_count(column).unwrap_or(0)
}

/// Returns the buffer in which [`fill`] and [`winning_move`] store their results.
#[unsafe(no_mangle)]
pub extern "C" fn buffer() -> *mut [u64; PIECE] {
    &raw mut BUFFER
}

/// Stores at most `count` rows, starting at column `start`, and returns their number.
#[unsafe(no_mangle)]
pub extern "C" fn fill(start: u64, count: usize) -> usize {
    // SAFETY: the module has one thread and no imports, so this is the only reference.
    let rows = unsafe { &mut *buffer() };
    queens::fill(start, &mut rows[..count.min(PIECE)])
}

/// Returns whether there is a winning move. If so, the buffer starts with its column and its row.
#[unsafe(no_mangle)]
pub extern "C" fn winning_move(column: u64, row: u64) -> bool {
    let Ok(Some((column, row))) = queens::winning_move(column, row) else { return false };
    // SAFETY: as in `fill`.
    let answer = unsafe { &mut *buffer() };
    [answer[0], answer[1]] = [column, row];
    true
}
