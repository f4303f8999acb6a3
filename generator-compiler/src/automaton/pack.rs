//! The proved automaton in the forms that the runtime reads.

use super::{Proved, StateId, shift};
use crate::layout::{DoesNotFit, code, node, within};
use crate::pool::Pool;

/// How many digits one lookup in the wide table reads. They can have eight values.
const STRIDE: usize = 4;

/// How many levels under a state its block lies: 55 or 34 columns.
const BLOCK_LEVELS: usize = 2 * STRIDE;

/// The tables of `row`, `rows_from` and `fill`.
#[derive(Clone, Debug)]
pub struct Packed {
    /// The start, as a [node].
    pub start: u16,
    /// For each state, the nodes one level below it; 0 stands for no edge.
    pub edges: Vec<[u16; 2]>,
    /// For each state, the nodes four levels below it.
    pub strides: Vec<[u16; 8]>,
    /// For each state, where its block starts.
    pub block_starts: Vec<u16>,
    /// The rows of the blocks, as [codes](code) on the bases S(n) and S(n) − n of their first
    /// columns.
    pub block_codes: Vec<u8>,
}

impl Packed {
    /// How many codes can be read from the start of any block.
    pub const BLOCK_SPAN: usize = 60;

    /// Packs the automaton.
    pub fn new(proved: &Proved) -> Result<Packed, DoesNotFit> {
        let automaton = proved.automaton();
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

        let shifts: Vec<u64> = (0..Packed::BLOCK_SPAN as u64).map(shift).collect();
        let block = |id: StateId| {
            let row_code = |(column, id): (usize, StateId)| {
                let output = states[id].output;
                code::of(output.upper, output.row(column as i64, shifts[column] as i64))
            };
            below(id, BLOCK_LEVELS).into_iter().enumerate().map(row_code).collect()
        };
        let blocks = ids.clone().map(block).collect::<Result<Vec<Vec<u8>>, DoesNotFit>>()?;
        let pool = Pool::new(&blocks, Packed::BLOCK_SPAN);
        let start = |&at: &usize| Ok(within("a block's start", at as i64, 0..=0xffff)? as u16);

        Ok(Packed {
            start: nodes[0],
            edges: ids.clone().map(|id| padded(&below(id, 1), &nodes)).collect(),
            strides: ids.map(|id| padded(&below(id, STRIDE), &nodes)).collect(),
            block_starts: pool.starts.iter().map(start).collect::<Result<_, DoesNotFit>>()?,
            block_codes: pool.bytes,
        })
    }
}

fn padded<const N: usize>(ids: &[StateId], nodes: &[u16]) -> [u16; N] {
    std::array::from_fn(|index| ids.get(index).map_or(0, |&id| nodes[id]))
}
