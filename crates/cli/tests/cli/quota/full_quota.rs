//! A library for `LD_PRELOAD`. The call that `FAILING_CALL` names reports a full quota.

use std::ffi::c_int;

const EDQUOT: c_int = 122;

unsafe extern "C" {
    safe fn __errno_location() -> *mut c_int;
}

fn outcome(call: &str) -> c_int {
    if std::env::var("FAILING_CALL").is_ok_and(|failing| failing == call) {
        // SAFETY: this is the address of the thread's `errno`.
        unsafe { *__errno_location() = EDQUOT };
        return -1;
    }
    0
}

/// The descriptor stays open until the short run ends.
#[unsafe(no_mangle)]
extern "C" fn close(_descriptor: c_int) -> c_int {
    outcome("close")
}

#[unsafe(no_mangle)]
extern "C" fn fsync(_descriptor: c_int) -> c_int {
    outcome("fsync")
}
