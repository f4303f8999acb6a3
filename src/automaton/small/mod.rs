//! The automaton on small targets. It reads the [`digits`] one by one, and produces short strips of
//! [`columns`].

pub mod columns;
pub mod digits;
