//! What both iterators are: a cursor over a run of codes in a static table, and an engine that
//! finds the next run. So `next` is the same few instructions whichever engine is at work.

use crate::automaton::row;
use crate::code::Bases;
use crate::columns::{LAST_COLUMN, columns_from};

/// Some consecutive rows.
pub struct Run {
    pub bases: Bases,
    pub codes: &'static [u8],
}

/// A source of consecutive runs.
pub trait Engine {
    /// The shortest jump for which [`jump`](Engine::jump) is quicker than passing runs.
    const LONG_JUMP: usize;

    /// The next run, which is not empty.
    fn next_run(&mut self) -> Run;

    /// Makes the next run hold `column`, and returns the first column of that run.
    fn jump(&mut self, column: u64) -> u64;
}

#[derive(Clone)]
pub struct Cursor<E> {
    engine: E,
    bases: Bases,
    /// The rest of the run.
    codes: core::slice::Iter<'static, u8>,
    /// The column after the run.
    end: u64,
}

impl<E: Engine> Cursor<E> {
    /// The cursor whose engine's next run starts in `column`. It is inlined so that the engine is
    /// made where it will stay: every move would take as much stack again.
    #[inline(always)]
    pub fn new(engine: E, column: u64) -> Self {
        Cursor { engine, bases: Bases { lower: 0, upper: 0 }, codes: [].iter(), end: column }
    }

    /// The column of the next row.
    #[inline]
    pub fn column(&self) -> u64 {
        self.end - self.codes.len() as u64
    }

    /// Goes to `column`, or to the end if it lies past that.
    #[inline(never)]
    pub fn jump(&mut self, column: u64) {
        let column = column.min(LAST_COLUMN + 1);
        let first = self.engine.jump(column);
        self.end = first;
        self.refill();
        self.pass((column - first) as usize);
    }

    #[inline]
    pub fn next(&mut self) -> Option<u64> {
        loop {
            if let Some(&code) = self.codes.next() {
                return Some(self.bases.row(code));
            }
            self.refill()?;
        }
    }

    #[inline]
    pub fn fold<B>(&mut self, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
        loop {
            for &code in self.codes.as_slice() {
                folded = f(folded, self.bases.row(code));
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
        while n > self.codes.len() {
            n -= self.codes.len();
            self.refill()?;
        }
        self.pass(n);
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

    /// Drops `n` rows of the run.
    #[inline]
    fn pass(&mut self, n: usize) {
        self.codes = self.codes.as_slice().get(n..).unwrap_or_default().iter();
    }

    /// Goes to the start of the next run; `None` after the last column. It is inlined to set
    /// `codes` in sight of the caller's loop, which can then keep them in registers.
    #[inline]
    fn refill(&mut self) -> Option<()> {
        self.codes = self.next_codes().iter();
        (self.codes.len() > 0).then_some(())
    }

    /// Inlined, the engine would push the caller's values out of their registers, and halve its
    /// speed. `cold` keeps the caller's loop in one piece.
    #[cold]
    #[inline(never)]
    fn next_codes(&mut self) -> &'static [u8] {
        let Run { bases, codes } = self.engine.next_run();
        (self.bases, self.end) = (bases, self.end + codes.len() as u64);
        if self.end <= LAST_COLUMN { codes } else { self.last_codes(codes) }
    }

    /// Cuts the run after the last column. It is apart so that no other run waits for this.
    #[cold]
    fn last_codes(&mut self, codes: &'static [u8]) -> &'static [u8] {
        let len = columns_from(self.end - codes.len() as u64);
        self.end = LAST_COLUMN + 1;
        codes.get(..len as usize).unwrap_or_default()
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
