//! Regenerates both certificates from the greedy rule alone.
//!
//! It does not need the `queens` library, which cannot be built without them. From the root of
//! the repository:
//!
//! ```text
//! cargo run --release -p queens-generator-compiler --example regenerate
//! ```

use std::fs;
use std::path::Path;

use queens_generator_compiler as compiler;

fn main() -> Result<(), compiler::StageError> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for (file, text) in [
        (compiler::HISTORY_FILE, compiler::construct_history(compiler::history::MEMORY)?),
        (compiler::AUTOMATON_FILE, compiler::construct_automaton()?),
    ] {
        let path = root.join(file);
        fs::create_dir_all(path.parent().unwrap_or(&root))?;
        fs::write(path, text)?;
        eprintln!("wrote {file}");
    }
    Ok(())
}
