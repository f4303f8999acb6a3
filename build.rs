//! Checks the certificates and writes their tables to `OUT_DIR`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use queens_generator_compiler::{AUTOMATON_FILE, HISTORY_FILE, Refusal, StageError, compile};

fn main() -> ExitCode {
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn build() -> Result<(), StageError> {
    // The published crate leaves out the tests that need other files of the repository.
    if Path::new("src/lean_tests").exists() {
        println!("cargo::rustc-cfg=repository");
    }
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    for source in compile(&read(HISTORY_FILE)?, &read(AUTOMATON_FILE)?)? {
        fs::write(out_dir.join(source.name), source.text)?;
    }
    Ok(())
}

fn read(file: &'static str) -> Result<String, Refusal> {
    println!("cargo::rerun-if-changed={file}");
    fs::read_to_string(file).map_err(|error| Refusal { file, cause: error.into() })
}
