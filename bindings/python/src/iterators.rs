//! The endless iterators.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyType;
use queens_analysis::oeis::{Batch, Entry, Terms};
use queens_analysis::{BigUint, Queens, queens_from};

use crate::natural::Natural;
use crate::value_error;
use crate::work::{long, long_if};

/// The rows from some column on, without end. It can be pickled and copied.
#[pyclass(module = "greedy_queens._native")]
pub struct Rows {
    start: BigUint,
    taken: u64,
    near: queens::RowsFrom,
    /// Takes over after the library's last column.
    far: Queens,
}

#[pymethods]
impl Rows {
    #[new]
    fn new(py: Python<'_>, start: Natural) -> PyResult<Rows> {
        let near = queens::rows_from((&start.0).try_into().unwrap_or(u64::MAX));
        let past_near = start.0.clone().max((queens::LAST_COLUMN + 1).into());
        let far = long_if(start.is_long(), py, || queens_from(past_near))?;
        Ok(Rows { start: start.0, taken: 0, near, far })
    }

    fn __iter__(this: PyRef<'_, Rows>) -> PyRef<'_, Rows> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        // `list` and `sum` never return to the interpreter, so it cannot notice Ctrl-C by itself.
        if self.taken.is_multiple_of(1 << 10) {
            py.check_signals()?;
        }
        self.taken += 1;
        match self.near.next() {
            Some(row) => row.into_py_any(py),
            None => self.far.next().map(|queen| queen.row).into_py_any(py),
        }
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (BigUint,)) {
        (py.get_type::<Rows>(), (&self.start + self.taken,))
    }
}

/// The terms of an OEIS entry, a list at a time.
#[pyclass(module = "greedy_queens._native")]
pub struct Batches(Terms);

#[pymethods]
impl Batches {
    #[new]
    fn new(py: Python<'_>, name: &str, index: Option<Natural>) -> PyResult<Batches> {
        let unknown = || value_error(format!("{name:?} is not among the entries of this sequence"));
        let entry = Entry::find(name).ok_or_else(unknown)?;
        let index = index.map_or(entry.first_index, |it| it.0.try_into().unwrap_or(u128::MAX));
        long(py, move || entry.terms(index))?.map(Batches).map_err(value_error)
    }

    fn __iter__(this: PyRef<'_, Batches>) -> PyRef<'_, Batches> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Py<PyAny>>> {
        py.check_signals()?;
        let as_list = |batch| match batch {
            Batch::Small(terms) => terms.into_py_any(py),
            Batch::Large(terms) => terms.into_py_any(py),
        };
        self.0.next().map(as_list).transpose()
    }
}
