//! The table of the inner copies, if it is what the chain relies on (Section 7.4).

use super::copies::Copies;
use super::machine::Machine;
use super::overlap::Overlapped;
use super::{Classes, TableError};
use crate::board::Board;
use crate::layout::{DoesNotFit, entry, within};
use crate::transducer::{Step, Transducer};
use crate::word::Word;

/// The most symbols that one entry writes.
pub const MOST_STEPS: usize = 12;

/// The fewest: with three, two lookups complete a byte.
const FEWEST_STEPS: usize = 3;

/// What one copy writes for each byte that it reads.
#[derive(Clone, Debug)]
pub struct SymbolTable {
    /// The overlapped [entries](entry).
    pub entries: Vec<u64>,
    /// The base of the class in which a copy starts.
    pub start: usize,
    /// The symbols that it has written by then.
    pub seed: Word,
}

impl SymbolTable {
    pub(super) fn pack(transducer: &Transducer, classes: &Classes) -> Result<Self, TableError> {
        check_lead(&transducer.paused_board())?;
        let (start, _) = Copies::start(transducer, 1)?;
        let machine = Machine::explore(transducer, classes, start)?;
        let fields: Vec<u64> = machine.steps().map(encode).collect::<Result<_, _>>()?;
        let Overlapped { entries, bases } = Overlapped::new(&machine, &fields)?;
        Ok(SymbolTable { entries, start: bases[0], seed: transducer.opening_word() })
    }
}

/// The lead of a copy over its input comes from this count on the `board` at the first pause.
fn check_lead(board: &Board) -> Result<(), DoesNotFit> {
    within("U(m - 1) at the first pause", board.uppers_before_least_row() as i64, 17..=17).map(drop)
}

fn encode(steps: &[Step]) -> Result<u64, DoesNotFit> {
    let allowed = FEWEST_STEPS as i64..=MOST_STEPS as i64;
    let count = within("the number of symbols in an entry", steps.len() as i64, allowed)?;
    let symbols: Word = steps.iter().map(|step| step.symbol).collect();
    Ok(entry::SYMBOL_BITS.put(2 * count)? + entry::SYMBOLS.put(symbols.code() as i64)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculation::Queen;
    use crate::evidence::TRANSDUCER;
    use crate::word::Symbol;

    #[test]
    fn an_entry_writes_3_to_12_symbols() {
        let step = Step { queen: Queen::Upper, symbol: Symbol::ALL[1], row_advance: 0 };
        let ones = |count| encode(&vec![step; count]).map_err(|error| error.to_string());
        assert_eq!([ones(3), ones(12)], [Ok(0x15_06), Ok(0x55_5555 << 8 | 24)]);
        assert!(ones(2).unwrap_err().contains("symbols in an entry is 2,"));
        assert!(ones(13).unwrap_err().contains("symbols in an entry is 13,"));
    }

    #[test]
    fn the_first_pause_must_be_far_enough_along() {
        let (mut transducer, classes) = (TRANSDUCER.clone(), Classes::merge(&TRANSDUCER));
        transducer.opening.clear();
        let error = SymbolTable::pack(&transducer, &classes).unwrap_err();
        assert!(error.to_string().contains("U(m - 1) at the first pause is 12,"), "{error}");
    }
}
