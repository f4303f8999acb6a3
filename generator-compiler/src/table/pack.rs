//! The rows of all classes, overlapped in one array of 64-bit entries.

use std::cmp::Reverse;

use super::encode::{Encoded, MOST_STEPS, encode, seed_rows};
use super::pool::Pool;
use super::responses::{Response, Responses, responses};
use super::{Classes, Path, TableError};
use crate::layout::entry;
use crate::transducer::{Counters, Transducer};
use crate::word::Word;

/// The table, and all else that a chain of copies starts from.
#[derive(Clone, Debug)]
pub struct Table {
    /// The entry of a class for an input byte is at its base plus that byte; unused slots are 0.
    pub entries: Vec<u64>,
    /// The rows that the entries place, as [codes](crate::layout::code).
    pub codes: Vec<u8>,
    /// For each paused record, the base of its class.
    pub bases: Vec<usize>,
    /// The rows before the first pause.
    pub seed_rows: Vec<u8>,
    /// The symbols from the start to the first pause.
    pub seed_symbols: Word,
    /// The counters at the first pause.
    pub start: Counters,
}

impl Table {
    /// Builds the table with an entry for each path of four edges.
    pub fn pack(transducer: &Transducer, classes: &Classes) -> Result<Table, TableError> {
        let paths = Path::all(transducer, 4);
        let responses = responses(classes, &paths)?;
        let bases = overlap(&responses);

        let (mut drafts, mut strings) = (Vec::new(), Vec::new());
        for (row, base) in responses.iter().zip(&bases) {
            for (&input, &Response { steps, next_class }) in row {
                let Encoded { fields, codes } = encode(steps)?;
                let next = entry::NEXT.put(bases[next_class] as i64)?;
                drafts.push((base + byte(input), fields | next));
                strings.push(codes);
            }
        }
        // Padded so that no value of the field can lead a read out of bounds.
        let mut pool = Pool::new(&strings);
        pool.bytes.resize((1 << entry::CODES_AT.width) + MOST_STEPS.next_power_of_two(), 0);
        let mut entries = Vec::new();
        for ((slot, bits), start) in drafts.into_iter().zip(pool.starts) {
            entries.resize(entries.len().max(slot + 1), 0);
            entries[slot] = bits | entry::CODES_AT.put(start as i64)?;
        }

        let board = transducer.paused_board();
        Ok(Table {
            entries,
            codes: pool.bytes,
            bases: (0..transducer.records.len()).map(|record| bases[classes.of(record)]).collect(),
            seed_rows: seed_rows(&board)?,
            seed_symbols: transducer.opening.iter().map(|step| step.symbol).collect(),
            start: Counters::of(&board),
        })
    }

    /// The size of the static data, in bytes.
    pub fn size(&self) -> usize {
        8 * self.entries.len() + self.codes.len() + self.seed_rows.len() + size_of::<u64>()
    }
}

/// A base for each class such that no two entries meet: first fit, the fullest rows first.
fn overlap(responses: &[Responses]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..responses.len()).collect();
    order.sort_by_key(|&class| Reverse(responses[class].len()));
    let mut taken = vec![false; 256 * (responses.len() + 1)];
    let mut bases = vec![0; responses.len()];
    for class in order {
        let bytes: Vec<usize> = responses[class].keys().map(|&input| byte(input)).collect();
        let mut base = 0;
        while bytes.iter().any(|byte| taken[base + byte]) {
            base += 1;
        }
        bytes.iter().for_each(|byte| taken[base + byte] = true);
        bases[class] = base;
    }
    bases
}

/// Four symbols as the byte that copies pass.
fn byte(input: Word) -> usize {
    input.code() as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn the_table_is_smaller_than_the_papers() {
        let classes = Classes::merge(&TRANSDUCER);
        assert!(classes.count() <= 82);
        assert!(Table::pack(&TRANSDUCER, &classes).unwrap().size() < 34_925);
    }

    #[test]
    fn classes_that_join_unlike_records_are_refused() {
        let one_class = Classes { of_record: vec![0; TRANSDUCER.records.len()], count: 1 };
        let error = Table::pack(&TRANSDUCER, &one_class).unwrap_err();
        assert!(matches!(error, TableError::Conflict { class: 0, .. }), "{error}");
    }
}
