//! Consecutive columns, as the options `--from`, `--count` and `--to` give them.

use clap::Args;
use queens::LAST_COLUMN;

use crate::error::{Result, refuse};
use crate::number::within;

/// How many rows are made at a time. They stay in the first cache until they are used.
pub const PIECE: usize = 2048;

/// The number that the user gives to the first column and the first row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Zero = 0,
    One = 1,
}

impl Origin {
    pub fn one_if(one_based: bool) -> Origin {
        if one_based { Origin::One } else { Origin::Zero }
    }

    /// A column or a row as the user counts it. The greatest row needs 65 bits then.
    pub fn shown(self, index: u64) -> u128 {
        u128::from(index) + self as u128
    }
}

#[derive(Args)]
#[group(skip)]
pub struct Bounds {
    /// Start at column N [default: the first]
    #[arg(long, value_name = "N", value_parser = within(0..=u64::MAX))]
    from: Option<u64>,
    /// Take K columns
    #[arg(long, value_name = "K", value_parser = within(0..=u64::MAX), group = "end")]
    count: Option<u64>,
    /// End with column N
    #[arg(long, value_name = "N", value_parser = within(0..=u64::MAX), group = "end")]
    to: Option<u64>,
}

impl Bounds {
    /// The stretch, of `usual` columns or as many as are left if no end was given.
    pub fn or_count(&self, usual: u64, origin: Origin) -> Result<Stretch> {
        let last = origin.shown(LAST_COLUMN);
        let column = |option: &str, given: u64| match given.checked_sub(origin as u64) {
            None => refuse!("{option} is 0, but one-based columns start at 1"),
            Some(column) if column <= LAST_COLUMN => Ok(column),
            Some(_) => {
                refuse!("{option} is past the last column, {last}; `queens at` goes further")
            }
        };
        let first = self.from.map_or(Ok(0), |given| column("--from", given))?;
        let left = LAST_COLUMN - first + 1;
        let count = match (self.count, self.to.map(|given| column("--to", given)).transpose()?) {
            (Some(count), _) if count <= left => count,
            (Some(_), _) => refuse!("the stretch ends past the last column, {last}"),
            (None, Some(to)) if to >= first => to - first + 1,
            (None, Some(_)) => refuse!("--to is before --from"),
            (None, None) => usual.min(left),
        };
        Ok(Stretch { first, count })
    }

    /// The stretch, which must have an end and a column.
    pub fn required(&self, origin: Origin) -> Result<Stretch> {
        if self.count.or(self.to).is_none() {
            refuse!("say where to end, with --count or --to");
        }
        self.or_count(0, origin)?.not_empty()
    }
}

/// Consecutive columns, counted from 0, none of them past [`LAST_COLUMN`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub first: u64,
    pub count: u64,
}

impl Stretch {
    pub fn not_empty(self) -> Result<Stretch> {
        if self.count == 0 {
            refuse!("--count is 0, so there is no column to work on");
        }
        Ok(self)
    }

    pub fn columns(self) -> std::ops::Range<u64> {
        self.first..self.first + self.count
    }

    /// The last column of a stretch that is not empty.
    pub fn last(self) -> u64 {
        self.first + self.count - 1
    }

    /// Its parts of `len` columns, the last perhaps shorter.
    pub fn parts(self, len: usize) -> impl Iterator<Item = Stretch> + Clone {
        let end = self.columns().end;
        let part = move |first| Stretch { first, count: (end - first).min(len as u64) };
        self.columns().step_by(len).map(part)
    }

    /// Passes its rows to `take`, at most [`PIECE`] at a time, each time with their first column.
    pub fn for_each_piece(self, mut take: impl FnMut(u64, &[u64])) {
        let mut buffer = [0; PIECE];
        for Stretch { first, count } in self.parts(PIECE) {
            let rows = &mut buffer[..count as usize];
            queens::fill(first, rows);
            take(first, rows);
        }
    }
}
