//! The survey of a stretch, as dictionaries whose keys are the fields that users see.

use pyo3::prelude::*;
use queens_analysis::{self as analysis, BigUint, Side, Survey};

use crate::natural::Natural;
use crate::stretch;
use crate::work::long;

#[derive(IntoPyObject)]
pub struct Queen {
    column: BigUint,
    row: BigUint,
    deviation: f64,
}

impl From<&analysis::Queen> for Queen {
    fn from(queen: &analysis::Queen) -> Queen {
        let deviation = queen.deviation().to_f64();
        Queen { column: queen.column.clone(), row: queen.row.clone(), deviation }
    }
}

#[derive(IntoPyObject)]
pub struct Extremes {
    upper_least: Option<Queen>,
    upper_greatest: Option<Queen>,
    lower_least: Option<Queen>,
    lower_greatest: Option<Queen>,
    breaches: BigUint,
    first_breach: Option<Queen>,
}

#[pyfunction]
pub fn extremes(py: Python<'_>, start: Natural, stop: Natural) -> PyResult<Extremes> {
    let stretch = stretch(start, stop)?;
    let Survey { extremes, breaches, first_breach } =
        long(py, move || Survey::of(&stretch, |_| ()))?;
    let least = |side| extremes[side].as_ref().map(|found| Queen::from(&found.least));
    let greatest = |side| extremes[side].as_ref().map(|found| Queen::from(&found.greatest));
    Ok(Extremes {
        upper_least: least(Side::Upper),
        upper_greatest: greatest(Side::Upper),
        lower_least: least(Side::Lower),
        lower_greatest: greatest(Side::Lower),
        breaches,
        first_breach: first_breach.as_ref().map(Queen::from),
    })
}
