//! The proved automaton in the forms that the runtime reads.

use super::read_back::read_back;
use super::{Automaton, Proved, StateId, shift};
use crate::StageError;
use crate::layout::{DoesNotFit, code, node, within};

/// How many digits one lookup in the wide table reads. They can have eight values.
const STRIDE: usize = 4;

/// The number of levels between a state and its block of 55 or 34 columns.
const BLOCK_LEVELS: usize = 2 * STRIDE;

/// The number of digits that `row` takes from a column at a time, on wide targets.
const CHUNK: usize = 4 * STRIDE;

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
    /// The rows four levels below a state, as codes on the same bases. Only the first five count if
    /// the state's last digit is 1.
    pub strips: Vec<[u8; 8]>,
    /// For each state, the index of its strip.
    pub strip_indices: Vec<u8>,
    /// For each value of sixteen digits, the values of its four strides.
    pub chunk_strides: Vec<[u8; 4]>,
    /// For each value of sixteen digits, the node that they lead to from the start.
    pub chunk_nodes: Vec<u16>,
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
        let codes_below = |levels: usize| -> Result<Vec<Vec<u8>>, DoesNotFit> {
            let code = |(column, id): (usize, StateId)| {
                let output = states[id].output;
                code::of(output.upper, output.row(column as i64, shifts[column] as i64))
            };
            ids.clone()
                .map(|id| below(id, levels).into_iter().enumerate().map(code).collect())
                .collect()
        };
        let nodes_below =
            |id: StateId, levels: usize| below(id, levels).into_iter().map(|id| nodes[id]);
        let (strips, strip_indices) = shared(&codes_below(STRIDE)?)?;
        Ok(Packed {
            start: nodes[0],
            edges: ids.clone().map(|id| padded(nodes_below(id, 1))).collect(),
            strides: ids.clone().map(|id| padded(nodes_below(id, STRIDE))).collect(),
            blocks: codes_below(BLOCK_LEVELS)?.into_iter().map(padded).collect(),
            strips,
            strip_indices,
            chunk_strides: chunk_strides(),
            chunk_nodes: nodes_below(0, CHUNK).collect(),
        })
    }
}

/// Lists the valid sequences of four strides, in the order of their values.
fn chunk_strides() -> Vec<[u8; 4]> {
    let all = (0..8u16.pow(4)).map(|octal| [9, 6, 3, 0].map(|shift| (octal >> shift & 7) as u8));
    // The strides 0001, 0101 and 1001 end in a 1. The values from 5 on start with one.
    let are_adjacent_ones = |pair: &[u8]| [1, 4, 6].contains(&pair[0]) && pair[1] >= 5;
    all.filter(|strides| !strides.windows(2).any(are_adjacent_ones)).collect()
}

/// Returns a table in which each of `strips` starts some entry, and the index of that entry for
/// each.
fn shared(strips: &[Vec<u8>]) -> Result<(Vec<[u8; 8]>, Vec<u8>), DoesNotFit> {
    // In descending order, a strip follows those that start with it.
    let mut table = strips.to_vec();
    table.sort_unstable_by(|a, b| b.cmp(a));
    table.dedup_by(|later, earlier| earlier.starts_with(later));
    let index = |strip: &Vec<u8>| {
        let index = table.partition_point(|entry| entry >= strip) - 1;
        Ok(within("the index of a strip", index as i64, 0..=u8::MAX.into())? as u8)
    };
    let indices = strips.iter().map(index).collect::<Result<_, DoesNotFit>>()?;
    Ok((table.into_iter().map(padded).collect(), indices))
}

/// Returns `items`, followed by zeros.
fn padded<T: Default, const N: usize>(items: impl IntoIterator<Item = T>) -> [T; N] {
    let mut items = items.into_iter();
    std::array::from_fn(|_| items.next().unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::automaton;

    #[test]
    fn an_index_of_a_strip_must_fit_a_byte() {
        let strips = Vec::from_iter((0..=256u16).map(|strip| strip.to_le_bytes().to_vec()));
        assert!(shared(&strips[1..]).is_ok());
        assert_eq!(
            shared(&strips).unwrap_err().to_string(),
            "the index of a strip is 256, outside 0..=255"
        );
    }

    #[test]
    fn a_faulty_packing_is_rejected() {
        let faulty =
            |automaton: &Automaton| Ok(Packed { start: 0, ..Packed::unchecked(automaton)? });
        let error = Packed::by(faulty, &automaton()).unwrap_err();
        assert_eq!(error.to_string(), "the node of the start does not read back");
    }
}
