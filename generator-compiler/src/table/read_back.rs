//! Verifies the packing: a table, read as the runtime reads it, must equal its machine.

use std::collections::BTreeSet;

use super::StripTable;
use super::machine::{Machine, Response, byte};
use crate::calculation::Queen;
use crate::layout::{Misread, code, entry, symbols};
use crate::transducer::{Counters, Step};

/// Follows every input of `machine` through `table`, from the first entry on.
///
/// This does not use the positions that the packing chose. It looks for a class wherever an entry
/// points, and in both places if two entries differ.
pub(super) fn read_back(table: &StripTable, machine: &Machine) -> Result<(), Misread> {
    let successor = |entry, response: &Response| (response.next_class, entry::NEXT.of(entry));
    compare(table, table.first, &machine.first.steps)
        .map_err(|part| Misread::new(part, "the first entry"))?;
    let mut pending = vec![successor(table.first, &machine.first)];
    let mut seen = BTreeSet::new();
    while let Some((class, displacement)) = pending.pop() {
        if !seen.insert((class, displacement)) {
            continue;
        }
        for (&input, response) in &machine.classes[class] {
            let misread = |part| Misread::new(part, format!("class {class} for the input {input}"));
            let slot = table.entries.get(displacement + byte(input));
            let &entry = slot.ok_or_else(|| misread("the slot"))?;
            compare(table, entry, &response.steps).map_err(misread)?;
            pending.push(successor(entry, response));
        }
    }
    Ok(())
}

/// Checks that `entry` represents `steps`. The error names the part that differs.
fn compare(table: &StripTable, entry: u64, steps: &[Step]) -> Result<(), &'static str> {
    let require = |holds: bool, part| if holds { Ok(()) } else { Err(part) };
    require(entry::LEN.of(entry) == steps.len(), "the length")?;

    let codes = table.codes.get(entry::CODES_AT.of(entry)..).unwrap_or_default();
    require(codes.len() >= steps.len(), "the place of the codes")?;
    let mut moved = Counters::default();
    for (&step, &code) in steps.iter().zip(codes) {
        let queen = (step.queen == Queen::Upper, moved.place(step));
        require(code::read(code) == queen, "a code")?;
    }
    require(entry::LOWER_ADVANCE.of(entry) as i64 == moved.least_row, "the lower advance")?;
    require(entry::UPPER_ADVANCE.of(entry) as i64 == moved.upper_base(), "the upper advance")?;

    // The runtime moves the same number of words for every entry, whatever its length.
    let start = entry::SYMBOLS_AT.of(entry);
    let words = table.symbols.get(start..start + table.words).ok_or("the place of the symbols")?;
    require(steps.len() <= symbols::PER_WORD * words.len(), "the number of words")?;
    for (&word, steps) in words.iter().zip(steps.chunks(symbols::PER_WORD)) {
        require(word >> (2 * symbols::PER_WORD) == 0, "the top byte of a word")?;
        for (place, step) in steps.iter().enumerate() {
            require((word >> (2 * place)) % 4 == u32::from(step.symbol.digit()), "a symbol")?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::TRANSDUCER;
    use crate::layout::Field;
    use crate::table::opening::machine_from_origin;
    use crate::table::overlap::displacements;
    use crate::table::{Classes, SMALL_RATE};

    /// Sets a field of an entry to its greatest value.
    fn saturate(entry: &mut u64, field: Field) {
        *entry |= ((1 << field.width) - 1) << field.shift;
    }

    #[test]
    fn each_part_of_a_table_that_differs_from_its_machine_is_rejected() {
        let machine = machine_from_origin(&TRANSDUCER, &Classes::merge(&TRANSDUCER), 1).unwrap();
        let table = StripTable::new(&machine, &displacements(&machine), SMALL_RATE).unwrap();
        // The last slot is in use, by a class that is not among the first to be read.
        fn last(table: &mut StripTable) -> &mut u64 {
            table.entries.last_mut().unwrap()
        }
        type Damage = fn(&mut StripTable);
        let damages: [(Damage, &str); 12] = [
            (|table| table.first += 1, "the length of the first entry"),
            (|table| saturate(last(table), entry::LEN), "the length of class"),
            (|table| *last(table) = 0, "the length of class"),
            (|table| saturate(last(table), entry::LOWER_ADVANCE), "the lower advance of class"),
            (|table| saturate(last(table), entry::UPPER_ADVANCE), "the upper advance of class"),
            (|table| saturate(last(table), entry::NEXT), "the slot of class"),
            (|table| table.codes.truncate(table.codes.len() - 1), "the place of the codes of"),
            (|table| table.codes[500] ^= 1, "a code of class"),
            (|table| saturate(last(table), entry::SYMBOLS_AT), "the place of the symbols of"),
            (|table| table.words = 0, "the number of words of the first entry"),
            (|table| table.symbols[20] |= 1 << 24, "the top byte of a word of"),
            (|table| table.symbols[20] ^= 1 << 4, "a symbol of"),
        ];
        for (damage, cause) in damages {
            let mut damaged = table.clone();
            damage(&mut damaged);
            let message = read_back(&damaged, &machine).unwrap_err().to_string();
            assert!(message.starts_with(cause), "{message}");
        }
    }
}
