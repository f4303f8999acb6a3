//! A queen's height above its golden line.

use pyo3::prelude::*;
use queens_analysis::{BigUint, Queen, row};

use crate::natural::Natural;
use crate::work::long_if;

/// ⌊2^124/φ⌋.
const INVERSE: u128 = 0x09e3_779b_97f4_a7c1_5f39_cc06_05ce_dc83;

/// Returns the deviation, or `None` past the library's last column.
///
/// It is computed modulo 16 with 124 binary places, which is exact to 2^-60. A deviation is between
/// −8 and 8, so that determines it.
pub fn near(column: u64) -> Option<f64> {
    let row = queens::row(column)?;
    // φ = 1 + 1/φ, so an upper queen's line is `column` rows above the lower line.
    let height = if row > column { row - column } else { row };
    let scaled = (u128::from(height) << 124).wrapping_sub(INVERSE.wrapping_mul(column.into()));
    Some((scaled >> 64) as i64 as f64 / (1u64 << 60) as f64)
}

pub fn far(column: &BigUint) -> f64 {
    Queen { column: column.clone(), row: row(column) }.deviation().to_f64()
}

#[pyfunction]
pub fn deviation(py: Python<'_>, n: Natural) -> PyResult<f64> {
    long_if(n.is_long(), py, move || {
        u64::try_from(&n.0).ok().and_then(near).unwrap_or_else(|| far(&n.0))
    })
}
