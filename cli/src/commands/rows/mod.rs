//! `queens rows`.

mod decimal;
mod format;

use clap::Args;

use crate::error::{Result, refuse};
use crate::output::Destination;
use crate::parallel::Threads;
use crate::progress::Progress;
use crate::stretch::{Bounds, Origin};
use format::{Format, Page};

/// How many rows a thread writes at a time.
const PART: usize = 1 << 16;

/// Print the rows of a stretch of columns (20, if no end is given)
#[derive(Args)]
#[command(after_help = "Examples:
  queens rows --count 100
  queens rows --from 10^18 --count 5 --format csv
  queens rows --one-based --to 10000 --format bfile -o b065188.txt")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
    /// How the rows are written
    #[arg(long, value_enum, default_value_t = Format::Lines)]
    format: Format,
    /// Count the columns given and the rows written from 1 (OEIS A065188)
    #[arg(long)]
    one_based: bool,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    destination: Destination,
}

impl Arguments {
    pub fn run(self) -> Result {
        let (format, origin) = (self.format, Origin::one_if(self.one_based));
        let stretch = self.bounds.or_count(20, origin)?;
        if (format, origin) == (Format::Binary, Origin::One)
            && let Some(column) = queens::column(u64::MAX)
            && stretch.columns().contains(&column)
        {
            let column = origin.shown(column);
            refuse!("the row of column {column} is 2^64, too large for binary; use a text format");
        }

        let mut output = self.destination.open()?;
        let mut progress = Progress::beside(&output, stretch.count);
        output.write(format.header())?;
        self.threads.in_order(
            stretch.parts(PART),
            |part, page: &mut Page| page.set(part, format, origin),
            |part, page| {
                progress.advance(part.count);
                output.write(page.bytes())
            },
        )?;
        output.finish()
    }
}
