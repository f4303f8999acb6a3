//! A transcript of calls and their results, for `lean/Compare.lean` to replay on the model.
//!
//! Each line is `TARGET CALL ARGUMENT... = NUMBER...`. An `Option` is written as its value or as
//! nothing. A call that changes an iterator also lists all its [registers](Registers).
//!
//! The public functions exist only for the host's kind of target. So each iterator runs beside the
//! public one, and both must give the same rows.

use core::fmt::Write;
use core::mem::MaybeUninit;
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use std::string::String;
use std::vec::Vec;
use std::{env, format, fs, vec};

use proptest::prelude::{BoxedStrategy, RngCore, Strategy};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::registers::Registers;
use crate::automaton::{Jumping, row_on};
use crate::boundaries::{self, carries};
use crate::columns::clip;
use crate::cursor::{Cursor, Engine};
use crate::fill::fill_on;
use crate::fill::kernel::{Portable, fill_by};
use crate::range::span::Span;
use crate::search::{column_on, upper_count_on, winning_move_on};
use crate::stream::Source;
use crate::stream::outermost::{Outermost, outermost};
use crate::stream::table::Table;
use crate::stream::tests::certain_bytes;
use crate::target::{Small, Target, Wide};
use crate::{LAST_COLUMN, Placement, Rows, RowsFrom, State};

struct Transcript {
    text: String,
    target: &'static str,
    runner: TestRunner,
    distances: BoxedStrategy<usize>,
}

/// Combines rows so that their order matters.
fn mix(hash: u64, row: u64) -> u64 {
    hash.wrapping_mul(31).wrapping_add(row)
}

fn spaced(numbers: impl IntoIterator<Item = u64>) -> String {
    numbers.into_iter().map(|number| format!(" {number}")).collect()
}

/// The results of `size_hint`, `count` and `last`.
fn ends(rows: impl Iterator<Item = u64> + Clone) -> impl Iterator<Item = u64> {
    let (least, most) = rows.size_hint();
    let sizes = [least].into_iter().chain(most).chain([rows.clone().count()]);
    sizes.map(|size| size as u64).chain(rows.last())
}

impl Transcript {
    fn record(&mut self, call: &str, arguments: &[u64], results: impl IntoIterator<Item = u64>) {
        let (arguments, results) = (spaced(arguments.iter().copied()), spaced(results));
        writeln!(self.text, "{} {call}{arguments} ={results}", self.target).unwrap();
    }

    fn below(&mut self, limit: u64) -> u64 {
        self.runner.rng().next_u64() % limit
    }

    fn draw<S: Strategy>(&mut self, values: &S) -> S::Value {
        values.new_tree(&mut self.runner).unwrap().current()
    }

    /// The ends, and a sample of the other boundaries and of random numbers.
    fn numbers(&mut self) -> Vec<u64> {
        let any = boundaries::number();
        boundaries::ends().into_iter().chain((0..100).map(|_| self.draw(&any))).collect()
    }

    fn distance(&mut self) -> usize {
        self.draw(&self.distances.clone())
    }

    fn single_answers<T: Target + Jumping>(&mut self) {
        for n in [boundaries::all(), self.numbers(), Vec::from_iter(0..100)].concat() {
            let row = row_on::<T>(n);
            assert_eq!(row, crate::row(n));
            self.record("row", &[n], row);
            self.column::<T>(n);
            let count = upper_count_on::<T>(n);
            assert_eq!(count, crate::upper_count(n));
            self.record("upper_count", &[n], count);
        }
        let any = boundaries::number();
        for n in [self.numbers(), self.numbers(), self.numbers()].concat() {
            let other = self.draw(&any);
            self.winning_move::<T>(n, other);
            // These squares are on the lines of a queen, so they cover the vicinity of every line.
            let Some(row) = crate::row(n) else { continue };
            self.column::<T>(row);
            let x = n + self.below(LAST_COLUMN - n + 1).min(other);
            for y in [Some(row), row.checked_add(x - n), row.checked_sub(x - n)].iter().flatten() {
                self.winning_move::<T>(x, *y);
            }
        }
        for x in boundaries::ends() {
            boundaries::ends().into_iter().for_each(|y| self.winning_move::<T>(x, y));
        }
    }

    fn column<T: Jumping>(&mut self, row: u64) {
        let column = column_on::<T>(row);
        assert_eq!(column, crate::column(row));
        self.record("column", &[row], column);
    }

    fn winning_move<T: Target + Jumping>(&mut self, x: u64, y: u64) {
        let outcome = winning_move_on::<T>(x, y);
        assert_eq!(outcome, crate::winning_move(x, y));
        let result = match outcome {
            Ok(Some((column, row))) => vec![column, row],
            Ok(None) => vec![],
            Err(_) => vec![0],
        };
        self.record("winning_move", &[x, y], result);
    }

    fn placements(&mut self) {
        for len in 0..300 {
            let mut digits = Vec::new();
            for _ in 0..len {
                let may_be_one = digits.last() != Some(&1) || self.below(300) == 0;
                digits.push(if may_be_one { self.below(2) } else { 0 });
            }
            let ones = || digits.iter().map(|&digit| digit == 1);
            let index =
                ones().try_fold(State::START, State::step).map(|state| state.index() as u64);
            let placement = crate::placement(ones()).map(|placement| match placement {
                Placement::Upper { offset } => [1, offset as u64],
                Placement::Lower { offset } => [0, offset as u64],
            });
            let results = placement.into_iter().flatten().chain(index);
            self.record("placement", &digits, results.chain([State::COUNT as u64]));
        }
    }

    /// The public `fill`, which uses the host's fastest kernel.
    fn fills(&mut self) {
        for start in self.numbers() {
            let mut out = Vec::from_iter(0..self.below(200));
            let mut uninit = Vec::from_iter(out.iter().copied().map(MaybeUninit::new));
            let count = crate::fill(start, &mut out) as u64;
            assert_eq!(crate::fill_uninit(start, &mut uninit) as u64, count);
            // SAFETY: every slot was initialised when it was created.
            #[expect(unsafe_code)]
            let uninit = Vec::from_iter(uninit.iter().map(|slot| unsafe { slot.assume_init() }));
            assert_eq!(uninit, out);
            self.record("fill", &[start, out.len() as u64], [count].into_iter().chain(out));
        }
    }

    /// Takes bytes from each link in turn. A run from column 0 would need centuries to refill the
    /// deep ones.
    fn links<T: Table + Clone, const DEPTH: usize, const BYTES: usize>(
        &mut self,
        reader: &Outermost<T, DEPTH, BYTES>,
    ) {
        for level in 0..DEPTH {
            let count = certain_bytes::<T>(level, DEPTH).min(250);
            let is_refilled = count > T::FIRST.len() / 4;
            assert_eq!(is_refilled, level < DEPTH - 1, "only the last link has no input");
            let mut chain = reader.chain.clone();
            let bytes = Vec::from_iter((0..count).map(|_| chain.next_byte(level).unwrap().into()));
            self.record("link", &[level as u64, count as u64], [bytes, chain.registers()].concat());
        }
    }

    /// Makes `steps` calls of `next` and then random calls, on a cursor that has just been created.
    fn cursor_calls<E: Engine + Registers + Clone, I: Iterator<Item = u64> + Clone>(
        &mut self,
        (mut cursor, mut public, column_of): (Cursor<E>, I, fn(&I) -> u64),
        steps: &[u64],
    ) {
        for &count in steps {
            let rows = Vec::from_iter((0..count).filter_map(|_| cursor.next()));
            assert!((0..count).filter_map(|_| public.next()).eq(rows.iter().copied()));
            let hash = rows.into_iter().fold(0, mix);
            self.record("next", &[count], [hash].into_iter().chain(cursor.registers()));
        }
        for _ in 0..3 {
            let queries = [column_of(&public)].into_iter().chain(ends(public.clone()));
            self.record("queries", &[], queries);
            if cursor.column() > LAST_COLUMN - 3000 {
                let hash = cursor.clone().fold(0, mix);
                assert_eq!(public.clone().fold(0, mix), hash);
                self.record("fold", &[], [hash]);
            }
            let n = self.distance();
            let row = cursor.nth(n);
            assert_eq!(public.nth(n), row);
            self.record("nth", &[n as u64], row.into_iter().chain(cursor.registers()));
        }
    }

    fn rows<T, const DEPTH: usize, const BYTES: usize>(
        &mut self,
        reader: &Outermost<T, DEPTH, BYTES>,
    ) where
        T: Table + Jumping<Jumper: Registers> + Clone,
    {
        let long = Vec::from_iter((0..100).map(|step| 1 + step * step / 4));
        for steps in [&long[..]].into_iter().chain([&[][..]; 20]) {
            let cursor = Cursor::new(Source::<T, _>::Table(reader.clone()), 0);
            self.record("rows", &[], cursor.registers());
            self.cursor_calls((cursor, crate::rows(), Rows::column), steps);
        }
    }

    fn rows_from<T: Jumping<Jumper: Registers>>(&mut self, column: u64, steps: &[u64]) {
        let cursor = Cursor::<T::Jumper>::at(column);
        self.record("rows_from", &[column], cursor.registers());
        self.cursor_calls((cursor, crate::rows_from(column), RowsFrom::column), steps);
    }

    fn rows_in<T: Target + Jumping<Jumper: Registers>>(&mut self, bounds: [Bound<u64>; 2]) {
        let [start, end] = bounds;
        let (mut span, mut public) =
            (Span::<T>::new(clip(start, end)), crate::rows_in((start, end)));
        let arguments = bounds.map(|bound| match bound {
            Included(column) => [0, column],
            Excluded(column) => [1, column],
            Unbounded => [2, 0],
        });
        self.record("rows_in", arguments.as_flattened(), span.registers());
        if span.len < 5000 {
            let hashes = [span.clone().fold(0, mix), span.clone().rfold(0, mix)];
            assert_eq!([public.clone().fold(0, mix), public.clone().rfold(0, mix)], hashes);
            self.record("fold", &[], hashes);
        }
        for step in 0..6 {
            self.record("queries", &[], ends(public.clone()));
            let n = self.distance();
            // After the first two steps, both ends are inside a strip.
            let (call, row, public_row) = match if step < 2 { step } else { self.below(4) } {
                0 => ("span.next", span.next(), public.next()),
                1 => ("span.next_back", span.next_back(), public.next_back()),
                2 => ("span.nth", span.nth(n), public.nth(n)),
                _ => ("span.nth_back", span.nth_back(n), public.nth_back(n)),
            };
            assert_eq!(row, public_row);
            self.record(call, &[n as u64], row.into_iter().chain(span.registers()));
        }
    }

    /// On wide targets, this uses the host's fastest kernel, and then the portable one.
    fn fill_on<T: Target>(&mut self, start: u64, len: u64) {
        let mut out = Vec::from_iter(0..len);
        let count = fill_on::<T>(start, &mut out);
        if T::IS_WIDE {
            let mut portable = Vec::from_iter(0..len);
            fill_by(Portable, start, &mut portable[..count]);
            assert_eq!(portable, out);
        }
        self.record("fill_on", &[start, len], [count as u64, out.into_iter().fold(0, mix)]);
    }

    /// The calls that are generic over the kind of target.
    fn generic_calls<T, const DEPTH: usize, const BYTES: usize>(
        &mut self,
        reader: Outermost<T, DEPTH, BYTES>,
    ) where
        T: Target + Table + Jumping<Jumper: Registers>,
    {
        self.target = if T::IS_WIDE { "wide" } else { "small" };
        self.single_answers::<T>();
        self.links(&reader);
        self.rows(&reader);
        for column in self.numbers() {
            self.rows_from::<T>(column, &[1, 60]);
            let end = column.saturating_add([3, 100, 700, 2200][self.below(4) as usize]);
            self.rows_in::<T>([Included(column), Excluded(end)]);
        }
        for carry in carries(0) {
            self.rows_from::<T>(carry.saturating_sub(3), &[6]);
            self.fill_on::<T>(carry.saturating_sub(70), 200);
        }
        self.rows_from::<T>(LAST_COLUMN - 2800, &[2700, 200]);
        self.rows_from::<T>(LAST_COLUMN - 2800, &[1]);
        self.fill_on::<T>(LAST_COLUMN - 5999, 6010);
        let bounds = boundaries::ends().into_iter().flat_map(|n| [Included(n), Excluded(n)]);
        let bounds = Vec::from_iter(bounds.chain([Unbounded]));
        for &start in &bounds {
            bounds.iter().for_each(|&end| self.rows_in::<T>([start, end]));
        }
    }
}

#[test]
#[ignore = "it writes the file that QUEENS_TRANSCRIPT names, for `scripts/check lean`"]
fn write_transcript() {
    let (runner, distances) = (TestRunner::deterministic(), boundaries::distance().boxed());
    let mut transcript = Transcript { text: String::new(), target: "wide", runner, distances };
    transcript.placements();
    transcript.fills();
    transcript.generic_calls(<outermost!(Wide)>::new());
    transcript.generic_calls(<outermost!(Small)>::new());
    fs::write(env::var_os("QUEENS_TRANSCRIPT").unwrap(), transcript.text).unwrap();
}
