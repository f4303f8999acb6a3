//! `queens sum`.

use clap::Args;
use queens_analysis::sum;

use crate::bounds::Bounds;
use crate::columns::Origin;
use crate::error::Result;
use crate::output::Output;
use crate::progress::Progress;

/// Print the exact sum of the rows of a stretch, in columns of up to 320 digits
#[derive(Args)]
#[command(after_help = "Examples:
  queens sum --count 1e100
  queens sum --from 1e18 --count 100")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
    /// Count columns and rows from 1
    #[arg(long)]
    one_based: bool,
}

impl Arguments {
    pub fn run(self) -> Result {
        let origin = Origin::one_if(self.one_based);
        let stretch = self.bounds.stretch(self.bounds.given_count(origin)?, origin)?;
        let total = sum(&stretch, Progress::of_shares()) + stretch.count() * origin as u8;
        Output::standard()?.finish_with(&format!("{total}\n"))
    }
}
