//! Streams a million rows and looks up a far one, on a Cortex-M0 or a 32-bit RISC-V.
//!
//! It reports through semihosting, and exits with status 0 if all matches the published values.
#![no_std]
#![no_main]

#[cfg(target_arch = "arm")]
use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
use riscv_rt::entry;
use semihosting::{println, process};

#[entry]
fn main() -> ! {
    let mut checksum = 14_695_981_039_346_656_037;
    for row in queens::rows().take(1_000_000) {
        checksum = (checksum ^ row).wrapping_mul(1_099_511_628_211);
    }
    println!("checksum of 10^6 rows: {checksum:016x}");

    // Without `black_box`, the compiler might compute the row at compile time.
    let far = queens::row(core::hint::black_box(10u64.pow(18)));
    println!("row of column 10^18: {far:?}");

    let is_right = checksum == 0xa1ea_cbe1_584d_cd3c && far == Some(1_618_033_988_749_894_848);
    process::exit(if is_right { 0 } else { 1 })
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    process::exit(101)
}
