//! Overlaps the classes of a machine in one array.
//!
//! This is only a search. [`read_back`](super::read_back) checks what it finds.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::machine::{Machine, byte};

/// Returns a *displacement* for each class. The class's entry for a byte goes in the slot at the
/// displacement plus the byte.
///
/// The fullest classes come first, and each gets the least displacement at which its slots are free.
pub(super) fn displacements(machine: &Machine) -> Vec<usize> {
    let mut order: Vec<usize> = (0..machine.classes.len()).collect();
    order.sort_by_key(|&class| Reverse(machine.classes[class].len()));
    let mut taken = vec![false; 256 * (order.len() + 1)];
    let mut displacements = vec![0; order.len()];
    // Many classes accept the same bytes. Each search continues where the last such class was
    // placed.
    let mut last_tried = BTreeMap::new();
    for class in order {
        let bytes: Vec<usize> = machine.classes[class].keys().map(|&input| byte(input)).collect();
        let displacement = last_tried.entry(bytes.clone()).or_insert(0);
        while bytes.iter().any(|byte| taken[*displacement + byte]) {
            *displacement += 1;
        }
        for byte in bytes {
            taken[*displacement + byte] = true;
        }
        displacements[class] = *displacement;
    }
    displacements
}
