//! A machine packed as a table, in which each entry is a strip of columns.

use super::machine::{Machine, byte};
use super::pool::Pool;
use super::read_back::read_back;
use super::{Rate, TableError};
use crate::calculation::Queen;
use crate::layout::{DoesNotFit, code, entry, symbols, within};
use crate::transducer::{Counters, Step};
use crate::word::Symbol;

/// The rows and the symbols that some fused copies write for each byte that the first one reads.
#[derive(Clone, Debug)]
pub struct StripTable {
    /// The entry of the strip that starts in column 0.
    pub first: u64,
    /// The overlapped [entries](entry). A slot that no class uses is 0.
    pub entries: Vec<u64>,
    /// The rows of the strips, as [codes](code).
    pub codes: Vec<u8>,
    /// The [symbols] of the strips, in words.
    pub symbols: Vec<u32>,
    /// The number of words in the longest strip. That many can be read from the start of any strip.
    pub words: usize,
    /// The guaranteed rate.
    pub rate: Rate,
}

impl StripTable {
    /// Packs `machine` with its classes at these `displacements`, and checks the result.
    pub(super) fn new(
        machine: &Machine,
        displacements: &[usize],
        rate: Rate,
    ) -> Result<StripTable, TableError> {
        rate.check(&machine.moves, machine.first.steps.len())?;
        let strips: Vec<&[Step]> =
            machine.responses().map(|response| &response.steps[..]).collect();
        let words = machine.longest().div_ceil(symbols::PER_WORD);
        let codes = pool_codes(&strips)?;
        let symbols = pool_symbols(&strips, words);

        let mut packed = Vec::new();
        for (index, response) in machine.responses().enumerate() {
            packed.push(
                extent(&response.steps)?
                    + entry::CODES_AT.put(codes.starts[index] as i64)?
                    + entry::SYMBOLS_AT.put(symbols.starts[index] as i64)?
                    + entry::NEXT.put(displacements[response.next_class] as i64)?,
            );
        }

        let slots = machine.classes.iter().zip(displacements).flat_map(|(class, displacement)| {
            class.keys().map(move |&input| displacement + byte(input))
        });
        let mut entries = Vec::new();
        for (slot, &entry) in slots.zip(&packed[1..]) {
            entries.resize(entries.len().max(slot + 1), 0);
            entries[slot] = entry;
        }

        let first = packed[0];
        let codes = codes.items;
        let symbols = symbols.items;
        let table = StripTable { first, entries, codes, symbols, words, rate };
        read_back(&table, machine)?;
        Ok(table)
    }

    /// Returns the size of the static data in bytes.
    pub fn size(&self) -> usize {
        size_of_val(&self.entries[..]) + self.codes.len() + size_of_val(&self.symbols[..])
    }
}

/// Returns the fields for the extent of a strip: its length, and the advances of both bases.
fn extent(steps: &[Step]) -> Result<u64, DoesNotFit> {
    // The runtime treats an empty strip as the end of the columns.
    let len = within("the length of a strip", steps.len() as i64, 1..=i64::MAX)?;
    let mut moved = Counters::default();
    for &step in steps {
        moved.place(step);
    }
    Ok(entry::LEN.put(len)?
        + entry::LOWER_ADVANCE.put(moved.least_row)?
        + entry::UPPER_ADVANCE.put(moved.upper_base())?)
}

/// Encodes the rows of each strip, relative to the bases at its start (equation 30).
fn pool_codes(strips: &[&[Step]]) -> Result<Pool<u8>, DoesNotFit> {
    let codes = |steps: &&[Step]| {
        let mut moved = Counters::default();
        steps.iter().map(|&step| code::of(step.queen == Queen::Upper, moved.place(step))).collect()
    };
    Ok(Pool::new(&strips.iter().map(codes).collect::<Result<Vec<_>, _>>()?, 1))
}

/// Packs the symbols of each strip, starting at a word boundary. `words` words can be read from
/// every start.
fn pool_symbols(strips: &[&[Step]], words: usize) -> Pool<u32> {
    let digits = |steps: &&[Step]| steps.iter().map(|step| step.symbol.digit()).collect();
    let pool = Pool::new(&strips.iter().map(digits).collect::<Vec<_>>(), symbols::PER_WORD);
    let word =
        |digits: &[u8]| symbols::pack(digits.iter().map(|&digit| Symbol::ALL[usize::from(digit)]));
    let mut items: Vec<u32> = pool.items.chunks(symbols::PER_WORD).map(word).collect();
    let starts: Vec<usize> = pool.starts.iter().map(|start| start / symbols::PER_WORD).collect();
    items.resize(starts.iter().max().unwrap_or(&0) + words, 0);
    Pool { items, starts }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;
    use crate::table::machine::Response;
    use crate::table::opening::machine_from_origin;
    use crate::table::overlap::displacements;
    use crate::table::{Classes, SMALL_RATE};

    fn steps(count: usize, queen: Queen, row_advance: i32) -> Vec<Step> {
        vec![Step { queen, symbol: Symbol::ALL[1], row_advance }; count]
    }

    /// The table of a machine that has a class for each strip, and goes round them.
    fn table_of(strips: &[Vec<Step>]) -> Result<StripTable, String> {
        let first = Response { steps: steps(1, Queen::Upper, 0), next_class: 0 };
        let mut machine = Machine { first, ..Machine::default() };
        machine.moves.of_state.push(Vec::new());
        for (class, steps) in strips.iter().cloned().enumerate() {
            let response = Response { steps, next_class: (class + 1) % strips.len() };
            machine.add(class, Symbol::ALL[0].into(), response).unwrap();
        }
        StripTable::new(&machine, &displacements(&machine), Rate(0))
            .map_err(|error| error.to_string())
    }

    #[test]
    fn a_strip_has_its_fields_codes_and_symbols() {
        let both = [steps(3, Queen::Upper, 0), steps(2, Queen::Lower(2), 3)].concat();
        let table = table_of(&[both[3..].to_vec(), both]).unwrap();
        let fields = |entry| entry::FIELDS.map(|field| field.of(entry));
        // Five queens, of which three are upper, and m up by 6. The codes start at 2.
        assert_eq!(fields(table.entries[1]), [5, 6, 8, 0, 2, 0]);
        assert_eq!(fields(table.entries[0]), [2, 6, 2, 0, 0, 1]);
        assert_eq!(table.codes, [-122, -119, 2, 4, 6, -122, -119].map(|code: i8| code as u8));
        assert_eq!((table.size(), table.symbols), (16 + 7 + 4, vec![0b01_0101_0101]));
    }

    #[test]
    fn steps_that_do_not_fit_a_strip_are_rejected() {
        let longest_upper = steps(63, Queen::Upper, 0);
        assert_eq!(table_of(&[steps(1, Queen::Lower(0), 63), longest_upper]).unwrap().words, 6);
        for (steps, cause) in [
            (Vec::new(), "the length of a strip is 0,"),
            (steps(64, Queen::Lower(0), 0), "LEN is 64,"),
            (steps(1, Queen::Lower(0), 64), "LOWER_ADVANCE is 64,"),
            (steps(1, Queen::Lower(124), 0), "a row's code is 0,"),
        ] {
            let message = table_of(&[steps]).unwrap_err();
            assert!(message.contains(cause), "{message}");
        }
    }

    #[test]
    fn codes_that_outgrow_their_field_are_rejected() {
        // Strips of 63 codes, of which none begins another.
        let strip = |n| {
            let [high, low] = [n / 100, n % 100].map(|offset| steps(1, Queen::Lower(offset), 0));
            [high, low, steps(61, Queen::Lower(0), 0)].concat()
        };
        let strips: Vec<_> = (0..1041).map(strip).collect();
        assert!(table_of(&strips[1..]).is_ok());
        let message = table_of(&strips).unwrap_err();
        assert!(message.contains("CODES_AT is 65583,"), "{message}");
    }

    #[test]
    fn classes_that_share_a_slot_are_rejected() {
        let machine = machine_from_origin(&TRANSDUCER, &Classes::merge(&TRANSDUCER), 1).unwrap();
        let mut displacements = displacements(&machine);
        displacements[0] += 1;
        let error = StripTable::new(&machine, &displacements, SMALL_RATE).unwrap_err();
        assert!(matches!(error, TableError::Misread(_)), "{error}");
    }
}
