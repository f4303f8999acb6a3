//! Where the columns end.

/// The last column before the first row that overflows `u64`. Iterators end after it.
///
/// ```
/// assert!(queens::row(queens::LAST_COLUMN).is_some());
/// assert!(queens::row(queens::LAST_COLUMN + 1).is_none());
/// ```
pub const LAST_COLUMN: u64 = 11_400_714_819_323_198_486;

/// How many columns there are from `column` through [`LAST_COLUMN`].
#[inline]
pub const fn columns_from(column: u64) -> u64 {
    (LAST_COLUMN + 1).saturating_sub(column)
}
