//! What `cargo mutants` runs in this repository: cargo-mutants, on the whole workspace.
//!
//! By itself it takes only the package at the root, and has no setting to change that. It would
//! find no mutant there, and succeed.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let arguments = env::args().skip(1).filter(|it| it != "--workspace");
    match Command::new("cargo-mutants").args(["mutants", "--workspace"]).args(arguments).status() {
        Ok(status) => status.code().map_or(ExitCode::FAILURE, |code| ExitCode::from(code as u8)),
        Err(error) => {
            eprintln!("error: cargo-mutants: {error}; try `cargo install --locked cargo-mutants`");
            ExitCode::FAILURE
        }
    }
}
