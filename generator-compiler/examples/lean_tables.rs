//! Writes `lean/tables.json`: the tables of `rows()`, their seeds and their layouts, under the
//! names that the emitted source gives them.
//!
//! ```text
//! cargo run -p queens-generator-compiler --example lean_tables
//! ```

use std::fs;
use std::path::Path;

use queens_generator_compiler::layout::{code, entry, run};
use queens_generator_compiler::table::{Classes, Table};
use queens_generator_compiler::{HISTORY_FILE, StageError, checked_transducer};
use serde_json::{Value, json};

fn main() -> Result<(), StageError> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let transducer = checked_transducer(&fs::read_to_string(root.join(HISTORY_FILE))?)?;
    let Table { inner, small, wide } = Table::pack(&transducer, &Classes::merge(&transducer))?;

    let mut lines = Vec::new();
    let mut put = |module: &str, name: &str, value: Value| {
        lines.push(format!("\"{module}::{name}\": {value}"));
    };
    for (module, fields) in [("inner", &entry::FIELDS[..]), ("run", &run::FIELDS)] {
        for field in fields {
            put(module, field.name, json!({ "shift": field.shift, "width": field.width }));
        }
    }
    put("code", "LOWER_BIAS", json!(code::LOWER_BIAS));
    put("code", "UPPER_BIAS", json!(code::UPPER_BIAS));
    put("inner", "START_BASE", json!(inner.start));
    put("inner", "SEED_SYMBOL_BITS", json!(2 * inner.seed.len()));
    put("inner", "SEED_SYMBOLS", json!(u64::try_from(inner.seed.code())?));
    put("inner", "ENTRIES", json!(inner.entries));
    for (module, table) in [("small", small), ("wide", wide)] {
        put(module, "FIRST", json!(table.first));
        put(module, "RUNS", json!(table.entries));
        put(module, "CODES", json!(table.codes));
    }
    Ok(fs::write(root.join("lean/tables.json"), format!("{{\n{}\n}}\n", lines.join(",\n")))?)
}
