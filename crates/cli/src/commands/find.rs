//! `queens find`.

use clap::Args;
use queens_analysis::{Occurrences, Word};

use crate::bounds::Bounds;
use crate::columns::Origin;
use crate::error::{Error, Result};
use crate::output::Output;
use crate::progress::Progress;

/// Find and count a pattern of upper and lower queens, in columns of up to 320 digits
///
/// An occurrence must lie entirely in the range, is identified by its first column, and may overlap
/// others. If no end is given, this prints the first occurrence, or "never" if the pattern provably
/// does not occur.
#[derive(Args)]
#[command(after_help = "Examples:
  queens find lll --count 1e18
  queens find lll --from 1e100
  queens find llll    prints never")]
pub struct Arguments {
    /// Up to 64 letters: u for an upper queen or the origin, l for a lower queen
    word: Word,
    #[command(flatten)]
    bounds: Bounds,
    /// Count columns from 1
    #[arg(long)]
    one_based: bool,
}

impl Arguments {
    pub fn run(self) -> Result {
        let origin = Origin::one_if(self.one_based);
        let text = match self.bounds.count(origin)? {
            Some(count) => {
                let stretch = self.bounds.stretch(count, origin)?;
                let Occurrences { first, count } =
                    self.word.occurrences(&stretch, Progress::of_shares());
                let first =
                    first.map_or("none".to_owned(), |column| origin.shown_big(&column).to_string());
                format!("first {first}\ncount {count}\n")
            }
            None => {
                let first =
                    self.word.first_from(&self.bounds.first(origin)?, Progress::of_shares());
                first.map_err(Error::rejected)?.map_or("never\n".to_owned(), |column| {
                    format!("first {}\n", origin.shown_big(&column))
                })
            }
        };
        Output::standard()?.finish_with(&text)
    }
}
