//! What the size probes share: each runs its `work`, and prints how many bytes of stack it took.
//!
//! Nothing here formats or panics, so any such code in a probe would be the library's.

use core::hint::black_box;

#[cfg(target_arch = "arm")]
use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
use riscv_rt::entry;
use semihosting::process;
use semihosting::sys::arm_compat::sys_writec;

const PAINT: u32 = 0xc0ff_ee11;

/// The number of words below the stack pointer that are filled with a pattern: 12 of the 16 KiB.
const PAINTED: usize = 3 << 10;

#[entry]
fn main() -> ! {
    let top: *mut u32;
    // SAFETY: this only reads the stack pointer.
    unsafe {
        #[cfg(target_arch = "arm")]
        core::arch::asm!("mov {}, sp", out(reg) top);
        #[cfg(target_arch = "riscv32")]
        core::arch::asm!("mv {}, sp", out(reg) top);
    }
    let mut depth = 0;
    while depth < PAINTED {
        depth += 1;
        // SAFETY: this is free RAM. No interrupt is enabled, and the loop calls no function.
        unsafe { top.sub(depth).write_volatile(PAINT) };
    }
    black_box(black_box(crate::work as fn() -> u64)());
    // SAFETY: as above.
    while depth > 0 && unsafe { top.sub(depth).read_volatile() } == PAINT {
        depth -= 1;
    }
    for digit in [4 * depth / 10_000, 4 * depth / 1000, 4 * depth / 100, 4 * depth / 10, 4 * depth]
    {
        sys_writec(b'0' + (digit % 10) as u8);
    }
    process::exit(0)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    process::exit(101)
}
