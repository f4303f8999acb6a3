//! `queens rows`.

use clap::Args;
use num_bigint::BigUint;
use queens::LAST_COLUMN;
use queens_analysis::queens_from;

use crate::bounds::{Bounds, columns_left};
use crate::columns::{Columns, Origin};
use crate::error::{Result, reject};
use crate::number::natural;
use crate::output::Destination;
use crate::page::{Format, LINES, Page};
use crate::parallel::Threads;
use crate::progress::Progress;

/// Print the rows of a stretch of columns (20, if no end is given)
#[derive(Args)]
#[command(after_help = "Examples:
  queens rows 100
  queens rows --from 1e18 --count 5 --format csv
  queens rows --one-based --to 10000 --format bfile -o b065188.txt")]
pub struct Arguments {
    /// The same as --count K
    #[arg(value_name = "K", value_parser = natural, group = "end")]
    bare_count: Option<BigUint>,
    #[command(flatten)]
    bounds: Bounds,
    /// The output format
    #[arg(long, value_enum, default_value_t = Format::Lines)]
    format: Format,
    /// Count columns and rows from 1 (OEIS A065188)
    #[arg(long)]
    one_based: bool,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    destination: Destination,
}

impl Arguments {
    pub fn run(self) -> Result {
        let format = self.format;
        let origin = Origin::one_if(self.one_based);
        let bounds = self.bounds.or_bare_count(self.bare_count);
        let first = bounds.first(origin)?;
        let Ok(count) = u64::try_from(bounds.count_or(20, origin)?) else {
            reject!("the stretch is past the limit of {} columns", u64::MAX);
        };
        // The library computes the rows through its last column. The analysis computes the rest.
        let left = columns_left(&first).unwrap_or(0);
        let near = Columns { first: LAST_COLUMN + 1 - left, count: count.min(left) };
        if format == Format::Binary {
            check_binary(near, count, origin)?;
        }

        let mut output = self.destination.open()?;
        let mut progress = Progress::beside(&output, count);
        output.write(format.header())?;
        self.threads.in_order(
            near.parts(LINES),
            |part, page: &mut Page| page.set_rows(part, format, origin),
            |part, page| {
                progress.advance(part.count);
                output.write(page.bytes())
            },
        )?;
        for (_, queen) in (near.count..count).zip(queens_from(first + near.count)) {
            let shown = |index: &BigUint| origin.shown_big(index);
            if let Some(separator) = format.separator() {
                write!(output, "{}{}", shown(&queen.column), char::from(separator))?;
            }
            writeln!(output, "{}", shown(&queen.row))?;
            progress.advance(1);
        }
        output.finish()
    }
}

/// Checks that each of `count` rows fits in 8 bytes. `near` has the columns within the library's
/// limit.
fn check_binary(near: Columns, count: u64, origin: Origin) -> Result {
    if near.count < count {
        let last = origin.shown(LAST_COLUMN);
        reject!("past the last column, {last}, rows are too large for binary; use a text format");
    }
    let too_large = queens::column(u64::MAX).filter(|column| near.columns().contains(column));
    if let (Some(column), Origin::One) = (too_large, origin) {
        let column = origin.shown(column);
        reject!("the row of column {column} is 2^64, too large for binary; use a text format");
    }
    Ok(())
}
