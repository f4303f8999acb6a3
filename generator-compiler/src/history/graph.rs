//! The history graph, and `history.json` (Definition 11, Appendix A1).

use std::collections::BTreeMap;

use super::MEMORIES;
use crate::json::{self, Document, FormatError};
use crate::word::{Symbol, Word};

/// Which symbols may follow which windows of the queen word. Every edge leads to a vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HistoryGraph {
    memory: usize,
    /// For each vertex, bit s is set if an edge labelled s leaves it.
    masks: BTreeMap<Word, u8>,
}

impl HistoryGraph {
    /// Creates a graph with one vertex and no edge.
    pub(super) fn single(vertex: Word) -> HistoryGraph {
        HistoryGraph { memory: vertex.len(), masks: BTreeMap::from([(vertex, 0)]) }
    }

    /// Adds an edge and its endpoints, and returns whether the edge is new.
    pub(super) fn add_edge(&mut self, vertex: Word, symbol: Symbol) -> bool {
        let is_new = !self.has_edge(vertex, symbol);
        if is_new {
            *self.masks.entry(vertex).or_default() += 1 << symbol.digit();
            self.masks.entry(vertex.slide(symbol.into())).or_default();
        }
        is_new
    }

    /// Returns the length of each vertex.
    pub fn memory(&self) -> usize {
        self.memory
    }

    /// Returns the vertices in increasing order.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Word> {
        self.masks.keys().copied()
    }

    /// Returns the number of edges.
    pub fn edge_count(&self) -> usize {
        self.masks.values().map(|mask| mask.count_ones() as usize).sum()
    }

    /// Returns the labels of the edges that leave `vertex`.
    pub fn labels(&self, vertex: Word) -> impl DoubleEndedIterator<Item = Symbol> + use<> {
        let mask = self.masks.get(&vertex).copied().unwrap_or(0);
        Symbol::ALL.into_iter().filter(move |symbol| mask >> symbol.digit() & 1 != 0)
    }

    /// Returns whether an edge labelled `symbol` leaves `vertex`.
    pub fn has_edge(&self, vertex: Word, symbol: Symbol) -> bool {
        self.labels(vertex).any(|label| label == symbol)
    }

    /// Reads the paper's format, and checks that it describes a graph.
    pub fn from_json(text: &str) -> Result<HistoryGraph, FormatError> {
        let document = Document::parse(text)?;
        let stated = document.number("memory")?;
        let Some(memory) = usize::try_from(stated).ok().filter(|len| MEMORIES.contains(len)) else {
            let (least, most) = MEMORIES.into_inner();
            return Err(FormatError(format!("\"memory\" is {stated}, not {least} to {most}")));
        };
        let form = format!("[word below 4^{memory}, mask below 16]");
        let vertices = document.rows("vertices", &form, |row| {
            let [code, mask] = row else { return None };
            let mask = mask.as_u64().filter(|&mask| mask < 16)?;
            Some((Word::from_code(code.as_u64()?.into(), memory)?, mask as u8))
        })?;

        let mut graph = HistoryGraph { memory, masks: BTreeMap::new() };
        for (vertex, mask) in vertices {
            if graph.masks.insert(vertex, mask).is_some() {
                return Err(FormatError(format!("vertex {vertex} is listed twice")));
            }
        }
        for vertex in graph.vertices() {
            for symbol in graph.labels(vertex) {
                let target = vertex.slide(symbol.into());
                if !graph.masks.contains_key(&target) {
                    return Err(FormatError(format!(
                        "the edge {vertex} -{symbol}-> {target} leads to no listed vertex"
                    )));
                }
            }
        }
        Ok(graph)
    }

    /// Returns the graph in the paper's format.
    pub fn to_json(&self) -> String {
        let rows = self.masks.iter().map(|(vertex, mask)| format!("[{}, {mask}]", vertex.code()));
        json::write(("memory", self.memory), "vertices", rows)
    }
}
