//! Python's integers, without a detour through decimal text.

use std::sync::LazyLock;

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyInt;
use queens_analysis::{BigInt, BigUint};

use crate::value_error;

const MOST_DIGITS: u32 = 100_000;

static LIMIT: LazyLock<BigUint> = LazyLock::new(|| BigUint::from(10u8).pow(MOST_DIGITS));

/// Anything with `__index__` that is not negative and has at most [`MOST_DIGITS`] digits.
pub struct Natural(pub BigUint);

impl Natural {
    /// Whether work on it may take longer than a millisecond or so.
    pub fn is_long(&self) -> bool {
        self.0.bits() > 4096
    }
}

impl FromPyObject<'_, '_> for Natural {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Natural> {
        // A masked NumPy array with no dimensions has `__index__`, which ignores the mask.
        if !object.is_instance_of::<PyInt>() && is_masked(&object) {
            return Err(value_error("a value is missing or masked; fill it or leave it out"));
        }
        if let Ok(small) = object.extract::<u64>() {
            return Ok(Natural(small.into()));
        }
        match BigUint::try_from(object.extract::<BigInt>()?).map(Natural) {
            Err(_) => Err(value_error("columns, rows and indices cannot be negative")),
            Ok(number) if number.is_long() && number.0 >= *LIMIT => {
                Err(value_error(format!("the number is past the limit of {MOST_DIGITS} digits")))
            }
            Ok(number) => Ok(number),
        }
    }
}

fn is_masked(object: &Bound<'_, PyAny>) -> bool {
    let mask = object.getattr_opt(intern!(object.py(), "mask"));
    matches!(mask, Ok(Some(mask)) if mask.eq(true).unwrap_or(false))
}

impl<'py> IntoPyObject<'py> for Natural {
    type Target = PyInt;
    type Output = Bound<'py, PyInt>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Bound<'py, PyInt>> {
        match u64::try_from(&self.0) {
            Ok(small) => Ok(small.into_pyobject(py)?),
            Err(_) => self.0.into_pyobject(py),
        }
    }
}
