//! The rows of all classes, overlapped in one array of 64-bit entries.

use std::cmp::Reverse;

use super::classes::Responses;
use super::pool::Pool;
use super::{Classes, Path, TableError};
use crate::calculation::Queen;
use crate::layout::{DoesNotFit, code, entry, within};
use crate::transducer::{Counters, Step, Transducer};
use crate::word::Word;

/// The most queens that one entry places.
pub const MOST_STEPS: usize = 12;

/// The fewest queens in an entry: with three, two lookups complete a byte (Section 7.4).
const FEWEST_STEPS: usize = 3;

/// The table, and all else that a chain of copies starts from.
#[derive(Clone, Debug)]
pub struct Table {
    /// The entry of a class for an input byte is at its base plus that byte; unused slots are 0.
    pub entries: Vec<u64>,
    /// The rows that the entries place, as [codes](code).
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
        let responses = classes.responses(&paths)?;
        let bases = overlap(&responses);

        let (mut drafts, mut strings) = (Vec::new(), Vec::new());
        for (row, base) in responses.iter().zip(&bases) {
            for (&input, &(steps, target)) in row {
                let (bits, codes) = encode(steps)?;
                drafts.push((base + byte(input), bits | entry::NEXT.put(bases[target] as i64)?));
                strings.push(codes);
            }
        }
        // Padded so that no value of the field can lead a read out of bounds.
        let mut pool = Pool::new(&strings);
        pool.bytes.resize((1 << entry::CODES_AT.width) + MOST_STEPS.next_power_of_two(), 0);
        let mut entries = Vec::new();
        for ((slot, bits), start) in drafts.into_iter().zip(pool.starts) {
            entries.resize(entries.len().max(slot + 1), 0);
            if entries[slot] != 0 {
                return Err(TableError::Collision(slot));
            }
            entries[slot] = bits | entry::CODES_AT.put(start as i64)?;
        }

        let board = transducer.paused_board();
        // Section 7.4 takes the lead of a copy over its input from this count.
        within(
            "U(m - 1) at the first pause",
            board.upper_count(board.least_row() - 1) as i64,
            17..=17,
        )?;
        let seed_row = |&row: &usize| within("a seed row", row as i64, 0..=127).map(|it| it as u8);
        Ok(Table {
            entries,
            codes: pool.bytes,
            bases: (0..transducer.records.len()).map(|record| bases[classes.of(record)]).collect(),
            seed_rows: board.rows().iter().map(seed_row).collect::<Result<_, _>>()?,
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

/// The fields that `steps` determine, and the codes of their rows (equation 30).
fn encode(steps: &[Step]) -> Result<(u64, Vec<u8>), DoesNotFit> {
    let allowed = FEWEST_STEPS as i64..=MOST_STEPS as i64;
    let count = within("the number of queens in an entry", steps.len() as i64, allowed)?;
    let mut moved = Counters::default();
    let codes = steps.iter().map(|&step| code::of(step.queen == Queen::Upper, moved.place(step)));
    let codes = codes.collect::<Result<_, _>>()?;
    let bits = entry::SYMBOL_BITS.put(2 * count)?
        | entry::LOWER_ADVANCE.put(moved.least_row)?
        | entry::UPPER_ADVANCE.put(moved.column + moved.uppers)?
        | entry::SYMBOLS.put(symbols(steps))?;
    Ok((bits, codes))
}

/// Four symbols as the byte that copies pass.
fn byte(input: Word) -> usize {
    input.code() as usize
}

/// The symbols of `steps` in base four, the newest least significant.
fn symbols(steps: &[Step]) -> u32 {
    steps.iter().map(|step| step.symbol).collect::<Word>().code() as u32
}
