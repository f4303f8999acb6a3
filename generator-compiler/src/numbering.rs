//! The work list for every breadth-first search in this crate.

use std::collections::HashMap;
use std::hash::Hash;

/// Distinct values, numbered in the order of their first appearance.
///
/// The hash map is used only for lookups, so no result depends on its order.
#[derive(Clone, Debug)]
pub struct Numbering<T> {
    values: Vec<T>,
    numbers: HashMap<T, usize>,
    examined: usize,
}

impl<T: Clone + Eq + Hash> Numbering<T> {
    /// Returns the number of `value`, and adds `value` if it is new.
    pub fn number(&mut self, value: T) -> usize {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() - 1
        })
    }

    /// Returns the number of `value`, if it has one.
    pub fn get(&self, value: &T) -> Option<usize> {
        self.numbers.get(value).copied()
    }

    /// Returns the oldest value that this method has not returned yet.
    pub fn next_unexamined(&mut self) -> Option<T> {
        let value = self.values.get(self.examined)?.clone();
        self.examined += 1;
        Some(value)
    }

    /// Marks every value as unexamined.
    pub fn rewind(&mut self) {
        self.examined = 0;
    }

    /// Returns the values, in the order of their numbers.
    pub fn values(&self) -> &[T] {
        &self.values
    }
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Numbering { values: Vec::new(), numbers: HashMap::new(), examined: 0 }
    }
}

impl<T: Clone + Eq + Hash> FromIterator<T> for Numbering<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut numbering = Numbering::default();
        for value in values {
            numbering.number(value);
        }
        numbering
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_value_is_numbered_and_examined_once() {
        let mut numbering = Numbering::from_iter(['a', 'b', 'a']);
        assert_eq!(['c', 'b'].map(|letter| numbering.number(letter)), [2, 1]);
        assert_eq!(['c', 'd'].map(|letter| numbering.get(&letter)), [Some(2), None]);
        assert_eq!(numbering.values(), ['a', 'b', 'c']);
        let examined = [(); 4].map(|()| numbering.next_unexamined());
        assert_eq!(examined, [Some('a'), Some('b'), Some('c'), None]);
        numbering.rewind();
        assert_eq!(numbering.next_unexamined(), Some('a'));
    }
}
