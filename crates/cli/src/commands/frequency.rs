//! `queens frequency`.

use clap::Args;
use queens_analysis::Word;
use queens_analysis::golden::Rounding;

use crate::error::Result;
use crate::output::Output;

/// Print the exact fraction of all columns at which a pattern of upper and lower queens starts
///
/// The first line is rounded to 30 decimal places. The second is (a + b phi)/c or (a - b phi)/c, in
/// lowest terms. The counts of `queens find` approach this fraction slowly.
#[derive(Args)]
#[command(after_help = "Examples:
  queens frequency u
  queens frequency lll")]
pub struct Arguments {
    /// Up to 64 letters: u for an upper queen, l for a lower queen
    word: Word,
}

impl Arguments {
    pub fn run(self) -> Result {
        let frequency = self.word.frequency();
        let decimals = frequency.decimal(30, Rounding::Nearest);
        Output::standard()?.finish_with(&format!("about {decimals}\nexactly {frequency}\n"))
    }
}
