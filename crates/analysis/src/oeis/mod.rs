//! The entries of the OEIS that follow from the sequence, from any index on.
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

/// An entry of the OEIS. It is shown as its A-number, by which entries are also compared.
#[derive(Debug)]
pub struct Entry {
    /// Its A-number.
    pub number: u32,
    /// The index of its first term.
    pub first_index: u128,
    /// Its definition, with q(n) for the row of column n.
    pub meaning: &'static str,
    /// Whether each term comes from one row. To start it anywhere then costs next to nothing.
    pub is_row_by_row: bool,
    /// Its terms, but for so many first ones.
    terms: fn(i128) -> Terms,
}

/// The terms of an entry, without end.
pub type Terms = Box<dyn Iterator<Item = Batch> + Send + Sync>;

/// Some consecutive terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Batch {
    /// They all fit in 128 bits.
    Small(Vec<i128>),
    /// They may not.
    Large(Vec<BigInt>),
}

impl Batch {
    /// How many terms each has.
    pub const LEN: usize = 1024;
}

/// An index before the first of its entry, or past [`LAST_START`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BadIndex {
    first_index: u128,
}

impl Entry {
    /// The entry with a `name` such as `A275895`, `a65188` or `275895`.
    pub fn find(name: &str) -> Option<&'static Entry> {
        let number = name.trim().trim_start_matches(['A', 'a']).parse().ok()?;
        ENTRIES.iter().find(|entry| entry.number == number)
    }

    /// Its terms from `index` on, one by one and without end. The earlier ones are not made.
    ///
    /// # Errors
    ///
    /// [`BadIndex`] if it cannot start there.
    pub fn values(
        &self,
        index: u128,
    ) -> Result<impl Iterator<Item = BigInt> + Send + Sync + use<>, BadIndex> {
        Ok(self.terms(index)?.flat_map(|batch| match batch {
            Batch::Small(terms) => terms.into_iter().map(BigInt::from).collect(),
            Batch::Large(terms) => terms,
        }))
    }

    /// The same [`values`](Entry::values) in batches, which is quicker for millions of them.
    ///
    /// # Errors
    ///
    /// [`BadIndex`] if it cannot start there.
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
        write!(
            f,
            "the index is outside the range {} to 10^{}",
            self.first_index,
            LAST_START.ilog10()
        )
    }
}

impl std::error::Error for BadIndex {}
