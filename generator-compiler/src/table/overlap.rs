//! The classes of a machine, laid over each other in one array.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::machine::Machine;
use crate::layout::{DoesNotFit, NEXT};
use crate::word::Word;

/// The entry of a class for a byte is at the class's base plus that byte. Unused slots are 0.
pub(super) struct Overlapped {
    pub entries: Vec<u64>,
    pub bases: Vec<usize>,
}

impl Overlapped {
    /// `fields` has all but [`NEXT`] of each entry, in the order of [`Machine::steps`].
    pub fn new(machine: &Machine, fields: &[u64]) -> Result<Overlapped, DoesNotFit> {
        let bases = bases(machine);
        let responses = machine.classes.iter().zip(&bases).flat_map(|(class, base)| {
            class.iter().map(move |(&input, response)| (base + byte(input), response))
        });
        let mut entries = Vec::new();
        for ((slot, response), fields) in responses.zip(fields) {
            entries.resize(entries.len().max(slot + 1), 0);
            entries[slot] = fields + NEXT.put(bases[response.next_class] as i64)?;
        }
        Ok(Overlapped { entries, bases })
    }
}

/// A base for each class such that no two entries meet: first fit, the fullest classes first.
fn bases(machine: &Machine) -> Vec<usize> {
    let mut order: Vec<usize> = (0..machine.classes.len()).collect();
    order.sort_by_key(|&class| Reverse(machine.classes[class].len()));
    let mut taken = vec![false; 256 * (order.len() + 1)];
    let mut bases = vec![0; order.len()];
    // Many classes accept the same bytes. Each goes on from where the last of them went.
    let mut last_bases = BTreeMap::new();
    for class in order {
        let bytes: Vec<usize> = machine.classes[class].keys().map(|&input| byte(input)).collect();
        let base = last_bases.entry(bytes.clone()).or_insert(0);
        while bytes.iter().any(|byte| taken[*base + byte]) {
            *base += 1;
        }
        bytes.iter().for_each(|byte| taken[*base + byte] = true);
        bases[class] = *base;
    }
    bases
}

/// Four symbols as the byte that copies pass.
fn byte(input: Word) -> usize {
    input.code() as usize
}
