//! The infinite iterators.

use pyo3::prelude::*;
use pyo3::types::PyType;
use pyo3::{IntoPyObjectExt, PyClass};
use queens_analysis::oeis::{self, Batch, Entry, LAST_START};
use queens_analysis::{BigUint, Queens, queens_from};

use crate::natural::Natural;
use crate::value_error;
use crate::work::{long, long_if};

/// Periodically runs the signal handlers, and then borrows an iterator for its next step.
///
/// `list` and `sum` never return to the interpreter, so it cannot notice Ctrl-C. A handler may
/// raise an exception or use the iterator, so it runs between two steps, while nothing is borrowed.
fn between_steps<'py, T: PyClass<Frozen = pyo3::pyclass::boolean_struct::False>>(
    iterator: &Bound<'py, T>,
    taken: fn(&T) -> u64,
) -> PyResult<PyRefMut<'py, T>> {
    let borrowed = iterator.try_borrow_mut()?;
    if !taken(&borrowed).is_multiple_of(1 << 10) {
        return Ok(borrowed);
    }
    drop(borrowed);
    iterator.py().check_signals()?;
    Ok(iterator.try_borrow_mut()?)
}

/// An infinite iterator over the rows, starting at some column. It can be pickled and copied.
#[pyclass(module = "greedy_queens._native")]
pub struct Rows {
    start: BigUint,
    taken: u64,
    near: queens::RowsFrom,
    /// The source of the rows after the library's last column.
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

    fn __iter__(this: Bound<'_, Rows>) -> Bound<'_, Rows> {
        this
    }

    fn __next__(this: &Bound<'_, Rows>) -> PyResult<Py<PyAny>> {
        let mut rows = between_steps(this, |rows| rows.taken)?;
        rows.taken += 1;
        match rows.near.next() {
            Some(row) => row.into_py_any(this.py()),
            None => rows.far.next().map(|queen| queen.row).into_py_any(this.py()),
        }
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (BigUint,)) {
        (py.get_type::<Rows>(), (&self.start + self.taken,))
    }
}

/// An infinite iterator over the terms of an OEIS entry. It can be pickled and copied.
#[pyclass(module = "greedy_queens._native")]
pub struct Terms {
    entry: &'static Entry,
    start: u128,
    taken: u64,
    /// Holds the next term, at `taken` modulo its length, unless that is 0.
    batch: Batch,
    batches: oeis::Terms,
}

#[pymethods]
impl Terms {
    /// The iterator skips `skipped` terms. So a copy can be positioned past the last valid start
    /// index.
    #[new]
    #[pyo3(signature = (name, index, skipped = 0))]
    fn new(py: Python<'_>, name: &str, index: Option<Natural>, skipped: u64) -> PyResult<Terms> {
        let unknown = || value_error(format!("{name:?} is not among the entries of this sequence"));
        let entry = Entry::find(name).ok_or_else(unknown)?;
        let start =
            index.map_or(entry.first_index, |index| index.0.try_into().unwrap_or(u128::MAX));
        let begin = move || {
            let batch = Batch::Small(Vec::new());
            let batches = entry.terms(start)?;
            let mut terms = Terms { entry, start, taken: 0, batch, batches };
            for _ in 0..skipped {
                terms.advance();
            }
            Ok::<_, oeis::BadIndex>(terms)
        };
        long(py, begin)?.map_err(value_error)
    }

    fn __iter__(this: Bound<'_, Terms>) -> Bound<'_, Terms> {
        this
    }

    fn __next__(this: &Bound<'_, Terms>) -> PyResult<Py<PyAny>> {
        let mut terms = between_steps(this, |terms| terms.taken)?;
        let at = terms.advance();
        match &terms.batch {
            Batch::Small(batch) => match i64::try_from(batch[at]) {
                Ok(term) => term.into_py_any(this.py()),
                Err(_) => batch[at].into_py_any(this.py()),
            },
            Batch::Large(batch) => (&batch[at]).into_py_any(this.py()),
        }
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String, u128, u128)) {
        let index = self.start + u128::from(self.taken);
        let start = index.min(LAST_START);
        (py.get_type::<Terms>(), (self.entry.to_string(), start, index - start))
    }
}

impl Terms {
    /// Advances past one term, and returns its index in `batch`.
    fn advance(&mut self) -> usize {
        let at = (self.taken % Batch::LEN as u64) as usize;
        if at == 0 {
            self.batch = self.batches.next().expect("no entry ends");
        }
        self.taken += 1;
        at
    }
}
