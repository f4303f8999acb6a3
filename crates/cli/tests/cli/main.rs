//! The binary, run as a user runs it.

mod advice;
mod damage;
mod dialects;
mod examples;
mod files;
mod lists;
mod lookup;
mod oeis;
mod plot;
mod proofs;
mod rows;
mod run;
mod scan;
mod silence;
mod usage;
mod windows;
