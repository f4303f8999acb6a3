//! The OEIS entries that are derived from the sequence. Each can start at any index.
//!
//! ```
//! use queens_analysis::oeis::Entry;
//!
//! let gaps = Entry::find("A275888").unwrap();
//! assert!(gaps.values(3072)?.take(3).eq([1, 4, 1].map(Into::into)));
//! # Ok::<(), queens_analysis::oeis::BadIndex>(())
//! ```

mod entries;
mod streams;

use std::fmt;
use std::hash::{Hash, Hasher};

use num_bigint::BigInt;

pub use entries::ENTRIES;

/// The greatest index that an entry can start from. Its columns then stay within 127 bits.
pub const LAST_START: u128 = 10u128.pow(33);

/// An entry of the OEIS. Entries are displayed and compared by their A-numbers.
#[derive(Debug)]
pub struct Entry {
    /// The A-number.
    pub number: u32,
    /// The index of the first term.
    pub first_index: u128,
    /// The definition, in which q(n) is the row of column n.
    pub meaning: &'static str,
    /// Whether each term depends on only one row. If so, starting at any index is very cheap.
    pub is_row_by_row: bool,
    /// Returns the terms, without the given number of initial terms.
    terms: fn(i128) -> Terms,
}

/// An infinite iterator over the terms of an entry, in batches.
pub type Terms = Box<dyn Iterator<Item = Batch> + Send + Sync>;

/// Some consecutive terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Batch {
    /// Terms that all fit in 128 bits.
    Small(Vec<i128>),
    /// Terms that may not fit in 128 bits.
    Large(Vec<BigInt>),
}

impl Batch {
    /// The number of terms in a batch.
    pub const LEN: usize = 1024;
}

/// The error for an index that is before the first index of its entry, or past [`LAST_START`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BadIndex {
    first_index: u128,
}

impl Entry {
    /// Returns the entry with a `name` such as `A275895`, `a65188` or `275895`.
    pub fn find(name: &str) -> Option<&'static Entry> {
        let number = name.trim().trim_start_matches(['A', 'a']).parse().ok()?;
        ENTRIES.iter().find(|entry| entry.number == number)
    }

    /// Returns an infinite iterator over the terms, starting at `index`. The earlier terms are not
    /// computed.
    ///
    /// # Errors
    ///
    /// Returns [`BadIndex`] if the entry cannot start at `index`.
    pub fn values(
        &self,
        index: u128,
    ) -> Result<impl Iterator<Item = BigInt> + Send + Sync + use<>, BadIndex> {
        Ok(self.terms(index)?.flat_map(|batch| match batch {
            Batch::Small(terms) => terms.into_iter().map(BigInt::from).collect(),
            Batch::Large(terms) => terms,
        }))
    }

    /// Like [`values`](Entry::values), but in batches, which is faster for millions of terms.
    ///
    /// # Errors
    ///
    /// Returns [`BadIndex`] if the entry cannot start at `index`.
    pub fn terms(&self, index: u128) -> Result<Terms, BadIndex> {
        if !(self.first_index..=LAST_START).contains(&index) {
            return Err(BadIndex { first_index: self.first_index });
        }
        Ok((self.terms)((index - self.first_index) as i128))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Entry) -> bool {
        self.number == other.number
    }
}

impl Eq for Entry {}

impl Hash for Entry {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.number.hash(hasher);
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("A{:06}", self.number))
    }
}

impl fmt::Display for BadIndex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, exponent) = (self.first_index, LAST_START.ilog10());
        f.pad(&format!("the index is outside the range {first} to 10^{exponent}"))
    }
}

impl std::error::Error for BadIndex {}
