//! Every entry of both tables, read as the runtime reads it, against the reference calculation.

use std::collections::BTreeSet;
use std::string::ToString;
use std::sync::LazyLock;
use std::vec;
use std::vec::Vec;

use queens_generator_compiler::checked_transducer;
use queens_generator_compiler::table::{SMALL_COPIES, WIDE_COPIES};
use queens_generator_compiler::transducer::Transducer;
use queens_generator_compiler::word::{Symbol, Word};
use queens_reference::{State, Step, by_definition};

use super::{Bases, Entry, Small, Table, Wide, byte_of, queen_word};

/// The compiler supplies only the possible inputs and the first paused record.
static TRANSDUCER: LazyLock<Transducer> =
    LazyLock::new(|| checked_transducer(crate::certificate::HISTORY).unwrap());

/// The calculation reads from σ_30 on, and writes σ_30 to σ_47 before it has read anything.
const FIRST_READ: usize = 30;
const FIRST_PAUSE: usize = 48;

/// The first whole byte that the calculation reads starts here.
const OPENING: usize = 32;

fn word_of(digits: &[u8]) -> Word {
    digits.iter().map(|&digit| Symbol::ALL[usize::from(digit)]).collect()
}

/// Copies of the reference calculation, each reading what the one before it writes.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Plain {
    copies: Vec<State>,
    /// The last twelve symbols that the first has read.
    vertex: Word,
}

impl Plain {
    /// `count` copies that have read the opening, and the column that the last has then reached.
    fn after_opening(count: usize) -> (Plain, usize) {
        let word = queen_word(FIRST_PAUSE);
        let paused: State = TRANSDUCER.records[0].record().to_string().parse().unwrap();
        let mut plain = Plain { copies: Vec::new(), vertex: Word::default() };
        let mut column = FIRST_PAUSE;
        for _ in 0..count {
            column += plain.read(&word[FIRST_READ..]).len();
            plain.copies.insert(0, paused.clone());
        }
        plain.vertex = word_of(&word[FIRST_READ - 12..FIRST_READ]);
        column += plain.read(&word[FIRST_READ..OPENING]).len();
        (plain, column)
    }

    /// The steps of the last copy.
    fn read(&mut self, input: &[u8]) -> Vec<Step> {
        self.vertex = self.vertex.slide(word_of(input));
        let mut symbols = input.to_vec();
        let mut steps = Vec::new();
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
            for symbol in &mut state.h_in {
                *symbol &= 2;
            }
            symbols = steps.iter().map(|step| step.s).collect();
        }
        steps
    }

    /// Every four symbols that the history graph allows next.
    fn inputs(&self) -> impl Iterator<Item = Vec<u8>> {
        let longer = move |word: Word| {
            TRANSDUCER.history.labels(self.vertex.slide(word)).map(move |symbol| word.then(symbol))
        };
        let words = longer(Word::default()).flat_map(longer).flat_map(longer).flat_map(longer);
        words.map(|word| word.symbols().map(Symbol::digit).collect())
    }
}

fn rows_of<T: Table>(entry: Entry, bases: Bases) -> Vec<u64> {
    T::codes(entry).unwrap().iter().map(|&code| bases.row(code)).collect()
}

fn symbols_of<T: Table>(entry: Entry) -> Vec<u8> {
    let words = T::symbols(entry).unwrap();
    assert!(words.iter().all(|word| word >> 24 == 0));
    (0..entry.len()).map(|index| (words[index / 12] >> (index % 12 * 2)) as u8 % 4).collect()
}

/// Checks that `entry` has the rows and the symbols of `steps`, and moves the bases as they do.
fn check_strip<T: Table>(entry: Entry, steps: &[Step]) {
    // Any bases work, if they are far apart.
    let (mut lower, mut upper) = (1_000, 1_000_000);
    let bases = Bases::new(lower, upper);
    let mut rows = Vec::new();
    for step in steps {
        rows.push(step.choice.map_or(upper + 1, |offset| lower + offset as u64));
        lower += step.mu as u64;
        upper += if step.choice.is_none() { 2 } else { 1 };
    }
    assert_eq!(rows_of::<T>(entry, bases), rows);
    assert_eq!(symbols_of::<T>(entry), Vec::from_iter(steps.iter().map(|step| step.s)));
    assert_eq!(entry.advance(bases).0, Bases::new(lower, upper).0);
}

/// Checks that the strips of the opening are the first `columns` columns of the defining rule.
/// Returns the displacement that they lead to, and their slots.
fn check_opening<T: Table>(columns: usize) -> (usize, BTreeSet<usize>) {
    let mut entry = T::FIRST;
    let mut bases = Bases::ORIGIN;
    let mut rows = rows_of::<T>(entry, bases);
    let mut symbols = symbols_of::<T>(entry);
    let mut slots = BTreeSet::new();
    for byte in queen_word(OPENING).chunks(4).map(byte_of) {
        slots.insert(entry.next() + usize::from(byte));
        bases = entry.advance(bases);
        entry = T::lookup(entry.next(), byte).unwrap();
        rows.extend(rows_of::<T>(entry, bases));
        symbols.extend(symbols_of::<T>(entry));
    }
    assert!(rows.into_iter().map(|row| row as usize).eq(by_definition(columns)));
    assert_eq!(symbols, queen_word(columns));
    (entry.next(), slots)
}

/// Follows every input through the table of `count` fused copies, which must have no other entry.
fn check_table<T: Table>(count: usize) {
    let (plain, columns) = Plain::after_opening(count);
    let (displacement, mut slots) = check_opening::<T>(columns);
    let mut seen = BTreeSet::new();
    let mut pending = vec![(plain, displacement)];
    while let Some((source, displacement)) = pending.pop() {
        for input in source.inputs() {
            let mut target = source.clone();
            let entry = T::lookup(displacement, byte_of(&input)).unwrap();
            check_strip::<T>(entry, &target.read(&input));
            slots.insert(displacement + usize::from(byte_of(&input)));
            if seen.insert((target.clone(), entry.next())) {
                pending.push((target, entry.next()));
            }
        }
    }
    assert_eq!(slots, (0..T::ENTRIES.len()).filter(|&slot| T::ENTRIES[slot] != 0).collect());
}

#[test]
fn every_entry_of_the_wide_table_matches_the_reference_calculation() {
    check_table::<Wide>(WIDE_COPIES);
}

#[test]
fn every_entry_of_the_small_table_matches_the_reference_calculation() {
    check_table::<Small>(SMALL_COPIES);
}
