//! What both iterators are: a cursor over a strip of codes in a static table, and an engine that
//! finds the next strip. So `next` is the same few instructions whichever engine is at work.
//!
//! The twin of `next` in Lean is `lean/Queens/Model/Rows.lean`.

use crate::code::Bases;
use crate::columns::{LAST_COLUMN, columns_from};
use crate::invariant::Expected;

/// A source of consecutive strips.
pub trait Engine {
    /// The shortest jump for which [`jump`](Engine::jump) is quicker than passing strips.
    const LONG_JUMP: usize;

    /// The codes of the next strip, which is not empty. `bases` are those of the strip before, or
    /// [`Bases::ORIGIN`] at first, and become its own.
    fn next_strip(&mut self, bases: &mut Bases) -> &'static [u8];

    /// Makes the next strip hold `column`, and returns the first column of that strip.
    fn jump(&mut self, column: u64) -> u64;
}

/// The engine comes last, so that small processors reach the other fields by short offsets.
#[derive(Clone)]
#[repr(C)]
pub struct Cursor<E> {
    bases: Bases,
    /// The rest of the strip.
    codes: core::slice::Iter<'static, u8>,
    /// How many columns follow the strip.
    left: u64,
    engine: E,
}

impl<E: Engine> Cursor<E> {
    /// The cursor whose engine's next strip starts in `column`. It is inlined so that the engine is
    /// made where it will stay: every move would take as much stack again.
    #[inline(always)]
    pub fn new(engine: E, column: u64) -> Self {
        Cursor { engine, bases: Bases::ORIGIN, codes: [].iter(), left: columns_from(column) }
    }

    /// The column of the next row.
    #[inline]
    pub fn column(&self) -> u64 {
        LAST_COLUMN + 1 - self.left - self.codes.len() as u64
    }

    /// Goes to `column`, or to the end if it lies past that.
    #[inline(never)]
    pub fn jump(&mut self, column: u64) {
        let column = column.min(LAST_COLUMN + 1);
        let first = self.engine.jump(column);
        self.left = columns_from(first);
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
    pub fn has_ended(&self) -> bool {
        self.column() > LAST_COLUMN
    }

    /// Drops `n` rows of the strip.
    #[inline]
    fn pass(&mut self, n: usize) {
        let rest = self.codes.as_slice().get(n..);
        self.codes = rest
            .debug_expect("no more rows are passed than a strip has")
            .unwrap_or_default()
            .iter();
    }

    /// Goes to the start of the next strip; `None` after the last column. It is inlined to set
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
        // An engine need not reach past the last column, so it is asked for nothing there.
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

    /// Cuts the strip after the last column. It is apart so that no other strip waits for this.
    #[cold]
    fn last_codes(&mut self, codes: &'static [u8]) -> &'static [u8] {
        let len = core::mem::take(&mut self.left) as usize;
        codes.get(..len).debug_expect("the last column is in this strip").unwrap_or_default()
    }
}

#[cfg(test)]
impl<E> Cursor<E> {
    /// All that it holds: the bases, the rest of the strip, the columns after that, and the engine.
    pub fn parts(&self) -> (Bases, &'static [u8], u64, &E) {
        (self.bases, self.codes.as_slice(), self.left, &self.engine)
    }
}

/// Makes a public wrapper of a [`Cursor`] an iterator, given the row of the last column.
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
                let column = self.0.column();
                f.debug_struct(stringify!($name)).field("column", &column).finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use iterator;
