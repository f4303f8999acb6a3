//! The range of columns that `--from`, `--count` and `--to` select.

use clap::Args;
use num_bigint::BigUint;
use queens::LAST_COLUMN;
use queens_analysis::Stretch;

use crate::columns::{Columns, Origin};
use crate::error::{Error, Result, reject};
use crate::number::natural;

#[derive(Args)]
#[group(skip)]
pub struct Bounds {
    /// Start at column N [default: the first]
    #[arg(long, value_name = "N", value_parser = natural)]
    from: Option<BigUint>,
    /// Take K columns
    #[arg(short = 'n', long, value_name = "K", value_parser = natural, group = "end")]
    count: Option<BigUint>,
    /// End with column N
    #[arg(long, value_name = "N", value_parser = natural, group = "end")]
    to: Option<BigUint>,
}

impl Bounds {
    /// Uses a count that was given as a positional argument.
    pub fn or_bare_count(self, count: Option<BigUint>) -> Bounds {
        Bounds { count: self.count.or(count), ..self }
    }

    /// Returns the first column, counted from 0.
    pub fn first(&self, origin: Origin) -> Result<BigUint> {
        self.from.as_ref().map_or(Ok(BigUint::ZERO), |given| column("--from", given, origin))
    }

    /// Returns the number of columns, if an end was given.
    pub fn count(&self, origin: Origin) -> Result<Option<BigUint>> {
        let Some(given) = &self.to else { return Ok(self.count.clone()) };
        let (first, last) = (self.first(origin)?, column("--to", given, origin)?);
        if last < first {
            reject!("--to is before --from");
        }
        Ok(Some(last - first + 1u8))
    }

    /// Returns the number of columns, or `usual` if no end was given. The default does not extend a
    /// range past the library's last column.
    pub fn count_or(&self, usual: u64, origin: Origin) -> Result<BigUint> {
        let left = columns_left(&self.first(origin)?).filter(|&left| left > 0);
        Ok(self.count(origin)?.unwrap_or(usual.min(left.unwrap_or(usual)).into()))
    }

    /// Returns the number of columns, which must be given.
    pub fn given_count(&self, origin: Origin) -> Result<BigUint> {
        self.count(origin)?
            .ok_or_else(|| Error::rejected("the range needs an end; use --count or --to"))
    }

    /// Returns the number of columns, which must be given and must not be 0.
    pub fn required_count(&self, origin: Origin) -> Result<BigUint> {
        not_zero(self.given_count(origin)?)
    }

    /// Returns `count` columns, for a computation that does not iterate over them.
    pub fn stretch(&self, count: BigUint, origin: Origin) -> Result<Stretch> {
        Stretch::new(self.first(origin)?, count).map_err(Error::rejected)
    }

    /// Returns `count` columns, which must end by the library's last column.
    pub fn walked(&self, count: BigUint, origin: Origin) -> Result<Columns> {
        let (first, last) = (self.first(origin)?, origin.shown(LAST_COLUMN));
        let Some(left @ 1..) = columns_left(&first) else {
            reject!("--from is past the last column, {last}; `queens rows` goes further");
        };
        match u64::try_from(count) {
            Ok(count) if count <= left => Ok(Columns { first: LAST_COLUMN + 1 - left, count }),
            _ if self.to.is_some() => reject!("--to is past the last column, {last}"),
            _ => reject!("the stretch ends past the last column, {last}"),
        }
    }
}

/// Returns the number of columns from `first` through the library's last column.
pub fn columns_left(first: &BigUint) -> Option<u64> {
    (LAST_COLUMN + 1).checked_sub(first.try_into().ok()?)
}

pub fn not_zero(count: BigUint) -> Result<BigUint> {
    if count == BigUint::ZERO {
        reject!("--count is 0, so there is no column to work on");
    }
    Ok(count)
}

fn column(option: &str, given: &BigUint, origin: Origin) -> Result<BigUint> {
    if origin == Origin::One && *given == BigUint::ZERO {
        reject!("{option} is 0, but one-based columns start at 1");
    }
    Ok(given - origin as u8)
}
