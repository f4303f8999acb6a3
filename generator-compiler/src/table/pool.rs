//! Strings that are stored contiguously.

/// Strings in one array. A string that is a prefix of another shares its storage.
#[derive(Clone, Debug)]
pub(super) struct Pool<T> {
    pub items: Vec<T>,
    /// Where each string starts, in the order given.
    pub starts: Vec<usize>,
}

impl Pool<u8> {
    /// Stores `strings`, each at a multiple of `alignment`, with zeros between them.
    pub fn new(strings: &[Vec<u8>], alignment: usize) -> Pool<u8> {
        // In decreasing order, a prefix comes directly after a string that starts with it.
        let mut order: Vec<usize> = (0..strings.len()).collect();
        order.sort_by(|&a, &b| strings[b].cmp(&strings[a]));
        let mut pool = Pool { items: Vec::new(), starts: vec![0; strings.len()] };
        let mut start = 0;
        for index in order {
            if !pool.items[start..].starts_with(&strings[index]) {
                start = pool.items.len();
                pool.items.extend_from_slice(&strings[index]);
                pool.items.resize(pool.items.len().next_multiple_of(alignment), 0);
            }
            pool.starts[index] = start;
        }
        pool
    }
}
