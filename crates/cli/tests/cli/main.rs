//! The binary, run as a user runs it.

mod advice;
mod borderline;
mod damage;
mod dialects;
mod examples;
mod files;
mod generated;
mod limits;
mod lists;
mod lookup;
mod misreadings;
mod oeis;
mod plot;
mod proofs;
mod rows;
mod run;
mod scan;
mod silence;
mod stated;
mod usage;
mod windows;
