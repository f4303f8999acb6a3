//! The binary, run as a user runs it.

mod examples;
mod files;
mod lists;
mod lookup;
mod oeis;
mod plot;
mod proofs;
mod quota;
mod rows;
mod run;
mod scan;
mod usage;
mod windows;
