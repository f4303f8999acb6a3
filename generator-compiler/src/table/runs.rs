//! The table of the outermost copies, fused: each entry is a run of rows.

use super::copies::Copies;
use super::machine::{Machine, Response};
use super::overlap::Overlapped;
use super::pool::Pool;
use super::{Classes, TableError};
use crate::board::{Board, is_upper};
use crate::calculation::Queen;
use crate::layout::{DoesNotFit, NEXT, code, run, within};
use crate::transducer::{Counters, Step, Transducer};
use crate::word::Word;

/// The queens that some fused copies place for each byte that the first of them reads.
#[derive(Clone, Debug)]
pub struct RunTable {
    /// The overlapped [entries](run).
    pub entries: Vec<u64>,
    /// The rows of their runs, as [codes](code).
    pub codes: Vec<u8>,
    /// The entry of the run that starts in column 0.
    pub first: u64,
}

impl RunTable {
    /// The table of `count` copies.
    ///
    /// They start with more rows than the codes of one run can span. So the rows that they have
    /// placed by the end of the seed are shared out: one run comes first, and one for each byte of
    /// the seed, by a class that accepts only that byte.
    pub(super) fn pack(
        transducer: &Transducer,
        classes: &Classes,
        count: usize,
    ) -> Result<RunTable, TableError> {
        let (mut copies, mut column) = Copies::start(transducer, count)?;
        let seed = whole_bytes(transducer.opening_word());
        for &input in &seed {
            column += copies.read(transducer, input)?.len();
        }
        let mut machine = Machine::explore(transducer, classes, copies)?;

        let early_steps = greedy_steps(column);
        let mut early_runs = early_steps.chunks(column.div_ceil(seed.len() + 1));
        let first_run = early_runs.next().unwrap_or_default();
        let mut next_class = 0;
        for (&input, steps) in seed.iter().zip(early_runs).rev() {
            let class = machine.classes.len();
            machine.add(class, input, Response { steps: steps.to_vec(), next_class })?;
            next_class = class;
        }

        let (fields, codes) = encode_all([first_run].into_iter().chain(machine.steps()))?;
        let Overlapped { entries, bases } = Overlapped::new(&machine, &fields[1..])?;
        Ok(RunTable { entries, codes, first: fields[0] + NEXT.put(bases[next_class] as i64)? })
    }
}

fn whole_bytes(word: Word) -> Vec<Word> {
    (1..=word.len() / 4).map(|bytes| word.split_at(4 * bytes).0.last(4)).collect()
}

/// The steps of the first `columns` columns, by the greedy rule.
fn greedy_steps(columns: usize) -> Vec<Step> {
    let mut board = Board::default();
    let step = |(column, &row): (usize, &usize)| {
        let least_row = board.least_row();
        board.place(row);
        let lower = Queen::Lower((row - least_row) as i32);
        Step {
            queen: if is_upper(column, row) { Queen::Upper } else { lower },
            symbol: board.symbol(column),
            row_advance: (board.least_row() - least_row) as i32,
        }
    };
    Board::greedy(columns).rows().iter().enumerate().map(step).collect()
}

/// The fields of each run but [`NEXT`], and the codes to which they point.
fn encode_all<'a>(
    runs: impl Iterator<Item = &'a [Step]>,
) -> Result<(Vec<u64>, Vec<u8>), DoesNotFit> {
    let (mut fields, strings): (Vec<u64>, Vec<Vec<u8>>) =
        runs.map(encode).collect::<Result<_, _>>()?;
    let pool = Pool::new(&strings);
    for (fields, start) in fields.iter_mut().zip(pool.starts) {
        *fields += run::CODES_AT.put(start as i64)?;
    }
    Ok((fields, pool.bytes))
}

/// The length and the advances of a run, and its codes (equation 30).
fn encode(steps: &[Step]) -> Result<(u64, Vec<u8>), DoesNotFit> {
    // The runtime takes an empty run for the end of the columns.
    let len = within("the length of a run", steps.len() as i64, 1..=run::LONGEST)?;
    let mut moved = Counters::default();
    let codes = steps.iter().map(|&step| code::of(step.queen == Queen::Upper, moved.place(step)));
    let codes = codes.collect::<Result<_, _>>()?;
    let fields = run::LEN.put(len)?
        + run::LOWER_ADVANCE.put(moved.least_row)?
        + run::UPPER_ADVANCE.put(moved.column + moved.uppers)?;
    Ok((fields, codes))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;
    use crate::table::WIDE_COPIES;
    use crate::word::Symbol;

    fn steps(count: usize, queen: Queen, row_advance: i32) -> Vec<Step> {
        vec![Step { queen, symbol: Symbol::ALL[1], row_advance }; count]
    }

    #[test]
    fn a_run_has_its_fields_and_codes() {
        let both = [steps(3, Queen::Upper, 0), steps(2, Queen::Lower(2), 3)].concat();
        let (fields, codes) = encode_all([&both[3..], &both].into_iter()).unwrap();
        // Five queens, m up by 6, codes from 2 on, and n + U up by 8.
        assert_eq!(fields, [0x02_0000_0602, 0x08_0002_0605]);
        assert_eq!(codes, [-122, -119, 2, 4, 6, -122, -119].map(|code: i8| code as u8));
    }

    #[test]
    fn steps_that_do_not_fit_a_run_are_refused() {
        let cause = |steps: Vec<Step>| encode(&steps).unwrap_err().to_string();
        assert!([1, 255].iter().all(|&count| encode(&steps(count, Queen::Lower(0), 0)).is_ok()));
        assert!(cause(Vec::new()).starts_with("the length of a run is 0,"));
        assert!(cause(steps(256, Queen::Lower(0), 0)).starts_with("the length of a run is 256,"));
        assert!(cause(steps(1, Queen::Lower(0), 256)).starts_with("LOWER_ADVANCE is 256,"));
        assert!(cause(steps(1, Queen::Lower(124), 0)).starts_with("a row's code is 0,"));
        let long = [steps(2, Queen::Upper, 0), steps(252, Queen::Lower(0), 0)].concat();
        assert!(cause(long).starts_with("UPPER_ADVANCE is 256,"));
    }

    #[test]
    fn codes_that_outgrow_their_field_are_refused() {
        // Runs of 255 codes, of which none begins another.
        let run = |n| [n / 100, n % 100].map(|offset| steps(1, Queen::Lower(offset), 0)).concat();
        let runs: Vec<_> =
            (0..259).map(|n| [run(n), steps(253, Queen::Lower(0), 0)].concat()).collect();
        assert!(encode_all(runs[1..].iter().map(Vec::as_slice)).is_ok());
        let error = encode_all(runs.iter().map(Vec::as_slice)).unwrap_err();
        assert!(error.to_string().starts_with("CODES_AT is 65790,"), "{error}");
    }

    #[test]
    fn one_more_copy_does_not_fit() {
        let error = RunTable::pack(&TRANSDUCER, &Classes::merge(&TRANSDUCER), WIDE_COPIES + 1);
        assert!(matches!(error, Err(TableError::DoesNotFit(_))));
    }

    #[test]
    fn the_early_steps_give_the_greedy_rows() {
        let mut counters = Counters::default();
        let rows = greedy_steps(60).into_iter().map(|step| counters.place(step) as usize);
        assert_eq!(rows.collect::<Vec<_>>(), Board::greedy(60).rows());
        assert_eq!(greedy_steps(48)[30..], TRANSDUCER.opening);
    }
}
