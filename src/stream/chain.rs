//! The chain of copies that regenerates the queen word (Section 7.4, Algorithm 6).
//!
//! Every [link](Link) runs the same table. It writes the word from σ_0 on, and reads it from the
//! link below, which is several times less far along. A refill walks down and up the chain in a
//! loop: the links hold all the state, so there is no recursion.
//!
//! Its twin in Lean is `lean/Queens/Model/Chain.lean`.

use core::marker::PhantomData;

use super::link::Link;
use super::sizes::{budget, buffer_start};
use super::table::Table;
use crate::invariant::window_mut;

/// `DEPTH` links of the table `T`, whose buffers take `BYTES`.
#[derive(Clone)]
pub struct Chain<T, const DEPTH: usize, const BYTES: usize> {
    pub links: [Link; DEPTH],
    pub buffers: [u8; BYTES],
    table: PhantomData<T>,
}

impl<T: Table, const DEPTH: usize, const BYTES: usize> Chain<T, DEPTH, BYTES> {
    /// A chain that the first refill will start. Zeros can be written where they will stay; started
    /// links would be put together elsewhere and moved, which takes as much stack again.
    pub const UNSTARTED: Self = {
        assert!(BYTES == buffer_start::<T>(DEPTH), "the buffers lie end to end");
        assert!(8 * BYTES <= u16::MAX as usize, "a link counts their bits in a u16");
        Chain { links: [Link::ZERO; DEPTH], buffers: [0; BYTES], table: PhantomData }
    };

    /// The next byte of the queen word, from the link at level `top`.
    #[inline(always)]
    pub fn next_byte(&mut self, top: usize) -> Option<u8> {
        if self.links[top].is_drained() {
            self.refill(top)?;
        }
        self.links[top].take(&self.buffers)
    }

    /// Fills the drained link at `top`. Inlined, it would make every strip save its registers.
    #[cold]
    #[inline(never)]
    fn refill(&mut self, top: usize) -> Option<()> {
        if self.links[0].end_bit == 0 {
            return self.start();
        }
        let mut level = top;
        loop {
            if !self.turn(level)? {
                level += 1;
            } else if level > top {
                level -= 1;
            } else {
                return Some(());
            }
        }
    }

    /// Lets the link at `level` work on what the one below has ready. Tells whether that took it to
    /// its budget.
    #[inline(always)]
    fn turn(&mut self, level: usize) -> Option<bool> {
        let [link, input] = window_mut(&mut self.links, level, "the chain is deep enough")?;
        let start = buffer_start::<T>(level);
        if link.is_drained() {
            link.rewind(start, &mut self.buffers)?;
        }
        let goal = start + budget(level);
        link.extend::<T>(input, goal, &mut self.buffers)?;
        Some(link.end() >= goal)
    }

    /// Has every link write the first strip.
    fn start(&mut self) -> Option<()> {
        for (level, link) in self.links.iter_mut().enumerate() {
            *link = Link::new::<T>(buffer_start::<T>(level), &mut self.buffers)?;
        }
        Some(())
    }
}
