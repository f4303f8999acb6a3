//! The baseline from which the sizes of the other programs are measured.
#![no_std]
#![no_main]

mod probe;

fn work() -> u64 {
    0
}
