//! The automaton on wide targets. It reads the digits in [`chunks`], and produces [`blocks`] of
//! rows. A [`walk`] finds consecutive blocks, and [`lookups`] find single ones.

pub mod blocks;
pub mod chunks;
pub mod lookups;
pub mod walk;
