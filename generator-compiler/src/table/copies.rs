//! Consecutive copies of the calculation, each reading what the one before it writes.

use super::TableError;
use crate::history::State;
use crate::transducer::{Step, Transducer};
use crate::word::{Symbol, Word};

/// The state of some consecutive paused copies.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Copies {
    /// Their paused records. The first reads the input, and the last places the queens.
    pub records: Vec<usize>,
    /// The last symbols of the input: a vertex of the history graph.
    vertex: Word,
}

impl Copies {
    /// Returns `count` copies before the first has read anything, and the column that the last has
    /// reached.
    pub fn start(transducer: &Transducer, count: usize) -> Result<(Copies, usize), TableError> {
        let mut records = vec![0];
        let mut column = transducer.board.rows().len() + transducer.opening.len();
        while records.len() < count {
            // A new copy writes its opening without any input, and the copies after it read that.
            column += feed(transducer, &mut records, symbols(&transducer.opening))?.len();
            records.insert(0, 0);
        }
        let vertex = State::start(&transducer.board, transducer.history.memory()).record.window();
        Ok((Copies { records, vertex }, column))
    }

    /// Returns every four symbols that the history graph allows next.
    pub fn inputs(&self, transducer: &Transducer) -> Vec<Word> {
        let longer = |word: Word| {
            transducer.history.labels(self.vertex.slide(word)).map(move |symbol| word.then(symbol))
        };
        longer(Word::default()).flat_map(longer).flat_map(longer).flat_map(longer).collect()
    }

    /// Gives `input` to the first copy, and returns the steps of the last.
    pub fn read(&mut self, transducer: &Transducer, input: Word) -> Result<Vec<Step>, TableError> {
        self.vertex = self.vertex.slide(input);
        feed(transducer, &mut self.records, input.symbols().collect())
    }
}

fn feed(
    transducer: &Transducer,
    records: &mut [usize],
    mut input: Vec<Symbol>,
) -> Result<Vec<Step>, TableError> {
    let mut steps = Vec::new();
    for record in records {
        steps.clear();
        for symbol in input {
            let missing = TableError::MissingEdge { record: *record, symbol };
            let edge = transducer.edge(*record, symbol).ok_or(missing)?;
            steps.extend_from_slice(&edge.steps);
            *record = edge.target;
        }
        input = symbols(&steps);
    }
    Ok(steps)
}

fn symbols(steps: &[Step]) -> Vec<Symbol> {
    steps.iter().map(|step| step.symbol).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Board;
    use crate::evidence::TRANSDUCER;

    #[test]
    fn copies_in_a_row_write_the_word_from_the_column_that_they_have_reached() {
        let board = Board::greedy(400);
        for (count, expected) in [(1, 48), (4, 192)] {
            let (mut copies, column) = Copies::start(&TRANSDUCER, count).unwrap();
            assert_eq!((copies.records.len(), column), (count, expected));
            assert!(copies.inputs(&TRANSDUCER).contains(&board.word(30..34)));

            let written = symbols(&copies.read(&TRANSDUCER, board.word(30..34)).unwrap());
            assert!(written.len() >= 4 * count);
            assert_eq!(
                Word::from_iter(written.clone()),
                board.word(column..column + written.len())
            );
            assert_eq!(copies.vertex, board.word(22..34));
        }
    }

    #[test]
    fn a_symbol_without_an_edge_is_rejected() {
        let mut transducer = TRANSDUCER.clone();
        let symbol = TRANSDUCER.opening[0].symbol;
        transducer.edges[0][usize::from(symbol.digit())] = None;
        let error = Copies::start(&transducer, 2).unwrap_err();
        assert_eq!(error, TableError::MissingEdge { record: 0, symbol });
        assert_eq!(error.to_string(), "the paused record 0 has no edge for the symbol 1");
    }
}
