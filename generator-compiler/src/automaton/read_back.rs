//! Verifies the packing: the packed tables, read as the runtime reads them, must equal the proved
//! automaton.

use super::{Automaton, Packed, StateId, shift, shift_by};
use crate::layout::{Misread, code, node};

/// The weights of the four digits of a stride.
const STRIDE_WEIGHTS: [usize; 4] = [5, 3, 2, 1];

/// Compares the start, the edges, strides, strip and block of every state, and the chunks with
/// `automaton`.
///
/// The packing lists the descendants of a state level by level. This reads digits instead.
pub(super) fn read_back(packed: &Packed, automaton: &Automaton) -> Result<(), Misread> {
    let states = automaton.states();
    if !is_node_of(packed.start, 0, automaton) {
        return Err(Misread::new("the node", "the start"));
    }
    if [packed.edges.len(), packed.strides.len(), packed.strip_indices.len(), packed.blocks.len()]
        != [states.len(); 4]
    {
        return Err(Misread::new("the number of states", "a table"));
    }

    let strides: Vec<Vec<StateId>> =
        (0..states.len()).map(|id| strides_of(id, automaton)).collect();
    let shifts: Vec<i64> = (0..64).map(|column| shift(column) as i64).collect();
    for (id, state) in states.iter().enumerate() {
        let misread = |part| Err(Misread::new(part, format!("state {id}")));
        let are_nodes_of = |nodes: &[u16], ids: &[StateId]| {
            nodes.iter().zip(ids).all(|(&node, &id)| is_node_of(node, id, automaton))
        };
        let children: Vec<StateId> = [state.on_zero].into_iter().chain(state.on_one).collect();
        if !are_nodes_of(&packed.edges[id], &children) {
            return misread("an edge");
        }
        if !are_nodes_of(&packed.strides[id], &strides[id]) {
            return misread("a stride");
        }
        let are_codes_of = |codes: &[u8], ids: &[StateId]| {
            ids.iter().enumerate().all(|(column, &id)| {
                let output = states[id].output;
                code::read(codes[column])
                    == (output.upper, output.row(column as i64, shifts[column]))
            })
        };
        let strip = packed.strips.get(usize::from(packed.strip_indices[id]));
        if !strip.is_some_and(|codes| are_codes_of(codes, &strides[id])) {
            return misread("the strip");
        }
        // The columns of a block are those that two more strides lead to.
        let columns =
            Vec::from_iter(strides[id].iter().flat_map(|&middle| &strides[middle]).copied());
        if !are_codes_of(&packed.blocks[id], &columns) {
            return misread("the block");
        }
    }
    read_chunks_back(packed, automaton, &strides)
}

/// Compares both tables of chunks with the digits of each value. `strides` has those of each state.
fn read_chunks_back(
    packed: &Packed,
    automaton: &Automaton,
    strides: &[Vec<StateId>],
) -> Result<(), Misread> {
    let values = shift_by(1, 16) as usize;
    if [packed.chunk_strides.len(), packed.chunk_nodes.len()] != [values; 2] {
        return Err(Misread::new("the number of chunks", "a table"));
    }
    // What each value of a stride adds to a chunk, in each of the four positions.
    let parts =
        [12, 8, 4, 0].map(|zeros| Vec::from_iter((0..8).map(|value| shift_by(value, zeros))));
    for (value, (chunk, &node)) in packed.chunk_strides.iter().zip(&packed.chunk_nodes).enumerate()
    {
        let misread = |part| Misread::new(part, format!("chunk {value}"));
        let read = |(id, sum): (StateId, u64), (&stride, part): (&u8, &Vec<u64>)| {
            Some((*strides[id].get(usize::from(stride))?, sum + part[usize::from(stride)]))
        };
        let end = chunk.iter().zip(&parts).try_fold((0, 0), read);
        let (id, _) =
            end.filter(|&(_, sum)| sum == value as u64).ok_or_else(|| misread("a stride"))?;
        if !is_node_of(node, id, automaton) {
            return Err(misread("the node"));
        }
    }
    Ok(())
}

/// Returns whether every field of `node` is correct for the state `id`.
fn is_node_of(node: u16, id: StateId, automaton: &Automaton) -> bool {
    let state = automaton.states()[id];
    let node = u64::from(node);
    let output = (node::UPPER.of(node) == 1, node::OFFSET.of(node) as i64 - node::OFFSET_BIAS);
    let ends_in_one = node::ENDS_IN_ONE.of(node) == 1;
    (node::STATE.of(node), ends_in_one, output)
        == (id, state.on_one.is_none(), (state.output.upper, state.output.offset.into()))
}

/// Returns the state after four more digits, for each possible value of those digits.
fn strides_of(id: StateId, automaton: &Automaton) -> Vec<StateId> {
    let after = |mut value: usize| {
        let mut id = id;
        for weight in STRIDE_WEIGHTS {
            let state = &automaton.states()[id];
            id = if value >= weight { state.on_one? } else { state.on_zero };
            value = value.checked_sub(weight).unwrap_or(value);
        }
        Some(id)
    };
    (0..8).map_while(after).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::automaton;

    #[test]
    fn each_part_of_the_tables_that_differs_from_the_automaton_is_rejected() {
        let automaton = automaton();
        let packed = Packed::unchecked(&automaton).unwrap();
        assert_eq!(read_back(&packed, &automaton), Ok(()));
        let cause = |damage: &dyn Fn(&mut Packed)| {
            let mut damaged = packed.clone();
            damage(&mut damaged);
            read_back(&damaged, &automaton).unwrap_err().to_string()
        };
        for field in node::FIELDS {
            let bit = 1 << field.shift;
            assert!(cause(&|packed| packed.start ^= bit).starts_with("the node of the start "));
            assert!(cause(&|packed| packed.edges[0][1] ^= bit).starts_with("an edge of state 0 "));
            assert!(cause(&|packed| packed.edges[1631][0] ^= bit).starts_with("an edge of state"));
            assert!(
                cause(&|packed| packed.strides[0][7] ^= bit).starts_with("a stride of state 0 ")
            );
            assert!(
                cause(&|packed| packed.strides[1][4] ^= bit).starts_with("a stride of state 1 ")
            );
        }
        let first = usize::from(packed.strip_indices[0]);
        assert!(cause(&|packed| packed.strips[first][7] ^= 1).starts_with("the strip of state 0 "));
        assert!(
            cause(&|packed| packed.strip_indices[1] = 255).starts_with("the strip of state 1 ")
        );
        assert!(cause(&|packed| packed.blocks[0][54] ^= 1).starts_with("the block of state 0 "));
        assert!(cause(&|packed| packed.blocks[1][0] ^= 128).starts_with("the block of state 1 "));
        assert!(
            cause(&|packed| packed.chunk_strides[9][3] ^= 1).starts_with("a stride of chunk 9 ")
        );
        // These digits have the right sum, but two adjacent ones.
        assert!(
            cause(&|packed| packed.chunk_strides[13] = [0, 0, 1, 5])
                .starts_with("a stride of chunk 13 ")
        );
        assert!(
            cause(&|packed| packed.chunk_nodes[2583] ^= 1).starts_with("the node of chunk 2583 ")
        );
        assert!(cause(&|packed| packed.chunk_nodes.push(0)).starts_with("the number of chunks"));
        assert!(cause(&|packed| packed.blocks.push([0; 64])).starts_with("the number of states"));
    }
}
