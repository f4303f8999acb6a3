//! The chain of copies that regenerates the queen word (Section 7.4, Algorithm 6).
//!
//! Every [link](Link) runs the same table. A link writes the word, starting at σ_0. It reads the
//! word from the link below it, whose position is several times smaller. A refill moves down and up
//! the chain in a loop. The links hold all the state, so there is no recursion.

use core::marker::PhantomData;

use super::link::Link;
use super::sizes::{budget, buffer_start};
use super::table::Table;
use crate::invariant::window_mut;

/// `DEPTH` links that run the table `T`. Their buffers take `BYTES` bytes in total.
#[derive(Clone)]
pub struct Chain<T, const DEPTH: usize, const BYTES: usize> {
    pub links: [Link; DEPTH],
    pub buffers: [u8; BYTES],
    table: PhantomData<T>,
}

impl<T: Table, const DEPTH: usize, const BYTES: usize> Chain<T, DEPTH, BYTES> {
    /// A chain that the first refill will start. The compiler initialises zeros in place. It would
    /// build started links elsewhere and move them, which doubles the stack use.
    pub const UNSTARTED: Self = {
        assert!(BYTES == buffer_start::<T>(DEPTH), "the buffers are contiguous");
        assert!(8 * BYTES <= u16::MAX as usize, "a bit index in the buffers fits in a u16");
        Chain { links: [Link::ZERO; DEPTH], buffers: [0; BYTES], table: PhantomData }
    };

    /// Returns the next byte of the queen word from the link at level `top`.
    #[inline(always)]
    pub fn next_byte(&mut self, top: usize) -> Option<u8> {
        if self.links[top].is_drained() {
            self.refill(top)?;
        }
        self.links[top].take(&self.buffers)
    }

    /// Refills the drained link at level `top`. If this were inlined, every strip would have to
    /// save registers.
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

    /// Runs the link at `level` on the bytes that the link below has ready. Returns whether the
    /// link reached its budget.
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

    /// Writes the first strip to the buffer of every link.
    fn start(&mut self) -> Option<()> {
        for (level, link) in self.links.iter_mut().enumerate() {
            *link = Link::new::<T>(buffer_start::<T>(level), &mut self.buffers)?;
        }
        Some(())
    }
}
