//! The computer-assisted claims about the greedy queens sequence, each as a check that can fail.
//!
//! This package implements `queens verify`, `trace` and `export`, and is released together with
//! `queens-cli`. It is an implementation detail: any item may change between versions.
//!
//! Sections and lemmas are those of Boon Suan Ho, *Greedy queens and the golden ratio*
//! (arXiv:2609.31336).
//!
//! [`verify`] runs the [`claims`]. Each takes its evidence as arguments, computes its figures,
//! and only then compares them with the published ones.

pub mod claims;
#[cfg(test)]
mod evidence;
mod figures;
mod follow;
pub mod oeis;
mod outcome;
pub mod trace;
mod verify;
pub mod walnut;

pub use outcome::{Failure, Finding, Outcome};
pub use verify::{Claim, Evidence, Scope, verify};
