//! Byte strings stored end to end.

/// Strings of codes in one array. A string that begins another shares its bytes.
#[derive(Clone, Debug)]
pub(super) struct Pool {
    pub bytes: Vec<u8>,
    /// Where each string starts, in the order given.
    pub starts: Vec<usize>,
}

impl Pool {
    /// Stores `strings`.
    pub fn new(strings: &[Vec<u8>]) -> Pool {
        // In decreasing order, a string comes right after one of those that it begins.
        let mut order: Vec<usize> = (0..strings.len()).collect();
        order.sort_by(|&a, &b| strings[b].cmp(&strings[a]));
        let mut pool = Pool { bytes: Vec::new(), starts: vec![0; strings.len()] };
        let mut start = 0;
        for index in order {
            if !pool.bytes[start..].starts_with(&strings[index]) {
                start = pool.bytes.len();
                pool.bytes.extend_from_slice(&strings[index]);
            }
            pool.starts[index] = start;
        }
        pool
    }
}
