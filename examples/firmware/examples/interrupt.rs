//! Takes one row in each interrupt of a timer, starting at a saved column. The chip is the
//! micro:bit's nRF51822, which has no SysTick.
#![no_std]
#![no_main]

use core::cell::RefCell;

use cortex_m::interrupt::{Mutex, free};
use cortex_m::peripheral::NVIC;
use cortex_m_rt::entry;
use nrf51_pac::{Interrupt, Peripherals, TIMER0, interrupt};
use queens::RowsFrom;
use semihosting::process;

static SHARED: Mutex<RefCell<Option<(RowsFrom, TIMER0)>>> = Mutex::new(RefCell::new(None));

#[entry]
fn main() -> ! {
    // A real program reads this number from flash, where it saved `rows.column()`.
    let saved_column = core::hint::black_box(10u64.pow(18) - 100);
    let rows = queens::rows_from(saved_column);

    let timer = Peripherals::take().unwrap().TIMER0;
    // SAFETY: 4 is a valid prescaler. It divides 16 MHz by 2^4, so the timer counts microseconds.
    timer.prescaler.write(|prescaler| unsafe { prescaler.prescaler().bits(4) });
    // SAFETY: the time fits the 16 bits that the timer has after a reset.
    timer.cc[0].write(|time| unsafe { time.bits(1000) });
    timer.shorts.write(|shortcuts| shortcuts.compare0_clear().enabled());
    timer.intenset.write(|interrupts| interrupts.compare0().set());
    // SAFETY: writing 1 starts a task.
    timer.tasks_start.write(|task| unsafe { task.bits(1) });

    free(|section| SHARED.borrow(section).replace(Some((rows, timer))));
    // SAFETY: no critical section depends on the mask of this interrupt.
    unsafe { NVIC::unmask(Interrupt::TIMER0) };
    loop {
        cortex_m::asm::wfi();
    }
}

#[interrupt]
fn TIMER0() {
    free(|section| {
        let Some((rows, timer)) = &mut *SHARED.borrow(section).borrow_mut() else { return };
        timer.events_compare[0].reset();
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
