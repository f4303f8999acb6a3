//! Tests the sizes of the tables that the crate's documentation and the README give.

use std::format;
use std::string::String;

use crate::generated::automaton::{
    CHUNK_NODES, CHUNK_STRIDES, EDGES, STRIDES, STRIP_INDICES, STRIPS,
};
use crate::generated::blocks::BLOCKS;
use crate::stream::table::Table;
use crate::target::{Small, Wide};

fn of_stream<T: Table>() -> usize {
    size_of_val(T::ENTRIES) + size_of_val(T::CODES) + size_of_val(T::SYMBOLS)
}

/// Returns the sizes of the tables of a function, on wide and on small targets.
fn sizes_of(function: &str) -> [String; 2] {
    let edges = size_of_val(&EDGES);
    let chunks = size_of_val(&STRIDES) + size_of_val(&CHUNK_STRIDES) + size_of_val(&CHUNK_NODES);
    let strips = size_of_val(&STRIPS) + size_of_val(&STRIP_INDICES);
    let bytes = match function {
        "rows" => [of_stream::<Wide>(), of_stream::<Small>()],
        "row" | "upper_count" => [chunks, edges],
        "placement" => [edges; 2],
        _ => [chunks + size_of_val(&BLOCKS), edges + strips],
    };
    bytes.map(|bytes| format!("{} KiB", bytes.div_ceil(1024)))
}

/// Returns each row of a Markdown table that has a size, and the first function that it names.
fn rows_with_sizes(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.lines().filter(|line| line.ends_with(" KiB |")).map(|line| {
        let calls = line.split('`').skip(1).step_by(2);
        let mut functions = calls.filter(|call| call.starts_with(char::is_lowercase));
        (line, functions.next().unwrap().split('(').next().unwrap())
    })
}

#[test]
fn the_documentation_gives_the_sizes_of_the_tables() {
    let check = |(line, function): &(&str, &str)| {
        let [wide, small] = sizes_of(function);
        assert!(line.ends_with(&format!("| {wide} | {small} |")), "{line}: {wide}, {small}");
    };
    assert_eq!(rows_with_sizes(include_str!("lib.rs")).inspect(check).count(), 9);
}

#[test]
#[cfg(repository)]
fn the_readme_gives_the_sizes_of_the_tables() {
    let check = |(line, function): &(&str, &str)| {
        let [wide, _] = sizes_of(function);
        assert!(line.contains(&format!("| {wide} |")), "{line}: {wide}");
    };
    assert_eq!(rows_with_sizes(include_str!("../README.md")).inspect(check).count(), 5);
}
