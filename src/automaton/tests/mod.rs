//! The tables and the engines of the automaton, on both kinds of target. The reference is the
//! certificate, read digit by digit.

pub mod carries;
mod engines;
mod reference;
mod tables;
