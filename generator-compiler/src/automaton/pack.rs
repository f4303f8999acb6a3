//! The proved automaton in the forms that the runtime reads.

use super::read_back::read_back;
use super::{Automaton, Proved, StateId, shift};
use crate::StageError;
use crate::layout::{DoesNotFit, code, node};

/// How many digits one lookup in the wide table reads. They can have eight values.
const STRIDE: usize = 4;

/// The number of levels between a state and its block of 55 or 34 columns.
const BLOCK_LEVELS: usize = 2 * STRIDE;

/// The tables of `row`, `rows_from` and `fill`.
#[derive(Clone, Debug)]
pub struct Packed {
    /// The start, as a [node].
    pub start: u16,
    /// For each state, the nodes one level below it. 0 means that there is no edge.
    pub edges: Vec<[u16; 2]>,
    /// For each state, the nodes four levels below it.
    pub strides: Vec<[u16; 8]>,
    /// For each state, the rows of its block as [codes](code) on the bases S(n) and S(n) − n of
    /// the first column; then zeros, to fill a cache line.
    pub blocks: Vec<[u8; 64]>,
}

impl Packed {
    /// Packs the automaton, and checks the result.
    pub fn new(proved: &Proved) -> Result<Packed, StageError> {
        Packed::by(Packed::unchecked, proved.automaton())
    }

    /// Packs the automaton with `pack`, whose result is not trusted.
    fn by(
        pack: impl Fn(&Automaton) -> Result<Packed, DoesNotFit>,
        automaton: &Automaton,
    ) -> Result<Packed, StageError> {
        let packed = pack(automaton)?;
        read_back(&packed, automaton)?;
        Ok(packed)
    }

    pub(super) fn unchecked(automaton: &Automaton) -> Result<Packed, DoesNotFit> {
        let states = automaton.states();
        let pack = |id: StateId| {
            let bits = node::STATE.put(id as i64)?
                | node::ENDS_IN_ONE.put(states[id].on_one.is_none())?
                | node::OFFSET.put(states[id].output.offset as i64 + node::OFFSET_BIAS)?
                | node::UPPER.put(states[id].output.upper)?;
            Ok(bits as u16)
        };
        let ids = 0..states.len();
        let nodes = ids.clone().map(pack).collect::<Result<Vec<u16>, DoesNotFit>>()?;
        let below = |id: StateId, levels: usize| automaton.descendants(&[id], levels);

        let shifts: [u64; 64] = std::array::from_fn(|column| shift(column as u64));
        let block = |id: StateId| {
            let mut codes = [0; 64];
            for (column, id) in below(id, BLOCK_LEVELS).into_iter().enumerate() {
                let output = states[id].output;
                let row = output.row(column as i64, shifts[column] as i64);
                codes[column] = code::of(output.upper, row)?;
            }
            Ok(codes)
        };
        Ok(Packed {
            start: nodes[0],
            edges: ids.clone().map(|id| padded(&below(id, 1), &nodes)).collect(),
            strides: ids.clone().map(|id| padded(&below(id, STRIDE), &nodes)).collect(),
            blocks: ids.map(block).collect::<Result<_, DoesNotFit>>()?,
        })
    }
}

fn padded<const N: usize>(ids: &[StateId], nodes: &[u16]) -> [u16; N] {
    std::array::from_fn(|index| ids.get(index).map_or(0, |&id| nodes[id]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::automaton;

    #[test]
    fn a_faulty_packing_is_rejected() {
        let faulty =
            |automaton: &Automaton| Ok(Packed { start: 0, ..Packed::unchecked(automaton)? });
        let error = Packed::by(faulty, &automaton()).unwrap_err();
        assert_eq!(error.to_string(), "the node of the start does not read back");
    }
}
