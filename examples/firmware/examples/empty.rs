//! The program over which the others are measured.
#![no_std]
#![no_main]

mod probe;

fn work() -> u64 {
    0
}
