//! `greedy_queens._native`: the Rust libraries with Python's types. The package around it has the
//! names and the documentation that users see.

mod arrays;
mod deviation;
mod extremes;
mod iterators;
mod natural;
mod work;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use queens_analysis::{self as analysis, BigInt, BigUint, Stretch, Word};

use natural::Natural;
use work::{long, long_if};

fn value_error(cause: impl ToString) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// The columns from `start` to before `stop`: none if `stop` comes first, as with `range`.
fn stretch(Natural(start): Natural, Natural(stop): Natural) -> PyResult<Stretch> {
    Stretch::try_from(start..stop).map_err(value_error)
}

#[pyfunction]
fn row(py: Python<'_>, n: Natural) -> PyResult<Natural> {
    long_if(n.is_long(), py, move || Natural(analysis::row(&n.0)))
}

#[pyfunction]
fn column(py: Python<'_>, r: Natural) -> PyResult<Natural> {
    long_if(r.is_long(), py, move || Natural(analysis::column(&r.0)))
}

#[pyfunction]
fn upper_count(py: Python<'_>, n: Natural) -> PyResult<Natural> {
    long_if(n.is_long(), py, move || Natural(analysis::upper_count(&n.0)))
}

#[pyfunction]
fn winning_move(py: Python<'_>, x: Natural, y: Natural) -> PyResult<Option<(BigUint, BigUint)>> {
    let is_long = x.is_long() || y.is_long();
    long_if(is_long, py, move || analysis::winning_move(&x.0, &y.0).map(|to| (to.column, to.row)))
}

#[pyfunction]
fn count(py: Python<'_>, word: &str, start: Natural, stop: Natural) -> PyResult<BigUint> {
    let word = word.parse::<Word>().map_err(value_error)?;
    let stretch = stretch(start, stop)?;
    long(py, move || word.occurrences(&stretch, |_| ()).count)
}

#[pyfunction]
fn first(py: Python<'_>, word: &str, start: Natural) -> PyResult<Option<BigUint>> {
    let word = word.parse::<Word>().map_err(value_error)?;
    long(py, move || word.first_from(&start.0, |_| ()))?.map_err(value_error)
}

/// a, b and c.
#[pyfunction]
fn frequency(py: Python<'_>, word: &str) -> PyResult<[BigInt; 3]> {
    let word = word.parse::<Word>().map_err(value_error)?;
    long(py, move || word.frequency().parts().map(BigInt::clone))
}

#[pyfunction]
fn words(py: Python<'_>, n: Natural) -> PyResult<Vec<String>> {
    let len = usize::try_from(n.0).unwrap_or(usize::MAX);
    let words = py.detach(|| Word::occurring(len));
    let words = words.map_err(|_| value_error("a word has from 1 to 64 letters"))?;
    Ok(words.iter().map(Word::to_string).collect())
}

#[pyfunction]
fn row_sum(py: Python<'_>, start: Natural, stop: Natural) -> PyResult<BigUint> {
    let stretch = stretch(start, stop)?;
    long(py, move || analysis::sum(&stretch, |_| ()))
}

/// The last row, and the checksum.
#[pyfunction]
fn poly63(py: Python<'_>, start: Natural, stop: Natural) -> PyResult<(BigUint, u64)> {
    let stretch = stretch(start, stop)?;
    if stretch.count() == BigUint::ZERO {
        return Err(value_error("the stretch has no column, and so no last row"));
    }
    long(py, move || (analysis::row(&(stretch.end() - 1u8)), analysis::poly63(&stretch, |_| ())))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::arrays::{fill, to_columns, to_deviations, to_rows};
    #[pymodule_export]
    use super::deviation::deviation;
    #[pymodule_export]
    use super::extremes::extremes;
    #[pymodule_export]
    use super::iterators::{Rows, Terms};
    #[pymodule_export]
    use super::{
        column, count, first, frequency, poly63, row, row_sum, upper_count, winning_move, words,
    };

    #[pymodule_export]
    const AUTOMATON: &str = queens::certificate::AUTOMATON;
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
