//! What the Lean proof takes from this crate: its constants, and states to compare its model with.

use std::path::{Path, PathBuf};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{env, format, fs, vec};

use serde_json::{Value, json};

use super::{
    Jumping, LAST_COLUMN, Outermost, RowsOf, Small, Source, Table, Wide, outermost, start,
};
use crate::generated::{Field, code, entry};
use crate::stream::sizes::{budget, buffer_start};

fn lean_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("lean")
}

/// A field, as the bits of an entry that it reads.
fn field(field: Field) -> Value {
    let bits = Vec::from_iter((0..u64::BITS).filter(|bit| field.of(1 << bit) != 0));
    json!({ "shift": bits[0], "width": bits.len() })
}

/// The table and the sizes of one kind of target.
fn items_of<T: Table, const DEPTH: usize, const BYTES: usize>(
    target: &str,
    _: Outermost<T, DEPTH, BYTES>,
) -> impl Iterator<Item = (String, Value)> {
    let items = [
        ("FIRST", json!(T::FIRST.0)),
        ("WORDS", json!(T::WORDS)),
        ("RATE", json!(T::RATE)),
        ("DEPTH", json!(DEPTH)),
        ("BYTES", json!(BYTES)),
        ("budget", (0..DEPTH).map(budget).collect()),
        ("buffer_start", (0..=DEPTH).map(buffer_start::<T>).collect()),
        ("ENTRIES", json!(T::ENTRIES)),
        ("CODES", json!(T::CODES)),
        ("SYMBOLS", json!(T::SYMBOLS)),
    ];
    items.into_iter().map(move |(name, value)| (format!("{target}::{name}"), value))
}

/// What `lean/tables.json` must say: each constant under its name here, one to a line.
fn tables_json() -> String {
    let shared = vec![
        ("LAST_COLUMN", json!(LAST_COLUMN)),
        ("code::LOWER_BIAS", json!(code::LOWER_BIAS)),
        ("code::UPPER_BIAS", json!(code::UPPER_BIAS)),
        ("entry::LEN", field(entry::LEN)),
        ("entry::LOWER_ADVANCE", field(entry::LOWER_ADVANCE)),
        ("entry::UPPER_ADVANCE", field(entry::UPPER_ADVANCE)),
        ("entry::SYMBOLS_AT", field(entry::SYMBOLS_AT)),
        ("entry::CODES_AT", field(entry::CODES_AT)),
        ("entry::NEXT", field(entry::NEXT)),
    ];
    let items = (shared.into_iter().map(|(name, value)| (name.to_string(), value)))
        .chain(items_of("small", <outermost!(Small)>::new()))
        .chain(items_of("wide", <outermost!(Wide)>::new()));
    let lines = Vec::from_iter(items.map(|(name, value)| format!("\"{name}\": {value}")));
    format!("{{\n{}\n}}\n", lines.join(",\n"))
}

#[test]
fn leans_copy_of_the_constants_is_current() {
    let copy = fs::read_to_string(lean_folder().join("tables.json")).unwrap();
    let remedy = "cargo test -p queens --lib -- --ignored write_leans_copy";
    assert!(copy.lines().eq(tables_json().lines()), "lean/tables.json is stale; run `{remedy}`");
}

#[test]
#[ignore = "it writes lean/tables.json"]
fn write_leans_copy() {
    fs::write(lean_folder().join("tables.json"), tables_json()).unwrap();
    leans_copy_of_the_constants_is_current();
}

/// Every register and buffer of `rows`, as `lean/Compare.lean` prints those of the model.
fn state_of<T: Jumping, const DEPTH: usize, const BYTES: usize>(
    rows: &RowsOf<T, Outermost<T, DEPTH, BYTES>>,
) -> String {
    let (bases, codes, left, Source::Table(reader)) = rows.parts() else { panic!("it has jumped") };
    let entries = [reader.current.0, reader.upcoming.0];
    let links = reader.chain.links.map(|link| [link.displacement, link.read, link.end_bit]);
    format!("{:?} {codes:?} {left} {entries:?} {links:?} {:?}", bases.0, reader.chain.buffers)
}

/// A line for each of many moments: the target, how many columns there were at first, how many calls
/// have been made, what the last one gave, and the state.
fn moments_of<T: Table + Jumping, const DEPTH: usize, const BYTES: usize>(
    target: &str,
    _: Outermost<T, DEPTH, BYTES>,
) -> String {
    let mut lines = String::new();
    // The short lives end inside a strip, and just after the first one.
    let first_strip = T::FIRST.len() as u64;
    for (columns, calls) in [(LAST_COLUMN + 1, 400_000), (70, 80), (first_strip, first_strip + 2)] {
        let mut rows = start::<T, DEPTH, BYTES>(LAST_COLUMN + 1 - columns);
        let mut last_row = None;
        let mut next_moment = 0;
        for made in 0..=calls {
            if made == next_moment || made == calls {
                let row = last_row.map_or("none".to_string(), |row: u64| row.to_string());
                lines += &format!("{target} {columns} {made} {row} {}\n", state_of(&rows));
                next_moment += 1 + made / 25;
            }
            last_row = rows.next();
        }
    }
    lines
}

#[test]
#[ignore = "it writes the file that QUEENS_MOMENTS names, for `scripts/check lean`"]
fn write_moments() {
    let small = moments_of("small", <outermost!(Small)>::new());
    let wide = moments_of("wide", <outermost!(Wide)>::new());
    assert!(small.lines().count() > 300 && wide.lines().count() > 300);
    fs::write(env::var_os("QUEENS_MOMENTS").unwrap(), small + &wide).unwrap();
}
