//! Steps and seeds as numbers, if they are what the chain of copies relies on.

use crate::board::Board;
use crate::calculation::Queen;
use crate::layout::{DoesNotFit, code, entry, within};
use crate::transducer::{Counters, Step};
use crate::word::Word;

/// The most queens that one entry places.
pub const MOST_STEPS: usize = 12;

/// The fewest queens in an entry: with three, two lookups complete a byte (Section 7.4).
const FEWEST_STEPS: usize = 3;

/// The part of an entry that its steps determine.
#[derive(Debug)]
pub(super) struct Encoded {
    /// The fields, each in its place.
    pub fields: u64,
    /// The codes of the rows (equation 30).
    pub codes: Vec<u8>,
}

pub(super) fn encode(steps: &[Step]) -> Result<Encoded, DoesNotFit> {
    let allowed = FEWEST_STEPS as i64..=MOST_STEPS as i64;
    let count = within("the number of queens in an entry", steps.len() as i64, allowed)?;
    let mut moved = Counters::default();
    let codes = steps.iter().map(|&step| code::of(step.queen == Queen::Upper, moved.place(step)));
    let codes = codes.collect::<Result<_, _>>()?;
    let symbols: Word = steps.iter().map(|step| step.symbol).collect();
    let fields = entry::SYMBOL_BITS.put(2 * count)?
        + entry::SYMBOLS.put(symbols.code() as i64)?
        + entry::LOWER_ADVANCE.put(moved.least_row)?
        + entry::UPPER_ADVANCE.put(moved.column + moved.uppers)?;
    Ok(Encoded { fields, codes })
}

/// The rows of the `board` at the first pause.
pub(super) fn seed_rows(board: &Board) -> Result<Vec<u8>, DoesNotFit> {
    // Section 7.4 takes the lead of a copy over its input from this count.
    within("U(m - 1) at the first pause", board.uppers_before_least_row() as i64, 17..=17)?;
    let seed_row = |&row: &usize| within("a seed row", row as i64, 0..=127).map(|it| it as u8);
    board.rows().iter().map(seed_row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::word::Symbol;

    fn steps(count: usize, queen: Queen, row_advance: i32) -> Vec<Step> {
        vec![Step { queen, symbol: Symbol::ALL[1], row_advance }; count]
    }

    #[test]
    fn an_entry_has_its_fields_and_codes() {
        let both = [steps(3, Queen::Upper, 0), steps(2, Queen::Lower(2), 3)].concat();
        let Encoded { fields, codes } = encode(&both).unwrap();
        // Five queens, the symbols 11111, m up by 6, and n + U up by 8.
        assert_eq!(fields, 0x86_0001_550a);
        assert_eq!(codes, [2, 4, 6, -122, -119].map(|code: i8| code as u8));
    }

    #[test]
    fn steps_that_do_not_fit_an_entry_are_refused() {
        let cause = |steps: Vec<Step>| encode(&steps).unwrap_err().to_string();
        assert!([3, 12].iter().all(|&count| encode(&steps(count, Queen::Upper, 0)).is_ok()));
        assert!(cause(steps(2, Queen::Upper, 0)).contains("queens in an entry is 2,"));
        assert!(cause(steps(13, Queen::Upper, 0)).contains("queens in an entry is 13,"));
        assert!(cause(steps(4, Queen::Lower(0), 4)).starts_with("LOWER_ADVANCE is 16,"));
        assert!(cause(steps(3, Queen::Lower(124), 0)).starts_with("a row's code is 0,"));
    }

    #[test]
    fn a_seed_must_be_far_enough_along_and_in_small_rows() {
        let cause = |board: &Board| seed_rows(board).unwrap_err().to_string();
        let mut board = Board::greedy(48);
        assert_eq!(seed_rows(&board).unwrap()[..6], [0, 2, 4, 1, 3, 8]);
        board.place(128);
        assert!(cause(&board).starts_with("a seed row is 128,"));
        assert!(cause(&Board::greedy(30)).starts_with("U(m - 1) at the first pause is 12,"));
    }
}
