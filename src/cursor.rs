//! What both iterators are: a cursor over a short run of codes, and an engine that makes the next
//! run. So `next` is the same few instructions whichever engine is at work.

use crate::automaton::row;
use crate::code::Bases;
use crate::columns::{LAST_COLUMN, columns_from};

/// What an engine tells of the codes that it wrote: how many they are, and on which bases.
#[derive(Clone, Copy)]
pub struct Run {
    pub bases: Bases,
    pub len: usize,
}

/// A source of consecutive runs of at most `N` rows.
pub trait Engine<const N: usize> {
    /// The shortest jump for which [`jump`](Engine::jump) is quicker than passing runs.
    const LONG_JUMP: usize;

    /// Writes the codes of the next run, which is not empty.
    fn next_run(&mut self, codes: &mut [i16; N]) -> Run;

    /// Makes the next run hold `column`, and returns the first column of that run.
    fn jump(&mut self, column: u64) -> u64;
}

/// `N` is a power of two: indices are taken modulo it, which costs less than checking them.
#[derive(Clone)]
pub struct Cursor<E, const N: usize> {
    engine: E,
    codes: [i16; N],
    run: Run,
    /// How many rows of the run were returned.
    read: usize,
    /// The column after the run.
    end: u64,
}

impl<E: Engine<N>, const N: usize> Cursor<E, N> {
    /// The cursor whose engine's next run starts in `column`.
    #[inline(always)]
    pub fn new(engine: E, column: u64) -> Self {
        let run = Run { bases: Bases { lower: 0, upper: 0 }, len: 0 };
        Cursor { engine, codes: [0; N], run, read: 0, end: column }
    }

    /// The column of the next row.
    #[inline]
    pub fn column(&self) -> u64 {
        self.end - (self.run.len - self.read) as u64
    }

    /// Goes to `column`, or to the end if it lies past that.
    #[inline(never)]
    pub fn jump(&mut self, column: u64) {
        let column = column.min(LAST_COLUMN + 1);
        let first = self.engine.jump(column);
        self.end = first;
        self.replace_run();
        self.read = (column - first) as usize;
    }

    #[inline]
    pub fn next(&mut self) -> Option<u64> {
        if self.read == self.run.len {
            self.refill()?;
        }
        self.read += 1;
        Some(self.run.bases.row(self.codes[(self.read - 1) % N]))
    }

    #[inline]
    pub fn fold<B>(&mut self, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
        loop {
            for &code in self.codes.get(self.read..self.run.len).unwrap_or_default() {
                folded = f(folded, self.run.bases.row(code));
            }
            if self.refill().is_none() {
                return folded;
            }
        }
    }

    #[inline]
    pub fn nth(&mut self, mut n: usize) -> Option<u64> {
        if n >= E::LONG_JUMP {
            self.jump(self.column().saturating_add(n as u64));
            n = 0;
        }
        while n > self.run.len - self.read {
            n -= self.run.len - self.read;
            self.refill()?;
        }
        self.read += n;
        self.next()
    }

    #[inline]
    pub fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = usize::try_from(columns_from(self.column())).ok();
        (exact.unwrap_or(usize::MAX), exact)
    }

    #[inline]
    pub fn last(&self) -> Option<u64> {
        const { row(LAST_COLUMN) }.filter(|_| self.column() <= LAST_COLUMN)
    }

    /// Goes to the start of the next run; `None` after the last column. `read` is set here, in
    /// sight of the caller's loop, so that the loop can keep it in a register.
    #[inline]
    fn refill(&mut self) -> Option<()> {
        self.replace_run();
        self.read = 0;
        (self.run.len > 0).then_some(())
    }

    #[inline(never)]
    fn replace_run(&mut self) {
        self.run = self.engine.next_run(&mut self.codes);
        self.run.len = columns_from(self.end).min(self.run.len as u64) as usize;
        self.end += self.run.len as u64;
    }
}

/// Makes a public wrapper of a [`Cursor`] an iterator.
macro_rules! iterator {
    ($name:ident) => {
        impl Iterator for $name {
            type Item = u64;

            #[inline]
            fn next(&mut self) -> Option<u64> {
                self.0.next()
            }

            #[inline]
            fn fold<B, F: FnMut(B, u64) -> B>(mut self, init: B, f: F) -> B {
                self.0.fold(init, f)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<u64> {
                self.0.nth(n)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }

            #[inline]
            fn count(self) -> usize {
                self.0.size_hint().0
            }

            #[inline]
            fn last(self) -> Option<u64> {
                self.0.last()
            }
        }

        impl core::iter::FusedIterator for $name {}

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let column = self.0.column();
                f.debug_struct(stringify!($name)).field("column", &column).finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use iterator;
