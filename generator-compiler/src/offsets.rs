//! Small sets of offsets: the records R, D and A (Section 4.1).

use std::fmt;

/// A set of integers from 0 to 31.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Offsets(u32);

impl Offsets {
    /// Returns whether `offset` is a member.
    pub fn contains(self, offset: i32) -> bool {
        (0..32).contains(&offset) && self.0 >> offset & 1 != 0
    }

    /// Returns this set with `offset` added.
    pub fn with(self, offset: i32) -> Offsets {
        assert!((0..32).contains(&offset), "offset {offset} is out of range");
        Offsets(self.0 | 1 << offset)
    }

    /// Subtracts `advance` from each member, and removes the negative results.
    pub fn rebased(self, advance: i32) -> Offsets {
        Offsets(self.0 >> advance)
    }

    /// Returns the least offset that is not a member.
    pub fn least_missing(self) -> i32 {
        self.0.trailing_ones() as i32
    }

    /// Returns the number of members.
    pub fn count(self) -> i32 {
        self.0.count_ones() as i32
    }

    /// Returns whether every member is in `low..=high`.
    pub fn is_within(self, low: i32, high: i32) -> bool {
        self.0 & !((2 << high) - (1 << low)) == 0
    }

    /// Returns the members in increasing order.
    pub fn iter(self) -> impl Iterator<Item = i32> {
        (0..32).filter(move |&offset| self.contains(offset))
    }
}

impl FromIterator<i32> for Offsets {
    fn from_iter<I: IntoIterator<Item = i32>>(offsets: I) -> Offsets {
        offsets.into_iter().fold(Offsets::default(), Offsets::with)
    }
}

impl fmt::Display for Offsets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let members: Vec<String> = self.iter().map(|offset| offset.to_string()).collect();
        write!(f, "{{{}}}", members.join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_a_set() {
        let set = Offsets::from_iter([0, 1, 4, 1, 31]);
        assert!((-1..33).filter(|&offset| set.contains(offset)).eq([0, 1, 4, 31]));
        assert_eq!((set.count(), set.least_missing()), (4, 2));
        assert_eq!(set.rebased(2).to_string(), "{2,29}");
    }

    #[test]
    fn each_end_of_a_range_counts() {
        let is_within = |offset| Offsets::from_iter([3, offset]).is_within(2, 4);
        assert!((0..32).filter(|&offset| is_within(offset)).eq(2..=4));
    }
}
