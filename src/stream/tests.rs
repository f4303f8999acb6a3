//! The emitted tables, read as the runtime reads them, against the plain calculation.

use std::collections::BTreeSet;
use std::string::ToString;
use std::sync::LazyLock;
use std::vec;
use std::vec::Vec;

use queens_generator_compiler::checked_transducer;
use queens_generator_compiler::table::{SMALL_COPIES, WIDE_COPIES};
use queens_generator_compiler::transducer::Transducer;
use queens_generator_compiler::word::{Symbol, Word};
use queens_reference::{State, Step, by_definition, by_occupancy};

use super::chain::Chain;
use super::*;
use crate::LAST_COLUMN;
use crate::code::Bases;
use crate::generated::{inner, run, small, wide};

/// The compiler only says which inputs there are, and what the first paused record is.
static TRANSDUCER: LazyLock<Transducer> =
    LazyLock::new(|| checked_transducer(crate::certificate::HISTORY).unwrap());

/// σ_n for the columns of `range`, from the defining rule.
fn queen_word(range: core::ops::Range<usize>) -> Word {
    let rows = by_definition(range.end);
    let holds_upper = |row| rows[..row].contains(&row);
    range.map(|n| Symbol::ALL[2 * usize::from(rows[n] > n) + usize::from(holds_upper(n))]).collect()
}

/// Copies of the plain calculation, each reading what the one before it writes.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Plain {
    copies: Vec<State>,
    /// The last twelve symbols that the first has read.
    vertex: Word,
}

impl Plain {
    fn start(count: usize) -> Plain {
        let paused: State = TRANSDUCER.records[0].record().to_string().parse().unwrap();
        let mut plain = Plain { copies: Vec::new(), vertex: Word::default() };
        for _ in 0..count {
            plain.read(queen_word(30..48));
            plain.copies.insert(0, paused.clone());
        }
        Plain { vertex: queen_word(18..30), ..plain }
    }

    /// The steps of the last copy.
    fn read(&mut self, input: Word) -> Vec<Step> {
        self.vertex = self.vertex.slide(input);
        let (mut symbols, mut steps) = (Vec::from_iter(input.symbols().map(Symbol::digit)), vec![]);
        for state in &mut self.copies {
            steps.clear();
            for symbol in symbols {
                state.q.push(symbol);
                while let Some(step) = state.step_or_pause() {
                    *state = step.next.clone();
                    steps.push(step);
                }
            }
            // Of the past input only the column bits are ever read.
            state.h_in.iter_mut().for_each(|symbol| *symbol &= 2);
            symbols = steps.iter().map(|step| step.s).collect();
        }
        steps
    }

    /// Every byte that the history graph allows next.
    fn inputs(&self) -> Vec<Word> {
        let longer = |word: Word| {
            TRANSDUCER.history.labels(self.vertex.slide(word)).map(move |symbol| word.then(symbol))
        };
        longer(Word::default()).flat_map(longer).flat_map(longer).flat_map(longer).collect()
    }

    /// Follows every input through `entries` from `base`, and returns the slots that it met.
    fn replay(self, base: u32, entries: &[u64], check: impl Fn(u64, &[Step])) -> BTreeSet<usize> {
        let (mut slots, mut seen) = (BTreeSet::new(), BTreeSet::new());
        let mut pending = vec![(self, base)];
        while let Some((source, base)) = pending.pop() {
            for input in source.inputs() {
                let (mut target, slot) = (source.clone(), base as usize + input.code() as usize);
                check(entries[slot], &target.read(input));
                slots.insert(slot);
                let next = (target, run::NEXT.of(entries[slot]));
                if seen.insert(next.clone()) {
                    pending.push(next);
                }
            }
        }
        slots
    }
}

fn used_slots(entries: &[u64]) -> BTreeSet<usize> {
    (0..entries.len()).filter(|&slot| entries[slot] != 0).collect()
}

#[test]
fn the_seed_and_every_entry_of_the_inner_table_match_the_plain_calculation() {
    assert_eq!(
        (inner::SEED_SYMBOLS, inner::SEED_SYMBOL_BITS),
        (queen_word(30..48).code() as _, 36)
    );
    let check = |entry, steps: &[Step]| {
        let symbols = steps.iter().fold(0, |symbols, step| 4 * symbols + u32::from(step.s));
        assert_eq!(inner::SYMBOLS.of(entry), symbols);
        assert_eq!(inner::SYMBOL_BITS.of(entry) as usize, 2 * steps.len());
    };
    let slots = Plain::start(1).replay(inner::START_BASE.into(), &inner::ENTRIES, check);
    assert_eq!(slots, used_slots(&inner::ENTRIES));
}

/// Checks that the table of `count` fused copies has just the entries of the plain calculation.
fn check_runs<const WIDE: bool>(count: usize, first: u64, entries: &[u64]) {
    let rows_of = |entry, bases: &mut Bases| {
        let run = Outermost::<WIDE>::run(entry, bases);
        run.codes.iter().map(|&code| run.bases.row(code)).collect::<Vec<_>>()
    };

    // The first runs hold the rows that the copies have placed when they have read the seed.
    let (mut plain, mut slots) = (Plain::start(count), BTreeSet::new());
    let (mut entry, mut bases) = (first, Bases::new(0, 0));
    let mut rows = rows_of(entry, &mut bases);
    for input in [30, 34, 38, 42].map(|column| queen_word(column..column + 4)) {
        plain.read(input);
        let slot = run::NEXT.of(entry) as usize + input.code() as usize;
        slots.insert(slot);
        entry = entries[slot];
        rows.extend(rows_of(entry, &mut bases));
    }
    assert!(rows.iter().map(|&row| row as usize).eq(by_definition(rows.len())));

    let check = |entry, steps: &[Step]| {
        // Any bases will do, as long as they are far apart.
        let (mut m, mut n_plus_u) = (1_000, 1_000_000);
        let mut bases = Bases::new(m, n_plus_u);
        let place = |step: &Step| {
            let row = step.choice.map_or(n_plus_u + 1, |offset| m + offset as u64);
            (m, n_plus_u) = (m + step.mu as u64, n_plus_u + 1 + u64::from(step.choice.is_none()));
            row
        };
        assert_eq!(rows_of(entry, &mut bases), steps.iter().map(place).collect::<Vec<_>>());
        let moved = Bases::new(m, n_plus_u);
        assert_eq!((bases.lower, bases.upper), (moved.lower, moved.upper));
    };
    slots.extend(plain.replay(run::NEXT.of(entry), entries, check));
    assert_eq!(slots, used_slots(entries));
}

#[test]
fn every_entry_of_the_wide_table_matches_plain_calculations_in_a_row() {
    check_runs::<true>(WIDE_COPIES, wide::FIRST, &wide::RUNS);
}

#[test]
fn every_entry_of_the_small_table_matches_plain_calculations_in_a_row() {
    check_runs::<false>(SMALL_COPIES, small::FIRST, &small::RUNS);
}

#[test]
fn the_engine_of_small_targets_gives_the_rows() {
    let mut outermost = Outermost::<false>::new();
    let rows = (0..200_000)
        .map(|_| outermost.next_run())
        .flat_map(|Run { bases, codes }| codes.iter().map(move |&code| bases.row(code) as usize));
    assert!(rows.take(1_000_000).eq(by_occupancy(1_000_000)));
}

#[test]
fn the_tables_have_the_sizes_that_the_docs_give() {
    let inner = size_of_val(&inner::ENTRIES);
    let small = [size_of_val(&small::RUNS), size_of_val(&small::CODES)];
    let wide = [size_of_val(&wide::RUNS), size_of_val(&wide::CODES)];
    assert_eq!((inner, small, wide), (11_688, [12_040, 1093], [44_432, 40_762]));
    assert!(inner + wide[0] + wide[1] <= 128 << 10);
}

#[test]
fn the_lookups_worked_in_the_docs_hold() {
    let mut chain = Chain::UNSEEDED;
    let bytes = [(); 5].map(|()| usize::from(chain.next_byte()));
    let lookup = |entry, byte| wide::RUNS[run::NEXT.of(entry) as usize + byte];
    let fourth = bytes[..4].iter().copied().fold(wide::FIRST, lookup);
    assert_eq!((run::NEXT.of(fourth), bytes[4]), (2673, 176));
    assert_eq!(lookup(fourth, bytes[4]), 0x0e98_002b_1bb5_121b);
    assert_eq!(wide::CODES[7093..][..6], [-124, -122, 4, 6, -121, 9].map(|code: i8| code as u8));
    assert!(rows().skip(299).take(6).eq([184, 186, 487, 489, 187, 492]));

    assert_eq!((inner::START_BASE, bytes[0]), (429, 104));
    assert_eq!(inner::ENTRIES[533], 0x027e_0000_0000_ec0c);
}

#[test]
fn the_table_engine_stops_after_the_last_column() {
    // No one can wait for that column, so the count of columns is moved forward.
    for left in (0..400).chain([1000]) {
        let mut near_end =
            Rows(Cursor::new(Source::Table(Outermost::new()), LAST_COLUMN + 1 - left));
        assert_eq!(near_end.clone().fold(0, |count, _| count + 1), left);
        assert!(near_end.by_ref().eq(rows().take(left as usize)));
        assert_eq!((near_end.next(), near_end.size_hint()), (None, (0, Some(0))));
    }
}
