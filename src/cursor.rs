//! The core of every iterator: a cursor over a *strip*, which is a slice of codes in a static table,
//! and an engine that finds the next strip. So `next` is the same few instructions for every engine.

use crate::code::Bases;
use crate::columns::{LAST_COLUMN, columns_from, size_hint_of};
use crate::invariant::Expected;

/// A source of consecutive strips.
pub trait Engine {
    /// The shortest distance for which [`jump`](Engine::jump) is faster than skipping strips.
    const LONG_JUMP: usize;

    /// Returns the codes of the next strip, which is not empty, and sets `bases` to its bases.
    /// Before the call, `bases` are those of the previous strip, or [`Bases::ORIGIN`] at first.
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8];

    /// Makes the next strip the one that contains `column`, and returns its first column.
    fn jump(&mut self, column: u64) -> u64;
}

/// The engine is the last field, so that small processors reach the others by short offsets.
#[derive(Clone)]
#[repr(C)]
pub struct Cursor<E> {
    pub bases: Bases,
    /// The current strip.
    pub codes: &'static [u8],
    /// The index of the next code. With a slice iterator instead, the speed of the caller's loop
    /// depends on its position in a cache line.
    pub read: usize,
    /// The number of columns after the strip.
    pub left: u64,
    pub engine: E,
}

impl<E: Engine + Default> Cursor<E> {
    /// Creates a cursor at `column`, or at the end if `column` is past it.
    #[inline(always)]
    pub fn at(column: u64) -> Self {
        let mut cursor = Cursor::new(E::default(), 0);
        cursor.jump(column);
        cursor
    }
}

impl<E: Engine> Cursor<E> {
    /// Creates a cursor for an engine whose next strip starts in `column`. It is inlined so that
    /// the engine is built in place: a move would need stack space for a second copy.
    #[inline(always)]
    pub const fn new(engine: E, column: u64) -> Self {
        Cursor { engine, bases: Bases::ORIGIN, codes: &[], read: 0, left: columns_from(column) }
    }

    /// Returns the column of the next row.
    #[inline]
    pub fn column(&self) -> u64 {
        LAST_COLUMN + 1 - self.left - self.unread().len() as u64
    }

    /// Moves to `column`, or to the end if `column` is past it.
    #[inline(never)]
    pub fn jump(&mut self, column: u64) {
        let column = column.min(LAST_COLUMN + 1);
        let first = self.engine.jump(column);
        self.left = columns_from(first);
        self.refill();
        self.read = (column - first) as usize;
    }

    #[inline]
    pub fn next(&mut self) -> Option<u64> {
        if self.read >= self.codes.len() {
            self.refill()?;
        }
        let code = *self.codes.get(self.read).debug_expect(IN_STRIP)?;
        self.read += 1;
        Some(self.bases.row(code))
    }

    #[inline]
    pub fn fold<B>(&mut self, mut folded: B, mut f: impl FnMut(B, u64) -> B) -> B {
        loop {
            for &code in self.unread() {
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
        while n > self.unread().len() {
            n -= self.unread().len();
            self.refill()?;
        }
        self.read += n;
        self.next()
    }

    #[inline]
    pub fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint_of(columns_from(self.column()))
    }

    #[inline]
    pub fn has_ended(&self) -> bool {
        self.column() > LAST_COLUMN
    }

    /// Returns the rest of the strip.
    #[inline]
    fn unread(&self) -> &'static [u8] {
        self.codes.get(self.read..).debug_expect(IN_STRIP).unwrap_or_default()
    }

    /// Moves to the start of the next strip, or returns `None` after the last column. It is inlined
    /// so that the caller's loop can keep `codes` and `read` in registers.
    #[inline]
    fn refill(&mut self) -> Option<()> {
        self.codes = self.next_codes();
        self.read = 0;
        (!self.codes.is_empty()).then_some(())
    }

    /// If it were inlined, the engine would push the caller's values out of their registers and
    /// halve the caller's speed. `cold` keeps the caller's loop contiguous.
    #[cold]
    #[inline(never)]
    fn next_codes(&mut self) -> &'static [u8] {
        // An engine is not required to work past the last column.
        if self.left == 0 {
            return &[];
        }
        let codes = self.engine.next_strip(&mut self.bases);
        match self.left.checked_sub(codes.len() as u64) {
            Some(left) => {
                self.left = left;
                codes
            }
            None => self.last_codes(codes),
        }
    }

    /// Truncates the strip after the last column. It is a separate function so that it adds no
    /// latency to the other strips.
    #[cold]
    fn last_codes(&mut self, codes: &'static [u8]) -> &'static [u8] {
        let len = core::mem::take(&mut self.left) as usize;
        codes.get(..len).debug_expect("the last column is in this strip").unwrap_or_default()
    }
}

const IN_STRIP: &str = "the cursor stays within its strip";

/// Implements the iterator traits for a public wrapper of a [`Cursor`], given the row of the last
/// column.
macro_rules! iterator {
    ($name:ident, $last_row:expr) => {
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
                if self.0.has_ended() { None } else { $last_row }
            }
        }

        impl core::iter::FusedIterator for $name {}

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let column = self.column();
                f.debug_struct(stringify!($name)).field("column", &column).finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use iterator;
