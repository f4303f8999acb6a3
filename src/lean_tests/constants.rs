//! The file `lean/tables.json`, which holds every table and constant that the model uses.

use std::path::{Path, PathBuf};
use std::string::String;
use std::vec::Vec;
use std::{format, fs, vec};

use serde_json::{Value, json};

use crate::automaton::node;
use crate::automaton::small::{columns, digits};
use crate::automaton::wide::blocks::Blocks;
use crate::automaton::wide::lookups::Lookups;
use crate::automaton::wide::{chunks, walk};
use crate::cursor::Engine;
use crate::fill::kernel;
use crate::generated::{self, Field, automaton, blocks, entry};
use crate::range::span;
use crate::stream::Source;
use crate::stream::outermost::{Outermost, outermost};
use crate::stream::sizes::{budget, buffer_start};
use crate::stream::table::Table;
use crate::target::{Small, Wide};
use crate::{LAST_COLUMN, code, golden, search};

type Item = (String, Value);

fn item(name: impl Into<String>, value: impl Into<Value>) -> Item {
    (name.into(), value.into())
}

/// Each constant under its path.
macro_rules! items {
    ($($module:ident::$name:ident),* $(,)?) => {
        vec![$(item(concat!(stringify!($module), "::", stringify!($name)), json!($module::$name))),*]
    };
}

/// A field, as the bits of a word that it reads.
fn field(name: &str, field: Field) -> Item {
    let bits = Vec::from_iter((0..u64::BITS).filter(|bit| field.of(1 << bit) != 0));
    item(name, json!({ "shift": bits[0], "width": bits.len() }))
}

fn fields() -> Vec<Item> {
    vec![
        field("entry::LEN", entry::LEN),
        field("entry::LOWER_ADVANCE", entry::LOWER_ADVANCE),
        field("entry::UPPER_ADVANCE", entry::UPPER_ADVANCE),
        field("entry::SYMBOLS_AT", entry::SYMBOLS_AT),
        field("entry::CODES_AT", entry::CODES_AT),
        field("entry::NEXT", entry::NEXT),
        field("automaton::STATE", automaton::STATE),
        field("automaton::ENDS_IN_ONE", automaton::ENDS_IN_ONE),
        field("automaton::UPPER", automaton::UPPER),
        field("automaton::OFFSET", automaton::OFFSET),
    ]
}

fn numbers() -> Vec<Item> {
    let named = items![
        code::UNSIGNED_GAIN,
        golden::HIGH,
        golden::LOW,
        automaton::START,
        automaton::OFFSET_BIAS,
        node::SHORT_BLOCK,
        node::LONG_BLOCK,
        chunks::SHORT_INVERSE,
        chunks::BEFORE,
        digits::LEN,
        digits::FIRST_WEIGHTS,
        walk::GUESS_AHEAD,
        walk::GROUP_LISTS,
        walk::GROUP_COLUMNS,
        kernel::SHORT,
        kernel::LONG,
        span::BUFFER_LEN,
        span::SHORTEST_BUFFERED,
    ];
    let others = vec![
        item("LAST_COLUMN", LAST_COLUMN),
        item("code::LOWER_BIAS", generated::code::LOWER_BIAS),
        item("code::UPPER_BIAS", generated::code::UPPER_BIAS),
        item("kernel::BLOCK_SLOTS", size_of::<kernel::BlockSlots<u8>>()),
        item("Columns::LONG_JUMP", columns::Columns::LONG_JUMP),
        item("Lookups::LONG_JUMP", Lookups::LONG_JUMP),
        item("Blocks::LONG_JUMP", Blocks::LONG_JUMP),
        item("Source::LONG_JUMP", Source::<Wide, outermost!(Wide)>::LONG_JUMP),
    ];
    [named, others].concat()
}

fn vicinities() -> Vec<Item> {
    let vicinities = [
        ("UPPER_ON_ROW", search::UPPER_ON_ROW),
        ("LOWER_ON_ROW", search::LOWER_ON_ROW),
        ("UPPER_ON_DIAGONAL", search::UPPER_ON_DIAGONAL),
        ("LOWER_ON_DIAGONAL", search::LOWER_ON_DIAGONAL),
        ("UPPER_ON_ANTIDIAGONAL", search::UPPER_ON_ANTIDIAGONAL),
        ("LOWER_ON_ANTIDIAGONAL", search::LOWER_ON_ANTIDIAGONAL),
    ];
    let items = vicinities.map(|(name, search::Vicinity { before, after })| {
        [
            item(format!("search::{name}.before"), before),
            item(format!("search::{name}.after"), after),
        ]
    });
    items.concat()
}

fn automaton_tables() -> Vec<Item> {
    let numbers = |at: chunks::Place| [at.weights.0, at.weights.1, at.bias, at.inverse];
    vec![
        item("chunks::PLACES", chunks::PLACES.map(numbers).as_flattened()),
        item("walk::LIST_PLACE", numbers(walk::LIST_PLACE).as_slice()),
        item("automaton::CHUNK_STRIDES", automaton::CHUNK_STRIDES.as_flattened()),
        item("automaton::CHUNK_NODES", &automaton::CHUNK_NODES[..]),
        item("automaton::STRIPS", automaton::STRIPS.as_flattened()),
        item("automaton::STRIP_INDICES", &automaton::STRIP_INDICES[..]),
        item("automaton::EDGES", &automaton::EDGES[..]),
        item("automaton::STRIDES", &automaton::STRIDES[..]),
        item("blocks::BLOCKS", Value::from_iter(blocks::BLOCKS.iter().map(|line| &line.0[..]))),
    ]
}

/// The table of `rows()` and the sizes of its chain, for one kind of target.
fn stream_tables<T: Table, const DEPTH: usize, const BYTES: usize>(
    target: &str,
    _: Outermost<T, DEPTH, BYTES>,
) -> Vec<Item> {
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
    items.map(|(name, value)| item(format!("{target}::{name}"), value)).into()
}

/// The correct contents of `lean/tables.json`, with one item on each line.
fn tables_json() -> String {
    let small = stream_tables("small", <outermost!(Small)>::new());
    let wide = stream_tables("wide", <outermost!(Wide)>::new());
    let items = [numbers(), fields(), vicinities(), automaton_tables(), small, wide].concat();
    let lines = Vec::from_iter(items.iter().map(|(name, value)| format!("\"{name}\": {value}")));
    format!("{{\n{}\n}}\n", lines.join(",\n"))
}

fn path() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("lean/tables.json")
}

#[test]
fn leans_copy_of_the_constants_is_current() {
    let copy = fs::read_to_string(path()).unwrap();
    let remedy = "cargo test -p queens --lib -- --ignored write_leans_copy";
    assert!(copy.lines().eq(tables_json().lines()), "lean/tables.json is stale; run `{remedy}`");
}

#[test]
#[ignore = "it writes lean/tables.json"]
fn write_leans_copy() {
    fs::write(path(), tables_json()).unwrap();
    leans_copy_of_the_constants_is_current();
}
