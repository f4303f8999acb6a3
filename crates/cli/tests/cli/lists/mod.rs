//! Lists and tables, as people and other programs write them.

mod advice;
mod displays;
mod files;
mod generated;
mod limits;
mod read;
mod rejected;
mod stated;

use crate::run::{Run, with_input};

fn at_with(flags: &str, input: &str) -> Run {
    with_input(format!("at - {flags}").trim_end(), input.as_bytes())
}

fn rows(columns: &[u64]) -> String {
    columns.iter().map(|&column| format!("{}\n", queens::row(column).unwrap())).collect()
}
