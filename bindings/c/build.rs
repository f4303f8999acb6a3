//! Prepares the shared library for the name that the Makefile installs it under.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let argument = match std::env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("linux") => "-soname,libgreedy_queens.so.1",
        // The install name contains the prefix, so it is written later and needs space in the
        // header.
        Ok("macos") => "-headerpad_max_install_names",
        _ => return,
    };
    println!("cargo::rustc-cdylib-link-arg=-Wl,{argument}");
}
