//! A `no_std` module must define a panic handler, although nothing here panics.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
