//! The emitted table, read as the runtime reads it, against the plain calculation.

use std::string::ToString;
use std::vec::Vec;

use queens_generator_compiler::checked_transducer;
use queens_generator_compiler::table::{Classes, Path, Table};
use queens_generator_compiler::transducer::PausedRecord;
use queens_reference::State;

use super::chain::Chain;
use super::entry::Entry;
use super::outermost::decode;
use super::*;
use crate::LAST_COLUMN;
use crate::code::Bases;
use crate::generated::table::{CODES, ENTRIES, SEED_ROWS, START_BASE, START_LOWER, START_UPPER};

/// Any bases will do, as long as they are far apart.
const M: u64 = 1_000;
const N_PLUS_U: u64 = 1_000_000;

/// What some input makes the plain calculation do.
#[derive(Debug, Default, PartialEq)]
struct Effect {
    rows: Vec<u64>,
    symbols: (u32, u32),
    advances: (u64, u64),
}

fn replay(mut state: State, input: u8) -> (Effect, State) {
    let mut effect = Effect::default();
    for place in [6, 4, 2, 0] {
        state.q.push(input >> place & 3);
        while let Some(step) = state.step_or_pause() {
            let (m, n_plus_u) = (M + effect.advances.0, N_PLUS_U + effect.advances.1);
            effect.rows.push(step.choice.map_or(n_plus_u + 1, |r| m + r as u64));
            effect.symbols = (4 * effect.symbols.0 + u32::from(step.s), effect.symbols.1 + 2);
            effect.advances.0 += step.mu as u64;
            effect.advances.1 += if step.choice.is_none() { 2 } else { 1 };
            state = step.next;
        }
    }
    state.h_in.iter_mut().for_each(|symbol| *symbol &= 2);
    (effect, state)
}

#[test]
fn every_path_of_four_symbols_matches_the_plain_calculation() {
    // The compiler only says which paths there are, and where each record's class lies.
    let transducer = checked_transducer(crate::certificate::HISTORY).unwrap();
    let bases = Table::pack(&transducer, &Classes::merge(&transducer)).unwrap().bases;
    let plain = |record: &PausedRecord| record.record().to_string().parse().unwrap();
    let states: Vec<State> = transducer.records.iter().map(plain).collect();

    let (mut paths, mut steps) = (0, 0);
    for path in Path::all(&transducer, 4) {
        let input = path.input.code() as u8;
        let (expected, end) = replay(states[path.source].clone(), input);

        let entry = Entry::find(bases[path.source] as u32, input).unwrap();
        let (mut moved, mut codes) = (Bases::new(M, N_PLUS_U), [0; CAPACITY]);
        let run = decode([entry].into_iter(), &mut moved, &mut codes);
        let rows = codes[..run.len].iter().map(|&code| run.bases.row(code)).collect();
        let start = Bases::new(M, N_PLUS_U);
        let advances = (moved.lower - start.lower, moved.upper - start.upper);
        assert_eq!(Effect { rows, symbols: entry.symbols(), advances }, expected);
        assert_eq!(entry.next() as usize, bases[states.iter().position(|it| *it == end).unwrap()]);
        (paths, steps) = (paths + 1, steps + run.len);
    }
    assert_eq!((paths, steps), (3483, 24811));
}

#[test]
fn the_table_has_the_size_that_the_docs_give() {
    let seeds = size_of_val(&SEED_ROWS) + size_of::<u64>();
    assert_eq!(size_of_val(&ENTRIES) + size_of_val(&CODES) + seeds, 25_072);
}

#[test]
fn the_lookup_worked_in_the_docs_is_the_first() {
    let input = Chain::new().next_bytes(1)[0];
    let entry = Entry::find(START_BASE.into(), input).unwrap();
    assert_eq!((input, START_BASE, START_LOWER, START_UPPER), (104, 315, 29, 78));
    assert_eq!((ENTRIES[419], entry.next()), (0x4754_0494_0000_ec0c, 1141));
    assert_eq!(entry.codes().map(|code| code as i8)[..6], [-124, -122, 4, 6, 8, -121]);
    assert!(rows().skip(48).take(6).eq([29, 31, 81, 83, 85, 32]));
}

#[test]
fn the_table_engine_stops_after_the_last_column() {
    // No one can wait for that column, so the count of columns is moved forward.
    for left in [0, 47, 48, 49, 150, 1000] {
        let mut near_end =
            Rows(Cursor::new(Source::Table(Outermost::new()), LAST_COLUMN + 1 - left));
        assert_eq!(near_end.clone().fold(0, |count, _| count + 1), left);
        assert!(near_end.by_ref().eq(rows().take(left as usize)));
        assert_eq!((near_end.next(), near_end.size_hint()), (None, (0, Some(0))));
    }
}
