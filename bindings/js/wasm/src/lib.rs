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

/// The row of a column that is not past the last.
#[unsafe(no_mangle)]
pub extern "C" fn row(column: u64) -> u64 {
    queens::row(column).unwrap_or(0)
}

/// The column of a row, or a number past the last column.
#[unsafe(no_mangle)]
pub extern "C" fn column(row: u64) -> u64 {
    queens::column(row).unwrap_or(u64::MAX)
}

/// The count of upper queens through a column that is not past the last.
#[unsafe(no_mangle)]
pub extern "C" fn upper_count(column: u64) -> u64 {
    queens::upper_count(column).unwrap_or(0)
}

/// Where [`fill`] and [`winning_move`] leave their answers.
#[unsafe(no_mangle)]
pub extern "C" fn buffer() -> *mut [u64; PIECE] {
    &raw mut BUFFER
}

/// Makes the rows from `start` on, at most `count` of them, and returns how many.
#[unsafe(no_mangle)]
pub extern "C" fn fill(start: u64, count: usize) -> usize {
    // SAFETY: the module has one thread and calls nobody, so this is the only reference.
    let rows = unsafe { &mut *buffer() };
    queens::fill(start, &mut rows[..count.min(PIECE)])
}

/// Whether there is a winning move. If so, the buffer starts with its column and its row.
#[unsafe(no_mangle)]
pub extern "C" fn winning_move(column: u64, row: u64) -> bool {
    let Ok(Some((column, row))) = queens::winning_move(column, row) else { return false };
    // SAFETY: as in `fill`.
    let answer = unsafe { &mut *buffer() };
    [answer[0], answer[1]] = [column, row];
    true
}
