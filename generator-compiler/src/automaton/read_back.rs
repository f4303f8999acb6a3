//! Verifies the packing: the packed tables, read as the runtime reads them, must equal the proved
//! automaton.

use super::{Automaton, Packed, StateId, shift};
use crate::layout::{Misread, code, node};

/// The weights of the four digits of a stride.
const STRIDE_WEIGHTS: [usize; 4] = [5, 3, 2, 1];

/// Compares the start, and the edges, strides and block of every state, with `automaton`.
///
/// The packing lists the descendants of a state level by level. This reads digits instead.
pub(super) fn read_back(packed: &Packed, automaton: &Automaton) -> Result<(), Misread> {
    let states = automaton.states();
    if !is_node_of(packed.start, 0, automaton) {
        return Err(Misread::new("the node", "the start"));
    }
    if [packed.edges.len(), packed.strides.len(), packed.blocks.len()] != [states.len(); 3] {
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
        // The columns of a block are those that two more strides lead to.
        let columns = strides[id].iter().flat_map(|&middle| &strides[middle]);
        for (column, &last) in columns.enumerate() {
            let output = states[last].output;
            let queen = (output.upper, output.row(column as i64, shifts[column]));
            if code::read(packed.blocks[id][column]) != queen {
                return misread("the block");
            }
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
        assert!(cause(&|packed| packed.blocks[0][54] ^= 1).starts_with("the block of state 0 "));
        assert!(cause(&|packed| packed.blocks[1][0] ^= 128).starts_with("the block of state 1 "));
        assert!(cause(&|packed| packed.blocks.push([0; 64])).starts_with("the number of states"));
    }
}
