//! Takes one row in each interrupt of a Cortex-M, starting at a saved column.
#![no_std]
#![no_main]

use core::cell::RefCell;

use cortex_m::interrupt::{self, Mutex};
use cortex_m_rt::{entry, exception};
use queens::RowsFrom;
use semihosting::process;

static ROWS: Mutex<RefCell<Option<RowsFrom>>> = Mutex::new(RefCell::new(None));

#[entry]
fn main() -> ! {
    // A real program reads this number from flash, where it saved `rows.column()`.
    let saved_column = core::hint::black_box(10u64.pow(18) - 100);
    let rows = queens::rows_from(saved_column);
    interrupt::free(|section| ROWS.borrow(section).replace(Some(rows)));

    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(cortex_m::peripheral::syst::SystClkSource::Core);
    timer.set_reload(16_000);
    timer.enable_interrupt();
    timer.enable_counter();
    loop {
        cortex_m::asm::wfi();
    }
}

#[exception]
fn SysTick() {
    interrupt::free(|section| {
        let Some(rows) = &mut *ROWS.borrow(section).borrow_mut() else { return };
        let (column, row) = (rows.column(), rows.next());
        if column == 10u64.pow(18) {
            process::exit(if row == Some(1_618_033_988_749_894_848) { 0 } else { 1 });
        }
    });
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    process::exit(101)
}
