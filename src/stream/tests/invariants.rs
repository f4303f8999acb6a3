//! Breaks each invariant of the chain on purpose. A debug build must report it.
#![cfg(debug_assertions)]

use super::{Entry, Small, Table};
use crate::generated::entry::LEN;
use crate::stream::link::Link;

/// An entry of one column, whose other fields are as great as they can be.
const FAR_ENTRY: Entry = Entry(u64::MAX - (LEN.of(u64::MAX) as u64 - 1));

#[test]
#[should_panic = "the true word always finds an entry"]
fn an_empty_slot_is_no_entry() {
    let empty = Small::ENTRIES.iter().position(|&entry| entry == 0).unwrap();
    Small::lookup(empty, 0);
}

#[test]
#[should_panic = "the true word always finds an entry"]
fn there_is_no_entry_past_the_table() {
    Small::lookup(Small::ENTRIES.len(), 0);
}

#[test]
#[should_panic = "a strip's codes are in the pool"]
fn there_are_no_codes_past_their_pool() {
    Small::codes(FAR_ENTRY);
}

#[test]
#[should_panic = "a strip's symbols are in the pool"]
fn there_are_no_symbols_past_their_pool() {
    Small::symbols(FAR_ENTRY);
}

#[test]
#[should_panic = "a byte is ready when it is taken"]
fn a_drained_link_has_no_byte() {
    let mut drained = Link::ZERO;
    drained.take(&[0; 8]);
}

#[test]
#[should_panic = "a link stays within the buffers"]
fn no_strip_is_written_past_the_buffers() {
    Link::new::<Small>(5, &mut [0; 8]);
}

#[test]
#[should_panic = "a link stays within the buffers"]
fn no_goal_lies_past_the_buffers() {
    let mut link = Link::ZERO;
    let mut input = Link::ZERO;
    link.extend::<Small>(&mut input, 6, &mut [0; 8]);
}
