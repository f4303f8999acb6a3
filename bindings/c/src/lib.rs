//! The library `queens` for C. The comments on these items are those of `greedy_queens.h`.
#![no_std]
#![expect(clippy::missing_safety_doc, reason = "the header states the one rule for all pointers")]

mod rows;

/// The last column before the first row that overflows 64 bits.
pub const QUEENS_LAST_COLUMN: u64 = 11_400_714_819_323_198_486;

// cbindgen needs the literal.
const _: () = assert!(QUEENS_LAST_COLUMN == queens::LAST_COLUMN);

/// Writes `answer` to `out` if it exists and `out` is not null. Returns whether it did.
unsafe fn give(answer: Option<u64>, out: *mut u64) -> bool {
    // SAFETY: the caller's pointer is null or valid.
    answer.filter(|_| !out.is_null()).map(|answer| unsafe { out.write(answer) }).is_some()
}

/// Stores the row of the queen in `column`. Returns false if `column` is past QUEENS_LAST_COLUMN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_row(column: u64, row: *mut u64) -> bool {
    // SAFETY: the caller's pointer is null or valid.
    unsafe { give(queens::row(column), row) }
}

/// Stores the column of the queen in `row`. Returns false if that column is past
/// QUEENS_LAST_COLUMN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_column(row: u64, column: *mut u64) -> bool {
    // SAFETY: the caller's pointer is null or valid.
    unsafe { give(queens::column(row), column) }
}

/// Stores the number of queens above the main diagonal in the columns from 0 through `column`.
/// Returns false if `column` is past QUEENS_LAST_COLUMN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_upper_count(column: u64, count: *mut u64) -> bool {
    // SAFETY: the caller's pointer is null or valid.
    unsafe { give(queens::upper_count(column), count) }
}

/// The result of `queens_winning_move`.
#[repr(C)]
#[allow(non_camel_case_types)]
pub enum queens_outcome {
    /// The column is past QUEENS_LAST_COLUMN, or a pointer is null.
    QUEENS_INVALID = -1,
    /// The position is a losing one.
    QUEENS_LOST = 0,
    /// A winning move has been stored.
    QUEENS_MOVE = 1,
}

/// Stores a winning move from column `x` and row `y`, in the game where two players take turns
/// moving one queen down, left, or diagonally to the left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_winning_move(
    x: u64,
    y: u64,
    column: *mut u64,
    row: *mut u64,
) -> queens_outcome {
    if column.is_null() || row.is_null() {
        return queens_outcome::QUEENS_INVALID;
    }
    match queens::winning_move(x, y) {
        Ok(Some(square)) => {
            // SAFETY: the caller's pointers are valid.
            unsafe {
                column.write(square.0);
                row.write(square.1);
            }
            queens_outcome::QUEENS_MOVE
        }
        Ok(None) => queens_outcome::QUEENS_LOST,
        Err(_) => queens_outcome::QUEENS_INVALID,
    }
}

/// Stores the rows of `count` columns, starting at column `start`. Returns the number of rows
/// stored, which is less than `count` only if QUEENS_LAST_COLUMN is reached.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn queens_fill(start: u64, out: *mut u64, count: usize) -> usize {
    if out.is_null() {
        return 0;
    }
    // SAFETY: the caller's pointer is valid for `count` rows, which need not be initialised.
    queens::fill_uninit(start, unsafe { core::slice::from_raw_parts_mut(out.cast(), count) })
}

// The compiler calls `memcpy`, so the shared library must name the C library.
#[cfg(unix)]
#[link(name = "c")]
unsafe extern "C" {}

/// A `no_std` library must define a panic handler, although nothing here panics.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
