//! The check that a class and an input determine the response.

use std::collections::BTreeMap;

use super::{Classes, Path, TableError};
use crate::transducer::Step;
use crate::word::Word;

/// What a class does with one input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Response<'a> {
    pub steps: &'a [Step],
    pub next_class: usize,
}

/// What a class does with each input that it accepts.
pub(super) type Responses<'a> = BTreeMap<Word, Response<'a>>;

/// The responses of each class, from `paths` with their ends replaced by classes.
pub(super) fn responses<'a>(
    classes: &Classes,
    paths: &'a [Path],
) -> Result<Vec<Responses<'a>>, TableError> {
    let mut responses = vec![Responses::new(); classes.count()];
    for path in paths {
        let class = classes.of(path.source);
        let response = Response { steps: &path.steps, next_class: classes.of(path.target) };
        if *responses[class].entry(path.input).or_insert(response) != response {
            return Err(TableError::Conflict { class, input: path.input });
        }
    }
    Ok(responses)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculation::Queen;
    use crate::word::Symbol;

    #[test]
    fn records_of_one_class_must_agree_on_steps_and_successor() {
        let classes = Classes { of_record: vec![0, 0, 1], count: 2 };
        let [_, _, symbol, _] = Symbol::ALL;
        let step = Step { queen: Queen::Upper, symbol, row_advance: 0 };
        let path = |source, steps, target| Path { source, input: symbol.into(), steps, target };
        let conflict = Some(TableError::Conflict { class: 0, input: symbol.into() });
        let check = |other| responses(&classes, &[path(0, vec![step], 0), other]).err();
        assert_eq!(check(path(1, vec![step], 1)), None);
        assert_eq!(check(path(1, vec![], 1)), conflict);
        assert_eq!(check(path(1, vec![step], 2)), conflict);
    }
}
